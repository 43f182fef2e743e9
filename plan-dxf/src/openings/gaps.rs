//! Bare gaps in walls that are as wide as doors.

use plan_import::plane::Span;
use planisyn::geometry::{Edge, Frame, Xy};

use super::hole::{Fit, Hole};
use crate::lines::{Boxes, Lines, is_parallel};
use crate::walls::Walls;

/// In millimetres, as are the rest.
const THICKNESS: std::ops::RangeInclusive<f64> = 35.0..=650.0;
const NARROWEST: f64 = 540.0;
/// Between the ends of two walls, and from the end of one to the face of another.
const WIDEST: f64 = 1300.0;
const WIDEST_TO_FACE: f64 = 1050.0;
const JOINT: f64 = 12.0;

/// The narrowest first, each once.
pub(crate) fn find(walls: &Walls) -> Vec<Hole> {
    let lines = &walls.lines;
    let short = lines.edges.iter().filter(|edge| THICKNESS.contains(&edge.length()));
    let ends = short.flat_map(|&edge| [edge, edge.reversed()]).filter(|&end| is_end(end, lines));
    let gaps: Vec<Hole> = ends.filter_map(|end| ahead(end, lines)).collect();
    // One between two ends is found from both.
    let boxes = Boxes::new(gaps.iter().map(|it| it.bounds()), lines.boxes.budget);
    let is_copy = |at: usize| {
        boxes.near(gaps[at].bounds()).into_iter().any(|it| it < at && gaps[it].is_same(gaps[at]))
    };
    let mut gaps: Vec<Hole> =
        (0..gaps.len()).filter(|&at| !is_copy(at)).map(|at| gaps[at]).collect();
    gaps.sort_by(|a, b| a.along.length().total_cmp(&b.along.length()));
    gaps
}

/// Whether a line is the end of a wall that lies to its right.
fn is_end(line: Edge, walls: &Lines) -> bool {
    let back = line.direction().right() * 2.0 * JOINT;
    let has_face = |at: Xy| walls.round(at, JOINT).any(|(_, face)| !is_parallel(face, line));
    let corners = [line.from, line.to];
    (corners.iter().all(|&it| has_face(it + back)) || has_face(line.middle() + back))
        && !corners.iter().any(|&it| has_face(it - back))
}

fn ahead(end: Edge, walls: &Lines) -> Option<Hole> {
    let frame = Frame::new(end.middle(), end.direction().left());
    // Just off the middle, which a wall of one line may run along.
    let [from, to] = [JOINT, WIDEST].map(|x| frame.to_world(Xy::new(x, 1.0)));
    let (distance, other) =
        walls.crossed(Edge::new(from, to)).min_by(|a, b| a.0.total_cmp(&b.0))?;
    let width = distance + JOINT;
    let widest = if other.length() <= *THICKNESS.end() { WIDEST } else { WIDEST_TO_FACE };
    if !is_parallel(end, other) || !(NARROWEST..=widest).contains(&width) {
        return None;
    }
    let sign = Hole { frame, along: Span::new(0.0, width), across: Span::default() };
    let (hole, fit) = sign.cut(walls, JOINT, false)?;
    // A line that runs across it makes it a window, or the inside of a wall.
    let is_bare =
        !hole.faces(walls).iter().any(|&y| hole.across.grown(60.0).covers(Span::new(y, y)));
    (fit == Fit::Cut && is_bare).then_some(hole)
}
