//! The fixtures of a storey, and the far ends of stairs, ramps and lifts.

use planisyn::world::Rect;
use planisyn::{LevelLink, LinkKind, Mount, PlacedFixture, Plan};

use super::front::{REACH, Stance};
use crate::layout::Panel;
use crate::symbols::fixture;

/// From the floor up, so that a sink lies over its bench and a table over its rug.
pub(super) fn furnish(panel: &mut Panel, fixtures: &[(&PlacedFixture, Stance)]) {
    let mut fixtures = fixtures.to_vec();
    fixtures.sort_by_key(|(placed, _)| match placed.mount() {
        Mount::Flush => 0,
        Mount::Overhead => 2,
        _ => 1,
    });
    for (placed, stance) in fixtures {
        fixture::draw(panel, placed, stance.front, stance.descends);
    }
}

/// Draws a link on the storey that it leads to, and gives the hole that it needs in a wall there.
pub(super) fn arrive(
    panel: &mut Panel,
    plan: &Plan,
    link: &LevelLink,
    stance: Stance,
) -> Option<Rect> {
    let (placed, landing) = (&plan.fixtures()[link.fixture()], &plan.modules()[link.to()]);
    let foot = stance.front;
    let exit = if link.kind() == LinkKind::Lift { foot } else { foot.opposite() };

    // A plan may draw the flight on both storeys.
    let mut own = landing.fixtures().iter().map(|&index| &plan.fixtures()[index]);
    if !own.any(|it| it.class() == placed.class() && it.cells().overlaps(placed.cells())) {
        fixture::draw(panel, placed, exit, !stance.descends);
    }
    let edge = placed.cells().bounds().side(exit);
    let floor = landing.interior().intersection(&edge.strip(REACH).into());
    let threshold = floor.bounds().side(exit.opposite());
    let depth = (threshold.line() - edge.line()).abs();
    (!floor.is_empty()).then(|| threshold.strip(depth + REACH / 2))
}
