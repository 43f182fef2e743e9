//! Moves doors and windows that miss their wall into it.

use planisyn::geometry::{Edge, Frame, Xy};

use crate::Opening;
use crate::floors::Floors;
use crate::plane::Span;
use crate::walls::Walls;

/// How far an opening may be from the face of its wall, in millimetres.
const MISS: f64 = 200.0;
/// How far past each jamb the wall is looked for, in millimetres, as it may stop at the opening.
const PAST_JAMBS: [f64; 3] = [30.0, 120.0, 250.0];
/// One in no wall is taken to be this thick, in millimetres.
const USUAL_THICKNESS: f64 = 100.0;

/// Gives every opening the thickness of its wall, and a place in the middle of it.
pub(crate) fn settle(openings: &mut [Opening], floors: &Floors, walls: &Walls) {
    for opening in openings.iter_mut().filter(|opening| opening.thickness.is_none()) {
        let found =
            floors.at(opening.bottom).and_then(|floor| in_wall(opening.jambs, floor, walls));
        let (jambs, thickness) = found.unwrap_or((opening.jambs, USUAL_THICKNESS));
        (opening.jambs, opening.thickness) = (jambs, Some(thickness));
    }
}

fn in_wall(jambs: Edge, floor: usize, walls: &Walls) -> Option<(Edge, f64)> {
    let along = walls.direction_near(floor, jambs, MISS + PAST_JAMBS[2])?;
    let (frame, half) = (Frame::new(jambs.middle(), along), jambs.length() / 2.0);
    let nearest = |x: f64| {
        let off = |wall: &Span| wall.low.max(-wall.high);
        let crossed = walls.across(floor, frame, x, Span::new(-MISS, MISS));
        crossed.into_iter().min_by(|a, b| off(a).total_cmp(&off(b)))
    };
    let beside = PAST_JAMBS.into_iter().flat_map(|past| [-half - past, half + past]);
    let mut found: Vec<Span> = beside.filter_map(nearest).collect();
    found.sort_by(|a, b| a.length().total_cmp(&b.length()));
    let wall = nearest(0.0).or_else(|| found.get(found.len().checked_sub(1)? / 2).copied())?;
    let [from, to] = [-half, half].map(|x| frame.to_world(Xy::new(x, wall.middle())));
    Some((Edge::new(from, to), wall.length()))
}
