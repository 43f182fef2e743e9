//! A changed text in the encoding and the line endings of the file that it came from.

use std::collections::HashMap;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// `text`, whose lines end in LF, so that each line that `original` has keeps its bytes.
pub(crate) fn encode_like(original: &[u8], text: &str) -> Vec<u8> {
    let encoding = match (Encoding::for_bom(original), original) {
        (Some((encoding, _)), _) => encoding,
        (_, [1..=255, 0, ..]) => UTF_16LE,
        (_, [0, 1..=255, ..]) => UTF_16BE,
        _ if str::from_utf8(original).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    let (old, _) = encoding.decode_without_bom_handling(original);
    let body = old.trim_start_matches('\u{feff}');
    let text = old[..old.len() - body.len()].to_owned() + &with_endings_of(body, text);
    if encoding == UTF_16LE {
        return text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    }
    if encoding == UTF_16BE {
        return text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    }
    match encoding.encode(&text) {
        (bytes, _, false) => bytes.into_owned(),
        // It has gained a letter that the code page lacks.
        _ => text.into_bytes(),
    }
}

/// A new line ends as the one before it does.
fn with_endings_of(old: &str, text: &str) -> String {
    if !old.contains('\n') && old.contains('\r') {
        return text.replace('\n', "\r");
    }
    let mut endings: HashMap<&str, Vec<&str>> = HashMap::new();
    let mut ending = "\n";
    for line in old.split_inclusive('\n').rev().filter(|line| line.ends_with('\n')) {
        let content = line.trim_end_matches(['\r', '\n']);
        ending = if line.ends_with("\r\n") { "\r\n" } else { "\n" };
        endings.entry(content).or_default().push(ending);
    }
    let mut all = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let Some(content) = line.strip_suffix('\n') else { return all + line };
        ending = endings.get_mut(content).and_then(Vec::pop).unwrap_or(ending);
        all.extend([content, ending]);
    }
    all
}

#[test]
fn lines_that_are_not_changed_keep_their_bytes() {
    let wide = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let cases: [[&[u8]; 2]; 5] = [
        [b"# K\xFCche\r\nold\r\nend", b"# K\xFCche\r\nnew\r\nend"],
        [b"# K\xFCche\rold\rend", b"# K\xFCche\rnew\rend"],
        ["\u{feff}# Küche\nold\nend".as_bytes(), "\u{feff}# Küche\nnew\nend".as_bytes()],
        ["# Küche\nold\nend\r\n".as_bytes(), "# Küche\nnew\nend\r\n".as_bytes()],
        [&wide("\u{feff}# Küche\r\nold\r\n"), &wide("\u{feff}# Küche\r\nnew\r\n")],
    ];
    for [before, after] in cases {
        let text = recpol::syntax::decode(before).unwrap().replace("old", "new");
        assert_eq!(encode_like(before, &text), after);
    }
    assert_eq!(encode_like(b"# K\xFCche\n", "# 厨房\n"), "# 厨房\n".as_bytes());
}
