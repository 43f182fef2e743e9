//! Choosing how many world units make a pixel.

use crate::scene::{Bounds, Upright};

/// A CSS pixel on paper, in millimetres.
const PIXEL: f64 = 25.4 / 96.0;
/// The usual scales of a floor plan, each with the longest side in pixels that it is used up to.
const SCALES: [(f64, f64); 3] = [(25.0, 800.0), (50.0, 1500.0), (75.0, 1900.0)];
const SMALLEST_SCALE: f64 = 100.0;
/// More storeys than this make the sheet larger, and not the plans smaller.
const MOST_STOREYS: usize = 4;
/// The range of a panel's longest side, in pixels.
const SMALLEST: f64 = 240.0;
const LARGEST: f64 = 4000.0;

/// For a building: a usual scale if one suits it, and a smaller one if it has several storeys.
pub(crate) fn for_building(bounds: Bounds, storeys: usize) -> f64 {
    let spread = bounds.longest_side() * (storeys.min(MOST_STOREYS) as f64).sqrt();
    let suits = |&(ratio, most): &(f64, f64)| spread / (ratio * PIXEL) <= most;
    let ratio = SCALES.into_iter().find(suits).map_or(SMALLEST_SCALE, |(ratio, _)| ratio);
    (ratio * PIXEL).clamp(to_fit(bounds, LARGEST), to_fit(bounds, SMALLEST))
}

/// For `count` things with no natural size: more of them get more room.
pub(crate) fn for_diagram(bounds: Bounds, count: usize) -> f64 {
    const ROOM_FOR_ONE: f64 = 260.0;
    const LEAST: f64 = 560.0;
    to_fit(bounds, (ROOM_FOR_ONE * (count as f64).sqrt()).clamp(LEAST, LARGEST))
}

/// So that the longest side takes `pixels`.
pub(crate) fn to_fit(bounds: Bounds, pixels: f64) -> f64 {
    bounds.longest_side().max(1.0) / pixels
}
