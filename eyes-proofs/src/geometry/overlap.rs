//! Volumes of meshes, by vertical rays.
//!
//! Testing triangles for crossings misses two walls in line, whose faces are coplanar, and takes
//! touching for clashing. Rays see the material itself.

use super::{Body, OrientedBox, at_height};
use crate::model::Bounds;

/// Rays along each side of the area sampled.
const RAYS: usize = 12;

/// The space that two bodies both take up.
#[derive(Default)]
pub(crate) struct Shared {
    pub(crate) volume: f64,
    /// The least of its length, its width and its greatest height at any one point.
    pub(crate) depth: f64,
}

pub(crate) fn shared_space(a: &Body<'_>, b: &Body<'_>) -> Shared {
    let frame = a.oriented();
    let window =
        OrientedBox { own: frame.own.intersection(&frame.view_of(&b.oriented())), ..frame };
    let [length, width, height] = window.size();
    if length.min(width).min(height) <= 0.0 {
        return Shared::default();
    }
    let (mut total, mut tallest, mut hits) = (0.0, 0.0_f64, Bounds::EMPTY);
    for ray in window.grid(RAYS) {
        let (first, second) = (a.spans(ray), b.spans(ray));
        if !crate::work::spend(first.len() * second.len()) {
            break;
        }
        let pairs = first.iter().flat_map(|p| second.iter().map(move |q| (p, q)));
        let run: f64 = pairs.map(|(p, q)| (p[1].min(q[1]) - p[0].max(q[0])).max(0.0)).sum();
        if run > super::NOISE {
            (total, tallest) = (total + run, tallest.max(run));
            hits = hits.union(&Bounds::at(frame.turn.undo(at_height(ray, 0.0))));
        }
    }
    let cell = [length, width].map(|side| side / RAYS as f64);
    let depth = (hits.size()[0] + cell[0]).min(hits.size()[1] + cell[1]).min(tallest);
    Shared { volume: total * cell[0] * cell[1], depth: depth.max(0.0) }
}

pub(crate) fn volume(body: &Body<'_>) -> f64 {
    let shape = body.oriented();
    let spans = shape.grid(RAYS).flat_map(|ray| body.spans(ray));
    spans.map(|[bottom, top]| top - bottom).sum::<f64>() * shape.plan_area() / (RAYS * RAYS) as f64
}
