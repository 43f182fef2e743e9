//! Spaces that measure a storey or a flat, and are no room.

use planisyn::geometry::Region;

use crate::plane::Index;

/// A space is the sum of others if they take this share of it. Walls take the rest.
const MADE_OF_ROOMS: f64 = 0.8;
/// One of those others has this share of itself within it, and is less than this share of it.
const MOSTLY: f64 = 0.9;
/// Floors closer than this, in millimetres, are on one storey.
const SAME_STOREY: i64 = 1000;

/// For each of some floors with their heights, whether it only lies over two or more of the others.
pub(super) fn sums_of_others(floors: &[(&Region, i64)]) -> Vec<bool> {
    let index = Index::new(floors.iter().map(|(region, _)| (0, region.bounds())));
    let areas: Vec<f64> = floors.iter().map(|(region, _)| region.area()).collect();
    let is_sum = |(&(whole, height), &area): (&(&Region, i64), &f64)| {
        let is_within = |&at: &usize| {
            let (room, floor) = floors[at];
            (floor - height).abs() < SAME_STOREY
                && (1.0..MOSTLY * area).contains(&areas[at])
                && room.intersection(whole).area() >= MOSTLY * areas[at]
        };
        let near = index.near(0, whole.bounds()).into_iter();
        let rooms: Vec<&Region> = near.filter(is_within).map(|at| floors[at].0).collect();
        rooms.len() > 1 && Region::combine(rooms, []).area() >= MADE_OF_ROOMS * area
    };
    floors.iter().zip(&areas).map(is_sum).collect()
}
