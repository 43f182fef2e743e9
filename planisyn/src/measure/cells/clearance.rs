//! The clear space in front of a straight face.

use smallvec::SmallVec;

use crate::segment::{distance, stretch};
use crate::world::{CellSet, GRID_END, Rect, Segment};

/// A clear space is first sought this far ahead, so that a long hall is not read to its end.
const FIRST_REACH: i64 = 8000;

/// A rectangle of free floor that stands against a face.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clearance {
    base: Segment,
    depth: i64,
}

impl Clearance {
    /// How far it reaches from the face.
    pub fn depth(self) -> i64 {
        self.depth
    }

    /// The floor that it takes.
    pub fn rect(self) -> Rect {
        self.base.strip(self.depth)
    }

    /// The side that stands against the face.
    pub fn base(self) -> Segment {
        self.base
    }
}

/// The deepest free rectangle `width` wide in front of `face`.
///
/// It may slide along the face, so long as it spans all of it or, if narrower, stays within it.
///
/// ```
/// use planisyn::measure::clear_space;
/// use planisyn::world::{CellSet, Rect, Segment, Side};
///
/// let room = CellSet::from(Rect::sized(3000, 4000));
/// let floor = room.difference(&Rect::new(1400, 1000, 3000, 3000).into());
/// let doorway = Segment::new(Side::North, 0, 100, 1000);
/// assert_eq!(clear_space(&floor, doorway, 1400).depth(), 4000);
/// assert_eq!(clear_space(&floor, doorway, 1401).depth(), 1000);
/// ```
pub fn clear_space(floor: &CellSet, face: Segment, width: i64) -> Clearance {
    let far_wall = distance(face, floor.bounds().side(face.side())).max(0);
    let mut reach = FIRST_REACH.min(far_wall);
    loop {
        let found = deepest_within(reach, floor, face, width.clamp(1, GRID_END));
        if found.depth < reach || reach == far_wall {
            return found;
        }
        reach = reach.saturating_mul(4).min(far_wall);
    }
}

fn deepest_within(reach: i64, floor: &CellSet, face: Segment, width: i64) -> Clearance {
    let (first, last) = starts_along(face, width);
    let span = stretch(face, first, last + width);
    let blocked = CellSet::from(span.strip(reach)).difference(floor);
    let obstacles: Vec<Segment> =
        blocked.rects().map(|rect| rect.side(face.side().opposite())).collect();

    let start_for = |depth: i64| {
        let fixed = obstacles.iter().copied().filter(|&near| distance(face, near) < depth);
        free_start(fixed, first, last, width)
    };
    // It ends at an obstacle or at its reach.
    let mut stops: SmallVec<[i64; 8]> =
        obstacles.iter().map(|&near| distance(face, near)).chain([0, reach]).collect();
    stops.sort_unstable();
    stops.dedup();
    let depth = stops[stops[1..].partition_point(|&stop| start_for(stop).is_some())];
    let start = start_for(depth).unwrap_or(first);
    Clearance { base: stretch(face, start, start + width), depth }
}

/// The first and last place along `face` where something `width` wide can start.
fn starts_along(face: Segment, width: i64) -> (i64, i64) {
    let flush_with_high_end = face.high() - width;
    (face.low().min(flush_with_high_end), face.low().max(flush_with_high_end))
}

/// The start from `first` to `last`, nearest their middle, that keeps clear of every obstacle.
fn free_start(
    obstacles: impl Iterator<Item = Segment>,
    first: i64,
    last: i64,
    width: i64,
) -> Option<i64> {
    let mut barred: SmallVec<[(i64, i64); 8]> =
        obstacles.map(|obstacle| (obstacle.low() - width + 1, obstacle.high())).collect();
    barred.sort_unstable();
    barred.push((last + 1, last + 1));
    let (middle, mut from) = (first.midpoint(last), first);
    let starts = barred.into_iter().filter_map(|(low, high)| {
        let to = (low - 1).min(last);
        let start = (from <= to).then(|| middle.clamp(from, to));
        from = from.max(high);
        start
    });
    starts.min_by_key(|start| start.abs_diff(middle))
}
