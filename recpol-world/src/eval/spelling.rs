//! What a definition shows by itself: names that text could not spell, and turns given in degrees.

use recpol_syntax::{Diagnostic, Span, is_name};

use crate::constraint::Range;
use crate::define::{InstanceStep, MemberStep};
use crate::{Definition, Relation, Transform, codes};

const RIGHT_ANGLE: i64 = 90;

/// The error for a name given in Rust that text could not spell.
pub(super) fn unwritable(definition: &Definition) -> Option<Diagnostic> {
    let mut names = Vec::new();
    match definition {
        Definition::Shape(_) => {}
        Definition::Form(form) => {
            names.extend(form.names.iter().map(|name| name.0.name()));
            let steps = form.members.iter().flat_map(|member| &member.steps);
            let latches = steps.filter_map(|step| match &step.value {
                MemberStep::Latch(latch) => Some(latch),
                _ => None,
            });
            let latches = latches.chain(form.latches.iter().map(|latch| &latch.value));
            let policies = form.members.iter().flat_map(|m| &m.occupancy).chain(&form.occupancy);
            let lanes = policies.map(|policy| &policy.0).chain(latches.map(|latch| &latch.lane));
            if let Some(lane) = lanes.into_iter().find(|lane| !lane.is_writable()) {
                return Some(not_a_name(lane.name()));
            }
        }
        Definition::Instance(instance) => {
            for relation in &instance.relations {
                if let Relation::Bilateral { predicate, .. } = &relation.value {
                    names.push(predicate.as_str());
                }
            }
        }
    }
    [definition.id().name()].into_iter().chain(names).find(|name| !is_name(name)).map(not_a_name)
}

fn not_a_name(name: &str) -> Diagnostic {
    Diagnostic::error(codes::ARGUMENT, format!("`{}` cannot be a name", name.escape_debug()))
        .with_hint("use A-Z, a-z, 0-9 and `_`, and no leading digit")
}

/// A warning for each predicate whose quarter turns look like an angle.
pub(super) fn degrees(definition: &Definition) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    match definition {
        Definition::Shape(_) => {}
        Definition::Form(form) => {
            for step in form.members.iter().flat_map(|member| &member.steps) {
                if let MemberStep::Transform(Transform::Rotate(turns)) = step.value {
                    warnings.extend(angle(turns, step.span));
                }
            }
        }
        Definition::Instance(instance) => {
            for step in &instance.steps {
                if let InstanceStep::Transform(Transform::Rotate(turns)) = step.value {
                    warnings.extend(angle(turns, step.span));
                }
            }
            for range in &instance.ranges {
                if let Range::Rotate(listed) = &range.value {
                    warnings.extend(listed.iter().find_map(|&turns| angle(turns, range.span)));
                }
            }
        }
    }
    warnings
}

fn angle(turns: i64, span: Option<Span>) -> Option<Diagnostic> {
    let meant = turns / RIGHT_ANGLE;
    (turns % RIGHT_ANGLE == 0 && (1..=3).contains(&meant.abs())).then(|| {
        let degrees = turns.rem_euclid(4) * RIGHT_ANGLE;
        let message = format!("{turns} counts quarter turns here, which come to {degrees}°");
        Diagnostic::warning(codes::DEGREES, message)
            .at(span)
            .with_hint(format!("for {turns}° clockwise, write {meant}"))
    })
}
