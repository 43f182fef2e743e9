//! What follows from one element being made of others.

use std::borrow::Cow;

use super::{ElementId, Mesh, Model, Relation, has_word};

/// Parts are followed this far down, which also ends a ring of them.
const DEEPEST: usize = 4;
/// What the gross area of a storey is called, in English, German, French and Dutch.
const GROSS: &str = "gfa gia gea bgf bri shob bvo bruttogeschossfläche bruttogrundfläche \
    bruttofläche geschossfläche";
/// A space is the sum of its parts if their boxes take this share of its own.
const MADE_OF_ROOMS: f64 = 0.75;

impl Model {
    /// An element's mesh together with those of its parts, such as the frame and leaf of a door.
    pub fn mesh_with_parts(&self, id: ElementId) -> Option<Cow<'_, Mesh>> {
        let (mut whole, mut level) = (self.get(id)?.mesh().map(Cow::Borrowed), vec![id]);
        for _ in 0..DEEPEST {
            level =
                level.iter().flat_map(|&it| self.own_parts(it)).filter(|&it| it != id).collect();
            for part in level.iter().filter_map(|&part| self[part].mesh()) {
                match &mut whole {
                    Some(mesh) => mesh.to_mut().append(part),
                    None => whole = Some(Cow::Borrowed(part)),
                }
            }
        }
        whole
    }

    /// Whether a space measures several rooms at once, and is none itself: by its type `GFA`, by a
    /// name such as "Gross floor area", or by being made of other spaces.
    pub fn is_gross_area(&self, id: ElementId) -> bool {
        let Some(space) = self.get(id).filter(|it| it.class().is_a("IfcSpace")) else {
            return false;
        };
        let is_gross =
            |name: &str| has_word(name, GROSS) || has_word(name, "gross") && has_word(name, "area");
        let area = |id: ElementId| self[id].bounds().map(|it| it.size()[0] * it.size()[1]);
        let rooms = self.own_parts(id).filter(|&part| self[part].class().is_a("IfcSpace"));
        let rooms: Vec<f64> = rooms.filter_map(area).collect();
        space.predefined_type() == Some("GFA")
            || [space.name()].into_iter().chain(space.long_name()).any(is_gross)
            || rooms.len() > 1
                && rooms.iter().sum::<f64>() >= MADE_OF_ROOMS * area(id).unwrap_or(0.0)
    }

    /// A part that several wholes claim belongs to the first.
    fn own_parts(&self, whole: ElementId) -> impl Iterator<Item = ElementId> {
        let is_own =
            move |&part: &ElementId| self.targets(part, Relation::PartOf).first() == Some(&whole);
        self.sources(whole, Relation::PartOf).iter().copied().filter(is_own)
    }
}
