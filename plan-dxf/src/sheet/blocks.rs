//! Finds blocks by name, and counts what they would expand to before any is expanded.

use cadkit_core::{Block, Document, Entity, EntityKind, HatchEdge};
use planisyn::syntax::{self, Diagnostic, Limits};
use rustc_hash::FxHashMap;

use super::curves::{ELLIPSE_CHORDS, SPAN_CHORDS};
use crate::Options;

pub(super) struct Blocks<'a> {
    all: &'a [Block],
    by_name: FxHashMap<String, usize>,
}

#[derive(Clone, Copy, Default)]
struct Size {
    points: usize,
    depth: usize,
}

#[derive(Clone, Copy)]
enum Count {
    NotYet,
    Begun,
    Done(Size),
}

impl<'a> Blocks<'a> {
    pub(super) fn new(document: &'a Document) -> Self {
        let names = document.blocks.iter().map(|block| key(&block.name));
        Self { all: &document.blocks, by_name: names.zip(0..).collect() }
    }

    pub(super) fn get(&self, name: &str) -> Option<&'a Block> {
        self.by_name.get(&key(name)).map(|&at| &self.all[at])
    }

    pub(super) fn admit(&self, entities: &[Entity], options: &Options) -> Result<(), Diagnostic> {
        let size = self.size(entities, 0, &mut vec![Count::NotYet; self.all.len()], options)?;
        if size.points > options.point_limit {
            let subject = "the drawing, with its blocks expanded,";
            return Err(Limits::exceeded(subject, "point", options.point_limit));
        }
        Ok(())
    }

    fn size(
        &self,
        entities: &[Entity],
        depth: usize,
        counts: &mut [Count],
        options: &Options,
    ) -> Result<Size, Diagnostic> {
        let mut size = Size::default();
        for entity in entities {
            size.points = size.points.saturating_add(points(entity));
            let EntityKind::Insert { block, columns, rows, .. } = &entity.kind else { continue };
            let Some(&at) = self.by_name.get(&key(block)) else { continue };
            let inner = match counts[at] {
                Count::Done(inner) => inner,
                Count::Begun => {
                    let message = format!("block `{block}` holds itself, and so nests for ever");
                    return Err(Diagnostic::error(syntax::codes::LIMIT, message));
                }
                Count::NotYet if depth >= options.nesting_limit => Size::default(),
                Count::NotYet => {
                    counts[at] = Count::Begun;
                    self.size(&self.all[at].entities, depth + 1, counts, options)?
                }
            };
            counts[at] = Count::Done(inner);
            if depth + inner.depth >= options.nesting_limit {
                let subject = format!("block `{block}`");
                return Err(Limits::exceeded(subject, "nesting", options.nesting_limit));
            }
            let copies = (*columns as usize).saturating_mul(*rows as usize);
            let points = inner.points.saturating_add(2).saturating_mul(copies);
            size = Size {
                points: size.points.saturating_add(points),
                depth: size.depth.max(inner.depth + 1),
            };
        }
        Ok(size)
    }
}

/// What names of blocks, layers and line types are compared by.
pub(super) fn key(name: &str) -> String {
    name.trim().to_lowercase()
}

/// About how many points an entity's own shape takes, counting the letters of its names and texts.
fn points(entity: &Entity) -> usize {
    const LETTERS_A_POINT: usize = 8;
    let in_edge = |edge: &HatchEdge| match edge {
        HatchEdge::Line { .. } | HatchEdge::Arc { .. } => 2,
        HatchEdge::Ellipse { .. } => ELLIPSE_CHORDS,
        HatchEdge::Spline { control_points, .. } => control_points.len() * SPAN_CHORDS,
        HatchEdge::Polyline { vertices, .. } => vertices.len(),
    };
    let text = |text: &str| 2 * text.lines().count() + text.len() / LETTERS_A_POINT;
    let shape = match &entity.kind {
        EntityKind::Polyline { vertices, .. } => vertices.len(),
        EntityKind::Ellipse { .. } => ELLIPSE_CHORDS,
        EntityKind::Spline { control_points, fit_points, .. } => {
            control_points.len().max(fit_points.len()) * SPAN_CHORDS
        }
        EntityKind::Hatch { loops, .. } => {
            loops.len() + loops.iter().flat_map(|it| &it.edges).map(in_edge).sum::<usize>()
        }
        EntityKind::Text { value, .. } | EntityKind::MText { value, .. } => text(value),
        EntityKind::Insert { block, .. } => block.len() / LETTERS_A_POINT,
        EntityKind::Unknown { type_name } => text(type_name) + super::curves::groups(entity).len(),
        _ => 0,
    };
    let names = [&entity.layer, &entity.linetype].into_iter().flatten().map(String::len);
    let attributes = entity.attributes.iter().filter_map(super::texts::value).map(text);
    shape.max(2) + attributes.sum::<usize>() + names.sum::<usize>() / (4 * LETTERS_A_POINT)
}
