//! Edits made to a plan, or refused.

use std::cell::OnceCell;

use planisyn::geometry::Xy;
use planisyn::syntax::{Diagnostic, Diagnostics};
use planisyn::{Dwelling, Module, Plan};

use super::draft::{Draft, faults, own_errors, own_report};
use super::vocabulary::Edit;
use crate::codes::EDIT;
use crate::layout::{Layout, fixture_named};

/// No length in an edit may be greater than this, which is far beyond any plan.
const LONGEST: f64 = 1e10;

/// Tries edits on one plan, which stays as it is. What they have in common is worked out once.
///
/// ```
/// use plan_repair::{Edit, Editor};
///
/// let text = "< DWL.hut | { < LIV.den | D: 3000,3000 | B: 50 | O: D1@S500 width=700 > } >";
/// let editor = Editor::new(&planisyn::parse(text)?.resolve()?[0])?;
/// let wider = editor.apply(&[Edit::widen("den.D1", [0, 200])])?;
/// assert_eq!(wider.openings()[0].width(), 900);
/// assert!(editor.apply(&[Edit::move_door("den.D1", 2500)]).is_err());
/// # Ok::<(), planisyn::syntax::Diagnostics>(())
/// ```
pub struct Editor {
    original: Draft,
    old_errors: OnceCell<Vec<Diagnostic>>,
}

impl std::fmt::Debug for Editor {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Editor").field("plan", &self.plan().name()).finish_non_exhaustive()
    }
}

impl Editor {
    /// For this plan.
    ///
    /// # Errors
    /// If the plan has parts that could not be resolved.
    pub fn new(plan: &Plan) -> Result<Self, Diagnostics> {
        let original = Draft { dwelling: Draft::declare(plan)?, layout: Layout::new(plan.clone()) };
        Ok(Self { original, old_errors: OnceCell::new() })
    }

    /// The plan before any edit.
    pub fn plan(&self) -> &Plan {
        &self.original.layout.plan
    }

    /// An [`Edit::Move`] by a step, and by a turn of so many degrees anticlockwise about its middle,
    /// into whichever room that is then in. `None` if the plan has no such fixture.
    pub fn drag(&self, fixture: &str, step: Xy, degrees: f64) -> Option<Edit> {
        let (plan, at) = (self.plan(), fixture_named(self.plan(), fixture)?);
        let (hull, home) = (self.original.layout.hull(at), plan.fixtures()[at].module());
        let (centre, home) = (hull.centre + step, &plan.modules()[home]);
        let mut rooms = [home].into_iter().chain(plan.modules());
        let room =
            rooms.find(|it| it.level() == home.level() && it.true_interior().contains(centre));
        let room = room.unwrap_or(home).name();
        Some(Edit::move_fixture(fixture, room, centre, hull.facing.turned(degrees)))
    }

    /// The plan that some edits make. It has no fault that the original had not.
    ///
    /// # Errors
    /// `ERR_EDIT` for an edit that cannot be made, or else the errors that the plan would have, such
    /// as two fixtures in one place.
    pub fn apply(&self, edits: &[Edit]) -> Result<Plan, Diagnostics> {
        let report = own_report(self.declare(edits)?);
        let old = || self.old_errors.get_or_init(|| own_errors(self.original.dwelling.clone()));
        // Of two overlaps, one has to be mended first.
        let stands = |it: &&Diagnostic| it.is_error() && (!report.is_whole() || is_new(it, old()));
        let errors: Diagnostics = faults(&report).filter(stands).cloned().collect();
        let is_sound = errors.is_empty() && report.is_whole();
        report.into_plans().pop().filter(|_| is_sound).ok_or(errors)
    }

    /// A guess at whether [`apply`](Self::apply) would succeed, from the rooms that change and no
    /// others. It is several times quicker, for a pointer that must find how far a thing can go.
    pub fn may_apply(&self, edits: &[Edit]) -> bool {
        let Ok(dwelling) = self.declare(edits) else { return false };
        let pairs = self.original.dwelling.modules().iter().zip(dwelling.modules());
        let (were, are): (Vec<_>, Vec<_>) = pairs.filter(|(was, now)| was != now).unzip();
        let errors = own_errors(excerpt(dwelling.name(), &are));
        errors.is_empty() || {
            let old = own_errors(excerpt(dwelling.name(), &were));
            !errors.iter().any(|error| is_new(error, &old))
        }
    }

    fn declare(&self, edits: &[Edit]) -> Result<Dwelling, Diagnostics> {
        edits.iter().try_for_each(check_figures)?;
        let original = &self.original;
        if let [wall @ Edit::MoveWall { .. }] = edits {
            return Ok(original.walled(wall)?);
        }
        let mut walled = None;
        for edit in edits.iter().filter(|edit| edit.is_wall()) {
            walled = Some(walled.as_ref().unwrap_or(original).rebuilt(edit)?);
        }
        Ok(walled.as_ref().unwrap_or(original).furnished(original, edits)?)
    }
}

fn is_new(error: &Diagnostic, old: &[Diagnostic]) -> bool {
    old.iter().all(|it| (it.code(), it.subjects()) != (error.code(), error.subjects()))
}

/// A dwelling of just these rooms, with no conditions and no ties to any other.
fn excerpt(name: &str, rooms: &[&Module]) -> Dwelling {
    let bare = |room: &&Module| {
        let mut own = Module::new(room.kind(), room.name(), room.outline()?.clone())
            .with_anchor(room.anchor()?.clone())
            .with_border(room.border().clone())
            .with_level(room.level());
        room.openings().iter().for_each(|it| own.add_opening(it.clone()));
        room.fixtures().iter().for_each(|it| own.add_fixture(it.clone()));
        let is_here = |other: &str| {
            let mut fixtures = rooms.iter().flat_map(|room| room.fixtures());
            rooms.iter().any(|it| it.name() == other) || fixtures.any(|it| it.name() == other)
        };
        let ties = room.interactions().iter().filter(|it| is_here(it.other()));
        ties.for_each(|it| own.add_interaction(it.clone()));
        Some(own)
    };
    Dwelling::new(name).with_modules(rooms.iter().filter_map(bare))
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
