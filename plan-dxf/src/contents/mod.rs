//! What one plan holds besides its walls and openings.

mod fixtures;
mod labels;
mod outlines;
mod stairs;

use planisyn::geometry::Bounds;

pub(crate) use self::fixtures::Fixture;
pub(crate) use self::outlines::OWN_LAYER;
use crate::layers::{Role, Roles};
use crate::lines::{Boxes, Budget, Lines, sets};
use crate::openings::Found;
use crate::sheet::{Sheet, Stroke};

/// One plan of a sheet.
pub(crate) struct Contents<'a> {
    pub(crate) sheet: &'a Sheet,
    pub(crate) roles: &'a Roles,
    pub(crate) bounds: Bounds,
    /// With its railings.
    pub(crate) walls: Lines<'a>,
    pub(crate) openings: Vec<&'a Found>,
    pub(crate) budget: &'a Budget,
}

impl Contents<'_> {
    /// Those of the plan whose role is wanted. What is dashed is overhead, or is only a clearance.
    fn strokes(&self, is_wanted: fn(Role) -> bool) -> impl Iterator<Item = &Stroke> {
        let all = self.roles.strokes(self.sheet, is_wanted);
        all.filter(|it| !it.is_dashed && self.bounds.contains(it.bounds().middle()))
    }

    /// The sets of strokes of one layer whose boxes come within `reach` of each other.
    fn clusters<'s>(&self, strokes: &[&'s Stroke], reach: f64) -> Vec<Vec<&'s Stroke>> {
        let boxes = Boxes::new(strokes.iter().map(|it| it.bounds()), self.budget);
        let links = |own: usize| {
            let near = boxes.near(strokes[own].bounds().grown(reach)).into_iter();
            near.filter(move |&other| strokes[other].layer == strokes[own].layer)
        };
        let sets = sets(strokes.len(), links).into_iter();
        sets.map(|set| set.into_iter().map(|at| strokes[at]).collect()).collect()
    }
}
