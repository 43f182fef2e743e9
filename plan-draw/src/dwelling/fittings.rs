//! The fixtures of a storey, and the far ends of stairs, ramps and lifts.

use planisyn::{LevelLink, Mount, PlacedFixture, Plan};

use super::front::REACH;
use crate::layout::Panel;
use crate::scene::{Edge, Oblong, Region};
use crate::symbols::fixture::{self, Stance};
use crate::symbols::flight::Flight;

/// From the floor up, so that a sink lies over its bench and a table over its rug.
pub(super) fn furnish(panel: &mut Panel, fixtures: &[(&PlacedFixture, &Stance)]) {
    let mut fixtures = fixtures.to_vec();
    fixtures.sort_by_key(|(placed, _)| match placed.mount() {
        Mount::Flush => 0,
        Mount::Overhead if placed.class() == "ceiling" => 3,
        Mount::Overhead => 2,
        _ => 1,
    });
    for (placed, stance) in fixtures {
        fixture::draw(panel, placed, stance);
    }
}

/// A link, on the storey that it leads to.
pub(super) struct Arrival<'a> {
    plan: &'a Plan,
    link: &'a LevelLink,
    /// As it is seen from this end.
    stance: Stance,
}

impl<'a> Arrival<'a> {
    pub(super) fn new(plan: &'a Plan, link: &'a LevelLink, stance: &Stance) -> Self {
        let flight = stance.flight.as_ref().map(Flight::reversed);
        Self { plan, link, stance: Stance { flight, descends: !stance.descends, ..*stance } }
    }

    /// The edge that it is left by.
    pub(super) fn exit(&self) -> Edge {
        self.stance.entry()
    }

    /// A plan may draw the flight on both storeys, and then this draws nothing.
    pub(super) fn draw(&self, panel: &mut Panel) {
        let placed = &self.plan.fixtures()[self.link.fixture()];
        let own = self.plan.modules()[self.link.to()].fixtures().iter();
        let mut own =
            own.map(|&it| &self.plan.fixtures()[it]).filter(|it| it.class() == placed.class());
        if own.all(|it| it.footprint().intersection(placed.footprint()).is_empty()) {
            fixture::draw(panel, placed, &self.stance);
        }
    }

    /// The hole that it needs in a wall between its end and the landing's floor.
    pub(super) fn hole(&self) -> Option<Region> {
        let (exit, landing) = (self.exit(), &self.plan.modules()[self.link.to()]);
        let floor = landing.true_interior().intersection(&Region::strip(exit, -REACH));
        let inwards = exit.direction().left();
        let threshold = Oblong::holding(floor.corners().iter().copied(), inwards).side(inwards);
        let depth = (exit.from - threshold.from).dot(inwards);
        (!floor.is_empty()).then(|| Region::strip(threshold, -depth - REACH / 2.0))
    }
}
