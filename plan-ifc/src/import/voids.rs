//! The slabs of each storey, and where an upper one has none, so that no room is found there.

use plan_import::Parts;
use planisyn::geometry::{Bounds, Region};

use super::frame::Source;
use super::solid::Solid;

/// A slab is a storey's floor if its top is this far below where walls are cut, in millimetres.
const BELOW_CUT: std::ops::Range<i64> = 0..1100;
/// Slabs that cover less than this share of the walls' box are only some of the floor.
const LEAST_COVER: f64 = 0.3;
/// A slab may stop this far short of its walls, in millimetres, with no void between.
const SHORT: f64 = 300.0;

/// From the box round the walls at each height at which they are cut.
pub(super) fn read(source: &Source, cuts: &[(i64, Option<Bounds>)], parts: &mut Parts) {
    let has_spaces = source.all("IfcSpace").next().is_some();
    let slabs = source.all("IfcSlab").filter(|_| cuts.len() > usize::from(has_spaces));
    let slabs: Vec<Solid> = slabs.filter_map(|id| source.solid(id)).collect();
    for (level, &(height, walls)) in cuts.iter().enumerate().skip(usize::from(has_spaces)) {
        let Some(walls) = walls else { continue };
        let own = slabs.iter().filter(|slab| BELOW_CUT.contains(&(height - slab.top)));
        let floor = Region::combine(&own.map(Solid::shadow).collect::<Vec<_>>(), []);
        let whole = Region::rectangle(walls.min, walls.max);
        if level > 0 && floor.intersection(&whole).area() >= LEAST_COVER * whole.area() {
            let wide = whole.difference(&floor).inset(|_| SHORT).outset(|_| SHORT);
            wide.pieces().into_iter().for_each(|void| parts.add_void(void, height));
        }
        if !has_spaces {
            parts.add_slab(floor, height);
        }
    }
}
