//! Puts each declared opening on an edge of its module.

use std::ops::Range;

use smallvec::smallvec;

use super::edges::Edges;
use super::placement::Placement;
use super::scope::Scope;
use super::{Context, overlap, validate, wall};
use crate::syntax::Diagnostic;
use crate::text::side_letter;
use crate::world::Segment;
use crate::{Face, Module, Opening, PlacedModule, PlacedOpening, Plan, WidthBasis, codes};

/// How many edges a hint describes.
const EDGES_SHOWN: usize = 3;

/// The openings of one module, each with one face. A broken one is `None`.
pub(super) struct Openings<'a> {
    pub(super) scope: Scope<'a>,
    pub(super) placed: Vec<Option<PlacedOpening>>,
    pub(super) to_world: Placement,
}

/// The openings of each module of the plan, given its declaration and its placement.
pub(super) fn place_all<'a>(
    frames: &[(&'a Module, Placement)],
    plan: &Plan,
    context: &mut Context,
) -> Vec<Openings<'a>> {
    let place_in = |(index, &(declared, to_world)): (usize, &(&'a Module, Placement))| {
        let mut scope = Scope::new("opening of this module", declared.openings.len());
        if declared.openings.is_empty() {
            return Openings { scope, placed: Vec::new(), to_world };
        }
        let host = Host::new(index, &plan.modules[index], to_world);
        let place = |opening: &'a Opening| {
            let unique = scope.declare(opening.kind.word(), &opening.identity);
            context.keep(validate::opening(opening, plan.cell, context).and(unique))?;
            let segment = context.keep(host.find_edge(opening, context))?;
            Some(host.place(opening, segment, context))
        };
        let placed: Vec<_> = declared.openings.iter().map(place).collect();
        overlap::check(&placed, host.module, context);
        Openings { scope, placed, to_world }
    };
    frames.iter().enumerate().map(place_in).collect()
}

/// A module, with its edges in its own frame.
struct Host<'a> {
    index: usize,
    module: &'a PlacedModule,
    to_world: Placement,
    edges: Edges,
}

impl<'a> Host<'a> {
    fn new(index: usize, module: &'a PlacedModule, to_world: Placement) -> Self {
        let to_local = to_world.inverse();
        let bounds = to_local.rect(module.declared_outline().cells().bounds());
        Self {
            index,
            module,
            to_world,
            edges: Edges::new(&to_local.cells(module.outline()), bounds),
        }
    }

    fn find_edge(&self, opening: &Opening, context: &Context) -> Result<Segment, Diagnostic> {
        let (low, high) = (opening.offset, opening.offset + opening.width.unwrap_or(1));
        let nearest = match opening.inset {
            Some(inset) => self.edges.at_inset(opening.side, inset, low..high),
            None => self.edges.outermost(opening.side, low..high),
        };
        match nearest {
            Some(edge) if edge.low() <= low && high <= edge.high() => {
                Ok(Segment::new(opening.side, edge.line(), low, high))
            }
            // Finding where it would fit reads every edge.
            _ if context.can_suggest() => {
                let hint = self.places_that_fit(opening, high - low);
                Err(self.off_edge(opening, low..high, nearest).with_hint(hint))
            }
            _ => Err(self.off_edge(opening, low..high, nearest)),
        }
    }

    fn off_edge(&self, opening: &Opening, span: Range<i64>, edge: Option<Segment>) -> Diagnostic {
        let (name, module, side) = (opening.name(), self.module.name(), opening.side);
        let place =
            format!("{} `{name}` runs from {} to {}", opening.kind.noun(), span.start, span.end);
        let message = match (edge, opening.inset) {
            (Some(edge), _) => {
                let (low, high) = (edge.low(), edge.high());
                format!("{place}, but that {side} edge of `{module}` runs from {low} to {high}")
            }
            (None, Some(inset)) => {
                format!("{place}, where `{module}` has no {side} edge at inset {inset}")
            }
            (None, None) => format!("{place}, where `{module}` has no {side} edge"),
        };
        Diagnostic::error(codes::OPENING_OFF_EDGE, message).at(opening.span()).with_subject(module)
    }

    fn places_that_fit(&self, opening: &Opening, width: i64) -> String {
        let letter = side_letter(opening.side);
        let facing = self.edges.facing(opening.side);
        let describe = |&edge: &Segment| {
            let inset = self.edges.inset(edge);
            let inset = if inset > 0 { format!(" with `inset={inset}`") } else { String::new() };
            format!("from `@{letter}{}` to `@{letter}{}`{inset}", edge.low(), edge.high() - width)
        };
        let roomy = facing.iter().filter(|edge| edge.length() >= width);
        let places: Vec<_> = roomy.take(EDGES_SHOWN).map(describe).collect();
        if places.is_empty() {
            let longest = facing.iter().map(|edge| edge.length()).max().unwrap_or(0);
            return format!("the longest {} edge is {longest}; make it narrower", opening.side);
        }
        format!("it fits {}", places.join(", or "))
    }

    fn place(&self, opening: &Opening, local: Segment, context: &mut Context) -> PlacedOpening {
        let segment = self.to_world.segment(local);
        let depth = wall::depth(self.module, segment).unwrap_or(0);
        let blocked =
            wall::blocked_length(self.module.interior(), segment, depth + segment.length());
        if blocked > 0 {
            context.report(self.in_corner(opening, blocked));
        }
        let is_reversed = self.to_world.reverses(local);
        let (name, origin) = (opening.identity.name.clone(), opening.identity.origin);
        let face = Face { module: self.index, name, origin, segment, depth, swing: opening.swing };
        PlacedOpening {
            identity: opening.identity.clone(),
            written_name: opening.written_name.clone(),
            kind: opening.kind,
            faces: smallvec![face],
            basis: match opening.width {
                None => WidthBasis::Unstated,
                Some(_) if opening.estimated => WidthBasis::Estimated,
                Some(_) => WidthBasis::Stated,
            },
            leaf: opening.leaf,
            hinge: opening.hinge.map(|hinge| if is_reversed { hinge.opposite() } else { hinge }),
            threshold: opening.threshold,
            sill: opening.sill,
            height: opening.height,
            external: false,
        }
    }

    fn in_corner(&self, opening: &Opening, blocked: i64) -> Diagnostic {
        let (noun, name, module) =
            (opening.kind.noun(), opening.written_name(), self.module.name());
        let message =
            format!("{noun} `{name}` of `{module}` runs {blocked} into the wall beside it");
        Diagnostic::warning(codes::OPENING_IN_CORNER, message)
            .at(opening.span())
            .with_subject(module)
            .with_hint(
                "offsets count from the centre line of that wall; move the opening clear of it",
            )
    }
}
