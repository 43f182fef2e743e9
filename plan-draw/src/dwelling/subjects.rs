//! Finding what a finding names among the dwellings of a sheet.

use planisyn::Plan;

use super::Storey;
use crate::findings::{Callout, Place, Subjects};
use crate::scene::Region;

/// How far the ring round an opening stands from its centre line, in millimetres.
const OPENING_MARGIN: f64 = 160.0;

pub(super) struct Block<'a> {
    pub(super) plans: &'a [Plan],
    pub(super) storeys: &'a [Storey<'a>],
    pub(super) pixel: f64,
}

impl Subjects for Block<'_> {
    fn panel_of(&self, level: i64) -> Option<usize> {
        self.storeys.binary_search_by_key(&level, |storey| storey.number).ok()
    }

    /// Names are unique only within a dwelling, so one that is not qualified by a dwelling's is
    /// looked for first in the dwelling that the finding is about.
    fn places(&self, callout: &Callout, subject: &str) -> Vec<Place> {
        let qualified = self.plans.iter().find_map(|plan| {
            self.find(plan, subject.strip_prefix(plan.name())?.strip_prefix('.')?)
        });
        let home = self.plans.iter().rev().find(|plan| callout.is_about(plan));
        let bare = || home.into_iter().chain(self.plans).find_map(|plan| self.find(plan, subject));
        qualified.or_else(bare).into_iter().collect()
    }
}

impl Block<'_> {
    /// A module, a fixture, or an opening such as `hall.D1`.
    fn find(&self, plan: &Plan, name: &str) -> Option<Place> {
        let place =
            |level, region: &Region| Some(Place::new(self.panel_of(level)?, region.clone()));
        if let Some(module) = plan.module(name) {
            let whole = place(module.level(), module.true_outline())?;
            return Some(whole.ringed_within(module.true_interior(), self.pixel));
        }
        if let Some(fixture) = plan.fixtures().iter().find(|fixture| fixture.name() == name) {
            return place(plan.modules()[fixture.module()].level(), fixture.footprint());
        }
        let (module, opening) = name.split_once('.')?;
        let mut faces = plan.openings().iter().flat_map(|opening| opening.faces());
        let face = faces
            .find(|it| it.name() == opening && plan.modules()[it.module()].name() == module)?;
        let side = face.jambs().moved(face.jambs().direction().right() * OPENING_MARGIN);
        place(plan.modules()[face.module()].level(), &Region::strip(side, 2.0 * OPENING_MARGIN))
    }
}
