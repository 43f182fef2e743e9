//! Work that might mend a problem, read off its witness and its shortfall.

mod doors;
mod fittings;
mod fixtures;
mod idea;
mod walls;

pub(crate) use self::fittings::wanted_stock;
use self::idea::Proposer;
pub(crate) use self::idea::{Idea, Scheme};
pub(crate) use self::walls::FARTHEST_WALL;
use crate::concern::Concern;
use crate::grain::Grain;
use crate::judge::Judged;
use crate::pins::Pins;
use crate::problem::Problem;

/// Everything that is worth trying for one problem, in no order.
pub(crate) fn ideas(problem: &Problem, judged: &Judged, pins: &Pins, grain: Grain) -> Vec<Idea> {
    let layout = &judged.layout;
    let mut own =
        Proposer { problem, judged, layout, plan: &layout.plan, pins, grain, ideas: Vec::new() };
    own.doors();
    own.fittings();
    match problem.concern {
        Concern::Fixed | Concern::Count | Concern::Hang | Concern::Lip => {}
        _ => {
            own.fixtures();
            own.walls();
        }
    }
    if let Some(&room) = problem.rooms.first().filter(|_| problem.concern.is_of_layout()) {
        own.schemes(Scheme::of(room));
    }
    own.ideas
}
