//! The syntax tree to definitions: each verb's signature and plane.

mod arguments;
mod brackets;
mod edges;
mod form;
mod instance;
mod shape;

use std::sync::Arc;

use recpol_syntax::{Block, Clause, Diagnostic, Extension, Limits, Plane, Predicate, Span, Verb};

use self::arguments::Arguments;
pub(crate) use self::brackets::in_braces;
use crate::define::Header;
use crate::limit::too_many_rects;
use crate::{CellSet, Definition, Id, InstanceDef, Rect, codes};

type Read<T> = Result<T, Diagnostic>;

/// Reads the blocks of one text.
pub(crate) struct Reader {
    most_rects: usize,
    /// How many more the text's lists of cells may make. `None` once they have made too many.
    rects_left: Option<usize>,
    /// Those of inline references too: they belong to the entity being defined.
    extensions: Vec<Extension>,
    errors: Vec<Diagnostic>,
}

impl Reader {
    pub(crate) fn new(limits: &Limits) -> Self {
        let most_rects = limits.rectangles;
        Self {
            most_rects,
            rects_left: Some(most_rects),
            extensions: Vec::new(),
            errors: Vec::new(),
        }
    }

    /// Reads one top-level block, or gives the error in each of its predicates.
    pub(crate) fn definition(
        &mut self,
        block: &Block<'_>,
    ) -> Result<Arc<Definition>, Vec<Diagnostic>> {
        match block.id().plane() {
            Plane::Shape => {
                let Some(mut shape) = self.shape(block) else { return Err(self.failure(block)) };
                self.close(&mut shape.header)?;
                Ok(Definition::Shape(shape).shared())
            }
            Plane::Form => {
                let mut form = self.form(block);
                if form.members.is_empty() && bracketed(block, &self.extensions).is_some() {
                    return Err(self.failure(block));
                }
                self.close(&mut form.header)?;
                Ok(Definition::Form(form).shared())
            }
            Plane::Instance => {
                // Other predicates may come before the call, so the source is set when it is met.
                let mut instance = InstanceDef::with_id(block.id().into(), Id::form(""));
                if !self.instance(block, &mut instance) {
                    return Err(self.failure(block));
                }
                self.close(&mut instance.header)?;
                Ok(Definition::Instance(instance).shared())
            }
        }
    }

    /// Ends a block: hands over its extensions, and gives its errors if it has any.
    fn close(&mut self, header: &mut Header) -> Result<(), Vec<Diagnostic>> {
        self.extensions.drain(..).for_each(|extension| header.extensions.push(extension));
        if self.errors.is_empty() { Ok(()) } else { Err(std::mem::take(&mut self.errors)) }
    }

    /// Ends a block that gave its entity no cells, with the reasons.
    fn failure(&mut self, block: &Block<'_>) -> Vec<Diagnostic> {
        let extensions = std::mem::take(&mut self.extensions);
        if self.errors.is_empty() {
            return vec![bracketed(block, &extensions).unwrap_or_else(|| empty(block))];
        }
        std::mem::take(&mut self.errors)
    }

    /// Whether reading must stop at the limit on rectangles. The error has been given.
    pub(crate) fn is_past_limit(&self) -> bool {
        self.rects_left.is_none()
    }

    /// The cells of a list of ranges. Ranges that cross make far more rectangles than were
    /// written, so the whole text shares one allowance.
    fn union(&mut self, rects: Vec<Rect>, span: Span) -> Read<CellSet> {
        let left = self.rects_left.unwrap_or_default();
        let cells = CellSet::union_of(rects.into_iter().map(CellSet::from), left);
        self.rects_left = cells.as_ref().map(|cells| left - cells.rect_count());
        cells.ok_or_else(|| too_many_rects(self.most_rects).at(span))
    }

    fn cells(&mut self, arguments: &mut Arguments<'_, '_>) -> Read<CellSet> {
        self.union(arguments.all(Arguments::rect)?, arguments.span())
    }

    /// Gives each core predicate of `block` to `read`, if its verb is one of `plane`'s.
    fn clauses<'t, 'a>(
        &mut self,
        block: &'t Block<'a>,
        plane: Plane,
        mut read: impl FnMut(&mut Self, &mut Arguments<'t, 'a>) -> Read<()>,
    ) {
        for predicate in block.predicates() {
            match predicate {
                _ if self.is_past_limit() => return,
                Predicate::Extension(extension) => self.extensions.push((**extension).clone()),
                Predicate::Core(clause) if !clause.verb().planes().contains(&plane) => {
                    self.errors.push(verb_off_its_plane(clause, plane));
                }
                Predicate::Core(clause) => {
                    let mut arguments = Arguments::new(clause);
                    let outcome = read(self, &mut arguments).and_then(|()| arguments.finish());
                    self.errors.extend(outcome.err());
                }
            }
        }
    }
}

fn empty(block: &Block<'_>) -> Diagnostic {
    let first = if block.id().plane() == Plane::Shape { Verb::MakeShape } else { Verb::CallForm };
    Diagnostic::error(codes::EMPTY_ENTITY, format!("`{}` has no cells", block.id()))
        .at(block.span())
        .with_hint(format!("start it with a predicate such as `{}`", first.example()))
}

/// The error for a block that is empty because its verbs are in square brackets.
fn bracketed(block: &Block<'_>, extensions: &[Extension]) -> Option<Diagnostic> {
    let id = block.id();
    let (written, meant) =
        extensions.iter().find_map(|it| Some((it, in_braces(it, id.plane())?)))?;
    let verb = written.keyword();
    let message = format!("`{id}` has no cells: in square brackets, `{verb}` does nothing");
    Some(
        Diagnostic::error(codes::EMPTY_ENTITY, message)
            .at(written.span())
            .with_hint(format!("RecPol's own verbs go in braces: write `{meant}`")),
    )
}

fn verb_off_its_plane(clause: &Clause<'_>, plane: Plane) -> Diagnostic {
    use Verb::{CallShape, Mirror, Place, Rotate, Stretch};
    use Verb::{TransPivot, TransPosition, TransReflect, TransScale};
    const COUNTERPARTS: [[Verb; 2]; 5] = [
        [TransPosition, Place],
        [TransPivot, Rotate],
        [TransReflect, Mirror],
        [TransScale, Stretch],
        [CallShape, Verb::CallForm],
    ];
    let (verb, home) = (clause.verb(), clause.verb().planes()[0]);
    let pair = COUNTERPARTS.into_iter().filter(|pair| pair.contains(&verb)).flatten();
    let hint = match pair.into_iter().find(|other| other.planes().contains(&plane)) {
        Some(other) => format!("here, write `{}`", other.example()),
        None => format!("move it to the `{}^` block", home.prefix()),
    };
    Diagnostic::error(codes::PLANE_MISMATCH, format!("`{verb}` is for {home}s, not {plane}s"))
        .at(clause.span())
        .with_hint(hint)
}

pub(crate) fn wrong_plane(id: &Id, wanted: &[Plane]) -> Diagnostic {
    let wanted: Vec<String> = wanted.iter().map(|plane| format!("{plane}s")).collect();
    let message = format!("`{id}` is on the wrong plane: only {} go here", wanted.join(" and "));
    Diagnostic::error(codes::PLANE_MISMATCH, message).with_hint(
        "Forms are made of Shapes and Forms, and an Instance calls a Form or an Instance",
    )
}
