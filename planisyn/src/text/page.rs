//! Lays declarations out in lines, and puts each comment back beside what it was written with.

use super::spelling::spell;
use super::token::is_line_end;
use super::tree::{Declaration, OpeningItem, Part};
use crate::model::is_blank;
use crate::syntax::Span;

const WIDTH: usize = 100;
const MODULE_INDENT: usize = 2;
/// The width of `{ < `, so that a nested declaration's parts line up under its type.
const PART_INDENT: usize = 4;
const OPENINGS: &str = "O: ";

/// Pieces of one family share a line while they fit.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    Parameters,
    Conditions,
    /// Has a line to itself.
    Alone,
}

pub(super) fn lay_out(declarations: &[Declaration], source: &str, comments: &[Span]) -> String {
    let mut page =
        Page { source, comments, text: String::new(), column: 0, lines: 0, is_sealed: false };
    for (at, declaration) in declarations.iter().enumerate() {
        page.comments_before(declaration.extent.start(), 0, at > 0);
        page.declaration(declaration, 0, ["< ", ">"]);
    }
    page.comments_before(usize::MAX, 0, false);
    if !page.text.is_empty() {
        page.text.push('\n');
    }
    page.text
}

struct Page<'a> {
    source: &'a str,
    /// Those that are not on the page yet.
    comments: &'a [Span],
    text: String,
    column: usize,
    lines: usize,
    /// Whether the line ends in a comment, so that nothing more can go on it.
    is_sealed: bool,
}

impl Page<'_> {
    fn declaration(&mut self, own: &Declaration, indent: usize, [opener, closer]: [&str; 2]) {
        let inner = indent + if indent == 0 { MODULE_INDENT } else { PART_INDENT };
        let bar = if own.parts.is_empty() { "" } else { " |" };
        self.new_line(indent);
        self.push(&format!("{opener}{}.{}{bar}", own.kind, own.name));
        let first_line = self.lines;
        let mut family = Family::Parameters;
        for (at, (part, span)) in own.parts.iter().enumerate() {
            let next = own.parts.get(at + 1).map(|(next, _)| next);
            let previous = std::mem::replace(&mut family, family_of(part));
            let bar = if needs_bar(part, next) { " |" } else { "" };
            self.comments_before(span.start(), inner, false);
            let typed = own
                .typed
                .binary_search_by_key(&at, |it| it.0)
                .map_or(&[][..], |it| &own.typed[it].1);
            if matches!(part, Part::Joint(..)) {
                self.keep_blank_line_before(span.start());
            }
            match part {
                Part::Nested(nested) => {
                    self.keep_blank_line_before(span.start());
                    self.declaration(nested, inner, ["{ < ", "> }"]);
                }
                Part::Openings(openings) => self.openings(openings, inner, bar),
                _ => self.piece(
                    &format!("{}{bar}", spell(part, typed)),
                    inner,
                    family == previous && family != Family::Alone,
                ),
            }
        }
        // A comment inside the last brackets stays inside them.
        self.comments_before(own.extent.end(), inner, false);
        self.piece(closer, indent, self.lines == first_line);
    }

    fn openings(&mut self, openings: &[OpeningItem], indent: usize, bar: &str) {
        for (at, opening) in openings.iter().enumerate() {
            let end = if at + 1 < openings.len() { ";" } else { bar };
            if at == 0 {
                self.piece(&format!("{OPENINGS}{opening}{end}"), indent, false);
            } else {
                self.comments_before(opening.span.start(), indent + OPENINGS.len(), false);
                self.piece(&format!("{opening}{end}"), indent + OPENINGS.len(), false);
            }
        }
    }

    fn piece(&mut self, text: &str, indent: usize, may_share: bool) {
        if may_share && !self.is_sealed && self.column + 1 + text.chars().count() <= WIDTH {
            self.push(" ");
        } else {
            self.new_line(indent);
        }
        self.push(text);
    }

    /// Writes the comments that start before `offset`. With `apart`, a blank line comes between
    /// the current line, with its comment, and all that follows.
    fn comments_before(&mut self, offset: usize, indent: usize, mut apart: bool) {
        let mut wrote_line = false;
        while let Some((comment, rest)) =
            self.comments.split_first().filter(|(c, _)| c.start() < offset)
        {
            self.comments = rest;
            if self.is_sealed || self.text.is_empty() || self.line_ends_before(comment.start()) > 0
            {
                if std::mem::take(&mut apart) {
                    self.blank_line();
                }
                self.keep_blank_line_before(comment.start());
                self.new_line(indent);
                wrote_line = true;
            } else {
                self.push("  ");
            }
            let text = self.source[comment.range()].replace("\r\n", "\n").replace('\r', "\n");
            self.push(text.trim_end_matches(is_blank));
            self.is_sealed = true;
        }
        if apart {
            self.blank_line();
        } else if wrote_line && indent == 0 && offset < self.source.len() {
            self.keep_blank_line_before(offset);
        }
    }

    /// How many lines end in the white space before `offset`.
    fn line_ends_before(&self, offset: usize) -> usize {
        let before = &self.source[..offset];
        let gap = &before[before.trim_end_matches(is_blank).len()..];
        gap.matches(is_line_end).count() - gap.matches("\r\n").count()
    }

    fn keep_blank_line_before(&mut self, offset: usize) {
        if self.line_ends_before(offset) > 1 {
            self.blank_line();
        }
    }

    /// Call this just before a new line.
    fn blank_line(&mut self) {
        if !self.text.is_empty() && !self.text.ends_with('\n') {
            self.text.push('\n');
        }
    }

    fn new_line(&mut self, indent: usize) {
        if !self.text.is_empty() {
            self.text.push('\n');
        }
        self.text.extend(std::iter::repeat_n(' ', indent));
        (self.column, self.is_sealed) = (indent, false);
        self.lines += 1;
    }

    fn push(&mut self, text: &str) {
        self.text.push_str(text);
        self.column += text.chars().count();
    }
}

fn family_of(part: &Part) -> Family {
    match part {
        Part::Binding(..) | Part::Prerequisite(..) => Family::Conditions,
        Part::Openings(_)
        | Part::Interaction(_)
        | Part::Joint(..)
        | Part::Level(..)
        | Part::Nested(_) => Family::Alone,
        _ => Family::Parameters,
    }
}

/// A `|` stands between a parameter group or a run of transforms and whatever is next to it.
fn needs_bar(part: &Part, next: Option<&Part>) -> bool {
    let is_transform =
        |part: &Part| matches!(part, Part::Rotate(_) | Part::Turn(_) | Part::Mirror(_));
    let is_parameter =
        |part: &Part| family_of(part) == Family::Parameters || matches!(part, Part::Openings(_));
    next.is_some_and(|next| {
        (is_parameter(part) || is_parameter(next)) && !(is_transform(part) && is_transform(next))
    })
}
