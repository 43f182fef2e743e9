//! The search over dissections and room assignments.
//!
//! Dissections are visited in a fixed scrambled order, so that any stretch of the search is a fair
//! sample. The first pass takes one good assignment from each, and refines the best by local
//! search. If more are needed, a second pass takes every assignment.

mod assign;
mod refine;
pub(crate) mod sketch;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use dissections::{Dissection, Enumerator};
use rayon::prelude::*;

use crate::programme::Programme;
use crate::topology::gaps::Walls;
use assign::{Assigner, Stop};
use sketch::Sketch;

/// The steps that one dissection may take to find its first topology, and to find them all.
const STEPS_FOR_ONE: u64 = 1_000;
const STEPS_FOR_ALL: u64 = 100_000;
/// The most topologies taken from one dissection.
const MOST_TOPOLOGIES: usize = 2_000;
/// What the other work costs, counted in steps of backtracking.
const STEPS_A_DISSECTION: u64 = 8;
const STEPS_A_SKETCH: u64 = 25;
/// A batch aims at this many steps, so that the clock is read often.
const STEPS_A_BATCH: u64 = 200_000;
const REFINED_A_BATCH: usize = 12;
const FIRST_BATCH: u128 = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Pass {
    Best,
    All,
    Done,
}

/// What one dissection gave.
#[derive(Default)]
struct Yield {
    sketches: Vec<Sketch>,
    steps: u64,
    /// Whether it may have topologies that are not among the sketches.
    has_more: bool,
}

pub(crate) struct Search<'a> {
    programme: &'a Programme,
    dissections: Enumerator,
    stride: u128,
    index: u128,
    pass: Pass,
    left_in_pass: u128,
    batch: u128,
    has_more: bool,
    /// The work done. Unlike time, it is the same on every run.
    pub(crate) steps: u64,
    pub(crate) visited: u64,
}

impl<'a> Search<'a> {
    pub(crate) fn new(programme: &'a Programme, dissections: Enumerator) -> Self {
        let total = dissections.total();
        Self {
            programme,
            dissections,
            stride: stride(total),
            index: 0,
            pass: Pass::Best,
            left_in_pass: total,
            batch: FIRST_BATCH,
            has_more: false,
            steps: 0,
            visited: 0,
        }
    }

    pub(crate) fn is_done(&self) -> bool {
        self.pass == Pass::Done
    }

    /// Whether each dissection has had at least one look.
    pub(crate) fn has_seen_each(&self) -> bool {
        self.pass != Pass::Best
    }

    /// Whether every topology that there is has been handed out.
    pub(crate) fn is_exhaustive(&self) -> bool {
        self.is_done() && !self.has_more
    }

    /// The topologies of the next few dissections.
    pub(crate) fn next_batch(&mut self) -> Vec<Sketch> {
        let count = self.batch.min(self.left_in_pass);
        let indices: Vec<u128> = (0..count).map(|_| self.next_index()).collect();
        let explore = |&index: &u128| Some(self.explore(&self.dissections.get(index)?));
        let yields: Vec<Yield> = indices.par_iter().filter_map(explore).collect();

        let steps: u64 = yields.iter().map(|each| each.steps + STEPS_A_DISSECTION).sum();
        self.steps += steps;
        self.visited += count as u64;
        self.has_more |= yields.iter().any(|each| each.has_more);
        self.batch =
            (count * u128::from(STEPS_A_BATCH) / u128::from(steps.max(1))).clamp(2, 4 * self.batch);
        self.left_in_pass -= count;
        let mut sketches: Vec<Sketch> = yields.into_iter().flat_map(|each| each.sketches).collect();
        if self.pass == Pass::Best {
            self.refine(&mut sketches);
        }
        if self.left_in_pass == 0 {
            self.end_pass();
        }
        sketches
    }

    /// Adds what local search makes of the best few.
    fn refine(&mut self, sketches: &mut Vec<Sketch>) {
        sketches.sort_by(|a, b| b.promise.total_cmp(&a.promise));
        let mut best: Vec<Sketch> = sketches.iter().take(REFINED_A_BATCH).cloned().collect();
        self.steps +=
            best.par_iter_mut().map(|it| refine::move_rooms(self.programme, it)).sum::<u64>();
        sketches.append(&mut best);
    }

    fn next_index(&mut self) -> u128 {
        self.index = (self.index + self.stride) % self.dissections.total();
        self.index
    }

    fn end_pass(&mut self) {
        if self.pass == Pass::Best && self.has_more {
            (self.pass, self.has_more) = (Pass::All, false);
            (self.left_in_pass, self.batch) = (self.dissections.total(), 2);
        } else {
            self.pass = Pass::Done;
        }
    }

    fn explore(&self, dissection: &Dissection) -> Yield {
        let Some(mut assigner) = Assigner::new(self.programme, cells_of(dissection)) else {
            return Yield::default();
        };
        let (steps, most) = match self.pass {
            Pass::Best => (STEPS_FOR_ONE, 1),
            _ => (STEPS_FOR_ALL, MOST_TOPOLOGIES),
        };
        let (mut sketches, mut cells) = (Vec::new(), Vec::new());
        let flow = assigner.search(steps, &mut |topology, cell_of| {
            sketches.extend(Sketch::new(self.programme, topology));
            cell_of.clone_into(&mut cells);
            if sketches.len() < most {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(Stop::Enough)
            }
        });
        let mut steps = sketches.len() as u64 * STEPS_A_SKETCH;
        if let (Pass::Best, Some(first)) = (self.pass, sketches.first_mut()) {
            steps += refine::swap_rooms(self.programme, &mut assigner, first, cells);
        }
        Yield { sketches, steps: steps + assigner.steps, has_more: flow.is_break() }
    }
}

/// The walls of each cell, from the bottom-left one on.
fn cells_of(dissection: &Dissection) -> Vec<Walls> {
    dissection
        .cells()
        .iter()
        .rev()
        .map(|cell| cell.walls().map(|wall| wall.index() as u8))
        .collect()
}

/// A step near the golden section of `total` that visits every index below it before it repeats.
fn stride(total: u128) -> u128 {
    let shares_factor = |step: &u128| {
        let (mut a, mut b) = (total, *step);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a != 1
    };
    (total * 6_180_339 / 10_000_000..).find(|step| !shares_factor(step)).unwrap_or(1)
}
