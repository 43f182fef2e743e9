//! The model's storeys and spaces.

use std::collections::BTreeMap;

use eyes_proofs::ElementId;
use plan_import::{Parts, Space, StatedRoom, Storey};
use planisyn::geometry::Region;
use planisyn::{Category, ModuleType};
use rayon::prelude::*;

use super::floors::Floors;
use super::frame::{Source, title};
use super::survey::{Footing, Survey};
use super::{codes, gross};
use crate::stated;

/// A floor that is further than this from the bottom of its space, in millimetres, is worth a note.
const NOTICEABLE: i64 = 20;

/// A space as it is drawn.
struct Drawn {
    id: ElementId,
    region: Region,
    bottom: i64,
    top: i64,
}

pub(super) fn read(source: &Source, floors: &Floors, survey: &mut Survey, parts: &mut Parts) {
    let mut storeys = Vec::new();
    for (at, found) in source.model.storeys().iter().enumerate() {
        let elevation = found.elevation().and_then(|elevation| source.height(elevation));
        let id = source.ifc.storeys().get(at).map(|product| product.guid()).unwrap_or_default();
        storeys.push(parts.add_storey(Storey::new(found.name(), elevation).with_id(id)));
    }
    let rooms = rooms(source, parts);
    let footings = footings(source, floors, &rooms);
    let surveyed = |(room, &footing): (&Drawn, &Footing)| {
        let is_own = stated::is_exported(source.product(room.id));
        let objects = || survey.objects(&room.region, footing, source.solid(room.id).as_ref());
        if is_own { Vec::new() } else { objects() }
    };
    let objects: Vec<_> = rooms.par_iter().zip(&footings).map(surveyed).collect();
    for ((room, &footing), objects) in rooms.iter().zip(&footings).zip(objects) {
        let (&Drawn { id, ref region, bottom, top }, floor) = (room, footing.floor);
        if (floor - bottom).abs() > NOTICEABLE {
            let text = "taken to stand on the floor that is built there, and not at the bottom of its space";
            parts.remark(codes::ASSUMED, text, &source.subject(id));
        }
        let top = if top > bottom { top } else { floor };
        let storey = source.model[id].storey().and_then(|it| storeys.get(it.index()).copied());
        let space = space(source, id, region.clone()).with_storey(storey).with_heights(floor, top);
        parts.add_space(space.on_built_floor(footing.built.is_some()));
        for object in objects {
            parts.add_object(object.with_subject(source.subject(id)));
        }
    }
    survey.follow(footings);
}

/// The spaces that have a shape, and are not gross areas.
fn rooms(source: &Source, parts: &mut Parts) -> Vec<Drawn> {
    const GROSS: &str = "taken as a gross area, and not as a room";
    let is_own = |id: ElementId| stated::is_exported(source.product(id));
    let drawn = |id: ElementId| {
        let bounds = source.model[id].bounds()?;
        let (bottom, top) = (source.height(bounds.min()[2])?, source.height(bounds.max()[2])?);
        Some(Drawn { id, region: source.floor_of(id), bottom, top })
    };
    let mut rooms = Vec::new();
    for id in source.all("IfcSpace") {
        if !is_own(id) && source.model.is_gross_area(id) {
            parts.remark(codes::ASSUMED, GROSS, &source.subject(id));
        } else if let Some(room) = drawn(id) {
            rooms.push(room);
        } else {
            let text = "left out, with no floor to measure";
            parts.remark(codes::SPACE_LEFT_OUT, text, &source.subject(id));
        }
    }
    let floors: Vec<_> = rooms.iter().map(|room| (&room.region, room.bottom)).collect();
    let mut are_sums = gross::sums_of_others(&floors).into_iter();
    for sum in rooms.extract_if(.., |room| are_sums.next() == Some(true) && !is_own(room.id)) {
        parts.remark(codes::ASSUMED, GROSS, &source.subject(sum.id));
    }
    rooms
}

/// Where all the rooms of a storey float over their floors, the model leaves out the finishes, and
/// they are put back.
fn footings(source: &Source, floors: &Floors, rooms: &[Drawn]) -> Vec<Footing> {
    let built = |room: &Drawn| {
        let is_own = stated::is_exported(source.product(room.id));
        floors.under(&room.region, room.bottom).filter(|_| !is_own)
    };
    let built: Vec<Option<i64>> = rooms.iter().map(built).collect();
    let storey = |room: &Drawn| source.model[room.id].storey();
    let mut finishes = BTreeMap::new();
    for (room, floor) in rooms.iter().zip(&built) {
        if let Some(gap) = floor.map(|floor| (room.bottom - floor).max(0)) {
            finishes.entry(storey(room)).and_modify(|it| *it = gap.min(*it)).or_insert(gap);
        }
    }
    let footing = |(room, built): (&Drawn, Option<i64>)| {
        let finished = built.zip(finishes.get(&storey(room))).map(|(built, more)| built + more);
        Footing { floor: finished.unwrap_or(room.bottom), built }
    };
    rooms.iter().zip(built).map(footing).collect()
}

fn space(source: &Source, id: ElementId, region: Region) -> Space {
    let (element, product) = (&source.model[id], source.product(id));
    let label = if stated::is_exported(product) { element.long_name() } else { title(element) };
    let names = [element.long_name(), Some(element.name()), product.object_type()];
    let descriptions = names.into_iter().chain([product.description()]).flatten();
    let text = |name| stated::text(product, name);
    let mut room = StatedRoom::default();
    room.name = text(stated::NAME).map(String::from);
    room.dwelling = text(stated::DWELLING).map(String::from);
    room.level = text(stated::LEVEL).and_then(|number| number.parse().ok());
    room.kind = text(stated::MODULE_TYPE).and_then(ModuleType::from_word);
    room.unknown_use = stated::flag(product, stated::UNKNOWN_USE) == Some(true);
    room.category = text(stated::CATEGORY).and_then(Category::from_word);
    Space::new(region)
        .with_subject(source.subject(id))
        .with_name(title(element).unwrap_or_default())
        .with_number(element.name())
        .with_label(label)
        .with_descriptions(descriptions)
        .outdoors(element.predefined_type() == Some("EXTERNAL"))
        .with_stated(room)
}
