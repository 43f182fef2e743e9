//! Local coordinates.

use crate::{Edge, Xy};

/// An origin and two axes at right angles, in which something is square however it is turned.
///
/// ```
/// use floor_geometry::{Frame, Xy};
///
/// let frame = Frame::new(Xy::new(10.0, 0.0), Xy::Y);
/// assert_eq!(frame.to_world(Xy::new(2.0, 1.0)), Xy::new(9.0, 2.0));
/// assert_eq!(frame.to_local(Xy::new(9.0, 2.0)), Xy::new(2.0, 1.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    origin: Xy,
    x_axis: Xy,
}

impl Frame {
    /// The world's own axes.
    pub const WORLD: Self = Self { origin: Xy::ZERO, x_axis: Xy::X };

    /// The frame whose `x` runs along `direction`, or east if that is zero, with `y` to its left.
    pub fn new(origin: Xy, direction: Xy) -> Self {
        let unit = direction.unit();
        Self { origin, x_axis: if unit == Xy::ZERO { Xy::X } else { unit } }
    }

    /// The frame in which `edge` runs from the origin along `x`.
    pub fn along(edge: Edge) -> Self {
        Self::new(edge.from, edge.to - edge.from)
    }

    /// Its origin.
    pub fn origin(self) -> Xy {
        self.origin
    }

    /// The unit vector along its `x`.
    pub fn x_axis(self) -> Xy {
        self.x_axis
    }

    /// The unit vector along its `y`.
    pub fn y_axis(self) -> Xy {
        self.x_axis.left()
    }

    /// Where a point of this frame is in the world.
    pub fn to_world(self, local: Xy) -> Xy {
        self.origin + self.x_axis * local.x + self.y_axis() * local.y
    }

    /// Where a point of the world is in this frame.
    pub fn to_local(self, world: Xy) -> Xy {
        let step = world - self.origin;
        Xy::new(step.dot(self.x_axis), self.x_axis.cross(step))
    }

    /// Where an edge of the world is in this frame.
    pub fn edge_to_local(self, world: Edge) -> Edge {
        Edge::new(self.to_local(world.from), self.to_local(world.to))
    }

    /// Where an edge of this frame is in the world.
    pub fn edge_to_world(self, local: Edge) -> Edge {
        Edge::new(self.to_world(local.from), self.to_world(local.to))
    }
}
