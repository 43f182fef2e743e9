//! A straight wall with box-shaped openings cut right through it.
//!
//! In elevation that is a rectangle less some rectangles, which a set of cells gives at once.
//! ifc-lite cuts a wall's openings one after another, at a cost that grows faster than their square.

use eyes_proofs::Mesh;
use planisyn::world::{CellSet, Point, Rect};

/// Lengths this close, in metres, differ only by the rounding of single precision.
const ROUNDING: f64 = 5e-5;
/// With more openings than these, a wall that is this close to a block is taken as one, since
/// ifc-lite would be slow over it.
const FEW_OPENINGS: usize = 12;
const NEARLY: f64 = 1e-3;
/// A mesh with this share of a block's volume has no cavity.
const SOLID: f64 = 0.99;

type Vector = [f64; 3];
/// A rectangle in elevation: its least and greatest distance along the wall, and its heights.
type Patch = [[f64; 2]; 2];

/// The wall less its openings. `None` unless each of them is an upright block in line with the
/// wall, and every opening goes through it.
pub(super) fn pierced(wall: &Mesh, openings: &[&Mesh]) -> Option<Mesh> {
    let slack = if openings.len() > FEW_OPENINGS { NEARLY } else { ROUNDING };
    let frame = Frame::of(wall)?;
    let wall = Block::of(wall, &frame, slack)?;
    let hole = |opening: &&Mesh| wall.hole(&Block::of(opening, &frame, slack)?);
    let holes: Vec<Patch> = openings.iter().map(hole).collect::<Option<_>>()?;
    let grid = Grid::through(holes.iter().chain([&wall.elevation()]));
    let holes: CellSet = holes.iter().map(|hole| grid.cells(hole)).collect();
    let solid = CellSet::from(grid.cells(&wall.elevation())).difference(&holes);

    let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
    let mut add = |corners: [(Point, usize); 4]| {
        let first = vertices.len() as u32;
        vertices.extend(
            corners.map(|(point, face)| frame.to_world(wall.point(grid.place(point), face))),
        );
        triangles.extend([[0, 1, 2], [0, 2, 3]].map(|triangle| triangle.map(|at| first + at)));
    };
    for rect in solid.rects() {
        let (low, high) = (rect.min(), rect.max());
        let [a, b, c, d] = [low, Point::new(high.x, low.y), high, Point::new(low.x, high.y)];
        add([a, b, c, d].map(|corner| (corner, 0)));
        add([d, c, b, a].map(|corner| (corner, 1)));
    }
    for edge in solid.edges() {
        add([(edge.start(), 0), (edge.end(), 0), (edge.end(), 1), (edge.start(), 1)]);
    }
    Mesh::new(vertices, triangles)
}

/// The lines in elevation on which some patches start or end, so that each is whole cells.
struct Grid([Vec<f64>; 2]);

impl Grid {
    fn through<'a>(patches: impl Iterator<Item = &'a Patch> + Clone) -> Self {
        Self([0, 1].map(|axis| {
            let mut lines: Vec<f64> = patches.clone().flat_map(|patch| patch[axis]).collect();
            lines.sort_by(f64::total_cmp);
            lines.dedup_by(|next, kept| *next - *kept <= ROUNDING);
            lines
        }))
    }

    fn cells(&self, patch: &Patch) -> Rect {
        let line = |axis: usize, at: f64| self.0[axis].partition_point(|&it| it <= at) as i64 - 1;
        let [[left, right], [bottom, top]] =
            [0, 1].map(|axis| patch[axis].map(|at| line(axis, at)));
        Rect::new(left, bottom, right, top)
    }

    fn place(&self, corner: Point) -> [f64; 2] {
        [self.0[0][corner.x as usize], self.0[1][corner.y as usize]]
    }
}

/// Axes along a wall, across it and up.
struct Frame {
    origin: Vector,
    across: [f64; 2],
}

impl Frame {
    /// A wall's largest triangle is on one of its two faces.
    fn of(wall: &Mesh) -> Option<Self> {
        let normals = corners(wall.vertices(), wall).map(|[a, b, c]| cross(from(a, b), from(a, c)));
        let [x, y, _] = normals.max_by(|a, b| dot(*a, *a).total_cmp(&dot(*b, *b)))?;
        let length = Some(x.hypot(y)).filter(|length| length.is_normal())?;
        Some(Self { origin: *wall.vertices().first()?, across: [x / length, y / length] })
    }

    fn to_local(&self, point: Vector) -> Vector {
        let ([x, y, z], [i, j]) = (from(self.origin, point), self.across);
        [x * j - y * i, x * i + y * j, z]
    }

    fn to_world(&self, [along, across, up]: Vector) -> Vector {
        let ([x, y, z], [i, j]) = (self.origin, self.across);
        [x + along * j + across * i, y - along * i + across * j, z + up]
    }
}

/// An upright solid between two parallel faces, whose ends may be mitred. Each pair is low to high.
struct Block {
    faces: [f64; 2],
    heights: [f64; 2],
    /// Where each face starts and ends.
    runs: [[f64; 2]; 2],
    /// Lengths this close are the same.
    slack: f64,
}

impl Block {
    fn of(mesh: &Mesh, frame: &Frame, slack: f64) -> Option<Self> {
        let points: Vec<Vector> = mesh.vertices().iter().map(|&it| frame.to_local(it)).collect();
        let [faces, heights] = [1, 2].map(|axis| range(points.iter().map(|point| point[axis])));
        let on = |face: f64| points.iter().filter(move |point| (point[1] - face).abs() <= slack);
        let runs = faces.map(|face| range(on(face).map(|point| point[0])));
        let block = Self { faces, heights, runs, slack };

        let volumes = corners(&points, mesh).map(|[a, b, c]| dot(a, cross(b, c)) / 6.0);
        let whole = (size(runs[0]) + size(runs[1])) / 2.0 * size(faces) * size(heights);
        let is_block = size(faces) > 2.0 * NEARLY
            && runs.iter().all(|&run| size(run) > 2.0 * NEARLY)
            && points.iter().all(|&point| block.has_on_an_end(point))
            && volumes.sum::<f64>().abs() >= SOLID * whole;
        is_block.then_some(block)
    }

    /// Whether a point is on the top or bottom edge of an end, where a wall's layers have corners.
    fn has_on_an_end(&self, [along, across, up]: Vector) -> bool {
        let share = (across - self.faces[0]) / size(self.faces);
        let end = |end: usize| self.runs[0][end] + share * (self.runs[1][end] - self.runs[0][end]);
        self.heights.iter().any(|&height| self.is_near(up, height))
            && (self.is_near(along, end(0)) || self.is_near(along, end(1)))
    }

    fn has_square_end(&self, end: usize) -> bool {
        self.is_near(self.runs[0][end], self.runs[1][end])
    }

    /// The stretch that either face runs along.
    fn extent(&self) -> [f64; 2] {
        range(self.runs.into_iter().flatten())
    }

    fn is_near(&self, a: f64, b: f64) -> bool {
        (a - b).abs() <= self.slack
    }

    fn elevation(&self) -> Patch {
        [self.extent(), self.heights]
    }

    /// What an opening takes out of the elevation. `None` for a recess, or one that meets a mitre.
    fn hole(&self, opening: &Self) -> Option<Patch> {
        let [start, end] = opening.extent();
        let is_plain = opening.has_square_end(0)
            && opening.has_square_end(1)
            && opening.faces[0] <= self.faces[0] + self.slack
            && opening.faces[1] >= self.faces[1] - self.slack
            && (self.has_square_end(0) || self.runs.iter().all(|run| start > run[0] + self.slack))
            && (self.has_square_end(1) || self.runs.iter().all(|run| end < run[1] - self.slack));
        // A door that is flush with the foot of the wall leaves no sliver under it.
        let within = |value: f64, bounds: [f64; 2]| {
            let snapped = bounds.into_iter().find(|&bound| self.is_near(value, bound));
            snapped.unwrap_or(value).max(bounds[0]).min(bounds[1])
        };
        let along = [start, end].map(|along| within(along, self.extent()));
        is_plain.then_some([along, opening.heights.map(|height| within(height, self.heights))])
    }

    /// A corner of the elevation, on one of the two faces.
    fn point(&self, [along, up]: [f64; 2], face: usize) -> Vector {
        let end = self.extent().iter().position(|&end| self.is_near(along, end));
        [end.map_or(along, |end| self.runs[face][end]), self.faces[face], up]
    }
}

fn corners<'a>(points: &'a [Vector], mesh: &'a Mesh) -> impl Iterator<Item = [Vector; 3]> + 'a {
    mesh.triangles().iter().map(|triangle| triangle.map(|at| points[at as usize]))
}

fn range(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], it| [low.min(it), high.max(it)])
}

fn size([low, high]: [f64; 2]) -> f64 {
    high - low
}

fn from(start: Vector, end: Vector) -> Vector {
    [0, 1, 2].map(|axis| end[axis] - start[axis])
}

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}
