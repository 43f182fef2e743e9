//! Walks model space, into every block.

use cadkit_core::{Document, Entity, EntityKind, Transform, Vec3};
use planisyn::geometry::Xy;
use planisyn::syntax::Diagnostic;
use rustc_hash::{FxHashMap, FxHashSet};

use super::blocks::{Blocks, key};
use super::curves::{Path, seen_vector};
use super::{Corner, Insert, Layer, Sheet, Stroke, texts};
use crate::{Options, Unit, file};

/// Nothing is drawn this far from the origin on purpose, in any unit.
const FARTHEST: f64 = 1e11;
/// Entities that are only ever remarks, or aids to drawing.
const REMARKS: [&str; 14] = [
    "ATTDEF",
    "XLINE",
    "RAY",
    "WIPEOUT",
    "MULTILEADER",
    "MLEADER",
    "TOLERANCE",
    "ACAD_TABLE",
    "OLE2FRAME",
    "ARC_DIMENSION",
    "LARGE_RADIAL_DIMENSION",
    "LIGHT",
    "SHAPE",
    "RTEXT",
];

/// What an entity takes from the block that it is in.
#[derive(Clone, Copy)]
struct Within {
    view: Transform,
    insert: Option<usize>,
    is_dashed: bool,
}

struct Expander<'a> {
    sheet: Sheet,
    blocks: Blocks<'a>,
    /// By key, and by each spelling that has been met.
    layers: FxHashMap<String, usize>,
    dashed: FxHashSet<String>,
    /// Whether the last stroke is made of `LINE`s, which the next may carry on.
    is_chaining: bool,
}

pub(crate) fn expand(document: &Document, options: &Options) -> Result<Sheet, Diagnostic> {
    let entities = document.model_space().map_or(&[][..], |space| &space.entities);
    let blocks = Blocks::new(document);
    blocks.admit(entities, options)?;

    let millimetres = document.units.unit.meters().map(|metres| metres * 1000.0);
    let is_stated =
        |unit: &Unit| millimetres.is_some_and(|it| (it - unit.millimetres()).abs() < 0.01);
    let sheet = Sheet { stated_unit: Unit::ALL.into_iter().find(is_stated), ..Sheet::default() };
    let dashed = document.linetypes.iter().filter(|it| it.pattern.iter().any(|&dash| dash < 0.0));
    let dashed = dashed.map(|it| key(&it.name)).collect();
    let mut expander =
        Expander { sheet, blocks, layers: FxHashMap::default(), dashed, is_chaining: false };
    for layer in &document.layers {
        let at = expander.layer(&layer.name);
        let is_dashed =
            layer.linetype.as_ref().is_some_and(|it| expander.dashed.contains(&key(it)));
        let own = &mut expander.sheet.layers[at];
        (own.is_hidden, own.is_frozen) = (layer.frozen || !layer.visible, layer.frozen);
        own.is_dashed = is_dashed;
    }
    let top = Within { view: Transform::identity(), insert: None, is_dashed: false };
    entities.iter().for_each(|entity| expander.add(entity, &top));
    expander.sheet.texts.retain(|text| is_near(text.middle) && is_near(text.up));
    expander.sheet.missing.sort();
    expander.sheet.missing.dedup();
    Ok(expander.sheet)
}

fn is_near(point: Xy) -> bool {
    point.x.abs() < FARTHEST && point.y.abs() < FARTHEST
}

impl Expander<'_> {
    fn layer(&mut self, name: &str) -> usize {
        if let Some(&at) = self.layers.get(name) {
            return at;
        }
        let layers = &mut self.sheet.layers;
        let at = *self.layers.entry(key(name)).or_insert_with(|| {
            let name = name.trim().replace(char::is_control, " ");
            layers.push(Layer {
                name,
                is_hidden: false,
                is_frozen: false,
                is_dashed: false,
                entities: 0,
            });
            layers.len() - 1
        });
        self.layers.insert(name.to_owned(), at);
        at
    }

    fn add(&mut self, entity: &Entity, within: &Within) {
        if !entity.visible {
            return;
        }
        // What a block has on layer 0 is on the layer that the block is put on.
        let layer = match (entity.layer.as_deref().map_or("0", str::trim), within.insert) {
            ("0", Some(insert)) => self.sheet.inserts[insert].layer,
            (name, _) => self.layer(name),
        };
        self.sheet.layers[layer].entities += 1;
        let is_dashed = match entity.linetype.as_deref() {
            None => self.sheet.layers[layer].is_dashed,
            Some("ByBlock") => within.is_dashed,
            Some(name) => self.dashed.contains(&key(name)),
        };
        let stroke =
            |corners| Stroke { layer, insert: within.insert, corners, is_dashed, width: 0.0 };
        let view = &within.view;
        let is_chaining = std::mem::take(&mut self.is_chaining);
        match (&entity.kind, Path::of(&entity.kind, view)) {
            (EntityKind::Line { .. }, Some(corners)) => self.add_line(stroke(corners), is_chaining),
            (EntityKind::Face { .. }, Some(corners)) => self.add_fill(vec![stroke(corners)]),
            (EntityKind::Polyline { vertices, .. }, Some(corners)) => {
                let widths = vertices.iter().map(|it| it.start_width.min(it.end_width));
                let width = widths.take(corners.len().saturating_sub(1)).reduce(f64::min);
                let width =
                    width.unwrap_or(0.0) * seen_vector(view, Vec3::new(1.0, 0.0, 0.0)).length();
                self.add_stroke(Stroke { width, ..stroke(corners) });
            }
            (_, Some(corners)) => _ = self.add_stroke(stroke(corners)),
            (EntityKind::Hatch { loops, normal, .. }, _) => {
                let rings = loops.iter().map(|ring| stroke(Path::ring(&ring.edges, *normal, view)));
                self.add_fill(rings.collect());
            }
            (EntityKind::Insert { .. }, _) => {
                self.add_insert(entity, layer, &Within { is_dashed, ..*within });
            }
            (EntityKind::Mesh { .. }, _) => self.leave(layer, "MESH"),
            (EntityKind::Face { .. }, _) => self.leave(layer, "3DFACE"),
            (EntityKind::Unknown { type_name }, _) => match type_name.trim_start_matches("dxf.") {
                "MLINE" => {
                    Path::multiline(entity, view)
                        .into_iter()
                        .for_each(|it| _ = self.add_stroke(stroke(it)));
                }
                kind if REMARKS.contains(&kind) => {}
                kind => self.leave(layer, kind),
            },
            (kind, _) => self.sheet.texts.extend(texts::of(kind, layer, view)),
        }
    }

    fn leave(&mut self, layer: usize, kind: &str) {
        *self.sheet.unread.entry((layer, kind.replace(char::is_control, " "))).or_default() += 1;
    }

    fn is_sound(&mut self, stroke: &Stroke) -> bool {
        let is_near = |it: &Corner| is_near(it.at) && it.bulge.abs() < 1e3;
        let is_near = stroke.corners.iter().all(is_near) && stroke.width < FARTHEST;
        if !is_near {
            self.leave(stroke.layer, "line out of range");
        }
        is_near && stroke.corners.len() > 1
    }

    /// Says whether it has any length.
    fn add_stroke(&mut self, stroke: Stroke) -> bool {
        let is_sound = self.is_sound(&stroke);
        self.sheet.strokes.extend(is_sound.then_some(stroke));
        is_sound
    }

    /// An outline or an arc that was exploded is joined up again.
    fn add_line(&mut self, line: Stroke, is_chaining: bool) {
        self.is_chaining = self.add_stroke(line);
        let pen = |it: &Stroke| (it.layer, it.insert, it.is_dashed);
        if let [.., last, line] = &mut self.sheet.strokes[..]
            && is_chaining
            && self.is_chaining
            && pen(last) == pen(line)
            && last.corners.last() == line.corners.first()
            && !last.is_closed()
        {
            last.corners.push(line.corners[1]);
            self.sheet.strokes.pop();
        }
    }

    fn add_fill(&mut self, mut rings: Vec<Stroke>) {
        rings.retain(|ring| self.is_sound(ring));
        self.sheet.fills.extend((!rings.is_empty()).then_some(rings));
    }

    fn add_insert(&mut self, entity: &Entity, layer: usize, within: &Within) {
        let EntityKind::Insert {
            block: ref name,
            position,
            scale,
            rotation,
            normal,
            columns,
            rows,
            column_spacing,
            row_spacing,
        } = entity.kind
        else {
            return;
        };
        for attribute in &entity.attributes {
            let own = attribute.layer.as_deref().filter(|&it| it != "0");
            let layer = own.map_or(layer, |name| self.layer(name));
            self.sheet.texts.extend(texts::of_attribute(attribute, layer, &within.view));
        }
        if file::is_pattern(name.as_bytes()) {
            return;
        }
        let name: std::sync::Arc<str> = name.trim().replace(char::is_control, " ").into();
        let block = self.blocks.get(&name).filter(|it| !(it.is_xref && it.entities.is_empty()));
        let Some(block) = block else {
            let is_shown = !self.sheet.layers[layer].is_hidden;
            return self.sheet.missing.extend(is_shown.then(|| name.to_string()));
        };
        for (column, row) in (0..rows).flat_map(|row| (0..columns).map(move |it| (it, row))) {
            let offset =
                Vec3::new(column_spacing * f64::from(column), row_spacing * f64::from(row), 0.0);
            let own = Transform::from_insert_offset(
                position,
                scale,
                rotation,
                normal,
                block.base_point,
                offset,
            );
            let view = within.view.compose(&own);
            let (at, first) = (self.sheet.inserts.len(), self.sheet.strokes.len());
            let axis = seen_vector(&view, Vec3::new(1.0, 0.0, 0.0)).unit();
            let (name, parent) = (name.clone(), within.insert);
            self.sheet.inserts.push(Insert { name, layer, parent, axis, strokes: first..first });
            let inner = Within { view, insert: Some(at), ..*within };
            block.entities.iter().for_each(|entity| self.add(entity, &inner));
            self.sheet.inserts[at].strokes.end = self.sheet.strokes.len();
        }
    }
}
