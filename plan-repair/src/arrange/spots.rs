//! The places that are worth trying for a piece.

use planisyn::geometry::{Edge, Frame, Xy};

use super::piece::{Piece, Placement};
use super::room::Room;
use crate::classes;
use crate::layout::straight_runs;
use crate::shape::{Oblong, bounds_in};

/// About this many places are tried along the walls, and this many on the open floor.
const ALONG_WALLS: f64 = 320.0;
const ON_THE_FLOOR: f64 = 700.0;
/// A quarter turn is as much of an upset as a move of this length.
const QUARTER_TURN: f64 = 600.0;
/// A piece with a wall this near behind it backs on to that wall.
const BACKED: f64 = 160.0;

/// Every place where a piece could stand if the room were otherwise empty, nearest first.
pub(super) fn all(room: &Room, piece: &Piece) -> Vec<Placement> {
    let region = room.walls.region();
    let walls: Vec<Edge> = region.rings().flat_map(straight_runs).collect();
    let round: f64 = walls.iter().map(|wall| wall.length()).sum();
    let step = room.task.grain.up((round / ALONG_WALLS / 25.0).ceil() * 25.0) as f64;
    let is_backed = |hull: &Oblong| {
        let behind = hull.part(
            Xy::new(-hull.half.x / 2.0, -hull.half.y - BACKED),
            Xy::new(hull.half.x / 2.0, 0.0),
        );
        !room.walls.holds_oblong(behind)
    };
    let keeps_to_walls =
        classes::needs_a_wall(&piece.class) && (!piece.is_here || is_backed(&piece.hull));

    let mut hulls: Vec<Oblong> =
        walls.iter().flat_map(|&wall| against(room, piece, wall, step)).collect();
    if piece.is_here {
        let slides = grid(room, piece.hull, [step, f64::INFINITY]);
        hulls.extend(slides.filter(|hull| !keeps_to_walls || is_backed(hull)));
    }
    if !keeps_to_walls && piece.is_here {
        let step =
            room.task.grain.up(((region.area() / ON_THE_FLOOR).sqrt() / 50.0).ceil() * 50.0) as f64;
        let turned = Oblong { facing: piece.hull.facing.left(), ..piece.hull };
        hulls.extend([piece.hull, turned].into_iter().flat_map(|hull| grid(room, hull, [step; 2])));
    }
    let upset = |hull: &Oblong| match piece.is_here || region.contains(piece.hull.centre) {
        true => {
            hull.centre.distance(piece.hull.centre)
                + QUARTER_TURN * (1.0 - hull.facing.dot(piece.hull.facing))
        }
        // What comes in from elsewhere is least in the way in a corner.
        false => region
            .corners()
            .iter()
            .map(|&corner| hull.distance(corner))
            .fold(f64::INFINITY, f64::min),
    };
    let is_a_move = |hull: &&Oblong| !piece.is_here || upset(hull) > 4.0;
    let mut places: Vec<_> = hulls
        .iter()
        .filter(is_a_move)
        .filter_map(|hull| room.placed(piece, *hull, upset(hull)))
        .collect();
    places.sort_by(|a, b| a.upset.total_cmp(&b.upset));
    places
}

/// Places with its back to a wall: at even steps, in the corners, beside other pieces, and at any
/// distance from a corner that its rules name.
fn against(room: &Room, piece: &Piece, wall: Edge, step: f64) -> Vec<Oblong> {
    let (frame, half, grain) = (Frame::along(wall), piece.hull.half, room.task.grain);
    let (first, last) = (half.x + room.play, wall.length() - half.x - room.play);
    let mut places: Vec<f64> =
        (0..).map(|at| first + f64::from(at) * step).take_while(|&x| x < last).collect();
    places.push(last);
    for need in piece.needs.iter().filter(|need| need.bound.measure() == "side_wall") {
        let gap = grain.cells_up(need.bound.figure() as f64 - half.x + 2.0 * room.play) as f64;
        places.extend([half.x + gap, wall.length() - half.x - gap]);
    }
    for other in room.pieces.iter().filter(|it| it.is_here && it.name != piece.name) {
        let there = bounds_in(frame, &other.hull.region());
        if there.min.y < 2.0 * half.y {
            places.extend([there.min.x - half.x - room.play, there.max.x + half.x + room.play]);
        }
    }
    let at = |x: f64| Oblong {
        centre: frame.to_world(Xy::new(x, half.y + room.play)),
        facing: frame.y_axis(),
        half,
    };
    places.into_iter().filter(|x| (first..=last).contains(x)).map(at).collect()
}

/// A hull moved by whole steps across and ahead, over the whole room.
fn grid(room: &Room, hull: Oblong, steps: [f64; 2]) -> impl Iterator<Item = Oblong> + use<> {
    let bounds = bounds_in(hull.frame(), room.walls.region()).grown(room.play);
    let (low, high) = (bounds.min + hull.half, bounds.max - hull.half);
    let offsets = |low: f64, high: f64, step: f64| {
        let counts = if step.is_finite() {
            (low / step).ceil() as i32..=(high / step).floor() as i32
        } else {
            0..=0
        };
        counts.map(move |count| if count == 0 { 0.0 } else { f64::from(count) * step })
    };
    let ahead = offsets(low.y, high.y, steps[1]);
    offsets(low.x, high.x, steps[0]).flat_map(move |x| {
        ahead.clone().map(move |y| Oblong {
            centre: hull.centre + hull.facing.right() * x + hull.facing * y,
            ..hull
        })
    })
}
