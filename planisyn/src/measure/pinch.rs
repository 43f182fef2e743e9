//! Where the widest route to a goal is narrowest.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::network::{Dock, Network, Portal};
use super::reading::Cause;
use super::shape::clearance::clear_space;
use super::travel::{Arrival, Move, Step, Travel};
use crate::segment::{midpoint, stretch};
use crate::world::{Axis, CellSet, Point, Rect, Segment, Side};

/// A way of more steps than this shares the pinch of one that it branches from.
const LONG_WAY: usize = 100;

/// The gap that a route has to pass.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pinch {
    pub(super) floor: usize,
    pub(super) ends: [Point; 2],
}

/// The gap on a square's `way` that stops the `wider` square, which is one cell larger.
pub(super) fn find(
    network: &Network,
    way: &[Step],
    arrival: Arrival,
    wider: &Travel,
) -> Option<Pinch> {
    let side = wider.side - 1;
    // Gaps that the larger square can get round do not matter, so start where it is left behind.
    let rest = &way[way.iter().rposition(|step| is_roomy(step, wider)).unwrap_or(0)..];

    let on_floor = legs(rest, side).into_iter().find_map(|(floor, swept)| {
        Some(Pinch { floor, ends: gap_beside(&network.floors[floor], swept, side)? })
    });
    let at_doorway = || {
        let crossed = rest.iter().filter_map(|step| match step.arrived_by {
            Move::Cross(portal) => Some(portal),
            Move::Slide(_) => None,
        });
        let sides =
            crossed.chain([arrival.portal]).flat_map(|at| [Some(at), network.portals[at].across]);
        sides.flatten().find_map(|at| gap_at(network, at, side))
    };
    // A square that only just turns between two corners touches them at its own corners.
    let at_turn = || {
        let step = rest.get(1).or(rest.first())?;
        Some(Pinch {
            floor: step.floor,
            ends: [step.position, step.position + Point::new(side, side)],
        })
    };
    on_floor.or_else(at_doorway).or_else(at_turn)
}

fn is_roomy(step: &Step, wider: &Travel) -> bool {
    let one = Point::new(1, 1);
    wider.reaches(step.floor, Rect::between(step.position - one, step.position + one))
}

/// The pinch that each step of a long way lies beyond, so that the rooms down a long hall do not
/// each retrace it.
#[derive(Default)]
pub(super) struct KnownPinches(RefCell<FxHashMap<usize, (Pinch, Cause)>>);

impl Travel {
    /// The pinch already found on a way that the way to `arrival` branches from.
    pub(super) fn recall_pinch(&self, arrival: Arrival, wider: &Travel) -> Option<(Pinch, Cause)> {
        let found = (self.beyond_pinch(arrival, wider).take(LONG_WAY))
            .find_map(|step| self.pinches.0.borrow().get(&step).copied())?;
        self.remember_pinch(arrival, wider, found);
        Some(found)
    }

    pub(super) fn remember_pinch(&self, arrival: Arrival, wider: &Travel, found: (Pinch, Cause)) {
        let mut known = self.pinches.0.borrow_mut();
        for step in self.beyond_pinch(arrival, wider) {
            if known.insert(step, found).is_some() {
                break;
            }
        }
    }

    /// The last steps of a long way, as far back as the `wider` square cannot follow.
    fn beyond_pinch(&self, arrival: Arrival, wider: &Travel) -> impl Iterator<Item = usize> {
        let is_long = self.steps_to(arrival) > LONG_WAY;
        let back = self.way_back(arrival);
        back.take_while(move |(_, step)| is_long && !is_roomy(step, wider)).map(|(at, _)| at)
    }
}

/// What is left of a doorway, or of the floor before it, where something stands in its way.
fn gap_at(network: &Network, portal: usize, side: i64) -> Option<Pinch> {
    let Portal { floor, dock: Dock::Against(face), admits, .. } = network.portals[portal] else {
        return None;
    };
    let space = |width| clear_space(&network.floors[floor], face, width);
    let too_wide = space(side + 1);
    if too_wide.depth() > side && admits != side {
        return None;
    }
    let stop = CellSet::from(too_wide.beyond()).difference(&network.floors[floor]).rects().next();
    let ends = match stop.filter(|_| too_wide.depth() == side) {
        Some(stop) => {
            let near = stop.side(face.side().opposite());
            [midpoint(stretch(face, near.low(), near.high())), midpoint(near)]
        }
        None => [space(side).base().start(), space(side).base().end()],
    };
    Some(Pinch { floor, ends })
}

/// The corner that a slide turns at.
pub(super) fn bend(from: Point, to: Point, first: Axis) -> Point {
    from.with(first, to.along(first))
}

/// The floor swept by each straight run of a way.
fn legs(way: &[Step], side: i64) -> Vec<(usize, Rect)> {
    let square = |position: Point| Rect::sized(side, side).translated(position);
    let mut legs: Vec<(usize, Rect)> = Vec::new();
    let mut at = Point::ORIGIN;
    for step in way {
        match (step.arrived_by, legs.is_empty()) {
            (Move::Slide(first), false) => {
                for next in [bend(at, step.position, first), step.position] {
                    let run = square(at).hull(square(next));
                    let longer = legs.last_mut().map(|(_, last)| (last.hull(run), last));
                    match longer {
                        Some((both, last)) if both.width().min(both.height()) == side => {
                            *last = both
                        }
                        _ => legs.push((step.floor, run)),
                    }
                    at = next;
                }
            }
            _ => legs.push((step.floor, square(step.position))),
        }
        at = step.position;
    }
    legs
}

/// Two obstacles that a square touches on opposite sides as it sweeps a run.
fn gap_beside(floor: &CellSet, swept: Rect, side: i64) -> Option<[Point; 2]> {
    let touched = |flank: Segment| -> Vec<Segment> {
        let blocked = CellSet::from(flank.strip(1)).difference(floor);
        Segment::merge(blocked.rects().map(|rect| rect.side(flank.side().opposite())))
    };
    let flanks = [(Side::West, swept.width()), (Side::South, swept.height())];
    flanks.into_iter().filter(|&(_, across)| across == side).find_map(|(flank, _)| {
        let (these, those) = (touched(swept.side(flank)), touched(swept.side(flank.opposite())));
        let pairs = these.iter().flat_map(|&this| {
            let next = those.partition_point(|that| that.high() <= this.low());
            those[next.saturating_sub(1)..].iter().take(2).map(move |&that| (this, that))
        });
        let apart = |(a, b): &(Segment, Segment)| a.low().max(b.low()) - a.high().min(b.high());
        let (this, that) = pairs.min_by_key(apart).filter(|pair| apart(pair) <= side)?;
        let middle = this.low().max(that.low()).midpoint(this.high().min(that.high()));
        Some([this, that].map(|obstacle| {
            let along = middle.clamp(obstacle.low(), obstacle.high());
            stretch(obstacle, along, along).start()
        }))
    })
}
