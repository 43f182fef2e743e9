//! Which way a fixture faces, when the plan may not say.

use super::shape::clearance::{clear_ahead, clear_space};
use super::survey::Survey;
use crate::segment::{distance, stretch};
use crate::world::{CellSet, Rect, Segment, Side};
use crate::{Mount, PlacedFixture, Plan};

/// Things this close together are built in side by side, with at most a filler between.
pub(super) const FILLER: i64 = 150;
/// No unit is deeper than this, so a longer side must be its front or its back.
const DEEPEST_UNIT: i64 = 900;
/// Classes that are used from a short end.
const END_ON: [&str; 6] = ["bed", "wc", "bidet", "stair", "ramp", "path"];
/// Classes that are built into runs, which may turn a corner.
const UNITS: [&str; 13] = [
    "bench",
    "island",
    "sink",
    "cooktop",
    "oven",
    "fridge",
    "dishwasher",
    "pantry",
    "washer",
    "dryer",
    "tub",
    "robe",
    "cupboard",
];

/// One way that a fixture may be facing.
#[derive(Clone, Debug)]
pub(super) struct Stance {
    pub(super) front: Side,
    /// The stretches that it is used from. The blind corner of a run is not among them.
    pub(super) faces: Vec<Segment>,
}

/// The side that each fixture of a plan is measured from, for drawing it the same way round.
///
/// It is the `front` that the plan gives, or else the likeliest: away from the wall behind it.
pub fn fronts(plan: &Plan) -> Vec<Side> {
    let survey = Survey::new(plan);
    let inferred = |at: usize| {
        let paid = survey.afford_zone(survey.fixture(at).module()).ok();
        paid.and_then(|()| survey.stances(at).first()).map_or(Side::South, |stance| stance.front)
    };
    let fixtures = plan.fixtures().iter().enumerate();
    fixtures.map(|(at, fixture)| fixture.front().unwrap_or_else(|| inferred(at))).collect()
}

pub(super) fn is_unit(fixture: &PlacedFixture) -> bool {
    UNITS.contains(&fixture.class())
}

pub(super) fn is_end_on(fixture: &PlacedFixture) -> bool {
    END_ON.contains(&fixture.class())
}

impl Survey<'_> {
    /// The ways that a fixture may be facing. There is one unless the plan leaves it open.
    pub(super) fn stances(&self, at: usize) -> &[Stance] {
        self.stances[at].get_or_init(|| {
            let fixture = self.fixture(at);
            let is_set_in = fixture.mount() == Mount::Overhead;
            match is_set_in
                .then(|| self.obstacle(fixture.module(), fixture.cells().bounds()))
                .flatten()
            {
                Some(host) => self.stances_in(host, fixture.cells().bounds()),
                None => self.own_stances(fixture),
            }
        })
    }

    /// A hob or a sink that is set into a bench is used from the front of the bench.
    fn stances_in(&self, host: usize, inset: Rect) -> Vec<Stance> {
        let before = |stance: &Stance| {
            let faces = stance.faces.iter().filter_map(|&face| {
                let own = inset.side(face.side());
                let part = face.shared_with(stretch(face, own.low(), own.high()))?;
                Some((distance(own, face).abs(), part))
            });
            let faces: Vec<_> = faces.collect();
            let nearest = faces.iter().map(|&(gap, _)| gap).min();
            let faces: Vec<_> = faces
                .into_iter()
                .filter(|&(gap, _)| Some(gap) == nearest)
                .map(|(_, face)| face)
                .collect();
            Stance { front: faces.first().map_or(stance.front, |face| face.side()), faces }
        };
        self.stances(host).iter().map(before).collect()
    }

    fn own_stances(&self, fixture: &PlacedFixture) -> Vec<Stance> {
        let cells = fixture.cells();
        let stance =
            |front, edges: Vec<Segment>| Stance { front, faces: self.exposed(fixture, edges) };
        if is_unit(fixture) && !cells.is_rect() {
            let edges = inner_edges(cells);
            let longest = edges.iter().max_by_key(|edge| edge.length()).map(|edge| edge.side());
            return vec![stance(fixture.front().or(longest).unwrap_or(Side::South), edges)];
        }
        let facing = |front| stance(front, vec![cells.bounds().side(front)]);
        if let Some(front) = fixture.front() {
            return vec![facing(front)];
        }
        let zone = self.zone(fixture.module());
        let side = |side: Side| cells.bounds().side(side);
        let mut fronts = Side::ALL.to_vec();
        prefer(&mut fronts, |front| suits_proportions(fixture, front));
        prefer(&mut fronts, |front| {
            clear_ahead(&zone.interior, side(front.opposite())).depth() <= FILLER
        });
        prefer(&mut fronts, |front| {
            clear_space(&zone.floor, side(front), FILLER + 1).depth() > FILLER
        });
        fronts.into_iter().map(facing).collect()
    }

    /// `edges` less the corners where another unit returns across them.
    fn exposed(&self, fixture: &PlacedFixture, edges: Vec<Segment>) -> Vec<Segment> {
        if !is_unit(fixture) {
            return edges;
        }
        let obstacles = &self.zone(fixture.module()).obstacles;
        let pieces = edges.into_iter().flat_map(|edge| {
            let ahead = edge.strip(FILLER);
            let near = obstacles
                .iter()
                .map(|&at| self.fixture(at))
                .filter(|other| other.cells().bounds().overlaps(ahead));
            let returns = near
                .filter(|other| is_unit(other))
                .map(|other| other.cells().intersection(&ahead.into()));
            // The margin lets an appliance in the returning run stand a little proud of it.
            let blind = returns.filter(|part| !part.is_empty()).map(|part| {
                let covered = part.bounds().side(edge.side());
                stretch(edge, covered.low() - FILLER, covered.high() + FILLER)
            });
            edge.outside(&Segment::merge(blind))
        });
        pieces.collect()
    }
}

/// Keeps the sides that pass, unless none does.
fn prefer(sides: &mut Vec<Side>, passes: impl Fn(Side) -> bool) {
    if sides.len() > 1 {
        let kept: Vec<Side> = sides.iter().copied().filter(|&side| passes(side)).collect();
        if !kept.is_empty() {
            *sides = kept;
        }
    }
}

fn suits_proportions(fixture: &PlacedFixture, front: Side) -> bool {
    let bounds = fixture.cells().bounds();
    let (width, depth) = (bounds.side(front).length(), bounds.side(front.turned(1)).length());
    if is_end_on(fixture) { width <= depth } else { !is_unit(fixture) || depth <= DEEPEST_UNIT }
}

/// The edges on the inside of an L or a U.
fn inner_edges(cells: &CellSet) -> Vec<Segment> {
    let mut edges = Vec::new();
    for ring in cells.perimeter().rings() {
        let is_inner: Vec<bool> = ring.corners().map(|corner| !corner.is_convex()).collect();
        let runs = ring.runs().iter().enumerate();
        edges.extend(
            runs.filter(|&(at, _)| is_inner[at] || is_inner[(at + 1) % is_inner.len()])
                .map(|(_, &run)| run),
        );
    }
    edges
}
