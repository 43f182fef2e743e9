//! Bytes as people save them, to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Diagnostic, LineIndex, codes};

/// Decodes a file: UTF-8 or UTF-16 with or without a byte-order mark, or else Windows-1252.
///
/// The mark is dropped and every line ends in LF. Nothing else changes, so comments keep their
/// text. Plain UTF-8 is borrowed.
///
/// ```
/// assert_eq!(recpol_syntax::decode(b"# B\xFChne\r\n")?, "# Bühne\n");
/// # Ok::<(), recpol_syntax::Diagnostic>(())
/// ```
///
/// # Errors
/// `ERR_ENCODING` for binary data, and for text that breaks the encoding it is evidently in.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Diagnostic> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let body = &bytes[mark..];
    let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(body) else {
        let (lossy, _) = encoding.decode_without_bom_handling(body);
        let damage = lossy.find(char::REPLACEMENT_CHARACTER).unwrap_or_default();
        let (line, _) = LineIndex::new(&lossy).position(damage);
        return Err(unreadable(format!("line {line} is not valid {}", encoding.name())));
    };
    if text.contains('\0') {
        return Err(unreadable("this is binary data or UTF-32, not text that can be read".into()));
    }
    if text.contains('\r') {
        return Ok(text.replace("\r\n", "\n").replace('\r', "\n").into());
    }
    Ok(text)
}

fn unreadable(message: String) -> Diagnostic {
    Diagnostic::error(codes::ENCODING, message).with_hint("save the file as UTF-8 text")
}

/// The encoding of bytes that carry no mark.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    // Every language here opens with an ASCII character, which UTF-16 pairs with a zero.
    match bytes {
        [1..=255, 0, ..] => return UTF_16LE,
        [0, 1..=255, ..] => return UTF_16BE,
        _ => {}
    }
    if std::str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    // Reading damaged UTF-8 as Windows-1252 would garble every character that is still whole.
    let (mut whole, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        whole += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    if whole >= broken { UTF_8 } else { WINDOWS_1252 }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "# Bühne “m²”\n< s^A >\n";

    #[test]
    fn every_encoding_gives_the_same_text() {
        let marked = format!("\u{feff}{TEXT}");
        let mut files = vec![marked.clone().into_bytes(), WINDOWS_1252.encode(TEXT).0.into_owned()];
        for text in [TEXT, &marked] {
            files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        files.extend(["\r\n", "\r"].map(|ending| TEXT.replace('\n', ending).into_bytes()));
        for file in files {
            assert_eq!(decode(&file).unwrap(), TEXT);
        }
    }

    #[test]
    fn damage_is_refused_with_its_line() {
        let mixed = b"# B\xC3\xBChne\n# B\xFChne\n";
        assert_eq!(decode(mixed).unwrap_err().message(), "line 2 is not valid UTF-8");
        assert!(decode(b"\xFF\xFE<\0 ").unwrap_err().is(codes::ENCODING));
        assert!(decode(b"PK\x03\x04\0\0").unwrap_err().is(codes::ENCODING));
    }
}
