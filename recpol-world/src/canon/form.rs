//! A Form's canonical predicates.

use super::joined;
use crate::{Axis, Facing, Form, Lane, Member, Occupancy, Point, TransformInterface, World};

pub(super) fn predicates(form: &Form, world: &World) -> Vec<String> {
    let members = form.body().members();
    let shared = members.iter().all(|member| member.occupancy() == members[0].occupancy());
    let references = members.iter().map(|member| {
        let mut predicates = transforms(member, world);
        if !shared {
            predicates.extend(occupancy(member));
        }
        format!("< {} | {} >", member.shape(), predicates.concat())
    });
    let verb = if members.len() == 1 { "CallShape" } else { "MakeCompound" };
    let mut predicates = vec![format!("{{ {verb} {} }}", joined(references, " ; "))];
    if shared {
        predicates.extend(members.iter().take(1).flat_map(occupancy));
    }
    predicates.extend(form.body().latches().iter().map(|latch| {
        let run = match latch.facing() {
            Facing::External => format!("{}", latch.segment()),
            Facing::Internal => format!("{:-}", latch.segment()),
        };
        format!("{{ ConsLatchment {run} ; {} ; {} }}", latch.policy(), latch.lane())
    }));
    let names = form.names().iter();
    predicates.extend(names.map(|name| format!("{{ DeclSemIface {} {} }}", name.0, name.1)));
    if **form.admits() != TransformInterface::ANY {
        predicates.push(format!("{{ DeclTransIface {} }}", **form.admits()));
    }
    predicates
}

fn transforms(member: &Member, world: &World) -> Vec<String> {
    let source = world.shape(member.shape().name());
    let derivation = source.and_then(|shape| member.derivation(shape.cells()));
    let (symmetry, scale) = derivation.unwrap_or((Default::default(), Point::new(1, 1)));
    let mut predicates = Vec::new();
    if symmetry.reflects() {
        predicates.push("{ TransReflect X }".to_owned());
    }
    if symmetry.quarter_turns() != 0 {
        predicates.push(format!("{{ TransPivot {} }}", symmetry.quarter_turns()));
    }
    for axis in Axis::ALL.into_iter().filter(|&axis| scale.along(axis) != 1) {
        predicates.push(format!("{{ TransScale {} ; {axis} }}", scale.along(axis)));
    }
    let position = member.cells().bounds().min();
    if position != Point::ORIGIN || !predicates.is_empty() {
        predicates.push(format!("{{ TransPosition {position} }}"));
    }
    predicates
}

fn occupancy(member: &Member) -> Vec<String> {
    if member.occupancy() == [(Lane::default(), Occupancy::Full)] {
        return Vec::new();
    }
    let policies = member.occupancy().iter();
    policies.map(|(lane, policy)| format!("{{ ConsOccupancy {policy} ; {lane} }}")).collect()
}
