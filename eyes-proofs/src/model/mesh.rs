//! Triangle meshes.

use super::Bounds;
use crate::geometry::{Point, Triangle, cross, length, sub};

/// The surface of an element as triangles, in world metres.
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    vertices: Vec<Point>,
    triangles: Vec<[u32; 3]>,
}

impl Mesh {
    /// A mesh, or `None` if there is no triangle or one names a vertex that does not exist.
    pub fn new(vertices: Vec<[f64; 3]>, triangles: Vec<[u32; 3]>) -> Option<Self> {
        let in_range = triangles.iter().flatten().all(|&index| (index as usize) < vertices.len());
        (in_range && !triangles.is_empty()).then_some(Self { vertices, triangles })
    }

    /// The twelve triangles of a box, facing outwards.
    pub fn cuboid(bounds: Bounds) -> Self {
        const FACES: [[u32; 4]; 6] =
            [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
        let triangles = FACES.iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]]).collect();
        Self { vertices: bounds.corners().to_vec(), triangles }
    }

    /// The corner points.
    pub fn vertices(&self) -> &[[f64; 3]] {
        &self.vertices
    }

    /// Indices into [`Self::vertices`], anticlockwise from outside in a well-made mesh.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// The least axis-aligned box round the vertices.
    pub fn bounds(&self) -> Bounds {
        Bounds::around(self.vertices.iter().copied())
    }

    /// The same triangles with every vertex moved.
    pub fn transformed(&self, transform: impl Fn([f64; 3]) -> [f64; 3]) -> Self {
        let vertices = self.vertices.iter().copied().map(transform).collect();
        Self { vertices, triangles: self.triangles.clone() }
    }

    pub(super) fn append(&mut self, other: &Self) {
        let base = self.vertices.len() as u32;
        self.vertices.extend(&other.vertices);
        self.triangles.extend(other.triangles.iter().map(|face| face.map(|index| index + base)));
    }

    pub(crate) fn face(&self, index: usize) -> Triangle {
        self.triangles[index].map(|vertex| self.vertices[vertex as usize])
    }

    pub(crate) fn faces(&self) -> impl Iterator<Item = Triangle> + '_ {
        (0..self.triangles.len()).map(|index| self.face(index))
    }

    pub(crate) fn surface_area(&self) -> f64 {
        self.faces().map(|[a, b, c]| length(cross(sub(b, a), sub(c, a))) / 2.0).sum()
    }
}
