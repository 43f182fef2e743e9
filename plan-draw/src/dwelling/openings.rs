//! A plan's openings, in the terms that their symbols take.

use planisyn::{Hinge, OpeningKind, PlacedOpening, Swing};

use super::Survey;
use crate::layout::Panel;
use crate::symbols::door::Door;
use crate::symbols::opening::{self, Gap, Hand};

/// `depths` are those of the wall behind its first face and in front of it.
pub(super) fn draw(
    panel: &mut Panel,
    survey: &Survey<'_>,
    placed: &PlacedOpening,
    depths: [f64; 2],
) -> Gap {
    let face = &placed.faces()[0];
    let jambs = [face.jambs().from, face.jambs().to];
    let faces_left = face.jambs().direction().cross(face.outward()) > 0.0;
    let inside = if faces_left { Hand::Right } else { Hand::Left };
    let mut shells = placed.faces().iter().filter_map(|it| survey.shell(it.module()));
    let bow = shells.next().map_or(0.0, |shell| shell.bow(face.jambs()));
    let gap = Gap { jambs, depths: by_hand(inside, depths), bow };
    match placed.kind() {
        OpeningKind::Window => opening::window(panel, gap),
        OpeningKind::Door => draw_door(panel, survey, placed, gap, inside),
        _ => {
            opening::passage(panel, gap);
            if placed.is_entrance() {
                opening::entrance(panel, gap, inside.other(), 0.0);
            }
        }
    }
    gap
}

fn draw_door(
    panel: &mut Panel,
    survey: &Survey<'_>,
    placed: &PlacedOpening,
    gap: Gap,
    inside: Hand,
) {
    let rooms = [Some(placed.module()), placed.other()]
        .map(|module| survey.shell(module?).map(|shell| &shell.served));
    let door = Door {
        gap,
        leaf: placed.leaf(),
        swing: placed.swing().map(|swing| if swing == Swing::In { inside } else { inside.other() }),
        swings_both_ways: placed.swing() == Some(Swing::Both),
        hinge: placed.hinge().map(|hinge| usize::from(hinge == Hinge::High)),
        rooms: by_hand(inside, rooms),
        is_entrance: placed.is_external(),
    };
    door.draw(panel);
}

/// What is inside and what is outside, as what is on the left and what is on the right.
fn by_hand<T>(inside: Hand, [inner, outer]: [T; 2]) -> [T; 2] {
    if inside == Hand::Left { [inner, outer] } else { [outer, inner] }
}
