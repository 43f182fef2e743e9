//! PlaniSyn as text.
//!
//! The parser gives a [`tree`] that keeps the order and the places of what was written. [`read`]
//! turns that into the model and [`write`] turns the model back, so one printer serves both the
//! formatter and `Display`.

mod attributes;
mod cursor;
mod groups;
mod page;
mod parser;
mod read;
mod spelling;
mod tags;
mod token;
mod tree;
mod write;

use std::fmt;
use std::str::FromStr;

use crate::model::{DWELLING, side_letter};
use crate::syntax::{self, Diagnostic, Diagnostics, Limits, Span};
use crate::world::Side;
use crate::{Document, Dwelling};

/// The sides in the order that text lists them.
const COMPASS: [Side; 4] = [Side::North, Side::East, Side::South, Side::West];

fn side_of(letter: &str) -> Option<Side> {
    COMPASS.into_iter().find(|&side| side_letter(side) == letter)
}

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
    let mut parsed = parser::parse(source, limits, &mut declarations);
    if !parsed.errors.is_empty() {
        limits.cap_findings(&mut parsed.errors);
        return Err(parsed.errors.into());
    }
    Ok(page::lay_out(&declarations, source, &parsed.comments))
}

impl FromStr for Document {
    type Err = Diagnostics;

    fn from_str(source: &str) -> Result<Self, Diagnostics> {
        parse(source)
    }
}

/// Reads a text that holds exactly one dwelling.
impl FromStr for Dwelling {
    type Err = Diagnostics;

    fn from_str(source: &str) -> Result<Self, Diagnostics> {
        match <[Self; 1]>::try_from(parse(source)?.dwellings) {
            Ok([only]) => Ok(only),
            Err(all) => {
                let message = format!("expected one dwelling, found {}", all.len());
                let finding = Diagnostic::error(syntax::codes::SYNTAX, message)
                    .at(all.get(1).and_then(Self::span));
                Err(finding.with_hint("read the text as a `Document`").into())
            }
        }
    }
}

/// Formatted PlaniSyn that reads back as an equal value.
impl fmt::Display for Dwelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&page::lay_out(&[write::dwelling(self)], "", &[]))
    }
}

/// Formatted PlaniSyn that reads back as an equal value.
impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut dwellings = self.dwellings.iter().enumerate();
        dwellings.try_for_each(|(at, each)| write!(f, "{}{each}", if at == 0 { "" } else { "\n" }))
    }
}
