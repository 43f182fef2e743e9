//! What a border of so much on each side leaves of an outline, and the other way about.

use super::{Boundary, Figure, nearest_side};
use crate::geometry::{Edge, Frame, Xy};
use crate::world::{Margins, Side};

/// Two insets are the same if their corners agree to this many millimetres.
const SAME: f64 = 0.01;

impl Figure {
    /// With each edge moved in by the margin of the side that it most nearly faces.
    pub(crate) fn inset(&self, margins: Margins) -> Self {
        match self.as_square() {
            Some(cells) => cells.inset(margins).into(),
            None if margins == Margins::default() => self.clone(),
            None => {
                let margin = |edge| sides(edge).map(|side| margins.get(side)).into_iter().max();
                self.region().inset(|edge| margin(edge).unwrap_or(0) as f64).into()
            }
        }
    }

    /// The margins that leave just `interior`, if some do.
    pub(crate) fn margins_to(&self, interior: &Self) -> Option<Margins> {
        let outline = self.boundary();
        let found = Side::ALL.map(|side| {
            let facing = interior.region().edges().filter(|&edge| sides(edge).contains(&side));
            // An edge on a diagonal shows only the greater of two margins, so it comes last.
            let rank = |edge: &Edge| (sides(*edge) == [side; 2], edge.length() as i64);
            facing.max_by_key(rank).and_then(|edge| depth_behind(edge, &outline))
        });
        let least = found.into_iter().flatten().min()?;
        let with_others = |others: i64| {
            let given = Side::ALL.into_iter().zip(found);
            given.fold(Margins::default(), |all, (side, it)| all.with(side, it.unwrap_or(others)))
        };
        [least, 0]
            .into_iter()
            .map(with_others)
            .find(|&margins| self.inset(margins).is_like(interior))
    }

    fn is_like(&self, other: &Self) -> bool {
        let [own, other] = [self, other].map(Figure::boundary);
        own.escape(&other, SAME).or_else(|| other.escape(&own, SAME)).is_none()
    }
}

/// The side that an edge most nearly faces, twice, or the two that a diagonal faces equally.
fn sides(edge: Edge) -> [Side; 2] {
    let outward = edge.direction().right();
    // An inset edge is parallel to its outline's only as nearly as its corners are exact.
    let nudge = outward.left() * 1e-5;
    [nearest_side(outward + nudge), nearest_side(outward - nudge)]
}

/// From the middle of an inner edge straight out to the outline, to the nearest whole number.
fn depth_behind(edge: Edge, outline: &Boundary) -> Option<i64> {
    let frame = Frame::new(edge.middle(), edge.direction().right());
    let crossings = outline.edges().iter().filter_map(|it| {
        let [from, to]: [Xy; 2] = [it.from, it.to].map(|end| frame.to_local(end));
        (from.y <= 0.0 && to.y > 0.0).then(|| from.x - (to.x - from.x) * from.y / (to.y - from.y))
    });
    crossings.map(|depth| depth.round() as i64).filter(|&depth| depth >= 0).min()
}
