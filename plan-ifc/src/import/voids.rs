//! Where an upper storey has no floor, so that no room is found there.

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
    let upper = cuts.iter().skip(1).filter_map(|&(height, walls)| Some((height, walls?)));
    let upper: Vec<(i64, Bounds)> = upper.collect();
    let slabs = source.all("IfcSlab").filter(|_| !upper.is_empty());
    let slabs: Vec<Solid> = slabs.filter_map(|id| source.solid(id)).collect();
    for (height, walls) in upper {
        let own = slabs.iter().filter(|slab| BELOW_CUT.contains(&(height - slab.top)));
        let floor = Region::combine(&own.map(Solid::shadow).collect::<Vec<_>>(), []);
        let whole = Region::rectangle(walls.min, walls.max);
        if floor.intersection(&whole).area() >= LEAST_COVER * whole.area() {
            let wide = whole.difference(&floor).inset(|_| SHORT).outset(|_| SHORT);
            parts.add_void(wide, height);
        }
    }
}
