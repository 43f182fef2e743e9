//! Builds the plan of a dwelling whose items all have their places.

use std::collections::BTreeMap;

use super::context::Context;
use super::interaction::Interactions;
use super::layout::{Declared, Layout};
use super::placement::Placement;
use super::setting::Setting;
use super::shape::Body;
use super::slot::Slot;
use super::{couple, entangle, joint, link, opening, party_wall, validate};
use crate::figure::Orientation;
use crate::plan::Turned;
use crate::syntax::Diagnostic;
use crate::world::{Point, codes};
use crate::{Dwelling, Fixture, FixtureClass, Level, Module, PlacedFixture, PlacedModule, Plan};

const FULL_TURN: i64 = 360;

pub(super) fn plan(layout: &Layout, to_world: Placement, context: &mut Context) -> Plan {
    let (dwelling, errors_before) = (layout.dwelling, context.errors);
    let mut levels = described_levels(dwelling, context);
    let mut plan = empty_plan(layout, to_world, context);
    let mut slots: Vec<Slot> = Vec::with_capacity(layout.items.len());
    let mut settings = Vec::with_capacity(dwelling.modules.len());
    for item in &layout.items {
        let placed = item.body.as_ref().zip(item.placement.map(|at| at.then(to_world)));
        let container = item.declared.container().and_then(|at| slots[at].module());
        slots.push(match (item.declared, placed, container) {
            (Declared::Module(declared), Some((body, at)), _) => context
                .keep(body.placed_whole(at, &declared.identity))
                .map_or(Slot::Void, |placed| {
                    settings.push(Setting { declared, body, to_world: at });
                    plan.modules.push(module(declared, placed, dwelling, &mut levels));
                    Slot::Module(plan.modules.len() - 1)
                }),
            (Declared::Fixture(declared, _), Some((body, at)), Some(container)) => {
                plan.modules[container].fixtures.push(plan.fixtures.len());
                let placed = fixture(declared, body, at, container, dwelling.cell);
                let front = item.front.map(|side| side.transformed(at.orientation.symmetry()));
                plan.fixtures.push(PlacedFixture { front: front.or(placed.front), ..placed });
                Slot::Fixture(plan.fixtures.len() - 1)
            }
            _ => Slot::Void,
        });
    }
    plan.levels = levels.into_values().collect();
    plan.is_skew = is_skew(&plan);

    let joints = joint::name_all(layout, context);
    let interactions = Interactions::new(layout, &joints, &slots, context);
    entangle::apply(&interactions.entanglings, &mut plan, context);
    let halves = party_wall::halves(&joints, (&slots, &settings), (&plan, to_world), context);
    let openings = opening::place_all(&settings, &halves, &plan, context);
    couple::apply(&interactions, openings, &mut plan, context);
    link::apply(layout, &slots, &mut plan, context);
    plan.is_whole &= context.errors == errors_before;
    plan
}

fn is_skew(plan: &Plan) -> bool {
    plan.outline.iter().chain(&plan.interior).any(|figure| figure.is_skew())
        || plan.modules.iter().any(PlacedModule::is_skew)
        || plan.fixtures.iter().any(|fixture| fixture.figure.is_skew())
}

fn empty_plan(layout: &Layout, to_world: Placement, context: &mut Context) -> Plan {
    let dwelling = layout.dwelling;
    let body = layout
        .body
        .as_ref()
        .and_then(|it| context.keep(it.placed_whole(to_world, &dwelling.identity)));
    let (outline, interior) = body.map(|body| (body.outline, body.interior)).unzip();
    Plan {
        identity: dwelling.identity.clone(),
        written_name: dwelling.written_name.clone(),
        conditions: dwelling.conditions.clone(),
        cell: dwelling.cell,
        category: dwelling.category,
        north: dwelling.north.map(|degrees| degrees.rem_euclid(FULL_TURN)),
        outline,
        interior,
        levels: Vec::new(),
        modules: Vec::with_capacity(dwelling.modules.len()),
        fixtures: Vec::with_capacity(layout.items.len() - dwelling.modules.len()),
        openings: Vec::new(),
        links: Vec::new(),
        contacts: Vec::new(),
        is_whole: layout.is_whole,
        is_skew: false,
        most_rectangles: context.limits.rectangles,
    }
}

fn described_levels(dwelling: &Dwelling, context: &mut Context) -> BTreeMap<i64, Level> {
    let mut levels: BTreeMap<i64, Level> = BTreeMap::new();
    for level in &dwelling.levels {
        if let Some(first) = levels.get(&level.number) {
            let message = format!("level {} is described twice", level.number);
            let finding = Diagnostic::error(codes::DUPLICATE_ENTITY, message)
                .at(level.span())
                .with_related(first.span(), "first described here");
            context.report(finding.with_hint("put its attributes in one `LEVEL`"));
        } else if context.keep(validate::level(level, dwelling.cell, context)).is_some() {
            let [elevation, height] =
                [level.elevation, level.height].map(|it| scaled(it, dwelling.cell));
            levels.insert(level.number, Level { elevation, height, ..level.clone() });
        }
    }
    levels
}

fn module(
    declared: &Module,
    body: Body,
    dwelling: &Dwelling,
    levels: &mut BTreeMap<i64, Level>,
) -> PlacedModule {
    let number = declared.level.or(dwelling.level).unwrap_or(0);
    let level = levels.entry(number).or_insert_with(|| Level::new(number));
    PlacedModule {
        identity: declared.identity.clone(),
        conditions: declared.conditions.clone(),
        kind: declared.kind,
        unknown_use: declared.unknown_use,
        level: number,
        category: declared.category.or(dwelling.category),
        height: scaled(declared.height, dwelling.cell).or(level.height),
        floor: scaled(declared.floor, dwelling.cell),
        uncut: None,
        outline: body.outline,
        interior: body.interior,
        free_floor: None,
        fixtures: Vec::new(),
        openings: Vec::new(),
        engaged: Vec::new(),
        entangles: Vec::new(),
    }
}

fn fixture(
    declared: &Fixture,
    body: &Body,
    at: Placement,
    module: usize,
    cell: i64,
) -> PlacedFixture {
    let (symmetry, threshold) = (at.orientation.symmetry(), scaled(declared.threshold, cell));
    let turned = (!at.is_square()).then(|| {
        let shape =
            Placement::new(&body.outline, symmetry.into(), Point::ORIGIN).figure(&body.outline);
        Box::new(Turned {
            shape,
            angle: at.orientation.turn(),
            corner: at.box_of(&body.outline).min(),
        })
    });
    // A turned fixture keeps its size, and goes to the nearest place that an anchor can give.
    let figure = match turned.as_deref() {
        Some(it) => {
            Placement::new(&it.shape, Orientation::from(it.angle), it.corner).figure(&it.shape)
        }
        None => at.figure(&body.outline),
    };
    PlacedFixture {
        identity: declared.identity.clone(),
        conditions: declared.conditions.clone(),
        class: declared.class.clone(),
        meant: FixtureClass::meant_by(&declared.class),
        module,
        figure,
        turned,
        front: declared.front.map(|side| side.transformed(symmetry)),
        mount: declared.mount.unwrap_or_else(|| FixtureClass::mount_of(&declared.class, threshold)),
        height: scaled(declared.height, cell),
        threshold,
        rise: scaled(declared.rise, cell),
        underside: scaled(declared.underside, cell),
        entangles: Vec::new(),
        reach: None,
    }
}

/// A length in cells that is known to be within the limit, in millimetres.
fn scaled(length: Option<i64>, cell: i64) -> Option<i64> {
    length.map(|length| length * cell)
}
