//! Doors, windows and empty doorways as the model has them, before they are given to rooms.

use eyes_proofs::{ElementId, Relation};
use plan_import::{Parts, Wall};
use planisyn::OpeningKind;

use super::floors::Floors;
use super::frame::Source;
use super::holes::Hole;
use super::layers::Layers;
use super::{Options, codes, doors};
use crate::stated;

/// Adds the doors, the windows, and the openings in walls that nothing fills.
pub(super) fn read(source: &Source, floors: &Floors, options: &Options, parts: &mut Parts) {
    let (model, layers) = (source.model, Layers::new(source));
    for (class, kind) in [("IfcDoor", OpeningKind::Door), ("IfcWindow", OpeningKind::Window)] {
        for id in source.all(class).filter(|&id| !source.is_part_of_filling(id)) {
            match Hole::of(source, id, kind, &layers) {
                Ok(hole) if kind == OpeningKind::Door => {
                    add_door(source, id, hole, floors, options, parts)
                }
                Ok(hole) => parts.add_opening(hole.opening(source, id, kind)),
                Err(why) => parts.remark(codes::OPENING_LEFT_OUT, why, &source.subject(id)),
            }
        }
    }
    let is_empty_in_wall = |&id: &ElementId| {
        let is_wall = |&host: &ElementId| model[host].class().is_a("IfcWall");
        model.sources(id, Relation::Fills).is_empty()
            && model.targets(id, Relation::Voids).iter().any(is_wall)
            && model[id].predefined_type() != Some("RECESS")
    };
    for id in source.all("IfcOpeningElement").filter(is_empty_in_wall) {
        let Ok(hole) = Hole::of(source, id, OpeningKind::Passage, &layers) else { continue };
        let doorway = hole.opening(source, id, OpeningKind::Passage);
        parts.add_opening(match hole.step(floors).filter(|&step| step > 1) {
            Some(step) if !stated::is_exported(source.product(id)) => doorway.with_threshold(step),
            _ => doorway,
        });
    }
}

fn add_door(
    source: &Source,
    id: ElementId,
    hole: Hole,
    floors: &Floors,
    options: &Options,
    parts: &mut Parts,
) {
    let plug =
        Wall::covering(hole.way.region()).with_heights(hole.bottom, hole.bottom + hole.height);
    match doors::door(source, id, hole, floors, options) {
        Some(door) => parts.add_opening(door),
        None => {
            let why = "taken as wall, since a revolving door or a turnstile is no accessible way";
            parts.remark(codes::OPENING_LEFT_OUT, why, &source.subject(id));
            parts.add_wall(plug);
        }
    }
}
