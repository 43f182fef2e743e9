//! Moving and measuring a face: a stretch of a grid line that looks one way.

use crate::world::{Segment, Side};

/// How far `other` lies in front of `face`, to which it is parallel.
pub(crate) fn distance(face: Segment, other: Segment) -> i64 {
    let ahead = other.line() - face.line();
    if matches!(face.side(), Side::North | Side::East) { ahead } else { -ahead }
}

/// Another stretch of the same line, facing the same way.
pub(crate) fn stretch(face: Segment, low: i64, high: i64) -> Segment {
    Segment::new(face.side(), face.line(), low, high)
}

/// `face` moved forwards.
pub(crate) fn advanced(face: Segment, by: i64) -> Segment {
    let step = face.side().outward();
    Segment::new(face.side(), face.line() + (step.x + step.y) * by, face.low(), face.high())
}
