//! The formatter. It changes spelling and layout, never order, meaning or comments.

mod page;
mod spelling;

use self::page::Page;
use crate::{Block, Clause, Diagnostics, Limits, Predicate, Span, Value, parse_with};

/// A predicate with several arguments is broken up when its text is longer than this.
const WIDTH: usize = 80;

/// Formats RecPol under the default [`Limits`].
///
/// ```
/// let tidy = recpol_syntax::format("<s^A|{makeshape 01,1:3,2};> # a box")?;
/// assert_eq!(tidy, "< s^A | { MakeShape 1,1 : 3,2 } > # a box\n");
/// # Ok::<(), recpol_syntax::Diagnostics>(())
/// ```
///
/// # Errors
/// Every syntax error. Text with one is never formatted, since part of it would be lost.
pub fn format(source: &str) -> Result<String, Diagnostics> {
    format_with(source, &Limits::default())
}

/// Formats RecPol under the caller's limits.
///
/// # Errors
/// Every syntax error.
pub fn format_with(source: &str, limits: &Limits) -> Result<String, Diagnostics> {
    let document = parse_with(source, limits).into_result()?;
    let mut page = Page::new(source);
    for block in document.blocks() {
        match one_line_block(block) {
            Some(text) => page.line(0, &text, block.span()),
            None => write_open_block(&mut page, block, 0, ""),
        }
    }
    Ok(page.finish())
}

/// A block fits on a line unless it has several predicates or its one predicate does not fit.
fn one_line_block(block: &Block<'_>) -> Option<String> {
    match block.predicates() {
        [] => Some(format!("< {} >", block.id())),
        [only] => Some(format!("< {} | {} >", block.id(), one_line_predicate(only)?)),
        _ => None,
    }
}

fn one_line_predicate(predicate: &Predicate<'_>) -> Option<String> {
    let clause = match predicate {
        Predicate::Core(clause) => clause,
        Predicate::Extension(extension) => return Some(extension.to_string()),
    };
    let several = clause.arguments().len() > 1;
    let mut text = format!("{{ {}", clause.verb());
    for (at, argument) in clause.arguments().iter().enumerate() {
        if several && matches!(argument.value(), Value::Reference(b) if !b.predicates().is_empty())
        {
            return None;
        }
        text += if at == 0 { "" } else { spelling::separator(clause.verb()) };
        text += " ";
        text += &one_line_argument(clause, at)?;
    }
    (!several || text.len() <= WIDTH).then(|| text + " }")
}

fn one_line_argument(clause: &Clause<'_>, at: usize) -> Option<String> {
    match clause.arguments()[at].value() {
        Value::Reference(block)
            if block.predicates().is_empty() && spelling::is_declaration(clause.verb()) =>
        {
            Some(block.id().to_string())
        }
        Value::Reference(block) => one_line_block(block),
        Value::Term(term) => Some(spelling::term(clause.verb(), at, term)),
        Value::Range(first, last) => {
            let [first, last] = [first, last].map(|end| spelling::term(clause.verb(), at, end));
            Some(format!("{first} : {last}"))
        }
    }
}

fn write_open_block(page: &mut Page<'_>, block: &Block<'_>, depth: usize, ending: &str) {
    let head = Span::new(block.span().start(), block.id().span().end());
    page.line(depth, &format!("< {} |", block.id()), head);
    for (at, predicate) in block.predicates().iter().enumerate() {
        let ending = if at + 1 < block.predicates().len() { " ;" } else { "" };
        match (one_line_predicate(predicate), predicate) {
            (None, Predicate::Core(clause)) => write_open_clause(page, clause, depth + 1, ending),
            (text, _) => {
                page.line(depth + 1, &(text.unwrap_or_default() + ending), predicate.span());
            }
        }
    }
    page.closing_line(depth, &format!(">{ending}"), block.span());
}

fn write_open_clause(page: &mut Page<'_>, clause: &Clause<'_>, depth: usize, ending: &str) {
    let start = clause.span().start();
    page.line(depth, &format!("{{ {}", clause.verb()), Span::new(start, start + 1));
    for (at, argument) in clause.arguments().iter().enumerate() {
        let more = at + 1 < clause.arguments().len();
        let ending = if more { spelling::separator(clause.verb()) } else { "" };
        match (one_line_argument(clause, at), argument.value()) {
            (None, Value::Reference(block)) => write_open_block(page, block, depth + 1, ending),
            (text, _) => {
                page.line(depth + 1, &(text.unwrap_or_default() + ending), argument.span());
            }
        }
    }
    page.closing_line(depth, &format!("}}{ending}"), clause.span());
}
