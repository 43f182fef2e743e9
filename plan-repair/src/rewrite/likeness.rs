//! Whether a text has come to say what a plan does.

use planisyn::geometry::{Edge, Region, Xy};
use planisyn::{PlacedFixture, PlacedModule, PlacedOpening, Plan};

use crate::layout::{door_name, door_named, fixture_named};

/// Two roundings of one place, on a slope or in inches, may be this far apart.
const ROUNDING: f64 = 1.5;

/// How closely a text can follow a plan.
#[derive(Clone, Copy)]
pub(super) struct Likeness {
    /// Whether it is in inches, so that a thing which moves may come out a millimetre longer.
    pub(super) is_rounded: bool,
}

impl Likeness {
    fn slack(self, is_square: bool) -> f64 {
        if is_square && !self.is_rounded { 0.01 } else { ROUNDING }
    }

    /// Whether two regions are the same once the first is moved by `step`.
    pub(super) fn is_moved(self, a: &Region, step: Xy, b: &Region) -> bool {
        if step == Xy::ZERO && a == b {
            return true;
        }
        let slack = self.slack(a.is_square() && b.is_square());
        let lies_on = |a: &Region, step: Xy, b: &Region| {
            a.corners()
                .iter()
                .all(|&corner| b.edges().any(|edge| edge.distance(corner + step) <= slack))
        };
        lies_on(a, step, b) && lies_on(b, -step, a)
    }

    pub(super) fn is_same_room(self, a: &PlacedModule, b: &PlacedModule) -> bool {
        self.is_moved(a.true_outline(), Xy::ZERO, b.true_outline())
            && self.is_moved(a.true_interior(), Xy::ZERO, b.true_interior())
    }

    pub(super) fn has_fixture(self, plan: &Plan, wanted: &PlacedFixture) -> bool {
        fixture_named(plan, wanted.name()).map(|at| &plan.fixtures()[at]).is_some_and(|now| {
            (now.module(), now.class(), now.threshold(), now.rise(), now.mount())
                == (
                    wanted.module(),
                    wanted.class(),
                    wanted.threshold(),
                    wanted.rise(),
                    wanted.mount(),
                )
                && self.is_moved(now.footprint(), Xy::ZERO, wanted.footprint())
                && faces_alike(now, wanted)
        })
    }

    fn has_jambs(self, now: &PlacedOpening, wanted: &PlacedOpening) -> bool {
        let is_near = |a: Edge, b: Edge| {
            let is_square = a.from == a.from.round()
                && b.from == b.from.round()
                && a.direction() == a.direction().round();
            a.middle().distance(b.middle()) <= self.slack(is_square)
        };
        let mut faces = now.faces().iter().zip(wanted.faces());
        (now.faces().len(), now.width()) == (wanted.faces().len(), wanted.width())
            && faces.all(|(a, b)| is_near(a.jambs(), b.jambs()))
    }

    pub(super) fn has_opening(self, plan: &Plan, wanted: (&Plan, &PlacedOpening)) -> bool {
        let facts = |it: &PlacedOpening| {
            (it.leaf(), it.swing(), it.hinge(), it.threshold(), it.width_basis())
        };
        namesake(plan, wanted)
            .is_some_and(|now| self.has_jambs(now, wanted.1) && facts(now) == facts(wanted.1))
    }

    /// The name of something that is not as it is wanted.
    pub(super) fn difference(self, now: &Plan, wanted: &Plan) -> Option<String> {
        let mut rooms = now.modules().iter().zip(wanted.modules());
        let room = rooms
            .find(|(a, b)| !self.is_same_room(a, b) || !is_same_use(a, b))
            .map(|it| it.0.name());
        let fixture = || wanted.fixtures().iter().find(|it| !self.has_fixture(now, it));
        let extra = || now.fixtures().iter().find(|it| fixture_named(wanted, it.name()).is_none());
        let door = || wanted.openings().iter().find(|it| !self.has_opening(now, (wanted, it)));
        let name = room.or_else(|| fixture().or_else(extra).map(PlacedFixture::name));
        name.map(str::to_owned).or_else(|| door().map(|it| door_name(wanted, it)))
    }
}

pub(super) fn is_same_use(a: &PlacedModule, b: &PlacedModule) -> bool {
    (a.kind(), a.has_unknown_use()) == (b.kind(), b.has_unknown_use())
}

pub(super) fn faces_alike(a: &PlacedFixture, b: &PlacedFixture) -> bool {
    match (a.facing(), b.facing()) {
        (Some(a), Some(b)) => a.dot(b) > 0.999,
        (a, b) => a.is_none() && b.is_none(),
    }
}

/// The opening of `plan` that has the name of one in another plan.
pub(super) fn namesake<'a>(
    plan: &'a Plan,
    (other, door): (&Plan, &PlacedOpening),
) -> Option<&'a PlacedOpening> {
    door_named(plan, &door_name(other, door)).map(|(at, _)| &plan.openings()[at])
}
