//! Refuses what cadkit would forgive. It reads as much of a damaged file as it can, and takes a bad
//! number for 0, either of which would move a wall in silence.

use cadkit_dxf::native::{BINARY_SENTINEL, Tokenizer};
use planisyn::syntax::Diagnostic;

use super::unreadable;

/// How far through its sections a file is.
#[derive(Default)]
struct Progress {
    is_naming_section: bool,
    is_in_section: bool,
    is_in_shapes: bool,
    has_tables: bool,
    has_blocks: bool,
    has_entities: bool,
    /// Where the last of the sections that are read ends, once all have been seen.
    needed: Option<usize>,
}

impl Progress {
    /// Takes a group that ends at `offset`, and says whether it ends the file.
    fn take(&mut self, code: i32, value: &[u8], offset: usize) -> bool {
        let is = |word: &str| value.eq_ignore_ascii_case(word.as_bytes());
        if code == 2 && self.is_naming_section {
            self.is_naming_section = false;
            self.is_in_shapes = is("BLOCKS") || is("ENTITIES");
            self.has_tables |= is("TABLES");
            self.has_blocks |= is("BLOCKS");
            self.has_entities |= is("ENTITIES");
        } else if code == 0 && is("SECTION") {
            (self.is_naming_section, self.is_in_section) = (true, true);
        } else if code == 0 && is("ENDSEC") {
            if self.is_in_shapes && self.has_tables && self.has_blocks && self.has_entities {
                self.needed = Some(offset);
            }
            (self.is_in_section, self.is_in_shapes) = (false, false);
        }
        code == 0 && is("EOF")
    }

    /// Some exporters leave out the last `EOF`, which loses nothing.
    fn is_whole(&self) -> bool {
        self.has_entities && !self.is_in_section
    }
}

/// The start of a sound file, up to the end of its entities.
pub(super) fn needed_part(bytes: &[u8]) -> Result<&[u8], Diagnostic> {
    let mut progress = Progress::default();
    let end = if bytes.starts_with(BINARY_SENTINEL) {
        binary(bytes, &mut progress)?
    } else {
        text(bytes, &mut progress)?
    };
    Ok(&bytes[..progress.needed.unwrap_or(end)])
}

fn binary(bytes: &[u8], progress: &mut Progress) -> Result<usize, Diagnostic> {
    let mut groups = Tokenizer::new(bytes);
    while let Ok(Some(group)) = groups.next_pair() {
        let (value, offset) = (group.value.as_str().unwrap_or(""), groups.offset() as usize);
        if progress.take(group.code, value.as_bytes(), offset) {
            return Ok(offset);
        }
    }
    if progress.is_whole() { Ok(bytes.len()) } else { Err(cut_short("byte", bytes.len())) }
}

fn text(bytes: &[u8], progress: &mut Progress) -> Result<usize, Diagnostic> {
    let mut start = if bytes.starts_with("\u{feff}".as_bytes()) { 3 } else { 0 };
    let unended = (!bytes.ends_with(b"\n")).then_some(bytes.len());
    let (mut pending, mut number) = (None, 0);
    for end in memchr::memchr_iter(b'\n', bytes).chain(unended) {
        let line = bytes[start..end].trim_ascii();
        (start, number) = (end + 1, number + 1);
        match pending.take() {
            None if line.is_empty() => {}
            None => match parsed::<i32>(line) {
                Some(code) => pending = Some(code),
                None => return Err(damaged(number, line, "a group code")),
            },
            Some(code @ (0 | 2)) if progress.take(code, line, end) => return Ok(end),
            Some(10..=99 | 210..=239)
                if progress.is_in_shapes
                    && end < bytes.len()
                    && !parsed(line).is_some_and(f64::is_finite) =>
            {
                return Err(damaged(number, line, "a number"));
            }
            Some(_) => {}
        }
    }
    if progress.is_whole() { Ok(bytes.len()) } else { Err(cut_short("line", number)) }
}

fn parsed<T: std::str::FromStr>(line: &[u8]) -> Option<T> {
    str::from_utf8(line).ok()?.parse().ok()
}

fn damaged(number: usize, line: &[u8], wanted: &str) -> Diagnostic {
    const QUOTED: usize = 40;
    let found = String::from_utf8_lossy(&line[..line.len().min(QUOTED)]);
    let found = found.replace(char::is_control, " ");
    let hint = if found.replace(',', ".").parse::<f64>().is_ok() && found.contains(',') {
        "DXF has a point before the decimals: export the drawing again with that setting"
    } else {
        "export the drawing again"
    };
    unreadable(format!("line {number} should be {wanted}, and is `{found}`")).with_hint(hint)
}

fn cut_short(measure: &str, place: usize) -> Diagnostic {
    unreadable(format!("the drawing is cut short at {measure} {place}"))
        .with_hint("copy or export it again")
}
