//! Builds the plan of a dwelling whose items all have their places.

use std::collections::BTreeMap;

use super::interaction::Interactions;
use super::layout::{Body, Declared, Layout};
use super::placement::Placement;
use super::{Context, couple, entangle, link, opening, validate};
use crate::syntax::{Diagnostic, Limits};
use crate::world::codes;
use crate::{
    Dwelling, Fixture, FixtureClass, Level, Module, Mount, PlacedFixture, PlacedModule, Plan,
};

/// The highest lip, in millimetres, that leaves a shower level with the floor.
const LEVEL_SHOWER_LIP: i64 = 5;

const FULL_TURN: i64 = 360;

/// Where an item of the layout went in the plan.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Slot {
    Module(usize),
    Fixture(usize),
    /// It is broken, and that has been reported.
    Void,
}

impl Slot {
    pub(super) fn module(self) -> Option<usize> {
        match self {
            Self::Module(index) => Some(index),
            _ => None,
        }
    }
}

pub(super) fn plan(layout: &Layout, to_world: Placement, context: &mut Context) -> Plan {
    let (dwelling, errors_before) = (layout.dwelling, context.errors);
    let mut levels = described_levels(dwelling, context);
    let mut plan = empty_plan(layout, to_world, context.limits);
    let mut slots: Vec<Slot> = Vec::with_capacity(layout.items.len());
    let mut frames = Vec::with_capacity(dwelling.modules.len());
    for item in &layout.items {
        let placed = item.body.as_ref().zip(item.placement.map(|at| at.then(to_world)));
        let container = item.declared.container().and_then(|at| slots[at].module());
        slots.push(match (item.declared, placed, container) {
            (Declared::Module(declared), Some((body, at)), _) => {
                frames.push((declared, at));
                plan.modules.push(module(declared, body, at, dwelling, &mut levels));
                Slot::Module(plan.modules.len() - 1)
            }
            (Declared::Fixture(declared, _), Some((body, at)), Some(container)) => {
                plan.modules[container].fixtures.push(plan.fixtures.len());
                plan.fixtures.push(fixture(declared, body, at, container, dwelling.cell));
                Slot::Fixture(plan.fixtures.len() - 1)
            }
            _ => Slot::Void,
        });
    }
    plan.levels = levels.into_values().collect();

    let interactions = Interactions::new(layout, &slots, context);
    entangle::apply(&interactions.entanglings, &mut plan, context);
    let openings = opening::place_all(&frames, &plan, context);
    couple::apply(&interactions, openings, &mut plan, context);
    link::apply(layout, &slots, &mut plan, context);
    plan.is_whole &= context.errors == errors_before;
    plan
}

fn empty_plan(layout: &Layout, to_world: Placement, limits: &Limits) -> Plan {
    let dwelling = layout.dwelling;
    Plan {
        identity: dwelling.identity.clone(),
        written_name: dwelling.written_name.clone(),
        conditions: dwelling.conditions.clone(),
        cell: dwelling.cell,
        category: dwelling.category,
        north: dwelling.north.map(|degrees| degrees.rem_euclid(FULL_TURN)),
        outline: layout.body.as_ref().map(|body| to_world.cells(&body.outline).into()),
        interior: layout.body.as_ref().map(|body| to_world.cells(&body.interior).into()),
        levels: Vec::new(),
        modules: Vec::with_capacity(dwelling.modules.len()),
        fixtures: Vec::with_capacity(layout.items.len() - dwelling.modules.len()),
        openings: Vec::new(),
        links: Vec::new(),
        contacts: Vec::new(),
        is_whole: layout.is_whole,
        most_rectangles: limits.rectangles,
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
            levels.insert(level.number, level.clone());
        }
    }
    levels
}

fn module(
    declared: &Module,
    body: &Body,
    at: Placement,
    dwelling: &Dwelling,
    levels: &mut BTreeMap<i64, Level>,
) -> PlacedModule {
    let number = declared.level.or(dwelling.level).unwrap_or(0);
    let level = levels.entry(number).or_insert_with(|| Level::new(number));
    let (outline, interior) = (at.cells(&body.outline), at.cells(&body.interior));
    PlacedModule {
        identity: declared.identity.clone(),
        conditions: declared.conditions.clone(),
        kind: declared.kind,
        unknown_use: declared.unknown_use,
        level: number,
        category: declared.category.or(dwelling.category),
        height: declared.height.or(level.height),
        floor: declared.floor,
        uncut: None,
        outline: outline.into(),
        interior: interior.into(),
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
    PlacedFixture {
        identity: declared.identity.clone(),
        conditions: declared.conditions.clone(),
        class: declared.class.clone(),
        module,
        figure: at.cells(&body.outline).into(),
        front: declared.front.map(|side| side.transformed(at.symmetry)),
        mount: declared
            .mount
            .unwrap_or_else(|| default_mount(&declared.class, declared.threshold, cell)),
        height: declared.height,
        threshold: declared.threshold,
        rise: declared.rise,
        underside: declared.underside,
        entangles: Vec::new(),
        reach: None,
    }
}

/// How a fixture meets the floor if it has no `mount=`.
pub(crate) fn default_mount(class: &str, threshold: Option<i64>, cell: i64) -> Mount {
    let is_level = threshold.is_some_and(|lip| lip.saturating_mul(cell) <= LEVEL_SHOWER_LIP);
    if class == "shower" && is_level { Mount::Flush } else { FixtureClass::mount_of(class) }
}
