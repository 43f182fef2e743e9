//! Fixtures that stand side by side, and overlap a little. The lip beside the notch that this cuts
//! in one would stand before the other, and leave it no clear front.

use planisyn::geometry::Region;

use super::fixtures::Item;
use crate::plane::{NOISE, Oblong, extents, is_thicker, tidy};
use crate::uses;

/// Fixtures that overlap by no more than this, in millimetres, stand side by side.
const SIDE_BY_SIDE: f64 = 30.0;
/// A unit is beside another that runs along this share of its depth.
const ALONGSIDE: f64 = 0.75;
/// What is built in rows, besides the units of a kitchen.
const UNITS: [&str; 5] = ["washer", "dryer", "basin", "cupboard", "robe"];

/// Where an earlier fixture would notch the floor that `item` is to cover, shortens that one if it
/// stays a clean shape, and otherwise narrows the item.
pub(super) fn abut(
    item: &mut Item,
    covered: &Region,
    earlier: &mut [Item],
    rivals: &[usize],
    may: impl Fn(&Item) -> bool,
) {
    let less = |a: &Region, b: &Region| tidy(&a.difference(b), NOISE);
    for &at in rivals {
        let other = &mut earlier[at];
        let shared = other.region.intersection(covered);
        if !may(other)
            || shared.is_empty()
            || is_thicker(&shared, SIDE_BY_SIDE)
            || less(covered, &other.region).corners().len() <= covered.corners().len()
        {
            continue;
        }
        let trimmed = less(&other.region, covered);
        if trimmed.corners().len() == other.region.corners().len() {
            other.region = trimmed;
        } else if let Some(narrower) = narrowed(item, other) {
            item.region = narrower;
        }
    }
}

/// A unit without the whole of the strip that the next one reaches into.
fn narrowed(item: &Item, other: &Item) -> Option<Region> {
    let is_unit = |it: &Item| uses::is_in_kitchen_run(it.object) || UNITS.contains(&&*it.class);
    if !is_unit(item) || !is_unit(other) {
        return None;
    }
    let whole = Oblong::round(item.region.corners(), item.object.axis);
    [whole, whole.in_next_frame()].into_iter().find_map(|own| {
        let [along, across] = extents(own.frame, other.region.corners())?;
        let is_alongside = across.shared(own.across)?.length() >= ALONGSIDE * own.across.length()
            && along.shared(own.along)?.length() <= SIDE_BY_SIDE;
        let along = own.along.longest_outside([along]).filter(|_| is_alongside)?;
        Some(tidy(&item.region.intersection(&Oblong { along, ..own }.region()), NOISE))
    })
}
