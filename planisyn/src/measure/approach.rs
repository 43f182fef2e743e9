//! Where an opening meets the floor of a room.

use smallvec::SmallVec;

use super::surface::{ROUNDING, Surface, advanced, trimmed};
use super::whole::is_square;
use crate::geometry::{Bounds, Edge, Frame, TOLERANCE, Xy};
use crate::{Face, Hinge};

/// A recess in front of a doorway that is no deeper than this is only the thickness of the wall.
/// Rooms that were modelled in 3D often include it.
const DEEPEST_REVEAL: f64 = 300.0;
/// Such a recess is at most this much wider than the doorway, which leaves room for its frame.
const WIDEST_FRAME: f64 = 300.0;
/// The face of a wall that slopes or curves is sought this far to each side of where it should be.
pub(super) const WANDER: f64 = 30.0;
/// An edge that is this close to parallel with an opening, as a cosine, is part of its wall.
const ALONG_WALL: f64 = 0.9;

/// One side of an opening.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Approach {
    pub(crate) room: usize,
    /// The part of the opening that meets the room's floor, which lies to its left.
    pub(super) face: Edge,
    /// How much of the opening runs into the wall at its low jamb, and at its high one.
    pub(super) lost: [f64; 2],
    /// From the centre line of the wall to the face.
    pub(super) set_back: f64,
    /// How much of that is a recess in the room.
    pub(super) reveal: f64,
    /// The jamb that the face starts at.
    pub(super) start: Hinge,
}

impl Approach {
    pub(super) fn new(face: &Face, interior: &Surface) -> Self {
        let jambs = face.inner_jambs();
        let is_low_first = jambs.direction().cross(face.outward()) < 0.0;
        let whole = if is_low_first { jambs } else { jambs.reversed() };
        let is_exact = interior.is_square && is_square(whole);
        let seated = if is_exact { whole } else { seated(interior, whole) };
        let lost = lost(interior, seated, is_exact);
        let backed = trimmed(seated, lost);
        let reveal = reveal_depth(interior, backed, is_exact);
        let mouth = advanced(backed, reveal);
        Self {
            room: face.module(),
            face: mouth,
            reveal,
            lost: if is_low_first { lost } else { [lost[1], lost[0]] },
            set_back: (face.jambs().middle() - mouth.middle()).dot(face.outward()).abs(),
            start: if is_low_first { Hinge::Low } else { Hinge::High },
        }
    }
}

/// The parts of walls in `window` that face the way that `face` does. Both are in its frame.
fn walls_near(interior: &Surface, face: Edge, window: Bounds) -> SmallVec<[Edge; 8]> {
    let mut walls = SmallVec::new();
    interior.edges_near(Frame::along(face), window, |edge| {
        let part = edge.clipped(|at| at.x, window.min.x, window.max.x);
        walls.extend(part.filter(|part| part.direction().x > ALONG_WALL));
    });
    walls
}

/// `face` laid on the wall that it is in, which may lean a little or bulge.
fn seated(interior: &Surface, face: Edge) -> Edge {
    let (frame, length) = (Frame::along(face), face.length());
    let window = Bounds::between(Xy::Y * -WANDER, Xy::new(length, WANDER));
    let walls = walls_near(interior, face, window);
    let ends = || walls.iter().flat_map(|wall| [wall.from, wall.to]);
    let Some(longest) = walls.iter().max_by(|a, b| a.length().total_cmp(&b.length())) else {
        return face;
    };
    let is_straight = longest.length() > 0.75 * length;
    let line =
        Frame::new(Xy::X * (length / 2.0), if is_straight { longest.direction() } else { Xy::X });
    let proudest = ends().map(|end| line.to_local(end).y).fold(f64::NEG_INFINITY, f64::max);
    let half = Xy::X * (length / 2.0);
    frame.edge_to_world(line.edge_to_world(Edge::new(-half, half).moved(Xy::Y * proudest)))
}

/// How much of each end of `face` has no floor before it.
fn lost(interior: &Surface, face: Edge, is_exact: bool) -> [f64; 2] {
    let spans = interior.section(advanced(face, 0.5));
    let (Some(first), Some(last)) = (spans.first(), spans.last()) else { return [0.0; 2] };
    let least = if is_exact { TOLERANCE } else { ROUNDING };
    [first[0], face.length() - last[1]].map(|lost| if lost > least { lost } else { 0.0 })
}

/// How far `face` is set back in a recess that is no more than the wall's thickness.
fn reveal_depth(interior: &Surface, face: Edge, is_exact: bool) -> f64 {
    if interior.size() <= 4 {
        return 0.0;
    }
    // The recess ends at the first row of floor that is too wide to be part of it.
    let (length, slack) = (face.length(), if is_exact { TOLERANCE } else { ROUNDING });
    let widest = length + WIDEST_FRAME;
    let frame = Bounds::between(Xy::X * -WIDEST_FRAME, Xy::new(widest, DEEPEST_REVEAL + slack));
    let walls = walls_near(interior, face, frame.grown(slack));
    // A wall is as far out as its end that is nearer to the doorway.
    let beside =
        walls.iter().map(|it| if it.middle().x < length / 2.0 { it.to.y } else { it.from.y });
    let depths = beside.filter(|&depth| depth > slack && depth <= DEEPEST_REVEAL + slack);
    let opens_out = |depth: f64| {
        let row = trimmed(advanced(face, depth + if is_exact { 0.5 } else { slack }), [-widest; 2]);
        interior.section(row).into_iter().any(|[low, high]| {
            low <= widest + slack && high >= widest + length - slack && high - low > widest + slack
        })
    };
    let shallowest = depths.filter(|&depth| opens_out(depth)).reduce(f64::min);
    shallowest.filter(|_| !opens_out(0.0)).unwrap_or(0.0)
}
