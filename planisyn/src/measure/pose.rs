//! A fixture in its own frame.

use super::surface::ROUNDING;
use crate::PlacedFixture;
use crate::geometry::{Bounds, Edge, Floor, Frame, Region, Xy};

/// The box round a footprint, in the frame whose `y` points out of its front.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pose {
    pub(super) frame: Frame,
    pub(super) bounds: Bounds,
}

impl Pose {
    pub(super) fn new(footprint: &Region, front: Xy) -> Self {
        let frame =
            Frame::new(footprint.corners().first().copied().unwrap_or_default(), front.right());
        let corners = footprint.corners().iter().map(|&corner| frame.to_local(corner));
        Self { frame, bounds: Bounds::of(corners).unwrap_or_default() }
    }

    /// A fixture along its own axes, whichever way it faces.
    pub(super) fn upright(fixture: &PlacedFixture) -> Self {
        let footprint = fixture.footprint();
        let longest = || footprint.edges().max_by(|a, b| a.length().total_cmp(&b.length()));
        // An outline that slopes says how it is turned, if the text does not.
        let axis = match fixture.axis() {
            Xy::X if !footprint.is_square() => longest().map_or(Xy::X, Edge::direction),
            axis => axis,
        };
        Self::new(footprint, axis.left())
    }

    /// The one of its four directions that is nearest to `direction`.
    pub(super) fn squared(&self, direction: Xy) -> Xy {
        let (x, y) = (self.frame.x_axis(), self.frame.y_axis());
        let axis = if x.dot(direction).abs() > y.dot(direction).abs() { x } else { y };
        if axis.dot(direction) < 0.0 { -axis } else { axis }
    }

    pub(super) fn facing(&self) -> Xy {
        self.frame.y_axis()
    }

    /// Its width along the front, and its depth.
    pub(super) fn size(&self) -> Xy {
        self.bounds.size()
    }

    pub(super) fn middle(&self) -> Xy {
        self.frame.to_world(self.bounds.middle())
    }

    /// One of its sides, counted anticlockwise from the back, with the floor to its left.
    fn side(&self, at: usize) -> Edge {
        let corners = self.bounds.corners();
        self.frame.edge_to_world(Edge::new(corners[(at + 1) % 4], corners[at]))
    }

    pub(super) fn back(&self) -> Edge {
        self.side(0)
    }

    pub(super) fn front(&self) -> Edge {
        self.side(2)
    }

    pub(super) fn flanks(&self) -> [Edge; 2] {
        [self.side(1), self.side(3)]
    }

    /// The box round another footprint, in this frame.
    pub(super) fn bounds_of(&self, other: &Region) -> Bounds {
        Bounds::of(other.corners().iter().map(|&it| self.frame.to_local(it))).unwrap_or_default()
    }
}

/// Whether a fixture is a plain rectangle, to within the rounding of its corners.
pub(super) fn is_rectangle(fixture: &PlacedFixture) -> bool {
    let footprint = fixture.footprint();
    if footprint.is_square() {
        return footprint.corners().len() == 4;
    }
    let size = Pose::upright(fixture).size();
    size.x * size.y - footprint.area() <= 2.0 * ROUNDING * (size.x + size.y)
}

/// A fixture's width where it is thinnest: across a neck, or straight in from the middle of an edge.
pub(super) fn least_width(fixture: &PlacedFixture) -> f64 {
    let size = Pose::upright(fixture).size();
    if is_rectangle(fixture) {
        return size.x.min(size.y);
    }
    let body = Floor::new(fixture.footprint().clone());
    let across = |edge: Edge| {
        let ray = Edge::new(edge.middle(), edge.middle() + edge.direction().left() * size.length());
        body.section(ray).into_iter().map(|[_, end]| end).find(|&end| end > ROUNDING)
    };
    let necks = body.graph().gates().iter().map(|gate| gate.width());
    body.region().edges().filter_map(across).chain(necks).fold(size.x.min(size.y), f64::min)
}
