//! Gives rooms the names that are written in them, and divides open plans among several.

mod chords;
mod halls;
mod kitchen;
mod open_plan;
mod texts;

use planisyn::ModuleType;
use planisyn::geometry::{Bounds, Region, Xy};

use self::halls::Halls;
use self::texts::Text;
use crate::layer::Layer;
use crate::notes::{Notes, Subject};
use crate::plane::{Index, Locator};
use crate::{Object, Opening, Options, Space, codes, uses};

/// What is written and what stands on one floor.
pub(crate) struct Namer<'a> {
    texts: Vec<Text>,
    text_index: Index,
    objects: &'a [&'a Object],
    object_index: Index,
    halls: Halls<'a>,
    options: &'a Options,
}

impl<'a> Namer<'a> {
    /// The `doorways` that were found, and the `objects`, are those of every floor.
    pub(crate) fn new(
        layer: &'a Layer<'a>,
        doorways: &[Opening],
        objects: &'a [Object],
        options: &'a Options,
    ) -> Self {
        let texts: Vec<Text> =
            layer.labels.iter().filter_map(|it| Text::new(it, options)).collect();
        let spot = |at: Xy| (0, Bounds::between(at, at));
        Self {
            text_index: Index::new(texts.iter().map(|text| spot(text.at))),
            texts,
            objects: &layer.objects,
            object_index: Index::new(layer.objects.iter().map(|object| spot(object.middle()))),
            halls: Halls::new(layer, doorways, objects),
            options,
        }
    }

    /// The room or rooms that a space with no name comes to.
    pub(crate) fn name(&self, space: &Space, notes: &mut Notes) -> Vec<Space> {
        // What a file outlines as one room is divided only if it also names it as several.
        let objects =
            |floor: &Region| if space.is_found { self.objects_in(floor) } else { Vec::new() };
        let seeds =
            open_plan::seeds(&self.texts_in(&space.region), &objects(&space.region), self.options);
        let mut floors = Vec::new();
        for floor in open_plan::divide(space.region.clone(), seeds) {
            let name = texts::best(&self.texts_in(&floor)).filter(|text| text.kind.is_some());
            floors.extend(kitchen::divide(floor.clone(), name, &objects(&floor), self.options));
        }
        let rooms: Vec<Space> = floors.into_iter().map(|floor| self.named(space, floor)).collect();
        for room in rooms.iter().filter(|_| rooms.len() > 1) {
            let text = "parted from the rest of an open plan by a line with no wall on it";
            notes.remark(codes::OPEN_PLAN_DIVIDED, text, &room.subject);
        }
        rooms
    }

    fn named(&self, space: &Space, region: Region) -> Space {
        let texts = self.texts_in(&region);
        let mut room = Space { region, ..space.clone() };
        if let Some(text) = texts::best(&texts) {
            let descriptions = space.descriptions.iter().map(String::as_str);
            room = room
                .with_name(&text.words)
                .with_descriptions([&*text.words].into_iter().chain(descriptions));
        } else {
            let objects = self.objects_in(&room.region);
            let descriptions = space.descriptions.iter().map(String::as_str);
            let told = (self.options.room_types.classify_any(descriptions))
                .or_else(|| uses::told_by_all(objects.iter().copied(), self.options))
                .or(space.is_outdoors.then_some(ModuleType::External));
            let hall = told.is_none().then(|| self.halls.noun(&room.region, &objects)).flatten();
            (room.title, room.is_hall) = (hall.unwrap_or(noun(told)).to_owned(), hall.is_some());
        }
        if space.is_found || room.title != noun(None) {
            room.subject = Subject::new(&room.title, &space.subject.guid);
        }
        room
    }

    fn texts_in(&self, floor: &Region) -> Vec<&Text> {
        let near = self.text_index.near(0, floor.bounds()).into_iter().map(|at| &self.texts[at]);
        let floor = Locator::new(floor);
        near.filter(|text| floor.contains(text.at)).collect()
    }

    fn objects_in(&self, floor: &Region) -> Vec<&'a Object> {
        let near = self.object_index.near(0, floor.bounds()).into_iter().map(|at| self.objects[at]);
        let floor = Locator::new(floor);
        near.filter(|object| floor.contains(object.middle())).collect()
    }
}

/// What the text calls a room that only its fixtures tell.
fn noun(kind: Option<ModuleType>) -> &'static str {
    match kind {
        Some(ModuleType::Bedroom) => "bedroom",
        Some(ModuleType::Sanitary) => "bathroom",
        Some(ModuleType::Kitchen) => "kitchen",
        Some(ModuleType::Living) => "living",
        Some(ModuleType::Service) => "utility",
        Some(ModuleType::External) => "outdoors",
        _ => "room",
    }
}
