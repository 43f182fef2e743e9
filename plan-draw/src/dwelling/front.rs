//! Which way each fixture is drawn facing.

use planisyn::world::{CellSet, Side};
use planisyn::{PlacedFixture, PlacedModule, Plan, measure};

/// How far a chair may be from its table, and the end of a stair from its landing, in millimetres.
pub(super) const REACH: i64 = 400;
/// A chair looks no further than this many of its room's fixtures for a table.
const MOST_NEIGHBOURS: usize = 200;

/// How one fixture stands.
#[derive(Clone, Copy)]
pub(super) struct Stance {
    pub(super) front: Side,
    /// Whether it leads to a lower storey.
    pub(super) descends: bool,
}

/// The stance of each fixture of a plan.
pub(super) fn stances(plan: &Plan) -> Vec<Stance> {
    let mut landings = vec![None; plan.fixtures().len()];
    for link in plan.links() {
        landings[link.fixture()] = Some(&plan.modules()[link.to()]);
    }
    let fixtures = plan.fixtures().iter().zip(measure::fronts(plan)).zip(landings);
    let stances = fixtures.map(|((fixture, measured), landing)| Stance {
        front: fixture.front().unwrap_or_else(|| front(plan, fixture, measured, landing)),
        descends: landing.is_some_and(|it| it.level() < plan.modules()[fixture.module()].level()),
    });
    stances.collect()
}

/// The side that the measures take for its front, unless a plan's reader would expect another.
fn front(
    plan: &Plan,
    fixture: &PlacedFixture,
    measured: Side,
    landing: Option<&PlacedModule>,
) -> Side {
    let bounds = fixture.cells().bounds();
    let faces_table = |side| {
        let others = plan.modules()[fixture.module()].fixtures().iter().take(MOST_NEIGHBOURS);
        let mut others = others.map(|&other| &plan.fixtures()[other]);
        others.any(|other| {
            matches!(other.class(), "table" | "desk" | "island")
                && other.cells().bounds().overlaps(bounds.side(side).strip(REACH))
        })
    };
    let leads_to_landing = |side: Side| {
        let beyond = bounds.side(side.opposite()).strip(REACH).side(side.opposite()).strip(1);
        landing.is_some_and(|landing| landing.interior().overlaps(&CellSet::from(beyond)))
    };
    // In order of weight.
    let merits = |&side: &Side| {
        let (width, depth) = (bounds.side(side).length(), bounds.side(side.turned(1)).length());
        let suits = match fixture.class() {
            "chair" => faces_table(side),
            "sofa" | "tv" | "desk" | "shelf" => width >= depth,
            "car" | "stair" | "ramp" => width <= depth,
            _ => true,
        };
        [suits, fixture.class() != "lift" && leads_to_landing(side), side == measured]
    };
    Side::ALL.into_iter().max_by_key(merits).unwrap_or(measured)
}
