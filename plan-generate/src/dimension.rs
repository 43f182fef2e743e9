//! Exact dimensions for a topology, by linear programming.
//!
//! Walls are the variables. Least widths and door overlaps are linear. A least area is convex, so it
//! is bounded by tangents. Which way round a room lies is a binary variable.

use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};

use crate::programme::{Need, Programme};
use crate::search::sketch::Sketch;
use crate::sides::along;
use crate::topology::gaps::Gap;

/// The solver works in metres, which keeps its coefficients near 1.
const METRE: f64 = 1000.0;
/// Walls go on a builder's grid where the rooms can spare it, and on any millimetre where not.
const GRIDS: [f64; 2] = [50.0, 1.0];
/// Tangents to the least area, at these proportions either way round.
const TANGENT_PROPORTIONS: [f64; 4] = [1.15, 1.5, 2.2, 4.0];
const TANGENT_MARGIN: f64 = 1.03;
const ROUNDS_OF_CUTS: usize = 4;

/// Costs: of missing the target area by all of it, and of each metre short of the other wishes.
const AREA_COST: f64 = 1.0;
/// Past this share over its target a room costs this much more for each square metre. Otherwise
/// all the spare floor would go to the largest room, of which it is the least share.
const EXCESS: (f64, f64) = (0.1, 0.15);
const PROPORTION_COST: f64 = 0.4;
const COMFORT_COST: f64 = 2.0;
const DOOR_COST: f64 = 1.0;

/// Why a topology has no dimensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unfit {
    /// Not even a relaxation of the requirements can be met.
    Proven,
    /// The relaxation can be met, but no exact answer was found.
    Unsettled,
}

/// A linear expression in metres.
#[derive(Clone, Default)]
struct Sum {
    terms: Vec<(Variable, f64)>,
    constant: f64,
}

impl Sum {
    fn of(parts: &[(&Sum, f64)]) -> Self {
        let mut sum = Self::default();
        for &(part, factor) in parts {
            sum.terms.extend(part.terms.iter().map(|&(variable, each)| (variable, each * factor)));
            sum.constant += part.constant * factor;
        }
        sum
    }

    fn plus(mut self, variable: Variable, factor: f64) -> Self {
        self.terms.push((variable, factor));
        self
    }
}

#[derive(Clone)]
struct Model<'a> {
    programme: &'a Programme,
    sketch: &'a Sketch,
    problem: Problem,
    walls: Vec<Variable>,
}

/// The left, bottom, right and top of each room in millimetres, on the walls' centre lines.
/// `comfort` has the width and height that each room should have if it can.
pub(crate) fn dimension(
    programme: &Programme,
    sketch: &Sketch,
    comfort: &[[f64; 2]],
) -> Result<Vec<[f64; 4]>, Unfit> {
    let mut model = Model::new(programme, sketch);
    for (room, need) in programme.rooms.iter().enumerate().skip(programme.cut_outs) {
        model.require(room, need);
        model.wish(room, need, comfort[room]);
    }
    let relaxed = model.solve()?;
    let exact = GRIDS.into_iter().find_map(|grid| model.clone().on_grid(grid, relaxed.clone()));
    exact.ok_or(Unfit::Unsettled)
}

impl<'a> Model<'a> {
    fn new(programme: &'a Programme, sketch: &'a Sketch) -> Self {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let [width, height] = programme.size.map(|side| f64::from(side) / METRE);
        let outer = [0.0, 0.0, width, height];
        let range = |wall: usize| outer.get(wall).map_or((0.0, width.max(height)), |&at| (at, at));
        let topology = &sketch.topology;
        let walls =
            (0..topology.wall_count()).map(|wall| problem.add_var(0.0, range(wall))).collect();
        let mut model = Self { programme, sketch, problem, walls };
        for gap in topology.gaps(programme) {
            model.at_least(model.span(gap), f64::from(gap.least) / METRE);
        }
        for link in &topology.links {
            let rooms = [link.host, link.room].map(|room| topology.rooms[room]);
            let own = rooms.map(|walls| Gap::between(walls, walls, along(link.side), 0));
            let slack = model.problem.add_var(DOOR_COST, (0.0, f64::INFINITY));
            for gap in topology.overlap(link, 0).into_iter().chain(own) {
                let wanted = f64::from(programme.good_door_span) / METRE;
                model.at_least(model.span(gap).plus(slack, 1.0), wanted);
            }
        }
        model
    }

    fn span(&self, gap: Gap) -> Sum {
        Sum::default().plus(self.walls[gap.high], 1.0).plus(self.walls[gap.low], -1.0)
    }

    /// The clear width and height of a room.
    fn clear(&self, room: usize) -> [Sum; 2] {
        let walls = self.sketch.topology.rooms[room];
        let constant = -f64::from(self.programme.wall) / METRE;
        [0, 1].map(|axis| Sum { constant, ..self.span(Gap::between(walls, walls, axis, 0)) })
    }

    fn at_least(&mut self, sum: Sum, least: f64) {
        self.problem.add_constraint(sum.terms, ComparisonOp::Ge, least - sum.constant);
    }

    /// `sum >= least`, or a cost for each unit that it falls short.
    fn prefer(&mut self, sum: Sum, least: f64, cost: f64) {
        let slack = self.problem.add_var(cost, (0.0, f64::INFINITY));
        self.at_least(sum.plus(slack, 1.0), least);
    }

    /// The tangent to `width × height >= area` where the room has this proportion.
    fn tangent(&mut self, room: usize, area: f64, proportion: f64) {
        let [width, height] = self.clear(room);
        let root = proportion.sqrt();
        self.at_least(Sum::of(&[(&width, 1.0 / root), (&height, root)]), 2.0 * area.sqrt() / METRE);
    }

    /// What every layout must meet. Nothing here rules out one that meets the brief.
    fn require(&mut self, room: usize, need: &Need) {
        let [width, height] = self.clear(room);
        self.at_least(Sum::of(&[(&width, need.max_proportion), (&height, -1.0)]), 0.0);
        self.at_least(Sum::of(&[(&height, need.max_proportion), (&width, -1.0)]), 0.0);
        let [short, long] = need.least.map(|side| side / METRE);
        if long > short {
            let lies = self.problem.add_binary_var(0.0);
            self.at_least(width.plus(lies, short - long), short);
            self.at_least(height.plus(lies, long - short), long);
        }
        if need.min_area > need.least[0] * need.least[1] {
            for proportion in TANGENT_PROPORTIONS {
                self.tangent(room, need.min_area, proportion);
                self.tangent(room, need.min_area, 1.0 / proportion);
            }
        }
    }

    fn wish(&mut self, room: usize, need: &Need, comfort: [f64; 2]) {
        let [width, height] = self.clear(room);
        let [w, h] = self.programme.clear(self.sketch.bounds[room]).map(|side| side / METRE);
        let target = need.target_area / (METRE * METRE);
        // Near the sketch, the area is h·width + w·height − w·h.
        let area = Sum::of(&[(&width, h / target), (&height, w / target)]);
        let wanted = 1.0 + w * h / target;
        self.prefer(Sum::of(&[(&area, -1.0)]), -wanted, AREA_COST);
        self.prefer(Sum::of(&[(&area, -1.0)]), -wanted - EXCESS.0, EXCESS.1 * target);
        self.prefer(area, wanted, AREA_COST);
        // A tangent lies outside the curve, so a little more is asked.
        let root = (w / h).sqrt();
        let sides = Sum::of(&[(&width, 1.0 / root), (&height, root)]);
        self.prefer(sides, 2.0 * (TANGENT_MARGIN * need.good_area).sqrt() / METRE, COMFORT_COST);
        let (long, short) = if w > h { (&width, &height) } else { (&height, &width) };
        self.prefer(
            Sum::of(&[(short, need.good_proportion()), (long, -1.0)]),
            0.0,
            PROPORTION_COST,
        );
        self.prefer(width, comfort[0] / METRE, COMFORT_COST);
        self.prefer(height, comfort[1] / METRE, COMFORT_COST);
    }

    /// Where each wall is, in millimetres.
    fn solve(&self) -> Result<Vec<f64>, Unfit> {
        match self.problem.solve().map(|outcome| outcome.into_solution()) {
            Ok(Ok(solution)) => {
                Ok(self.walls.iter().map(|&wall| solution.var_value(wall) * METRE).collect())
            }
            Err(microlp::Error::Infeasible) => Err(Unfit::Proven),
            _ => Err(Unfit::Unsettled),
        }
    }

    /// Rounds the inner walls, and tightens whatever that or the tangents let slip, until nothing does.
    fn on_grid(mut self, grid: f64, mut at: Vec<f64>) -> Option<Vec<[f64; 4]>> {
        for _ in 0..ROUNDS_OF_CUTS {
            // The nudge makes walls that are a whole number of steps apart round the same way.
            at[4..].iter_mut().for_each(|wall| *wall = ((*wall + 0.01) / grid).round() * grid);
            at[..4].iter_mut().for_each(|wall| *wall = wall.round());
            let bounds = self.sketch.topology.bounds(&at);
            let gaps = self.sketch.topology.gaps(self.programme).into_iter();
            let broken: Vec<Gap> =
                gaps.filter(|gap| at[gap.high] - at[gap.low] < gap.least.into()).collect();
            let mut is_exact = broken.is_empty();
            for gap in broken {
                self.at_least(self.span(gap), (f64::from(gap.least) + grid) / METRE);
            }
            for (room, need) in
                self.programme.rooms.iter().enumerate().skip(self.programme.cut_outs)
            {
                let clear = self.programme.clear(bounds[room]);
                if need.shortfall(clear) > 0.0 {
                    is_exact = false;
                    self.tighten(room, need, clear, grid);
                }
            }
            if is_exact {
                return Some(bounds);
            }
            at = self.solve().ok()?;
        }
        None
    }

    /// Asks for what a room of `clear` size misses, with a step of the grid to spare.
    fn tighten(&mut self, room: usize, need: &Need, [w, h]: [f64; 2], grid: f64) {
        let [width, height] = self.clear(room);
        let spare = (w + h) * grid / 2.0;
        if w * h < need.min_area {
            self.tangent(room, need.min_area + spare, w / h);
        }
        if w * h > need.max_area {
            // Staying under a tangent keeps a room under the curve.
            let root = (w / h).sqrt();
            let most = 2.0 * (need.max_area - spare).max(0.0).sqrt() / METRE;
            self.at_least(Sum::of(&[(&width, -1.0 / root), (&height, -root)]), -most);
        }
        let (long, short) = if w > h { (width, height) } else { (height, width) };
        if w.max(h) > w.min(h) * need.max_proportion {
            let excess = Sum::of(&[(&short, need.max_proportion), (&long, -1.0)]);
            self.at_least(excess, need.max_proportion * grid / METRE);
        }
        if w.max(h) < need.least[1] {
            self.at_least(long, (need.least[1] + grid) / METRE);
        }
    }
}
