//! The way up a stair or a ramp of any shape: straight, turning at landings, winding or curved.
//!
//! A flight is its two sides, and rungs between them where it bends. Every line across it is
//! found between two rungs, so that treads lie square to a straight run and fan round a turn.

mod ends;
mod side;

use std::f64::consts::FRAC_PI_4;
use std::ops::Range;

use self::side::Side;
use crate::scene::{Edge, Region, Xy};

/// A footprint with more corners than this is not taken for a flight.
const MOST_CORNERS: usize = 600;
/// A side that bends by this many degrees or more is a pivot, and by less is part of a curve.
const SHARP: f64 = 25.0;
/// In millimetres. Places along a side that are nearer than this are one.
const TOGETHER: f64 = 2.0;

/// It is measured from its foot, along its middle.
#[derive(Clone, Debug)]
pub(crate) struct Flight {
    /// The left and the right, going up.
    sides: [Side; 2],
    /// Never empty.
    stages: Vec<Stage>,
    /// The other arms of one that forks: each an end, and how far the arm runs to its left.
    pub(crate) branches: Vec<(Edge, f64)>,
}

/// The part of a flight between one rung and the next.
#[derive(Clone, Debug)]
struct Stage {
    along: Range<f64>,
    /// Its part of each side.
    sides: [Range<f64>; 2],
}

impl Stage {
    /// The side that it turns about, which hardly moves while the other does.
    fn pivot(&self) -> Option<usize> {
        const HARDLY: f64 = 0.02;
        let lengths = self.sides.each_ref().map(|it| it.end - it.start);
        (0..2).find(|&side| lengths[side] < lengths[1 - side] * HARDLY)
    }
}

/// A stretch of a flight that either runs on or turns.
#[derive(Clone, Debug)]
pub(crate) struct Stretch {
    pub(crate) along: Range<f64>,
    pub(crate) is_turn: bool,
}

impl Flight {
    /// One that fills `footprint`, from either end. A rectangle is climbed from `front`.
    pub(crate) fn new(footprint: &Region, front: Xy) -> Option<Self> {
        if footprint.corners().len() > MOST_CORNERS {
            return None;
        }
        let branches = ends::branches(footprint);
        let arms = branches.iter().map(|&(end, length)| {
            let is_root = |it: Edge| it.direction().dot(end.direction()) < -0.5;
            Region::strip(end, length).outset(|it| if is_root(it) { 0.0 } else { TOGETHER })
        });
        let trunk = Region::combine([footprint], &arms.collect::<Vec<_>>());
        Some(Self { branches, ..Self::between(ends::sides(&trunk, front)?) })
    }

    /// The same one, from its other end.
    pub(crate) fn reversed(&self) -> Self {
        let sides = [self.sides[1].reversed(), self.sides[0].reversed()];
        Self { branches: self.branches.clone(), ..Self::between(sides) }
    }

    fn between(sides: [Side; 2]) -> Self {
        let top = [sides[0].length(), sides[1].length()];
        let mut rungs = rungs(&sides);
        rungs.sort_by(|a, b| (a[0] + a[1]).total_cmp(&(b[0] + b[1])));
        let is_above = |rung: [f64; 2], below: [f64; 2]| {
            let steps = [rung[0] - below[0], rung[1] - below[1]];
            steps[0].min(steps[1]) > -TOGETHER && steps[0].max(steps[1]) > TOGETHER
        };
        let (mut stages, mut last, mut start) = (Vec::new(), [0.0; 2], 0.0);
        for rung in rungs.into_iter().filter(|&it| is_above(top, it)).chain([top]) {
            if rung == top || is_above(rung, last) {
                let mut stage =
                    Stage { along: start..start, sides: [0, 1].map(|it| last[it]..rung[it]) };
                // A walker cuts the corner of a turn.
                let share = if stage.pivot().is_some() { FRAC_PI_4 } else { 1.0 };
                stage.along.end += (rung[0] - last[0]).midpoint(rung[1] - last[1]) * share;
                (last, start) = (rung, stage.along.end);
                stages.push(stage);
            }
        }
        Self { sides, stages, branches: Vec::new() }
    }

    pub(crate) fn length(&self) -> f64 {
        self.stages.last().map_or(0.0, |it| it.along.end)
    }

    /// The edge that it is climbed from, with the flight to its left.
    pub(crate) fn foot(&self) -> Edge {
        self.across(0.0)
    }

    /// The edge that it is left by, with the flight to its left.
    pub(crate) fn head(&self) -> Edge {
        self.across(self.length()).reversed()
    }

    /// Where it lies against itself, which the outline of its footprint does not show.
    pub(crate) fn seams(&self, footprint: &Region) -> Vec<Edge> {
        let is_inside = |it: &Edge| {
            let is_clear = |edge: Edge| edge.distance(it.middle()) > 3.0 * TOGETHER;
            footprint.edges().all(is_clear) && footprint.contains(it.middle())
        };
        let sides = self.sides.iter().flat_map(Side::edges).filter(|_| self.branches.is_empty());
        sides.chain([self.foot()]).filter(is_inside).collect()
    }

    /// The line from its left side to its right.
    pub(crate) fn across(&self, along: f64) -> Edge {
        let (stage, share) = self.stage_at(along);
        let on = |side: usize| {
            let Range { start, end } = stage.sides[side];
            self.sides[side].at(start + (end - start) * share)
        };
        Edge::new(on(0), on(1))
    }

    fn stage_at(&self, along: f64) -> (&Stage, f64) {
        let at = self.stages.partition_point(|it| it.along.end < along);
        let stage = &self.stages[at.min(self.stages.len() - 1)];
        let Range { start, end } = stage.along;
        (stage, if end > start { ((along - start) / (end - start)).clamp(0.0, 1.0) } else { 0.0 })
    }

    /// Its runs and its turns. A run that is shorter than `least` is part of the turn beside it.
    pub(crate) fn stretches(&self, least: f64) -> Vec<Stretch> {
        let join = |next: &mut Stretch, kept: &mut Stretch| {
            let is_alike = next.is_turn == kept.is_turn;
            if is_alike {
                kept.along.end = next.along.end;
            }
            is_alike
        };
        let stretch =
            |it: &Stage| Stretch { along: it.along.clone(), is_turn: it.pivot().is_some() };
        let mut stretches: Vec<_> = self.stages.iter().map(stretch).collect();
        stretches.dedup_by(join);
        if stretches.len() > 1 {
            stretches.iter_mut().for_each(|it| it.is_turn |= it.along.end - it.along.start < least);
            stretches.dedup_by(join);
        }
        stretches
    }

    /// Its middle line over part of its length: round each pivot if it `winds`, or else with corners.
    pub(crate) fn walk(&self, part: Range<f64>, winds: bool) -> Vec<Xy> {
        let inner = self.stages.iter().flat_map(|it| self.stations(it, winds));
        let inner = inner.filter(|&it| it > part.start + TOGETHER && it < part.end - TOGETHER);
        let stations = [part.start].into_iter().chain(inner).chain([part.end]);
        stations.map(|it| self.middle(it, winds)).collect()
    }

    /// The places in a stage where the middle line bends, in order.
    fn stations(&self, stage: &Stage, winds: bool) -> Vec<f64> {
        /// In millimetres.
        const CHORD: f64 = 60.0;
        const MOST_CHORDS: f64 = 60.0;
        let Range { start, end } = stage.along;
        let mut shares: Vec<f64> = if winds && stage.pivot().is_some() {
            let chords = ((end - start) / CHORD).ceil().min(MOST_CHORDS);
            (1..chords as u32).map(|it| f64::from(it) / chords).collect()
        } else {
            let bends = self.sides.iter().zip(&stage.sides).flat_map(|(side, part)| {
                side.bends().map(|(along, _)| (along - part.start) / (part.end - part.start))
            });
            bends.filter(|&it| it > 0.0 && it < 1.0).collect()
        };
        shares.sort_by(f64::total_cmp);
        shares.into_iter().chain([1.0]).map(|it| start + (end - start) * it).collect()
    }

    fn middle(&self, along: f64, winds: bool) -> Xy {
        let (line, (stage, share)) = (self.across(along), self.stage_at(along));
        let Some(pivot) = stage.pivot().filter(|_| winds) else { return line.middle() };
        let spoke = if pivot == 0 { line } else { line.reversed() };
        let [first, last] = [stage.along.start, stage.along.end].map(|it| self.across(it).length());
        let width = (first + (last - first) * share).min(spoke.length());
        spoke.from + spoke.direction() * (width / 2.0)
    }
}

/// How far along each side the lines are that run square across from the inside of each bend.
fn rungs(sides: &[Side; 2]) -> Vec<[f64; 2]> {
    let width = |at: fn(&Side) -> Xy| at(&sides[0]).distance(at(&sides[1]));
    let longest = 2.0 * width(|it| it.at(0.0)).max(width(|it| it.at(it.length())));
    let mut rungs = Vec::new();
    for (own, sense) in [(0, 1.0), (1, -1.0)] {
        // The tip of a spine turns right round, which is to neither hand.
        let is_inside =
            |(_, [a, b]): &(f64, [Xy; 2])| a.cross(*b) * sense > 0.0 || a.dot(*b) < -0.999;
        for (along, [before, after]) in sides[own].bends().filter(is_inside) {
            let is_pivot = before.dot(after) <= SHARP.to_radians().cos();
            let ways = if is_pivot { vec![before, after] } else { vec![(before + after).unit()] };
            let from = sides[own].at(along);
            let rays =
                ways.into_iter().map(|it| Edge::new(from, from + it.right() * (sense * longest)));
            let met = rays.filter_map(|ray| sides[1 - own].met_by(ray));
            rungs.extend(met.map(|other| if own == 0 { [along, other] } else { [other, along] }));
        }
    }
    rungs
}
