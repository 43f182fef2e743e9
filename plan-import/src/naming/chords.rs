//! The straight lines at which a room might be divided.

use planisyn::geometry::{Edge, Frame, Region, Xy};

use crate::plane::{NOISE, Span, is_thicker, patch, stretches_within, tidy};

/// Only this many of the shortest chords are tried.
const MOST_TRIED: usize = 48;
/// A room with more corners is a garden or a drawing gone wrong, and is not worth the search.
const MOST_CORNERS: usize = 600;
/// A corner juts into a room if the sine of its turn is at least this.
const JUTTING: f64 = 0.4;
/// Half the width of a cut, in millimetres, which rounding then closes.
const KERF: f64 = 0.01;
/// No part is narrower or smaller than this, in millimetres.
const NARROWEST: f64 = 750.0;
const SMALLEST: f64 = 1e6;

/// The faces of walls, carried on past the corners that jut into a room. The shortest come first.
pub(super) fn from_corners(floor: &Region) -> Vec<Edge> {
    let mut chords = Vec::new();
    for ring in floor.rings().filter(|_| floor.corners().len() <= MOST_CORNERS) {
        for (at, &corner) in ring.iter().enumerate() {
            let ways =
                [ring.len() - 1, 1].map(|step| (corner - ring[(at + step) % ring.len()]).unit());
            if ways[0].cross(ways[1]) >= JUTTING {
                let onward =
                    |way: Xy| through(floor, corner + way, way).map(|it| Edge::new(corner, it.to));
                chords.extend(ways.into_iter().filter_map(onward));
            }
        }
    }
    chords.sort_by_key(|chord| chord.length().round() as i64);
    chords.truncate(MOST_TRIED);
    chords
}

/// From wall to wall through a point.
pub(super) fn through(floor: &Region, point: Xy, direction: Xy) -> Option<Edge> {
    let frame = Frame::new(point, direction.right());
    // A hair to each side, so that it stops at a corner that it would only graze.
    let [left, right] = [-NOISE, NOISE].map(|x| {
        stretches_within(floor, frame, x).into_iter().find(|it| it.low <= 0.0 && 0.0 <= it.high)
    });
    let [from, to] = left?.shared(right?)?.ends().map(|y| frame.to_world(Xy::new(0.0, y)));
    Some(Edge::new(from, to))
}

/// The two parts of a room, if a chord parts it into two that could be rooms.
pub(super) fn cut(floor: &Region, chord: Edge) -> Option<[Region; 2]> {
    let along = Span::new(0.0, chord.length()).grown(5.0 * NOISE);
    let rest = floor.difference(&patch(Frame::along(chord), along, Span::new(-KERF, KERF)));
    let pieces: Vec<Region> = rest.pieces().iter().map(|piece| tidy(piece, NOISE)).collect();
    let parts: [Region; 2] = pieces.try_into().ok()?;
    parts.iter().all(could_be_room).then_some(parts)
}

pub(super) fn could_be_room(floor: &Region) -> bool {
    floor.area() >= SMALLEST && is_thicker(floor, NARROWEST)
}

/// The direction of the longest wall.
pub(super) fn axis(floor: &Region) -> Xy {
    let longest = floor.edges().max_by(|a, b| a.length().total_cmp(&b.length()));
    longest.map_or(Xy::X, Edge::direction)
}
