//! The fixtures of a room, and the far ends of stairs, ramps and lifts.

use planisyn::world::Rect;
use planisyn::{LevelLink, LinkKind, Mount, PlacedModule, Plan};

use super::front::{REACH, front};
use crate::layout::Panel;
use crate::symbols::fixture;

/// From the floor up, so that a sink lies over its bench and a table over its rug.
pub(super) fn furnish(panel: &mut Panel, plan: &Plan, module: &PlacedModule) {
    let mut order = module.fixtures().to_vec();
    order.sort_by_key(|&index| match plan.fixtures()[index].mount() {
        Mount::Flush => 0,
        Mount::Overhead => 2,
        _ => 1,
    });
    for index in order {
        let placed = &plan.fixtures()[index];
        let links = if LinkKind::from_word(placed.class()).is_some() { plan.links() } else { &[] };
        let link = links.iter().find(|link| link.fixture() == index);
        let landing = link.map(|link| &plan.modules()[link.to()]);
        let descends = landing.is_some_and(|landing| landing.level() < module.level());
        fixture::draw(panel, placed, front(plan, placed, landing), descends);
    }
}

/// Draws a link on the storey that it leads to, and gives the hole that it needs in a wall there.
pub(super) fn arrive(panel: &mut Panel, plan: &Plan, link: &LevelLink) -> Option<Rect> {
    let placed = &plan.fixtures()[link.fixture()];
    let (start, landing) = (&plan.modules()[link.from()], &plan.modules()[link.to()]);
    let foot = front(plan, placed, Some(landing));
    let exit = if link.kind() == LinkKind::Lift { foot } else { foot.opposite() };

    // A plan may draw the flight on both storeys.
    let mut own = landing.fixtures().iter().map(|&index| &plan.fixtures()[index]);
    if !own.any(|it| it.class() == placed.class() && it.cells().overlaps(placed.cells())) {
        fixture::draw(panel, placed, exit, start.level() < landing.level());
    }
    let edge = placed.cells().bounds().side(exit);
    let floor = landing.interior().intersection(&edge.strip(REACH).into());
    let threshold = floor.bounds().side(exit.opposite());
    let depth = (threshold.line() - edge.line()).abs();
    (!floor.is_empty()).then(|| threshold.strip(depth + REACH / 2))
}
