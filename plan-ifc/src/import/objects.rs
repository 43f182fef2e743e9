//! The model's furniture, sanitary ware, columns, stairs, ramps and lifts.

use eyes_proofs::{Element, ElementId, Relation};
use plan_import::{Object, Parts, StatedFixture};
use planisyn::geometry::{Region, Xy};
use planisyn::world::Side;
use planisyn::{Mount, is_name};
use rayon::prelude::*;

use super::frame::{Source, title};
use super::obstacles::Found;
use super::solid::Solid;
use super::{Options, codes, footprint, obstacles};
use crate::plane::{Oblong, largest_piece};
use crate::{classes, stated};

/// A cistern is what stands within this of the top of a WC, in millimetres, if all of that is in
/// this share of its length at one end.
const CISTERN_HEIGHT: f64 = 100.0;
const CISTERN_SHARE: f64 = 0.4;

pub(super) fn read(source: &Source, options: &Options, parts: &mut Parts) {
    let cuts = parts.cut_heights();
    let ids: Vec<ElementId> = source.model.iter().map(|(id, _)| id).collect();
    let found: Vec<_> = ids.par_iter().map(|&id| objects(source, id, &cuts, options)).collect();
    for (id, found) in ids.into_iter().zip(found) {
        for object in found {
            match object {
                Ok(object) => parts.add_object(object),
                Err((code, text)) => parts.remark(code, text, &source.subject(id)),
            }
        }
    }
}

fn objects(source: &Source, id: ElementId, cuts: &[i64], options: &Options) -> Vec<Found> {
    let model = source.model;
    if let Some(class) = climb_class(&model[id]) {
        let mut wholes = model.targets(id, Relation::PartOf).iter();
        if wholes.any(|&whole| climb_class(&model[whole]).is_some()) {
            return Vec::new();
        }
        let text = "left out, with no shape to join levels by";
        vec![climb(source, id, class).ok_or((codes::LEVELS_NOT_JOINED, text))]
    } else if let Some(class) = fixture_class(source, id) {
        let lost = Err((codes::FIXTURE_LEFT_OUT, "left out, having no shape"));
        let found = source.solid(id).map(|body| Ok(fixture(source, id, class, &body)));
        found.or(options.keeps_fixtures().then_some(lost)).into_iter().collect()
    } else if source.wholes(id).any(|whole| stands_for_its_parts(source, whole)) {
        Vec::new()
    } else {
        obstacles::of(source, id, cuts)
    }
}

fn stands_for_its_parts(source: &Source, id: ElementId) -> bool {
    climb_class(&source.model[id]).is_some() || fixture_class(source, id).is_some()
}

fn climb_class(element: &Element) -> Option<&'static str> {
    let is_any = |classes: &[&str]| classes.iter().any(|class| element.class().is_a(class));
    if is_any(&["IfcStair", "IfcStairFlight"]) {
        Some("stair")
    } else if is_any(&["IfcRamp", "IfcRampFlight"]) {
        Some("ramp")
    } else if is_any(&["IfcTransportElement"]) {
        let moves_along = matches!(element.predefined_type(), Some("ESCALATOR" | "MOVINGWALKWAY"));
        Some(if moves_along { "stair" } else { "lift" })
    } else {
        None
    }
}

/// A part is not a fixture if its whole is one, and has a shape of its own.
fn fixture_class<'a>(source: &Source<'a>, id: ElementId) -> Option<&'a str> {
    let own = |id: ElementId| {
        let (element, product) = (&source.model[id], source.product(id));
        let is_class = |class: &&str| is_name(class) && !class.starts_with(char::is_uppercase);
        let stated = stated::text(product, stated::CLASS).filter(is_class);
        let is_link = climb_class(element).is_some();
        stated.filter(|_| !is_link).or_else(|| classes::of(element, product))
    };
    let class = own(id)?;
    let has_shape = |id: ElementId| source.model[id].mesh().is_some();
    let mut wholes = source.model.targets(id, Relation::PartOf).iter();
    let is_in_whole = wholes.any(|&whole| has_shape(whole) && own(whole).is_some());
    let is_only_its_parts = !has_shape(id) && !source.parts(id).is_empty();
    (!is_in_whole && !is_only_its_parts).then_some(class)
}

fn fixture(source: &Source, id: ElementId, class: &str, body: &Solid) -> Object {
    let shape =
        as_exported(source, id, body).unwrap_or_else(|| footprint::of(body, source.x_axis(id)));
    let axis = shape.1;
    let object = object(source, id, class, shape, [body.bottom, body.top]);
    if class == "wc" && stated::text(source.product(id), stated::NAME).is_none() {
        return object.facing(away_from_cistern(body, axis));
    }
    object
}

/// The flights and landings of one stair, ramp or lift.
fn climb(source: &Source, id: ElementId, class: &str) -> Option<Object> {
    let is_walked_on = |&part: &ElementId| {
        climb_class(&source.model[part]).is_some() || source.model[part].class().is_a("IfcSlab")
    };
    let parts = source.parts(id).iter().copied().filter(is_walked_on).chain([id]);
    let bodies: Vec<Solid> = parts.filter_map(|part| source.solid(part)).collect();
    let bottom = bodies.iter().map(|body| body.bottom).min()?;
    let top = bodies.iter().map(|body| body.top).max()?;
    let shape = as_exported(source, id, &bodies[0]);
    let shape = shape.unwrap_or_else(|| footprint::of_stair(&bodies, source.x_axis(id)));
    let stated = stated::text(source.product(id), stated::CLASS).filter(|&class| class == "step");
    let treads = bodies.into_iter().flat_map(|body| body.vertices);
    Some(object(source, id, stated.unwrap_or(class), shape, [bottom, top]).climbing(treads))
}

/// An export draws a fixture's very footprint, on its own axes.
fn as_exported(source: &Source, id: ElementId, body: &Solid) -> Option<(Region, Xy)> {
    let shape = || (largest_piece(&body.shadow()), source.x_axis(id).unwrap_or(Xy::X));
    stated::is_exported(source.product(id)).then(shape)
}

fn object(
    source: &Source,
    id: ElementId,
    class: &str,
    (footprint, axis): (Region, Xy),
    [bottom, top]: [i64; 2],
) -> Object {
    let product = source.product(id);
    let (text, length) = (|name| stated::text(product, name), |name| stated::length(product, name));
    let is_front = |side: &Side| text(stated::FRONT) == Some(&side.to_string());
    let front = Side::ALL.into_iter().find(is_front).map(Side::outward);
    let label =
        if stated::is_exported(product) { text(stated::LABEL) } else { title(&source.model[id]) };
    let mut fixture = StatedFixture::default();
    fixture.name = text(stated::NAME).map(String::from);
    fixture.level = text(stated::LEVEL).and_then(|number| number.parse().ok());
    fixture.mount = text(stated::MOUNT).and_then(Mount::from_word);
    fixture.threshold = length(stated::THRESHOLD);
    fixture.rise = length(stated::RISE);
    fixture.underside = length(stated::UNDERSIDE);
    fixture.leads_to = text(stated::LEADS_TO).map(String::from);
    Object::new(class, footprint)
        .with_subject(source.subject(id))
        .with_label(label)
        .with_axis(axis)
        .facing(front.map(|front| axis * front.x as f64 + axis.left() * front.y as f64))
        .with_heights(bottom, top)
        .with_stated(fixture)
}

/// IFC does not say which side of a fixture is its front, but a WC is highest at its back.
fn away_from_cistern(body: &Solid, axis: Xy) -> Option<Xy> {
    let whole = Oblong::round(&body.hull, axis).lengthways();
    let highest = body.vertices.iter().filter(|it| it.1 >= body.top as f64 - CISTERN_HEIGHT);
    let highest: Vec<Xy> = highest.map(|vertex| vertex.0).collect();
    let cistern = Oblong::round(&highest, whole.frame.x_axis()).along;
    if cistern.high <= whole.along.at(CISTERN_SHARE) {
        Some(whole.frame.x_axis())
    } else {
        (cistern.low >= whole.along.at(1.0 - CISTERN_SHARE)).then(|| -whole.frame.x_axis())
    }
}
