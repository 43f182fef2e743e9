//! Dropping the corners that say nothing.

use std::collections::VecDeque;

use planisyn::geometry::{Region, Xy};

/// A corner is pointed if the cosine of its angle is more than this.
const POINTED: f64 = 0.9;

/// A corner, and how far the edge that ends at it has strayed from those that it replaces.
#[derive(Clone, Copy)]
struct Corner {
    at: Xy,
    strayed: f64,
}

/// Without the kinks, spikes, slits and slivers that are no thicker than `tolerance`.
///
/// A tolerance under 0.7 never changes a square region with whole corners.
pub fn tidy(region: &Region, tolerance: f64) -> Region {
    let rings: Vec<Vec<Xy>> = region.rings().map(|ring| tidy_ring(ring, tolerance)).collect();
    if rings.iter().map(Vec::len).sum::<usize>() == region.corners().len() {
        return region.clone();
    }
    Region::from_rings(rings.into_iter().filter(|ring| !ring.is_empty()))
}

/// Without the pointed spikes of area that are no thicker than `thickest`. It gains no area.
pub(crate) fn blunt(region: &Region, thickest: f64) -> Region {
    let is_spike = |a: Xy, b: Xy, c: Xy| {
        let (out, back) = ((b - a).unit(), (c - b).unit());
        out.cross(back) > 0.0 && out.dot(back) < -POINTED && thickness(a, b, c) <= thickest
    };
    let kept = |ring: &[Xy]| {
        let at = |nth: usize| ring[nth % ring.len()];
        let kept = (1..=ring.len()).filter(|&nth| !is_spike(at(nth - 1), at(nth), at(nth + 1)));
        kept.map(at).collect::<Vec<_>>()
    };
    let blunter = |region: &Region| {
        let blunter = Region::from_rings(region.rings().map(kept));
        (blunter.corners().len() < region.corners().len()).then_some(blunter)
    };
    std::iter::successors(Some(region.clone()), blunter).last().unwrap_or_default()
}

/// Without the slight outward bends that stand no more than `depth` proud. It gains no area.
pub(crate) fn unbent(region: &Region, depth: f64) -> Region {
    let kept = |ring: &[Xy]| {
        let at = |nth: usize| ring[nth % ring.len()];
        let is_slight = |nth: usize| {
            let [a, b, c] = [nth + ring.len() - 1, nth, nth + 1].map(at);
            let (before, after) = ((b - a).unit(), (c - b).unit());
            before.cross(after) > 0.0 && before.dot(after) > POINTED && thickness(a, b, c) <= depth
        };
        // Several in a row are a curve.
        let is_lone =
            |nth| is_slight(nth) && !is_slight(nth + 1) && !is_slight(nth + ring.len() - 1);
        (0..ring.len()).filter(|&nth| !is_lone(nth)).map(at).collect::<Vec<_>>()
    };
    Region::from_rings(region.rings().map(kept))
}

fn tidy_ring(ring: &[Xy], tolerance: f64) -> Vec<Xy> {
    let mut ring: VecDeque<Corner> = ring.iter().map(|&at| Corner { at, strayed: 0.0 }).collect();
    // The flattest go first, so that of two corners close together the true one stays.
    for limit in [tolerance / 32.0, tolerance / 4.0, tolerance] {
        let mut unchanged = 0;
        while ring.len() >= 3 && unchanged < ring.len() {
            let (before, corner, after) = (ring[0], ring[1], ring[2]);
            let strayed =
                thickness(before.at, corner.at, after.at) + corner.strayed.max(after.strayed);
            if strayed <= limit {
                ring[2].strayed = strayed;
                ring.remove(1);
                ring.rotate_right(1);
                unchanged = 0;
            } else {
                ring.rotate_left(1);
                unchanged += 1;
            }
        }
    }
    if ring.len() < 3 { Vec::new() } else { ring.iter().map(|corner| corner.at).collect() }
}

/// The least height of a triangle.
fn thickness(a: Xy, b: Xy, c: Xy) -> f64 {
    let longest = a.distance(b).max(b.distance(c)).max(c.distance(a));
    if longest > 0.0 { (b - a).cross(c - a).abs() / longest } else { 0.0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kinks_and_spikes_go_and_a_step_of_a_millimetre_stays() {
        let stepped = [[0., 0.], [90., 0.], [90., 50.], [40., 50.], [40., 51.], [0., 51.]];
        let mut noisy = [&stepped[..], &[[0., 30.2], [-70., 30.1], [0., 30.]]].concat();
        noisy.insert(1, [30., 0.3]);
        let noisy = Region::polygon(noisy.into_iter().map(Xy::from));
        assert_eq!(tidy(&noisy, 0.6), Region::polygon(stepped.map(Xy::from)));
    }

    #[test]
    fn a_curve_strays_no_further_than_the_tolerance() {
        let circle = (0..3600).map(|step| Xy::at_angle(f64::from(step) / 10.0) * 2000.0);
        let tidied = tidy(&Region::polygon(circle), 0.5);
        assert!(tidied.corners().len() < 400);
        assert!(tidied.edges().all(|chord| chord.middle().length() >= 1999.5));
    }
}
