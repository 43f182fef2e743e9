//! From a file's bytes to STEP text: unzipping, text encodings, and telling what else it might be.

use std::borrow::Cow;
use std::io::{Cursor, Read};

use planisyn::syntax::decode;

use super::ReadError;

const ZIP_MAGIC: &[u8] = b"PK";
const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";
const OPENING: &[u8] = b"ISO-10303-21";

/// The STEP text in a file, as UTF-8.
pub(super) fn unpack(bytes: &[u8], limit: u64) -> Result<Cow<'_, [u8]>, ReadError> {
    if bytes.len() as u64 > limit {
        return Err(ReadError::Limit { limit });
    }
    let mut text = Cow::Borrowed(bytes);
    if bytes.starts_with(ZIP_MAGIC) {
        text = Cow::Owned(unzip(bytes, limit)?);
    }
    if is_utf16(&text) {
        text = Cow::Owned(from_utf16(&text)?.into_bytes());
    }
    expect_step(&text)?;
    Ok(from_code_page(&text).map_or(text, |decoded| Cow::Owned(decoded.into_bytes())))
}

/// Only the outermost archive is opened, so one that holds itself cannot expand without end.
fn unzip(bytes: &[u8], limit: u64) -> Result<Vec<u8>, ReadError> {
    const NESTED: &str = "it holds another archive, not a model; unzip it first";
    fn damaged(cause: impl ToString) -> ReadError {
        ReadError::Archive { cause: cause.to_string() }
    }
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))
        .map_err(|error| damaged(format!("it is truncated or damaged ({error})")))?;
    // Archives made on macOS shadow each file with its metadata.
    let is_shadow =
        |name: &str| name.split(['/', '\\']).any(|it| it == "__MACOSX" || it.starts_with("._"));
    let is_model = |name: &str| name.to_ascii_lowercase().ends_with(".ifc") && !is_shadow(name);
    let is_archive =
        |name: &str| [".zip", ".ifczip"].iter().any(|end| name.to_ascii_lowercase().ends_with(end));
    let names = archive.file_names().flatten().filter(|name| is_model(name));
    let name = match &names.map(String::from).collect::<Vec<_>>()[..] {
        [name] => name.clone(),
        [] if archive.file_names().flatten().any(|name| is_archive(&name)) => {
            return Err(damaged(NESTED));
        }
        [] => return Err(damaged("it holds no .ifc file")),
        names => return Err(damaged(format!("it holds {} .ifc files, not one", names.len()))),
    };
    let entry = archive.by_name(&name).map_err(damaged)?;
    let stated = entry.size();
    if stated > limit {
        return Err(ReadError::Limit { limit });
    }
    // The stated size may be a lie. The zip crate fails at the first byte beyond it, and the limit
    // holds here too, so that it does not rest on that.
    let mut text = Vec::new();
    entry.take(limit.saturating_add(1)).read_to_end(&mut text).map_err(damaged)?;
    if text.len() as u64 > limit {
        return Err(ReadError::Limit { limit });
    }
    if text.starts_with(ZIP_MAGIC) { Err(damaged(NESTED)) } else { Ok(text) }
}

/// Windows editors save UTF-16 when asked for "Unicode".
fn is_utf16(bytes: &[u8]) -> bool {
    matches!(bytes, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [b'I', 0, ..] | [0, b'I', ..])
}

fn from_utf16(bytes: &[u8]) -> Result<String, ReadError> {
    // A file that is cut within a character is found to be truncated later, with its line.
    let whole_units = bytes.as_chunks::<2>().0.as_flattened();
    let text =
        decode(whole_units).map_err(|it| ReadError::NotIfc { found: it.message().into() })?;
    Ok(text.into_owned())
}

/// Old exporters write accented letters unescaped, in Windows-1252, which extends STEP's default
/// alphabet. Others then add UTF-8 to the same file, so each stray byte is decoded by itself.
fn from_code_page(bytes: &[u8]) -> Option<String> {
    std::str::from_utf8(bytes).err()?;
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&decode(chunk.invalid()).unwrap_or_default());
    }
    Some(text)
}

fn expect_step(text: &[u8]) -> Result<(), ReadError> {
    let mut start = text.strip_prefix(UTF8_MARK).unwrap_or(text).trim_ascii_start();
    while start.starts_with(b"/*") {
        let end = start.windows(2).position(|pair| pair == b"*/").map_or(start.len(), |at| at + 2);
        start = start[end..].trim_ascii_start();
    }
    let found = match start {
        _ if start.get(..OPENING.len()).is_some_and(|s| s.eq_ignore_ascii_case(OPENING)) => {
            return Ok(());
        }
        [] => "it is empty",
        [b'<', ..] => "it is XML or HTML; ifcXML is not supported, so export the model as .ifc",
        _ if start.starts_with(b"version https://git-lfs") => {
            "it is a Git LFS pointer; fetch the model with `git lfs pull`"
        }
        _ if start.starts_with(b"SQLite format") => "it is an SQLite database",
        _ => "it does not begin with ISO-10303-21",
    };
    Err(ReadError::NotIfc { found: found.to_owned() })
}
