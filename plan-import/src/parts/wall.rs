//! What parts rooms.

use planisyn::geometry::{Edge, Region};

/// A wall, one line of one, or a railing.
///
/// Walls may cross, overshoot, stop short and be drawn twice. They may run on behind their doors
/// and windows, or stop at them.
#[derive(Clone, Debug)]
#[must_use]
pub struct Wall {
    pub(crate) shape: Shape,
    pub(crate) bottom: i64,
    pub(crate) top: i64,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    Line(Edge),
    /// With its openings, and without them if that differs.
    Body(Region, Option<Box<Region>>),
    Railing(Region),
}

impl Wall {
    /// A straight wall with square ends, by its centre line.
    pub fn along(centre: Edge, thickness: f64) -> Self {
        let face = centre.moved(centre.direction().right() * thickness / 2.0);
        Self::covering(Region::strip(face, thickness))
    }

    /// A wall of any shape, by the ground that it covers.
    pub fn covering(footprint: Region) -> Self {
        Self::of(Shape::Body(footprint, None))
    }

    /// A wall whose doorways are already cut: by its whole footprint, and by what is left of that
    /// at knee height.
    pub fn pierced(footprint: Region, solid: Region) -> Self {
        Self::of(Shape::Body(footprint, Some(Box::new(solid))))
    }

    /// One stroke of a drawing of walls: a face, an end, a layer within one, or all of a thin one.
    /// What is wall and what is room is told from all the strokes together.
    pub fn line(line: Edge) -> Self {
        Self::of(Shape::Line(line))
    }

    /// A railing or a post, which bars the way but is no wall.
    pub fn railing(footprint: Region) -> Self {
        Self::of(Shape::Railing(footprint))
    }

    /// From one height to another. It counts on each floor whose
    /// [cut height](crate::Parts::cut_heights) it reaches, which is 450 mm above that floor.
    pub fn with_heights(mut self, bottom: i64, top: i64) -> Self {
        (self.bottom, self.top) = (bottom, top);
        self
    }

    fn of(shape: Shape) -> Self {
        Self { shape, bottom: 0, top: 2000 }
    }

    pub(crate) fn is_cut_at(&self, height: i64) -> bool {
        (self.bottom..self.top).contains(&height)
    }
}
