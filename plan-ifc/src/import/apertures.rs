//! Doors, windows and empty doorways as the model has them, before they are given to rooms.

use std::f64::consts::FRAC_1_SQRT_2;

use eyes_proofs::{ElementId, Relation};
use plan_import::{Opening, Parts};
use planisyn::geometry::{Edge, Frame, Xy};
use planisyn::{Leaf, OpeningKind};

use super::frame::{Source, title};
use super::solid::Solid;
use super::{Options, codes};
use crate::plane::round;
use crate::stated::{self, millimetres};
use crate::{Product, PropertyValue};

/// What CAD tools call a door's clear width, less case, spaces and punctuation.
const CLEAR_WIDTH_NAMES: [&str; 12] = [
    "clearwidth",
    "clearopeningwidth",
    "doorclearwidth",
    "effectiveclearwidth",
    "egresswidth",
    "durchgangslichtebreite",
    "lichtedurchgangsbreite",
    "lichtebreite",
    "durchgangsbreite",
    "anchodepaso",
    "ancholibre",
    "anchuralibre",
];
/// A host that is thicker than this across a door, in millimetres, is not a straight wall.
const THICKEST_HOST: f64 = 1500.0;
/// An opening that leaves more of its wall than this, in millimetres, does not go through.
const SKIN: f64 = 10.0;

/// Adds the doors, the windows, and the openings in walls that nothing fills.
pub(super) fn read(source: &Source, options: &Options, parts: &mut Parts) {
    for (class, kind) in [("IfcDoor", OpeningKind::Door), ("IfcWindow", OpeningKind::Window)] {
        for id in source.all(class) {
            match aperture(source, id, kind) {
                Ok((found, line)) if kind == OpeningKind::Door => {
                    parts.add_opening(door(found, line, source.product(id), source, options));
                }
                Ok((found, _)) => parts.add_opening(found),
                Err(why) => parts.remark(codes::OPENING_LEFT_OUT, why, &source.subject(id)),
            }
        }
    }
    let model = source.model;
    let is_empty_in_wall = |&id: &ElementId| {
        let is_wall = |&host: &ElementId| model[host].class().is_a("IfcWall");
        model.sources(id, Relation::Fills).is_empty()
            && model.targets(id, Relation::Voids).iter().any(is_wall)
            && model[id].predefined_type() != Some("RECESS")
    };
    for id in source.all("IfcOpeningElement").filter(is_empty_in_wall) {
        if let Ok((found, _)) = aperture(source, id, OpeningKind::Passage) {
            parts.add_opening(found);
        }
    }
}

/// An opening, and the line from jamb to jamb in the middle of its wall.
fn aperture(
    source: &Source,
    id: ElementId,
    kind: OpeningKind,
) -> Result<(Opening, Edge), &'static str> {
    let (model, product) = (source.model, source.product(id));
    // The hole is truer than the door, which has trim and may be drawn open.
    let opening = model.targets(id, Relation::Fills).first().copied();
    let is_own = |&opening: &ElementId| model.sources(opening, Relation::Fills).len() == 1;
    let hole = opening.filter(is_own).and_then(|opening| source.solid(opening));
    let own = source.solid(id);
    let body = hole.as_ref().or(own.as_ref()).ok_or("left out, with no shape")?;
    let host = model.targets(opening.unwrap_or(id), Relation::Voids).first().copied();
    let is_in_roof = host.is_some_and(|host| {
        ["IfcSlab", "IfcRoof"].iter().any(|class| model[host].class().is_a(class))
    });
    if is_in_roof || matches!(model[id].predefined_type(), Some("SKYLIGHT" | "TRAPDOOR")) {
        return Err("left out, being in a roof or a floor");
    }
    let host_body = host.and_then(|host| source.solid(host));
    let direction = direction(source, id, host.zip(host_body.as_ref()), body);

    let (along, own_depth) = (body.extent(direction), body.extent(direction.left()));
    let through_host = host_body.map(|host| host.extent(direction.left()));
    let depth = through_host.filter(|depth| depth.length() <= THICKEST_HOST).unwrap_or(own_depth);
    if kind == OpeningKind::Passage && !own_depth.grown(SKIN).covers(depth) {
        return Err("a niche, which does not go through its wall");
    }
    let frame = Frame::new(Xy::ZERO, direction);
    let [from, to] = along.ends().map(|x| frame.to_world(Xy::new(x, depth.middle())));

    let upright = if kind == OpeningKind::Door { own.as_ref().unwrap_or(body) } else { body };
    let label = match stated::is_exported(product) {
        true => stated::text(product, stated::LABEL),
        false => title(&model[id]).filter(|_| kind != OpeningKind::Passage),
    };
    let line = Edge::new(from, to);
    let is_estimated = stated::flag(product, stated::ESTIMATED).unwrap_or(false);
    let opening = Opening::in_wall(kind, line, depth.length())
        .with_subject(source.subject(id))
        .with_label(label)
        .with_heights(upright.bottom, body.top - body.bottom)
        .with_threshold(stated::length(product, stated::THRESHOLD))
        .with_stated(stated::text(product, stated::FACES), is_estimated);
    Ok((opening, line))
}

/// Along the wall. Placements are not always square to what they place, so of the directions that
/// they, the axes and the shapes offer, this is the one across which the wall or the door is thinnest.
fn direction(
    source: &Source,
    id: ElementId,
    host: Option<(ElementId, &Solid)>,
    body: &Solid,
) -> Xy {
    /// A later direction must be thinner by this much, in millimetres.
    const BETTER: f64 = 1.0;
    let placed = [source.x_axis(id), host.and_then(|(host, _)| source.x_axis(host))];
    let drawn = [Some(body), host.map(|host| host.1)].into_iter().flatten();
    let drawn = drawn.map(|solid| solid.oblong(None).frame.x_axis());
    let offered = placed.into_iter().flatten().chain([Xy::X]).chain(drawn);
    let offered: Vec<Xy> = offered.flat_map(|axis| [axis, axis.left()]).collect();
    let thinnest = |solid: &Solid| {
        let all = offered.iter().map(|&along| (along, solid.extent(along.left()).length()));
        let best = all.reduce(|best, next| if next.1 < best.1 - BETTER { next } else { best });
        best.unwrap_or((Xy::X, 0.0))
    };
    // A pier can be thinner along the wall than across it, and a wall that bends tells nothing.
    let along_host = host.and_then(|(_, wall)| {
        let (direction, thickness) = thinnest(wall);
        let holds_it = wall.extent(direction).length() + BETTER >= body.extent(direction).length();
        (thickness <= THICKEST_HOST && holds_it).then_some(direction)
    });
    along_host.unwrap_or_else(|| thinnest(body).0)
}

/// With its clear width, and how it opens.
fn door(
    door: Opening,
    line: Edge,
    product: &Product,
    source: &Source,
    options: &Options,
) -> Opening {
    let operation = product.operation_type().unwrap_or_default();
    let declared = product.overall_width().and_then(millimetres).filter(|&width| width > 0);
    let drawn = round(line.length()).max(1);
    let overall = declared.map_or(drawn, |declared| declared.min(drawn + 1));
    let door = match clear_width(product).filter(|&clear| clear <= overall) {
        Some(clear) => door.with_clear_width(clear),
        None => {
            let (opens, basis) = match operation.starts_with("SWING_FIXED") {
                true => (overall / 2, "half the overall width"),
                false => (overall, "the overall width"),
            };
            let allowance = options.door_allowance();
            door.with_estimated_width(opens - allowance, format!("{basis} less {allowance} mm"))
        }
    };
    let is_external = match product.property("Pset_DoorCommon", "IsExternal") {
        Some(&PropertyValue::Boolean(is_external)) => Some(is_external),
        _ => None,
    };
    let door = door.external(is_external).with_leaf(leaf(operation));
    let forward = product.placement().and_then(|at| source.level_direction(at.y_axis()));
    match forward.filter(|way| line.direction().cross(*way).abs() >= FRAC_1_SQRT_2) {
        Some(forward) => hang(door, product, operation, forward),
        None => door,
    }
}

/// IFC has a door open towards its own Y axis, and names the jamb as seen looking that way.
fn hang(door: Opening, product: &Product, operation: &str, forward: Xy) -> Opening {
    let has_side = ["SWING", "FOLDING"].iter().any(|word| operation.contains(word));
    let swings = stated::flag(product, stated::HAS_SWING).unwrap_or(has_side);
    let has_hinge = stated::flag(product, stated::HAS_HINGE).unwrap_or(true);
    let has_one_leaf = !operation.starts_with("DOUBLE_DOOR") && has_hinge;
    let hinge = match operation.rsplit('_').next() {
        Some("LEFT") if has_one_leaf => Some(forward.left()),
        Some("RIGHT") if has_one_leaf => Some(forward.right()),
        _ => None,
    };
    door.opening_towards(swings.then_some(forward)).hinged_towards(hinge)
}

/// Nothing for the default, a single leaf.
fn leaf(operation: &str) -> Option<Leaf> {
    let words = [
        ("SLIDING", Leaf::Sliding),
        ("ROLLINGUP", Leaf::Sliding),
        ("LIFTING", Leaf::Sliding),
        ("FOLDING", Leaf::Folding),
        ("DOUBLE_DOOR", Leaf::Double),
        ("DOUBLE_PANEL", Leaf::Double),
    ];
    words.into_iter().find(|(word, _)| operation.contains(word)).map(|(_, leaf)| leaf)
}

fn clear_width(product: &Product) -> Option<i64> {
    product.properties().iter().find_map(|property| {
        let PropertyValue::Length(metres) = property.value() else { return None };
        let letters = property.name().chars().filter(|letter| letter.is_alphabetic());
        let name: String = letters.flat_map(char::to_lowercase).collect();
        millimetres(*metres)
            .filter(|&width| width > 0 && CLEAR_WIDTH_NAMES.contains(&name.as_str()))
    })
}
