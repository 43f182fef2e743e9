//! How far the boxes of a model without meshes can be trusted.

use super::{Scene, THICKEST};
use crate::geometry::{Body, greatest};
use crate::model::{ElementId, Role};
use crate::verdict::{Unproven::Skipped, Verdict};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Quality {
    Tight,
    /// The building stands at an angle to its boxes, which shows in most walls having thick ones.
    Turned,
    /// An SQLite R*Tree rounds to single precision, which at map coordinates is decimetres.
    Coarse,
}

impl Scene<'_> {
    /// Fails if the boxes are rounded too much to tell neighbours apart.
    pub(crate) fn expect_precise_boxes(&self) -> Verdict {
        match self.box_quality() {
            Quality::Coarse => Err(Skipped("only single-precision boxes, too far from the origin")),
            Quality::Tight | Quality::Turned => Ok(()),
        }
    }

    /// Fails if the boxes say little about what touches or holds what.
    pub(crate) fn expect_tight_boxes(&self) -> Verdict {
        match self.box_quality() {
            Quality::Turned => Err(Skipped("only boxes, and the building is turned against them")),
            Quality::Tight | Quality::Coarse => self.expect_precise_boxes(),
        }
    }

    /// Whether an element is known only by a box too thick in plan for a straight wall.
    pub(crate) fn is_loose_box(&self, id: ElementId) -> bool {
        let body = self.body(id);
        body.mesh().is_none() && body.oriented().size()[1] > THICKEST
    }

    fn box_quality(&self) -> Quality {
        *self.boxes.get_or_init(|| {
            let rounding = greatest(self.site().0.map(f64::abs)) * f64::from(f32::EPSILON);
            let mut bodies = self.bodies.iter().filter(|body| body.bounds.is_finite());
            if rounding > self.limits.overlap_depth && bodies.all(is_single_precision_box) {
                return Quality::Coarse;
            }
            let walls = &self.members[Role::Wall as usize];
            let loose = walls.iter().filter(|&&id| self.has_body(id) && self.is_loose_box(id));
            if 2 * loose.count() > walls.len() { Quality::Turned } else { Quality::Tight }
        })
    }
}

fn is_single_precision_box(body: &Body<'_>) -> bool {
    let mut coordinates = body.bounds.min.into_iter().chain(body.bounds.max);
    body.mesh().is_none() && coordinates.all(|value| f64::from(value as f32) == value)
}
