//! `assert orientation`.

use planisyn::syntax::{Code, Diagnostic, Span};
use planisyn::world::Side;

use crate::length::MILLIMETRE;
use crate::tree::{Orientation, Outlook};
use crate::{Length, OpeningKind, Plan, codes};

/// How close to a side of the footprint's box a room has to be, to be at that side.
const NEAR: i64 = 500 * MILLIMETRE;

/// The sides of each room that have a window.
pub(super) struct Windows<'p> {
    plan: &'p Plan,
    sides: Vec<[bool; 4]>,
}

impl<'p> Windows<'p> {
    pub(super) fn new(plan: &'p Plan) -> Self {
        let mut sides = vec![[false; 4]; plan.rooms.len()];
        for window in plan.openings.iter().filter(|opening| opening.kind == OpeningKind::Window) {
            let wall = &plan.walls[window.wall()];
            for face in wall.faces() {
                sides[face.room as usize][wall.side(face) as usize] = true;
            }
        }
        Self { plan, sides }
    }

    /// What is wrong, if `room` does not lie as `wanted`.
    pub(super) fn judge(&self, room: usize, wanted: Orientation, span: Span) -> Option<Diagnostic> {
        let Some(site) = self.plan.site else {
            let fault = Diagnostic::error(codes::NO_SITE, "this assertion needs a site");
            return Some(fault.at(span).with_hint("add `site { street south }` before the plan"));
        };
        let (street, back) = (site.street, site.street.opposite());
        let fault = match wanted {
            Orientation::HasWindow(Outlook::Towards(side)) => {
                self.window(room, side, codes::NO_WINDOW, "")
            }
            Orientation::HasWindow(Outlook::Street) => {
                self.window(room, street, codes::NO_WINDOW, ", towards the street")
            }
            Orientation::HasWindow(Outlook::GoodSun) => {
                self.window(room, site.good_sun(), codes::NO_WINDOW, ", towards the midday sun")
            }
            Orientation::GardenView => {
                self.window(room, back, codes::NO_GARDEN_VIEW, ", towards the garden")
            }
            Orientation::NearStreet => {
                self.near(room, street, codes::NOT_NEAR_STREET, "street side")
            }
            Orientation::AwayFromStreet => {
                self.near(room, back, codes::NOT_AWAY_FROM_STREET, "back")
            }
        }?;
        let room = &self.plan.rooms[room];
        Some(fault.at(span).with_subject(&room.name).with_related(room.span, "the room"))
    }

    fn window(&self, room: usize, side: Side, code: Code, towards: &str) -> Option<Diagnostic> {
        let name = self.plan.rooms[room].name();
        (!self.sides[room][side as usize]).then(|| {
            Diagnostic::error(code, format!("`{name}` has no window facing {side}{towards}"))
                .with_hint(format!("add a window `on {name}.edge {side}`"))
        })
    }

    fn near(&self, room: usize, side: Side, code: Code, place: &str) -> Option<Diagnostic> {
        let (room, unit) = (&self.plan.rooms[room], self.plan.unit);
        let distance = (room.outline.rect.line(side) - self.plan.footprint.rect.line(side)).abs();
        (distance > NEAR).then(|| {
            let message = format!(
                "`{}` is {} from the {place} of the footprint, which is {side}",
                room.name,
                unit.show(distance)
            );
            Diagnostic::error(code, message)
                .with_measurement(Length(distance).millimetres(), Length(NEAR).millimetres(), "mm")
                .with_hint(format!("it has to be within {}", unit.show(NEAR)))
        })
    }
}
