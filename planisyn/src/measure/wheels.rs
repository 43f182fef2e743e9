//! What wheels can roll over, and what can carry them from one height to another.

use super::pose::{Pose, is_rectangle, least_width};
use crate::PlacedFixture;

/// No standard allows a higher lip than this on a step-free route,
pub(super) const HIGHEST_LIP: i64 = 25;
/// or a ramp that is steeper than 1 in this.
const STEEPEST_RAMP: f64 = 8.0;
/// No wheelchair is narrower than this,
pub(super) const NARROWEST_CHAIR: i64 = 600;
/// or shorter than this.
const SHORTEST_CHAIR: f64 = 1000.0;
/// A ramp that climbs no more than this is part of a threshold.
const THRESHOLD_RAMP: i64 = 35;
/// Floor that falls by no more than 1 in this is level.
const LEVEL_FALL: f64 = 48.0;

/// Whether it is steps, or a ramp that is no better.
pub(super) fn is_stepped(fixture: &PlacedFixture) -> bool {
    match fixture.class() {
        "stair" | "step" => fixture.rise().is_none_or(|rise| rise > HIGHEST_LIP),
        "ramp" => fixture.rise().is_some_and(|rise| rise > most_climbed(fixture)),
        _ => false,
    }
}

/// Whether it is a ramp that a wheelchair would roll down if it stopped there.
pub(super) fn is_slope(fixture: &PlacedFixture) -> bool {
    let is_steep = |rise| rise > THRESHOLD_RAMP && ramp_size(fixture)[1] < rise as f64 * LEVEL_FALL;
    fixture.class() == "ramp" && fixture.rise().is_some_and(is_steep)
}

/// Whether it is a ramp or a lift with room for a wheelchair.
pub(super) fn takes_a_chair(fixture: &PlacedFixture) -> bool {
    let is_wide = |width: f64| width.ceil() as i64 >= NARROWEST_CHAIR;
    match fixture.class() {
        "ramp" => is_wide(ramp_size(fixture)[0]),
        "lift" => {
            let size = Pose::upright(fixture).size();
            is_wide(least_width(fixture)) && size.x.max(size.y).ceil() >= SHORTEST_CHAIR
        }
        _ => false,
    }
}

/// The most that a ramp or a lift of its size could take wheels up by.
pub(super) fn most_climbed(fixture: &PlacedFixture) -> i64 {
    match fixture.class() {
        "ramp" => HIGHEST_LIP.max((ramp_size(fixture)[1] / STEEPEST_RAMP) as i64),
        _ => i64::MAX,
    }
}

/// A ramp's width and its length. Unless its front is given it climbs along its longer side.
pub(super) fn ramp_size(ramp: &PlacedFixture) -> [f64; 2] {
    match ramp.facing().filter(|_| is_rectangle(ramp)) {
        Some(front) => {
            Pose::new(ramp.footprint(), Pose::upright(ramp).squared(front)).size().into()
        }
        None => [least_width(ramp), ramp.footprint().area() / least_width(ramp).max(1.0)],
    }
}
