//! Where each part of a text is written, for tools that change one and leave the rest alone.

use super::parser;
use super::tree::{Attribute, Declaration, Part};
use crate::syntax::{Diagnostics, Limits, Span};

/// What a [`Piece`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PieceKind {
    /// A dwelling, a module or a fixture, with its brackets.
    Declaration,
    /// The `TYPE.name` of a declaration.
    Head,
    /// `D:` or `P:`.
    Outline,
    /// `B:`.
    Border,
    /// `An:`.
    Anchor,
    /// One `( )`.
    Transform,
    /// `A:`.
    Attributes,
    /// One `key=value`.
    Attribute,
    /// One item of `O:`.
    Opening,
    /// A `DOOR` or a `PASSAGE`.
    Joint,
}

/// A stretch of a text, and those within it.
#[derive(Clone, Debug)]
pub struct Piece {
    kind: PieceKind,
    name: String,
    span: Span,
    pieces: Vec<Piece>,
}

impl Piece {
    fn new(kind: PieceKind, name: &str, span: Span, pieces: Vec<Self>) -> Self {
        Self { kind, name: name.to_owned(), span, pieces }
    }

    /// What it is.
    pub fn kind(&self) -> PieceKind {
        self.kind
    }

    /// The name of a declaration or an opening, or the key of an attribute. Otherwise it is empty.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Where it is written.
    pub fn span(&self) -> Span {
        self.span
    }

    /// The pieces within it, in order.
    pub fn pieces(&self) -> &[Self] {
        &self.pieces
    }
}

/// The dwellings of a text, each with the pieces that say what shape it has and where things go.
///
/// # Errors
/// Every syntax error in the text.
///
/// ```
/// let text = "< DWL.flat | { < LIV.den | D: 3m,4m > } >";
/// let dwellings = planisyn::pieces(text)?;
/// let den = &dwellings[0].pieces()[1];
/// assert_eq!((den.name(), &text[den.pieces()[1].span().range()]), ("den", "D: 3m,4m"));
/// # Ok::<(), planisyn::syntax::Diagnostics>(())
/// ```
pub fn pieces(source: &str) -> Result<Vec<Piece>, Diagnostics> {
    let (limits, mut declarations) = (Limits::default(), Vec::new());
    let errors = parser::parse(source, &limits, &[], &mut declarations).errors;
    if errors.is_empty() {
        Ok(declarations.iter().map(declaration).collect())
    } else {
        Err(errors.into())
    }
}

fn declaration(own: &Declaration) -> Piece {
    let mut pieces = vec![Piece::new(PieceKind::Head, own.name, own.head, Vec::new())];
    for (part, span) in &own.parts {
        let piece = |kind, given| Piece::new(kind, "", *span, attributes(given));
        match part {
            Part::Outline(_) => pieces.push(piece(PieceKind::Outline, &[])),
            Part::Border(_) => pieces.push(piece(PieceKind::Border, &[])),
            Part::Anchor(_) => pieces.push(piece(PieceKind::Anchor, &[])),
            Part::Rotate(_) | Part::Turn(_) | Part::Mirror(_) => {
                pieces.push(piece(PieceKind::Transform, &[]));
            }
            Part::Attributes(given) => pieces.push(piece(PieceKind::Attributes, given)),
            Part::Joint(_, given) => pieces.push(piece(PieceKind::Joint, given)),
            Part::Openings(items) => pieces.extend(items.iter().map(|item| {
                Piece::new(PieceKind::Opening, item.name, item.span, attributes(&item.attributes))
            })),
            Part::Nested(nested) => pieces.push(declaration(nested)),
            Part::Interaction(_) | Part::Level(..) | Part::Binding(..) | Part::Prerequisite(..) => {
            }
        }
    }
    Piece::new(PieceKind::Declaration, own.name, own.extent, pieces)
}

fn attributes(given: &[Attribute]) -> Vec<Piece> {
    given.iter().map(|it| Piece::new(PieceKind::Attribute, it.key, it.span, Vec::new())).collect()
}
