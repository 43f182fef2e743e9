//! A floor to measure on, and the clear space before a face of it.
//!
//! Where everything is square, a millimetre in the way is in the way. Where anything slopes, corners
//! have been rounded to whole millimetres and walls lean, so a space is given a little leeway at its
//! base and at any end that no figure fixes. Its depth and a stated width never are.

use std::ops::Deref;

use super::whole::is_square;
use crate::geometry::{Edge, Floor, Frame, Region, Xy};

/// What rounding may have moved an edge by.
pub(super) const ROUNDING: f64 = 2.0;
/// An edge that is this close to parallel, as the sine of the angle, only leans.
const LEAN: f64 = 0.174;
/// A side wall may lean into a space by this share of its face, and by this much at most.
const LEANING_SIDE: (f64, f64) = (0.1, 100.0);
/// A space may stand this far off its face, where the wall beside that leans forward.
const STAND_OFF: f64 = 50.0;
/// A space gives way to no more edges than this.
const MOST_LEANS: usize = 8;

pub(super) struct Surface {
    floor: Floor,
    pub(super) is_square: bool,
    /// The walls in it that have no thickness.
    pub(super) partitions: Vec<Edge>,
}

/// A rectangle of free floor that lies to the left of its base.
#[derive(Clone, Copy, Debug)]
pub(super) struct Space {
    pub(super) base: Edge,
    pub(super) depth: f64,
    /// A point of whatever ends it.
    pub(super) stop: Xy,
}

/// How wide a space is.
#[derive(Clone, Copy)]
pub(super) enum Breadth {
    /// As its face, and this much past the start and the end of it.
    Face([f64; 2]),
    /// This much, anywhere that spans its face or lies within it.
    Given(f64),
}

impl Breadth {
    pub(super) const FACE: Self = Self::Face([0.0; 2]);

    pub(super) fn of(width: Option<i64>) -> Self {
        width.map_or(Self::FACE, |width| Self::Given(width.max(1) as f64))
    }
}

impl Deref for Surface {
    type Target = Floor;

    fn deref(&self) -> &Floor {
        &self.floor
    }
}

/// `face` with each end drawn in.
pub(super) fn trimmed(face: Edge, [start, end]: [f64; 2]) -> Edge {
    let direction = face.direction();
    Edge::new(face.from + direction * start, face.to - direction * end)
}

/// `face` moved towards the floor that it looks onto.
pub(super) fn advanced(face: Edge, by: f64) -> Edge {
    face.moved(face.direction().left() * by)
}

impl Surface {
    pub(super) fn new(region: Region, partitions: Vec<Edge>) -> Self {
        Self { is_square: region.is_square(), floor: Floor::new(region), partitions }
    }

    /// The same floor with other things on it.
    pub(super) fn with_region(&self, region: Region) -> Self {
        Self::new(region, self.partitions.clone())
    }

    pub(super) fn size(&self) -> usize {
        self.region().corners().len()
    }

    /// The clear space to the left of `face`, looking no further than `limit`.
    pub(super) fn space(&self, face: Edge, breadth: Breadth, limit: f64) -> Space {
        if self.is_square && is_square(face) {
            return self.space_with(face, breadth, [0.0; 2], 0.0, limit).0;
        }
        let frame = Frame::along(face);
        let stem =
            Edge::new(Xy::Y * -ROUNDING, Xy::Y * ROUNDING).moved(Xy::X * (face.length() / 2.0));
        if self.partitions.iter().any(|wall| wall.crossing(frame.edge_to_world(stem)).is_some()) {
            return Space { base: face, depth: 0.0, stop: face.middle() };
        }
        let leaning = (face.length() * LEANING_SIDE.0).min(LEANING_SIDE.1);
        let (mut give, mut lift) = ([ROUNDING.min(leaning); 2], ROUNDING);
        let mut last = self.space_with(face, breadth, give, lift, limit);
        let mut best = last.0;
        for _ in 0..MOST_LEANS {
            let Some(stop) = last.1.map(|stop| frame.edge_to_local(stop)) else { break };
            let base = frame.edge_to_local(last.0.base);
            let end = usize::from(stop.from.x > base.middle().x);
            let is_at_side = (stop.from.x - [base.from.x, base.to.x][end]).abs() < ROUNDING / 4.0;
            let is_at_base = stop.from.y < 2.0 * ROUNDING && stop.direction().y.abs() < LEAN;
            if is_at_side && stop.direction().x.abs() < LEAN && give[end] < leaning {
                give[end] = leaning.min(give[end] + (stop.to.x - stop.from.x).abs() + ROUNDING);
            } else if is_at_base && lift < STAND_OFF && self.is_open_ahead(face) {
                lift = STAND_OFF;
            } else {
                break;
            }
            last = self.space_with(face, breadth, give, lift, limit);
            best = if last.0.depth > best.depth { last.0 } else { best };
        }
        best
    }

    fn is_open_ahead(&self, face: Edge) -> bool {
        let middle = trimmed(face, [face.length() / 2.0 - 0.5; 2]);
        self.clear_space(advanced(middle, ROUNDING), 1.0, STAND_OFF).depth() >= STAND_OFF
    }

    fn space_with(
        &self,
        face: Edge,
        breadth: Breadth,
        give: [f64; 2],
        lift: f64,
        limit: f64,
    ) -> (Space, Option<Edge>) {
        let (spanned, width) = match breadth {
            Breadth::Face(past) => {
                let ends = [0, 1].map(|end| if past[end] > 0.0 { -past[end] } else { give[end] });
                (trimmed(face, ends), face.length() - ends[0] - ends[1])
            }
            Breadth::Given(width) if width < face.length() - give[0] - give[1] => {
                (trimmed(face, give.map(|give| -give.min(ROUNDING))), width)
            }
            Breadth::Given(width) => (trimmed(face, give), width),
        };
        let found = self.clear_space(advanced(spanned, lift), width, limit);
        // What is passed over for rounding's sake is floor. What it stands off by may not be.
        let regained = if found.depth() > 0.0 && lift <= ROUNDING { lift } else { 0.0 };
        let stop = found.stop().map_or(found.base().middle(), Edge::middle);
        let base = advanced(found.base(), -regained);
        (Space { base, depth: found.depth() + regained, stop }, found.stop())
    }

    /// How far the line of `face` runs clear past its start, or else its end.
    pub(super) fn run_past(&self, face: Edge, is_past_start: bool, limit: f64) -> Space {
        let is_exact = self.is_square && is_square(face);
        let line = advanced(face, if is_exact { 0.0 } else { 5.0 * ROUNDING });
        let ahead = face.direction().left();
        let end = match is_past_start {
            true => Edge::new(line.from, line.from + ahead),
            false => Edge::new(line.to + ahead, line.to),
        };
        self.space_with(end, Breadth::FACE, [0.0; 2], 0.0, limit).0
    }
}
