//! PlaniSyn as text.
//!
//! The parser gives a [`tree`] that keeps the order and the places of what was written. [`read`]
//! turns that into the model and [`write`] turns the model back, so one printer serves both the
//! formatter and `Display`.

mod amount;
mod attributes;
mod cursor;
mod figures;
mod groups;
mod joints;
mod lengths;
mod page;
mod parser;
mod parts;
mod pieces;
mod places;
mod read;
mod spelling;
mod tags;
mod token;
mod tree;
mod walks;
mod write;

pub use self::pieces::{Piece, PieceKind, pieces};
use crate::syntax::{self, Diagnostic, Diagnostics, Limits, Span};
use crate::{Document, Dwelling};

/// What could be read of a text, and every error in the rest.
pub(crate) fn read_all(source: &str, limits: &Limits) -> (Document, Vec<Diagnostic>) {
    let (document, mut errors) = read::document(source, limits);
    if document.dwellings.is_empty() && errors.is_empty() {
        let finding = Diagnostic::error(syntax::codes::SYNTAX, "there is no dwelling in this text");
        let hint = "start with `< DWL.flat | { < LIV.lounge | D: 4000,5000 > } >`";
        errors.push(finding.at(Span::default()).with_hint(hint));
    }
    errors.sort_by_key(Diagnostic::span);
    limits.cap_findings(&mut errors);
    (document, errors)
}

/// Reads the dwellings of a text, without resolving or checking them.
///
/// # Errors
/// Every error of syntax, nesting and attributes in the text.
///
/// ```
/// let errors = planisyn::parse("< DWL.flat | A: levle=1 >").unwrap_err();
/// assert_eq!(errors[0].hint(), Some("did you mean `level`?"));
/// ```
pub fn parse(source: &str) -> Result<Document, Diagnostics> {
    parse_with(source, &Limits::default())
}

/// As [`parse`], under other limits.
///
/// # Errors
/// As [`parse`].
pub fn parse_with(source: &str, limits: &Limits) -> Result<Document, Diagnostics> {
    let (document, errors) = read_all(source, limits);
    if errors.is_empty() { Ok(document) } else { Err(errors.into()) }
}

/// Tidies the layout and the spelling of a text, and keeps its comments and its order.
///
/// # Errors
/// Every syntax error in the text.
///
/// ```
/// let tidy = planisyn::format("<DWL.flat|{<LIV.den|D:30,40>} # small\n>")?;
/// assert_eq!(tidy, "< DWL.flat |\n  { < LIV.den | D: 30,40 > }  # small\n>\n");
/// # Ok::<(), planisyn::syntax::Diagnostics>(())
/// ```
pub fn format(source: &str) -> Result<String, Diagnostics> {
    format_with(source, &Limits::default())
}

/// As [`format()`], under other limits.
///
/// # Errors
/// As [`format()`].
pub fn format_with(source: &str, limits: &Limits) -> Result<String, Diagnostics> {
    let mut declarations = Vec::new();
    let mut parsed = parser::parse(source, limits, &[], &mut declarations);
    if !parsed.errors.is_empty() {
        limits.cap_findings(&mut parsed.errors);
        return Err(parsed.errors.into());
    }
    Ok(page::lay_out(&declarations, source, &parsed.comments))
}

/// Formatted PlaniSyn that reads back as an equal dwelling.
pub(crate) fn print(dwelling: &Dwelling) -> String {
    page::lay_out(&[write::dwelling(dwelling)], "", &[])
}

/// The same for each of some dwellings, with a blank line between them.
pub(crate) fn print_all(dwellings: &[Dwelling]) -> String {
    dwellings.iter().map(print).collect::<Vec<_>>().join("\n")
}
