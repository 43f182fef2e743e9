//! Which way a fixture is drawn facing.

use planisyn::world::{CellSet, Side};
use planisyn::{Mount, PlacedFixture, PlacedModule, Plan};

/// A gap that is no wider than this, in millimetres, still counts as standing against something.
const FILLER: i64 = 150;
/// How far a chair may be from its table, and the end of a stair from its landing.
pub(super) const REACH: i64 = 400;
/// A chair looks no further than this many of its room's fixtures for a table.
const MOST_NEIGHBOURS: usize = 200;

/// The side that the plan gives, or else the likeliest. A stair may lead to a `landing`.
pub(super) fn front(plan: &Plan, fixture: &PlacedFixture, landing: Option<&PlacedModule>) -> Side {
    let (module, bounds) = (&plan.modules()[fixture.module()], fixture.cells().bounds());
    // The row of cells that is `distance` out from a side.
    let row = |side, distance| CellSet::from(bounds.side(side).strip(distance).side(side).strip(1));
    let is_end_on = matches!(fixture.class(), "bed" | "wc" | "bidet" | "stair" | "ramp" | "car");
    let faces_table = |side| {
        let others = module.fixtures().iter().map(|&other| &plan.fixtures()[other]);
        let is_table = |it: &&PlacedFixture| matches!(it.class(), "table" | "desk" | "island");
        let mut tables = others.take(MOST_NEIGHBOURS).filter(is_table);
        tables.any(|table| table.cells().bounds().overlaps(bounds.side(side).strip(REACH)))
    };
    // In order of weight.
    let merits = |&side: &Side| {
        let (width, depth) = (bounds.side(side).length(), bounds.side(side.turned(1)).length());
        let backing = if fixture.mount() == Mount::Overhead { 2 * FILLER } else { FILLER };
        [
            fixture.class() == "chair" && faces_table(side),
            !is_end_on || width <= depth,
            landing.is_some_and(|it| it.interior().overlaps(&row(side.opposite(), REACH))),
            !module.interior().overlaps(&row(side.opposite(), backing)),
            module.free_floor().overlaps(&row(side, FILLER)),
            width >= depth,
        ]
    };
    fixture.front().or_else(|| Side::ALL.into_iter().max_by_key(merits)).unwrap_or(Side::South)
}
