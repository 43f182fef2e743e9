//! Finding the axes that a building was drawn on.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use rayon::prelude::*;

use super::OrientedBox;
use crate::model::{Element, Model, Role};

/// Directions this close, in radians, count as the same.
const SAME_DIRECTION: f64 = 0.002;
/// A turn this small is rounding in the meshes.
const NO_TURN: f64 = 1e-5;
/// The most that an element weighs, in metres, so that one runaway wall cannot outvote the rest.
const GREATEST_WEIGHT: f64 = 15.0;
/// This many elements settle the question, however large the model.
const MOST_VOTERS: usize = 20_000;

/// An angle brought between -45 and 45 degrees by quarter turns.
pub(crate) fn off_axis(radians: f64) -> f64 {
    (radians + FRAC_PI_4).rem_euclid(FRAC_PI_2) - FRAC_PI_4
}

/// The direction, up to quarter turns, that most wall length follows.
pub(crate) fn building_rotation(model: &Model) -> f64 {
    let shaped = || {
        let has_shape =
            |element: &&Element| element.mesh().is_some() || !element.outline().is_empty();
        let is_finite = |element: &&Element| element.bounds().is_some_and(|b| b.is_finite());
        model.elements().iter().filter(has_shape).filter(is_finite)
    };
    let mut voters: Vec<_> = shaped().filter(|e| e.class().role() == Role::Wall).collect();
    if voters.is_empty() {
        voters = shaped().filter(|e| e.class().role() != Role::Site).collect();
    }
    let stride = voters.len() / MOST_VOTERS + 1;
    let angle = heaviest_direction(voters.par_iter().step_by(stride).map(|e| vote(e)).collect());
    if angle.abs() < NO_TURN { 0.0 } else { angle }
}

#[derive(Clone, Copy)]
struct Vote {
    angle: f64,
    weight: f64,
}

fn vote(element: &Element) -> Vote {
    let outline: Vec<_> = element.outline().iter().flatten().map(|&[x, y]| [x, y, 0.0]).collect();
    let shape = OrientedBox::around(element.mesh().map_or(&outline, |mesh| mesh.vertices()));
    Vote { angle: off_axis(shape.turn.angle()), weight: shape.size()[0].min(GREATEST_WEIGHT) }
}

/// The weighted median of the heaviest run of like directions.
fn heaviest_direction(mut votes: Vec<Vote>) -> f64 {
    votes.sort_by(|a, b| a.angle.total_cmp(&b.angle));
    // A second lap lets a run cross from 45 degrees round to -45.
    let second_lap: Vec<_> =
        votes.iter().map(|v| Vote { angle: v.angle + FRAC_PI_2, ..*v }).collect();
    votes.extend(second_lap);

    let (mut start, mut weight) = (0, 0.0);
    let (mut best, mut best_weight) = (0..0, 0.0);
    for (end, vote) in votes.iter().enumerate() {
        weight += vote.weight;
        while vote.angle - votes[start].angle > SAME_DIRECTION {
            weight -= votes[start].weight;
            start += 1;
        }
        if weight > best_weight + super::NOISE {
            (best, best_weight) = (start..end + 1, weight);
        }
    }
    let mut to_go = best_weight / 2.0;
    let middle = votes[best].iter().find(|vote| {
        to_go -= vote.weight;
        to_go <= 0.0
    });
    middle.map_or(0.0, |vote| off_axis(vote.angle))
}
