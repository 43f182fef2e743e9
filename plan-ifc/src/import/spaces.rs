//! The model's storeys and spaces.

use eyes_proofs::ElementId;
use planisyn::syntax::Diagnostic;
use planisyn::{Category, ModuleType};

use super::codes;
use super::frame::{Source, title};
use crate::loose::Notes;
use crate::loose::parts::{Space, StatedRoom, Storey};
use crate::stated;

pub(super) fn storeys(source: &Source) -> Vec<Storey> {
    let storey = |(at, storey): (usize, &eyes_proofs::Storey)| Storey {
        elevation: storey.elevation().and_then(|elevation| source.height(elevation)),
        label: storey.name().to_owned(),
        guid: source.ifc.storeys().get(at).map(|product| product.guid().to_owned()),
    };
    source.model.storeys().iter().enumerate().map(storey).collect()
}

pub(super) fn read(source: &Source, notes: &mut Notes) -> Vec<Space> {
    let mut spaces = Vec::new();
    for id in source.all("IfcSpace") {
        let text = "left out, with no floor to measure";
        match space(source, id) {
            Some(space) => spaces.push(space),
            None => notes.remark(codes::SPACE_LEFT_OUT, text, &source.subject(id)),
        }
    }
    spaces
}

fn space(source: &Source, id: ElementId) -> Option<Space> {
    let (element, product) = (&source.model[id], source.product(id));
    let bounds = element.bounds()?;
    let (floor, top) = (source.height(bounds.min()[2])?, source.height(bounds.max()[2])?);
    let label = if stated::is_exported(product) { element.long_name() } else { title(element) };
    let names = [element.long_name(), Some(element.name()), product.object_type()];
    let descriptions = names.into_iter().chain([product.description()]).flatten();
    let text = |name| stated::text(product, name);
    Some(Space {
        subject: source.subject(id),
        title: title(element).unwrap_or_default().to_owned(),
        number: element.name().to_owned(),
        label: label.map(String::from),
        descriptions: descriptions.map(String::from).collect(),
        is_outdoors: element.predefined_type() == Some("EXTERNAL"),
        region: source.floor_of(id),
        storey: element.storey().map(|storey| storey.index()),
        floor,
        top,
        stated: StatedRoom {
            name: text(stated::NAME).map(String::from),
            dwelling: text(stated::DWELLING).map(String::from),
            level: text(stated::LEVEL).and_then(|number| number.parse().ok()),
            kind: text(stated::MODULE_TYPE).and_then(ModuleType::from_word),
            unknown_use: stated::flag(product, stated::UNKNOWN_USE) == Some(true),
            category: text(stated::CATEGORY).and_then(Category::from_word),
        },
    })
}

pub(super) fn none(source: &Source) -> Diagnostic {
    let message = match source.all("IfcSpace").count() {
        0 => "the model has no spaces (IfcSpace), so it has no rooms to convert".to_owned(),
        count => format!("none of the model's {count} spaces (IfcSpace) has a floor to measure"),
    };
    Diagnostic::error(codes::NO_SPACES, message).with_hint(
        "place Rooms (Revit) or Zones (Archicad) in every room, and export again with rooms or \
         spaces ticked in the IFC settings",
    )
}
