//! From a file's bytes to the text of its `Home.xml`.

use std::borrow::Cow;
use std::io::{Cursor, Read};

use planisyn::syntax::{self, Diagnostic, decode};

use crate::Limits;
use crate::codes::unreadable;

const ENTRY: &str = "Home.xml";
/// The entry in which every version keeps the home as serialised Java objects.
const JAVA_ENTRY: &str = "Home";
const ZIP_MAGIC: &[u8] = b"PK";
const JAVA_MAGIC: &[u8] = b"\xAC\xED";

/// A bare `Home.xml` serves as well as an archive.
pub(super) fn text(bytes: &[u8], limits: &Limits) -> Result<String, Diagnostic> {
    let xml = match bytes {
        [] => return Err(unreadable("the file is empty")),
        _ if bytes.starts_with(ZIP_MAGIC) => Cow::Owned(unzip(bytes, limits)?),
        _ if bytes.starts_with(JAVA_MAGIC) => return Err(too_old()),
        _ if bytes.starts_with(b"version https://git-lfs") => {
            let error = unreadable("this is a Git LFS pointer, not a Sweet Home 3D file");
            return Err(error.with_hint("fetch the file with `git lfs pull`"));
        }
        _ => Cow::Borrowed(bytes),
    };
    check_size(xml.len() as u64, limits)?;
    let is_xml = |text: &str| text.trim_start().starts_with('<');
    match decode(&xml) {
        Ok(text) if is_xml(&text) => Ok(text.into_owned()),
        Err(error) if xml.starts_with(b"<") => {
            Err(unreadable(format!("{ENTRY}: {}", error.message())))
        }
        _ if bytes.starts_with(ZIP_MAGIC) => Err(unreadable(format!("its {ENTRY} is not XML"))),
        _ => {
            Err(unreadable("this is not a Sweet Home 3D file: it is neither a zip archive nor XML"))
        }
    }
}

/// Only the one entry is unzipped, so models, textures and archives within cost nothing.
fn unzip(bytes: &[u8], limits: &Limits) -> Result<Vec<u8>, Diagnostic> {
    let damaged = |message: String| {
        unreadable(message).with_hint("copy it again, or let Sweet Home 3D open and repair it")
    };
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| {
        let size = bytes.len();
        damaged(format!("the archive is truncated or damaged: it stops at byte {size} without its list of contents"))
    })?;
    let Some(index) = archive.index_for_name(ENTRY) else {
        return Err(match archive.index_for_name(JAVA_ENTRY) {
            Some(_) => too_old(),
            None => {
                unreadable(format!("this archive is not a Sweet Home 3D file: it has no {ENTRY}"))
                    .with_hint("if it holds a .sh3d file, unzip it first")
            }
        });
    };
    let entry = archive
        .by_index(index)
        .map_err(|error| damaged(format!("its {ENTRY} cannot be unzipped: {error}")))?;
    check_size(entry.size(), limits)?;
    // The size that an entry states may be false.
    let mut xml = Vec::new();
    let outcome = entry.take(limits.xml_bytes.saturating_add(1)).read_to_end(&mut xml);
    match outcome {
        Ok(_) => Ok(xml),
        Err(error) => {
            Err(damaged(format!("its {ENTRY} is damaged by byte {}: {error}", xml.len())))
        }
    }
}

fn check_size(bytes: u64, limits: &Limits) -> Result<(), Diagnostic> {
    if bytes > limits.xml_bytes {
        let limit = format!("{} bytes", limits.xml_bytes);
        return Err(syntax::Limits::exceeded(ENTRY, "size", limit));
    }
    Ok(())
}

fn too_old() -> Diagnostic {
    unreadable(format!("this file has no {ENTRY}, as it was saved before Sweet Home 3D 5.3"))
        .with_hint("open it in Sweet Home 3D 5.3 or later, and save it again")
}
