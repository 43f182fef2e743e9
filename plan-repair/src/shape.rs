//! Rectangles at any angle and discs: a rough model of the floor that is quick enough to search.

use planisyn::geometry::{Bounds, Edge, Frame, Region, Xy};
use planisyn::measure::Shape;
use planisyn::world::{Point, Rect};

/// An overlap no deeper than this is a touch.
const TOUCH: f64 = 0.3;
/// Corners that are nearer than this, along a fixture, are the noise of a survey.
const NOISE: f64 = 30.0;

pub(crate) fn xy(point: Point) -> Xy {
    Xy::new(point.x as f64, point.y as f64)
}

pub(crate) fn point(at: Xy) -> Point {
    Point::new((at.x + 0.5).floor() as i64, (at.y + 0.5).floor() as i64)
}

pub(crate) fn bounds_in(frame: Frame, region: &Region) -> Bounds {
    Bounds::of(region.corners().iter().map(|&corner| frame.to_local(corner))).unwrap_or_default()
}

/// A rectangle about the origin of a frame whose `y` is the way that it faces.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Oblong {
    pub(crate) centre: Xy,
    pub(crate) facing: Xy,
    pub(crate) half: Xy,
}

impl Oblong {
    pub(crate) fn in_frame(frame: Frame, bounds: Bounds) -> Self {
        let centre = frame.to_world(bounds.middle());
        Self { centre, facing: frame.y_axis(), half: bounds.size() / 2.0 }
    }

    /// The box round a region, square to `facing`.
    pub(crate) fn round(region: &Region, facing: Xy) -> Self {
        let frame = Frame::new(region.bounds().min, facing.right());
        Self::in_frame(frame, bounds_in(frame, region))
    }

    /// What lies `depth` to the left of `edge`.
    pub(crate) fn strip(edge: Edge, depth: f64) -> Self {
        Self::in_frame(Frame::along(edge), Bounds::between(Xy::ZERO, Xy::new(edge.length(), depth)))
    }

    /// Boxes that cover a region closely, such as the two arms of an L.
    pub(crate) fn covering(region: &Region, facing: Xy) -> Vec<Self> {
        let whole = Self::round(region, facing);
        if region.area() > 0.9 * 4.0 * whole.half.x * whole.half.y {
            return vec![whole];
        }
        let frame = whole.frame();
        let local = region.map(|corner| frame.to_local(corner));
        let mut cuts: Vec<f64> = local.corners().iter().map(|corner| corner.x).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|next, kept| *next - *kept < NOISE);
        let slab = |ends: &[f64]| {
            let (low, high) = (Xy::new(ends[0], -whole.half.y), Xy::new(ends[1], whole.half.y));
            let inner = Xy::X * (NOISE / 3.0);
            let pieces = local.intersection(&Region::rectangle(low + inner, high - inner)).pieces();
            pieces.into_iter().map(move |piece| {
                let Bounds { min, max } = piece.bounds();
                Self::in_frame(
                    frame,
                    Bounds::between(Xy::new(low.x, min.y), Xy::new(high.x, max.y)),
                )
            })
        };
        cuts.windows(2).flat_map(slab).collect()
    }

    pub(crate) fn frame(&self) -> Frame {
        Frame::new(self.centre, self.facing.right())
    }

    /// The part of its own frame that lies between two corners.
    pub(crate) fn part(&self, low: Xy, high: Xy) -> Self {
        let middle = (low + high) / 2.0;
        let centre = self.centre + self.facing.right() * middle.x + self.facing * middle.y;
        Self { centre, facing: self.facing, half: (high - low) / 2.0 }
    }

    pub(crate) fn grown(&self, margin: f64) -> Self {
        Self { half: self.half + Xy::new(margin, margin), ..*self }
    }

    /// Where it goes when it is carried by something that goes from one place to another.
    pub(crate) fn carried(&self, from: &Self, to: &Self) -> Self {
        let turn = |it: Xy| {
            to.facing.right() * it.dot(from.facing.right()) + to.facing * it.dot(from.facing)
        };
        Self {
            centre: to.centre + turn(self.centre - from.centre),
            facing: turn(self.facing),
            ..*self
        }
    }

    pub(crate) fn region(&self) -> Region {
        let frame = self.frame();
        Region::polygon(
            Bounds::between(-self.half, self.half).corners().map(|it| frame.to_world(it)),
        )
    }

    fn local(&self, step: Xy) -> Xy {
        Xy::new(
            step.x * self.facing.y - step.y * self.facing.x,
            step.x * self.facing.x + step.y * self.facing.y,
        )
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        let step = Xy::new(other.centre.x - self.centre.x, other.centre.y - self.centre.y);
        let turn = self.local(other.facing);
        let (sin, cos) = (turn.x.abs(), turn.y.abs());
        let reaches = |own: &Self, other: &Self| {
            let apart = own.local(step);
            apart.x.abs() + TOUCH < own.half.x + other.half.x * cos + other.half.y * sin
                && apart.y.abs() + TOUCH < own.half.y + other.half.x * sin + other.half.y * cos
        };
        reaches(self, other) && reaches(other, self)
    }

    pub(crate) fn distance(&self, point: Xy) -> f64 {
        let at = self.local(Xy::new(point.x - self.centre.x, point.y - self.centre.y));
        let (x, y) = ((at.x.abs() - self.half.x).max(0.0), (at.y.abs() - self.half.y).max(0.0));
        (x * x + y * y).sqrt()
    }
}

/// Some floor that is wanted clear.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Patch {
    Oblong(Oblong),
    Disc { centre: Xy, radius: f64 },
}

impl Patch {
    pub(crate) fn centre(&self) -> Xy {
        let (Self::Oblong(Oblong { centre, .. }) | Self::Disc { centre, .. }) = *self;
        centre
    }

    pub(crate) fn meets(&self, body: &Oblong) -> bool {
        match self {
            Self::Oblong(own) => own.overlaps(body),
            Self::Disc { centre, radius } => body.distance(*centre) + TOUCH < *radius,
        }
    }

    pub(crate) fn meets_any(&self, bodies: &[Oblong]) -> bool {
        bodies.iter().any(|body| self.meets(body))
    }

    /// The floor that a witness marks. A circle, a route or a pinch is made at least `least` wide.
    pub(crate) fn of_witness(shape: &Shape, least: f64) -> Vec<Self> {
        let of_rect = |rect: &Rect| {
            let bounds = Bounds::between(xy(rect.min()), xy(rect.max()));
            vec![Self::Oblong(Oblong::in_frame(Frame::WORLD, bounds))]
        };
        let disc = |centre, width: f64| Self::Disc { centre, radius: width.max(least) / 2.0 };
        match shape {
            Shape::Circle(circle) => vec![disc(circle.centre().into(), circle.diameter() as f64)],
            Shape::Rectangle(required) | Shape::Clearance { required, .. } => of_rect(required),
            Shape::Zone { base, clear, required, .. } => {
                vec![Self::Oblong(Oblong::strip(*base, required.unwrap_or(*clear) as f64))]
            }
            Shape::Area(area) => {
                let facing = area.edges().next().map_or(Xy::Y, Edge::direction);
                vec![Self::Oblong(Oblong::round(area, facing))]
            }
            Shape::Pinch { from, to, .. } => vec![disc((xy(*from) + xy(*to)) / 2.0, 0.0)],
            Shape::Route { points, width, .. } => {
                let width = least.max(*width as f64);
                let legs = points.windows(2).map(|ends| Edge::new(xy(ends[0]), xy(ends[1])));
                let band = |leg: Edge| {
                    let side = leg.moved(leg.direction().right() * (width / 2.0));
                    [Self::Oblong(Oblong::strip(side, width)), disc(leg.to, width)]
                };
                legs.filter(|leg| leg.length() > 0.0).flat_map(band).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// A floor, as the walls that nothing may cross.
pub(crate) struct Enclosure {
    region: Region,
    walls: Vec<Oblong>,
}

impl Enclosure {
    pub(crate) fn new(region: Region) -> Self {
        Self { walls: region.edges().map(|edge| Oblong::strip(edge, 0.0)).collect(), region }
    }

    pub(crate) fn region(&self) -> &Region {
        &self.region
    }

    pub(crate) fn holds(&self, patch: &Patch) -> bool {
        !patch.meets_any(&self.walls) && self.region.contains(patch.centre())
    }

    pub(crate) fn holds_oblong(&self, oblong: Oblong) -> bool {
        self.holds(&Patch::Oblong(oblong))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn oblongs_overlap_when_their_polygons_do() {
        let oblong = |at: u32| {
            let number = |step: u32, most: u32| f64::from(at * step % most);
            let half = Xy::new(50.0 + number(37, 400), 50.0 + number(91, 300));
            let centre = Xy::new(number(271, 1201), number(433, 1103));
            Oblong { centre, facing: Xy::at_angle(number(29, 360)), half }
        };
        let mut overlapping = 0;
        for (a, b) in (0..400).map(|at| (oblong(at), oblong(at * 7 + 3))) {
            let shared = a.region().intersection(&b.region()).area();
            assert!(if a.overlaps(&b) { shared > 0.0 } else { shared < 300.0 }, "{a:?} {b:?}");
            assert_eq!(
                Enclosure::new(a.region()).holds_oblong(b),
                b.region().area() - shared < 1.0
            );
            overlapping += usize::from(a.overlaps(&b));
        }
        assert!((50..350).contains(&overlapping));
    }
}
