//! Finds the stretch of a module's outline that an opening names, by its side or by its move.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::context::Context;
use super::edges::Edges;
use super::setting::Setting;
use crate::figure::{Course, Figure, Miss, Remainder, nearest_side, xy};
use crate::geometry::Edge;
use crate::model::{MoveNumber, side_letter};
use crate::syntax::{Diagnostic, Limits};
use crate::world::{Segment, codes::UNDEFINED_REFERENCE};
use crate::{Opening, PlacedModule, Plan, codes};

/// How many edges a hint describes.
const EDGES_SHOWN: usize = 3;

/// Where an opening is, in the world.
#[derive(Clone, Copy)]
pub(super) enum Berth {
    /// Exactly here.
    Square(Segment),
    /// Within rounding of here.
    Near(Edge),
}

/// The edges and moves of one module, in its own frame.
pub(super) struct Berths<'a> {
    index: usize,
    plan: &'a Plan,
    settings: &'a [Setting<'a>],
    intruders: &'a [usize],
    edges: Edges,
    /// The moves of the modules that have been asked about.
    courses: FxHashMap<usize, Course>,
}

impl<'a> Berths<'a> {
    pub(super) fn new(
        index: usize,
        plan: &'a Plan,
        settings: &'a [Setting<'a>],
        intruders: &'a [usize],
    ) -> Self {
        let own = &settings[index];
        let (whole, to_local) = (&own.body.outline, own.to_world.inverse());
        let edges = if plan.modules[index].uncut.is_none() {
            whole.square_edges()
        } else if to_local.is_square() {
            to_local.figure(&plan.modules[index].outline).square_edges()
        } else {
            // What turned with it is square in its frame, as the rounded outlines are not.
            let local =
                |other: &Setting| other.to_world.then(to_local).whole_figure(&other.body.outline);
            let cuts: Vec<_> = intruders.iter().map(|&other| local(&settings[other])).collect();
            let left = Remainder::new(whole, &Vec::from_iter(&cuts), plan.most_rectangles);
            left.as_ref().map_or(whole, Remainder::figure).square_edges()
        };
        let edges = Edges::new(edges, whole.bounds());
        Self { index, plan, settings, intruders, edges, courses: FxHashMap::default() }
    }

    fn module(&self) -> &'a PlacedModule {
        &self.plan.modules[self.index]
    }

    pub(super) fn find(
        &mut self,
        opening: &Opening,
        context: &Context,
    ) -> Result<Berth, Diagnostic> {
        let low = opening.offset * self.plan.cell;
        let span = low..low + opening.width.unwrap_or(1) * self.plan.cell;
        let berth = match &opening.along {
            Some(along) => self.on_move(opening, along, span, context.limits).map(Berth::Near),
            None => self.on_side(opening, span, context).map(|local| {
                let to_world = self.settings[self.index].to_world;
                if to_world.is_square() {
                    return Berth::Square(to_world.segment(local));
                }
                Berth::Near(to_world.edge(Edge::new(xy(local.start()), xy(local.end()))))
            }),
        };
        berth.map_err(|finding| finding.at(opening.span()).with_subject(self.module().name()))
    }

    fn on_side(
        &self,
        opening: &Opening,
        span: Range<i64>,
        context: &Context,
    ) -> Result<Segment, Diagnostic> {
        let nearest = match opening.inset {
            Some(inset) => self.edges.at_inset(opening.side, inset * self.plan.cell, span.clone()),
            None => self.edges.outermost(opening.side, span.clone()),
        };
        match nearest {
            Some(edge) if edge.low() <= span.start && span.end <= edge.high() => {
                Ok(Segment::new(opening.side, edge.line(), span.start, span.end))
            }
            // Finding where it would fit reads every edge.
            _ if context.can_suggest() => {
                let hint = self.places_that_fit(opening, span.end - span.start, context.limits);
                Err(self.off_edge(opening, nearest).with_hint(hint))
            }
            _ => Err(self.off_edge(opening, nearest)),
        }
    }

    fn on_move(
        &mut self,
        opening: &Opening,
        along: &MoveNumber,
        span: Range<i64>,
        limits: &Limits,
    ) -> Result<Edge, Diagnostic> {
        let (plan, module) = (self.plan, self.module().name());
        let owner = match &along.of {
            Some(name) => (self.intruders.iter().copied())
                .find(|&other| plan.modules[other].name() == name)
                .ok_or_else(|| not_accepted(module, name))?,
            None => self.index,
        };
        let setting = &self.settings[owner];
        let course = self.courses.entry(owner).or_insert_with(|| setting.course(plan.cell, limits));
        let step = usize::try_from(along.number.saturating_sub(1)).unwrap_or(usize::MAX);
        let jambs = course.jambs(step, span.start, span.end - span.start);
        let owner = plan.modules[owner].name();
        jambs.map(|jambs| setting.to_world.edge(jambs)).map_err(|miss| match miss {
            Miss::NoSuchMove { moves } => {
                let (noun, name) = (opening.kind.noun(), opening.name());
                let message = format!(
                    "{noun} `{name}` is on move {}, which `{owner}` does not have",
                    along.number
                );
                Diagnostic::error(codes::OPENING_OFF_EDGE, message)
                    .with_hint(format!("its moves count from 1 to {moves}, through its holes too"))
            }
            Miss::OffMove { length } => off_move(opening, along, owner, length as i64 / plan.cell),
        })
    }

    fn off_edge(&self, opening: &Opening, edge: Option<Segment>) -> Diagnostic {
        let (place, module, side) = (runs(opening), self.module().name(), opening.side);
        let message = match (edge, opening.inset) {
            (Some(edge), _) => {
                let [low, high] = [edge.low(), edge.high()].map(|at| at / self.plan.cell);
                format!("{place}, but that {side} edge of `{module}` runs from {low} to {high}")
            }
            (None, Some(inset)) => {
                format!("{place}, where `{module}` has no {side} edge at inset {inset}")
            }
            (None, None) => format!("{place}, where `{module}` has no {side} edge"),
        };
        Diagnostic::error(codes::OPENING_OFF_EDGE, message)
    }

    fn places_that_fit(&self, opening: &Opening, width: i64, limits: &Limits) -> String {
        let (letter, cell) = (side_letter(opening.side), self.plan.cell);
        let facing = self.edges.facing(opening.side);
        let describe = |&edge: &Segment| {
            let inset = self.edges.inset(edge) / cell;
            let inset = if inset > 0 { format!(" with `inset={inset}`") } else { String::new() };
            let [first, last] = [edge.low(), edge.high() - width].map(|at| at / cell);
            format!("from `@{letter}{first}` to `@{letter}{last}`{inset}")
        };
        let roomy = facing.iter().filter(|edge| edge.length() >= width);
        let places: Vec<_> = roomy.take(EDGES_SHOWN).map(describe).collect();
        match (&places[..], self.sloping_move(opening, limits)) {
            ([], Some(number)) => {
                format!("a sloping or curved wall is named by its move, as in `@{number}+400`")
            }
            ([], None) => {
                let longest = facing.iter().map(|edge| edge.length() / cell).max().unwrap_or(0);
                format!("the longest {} edge is {longest}; make it narrower", opening.side)
            }
            (_, Some(number)) => format!(
                "it fits {}; the wall that slopes or curves is `@{number}+400`",
                places.join(", or ")
            ),
            (_, None) => format!("it fits {}", places.join(", or ")),
        }
    }

    /// The number of the move with the longest edge that is not square, and faces much the way
    /// that `opening` does.
    fn sloping_move(&self, opening: &Opening, limits: &Limits) -> Option<usize> {
        let setting = &self.settings[self.index];
        let outline = Some(&setting.body.outline).filter(|it| it.is_skew()).map(Figure::region)?;
        let sloping = outline.edges().filter(|it| it.from.x != it.to.x && it.from.y != it.to.y);
        let facing = sloping.filter(|edge| nearest_side(edge.direction().right()) == opening.side);
        let longest = facing.max_by(|a, b| a.length().total_cmp(&b.length()))?;
        Some(setting.course(self.plan.cell, limits).seat(longest, 1)?.step + 1)
    }
}

fn runs(opening: &Opening) -> String {
    let (start, end) = (opening.offset, opening.offset + opening.width.unwrap_or(1));
    format!("{} `{}` runs from {start} to {end}", opening.kind.noun(), opening.name())
}

fn off_move(opening: &Opening, along: &MoveNumber, owner: &str, length: i64) -> Diagnostic {
    let message =
        format!("{}, but move {} of `{owner}` is {length} long", runs(opening), along.number);
    let hint = match length - opening.width.unwrap_or(1) {
        ..0 => "make it narrower, or put it on another move".to_owned(),
        last => format!("it fits from `@{along}+0` to `@{along}+{last}`"),
    };
    Diagnostic::error(codes::OPENING_OFF_EDGE, message).with_hint(hint)
}

fn not_accepted(module: &str, other: &str) -> Diagnostic {
    Diagnostic::error(UNDEFINED_REFERENCE, format!("`{module}` accepts no module called `{other}`"))
        .with_hint("an opening is on a move of its own module, or of one that entangles it")
}
