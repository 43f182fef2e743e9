//! A door's clear width, its threshold and how it hangs.

mod drawn;
mod operation;
mod stated;
mod width;

use std::f64::consts::FRAC_1_SQRT_2;

use eyes_proofs::ElementId;
use plan_import::Opening;
use planisyn::geometry::Xy;
use planisyn::{Leaf, OpeningKind};

use self::drawn::Drawn;
use self::operation::Operation;
use self::width::{Clear, Evidence};
use super::Options;
use super::floors::Floors;
use super::frame::Source;
use super::holes::Hole;
use crate::plane::{Oblong, Span, round};
use crate::stated::{self as exported, millimetres};
use crate::{Product, PropertyValue};

/// A lip of more than this, in millimetres, is a step whatever the floors beside it do.
const STEP: i64 = 25;

/// `None` for a door that nobody wheels through: a revolving one or a turnstile.
pub(super) fn door(
    source: &Source,
    id: ElementId,
    mut hole: Hole,
    floors: &Floors,
    options: &Options,
) -> Option<Opening> {
    let product = source.product(id);
    let panels = stated::panels(product);
    let operation = Operation::of(product.operation_type().unwrap_or_default(), &panels)?;
    if source.model[id].predefined_type() == Some("TURNSTILE") {
        return None;
    }
    // IFC has a door open towards its own Y axis, and names its sides as seen looking that way.
    let forward = product.placement().and_then(|at| source.level_direction(at.y_axis()));
    let forward = forward.filter(|way| hole.way.frame.y_axis().dot(*way).abs() >= FRAC_1_SQRT_2);
    if forward.is_some_and(|way| hole.way.frame.y_axis().dot(way) < 0.0) {
        hole.way = hole.way.in_next_frame().in_next_frame();
    }
    let Oblong { frame, along, .. } = hole.way;
    let cut = round(along.length()).max(1);
    let declared = product.overall_width().and_then(millimetres).filter(|&width| width > 0);
    let overall = declared.map_or(cut, |declared| declared.min(cut + 1));
    let within = Span::new(along.middle(), along.middle()).grown(overall as f64 / 2.0);
    let drawn = source.solid(id).map(|body| Drawn::of(&body, frame, within)).unwrap_or_default();

    let stated = stated::clear_width(product, overall, source.ifc.metres_per_unit);
    let (lining, allowance) = (stated::lining(product), options.door_allowance());
    let evidence = Evidence {
        hole: within,
        operation,
        panels: &panels,
        lining,
        drawn: &drawn,
        stated,
        allowance,
    };
    let clear = evidence.clear();
    let offset = frame.x_axis() * (clear.part.middle() - within.middle());
    let threshold = threshold(product, &hole, &drawn, floors);
    let opening = hole.opening(source, id, OpeningKind::Door).with_clear_offset(offset);
    let opening = match &clear.basis {
        Some(basis) => opening.with_estimated_width(clear.width, basis),
        None => opening.with_clear_width(clear.width),
    };
    let is_external = match product.property("Pset_DoorCommon", "IsExternal") {
        Some(&PropertyValue::Boolean(is_external)) => Some(is_external),
        _ => None,
    };
    let leaf = Some(clear.leaf).filter(|&leaf| leaf != Leaf::Single);
    let opening = opening.external(is_external).with_leaf(leaf).with_threshold(threshold);
    Some(match forward {
        Some(forward) => hang(opening, product, operation, forward, &clear, within),
        None => opening.swinging_both_ways(operation.swings_both_ways),
    })
}

fn hang(
    door: Opening,
    product: &Product,
    operation: Operation,
    forward: Xy,
    clear: &Clear,
    hole: Span,
) -> Opening {
    let swings = exported::flag(product, exported::HAS_SWING).unwrap_or(operation.has_side);
    let has_hinge = exported::flag(product, exported::HAS_HINGE).unwrap_or(true);
    // The main leaf of a pair hangs on the jamb that it is beside.
    let of_pair = (operation.is_pair && clear.leaf == Leaf::Single)
        .then_some(clear.part.middle() < hole.middle());
    let is_left = of_pair.or(operation.is_left).filter(|_| has_hinge && clear.leaf != Leaf::Double);
    door.opening_towards(swings.then_some(forward))
        .swinging_both_ways(operation.swings_both_ways)
        .hinged_towards(
            is_left.map(|is_left| if is_left { forward.left() } else { forward.right() }),
        )
}

/// Level floors do not show that a door has no sill, so that takes the door's own word.
fn threshold(product: &Product, hole: &Hole, drawn: &Drawn, floors: &Floors) -> Option<i64> {
    if exported::is_exported(product) {
        return exported::length(product, exported::THRESHOLD);
    }
    let lip = stated::threshold(product).max(drawn.sill);
    match hole.step(floors) {
        Some(step) => lip.max(Some(step).filter(|&step| step > 1)),
        None => lip.filter(|&lip| lip > STEP),
    }
}
