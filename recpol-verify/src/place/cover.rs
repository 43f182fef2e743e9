//! Meeting a Required latch: a chain of other edges that covers it from its low end to its high.

use recpol_world::{Body, Latch, Point, Segment};

use super::difference::{Bound, Offset, System, Variable};
use crate::contact;

/// A segment that moves with a variable.
#[derive(Clone, Copy, Debug)]
pub(super) struct Carried {
    pub(super) variable: Variable,
    pub(super) segment: Segment,
}

impl Carried {
    fn now(self, system: &System) -> Segment {
        self.segment.translated(system.position(self.variable))
    }
}

/// The edges of `body`, moved by `offset`, that could latch to `latch`, facing the way it does.
pub(super) fn partners(latch: &Latch, body: &Body, offset: Point) -> impl Iterator<Item = Segment> {
    let (probes, side) = (contact::edge_probes(latch), latch.segment().side());
    let suits = move |edge: &&recpol_world::Located<Latch>| {
        let mark = contact::edge_mark(edge);
        probes.iter().any(|probe| probe.channel == mark.channel && probe.lane == mark.lane)
    };
    let edges =
        body.edges().iter().filter(suits).map(move |edge| edge.segment().translated(offset));
    edges.map(move |edge| Segment::new(side, edge.line(), edge.low(), edge.high()))
}

pub(super) fn is_covered(latch: Carried, partners: &[Carried], system: &System) -> bool {
    let segment = latch.now(system);
    let met = partners.iter().filter_map(|partner| segment.shared_with(partner.now(system)));
    segment.outside(&Segment::merge(met)).is_empty()
}

/// Every way to add one link to the chain, those that finish it first. Each comes with the link if
/// the chain must go on from it. `last` is the link before, if there is one.
pub(super) fn links(
    latch: Carried,
    last: Option<Carried>,
    partners: &[Carried],
) -> Vec<(Vec<Bound>, Option<Carried>)> {
    let along = latch.segment.side().runs_along();
    let (from, reached) = match last {
        Some(link) => (link.variable, link.segment.high()),
        None => (latch.variable, latch.segment.low()),
    };
    let link = |partner: Carried, finishes: bool| {
        let (edge, to_latch) = (partner.segment, Offset(partner.variable, latch.variable));
        let to_reached = Offset(partner.variable, from);
        let (across, spare) =
            (latch.segment.line() - edge.line(), latch.segment.high() - edge.high());
        let bounds = vec![
            to_latch.at_least(along.other(), across),
            to_latch.below(along.other(), across + 1),
            to_reached.below(along, reached - edge.low() + 1),
            to_reached.at_least(along, reached - edge.high() + 1),
            if finishes { to_latch.at_least(along, spare) } else { to_latch.below(along, spare) },
        ];
        (bounds, (!finishes).then_some(partner))
    };
    [true, false]
        .into_iter()
        .flat_map(|end| partners.iter().map(move |&it| link(it, end)))
        .collect()
}
