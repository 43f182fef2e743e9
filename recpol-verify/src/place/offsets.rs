//! Where one body may not, or must, stand relative to another.
//!
//! An offset is the first body's origin less the second's, and sets of offsets are rectangles.

use recpol_world::{Body, CellSet, Latchment, Point, Rect};

use crate::contact::{self, Trace};

/// The offsets at which `ours` shares a cell with `theirs`.
fn meeting(ours: Rect, theirs: Rect) -> Rect {
    Rect::between(theirs.min() - ours.max() + Point::new(1, 1), theirs.max() - ours.min())
}

fn hits(probe: Trace<'_>, mark: Trace<'_>) -> bool {
    probe.channel == mark.channel && probe.lane == mark.lane
}

/// Visits the offsets at which the bodies overlap against their policies, or latch where that is
/// forbidden.
pub(super) fn hazards(ours: &Body, theirs: &Body, mut visit: impl FnMut(Rect)) {
    for probe in contact::cell_probes(ours) {
        let marks = contact::cell_marks(theirs).filter(|&mark| hits(probe, mark));
        marks.for_each(|mark| visit(meeting(probe.rect, mark.rect)));
    }
    forbidden_contacts(ours, theirs, |probe, mark| visit(meeting(probe, mark)));
    forbidden_contacts(theirs, ours, |probe, mark| visit(meeting(mark, probe)));
}

fn forbidden_contacts(owner: &Body, other: &Body, mut visit: impl FnMut(Rect, Rect)) {
    let latches = contact::latches(owner, Latchment::Forbidden);
    for probe in latches.flat_map(|latch| contact::edge_probes(latch)) {
        let marks = other.edges().iter().map(|edge| contact::edge_mark(edge));
        marks.filter(|&mark| hits(probe, mark)).for_each(|mark| visit(probe.rect, mark.rect));
    }
}

/// The offsets at which the two abut along one straight run at least `least` long.
pub(super) fn abutting(ours: &CellSet, theirs: &CellSet, least: i64) -> CellSet {
    let long_edges = |cells: &CellSet| cells.edges().into_iter().filter(|it| it.length() >= least);
    let theirs: Vec<_> = long_edges(theirs).collect();
    let mut offsets = Vec::new();
    for edge in long_edges(ours) {
        for other in theirs.iter().filter(|other| other.side() == edge.side().opposite()) {
            let touching = meeting(edge.strip(1), other.strip(-1));
            let spare = Point::ORIGIN.with(edge.side().runs_along(), least - 1);
            offsets.push(Rect::between(touching.min() + spare, touching.max() - spare));
        }
    }
    offsets.into_iter().collect()
}

/// `offsets` less those at which `body` would clash with one of the `others` where it stands.
pub(super) fn avoiding<'a>(
    offsets: &CellSet,
    body: &Body,
    others: impl Iterator<Item = (&'a Body, Point)>,
) -> CellSet {
    let mut blocked = Vec::new();
    for (other, origin) in others {
        hazards(body, other, |it| {
            blocked.extend(it.translated(origin).intersection(offsets.bounds()))
        });
    }
    offsets.difference(&blocked.into_iter().collect())
}
