//! The model's storeys and spaces.

use eyes_proofs::ElementId;
use plan_import::{Parts, Space, StatedRoom, Storey};
use planisyn::{Category, ModuleType};

use super::codes;
use super::frame::{Source, title};
use crate::stated;

pub(super) fn read(source: &Source, parts: &mut Parts) {
    let mut storeys = Vec::new();
    for (at, found) in source.model.storeys().iter().enumerate() {
        let elevation = found.elevation().and_then(|elevation| source.height(elevation));
        let id = source.ifc.storeys().get(at).map(|product| product.guid()).unwrap_or_default();
        storeys.push(parts.add_storey(Storey::new(found.name(), elevation).with_id(id)));
    }
    for id in source.all("IfcSpace") {
        let storey = source.model[id].storey().and_then(|it| storeys.get(it.index()).copied());
        let text = "left out, with no floor to measure";
        match space(source, id) {
            Some(space) => parts.add_space(space.with_storey(storey)),
            None => parts.remark(codes::SPACE_LEFT_OUT, text, &source.subject(id)),
        }
    }
}

fn space(source: &Source, id: ElementId) -> Option<Space> {
    let (element, product) = (&source.model[id], source.product(id));
    let bounds = element.bounds()?;
    let (floor, top) = (source.height(bounds.min()[2])?, source.height(bounds.max()[2])?);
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
    let space = Space::new(source.floor_of(id))
        .with_subject(source.subject(id))
        .with_name(title(element).unwrap_or_default())
        .with_number(element.name())
        .with_label(label)
        .with_descriptions(descriptions)
        .outdoors(element.predefined_type() == Some("EXTERNAL"))
        .with_heights(floor, top)
        .with_stated(room);
    Some(space)
}
