//! The unit of a drawing. Headers are often wrong or silent, so each unit is tried on the sizes
//! that people build to.

use std::ops::RangeInclusive;

use planisyn::geometry::Edge;

use crate::Unit;
use crate::layers::{self, Role, Roles};
use crate::lines::{Budget, Lines};
use crate::openings::{gaps, swings};
use crate::sheet::{Arc, Sheet, Stroke};
use crate::walls::Walls;

/// In millimetres, each with what it counts for.
const LEAF: (RangeInclusive<f64>, f64) = (520.0..=1250.0, 3.0);
const THICKNESS: (RangeInclusive<f64>, f64) = (60.0..=520.0, 2.0);
const FACE: (RangeInclusive<f64>, f64) = (700.0..=16_000.0, 2.0);
const GAPS: f64 = 2.0;
const HEADER: f64 = 1.0;
/// A unit must lead by this much to be taken without asking.
const LEAD: f64 = 0.7;
/// The thickness of this many walls is measured.
const SAMPLES: usize = 300;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Guess {
    pub(crate) unit: Unit,
    /// Another that is about as likely.
    pub(crate) rival: Option<Unit>,
}

/// Sizes in the drawing's unit, each with its weight.
struct Sizes(Vec<(f64, f64)>);

impl Sizes {
    fn score(&self, unit: Unit, (range, worth): (RangeInclusive<f64>, f64)) -> f64 {
        let fitting = self.0.iter().filter(|it| range.contains(&(it.0 * unit.millimetres())));
        let whole: f64 = self.0.iter().map(|it| it.1).sum();
        if whole > 0.0 { worth * fitting.map(|it| it.1).sum::<f64>() / whole } else { 0.0 }
    }
}

pub(crate) fn guess(sheet: &Sheet, roles: &Roles, budget: &Budget) -> Guess {
    let wanted = if roles.has_walls() { Role::Wall } else { Role::Unknown };
    let outlines = sheet.outlines().filter(|it| match roles.of(sheet, it) {
        Role::WallFill => it.is_closed(),
        role => role == wanted,
    });
    let walls = Lines::new(outlines.flat_map(Stroke::straights).collect(), budget);
    let faces = Sizes(walls.edges.iter().map(|edge| (edge.length(), edge.length())).collect());
    let (leaves, thicknesses) = (leaves(sheet, roles, budget), thicknesses(&walls));

    let is_stated = |unit: Unit| sheet.stated_unit == Some(unit);
    let score = |unit: Unit| {
        let sizes =
            leaves.score(unit, LEAF) + thicknesses.score(unit, THICKNESS) + faces.score(unit, FACE);
        (unit, sizes + if is_stated(unit) { HEADER } else { 0.0 })
    };
    let units = Unit::ALL.into_iter().filter(|&unit| unit != Unit::Decimetre || is_stated(unit));
    let mut scores: Vec<(Unit, f64)> = units.map(score).collect();
    scores.sort_by(|a, b| b.1.total_cmp(&a.1));
    if leaves.0.is_empty() {
        add_gaps(&mut scores, &walls.edges, budget);
    }
    let close = || scores.iter().filter(|it| scores[0].1 - it.1 < LEAD).map(|it| it.0);
    let unit = scores[0].0;
    Guess { unit, rival: close().find(|&it| it != unit).filter(|_| !is_stated(unit)) }
}

/// Where no door is drawn, the unit under which most gaps in walls are as wide as doors gains.
fn add_gaps(scores: &mut [(Unit, f64)], walls: &[Edge], budget: &Budget) {
    let close = scores.iter().take_while(|it| scores[0].1 - it.1 < GAPS).count();
    if close < 2 {
        return;
    }
    let count = |&(unit, _): &(Unit, f64)| {
        let scaled =
            |it: &Edge| Edge::new(it.from * unit.millimetres(), it.to * unit.millimetres());
        gaps::find(&Walls::of_lines(walls.iter().map(scaled).collect(), budget)).len() as f64
    };
    let counts: Vec<f64> = scores[..close].iter().map(count).collect();
    let most = counts.iter().copied().fold(1.0, f64::max);
    scores.iter_mut().zip(counts).for_each(|(score, count)| score.1 += GAPS * count / most);
    scores.sort_by(|a, b| b.1.total_cmp(&a.1));
}

/// The radii of the quarter circles that are named as doors, or else of those that have a leaf.
fn leaves(sheet: &Sheet, roles: &Roles, budget: &Budget) -> Sizes {
    let quarters = |stroke: &Stroke| {
        stroke.arcs().into_iter().filter(|arc| (70.0..=110.0).contains(&arc.degrees))
    };
    let mut arcs: Vec<Arc> = roles
        .strokes(sheet, |role| matches!(role, Role::Door | Role::Opening))
        .flat_map(quarters)
        .collect();
    if arcs.is_empty() {
        let is_on_doors = |stroke: &Stroke| {
            let insert = stroke.insert.map(|at| &sheet.inserts[at]);
            insert.is_some_and(|it| roles.layers[it.layer].0.is_opening())
        };
        let others: Vec<&Stroke> = (sheet.strokes.iter())
            .filter(|it| {
                is_on_doors(it) || matches!(roles.of(sheet, it), Role::Unknown | Role::Wall)
            })
            .collect();
        let is_fixture = |stroke: &Stroke| {
            stroke
                .insert
                .is_some_and(|at| layers::named(&sheet.inserts[at].name) == Some(Role::Fixture))
        };
        let arcs_of = |it: &&Stroke| quarters(it).filter(|_| !is_fixture(it)).collect::<Vec<_>>();
        arcs = others.iter().flat_map(arcs_of).collect();
        if !arcs.is_empty() {
            let lines = Lines::new(others.iter().flat_map(|it| it.straights()).collect(), budget);
            arcs.retain(|&arc| swings::drawn_leaves(arc, &lines) != [false; 2]);
        }
    }
    // The round corners of handles and frames count for little.
    Sizes(arcs.into_iter().map(|arc| (arc.radius(), arc.radius())).collect())
}

/// How far it is from a face to the nearest line beside it.
fn thicknesses(walls: &Lines) -> Sizes {
    let step = walls.edges.len().div_ceil(SAMPLES).max(1) | 1;
    let measure = |&edge: &Edge| {
        let length = edge.length();
        let beside = walls.beside(edge, edge.at(0.51 * length), length / 400.0, length / 2.0);
        Some((beside.into_iter().flatten().reduce(f64::min)?, length))
    };
    Sizes(walls.edges.iter().step_by(step).filter_map(measure).collect())
}
