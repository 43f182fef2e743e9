//! Refuses what cadkit would forgive. It reads as much of a damaged file as it can, and takes a bad
//! number for 0, either of which would move a wall in silence.

use std::borrow::Cow;

use cadkit_dxf::native::{BINARY_SENTINEL, Tokenizer};
use planisyn::syntax::Diagnostic;

use super::sieve::{Section, Sieve};
use super::unreadable;

/// How far through its sections a file is.
#[derive(Default)]
struct Progress {
    is_naming_section: bool,
    is_in_section: bool,
    section: Section,
    has_entities: bool,
}

impl Progress {
    /// Takes a group, and says whether it ends the file.
    fn take(&mut self, code: i32, value: &[u8]) -> bool {
        let is = |word: &str| value.eq_ignore_ascii_case(word.as_bytes());
        if code == 2 && self.is_naming_section {
            (self.is_naming_section, self.section) = (false, Section::named(value));
            self.has_entities |= self.section == Section::Entities;
        } else if code == 0 && is("SECTION") {
            (self.is_naming_section, self.is_in_section) = (true, true);
        } else if code == 0 && is("ENDSEC") {
            (self.is_in_section, self.section) = (false, Section::Other);
        }
        code == 0 && is("EOF")
    }

    /// Some exporters leave out the last `EOF`, which loses nothing.
    fn is_whole(&self) -> bool {
        self.has_entities && !self.is_in_section
    }
}

/// As much of a sound file as bears on a plan.
pub(super) fn needed_part(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Diagnostic> {
    Ok(if bytes.starts_with(BINARY_SENTINEL) { binary(bytes)?.into() } else { text(bytes)?.into() })
}

fn binary(bytes: &[u8]) -> Result<&[u8], Diagnostic> {
    let (mut groups, mut progress) = (Tokenizer::new(bytes), Progress::default());
    while let Ok(Some(group)) = groups.next_pair() {
        if progress.take(group.code, group.value.as_str().unwrap_or("").as_bytes()) {
            return Ok(bytes);
        }
    }
    if progress.is_whole() { Ok(bytes) } else { Err(cut_short("byte", bytes.len())) }
}

fn text(bytes: &[u8]) -> Result<Vec<u8>, Diagnostic> {
    let mut rest = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let (mut progress, mut sieve, mut number) = (Progress::default(), Sieve::default(), 0);
    while !rest.is_empty() {
        let group = rest;
        let first = next_line(&mut rest);
        number += 1;
        if first.is_empty() {
            continue;
        }
        let code = group_code(first).ok_or_else(|| damaged(number, first, "a group code"))?;
        if rest.is_empty() {
            break;
        }
        let value = next_line(&mut rest);
        number += 1;
        let is_figure = matches!(code, 10..=99 | 210..=239) && progress.section.has_shapes();
        if is_figure && !rest.is_empty() && !is_number(value) {
            return Err(damaged(number, value, "a number"));
        }
        sieve.take(progress.section, code, value, &group[..group.len() - rest.len()]);
        if matches!(code, 0 | 2) && progress.take(code, value) {
            return Ok(sieve.finish());
        }
    }
    if progress.is_whole() { Ok(sieve.finish()) } else { Err(cut_short("line", number)) }
}

/// Takes a line from a text, and trims it. Lines are so short that `memchr` would not pay.
fn next_line<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    let end = text.iter().position(|&it| it == b'\n').map_or(text.len(), |at| at + 1);
    let line;
    (line, *text) = text.split_at(end);
    line.trim_ascii()
}

fn group_code(line: &[u8]) -> Option<i32> {
    let digit = |code: i32, it: &u8| it.is_ascii_digit().then(|| 10 * code + i32::from(it - b'0'));
    let plain = if line.len() <= 4 { line.iter().try_fold(0, digit) } else { None };
    plain.or_else(|| parsed(line))
}

/// Whether it is a finite one. Most are plain decimals, which need not be parsed to tell.
fn is_number(line: &[u8]) -> bool {
    const LONGEST_PLAIN: usize = 40;
    let unsigned = line.strip_prefix(b"-").unwrap_or(line);
    let (whole, rest) =
        unsigned.split_at(unsigned.iter().take_while(|it| it.is_ascii_digit()).count());
    (1..=LONGEST_PLAIN).contains(&whole.len())
        && rest.strip_prefix(b".").unwrap_or(rest).iter().all(u8::is_ascii_digit)
        || parsed(line).is_some_and(f64::is_finite)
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
