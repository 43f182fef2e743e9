//! From a file's bytes to STEP text: unzipping, text encodings, and telling what else it might be.

use std::borrow::Cow;
use std::io::{Cursor, Read};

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
    if let Some(decoded) = from_utf16(&text) {
        text = Cow::Owned(decoded.into_bytes());
    }
    expect_step(&text)?;
    Ok(from_latin1(&text).map_or(text, |decoded| Cow::Owned(decoded.into_bytes())))
}

fn unzip(bytes: &[u8], limit: u64) -> Result<Vec<u8>, ReadError> {
    fn damaged(cause: impl ToString) -> ReadError {
        ReadError::Archive { cause: cause.to_string() }
    }
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))
        .map_err(|error| damaged(format!("it is truncated or damaged ({error})")))?;
    // Archives made on macOS shadow each file with its metadata.
    let is_model =
        |name: &str| name.to_ascii_lowercase().ends_with(".ifc") && !name.starts_with("__MACOSX/");
    let names = archive.file_names().flatten().filter(|name| is_model(name));
    let name = match &names.map(String::from).collect::<Vec<_>>()[..] {
        [name] => name.clone(),
        [] => return Err(damaged("it holds no .ifc file")),
        names => return Err(damaged(format!("it holds {} .ifc files, not one", names.len()))),
    };
    let mut entry = archive.by_name(&name).map_err(damaged)?;
    let stated = entry.size();
    let room = limit.checked_sub(stated).ok_or(ReadError::Limit { limit })?;
    let mut text = Vec::new();
    entry.by_ref().take(stated).read_to_end(&mut text).map_err(damaged)?;
    // The stated size may be a lie, so whatever follows is counted but not kept.
    let mut beyond = entry.take(room.saturating_add(1));
    match std::io::copy(&mut beyond, &mut std::io::sink()).map_err(damaged)? {
        0 => Ok(text),
        excess if excess > room => Err(ReadError::Limit { limit }),
        _ => Err(damaged("its model is longer than it says")),
    }
}

/// Windows editors save UTF-16 when asked for "Unicode".
fn from_utf16(bytes: &[u8]) -> Option<String> {
    let decode = match bytes {
        [0xFF, 0xFE, ..] | [b'I', 0, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] | [0, b'I', ..] => u16::from_be_bytes,
        _ => return None,
    };
    let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(decode).collect();
    Some(String::from_utf16_lossy(&units))
}

/// Old exporters write accented letters unescaped, in ISO 8859-1, which is STEP's default alphabet.
fn from_latin1(bytes: &[u8]) -> Option<String> {
    std::str::from_utf8(bytes).err()?;
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(char::from));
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
