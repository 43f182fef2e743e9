//! The model's walls, railings and glazing, cut through on each level.

use eyes_proofs::ElementId;
use plan_import::{Parts, Wall};
use planisyn::geometry::{Bounds, Edge, Region};
use rayon::prelude::*;

use super::facets::bounds;
use super::frame::Source;
use super::voids;
use crate::plane::{NOISE, Oblong, Span, patch};

const BARRIERS: [&str; 5] = ["IfcWall", "IfcCurtainWall", "IfcPlate", "IfcRailing", "IfcMember"];
/// A wall bends if its box is thicker than this, in millimetres, or its hull fills less of it.
const THICKEST_STRAIGHT: f64 = 450.0;
const FILLS_ITS_BOX: f64 = 0.9;
/// How far into a wall that bends its faces are taken to reach, in millimetres.
const BENT_DEPTH: f64 = 250.0;
/// A pane or a panel with no thickness is taken to have this much, in millimetres.
const THINNEST: f64 = 1.0;

pub(super) fn read(source: &Source, parts: &mut Parts) {
    let heights = parts.cut_heights();
    let barriers = source.model.iter().filter_map(|(id, _)| Some((id, barrier_class(source, id)?)));
    let barriers = barriers.collect::<Vec<_>>().into_par_iter();
    let all: Vec<_> = barriers.filter_map(|(id, class)| cut(source, id, class, &heights)).collect();
    let mut boxes: Vec<Option<Bounds>> = vec![None; heights.len()];
    for (bounds, walls) in all {
        for (floor, wall) in walls {
            parts.add_wall(wall);
            boxes[floor] = Some(boxes[floor].map_or(bounds, |others| others.hull(bounds)));
        }
    }
    voids::read(source, &heights.into_iter().zip(boxes).collect::<Vec<_>>(), parts);
}

/// The box round a barrier, and what it is on each of the floors at whose heights it is cut.
fn cut(
    source: &Source,
    id: ElementId,
    class: &str,
    heights: &[i64],
) -> Option<(Bounds, Vec<(usize, Wall)>)> {
    let body = source.solid(id)?;
    let is_cut = |height: &i64| (body.bottom..body.top).contains(height);
    heights.iter().find(|height| is_cut(height))?;
    let mut oblong = body.oblong(source.x_axis(id)).lengthways();
    let hull = Region::polygon(body.hull.iter().copied());
    let is_straight = oblong.thickness() <= THINNEST
        || oblong.thickness() <= THICKEST_STRAIGHT && hull.area() >= FILLS_ITS_BOX * oblong.area();
    oblong.across = oblong.across.grown((THINNEST - oblong.thickness()).max(0.0) / 2.0);
    let footprint = match is_straight {
        true if hull.area() < FILLS_ITS_BOX * oblong.area() => oblong.region(),
        true => hull,
        false => body.shadow(),
    };
    let on_floor = |(floor, &height): (usize, &i64)| {
        let cuts = body.section(height as f64 + 0.5);
        let solid = match class {
            "IfcRailing" if !footprint.is_empty() => footprint.clone(),
            _ if is_straight => less_doorways(&footprint, oblong, &cuts),
            _ => behind_faces(&footprint, &cuts),
        };
        let wall = match class {
            "IfcRailing" | "IfcMember" => Wall::railing(solid),
            _ => Wall::pierced(footprint.clone(), solid),
        };
        let top = heights.get(floor + 1).map_or(body.top, |&next| next.min(body.top));
        (floor, wall.with_heights(height, top))
    };
    let walls = heights.iter().enumerate().filter(|(_, height)| is_cut(height)).map(on_floor);
    Some((bounds(&body.hull), walls.collect()))
}

/// The layers of a wall stand for it if it has no shape of its own.
fn barrier_class(source: &Source, id: ElementId) -> Option<&'static str> {
    let model = source.model;
    let own = |id: ElementId| BARRIERS.into_iter().find(|class| model[id].class().is_a(class));
    let is_part = model[id].class().is_a("IfcBuildingElementPart");
    let whole = source.wholes(id).next().filter(|&whole| is_part && model[whole].mesh().is_none());
    own(whole.unwrap_or(id))
}

/// A straight wall, less the stretches where it is not cut.
fn less_doorways(footprint: &Region, oblong: Oblong, cuts: &[Edge]) -> Region {
    let along = |point| oblong.frame.to_local(point).x;
    let open =
        oblong.along.outside(cuts.iter().map(|cut| Span::new(along(cut.from), along(cut.to))));
    let open = open.into_iter().filter(|stretch| stretch.length() > NOISE);
    let doorways: Vec<_> =
        open.map(|it| patch(oblong.frame, it, oblong.across.grown(1.0))).collect();
    Region::combine([footprint], &doorways)
}

/// A wall that bends, wherever it is near a face that is cut.
fn behind_faces(footprint: &Region, cuts: &[Edge]) -> Region {
    let depth = if footprint.is_empty() { THINNEST / 2.0 } else { BENT_DEPTH };
    let band = |cut: &Edge| Region::strip(cut.moved(cut.direction().right() * depth), 2.0 * depth);
    let bands = Region::combine(&cuts.iter().map(band).collect::<Vec<_>>(), []);
    if footprint.is_empty() { bands } else { bands.intersection(footprint) }
}
