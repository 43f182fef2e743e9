//! A mesh on the building's axes, and what it is in plan.

use std::borrow::Cow;
use std::collections::BTreeMap;

use planisyn::geometry::{Edge, Region, Xy};

use crate::plane::{self, NOISE, Oblong, Span, tidy};

/// The vertices of an element's mesh, each as its place in plan and its height.
pub(super) struct Solid<'a> {
    pub(super) vertices: Vec<(Xy, f64)>,
    pub(super) triangles: Cow<'a, [[u32; 3]]>,
    /// Its convex hull in plan.
    pub(super) hull: Vec<Xy>,
    pub(super) bottom: i64,
    pub(super) top: i64,
}

impl<'a> Solid<'a> {
    pub(super) fn new(
        vertices: Vec<(Xy, f64)>,
        triangles: Cow<'a, [[u32; 3]]>,
        heights: [i64; 2],
    ) -> Self {
        let hull = plane::hull(vertices.iter().map(|vertex| vertex.0));
        Self { vertices, triangles, hull, bottom: heights[0], top: heights[1] }
    }

    /// How far it reaches along a unit vector.
    pub(super) fn extent(&self, direction: Xy) -> Span {
        Oblong::round(&self.hull, direction).along
    }

    /// The smallest box round it: along its own axis or the building's, where that is as small.
    pub(super) fn oblong(&self, own_axis: Option<Xy>) -> Oblong {
        Oblong::tightest(&self.hull, own_axis.into_iter().chain([Xy::X]))
    }

    /// What it covers, seen from above.
    pub(super) fn shadow(&self) -> Region {
        // An upright face that is turned off the axes is a sliver in plan, and not quite a line.
        let is_flat = |&[a, b, c]: &[Xy; 3]| {
            (b - a).cross(c - a).abs() > NOISE * a.distance(b).max(b.distance(c)).max(c.distance(a))
        };
        let faces = self.faces().map(|face| face.map(|vertex| vertex.0)).filter(is_flat);
        tidy(&Region::combine(&faces.map(Region::polygon).collect::<Vec<_>>(), []), 2.0 * NOISE)
    }

    /// The lines in which a level plane cuts it.
    pub(super) fn section(&self, height: f64) -> Vec<Edge> {
        let cut = |[a, b, c]: [(Xy, f64); 3]| {
            let crosses = |[from, to]: &[(Xy, f64); 2]| (from.1 > height) != (to.1 > height);
            let sides = [[a, b], [b, c], [c, a]].into_iter().filter(crosses);
            let mut ends = sides
                .map(|[from, to]| from.0 + (to.0 - from.0) * ((height - from.1) / (to.1 - from.1)));
            Some(Edge::new(ends.next()?, ends.next()?))
        };
        self.faces().filter_map(cut).collect()
    }

    /// The parts of it that share no vertex.
    pub(super) fn pieces(&self) -> Vec<Solid<'static>> {
        let mut parents: Vec<u32> = (0..self.vertices.len() as u32).collect();
        for &[a, b, c] in self.triangles.iter() {
            for other in [b, c] {
                let [ours, theirs] = [a, other].map(|vertex| root(&mut parents, vertex));
                parents[ours.max(theirs) as usize] = ours.min(theirs);
            }
        }
        let mut pieces: BTreeMap<u32, Vec<(Xy, f64)>> = BTreeMap::new();
        for (triangle, corners) in self.triangles.iter().zip(self.faces()) {
            pieces.entry(root(&mut parents, triangle[0])).or_default().extend(corners);
        }
        let solid = |vertices: Vec<(Xy, f64)>| {
            let heights = || vertices.iter().map(|vertex| plane::round(vertex.1));
            let heights = [heights().min(), heights().max()].map(Option::unwrap_or_default);
            let triangles = (0..vertices.len() as u32).step_by(3).map(|at| [at, at + 1, at + 2]);
            Solid::new(vertices, triangles.collect(), heights)
        };
        pieces.into_values().map(solid).collect()
    }

    pub(super) fn faces(&self) -> impl Iterator<Item = [(Xy, f64); 3]> {
        self.triangles.iter().map(|triangle| triangle.map(|at| self.vertices[at as usize]))
    }
}

/// The vertex that stands for all those joined to one.
fn root(parents: &mut [u32], mut vertex: u32) -> u32 {
    while parents[vertex as usize] != vertex {
        parents[vertex as usize] = parents[parents[vertex as usize] as usize];
        vertex = parents[vertex as usize];
    }
    vertex
}
