//! A module in its own frame, which is the one that its openings are written in.

use super::placement::Placement;
use super::shape::Body;
use super::trail;
use crate::Module;
use crate::figure::Course;
use crate::syntax::Limits;

/// A module as it was declared, and what takes that to the world.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    pub(super) declared: &'a Module,
    pub(super) body: &'a Body,
    pub(super) to_world: Placement,
}

impl Setting<'_> {
    /// Its moves, in its own frame.
    pub(super) fn course(&self, cell: i64, limits: &Limits) -> Course {
        let trails = self.declared.outline().map(|outline| outline.trails()).unwrap_or_default();
        let course = trail::course(&trails, cell, limits);
        if self.body.outline.is_skew() { course } else { course.exact() }
    }
}
