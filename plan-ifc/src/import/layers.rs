//! Walls that are drawn as several, face to face, and the holes that go through them.

use super::facets::bounds;
use super::frame::Source;
use super::solid::Solid;
use crate::plane::{Index, Oblong, Span};

/// Layers no further apart than this, in millimetres, have a cavity between them.
const CAVITY: f64 = 150.0;
/// No wall is thicker than this with all its layers, in millimetres.
pub(super) const THICKEST: f64 = 1500.0;

pub(super) struct Layers<'a> {
    walls: Vec<Solid<'a>>,
    index: Index,
}

/// A hole, followed through the layers of its wall.
pub(super) struct Through {
    /// From the first face to the last, and as wide as it is everywhere.
    pub(super) way: Oblong,
    /// Whether a layer beside those is not cut.
    pub(super) is_blocked: bool,
}

impl<'a> Layers<'a> {
    pub(super) fn new(source: &Source<'a>) -> Self {
        let walls: Vec<Solid> = source.all("IfcWall").filter_map(|id| source.solid(id)).collect();
        let boxes = walls.iter().map(|wall| (0, bounds(&wall.hull)));
        Self { index: Index::new(boxes), walls }
    }

    /// The walls that stand at a height near a hole, each with its box along the hole.
    fn near(&self, hole: Oblong, height: i64) -> impl Iterator<Item = (Oblong, &Solid<'a>)> {
        let reach = Oblong { across: hole.across.grown(THICKEST), ..hole }.region().bounds();
        let near = self.index.near(0, reach).into_iter().map(|at| &self.walls[at]);
        near.filter(move |wall| (wall.bottom..wall.top).contains(&height))
            .map(move |wall| (Oblong::round(&wall.hull, hole.frame.x_axis()), wall))
            .filter(move |(layer, _)| layer.along.grown(1.0).covers(hole.along))
    }

    /// Whether a wall runs right along a hole.
    pub(super) fn has_wall_along(&self, hole: Oblong, height: i64) -> bool {
        let holds = |wall: Oblong| {
            wall.across.length() <= THICKEST && wall.across.shared(hole.across).is_some()
        };
        self.near(hole, height).any(|(wall, _)| holds(wall))
    }

    /// Follows a hole at one height.
    pub(super) fn through(&self, hole: Oblong, height: i64) -> Through {
        let (frame, middle) = (hole.frame, hole.along.middle());
        let is_beyond = |(layer, _): &(Oblong, _)| !hole.across.grown(1.0).covers(layer.across);
        let mut layers: Vec<_> = self.near(hole, height).filter(is_beyond).collect();
        let mut found = Through { way: hole, is_blocked: false };
        let adjoins = |way: Oblong, layer: Oblong| {
            way.across.grown(CAVITY).shared(layer.across).is_some()
                && way.across.hull(layer.across).length() <= THICKEST
        };
        while let Some(next) = layers.iter().position(|(layer, _)| adjoins(found.way, *layer)) {
            let (layer, wall) = layers.swap_remove(next);
            let along = |point| frame.to_local(point).x;
            let cuts = wall.section(height as f64 + 0.5);
            let open = found
                .way
                .along
                .outside(cuts.iter().map(|cut| Span::new(along(cut.from), along(cut.to))));
            match open.into_iter().find(|it| it.covers(Span::new(middle, middle))) {
                Some(open) => {
                    // Less than this, in millimetres, is rounding in the meshes.
                    let along = if open.length() < found.way.along.length() - 1.0 {
                        open
                    } else {
                        found.way.along
                    };
                    found.way =
                        Oblong { frame, along, across: found.way.across.hull(layer.across) };
                }
                None => found.is_blocked = true,
            }
        }
        found
    }
}
