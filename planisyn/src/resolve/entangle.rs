//! Takes from each module what reaches into it and what stands on its floor.

use std::collections::BTreeMap;
use std::mem;

use super::context::Context;
use super::interaction::Reach;
use super::slot::Slot;
use super::{slope, wall};
use crate::figure::{Figure, Remainder};
use crate::geometry::Region;
use crate::syntax::{Diagnostic, Limits};
use crate::world::CellSet;
use crate::{Mount, PlacedModule, Plan, codes};

pub(super) fn apply(reaches: &[Reach], plan: &mut Plan, context: &mut Context) {
    let mut intruders: BTreeMap<usize, Vec<Figure>> = BTreeMap::new();
    for reach in reaches {
        if context.keep(check(reach, plan)).is_none() {
            continue;
        }
        match reach.from {
            Slot::Module(index) => {
                plan.modules[index].entangles.push(reach.into);
                intruders.entry(reach.into).or_default().push(plan.modules[index].outline.clone());
            }
            Slot::Fixture(index) => plan.fixtures[index].entangles.push(reach.into),
            Slot::Void => {}
        }
    }
    for (receiver, intruders) in intruders {
        context.keep(carve(
            &mut plan.modules[receiver],
            &Vec::from_iter(&intruders),
            context.limits,
        ));
    }
    for fixture in &mut plan.fixtures {
        let home = &plan.modules[fixture.module];
        let through =
            fixture.entangles.iter().map(|&other| joined(home, &plan.modules[other], plan.is_skew));
        fixture.reach = through.reduce(|a, b| match a.as_square().zip(b.as_square()) {
            Some((a, b)) => a.union(b).into(),
            None => Region::union(a.region(), b.region()).into(),
        });
    }
    take_obstacles(plan, context);
}

/// Takes what stands on the floor from the free floor of each module that it is in.
fn take_obstacles(plan: &mut Plan, context: &mut Context) {
    let mut obstacles: BTreeMap<usize, Vec<&Figure>> = BTreeMap::new();
    for fixture in plan.fixtures.iter().filter(|fixture| fixture.mount == Mount::Floor) {
        for &module in fixture.entangles.iter().chain([&fixture.module]) {
            obstacles.entry(module).or_default().push(&fixture.figure);
        }
    }
    for (index, obstacles) in obstacles {
        let module = &mut plan.modules[index];
        module.free_floor =
            context.keep(without(&module.interior, &obstacles, module, context.limits));
    }
}

fn check(reach: &Reach, plan: &Plan) -> Result<(), Diagnostic> {
    let receiver = &plan.modules[reach.into];
    let (name, figure, level) = match reach.from {
        Slot::Module(index) => {
            let module = &plan.modules[index];
            (module.name(), &module.outline, module.level)
        }
        Slot::Fixture(index) => {
            let fixture = &plan.fixtures[index];
            (fixture.name(), &fixture.figure, plan.modules[fixture.module].level)
        }
        Slot::Void => return Ok(()),
    };
    if level == receiver.level && figure.overlaps(&receiver.interior) {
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
    intruders: &[&Figure],
    limits: &Limits,
) -> Result<(), Diagnostic> {
    let carved = |figure| without(&slope::welded(figure, intruders), intruders, module, limits);
    let outline = carved(&module.outline)?.figure().clone();
    let interior = carved(&module.interior)?.figure().clone();
    if interior.is_empty() {
        let message = format!("what `{}` accepts leaves nothing of it", module.name());
        let finding = Diagnostic::error(codes::NOT_ENTANGLED, message).at(module.span());
        return Err(finding.with_subject(module.name()).with_hint("make the other smaller"));
    }
    module.uncut = Some(Box::new([
        mem::replace(&mut module.outline, outline),
        mem::replace(&mut module.interior, interior),
    ]));
    Ok(())
}

fn without(
    figure: &Figure,
    cuts: &[&Figure],
    module: &PlacedModule,
    limits: &Limits,
) -> Result<Remainder, Diagnostic> {
    Remainder::new(figure, cuts, limits.rectangles).ok_or_else(|| {
        let subject = format_args!("the floor of `{}`", module.name());
        Limits::exceeded(subject, "rectangles", limits.rectangles).at(module.span())
    })
}

/// The clear interiors of two modules and the wall between them.
fn joined(home: &PlacedModule, other: &PlacedModule, is_skew: bool) -> Figure {
    if is_skew {
        return slope::joined(home, other);
    }
    let party_wall =
        other.outline().shared_boundary(home.outline()).into_iter().filter_map(|far| {
            let near = far.reversed();
            let halves =
                [near.strip(-wall::depth(home, near)?), far.strip(-wall::depth(other, far)?)];
            Some(CellSet::from(halves[0].hull(halves[1])))
        });
    party_wall
        .chain([home.interior().clone(), other.interior().clone()])
        .collect::<CellSet>()
        .into()
}
