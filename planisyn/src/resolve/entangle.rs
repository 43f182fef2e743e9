//! Takes from each module what reaches into it and what stands on its floor.

use super::assemble::Slot;
use super::interaction::Reach;
use super::{Context, wall};
use crate::segment::reversed;
use crate::syntax::{Diagnostic, Limits};
use crate::world::CellSet;
use crate::{Mount, PlacedModule, Plan, codes};

pub(super) fn apply(reaches: &[Reach], plan: &mut Plan, context: &mut Context) {
    let mut intruders: Vec<Vec<CellSet>> = vec![Vec::new(); plan.modules.len()];
    let mut obstacles = intruders.clone();
    for reach in reaches {
        if context.keep(check(reach, plan)).is_none() {
            continue;
        }
        match reach.from {
            Slot::Module(index) => {
                plan.modules[index].entangles.push(reach.into);
                intruders[reach.into].push(plan.modules[index].outline.clone());
            }
            Slot::Fixture(index) => plan.fixtures[index].entangles.push(reach.into),
            Slot::Void => {}
        }
    }
    for (module, intruders) in plan.modules.iter_mut().zip(intruders) {
        let outcome = carve(module, intruders, context.limits);
        context.keep(outcome);
    }
    for fixture in &mut plan.fixtures {
        let home = &plan.modules[fixture.module];
        let through = fixture.entangles.iter().map(|&other| joined(home, &plan.modules[other]));
        fixture.reach = through.reduce(|a, b| a.union(&b));
        if fixture.mount == Mount::Floor {
            for &module in fixture.entangles.iter().chain([&fixture.module]) {
                obstacles[module].push(fixture.cells.clone());
            }
        }
    }
    for (module, obstacles) in plan.modules.iter_mut().zip(obstacles) {
        let taken = context.keep(union(obstacles, module, context.limits)).unwrap_or_default();
        module.free_floor = module.interior.difference(&taken);
    }
}

fn check(reach: &Reach, plan: &Plan) -> Result<(), Diagnostic> {
    let receiver = &plan.modules[reach.into];
    let (name, cells, level) = match reach.from {
        Slot::Module(index) => {
            let module = &plan.modules[index];
            (module.name(), &module.outline, module.level)
        }
        Slot::Fixture(index) => {
            let fixture = &plan.fixtures[index];
            (fixture.name(), &fixture.cells, plan.modules[fixture.module].level)
        }
        Slot::Void => return Ok(()),
    };
    if level == receiver.level && cells.overlaps(&receiver.interior) {
        return Ok(());
    }
    let other = receiver.name();
    let message = format!("`{name}` entangles `{other}`, but does not reach its clear interior");
    let hint = if level == receiver.level {
        "move it, or remove the `ENTANGLING` and the `ACCEPTS`".to_owned()
    } else {
        format!("they are on levels {level} and {}", receiver.level)
    };
    Err(Diagnostic::error(codes::NOT_ENTANGLED, message)
        .at(reach.span)
        .with_related(receiver.span(), "the receiver")
        .with_subject(name)
        .with_subject(other)
        .with_hint(hint))
}

fn carve(
    module: &mut PlacedModule,
    intruders: Vec<CellSet>,
    limits: &Limits,
) -> Result<(), Diagnostic> {
    if intruders.is_empty() {
        return Ok(());
    }
    let taken = union(intruders, module, limits)?;
    let interior = module.interior.difference(&taken);
    if interior.is_empty() {
        let message = format!("what `{}` accepts leaves nothing of it", module.name());
        let finding = Diagnostic::error(codes::NOT_ENTANGLED, message).at(module.span());
        return Err(finding.with_subject(module.name()).with_hint("make the other smaller"));
    }
    module.outline = module.outline.difference(&taken);
    module.interior = interior;
    Ok(())
}

fn union(
    sets: Vec<CellSet>,
    module: &PlacedModule,
    limits: &Limits,
) -> Result<CellSet, Diagnostic> {
    CellSet::union_of(sets, limits.rectangles).ok_or_else(|| {
        let subject = format_args!("the floor of `{}`", module.name());
        Limits::exceeded(subject, "rectangles", limits.rectangles).at(module.span())
    })
}

/// The clear interiors of two modules and the wall between them.
fn joined(home: &PlacedModule, other: &PlacedModule) -> CellSet {
    let party_wall = wall::shared(home, other).into_iter().filter_map(|far| {
        let near = reversed(far);
        let halves = [near.strip(-wall::depth(home, near)?), far.strip(-wall::depth(other, far)?)];
        Some(CellSet::from(halves[0].hull(halves[1])))
    });
    party_wall.chain([home.interior.clone(), other.interior.clone()]).collect()
}
