//! Doors rehung, widened, moved and levelled.

use planisyn::geometry::{Edge, Region};
use planisyn::syntax::Diagnostic;
use planisyn::{Dwelling, Face, Hinge, Leaf, Opening, OpeningKind, PlacedOpening, Plan};

use super::vocabulary::Edit;
use crate::codes::EDIT;
use crate::layout::door_named;

pub(super) fn apply(
    edits: &[Edit],
    plan: &Plan,
    dwelling: &mut Dwelling,
) -> Result<(), Diagnostic> {
    let mut by_door = std::collections::BTreeMap::<usize, Vec<(&Edit, &Face)>>::new();
    for edit in edits {
        let name = edit.subject();
        let is_of_a_door = match edit {
            Edit::Rehang { .. } | Edit::Widen { .. } | Edit::MoveDoor { .. } => true,
            Edit::Threshold { .. } => name.contains('.'),
            _ => false,
        };
        if is_of_a_door {
            let suits = |&(at, _): &(usize, _)| match plan.openings()[at].kind() {
                OpeningKind::Passage => !matches!(edit, Edit::Rehang { .. }),
                kind => kind == OpeningKind::Door,
            };
            let (at, face) = door_named(plan, name).filter(suits).ok_or_else(|| {
                Diagnostic::error(EDIT, format!("there is no door `{}`", name.escape_debug()))
            })?;
            by_door.entry(at).or_default().push((edit, face));
        }
    }
    for (at, edits) in by_door {
        let door = &plan.openings()[at];
        for face in door.faces() {
            change(dwelling, face, |declared| edited(declared, (door, face), &edits, plan));
        }
    }
    Ok(())
}

/// Replaces the declaration of one face.
pub(super) fn change(dwelling: &mut Dwelling, face: &Face, with: impl FnOnce(&Opening) -> Opening) {
    let openings = dwelling.modules_mut()[face.module()].openings_mut();
    if let Some(declared) = openings.iter_mut().find(|it| it.name() == face.name()) {
        *declared = with(declared);
    }
}

fn edited(
    declared: &Opening,
    (door, face): (&PlacedOpening, &Face),
    edits: &[(&Edit, &Face)],
    plan: &Plan,
) -> Opening {
    let (mut own, mut hinge, mut ends) = (declared.clone(), door.hinge(), [0, door.width()]);
    for &(edit, named) in edits {
        match *edit {
            Edit::Rehang { leaf, swing, hinge: jamb, .. } => {
                let is_near_side = named.module() == face.module();
                own = own
                    .with_leaf(Some(leaf).filter(|&leaf| leaf != Leaf::Single))
                    .with_swing(swing.map(|it| if is_near_side { it } else { it.opposite() }));
                hinge = Some(jamb);
            }
            Edit::Widen { by, .. } => {
                ends = [ends[0] - by[0], ends[1] + by[1]];
                own = own.estimated(false).with_width(ends[1] - ends[0]);
            }
            Edit::MoveDoor { by, .. } => ends = ends.map(|end| end + by),
            Edit::Threshold { height, .. } => own = own.with_threshold(height),
            _ => {}
        }
    }
    let jambs = Edge::new(face.jambs().at(ends[0] as f64), face.jambs().at(ends[1] as f64));
    seated(&own, hinge, plan.modules()[face.module()].true_outline(), jambs)
}

/// The same opening between other jambs, which run from low to high.
pub(super) fn seated(
    own: &Opening,
    hinge: Option<Hinge>,
    outline: &Region,
    jambs: Edge,
) -> Opening {
    let id = own.name().strip_prefix(own.kind().word()).unwrap_or(own.name());
    let hinged_at =
        |hinge| Hinge::at(jambs, if hinge == Hinge::Low { jambs.from } else { jambs.to });
    let seated = Opening::on_edge(own.kind(), id, outline, jambs)
        .at(own.span())
        .with_width(own.width())
        .estimated(own.is_estimated())
        .with_leaf(own.leaf())
        .with_swing(own.swing())
        .with_hinge(hinge.map(hinged_at))
        .with_threshold(own.threshold())
        .with_sill(own.sill())
        .with_height(own.height());
    let labelled = own.label().into_iter().fold(seated, Opening::with_label);
    own.guid().into_iter().fold(labelled, Opening::with_guid)
}
