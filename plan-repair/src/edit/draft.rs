//! Edits made to a plan.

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

/// No length in an edit may be greater than this, which is far beyond any plan.
const LONGEST: f64 = 1e10;

/// A plan, with declarations in the same order that can be changed one at a time.
pub(crate) struct Draft {
    pub(crate) dwelling: Dwelling,
    pub(crate) layout: Layout,
}

impl Draft {
    pub(crate) fn new(plan: &Plan) -> Result<Self, Diagnostics> {
        if !plan.is_whole() {
            let message = format!("`{}` has parts that could not be resolved", plan.name());
            return Err(Diagnostic::error(EDIT, message).with_hint("mend its errors first").into());
        }
        Self::of(plan.to_dwelling()?)
    }

    fn of(dwelling: Dwelling) -> Result<Self, Diagnostics> {
        Ok(Self { layout: Layout::new(dwelling.resolve()?), dwelling })
    }

    /// With one wall moved. Any other edit is left for [`Self::furnished`].
    pub(crate) fn rebuilt(&self, edit: &Edit) -> Result<Self, Diagnostics> {
        let mut dwelling = self.dwelling.clone();
        if let Edit::MoveWall { room, line, by } = edit {
            let shift = Shift::new(&self.layout.plan, room, *line, *by)?;
            wall::apply(&shift, &self.layout, &mut dwelling)?;
        }
        Self::of(dwelling)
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

fn check_figures(edit: &Edit) -> Result<(), Diagnostic> {
    let figures = match *edit {
        Edit::Move { centre, facing, .. } => {
            vec![centre.length(), 1.0 / facing.length(), facing.length()]
        }
        Edit::Fit { centre, facing, size, .. } => {
            vec![
                centre.length(),
                1.0 / facing.length(),
                facing.length(),
                size[0] as f64,
                size[1] as f64,
            ]
        }
        Edit::Widen { by, .. } => vec![by[0] as f64, by[1] as f64],
        Edit::MoveDoor { by, .. } => vec![by as f64],
        Edit::MoveWall { line, by, .. } => vec![line.from.length(), line.to.length(), by as f64],
        Edit::Threshold { height, .. } | Edit::SetRise { rise: height, .. } => vec![height as f64],
        Edit::Rehang { .. } | Edit::Remove { .. } | Edit::SetUse { .. } => Vec::new(),
    };
    match figures.iter().all(|figure| figure.abs() <= LONGEST) {
        true => Ok(()),
        false => {
            Err(Diagnostic::error(EDIT, format!("an edit of `{}` is out of range", edit.subject())))
        }
    }
}

/// Makes edits to a plan. What it gives has no fault that the plan had not, and can be printed,
/// resolved or checked.
///
/// ```
/// use plan_repair::{Edit, apply};
///
/// let text = "< DWL.hut | { < LIV.den | D: 3000,3000 | B: 50 | O: D1@S500 width=700 > } >";
/// let plans = planisyn::parse(text)?.resolve()?;
/// let wider = apply(&plans[0], &[Edit::widen("den.D1", [0, 200])])?;
/// assert_eq!(wider.resolve()?.openings()[0].width(), 900);
/// assert!(apply(&plans[0], &[Edit::move_door("den.D1", 2500)]).is_err());
/// # Ok::<(), planisyn::syntax::Diagnostics>(())
/// ```
///
/// # Errors
/// `ERR_EDIT` for an edit that cannot be made, or else the errors that the plan would have, such as
/// two fixtures in one place.
pub fn apply(plan: &Plan, edits: &[Edit]) -> Result<Dwelling, Diagnostics> {
    edits.iter().try_for_each(check_figures)?;
    let original = Draft::new(plan)?;
    let mut walled = None;
    for edit in edits.iter().filter(|edit| edit.is_wall()) {
        walled = Some(walled.as_ref().unwrap_or(&original).rebuilt(edit)?);
    }
    let dwelling = walled.as_ref().unwrap_or(&original).furnished(&original, edits)?;
    let mut errors = own_errors(&dwelling);
    if !errors.is_empty() {
        // Of two overlaps, one has to be mended first.
        let old = own_errors(&original.dwelling);
        errors.retain(|new| {
            old.iter().all(|it| (it.code(), it.subjects()) != (new.code(), new.subjects()))
        });
    }
    if errors.is_empty() { Ok(dwelling) } else { Err(errors.into()) }
}

pub(crate) fn own_errors(dwelling: &Dwelling) -> Vec<Diagnostic> {
    // Without its category, no pack is tried.
    let report = dwelling.clone().with_category(None).check(&Options::default());
    faults(&report).filter(|it| it.is_error()).cloned().collect()
}
