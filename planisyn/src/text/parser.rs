//! Declarations, and how reading goes on after an error.
//!
//! A broken group or tag is skipped up to the next `|` or bracket, so that one run reports every
//! error, and the declaration round it is marked as damaged.

use super::amount::{Amount, Grid};
use super::cursor::{Cursor, Outcome, syntax_error};
use super::token::BOUNDARIES;
use super::tree::{Declaration, Part};
use super::{groups, tags};
use crate::model::DWELLING;
use crate::syntax::{Diagnostic, Limits, Span};
use crate::{ModuleType, to_name};

const EXAMPLE: &str = "< BED.main | D: 3600,4200 >";

/// Takes declarations as they end, so that the tree of a large text need never be held whole.
pub(super) trait Sink<'a> {
    /// Takes one from the top of the text.
    fn take_outer(&mut self, declaration: Declaration<'a>);

    /// Takes one from directly inside the dwelling that is open, or gives it back for the tree.
    fn take_inner(&mut self, declaration: Declaration<'a>) -> Option<Declaration<'a>>;
}

/// Keeps the whole tree.
impl<'a> Sink<'a> for Vec<Declaration<'a>> {
    fn take_outer(&mut self, declaration: Declaration<'a>) {
        self.push(declaration);
    }

    fn take_inner(&mut self, declaration: Declaration<'a>) -> Option<Declaration<'a>> {
        Some(declaration)
    }
}

/// What a text holds besides its declarations.
#[derive(Default)]
pub(super) struct Parsed {
    pub(super) comments: Vec<Span>,
    pub(super) errors: Vec<Diagnostic>,
    /// Whether some length has a unit.
    pub(super) has_units: bool,
    /// Whether some length is not whole millimetres.
    pub(super) has_fractions: bool,
}

/// `grids` are those of the outer declarations in turn, if they are known.
pub(super) fn parse<'a>(
    source: &'a str,
    limits: &'a Limits,
    grids: &[Grid],
    sink: &mut dyn Sink<'a>,
) -> Parsed {
    if let Err(error) = limits.check_text(source.len()) {
        return Parsed { errors: vec![error], ..Parsed::default() };
    }
    let (mut cursor, mut grids) = (Cursor::new(source, limits), grids.iter().copied());
    while let Some(next) = cursor.peek() {
        if next == '<' {
            cursor.grid = grids.next().unwrap_or(Grid::Unknown);
            let outer = declaration(&mut cursor, 0, sink);
            sink.take_outer(outer);
        } else {
            cursor.report(cursor.expected("`<` to start a dwelling", "< DWL.flat | ... >"));
            cursor.skip_to(&['<']);
        }
    }
    let Cursor { comments, errors, has_units, has_fractions, .. } = cursor;
    Parsed { comments, errors, has_units, has_fractions }
}

/// Reads from a `<`, which is inside `depth` other declarations.
fn declaration<'a>(
    cursor: &mut Cursor<'a>,
    depth: usize,
    sink: &mut dyn Sink<'a>,
) -> Declaration<'a> {
    let start = cursor.offset();
    if depth >= cursor.limits.nesting {
        let error = Limits::exceeded("this declaration", "nesting", cursor.limits.nesting);
        cursor.report(error.at(Span::new(start, start + 1)));
    }
    cursor.eat('<');
    let head_start = cursor.offset();
    let named = head(cursor);
    let (kind, name) = named.clone().unwrap_or_default();
    let mut own = Declaration::new(kind, name, cursor.since(head_start));
    if let Err(error) = named {
        recover(cursor, &mut own, error);
    }
    body(cursor, &mut own, depth, sink);
    own.extent = cursor.since(start);
    own
}

fn head<'a>(cursor: &mut Cursor<'a>) -> Outcome<(&'a str, &'a str)> {
    let kind = cursor.name("a type or a class", EXAMPLE)?;
    if !cursor.eat('.') {
        return Err(cursor.expected("`.` and a name", &format!("{kind}.name")));
    }
    let start = cursor.offset();
    let rest = cursor.rest();
    let name = cursor.name("a name", EXAMPLE);
    if name.is_ok() && (cursor.at_name_before(':') || cursor.peek().is_none_or(is_boundary)) {
        return name.map(|name| (kind, name));
    }
    let ends = |letter| is_boundary(letter) || matches!(letter, '#' | '\n' | '\r');
    let written = rest[..rest.find(ends).unwrap_or(rest.len())].trim_end();
    if written.is_empty() || name.as_ref().is_ok_and(|name| *name == written) {
        return Err(name.err().unwrap_or_else(|| cursor.expected("`|` or `>`", EXAMPLE)));
    }
    let message = "a name is letters, digits and `_`, and does not start with a digit";
    let hint = format!("call it `{}`; `A: label=\"...\"` takes any text", to_name(written));
    Err(syntax_error(message, Span::new(start, start + written.len())).with_hint(hint))
}

fn is_boundary(letter: char) -> bool {
    BOUNDARIES.contains(&letter)
}

fn recover(cursor: &mut Cursor, own: &mut Declaration, error: Diagnostic) {
    own.is_damaged = true;
    cursor.report(error);
    cursor.skip_to(&BOUNDARIES);
}

/// Reads the parts of a declaration, and its `>`.
fn body<'a>(
    cursor: &mut Cursor<'a>,
    own: &mut Declaration<'a>,
    depth: usize,
    sink: &mut dyn Sink<'a>,
) {
    loop {
        let (start, errors_before) = (cursor.offset(), cursor.errors.len());
        cursor.amounts.clear();
        let part = match cursor.peek() {
            Some('>') => return cursor.advance(1),
            Some('|' | ';') => {
                cursor.advance(1);
                continue;
            }
            Some('}') if depth > 0 => return cursor.report(unclosed(own.name, own.head)),
            Some('<') if depth == 0 && starts_dwelling(cursor) => {
                return cursor.report(unclosed(own.name, own.head));
            }
            None => return report_unclosed_at_end(cursor, own),
            Some('}') => {
                cursor.report(syntax_error("this `}` closes nothing", Span::new(start, start + 1)));
                cursor.advance(1);
                continue;
            }
            Some('<') => {
                let error = syntax_error(
                    "a nested declaration goes in braces",
                    Span::new(start, start + 1),
                );
                cursor.report(error.with_hint("write `{ < ... > }`"));
                let nested = declaration(cursor, depth + 1, sink);
                cursor.eat('}');
                adopt(own, nested, cursor.since(start), depth, sink);
                continue;
            }
            Some('{') => {
                cursor.advance(1);
                if cursor.peek() == Some('<') {
                    nested(cursor, own, start, depth, sink);
                    continue;
                }
                tags::action(cursor)
            }
            Some('[') => tags::condition(cursor),
            Some('(') => tags::transform(cursor),
            Some(_) => groups::group(cursor),
        };
        own.is_damaged |= cursor.errors.len() > errors_before;
        match part {
            Ok(part) => {
                if cursor.amounts.iter().any(|it| matches!(it.1, Amount::Measured(_))) {
                    own.typed.push((own.parts.len(), cursor.amounts.clone()));
                }
                own.parts.push((part, cursor.since(start)));
            }
            Err(error) => recover(cursor, own, error),
        }
    }
}

/// Reads the declarations after the `{` at `start`, and the `}`.
fn nested<'a>(
    cursor: &mut Cursor<'a>,
    own: &mut Declaration<'a>,
    mut start: usize,
    depth: usize,
    sink: &mut dyn Sink<'a>,
) {
    while cursor.peek() == Some('<') {
        let mut nested = declaration(cursor, depth + 1, sink);
        let closed = cursor.eat('}');
        if !closed && cursor.peek().is_some_and(|next| next != '<') {
            let message = format!("the `{{` round `{}` is never closed", nested.name);
            let error = syntax_error(message, Span::new(start, start + 1));
            cursor.report(error.with_hint("end a nested declaration with `> }`"));
        }
        nested.extent = cursor.since(start);
        adopt(own, nested, cursor.since(start), depth, sink);
        if closed {
            return;
        }
        start = cursor.offset();
    }
}

/// Makes `child` a part of `own`, which is at `depth`, unless the sink takes it.
fn adopt<'a>(
    own: &mut Declaration<'a>,
    child: Declaration<'a>,
    span: Span,
    depth: usize,
    sink: &mut dyn Sink<'a>,
) {
    let is_module = |declaration: &Declaration| ModuleType::from_word(declaration.kind).is_some();
    let is_dwelling = own.kind == DWELLING;
    let belongs = is_dwelling || (is_module(own) && !is_module(&child));
    let swallower = if belongs { child.swallower } else { Some((own.name, own.head)) };
    own.swallower = own.swallower.or(swallower);
    let kept = if is_dwelling && depth == 0 { sink.take_inner(child) } else { Some(child) };
    own.parts.extend(kept.map(|child| (Part::Nested(child), span)));
}

fn starts_dwelling(cursor: &Cursor) -> bool {
    cursor.rest()[1..].trim_start().starts_with(DWELLING)
}

fn unclosed(name: &str, head: Span) -> Diagnostic {
    let message = format!("the declaration of `{name}` is never closed");
    syntax_error(message, head).with_hint("end it with `>`, or with `> }` if it is nested")
}

/// Blames the innermost declaration that is open: those round it were closed by its `>`.
fn report_unclosed_at_end(cursor: &mut Cursor, own: &mut Declaration) {
    if !std::mem::replace(&mut cursor.has_run_out, true) {
        let (name, head) = own.swallower.unwrap_or((own.name, own.head));
        cursor.report(unclosed(name, head));
    }
    own.is_damaged = true;
}
