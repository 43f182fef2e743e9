//! The canonical form: one text for each meaning.
//!
//! It is printed from the resolved plan, so the route taken to a place leaves no trace.

use rustc_hash::FxHashMap;

use crate::expr::Requirement;
use crate::figure::{Figure, low_to_high};
use crate::model::{Conditions, Geometry, Identity};
use crate::resolve::{Seats, intruders, resolve};
use crate::syntax::{Diagnostics, Limits};
use crate::text::print_all;
use crate::{
    Anchor, Border, Dwelling, Face, Fixture, FixtureClass, Interaction, LANGUAGE_VERSION, Leaf,
    Level, Module, Opening, Outline, PlacedFixture, PlacedModule, PlacedOpening, Plan,
    Prerequisite, WidthBasis,
};

/// The one text of these dwellings.
pub(crate) fn text(dwellings: &[Dwelling], limits: &Limits) -> Result<String, Diagnostics> {
    let mut plans = resolve(dwellings, limits).whole(limits)?;
    plans.sort_by(|a, b| a.name().cmp(b.name()));
    let dwellings = plans.iter().map(dwelling).collect::<Result<Vec<_>, _>>()?;
    Ok(format!("# PlaniSyn {LANGUAGE_VERSION}\n{}", print_all(&dwellings)))
}

fn dwelling(plan: &Plan) -> Result<Dwelling, Diagnostics> {
    let mut own = declared(plan)?;
    for module in &mut own.modules {
        module.openings.sort_by(|a, b| a.name().cmp(b.name()));
        module.fixtures.sort_by(|a, b| a.name().cmp(b.name()));
        sort_interactions(&mut module.interactions);
    }
    own.modules.sort_by(|a, b| a.name().cmp(b.name()));
    // Curves and turns put corners between the lines of a coarse grid.
    Ok((plan.cell != 1).then(|| own.on_grid(plan.cell)).flatten().unwrap_or(own))
}

/// The declarations of a plan, in its own order and in world millimetres.
pub(crate) fn declared(plan: &Plan) -> Result<Dwelling, Diagnostics> {
    let mut own = Dwelling {
        identity: plan.identity.clone(),
        conditions: conditions(&plan.conditions)?,
        category: plan.category,
        north: plan.north,
        levels: plan
            .levels
            .iter()
            .filter(|level| **level != Level::new(level.number))
            .cloned()
            .collect(),
        modules: modules(plan)?,
        ..Dwelling::new("")
    };
    if let Some((outline, interior)) = plan.outline.as_ref().zip(plan.interior.as_ref()) {
        own = own
            .with_outline(Outline::of_figure(outline))
            .with_border(Border::between_figures(outline, interior))
            .with_anchor(Anchor::Point(outline.bounds().min()));
    }
    Ok(own)
}

fn modules(plan: &Plan) -> Result<Vec<Module>, Diagnostics> {
    let mut modules: Vec<_> =
        plan.modules.iter().map(|each| module(each, plan)).collect::<Result<_, _>>()?;
    let mut fixtures: Vec<_> =
        (0..plan.fixtures.len()).map(|at| fixture(at, plan)).collect::<Result<_, _>>()?;
    for link in &plan.links {
        fixtures[link.fixture].to = Some(plan.modules[link.to].name().to_owned());
    }
    for (placed, fixture) in plan.fixtures.iter().zip(fixtures) {
        for &receiver in &placed.entangles {
            modules[receiver].add_interaction(Interaction::accepts(placed.name()));
        }
        modules[placed.module].add_fixture(fixture);
    }
    for placed in &plan.modules {
        for &receiver in &placed.entangles {
            modules[receiver].add_interaction(Interaction::accepts(placed.name()));
        }
    }
    let (intruders, mut seats) = (intruders(plan), FxHashMap::default());
    for placed in &plan.openings {
        for (at, face) in placed.faces.iter().enumerate() {
            let own = &mut modules[face.module];
            let seats = face.slope.is_some().then(|| {
                let new = || Seats::new(plan, face.module, &intruders[face.module]);
                &*seats.entry(face.module).or_insert_with(new)
            });
            own.add_opening(opening(placed, face, located(placed, face, plan, seats)));
            let other = placed.faces.get(1 - at).map(|other| plan.modules[other.module].name());
            own.interactions.extend(other.map(|other| Interaction::coupling(other, face.name())));
        }
    }
    Ok(modules)
}

/// Without its fixtures, openings, couplings and acceptances.
fn module(placed: &PlacedModule, plan: &Plan) -> Result<Module, Diagnostics> {
    let (outline, interior) = (placed.declared_outline(), placed.declared_interior());
    let name = |&index: &usize| plan.modules[index].name();
    let engagings = placed.engaged.iter().map(name).map(Interaction::engaging);
    let entanglings = placed.entangles.iter().map(name).map(Interaction::entangling);
    Ok(Module {
        identity: placed.identity.clone(),
        conditions: conditions(&placed.conditions)?,
        unknown_use: placed.unknown_use,
        border: Border::between_figures(outline, interior),
        level: Some(placed.level).filter(|&level| level != 0),
        category: plan.own_category(placed),
        height: plan.own_height(placed),
        floor: placed.floor,
        interactions: engagings.chain(entanglings).collect(),
        ..Module::covering_figure(placed.kind, "", outline)
    })
}

fn fixture(index: usize, plan: &Plan) -> Result<Fixture, Diagnostics> {
    let placed = &plan.fixtures[index];
    let receivers = placed.entangles.iter().map(|&receiver| plan.modules[receiver].name());
    let mut interactions: Vec<_> = receivers.map(Interaction::entangling).collect();
    sort_interactions(&mut interactions);
    let usual_mount = FixtureClass::mount_of(&placed.class, placed.threshold);
    Ok(Fixture {
        identity: placed.identity.clone(),
        conditions: conditions(&placed.conditions)?,
        front: placed.front,
        mount: Some(placed.mount).filter(|&mount| mount != usual_mount),
        height: placed.height,
        threshold: placed.threshold,
        rise: placed.rise,
        underside: placed.underside,
        interactions,
        geometry: footprint(placed),
        ..Fixture::new(&placed.class, "", Outline::rectangle(0, 0))
    })
}

fn footprint(placed: &PlacedFixture) -> Geometry {
    let at = |shape: &Figure, corner| Geometry {
        outline: Some(Outline::of_figure(shape)),
        anchor: Some(Anchor::Point(corner)),
        ..Geometry::default()
    };
    match placed.turned.as_deref() {
        Some(it) => Geometry { orientation: it.angle.into(), ..at(&it.shape, it.corner) },
        None => at(&placed.figure, placed.figure.bounds().min()),
    }
}

/// An opening with only its place and width: by its side if it can be, and otherwise by its seat.
fn located(placed: &PlacedOpening, face: &Face, plan: &Plan, seats: Option<&Seats>) -> Opening {
    let (module, width) = (&plan.modules[face.module], face.segment.length());
    let blank = Opening::new(placed.kind, "", face.segment.side(), 0).with_width(width);
    let bounds = module.declared_outline().bounds();
    let Some(seats) = seats else { return blank.spanning(face.segment, bounds, module.outline()) };
    let square =
        blank.clone().on_square_edge(face.jambs(), face.outward(), bounds, &module.outline);
    square.unwrap_or_else(|| match seats.find(face.jambs(), width) {
        Some((seat, owner, _)) => blank.seated(seat, owner.map(|it| plan.modules[it].name())),
        None => blank,
    })
}

/// Each side states all that either side said.
fn opening(placed: &PlacedOpening, face: &Face, located: Opening) -> Opening {
    let is_reversed = low_to_high(face.jambs()) != face.jambs();
    Opening {
        identity: Identity { name: face.name.clone(), ..placed.identity.clone() },
        width: located.width.filter(|_| placed.basis != WidthBasis::Unstated),
        estimated: placed.basis == WidthBasis::Estimated,
        leaf: placed.leaf.filter(|&leaf| leaf != Leaf::Single),
        swing: face.swing,
        hinge: placed.hinge.map(|hinge| if is_reversed { hinge.opposite() } else { hinge }),
        threshold: placed.threshold,
        sill: placed.sill,
        height: placed.height,
        ..located
    }
}

fn sort_interactions(interactions: &mut [Interaction]) {
    interactions
        .sort_by(|a, b| (a.kind, &a.other, &a.opening).cmp(&(b.kind, &b.other, &b.opening)));
}

/// Each once, in one spelling and one order.
pub(crate) fn conditions(written: &Conditions) -> Result<Conditions, Diagnostics> {
    let respell =
        |each: &Prerequisite| each.text().parse::<Requirement>().map_err(|e| e.at(each.span()));
    let requirements = written.prerequisites.iter().map(|each| Ok(respell(each)?.to_string()));
    let mut texts = requirements.collect::<Result<Vec<_>, Diagnostics>>()?;
    texts.sort();
    texts.dedup();
    let mut bindings = written.bindings.clone();
    bindings.sort();
    bindings.dedup();
    Ok(Conditions { bindings, prerequisites: texts.into_iter().map(Prerequisite::new).collect() })
}
