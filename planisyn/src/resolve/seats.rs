//! The places that the canonical form can give an opening, which are all that one may have.

use crate::Plan;
use crate::figure::{Course, Seat};
use crate::geometry::{Edge, Xy};

/// The walks round a module and round each that it accepts, in the world.
pub(crate) struct Seats(Vec<(Option<usize>, Course)>);

impl Seats {
    pub(crate) fn new(plan: &Plan, module: usize, intruders: &[usize]) -> Self {
        let course = |owner: Option<usize>| {
            (owner, Course::round(plan.modules[owner.unwrap_or(module)].declared_outline()))
        };
        Self([None].into_iter().chain(intruders.iter().copied().map(Some)).map(course).collect())
    }

    /// The nearest seat to `jambs`, the accepted module that it is on if any, and the way out.
    pub(crate) fn find(&self, jambs: Edge, width: i64) -> Option<(Seat, Option<usize>, Xy)> {
        self.0.iter().find_map(|(owner, course)| {
            let seat = course.seat(jambs, width)?;
            let left = seat.jambs.direction().left();
            Some((seat, *owner, if owner.is_some() { -left } else { left }))
        })
    }
}

/// For each module, the modules that reach into it.
pub(crate) fn intruders(plan: &Plan) -> Vec<Vec<usize>> {
    let mut all = vec![Vec::new(); plan.modules.len()];
    for (index, module) in plan.modules.iter().enumerate() {
        module.entangles.iter().for_each(|&receiver| all[receiver].push(index));
    }
    all
}
