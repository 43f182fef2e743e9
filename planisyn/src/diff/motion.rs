//! Whether one shape is another, moved or turned.

use crate::geometry::{Region, Xy};

/// Rounding a corner to whole millimetres moves it by less than this, and no edit does.
pub(super) const SAME: f64 = 0.75;
/// A turn rounds corners and anchors afresh, so what turned together agrees only this closely.
pub(super) const SAME_ONCE_TURNED: f64 = 3.0;
/// A turn that moves no corner this far cannot be told from a change of shape.
const LEAST_SWEEP: f64 = 10.0;

/// A turn anticlockwise about the origin, and then a step.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Motion {
    pub(super) degrees: f64,
    pub(super) step: Xy,
}

impl Motion {
    /// The step, in whole millimetres, from the corner of one's box to the other's.
    pub(super) fn shift(old: &Region, new: &Region) -> Self {
        Self { degrees: 0.0, step: (new.bounds().min - old.bounds().min).round() }
    }

    /// The turn nearest to `expected` degrees that makes `old` into `new`, if one of them slopes.
    pub(super) fn turn(old: &Region, new: &Region, expected: f64) -> Option<Self> {
        let (from, to) = old.rings().next().zip(new.rings().next())?;
        if (old.is_square() && new.is_square()) || from.len() != to.len() {
            return None;
        }
        let (middle, new_middle) = (mean(from), mean(to));
        let matched = |start| from.iter().copied().zip(to.iter().copied().cycle().skip(start));
        let keeps_reach = |&start: &usize| {
            let gain = |(a, b): (Xy, Xy)| b.distance(new_middle) - a.distance(middle);
            matched(start).all(|pair| gain(pair).abs() <= SAME_ONCE_TURNED)
        };
        let starts = (0..to.len()).filter(keeps_reach);
        let mut turns: Vec<_> = starts.filter_map(|start| Self::fit(matched(start))).collect();
        let surprise = |turn: &Self| Xy::at_angle(turn.degrees - expected).angle().abs();
        turns.sort_by(|a, b| surprise(a).total_cmp(&surprise(b)));
        turns.into_iter().find(|turn| turn.takes(old, new)).filter(|turn| turn.sweeps(from))
    }

    /// The one turn that makes each old shape into its new one, if some of them slope.
    pub(super) fn common_turn(pairs: &[[&Region; 2]]) -> Option<Self> {
        if pairs.len() < 2 || pairs.iter().flatten().all(|shape| shape.is_square()) {
            return None;
        }
        let centres = pairs.iter().map(|[old, new]| (mean(old.corners()), mean(new.corners())));
        let rough = Self::fit(centres)?;
        // Corners lie further apart than centres, and so fix the angle better.
        let mut corners = Vec::new();
        for [old, new] in pairs {
            let (from, to) = old.rings().next().zip(new.rings().next())?;
            corners.extend(from.iter().copied().zip(aligned(to, rough.apply(from[0]))));
        }
        let turn = Self::fit(corners.iter().copied())?;
        let from: Vec<_> = corners.iter().map(|pair| pair.0).collect();
        (turn.sweeps(&from) && pairs.iter().all(|[old, new]| turn.takes(old, new))).then_some(turn)
    }

    /// The motion that takes the first of each pair nearest to the second, by least squares.
    fn fit(pairs: impl Iterator<Item = (Xy, Xy)>) -> Option<Self> {
        let (from, to): (Vec<_>, Vec<_>) = pairs.unzip();
        let (middle, new_middle) = (mean(&from), mean(&to));
        let spokes = from.iter().zip(&to).map(|(&a, &b)| (a - middle, b - new_middle));
        let sum = spokes.fold(Xy::ZERO, |sum, (a, b)| sum + Xy::new(a.dot(b), a.cross(b)));
        let degrees = sum.angle();
        (sum != Xy::ZERO).then(|| Self { degrees, step: new_middle - middle.turned(degrees) })
    }

    fn sweeps(self, corners: &[Xy]) -> bool {
        let middle = mean(corners);
        let mut spokes = corners.iter().map(|&corner| corner - middle);
        spokes.any(|spoke| spoke.turned(self.degrees).distance(spoke) >= LEAST_SWEEP)
    }

    pub(super) fn is_turn(self) -> bool {
        self.degrees != 0.0
    }

    pub(super) fn apply(self, point: Xy) -> Xy {
        point.turned(self.degrees) + self.step
    }

    /// Whether it makes `old` into `new`.
    pub(super) fn takes(self, old: &Region, new: &Region) -> bool {
        let tolerance = if self.is_turn() { SAME_ONCE_TURNED } else { SAME };
        let agree = |from: &[Xy], to: &[Xy]| {
            let mut pairs = from.iter().zip(aligned(to, self.apply(from[0])));
            from.len() == to.len() && pairs.all(|(&a, b)| self.apply(a).distance(b) <= tolerance)
        };
        // A turn changes the order of holes.
        let is_found = |(at, from)| {
            let mut others = new.rings().skip(at).chain(new.rings().take(at));
            others.any(|to| agree(from, to))
        };
        old.rings().len() == new.rings().len() && old.rings().enumerate().all(is_found)
    }
}

/// The corners of a ring, from the one nearest to `start`.
fn aligned(ring: &[Xy], start: Xy) -> impl Iterator<Item = Xy> {
    let distance = |&at: &usize| ring[at].distance(start);
    let first = (0..ring.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0);
    ring[first..].iter().chain(&ring[..first]).copied()
}

pub(super) fn mean(points: &[Xy]) -> Xy {
    points.iter().fold(Xy::ZERO, |sum, &point| sum + point) / points.len().max(1) as f64
}
