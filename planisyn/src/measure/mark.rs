//! The witness of a measure: what to draw to show why it has its value.

use super::Circle;
use super::whole::{is_square, nearest_side, point};
use crate::Face;
use crate::geometry::{Bounds, Edge, Frame, Region};
use crate::world::{Point, Rect, Segment};

/// One shape on one level, in world millimetres.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub(crate) level: i64,
    pub(crate) shape: Shape,
}

impl Mark {
    /// The level that it is on.
    pub fn level(&self) -> i64 {
        self.level
    }

    /// What to draw.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }
}

/// What a [`Mark`] shows. Whatever lies along the axes has one of the first seven forms.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// The largest circle that fits.
    Circle(Circle),
    /// A rectangle that fits, or the nearest to it that does.
    Rectangle(Rect),
    /// The space in front of a door or a fixture.
    #[non_exhaustive]
    Clearance {
        /// The side that stands against it, facing away from it.
        base: Segment,
        /// As much of the required space as is free. It may be empty.
        clear: Rect,
        /// The space that is required.
        required: Rect,
    },
    /// The way that a disc takes from an entrance.
    #[non_exhaustive]
    Route {
        /// The line that its centre follows.
        points: Vec<Point>,
        /// Its diameter.
        width: i64,
    },
    /// Where a route is narrowest: from one obstacle across to the other.
    #[non_exhaustive]
    Pinch {
        /// A point on one side.
        from: Point,
        /// The nearest point on the other.
        to: Point,
    },
    /// A doorway from jamb to jamb, on the centre line of its wall.
    Doorway(Segment),
    /// The box round a fixture.
    Footprint(Rect),
    /// As [`Shape::Clearance`], at any angle.
    #[non_exhaustive]
    Zone {
        /// The side that stands against the door or the fixture. The space lies to its left.
        base: Edge,
        /// How deep the free part of the required space is.
        clear: i64,
        /// How deep it must be, if a depth is required.
        required: Option<i64>,
    },
    /// As [`Shape::Rectangle`], at any angle.
    Area(Region),
    /// As [`Shape::Footprint`], at any angle.
    Outline(Region),
    /// As [`Shape::Doorway`], at any angle.
    Opening(Edge),
}

/// An edge along the grid, as a segment that looks to its left.
fn segment(edge: Edge) -> Segment {
    let (side, ends) = (nearest_side(edge.direction().left()), [edge.from, edge.to].map(point));
    let [a, b] = ends.map(|end| end.along(side.runs_along()));
    Segment::new(side, ends[0].along(side.runs_along().other()), a.min(b), a.max(b))
}

fn rect(bounds: Bounds) -> Rect {
    let min = point(bounds.min);
    Rect::between(min, min + point(bounds.size()))
}

impl Shape {
    /// A clear space to the left of `base`, shown up to the depth that is enough.
    pub(super) fn space(base: Edge, depth: i64, enough: Option<i64>) -> Self {
        let required = enough.unwrap_or(depth).max(0);
        if !is_square(base) {
            return Self::Zone {
                base,
                clear: depth.min(required),
                required: enough.and(Some(required)),
            };
        }
        let base = segment(base);
        Self::Clearance {
            base,
            clear: base.strip(depth.min(required)),
            required: base.strip(required),
        }
    }

    pub(super) fn area(frame: Frame, bounds: Bounds) -> Self {
        let corners = bounds.corners().map(|corner| frame.to_world(corner));
        match is_square(Edge::new(corners[0], corners[1])) {
            true => Self::Rectangle(rect(Bounds::between(corners[0], corners[2]))),
            false => Self::Area(Region::polygon(corners)),
        }
    }

    pub(super) fn footprint(footprint: &Region) -> Self {
        match footprint.is_square() {
            true => Self::Footprint(rect(footprint.bounds())),
            false => Self::Outline(footprint.clone()),
        }
    }

    pub(super) fn doorway(face: &Face) -> Self {
        let jambs = face.jambs();
        let looking_out =
            if jambs.direction().cross(face.outward()) > 0.0 { jambs } else { jambs.reversed() };
        if is_square(jambs) { Self::Doorway(segment(looking_out)) } else { Self::Opening(jambs) }
    }
}
