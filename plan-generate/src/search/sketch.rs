//! Rough dimensions for a topology, a hundred times cheaper than the linear programme. They rank
//! candidates, and give the linear programme a point to linearise areas about.

use crate::programme::{Need, Programme};
use crate::score::Score;
use crate::topology::Topology;
use crate::topology::gaps::{MAX_WALLS, Play};

const PASSES: usize = 8;
/// How much harder a room pushes on its walls when it is below its comfortable size, and its least.
const CRAMPED_PUSH: f64 = 4.0;
const TOO_SMALL_PUSH: f64 = 16.0;
/// Points lost when a room misses a hard requirement by the whole of it.
const SHORTFALL_PENALTY: f64 = 150.0;

/// A topology, with roughly where its walls go and roughly how it will score.
#[derive(Clone, Debug)]
pub(crate) struct Sketch {
    pub(crate) topology: Topology,
    pub(crate) bounds: Vec<[f64; 4]>,
    pub(crate) promise: f64,
}

impl Sketch {
    /// Starts with each wall in the middle of its play. Then each in turn moves, as far as the gaps
    /// allow, to the weighted mean of where the rooms on it would like it.
    pub(crate) fn new(programme: &Programme, topology: Topology) -> Option<Self> {
        let gaps = topology.gaps(programme);
        let play = Play::new(&topology.rooms, programme.size).narrowed(&gaps)?;
        let mut at: [f64; MAX_WALLS] =
            std::array::from_fn(|wall| f64::from(play.lowest[wall] + play.highest[wall]) / 2.0);
        for wall in (0..PASSES).flat_map(|_| 4..topology.wall_count()) {
            let mut wanted = wanted_place(programme, &topology, &at, wall);
            for gap in &gaps {
                if gap.high == wall {
                    wanted = wanted.max(at[gap.low] + f64::from(gap.least));
                } else if gap.low == wall {
                    wanted = wanted.min(at[gap.high] - f64::from(gap.least));
                }
            }
            at[wall] = wanted;
        }
        let bounds = topology.bounds(&at);
        let rooms = programme.rooms.iter().zip(&bounds).skip(programme.cut_outs);
        let missed: f64 = rooms.map(|(need, &room)| need.shortfall(programme.clear(room))).sum();
        let promise = Score::of(programme, &topology, &bounds).total() - SHORTFALL_PENALTY * missed;
        Some(Self { topology, bounds, promise })
    }
}

fn wanted_place(programme: &Programme, topology: &Topology, at: &[f64], wall: usize) -> f64 {
    let (mut sum, mut weights) = (0.0, 0.0);
    for (need, walls) in programme.rooms.iter().zip(&topology.rooms).skip(programme.cut_outs) {
        let Some(side) = walls.iter().position(|&each| usize::from(each) == wall) else { continue };
        let clear = programme.clear(walls.map(|each| at[usize::from(each)]));
        let (length, breadth) = (clear[side % 2], clear[1 - side % 2]);
        let (wanted, push) = wanted_length(need, length, breadth);
        let growth = if side < 2 { length - wanted } else { wanted - length };
        let weight = push * breadth * breadth / need.target_area;
        (sum, weights) = (sum + weight * growth, weights + weight);
    }
    at[wall] + if weights > 0.0 { sum / weights } else { 0.0 }
}

/// The length that a room of this breadth would like, and how hard it pushes for it.
fn wanted_length(need: &Need, length: f64, breadth: f64) -> (f64, f64) {
    let to_fit =
        |[short, long]: [f64; 2]| if breadth < long && length > breadth { long } else { short };
    let least = to_fit(need.least).max(need.min_area / breadth).max(breadth / need.max_proportion);
    let furnished = to_fit(need.comfort).max(need.good_area / breadth);
    let comfortable = furnished.max(breadth / need.good_proportion());
    if length < least {
        (least * 1.02, TOO_SMALL_PUSH)
    } else if length < comfortable {
        (comfortable.max(need.target_area / breadth), CRAMPED_PUSH)
    } else {
        let longest = (breadth * need.good_proportion()).min(need.max_area / breadth);
        ((need.target_area / breadth).min(longest).max(comfortable).max(least), 1.0)
    }
}
