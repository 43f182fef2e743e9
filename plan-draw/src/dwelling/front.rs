//! Which way a fixture is drawn facing.

use planisyn::world::{CellSet, Side};
use planisyn::{Mount, PlacedFixture, Plan};

/// A gap that is no wider than this, in millimetres, still counts as standing against something.
const FILLER: i64 = 150;
/// How far a chair may be from the table that it is drawn up to.
const CHAIR_REACH: i64 = 400;

/// The side that the plan gives, or else the likeliest.
pub(super) fn front(plan: &Plan, fixture: &PlacedFixture) -> Side {
    let (module, bounds) = (&plan.modules()[fixture.module()], fixture.cells().bounds());
    let ahead = |side, depth| CellSet::from(bounds.side(side).strip(depth));
    let is_end_on = matches!(fixture.class(), "bed" | "wc" | "bidet" | "stair" | "ramp" | "car");
    let faces_table = |side| {
        let mut others = module.fixtures().iter().map(|&other| &plan.fixtures()[other]);
        let reach = ahead(side, CHAIR_REACH);
        others.any(|it| {
            matches!(it.class(), "table" | "desk" | "island") && it.cells().overlaps(&reach)
        })
    };
    let merits = |&side: &Side| {
        let (width, depth) = (bounds.side(side).length(), bounds.side(side.turned(1)).length());
        let backing = if fixture.mount() == Mount::Overhead { 2 * FILLER } else { FILLER };
        [
            fixture.class() == "chair" && faces_table(side),
            !is_end_on || width <= depth,
            !module.interior().overlaps(
                &ahead(side.opposite(), backing + 1).difference(&ahead(side.opposite(), backing)),
            ),
            module.free_floor().overlaps(&ahead(side, FILLER + 1).difference(&ahead(side, FILLER))),
            width >= depth,
        ]
    };
    fixture.front().or_else(|| Side::ALL.into_iter().max_by_key(merits)).unwrap_or(Side::South)
}
