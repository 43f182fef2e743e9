//! A region that is ready to be measured.

mod circle;
mod dock;
mod fit;
mod line;
mod narrows;
mod route;
mod space;
mod swing;

use std::sync::OnceLock;

pub use self::space::ClearSpace;
use crate::graph::Graph;
use crate::graph::boundary::Boundary;
use crate::{Bounds, ClearanceGraph, Edge, Frame, Region, Xy};

/// A region with an index of its edges, to measure on. All that lies outside it is an obstacle.
#[derive(Clone, Debug)]
pub struct Floor {
    region: Region,
    boundary: Boundary,
    graph: OnceLock<Graph>,
    views: OnceLock<Vec<fit::View>>,
}

impl Floor {
    /// The floor that covers `region`.
    pub fn new(region: Region) -> Self {
        Self {
            boundary: Boundary::new(&region),
            region,
            graph: OnceLock::new(),
            views: OnceLock::new(),
        }
    }

    /// What it covers.
    pub fn region(&self) -> &Region {
        &self.region
    }

    /// Its clearance graph, which is worked out when it is first asked for.
    pub fn graph(&self) -> ClearanceGraph<'_> {
        let graph = self.graph.get_or_init(|| Graph::new(&self.boundary));
        ClearanceGraph { boundary: &self.boundary, graph }
    }

    /// Whether `point` is on it. A point on an edge may count either way.
    pub fn contains(&self, point: Xy) -> bool {
        self.boundary.index.encloses(point)
    }

    /// The distance from `point` to the nearest edge, or 0 if it is off the floor.
    pub fn clearance(&self, point: Xy) -> f64 {
        let nearest = self.contains(point).then(|| self.boundary.index.nearest(point));
        nearest.flatten().map_or(0.0, |(_, distance)| distance)
    }

    /// Visits the edges that may reach into `window`. Both are in the coordinates of `frame`.
    pub fn edges_near(&self, frame: Frame, window: Bounds, mut visit: impl FnMut(Edge)) {
        let corners = window.corners().map(|corner| frame.to_world(corner));
        self.boundary.index.each_in(Bounds::of(corners).unwrap_or_default(), |edge| {
            let edge = frame.edge_to_local(edge);
            if edge.bounds().meets(window) {
                visit(edge);
            }
        });
    }

    /// No line from `point` stays on the floor for longer than this.
    fn reach_from(&self, point: Xy) -> f64 {
        let bounds = self.boundary.index.bounds();
        point.distance(bounds.middle()) + bounds.size().length() / 2.0 + 1.0
    }
}
