//! Joins levels by their stairs, ramps and lifts.

use super::context::Context;
use super::layout::{Declared, Layout};
use super::slot::Slot;
use crate::syntax::Diagnostic;
use crate::{LevelLink, LinkKind, Plan, codes};

pub(super) fn apply(layout: &Layout, slots: &[Slot], plan: &mut Plan, context: &mut Context) {
    for (item, &slot) in layout.items.iter().zip(slots) {
        let (Declared::Fixture(declared, _), Slot::Fixture(fixture)) = (item.declared, slot) else {
            continue;
        };
        let Some((to, kind)) =
            declared.leads_to().zip(LinkKind::from_word(plan.fixtures[fixture].class()))
        else {
            continue;
        };
        let link = match layout.scope.find(to, declared.span(), context).map(|at| slots[at]) {
            Some(Slot::Module(to)) => {
                check(LevelLink { kind, fixture, from: plan.fixtures[fixture].module, to }, plan)
            }
            Some(Slot::Fixture(other)) => {
                let module = plan.modules[plan.fixtures[other].module].name();
                Err((format!("`{to}` is a fixture"), format!("name its module: `to={module}`")))
            }
            Some(Slot::Void) | None => continue,
        };
        let link = link.map_err(|(reason, hint)| {
            let message = format!("`{}` cannot lead to `{to}`: {reason}", declared.name());
            let finding = Diagnostic::error(codes::LEVEL_LINK, message).at(declared.span());
            finding.with_subject(declared.name()).with_subject(to).with_hint(hint)
        });
        plan.links.extend(context.keep(link));
    }
}

/// The link, or the reason against it and a hint.
fn check(link: LevelLink, plan: &Plan) -> Result<LevelLink, (String, String)> {
    let (from, to) = (&plan.modules[link.from], &plan.modules[link.to]);
    if from.level == to.level {
        let hint = "give the other a `level`, or use `rise=` for a change of height within a level";
        return Err((format!("both are on level {}", to.level), hint.to_owned()));
    }
    let footprint = &plan.fixtures[link.fixture].figure;
    let meet = if plan.is_skew {
        footprint.boundary().meets(&to.outline.boundary())
    } else {
        footprint.cells().outset(1).overlaps(to.outline())
    };
    if !meet {
        let hint = format!("move the {} under or over `{}`, or to its edge", link.kind, to.name());
        return Err(("they do not meet in plan".to_owned(), hint));
    }
    Ok(link)
}
