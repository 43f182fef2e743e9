//! Text to tree, with recovery at block boundaries.

mod fault;
mod grammar;
mod recovery;

use self::grammar::Grammar;
use crate::token::skip_trivia;
use crate::{Diagnostic, Diagnostics, Document, Extension, Identifier, Limits};

/// What [`parse`] found: the blocks that are whole, and an error for each one that is not.
#[derive(Clone, Debug, Default)]
pub struct Parsed<'a> {
    document: Document<'a>,
    broken: Vec<Identifier<'a>>,
    errors: Vec<Diagnostic>,
}

impl<'a> Parsed<'a> {
    /// The blocks without errors.
    pub fn document(&self) -> &Document<'a> {
        &self.document
    }

    /// The ids of the blocks that were left out, as far as they could be read.
    pub fn broken(&self) -> &[Identifier<'a>] {
        &self.broken
    }

    /// Every syntax error, in source order.
    pub fn errors(&self) -> &[Diagnostic] {
        &self.errors
    }

    /// The document, if it is whole.
    ///
    /// # Errors
    /// Every syntax error.
    pub fn into_result(self) -> Result<Document<'a>, Diagnostics> {
        if self.errors.is_empty() { Ok(self.document) } else { Err(self.errors.into()) }
    }
}

/// Parses RecPol under the default [`Limits`].
pub fn parse(source: &str) -> Parsed<'_> {
    parse_with(source, &Limits::default())
}

/// Parses RecPol under the caller's limits.
pub fn parse_with<'a>(source: &'a str, limits: &Limits) -> Parsed<'a> {
    let mut parsed = Parsed::default();
    if let Err(too_long) = limits.check_text(source.len()) {
        parsed.errors.push(too_long);
        return parsed;
    }
    let grammar = Grammar::new(source, limits);
    let mut rest = skip_trivia(source);
    while !rest.is_empty() && parsed.errors.len() <= limits.findings {
        let after = match grammar.block(rest, 0) {
            Ok((after, block)) if !grammar.has_unknown_verbs() => {
                parsed.document.blocks.push(block);
                after
            }
            Ok((after, block)) => {
                parsed.errors.extend(grammar.take_unknown_verbs());
                parsed.broken.push(block.id);
                after
            }
            Err(_) => recover(&grammar, rest, &mut parsed),
        };
        rest = skip_trivia(after);
    }
    limits.cap_findings(&mut parsed.errors);
    parsed
}

/// Reports the broken block that `rest` starts with, and gives the text after it.
///
/// The block is read again on its own. One that is never closed swallows its neighbours, and the
/// error belongs where it should have ended, not wherever the parser gave up.
#[cold]
fn recover<'a>(grammar: &Grammar<'a>, rest: &'a str, parsed: &mut Parsed<'a>) -> &'a str {
    grammar.take_unknown_verbs();
    let end = recovery::block_end(grammar.source(), grammar.offset(rest));
    let (text, after) = rest.split_at(end - grammar.offset(rest));
    let outcome = grammar.block(text, 0);
    parsed.errors.extend(grammar.take_unknown_verbs());
    if let Err(nom::Err::Error(fault) | nom::Err::Failure(fault)) = outcome {
        parsed.errors.push(fault.diagnose(grammar));
    }
    let id = text.strip_prefix('<').and_then(|text| grammar.identifier(skip_trivia(text)).ok());
    parsed.broken.extend(id.map(|(_, id)| id));
    after
}

/// Parses a text that holds one extension predicate and nothing else.
pub(crate) fn lone_extension(text: &str) -> Result<Extension, Diagnostic> {
    match Grammar::new(text, &Limits::default()).extension(skip_trivia(text)) {
        Ok((rest, found)) if skip_trivia(rest).is_empty() => Ok(Extension { span: None, ..found }),
        _ => Err(Diagnostic::error(
            crate::codes::SYNTAX,
            format!("`{text}` is not one extension predicate, such as `[ Keyword 3 ]`"),
        )),
    }
}
