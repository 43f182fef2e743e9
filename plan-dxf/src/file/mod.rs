//! From bytes to cadkit's document, or to what is wrong with them.

mod sieve;
mod soundness;

use std::borrow::Cow;
use std::fmt::Write;

use cadkit_core::{Document, Error, ReadOptions};
use cadkit_dxf::native::{BINARY_SENTINEL, encoding_for_codepage};
use planisyn::syntax::{self, Diagnostic, Limits};

pub(crate) use self::sieve::is_pattern;
use crate::{Options, codes};

/// The first version whose text is UTF-8, whatever code page it declares.
const UNICODE_VERSION: &str = "AC1021";

pub(crate) fn read(bytes: &[u8], options: &Options) -> Result<Document, Diagnostic> {
    if bytes.len() > options.size_limit {
        let subject = format!("a drawing of {} bytes", bytes.len());
        return Err(Limits::exceeded(subject, "size", options.size_limit));
    }
    if is_dwg(bytes) {
        return Err(unreadable("this is a DWG drawing, which cannot be read").with_hint(
            "save it as DXF, of any version: SAVEAS or DXFOUT in AutoCAD, BricsCAD and their \
             like, or convert it with the ODA File Converter",
        ));
    }
    let is_binary = bytes.starts_with(BINARY_SENTINEL);
    let bytes = if is_binary { bytes.into() } else { plain(bytes)? };
    if !cadkit_dxf::sniff(&bytes) {
        return Err(unreadable("this is not a DXF drawing: it does not start with a section"));
    }
    let entities = (options.point_limit / 4) as u64;
    let limits = cadkit_core::Limits::new()
        .with_max_input_bytes(u64::MAX)
        .with_max_objects(entities)
        .with_max_vertices(options.point_limit.try_into().unwrap_or(u32::MAX));
    let needed = soundness::needed_part(&bytes)?;
    let needed = if is_binary { needed } else { recoded(needed) };
    cadkit_dxf::read(&needed, &ReadOptions::new().with_limits(limits)).map_err(
        |error| match error {
            Error::LimitExceeded { message, .. } => Diagnostic::error(
                syntax::codes::LIMIT,
                format!("the drawing is past a limit: {message}"),
            ),
            other => unreadable(format!("this is not a sound DXF drawing: {other}")),
        },
    )
}

/// Whether it has the comment that `plan-draw` puts after the version.
pub(crate) fn is_from_plan(bytes: &[u8]) -> bool {
    const HEAD: usize = 128;
    memchr::memmem::find(&bytes[..bytes.len().min(HEAD)], b"\nrecpol: ").is_some()
}

fn unreadable(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(codes::DXF_UNREADABLE, message)
}

fn is_dwg(bytes: &[u8]) -> bool {
    matches!(bytes, [b'A', b'C', b'1' | b'2', b'0' | b'.', b'0'..=b'9', ..])
}

/// Text of bytes, with line feeds.
fn plain(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Diagnostic> {
    let mut bytes = Cow::from(bytes);
    if matches!(*bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, _, 0, ..] | [_, 0, _, 0, ..]) {
        bytes = escaped(&syntax::decode(&bytes)?).into();
    }
    if memchr::memchr(b'\n', &bytes).is_none() {
        bytes.to_mut().iter_mut().filter(|it| **it == b'\r').for_each(|it| *it = b'\n');
    }
    let lines = || bytes.split(|&it| it == b'\n').map(|it| it.strip_suffix(b"\r").unwrap_or(it));
    // Spaces may end a text, but after a keyword they show that every line has been padded.
    if lines().take(16).any(|it| it.trim_ascii() == b"SECTION" && !it.ends_with(b"SECTION")) {
        bytes = lines().flat_map(|it| it.trim_ascii_end().iter().chain(b"\n")).copied().collect();
    }
    Ok(bytes)
}

/// Text in the encoding that its header implies. Editors and simple exporters write UTF-8 under an
/// old header, and a code page under a new one.
fn recoded(bytes: Cow<'_, [u8]>) -> Cow<'_, [u8]> {
    if bytes.is_ascii() {
        return bytes;
    }
    let Ok(header) = cadkit_dxf::inspect(&bytes, &ReadOptions::new()) else { return bytes };
    let page = encoding_for_codepage(header.codepage.as_deref().unwrap_or("ANSI_1252"));
    // A few letters of an East Asian page may be sound UTF-8 by chance, though not for such letters.
    let is_chance = |text: &str| {
        page.is_some_and(|it| !it.is_single_byte()) && text.chars().all(|it| it.len_utf8() < 3)
    };
    let recoded = match (str::from_utf8(&bytes), header.version.as_str() >= UNICODE_VERSION) {
        (Ok(text), false) if !is_chance(text) => Some(escaped(text)),
        (Err(_), true) if !is_mostly_utf8(&bytes) => {
            page.map(|encoding| escaped(&encoding.decode(&bytes).0))
        }
        _ => None,
    };
    recoded.map_or(bytes, Cow::from)
}

/// CAD programs cut long texts into groups of so many bytes, even in the middle of a letter.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        broken += chunk.invalid().len();
    }
    sound > 2 * broken
}

/// ASCII, with DXF's own escapes for other letters, which mean the same under every code page.
fn escaped(text: &str) -> Vec<u8> {
    let mut ascii = String::with_capacity(text.len());
    for letter in text.trim_start_matches('\u{feff}').chars() {
        if letter.is_ascii() {
            ascii.push(letter);
        } else {
            for unit in letter.encode_utf16(&mut [0; 2]) {
                _ = write!(ascii, "\\U+{unit:04X}");
            }
        }
    }
    ascii.into_bytes()
}
