//! A plan as declarations that edits can change.

use planisyn::rules::Pack;
use planisyn::syntax::codes::NOT_CHECKED;
use planisyn::syntax::{Diagnostic, Diagnostics, Severity};
use planisyn::{Category, Dwelling, Options, Plan, Report, codes, rules};

use super::fixture::{self, missing};
use super::partition::Shift;
use super::vocabulary::Edit;
use super::{door, wall};
use crate::codes::EDIT;
use crate::layout::{Layout, room_named};

/// A plan, with declarations in the same order that can be changed one at a time.
pub(crate) struct Draft {
    pub(crate) dwelling: Dwelling,
    pub(crate) layout: Layout,
}

impl Draft {
    /// The declarations of a plan that is whole.
    pub(super) fn declare(plan: &Plan) -> Result<Dwelling, Diagnostics> {
        if !plan.is_whole() {
            let message = format!("`{}` has parts that could not be resolved", plan.name());
            return Err(Diagnostic::error(EDIT, message).with_hint("mend its errors first").into());
        }
        plan.to_dwelling()
    }

    pub(crate) fn new(plan: &Plan) -> Result<Self, Diagnostics> {
        Self::of(Self::declare(plan)?)
    }

    fn of(dwelling: Dwelling) -> Result<Self, Diagnostics> {
        Ok(Self { layout: Layout::new(dwelling.resolve()?), dwelling })
    }

    /// With one wall moved. Any other edit is left for [`Self::furnished`].
    pub(super) fn walled(&self, edit: &Edit) -> Result<Dwelling, Diagnostic> {
        let mut dwelling = self.dwelling.clone();
        if let Edit::MoveWall { room, line, by } = edit {
            let shift = Shift::new(&self.layout.plan, room, *line, *by)?;
            wall::apply(&shift, &self.layout, &mut dwelling)?;
        }
        Ok(dwelling)
    }

    /// The same, ready for more edits.
    pub(crate) fn rebuilt(&self, edit: &Edit) -> Result<Self, Diagnostics> {
        Self::of(self.walled(edit)?)
    }

    /// With every edit but those of walls, which have made this draft of the `original`.
    pub(crate) fn furnished(
        &self,
        original: &Self,
        edits: &[Edit],
    ) -> Result<Dwelling, Diagnostic> {
        let mut dwelling = self.dwelling.clone();
        door::apply(edits, &self.layout.plan, &mut dwelling)?;
        fixture::apply(edits, (&original.layout, &original.dwelling), &mut dwelling)?;
        for edit in edits {
            if let Edit::SetUse { room, kind } = edit {
                let at =
                    room_named(&self.layout.plan, room).ok_or_else(|| missing("room", room))?;
                let own = &mut dwelling.modules_mut()[at];
                *own = own.clone().with_kind(*kind).with_unknown_use(false);
            }
        }
        Ok(dwelling)
    }
}

/// The errors and warnings of a plan's own, apart from the requirements that it misses.
pub(crate) fn faults(report: &Report) -> impl Iterator<Item = &Diagnostic> {
    let is_rule = |code: &str| {
        let given = report.rule_reports().map(|(_, it)| it.pack());
        given
            .chain(Category::ALL.iter().map(|&it| Pack::for_category(it)))
            .any(|it| it.rule(code).is_some())
    };
    report.findings().iter().filter(move |it| {
        let of_requirements = [codes::PREREQUISITE, rules::codes::SOFT_PREREQUISITE, NOT_CHECKED];
        it.severity() != Severity::Note
            && !of_requirements.iter().any(|&code| it.is(code))
            && !is_rule(it.code())
    })
}

/// A dwelling checked for its own faults alone.
pub(super) fn own_report(dwelling: Dwelling) -> Report {
    // Without its category, no pack is tried.
    dwelling.with_category(None).check(&Options::default())
}

pub(crate) fn own_errors(dwelling: Dwelling) -> Vec<Diagnostic> {
    faults(&own_report(dwelling)).filter(|it| it.is_error()).cloned().collect()
}
