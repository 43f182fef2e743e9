//! Rounds what is measured in one frame by where it lies in the world.

use crate::figure::{point, xy};
use crate::geometry::Xy;
use crate::model::{Move, TICKS_IN_A_MILLIMETRE, nearest_millimetre};
use crate::resolve::placement::Placement;
use crate::world::{CellSet, Point, Rect, Side};
use crate::{Outline, Trail};

/// Takes points of one frame from ticks to millimetres. Two rulers round the same place alike.
#[derive(Clone, Copy, Default)]
pub(super) struct Ruler(pub(super) Placement);

impl Ruler {
    /// The ruler that counts from `origin` of this one.
    pub(super) fn counting_from(self, origin: Xy) -> Self {
        Self(Placement::default().moved(origin).then(self.0))
    }

    pub(super) fn point(self, at: Xy) -> Point {
        let nearest = |ticks: f64| (ticks / TICKS_IN_A_MILLIMETRE as f64 + 0.5).floor();
        let rounded = |at| {
            let Xy { x, y } = self.0.point(at);
            Xy::new(nearest(x), nearest(y))
        };
        point(self.0.orientation.inverse().apply(rounded(at) - rounded(Xy::ZERO)))
    }

    /// How far it is to the point that is `length` towards `side`.
    pub(super) fn towards(self, side: Side, length: i64) -> i64 {
        let way = xy(side.outward());
        xy(self.point(way * length as f64)).dot(way) as i64
    }

    /// Whether going towards `side` goes north or east in the world.
    pub(super) fn rises(self, side: Side) -> bool {
        let Xy { x, y } = self.0.orientation.apply(xy(side.outward()));
        x + y > 0.0
    }

    pub(super) fn cells(self, cells: &CellSet) -> CellSet {
        let rounded = |it: Rect| Rect::between(self.point(xy(it.min())), self.point(xy(it.max())));
        cells.rects().map(rounded).collect()
    }

    pub(super) fn trail(self, trail: &Trail) -> Trail {
        let mut here = xy(trail.start);
        let mut leg = |(side, length): (Side, i64)| {
            let rounded = self.counting_from(here).towards(side, length);
            here = here + xy(side.outward()) * length as f64;
            (side, rounded)
        };
        let round = |it: &Move| Move {
            leg: leg(it.leg),
            across: it.across.map(&mut leg),
            bow: it.bow.map(nearest_millimetre),
        };
        Trail { start: self.point(xy(trail.start)), moves: trail.moves.iter().map(round).collect() }
    }

    pub(super) fn outline(self, outline: &Outline) -> Outline {
        if let &Outline::Rectangle { width, height } = outline {
            return Outline::rectangle(
                self.towards(Side::East, width),
                self.towards(Side::North, height),
            );
        }
        Outline::along(placed_trails(outline).iter().map(|it| self.trail(it)).collect())
    }
}

/// Where each move of a trail starts.
pub(super) fn corners(trail: &Trail) -> impl Iterator<Item = Xy> {
    trail.moves.iter().scan(xy(trail.start), |here, each| {
        let after =
            each.legs().fold(*here, |at, (side, length)| at + xy(side.outward()) * length as f64);
        Some(std::mem::replace(here, after))
    })
}

/// The trails of an outline, with the first one's start counted from the bottom-left of its corners.
pub(super) fn placed_trails(outline: &Outline) -> Vec<Trail> {
    let mut trails = outline.trails();
    if let Some(outer) = trails.first_mut() {
        let least = corners(outer).fold(Xy::ZERO, |a, b| Xy::new(a.x.min(b.x), a.y.min(b.y)));
        outer.start = point(-least);
    }
    trails
}

/// The size of the box round the corners of an outline.
pub(super) fn size(outline: &Outline) -> Point {
    let trails = placed_trails(outline);
    let all = trails.iter().take(1).flat_map(corners);
    point(all.fold(Xy::ZERO, |a, b| Xy::new(a.x.max(b.x), a.y.max(b.y))))
}

/// Rounds lengths that have no place in plan.
pub(super) fn heights<const N: usize>(all: [&mut Option<i64>; N]) {
    all.into_iter().flatten().for_each(|it| *it = nearest_millimetre(*it));
}
