//! A world as data: what `recpol inspect` prints.

use serde::{Serialize, Serializer};

use crate::{Entity, Id, Rect, World};

#[derive(Serialize)]
struct EntityView<'a> {
    id: &'a Id,
    cells: u64,
    bbox: Option<[i64; 4]>,
    rects: Vec<[i64; 4]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    form: Option<&'a Id>,
}

/// `id`, the count of `cells`, and `bbox` and `rects` as inclusive cell indices. An unplaced
/// Instance has a count but no box and no rectangles. An Instance also names its `form`.
impl Serialize for Entity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (cells, instance) = (self.cells(), self.as_instance());
        let shown = instance.is_none_or(|it| it.origin().is_some()).then_some(&cells);
        let view = EntityView {
            id: self.id(),
            cells: cells.area(),
            bbox: shown.map(|cells| cells.bounds().indices()),
            rects: shown.iter().flat_map(|cells| cells.rects()).map(Rect::indices).collect(),
            form: instance.map(|instance| instance.form().id()),
        };
        view.serialize(serializer)
    }
}

/// `entities`, in the order first defined.
impl Serialize for World {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([("entities", self.entities().collect::<Vec<_>>())])
    }
}
