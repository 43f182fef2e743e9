//! Which way a fixture faces, when the plan may not say.

use std::cell::OnceCell;
use std::rc::Rc;

use super::ground::Obstacle;
use super::pose::{Pose, is_rectangle};
use super::surface::{Breadth, ROUNDING, Surface, advanced};
use super::survey::Survey;
use super::whole::{is_square, nearest_side, outward, whole};
use crate::geometry::{Bounds, Edge, Frame, Region, TOLERANCE, Xy};
use crate::world::Side;
use crate::{Mount, PlacedFixture, Plan};

/// Things this close together are built in side by side, with at most a filler between.
pub(super) const FILLER: f64 = 150.0;
/// A fixture's back may be this far from the wall that it is set against.
pub(super) const WIDEST_BACK_GAP: f64 = 300.0;
/// A step in the outline of a unit that is no longer than this is a lip, or untidy drawing.
const LIP: f64 = 20.0;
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
/// Units whose door must open, so that most of the front has to be free.
const APPLIANCES: [&str; 5] = ["oven", "fridge", "dishwasher", "washer", "dryer"];

/// One way that a fixture may be facing.
#[derive(Clone)]
pub(super) struct Stance {
    pub(super) pose: Pose,
    /// The stretches that it is used from. The blind corner of a run is not among them.
    pub(super) faces: Vec<Edge>,
    /// The floor round it, if anything there is not in its way.
    pub(super) own_floor: OnceCell<Rc<Surface>>,
}

impl Stance {
    fn new(pose: Pose, faces: Vec<Edge>) -> Self {
        Self { pose, faces, own_floor: OnceCell::new() }
    }

    /// Its whole front, brought forward to that of any bench that it is set in.
    pub(super) fn used_from(&self) -> Edge {
        let front = self.pose.front();
        advanced(
            front,
            self.faces.first().map_or(0.0, |it| Frame::along(front).to_local(it.from).y),
        )
    }
}

/// The unit vector out of the front of each fixture of a plan, for drawing it as it is measured.
///
/// It is the `front` that the plan gives, or else the likeliest: away from the wall behind it.
pub fn facings(plan: &Plan) -> Vec<Xy> {
    let survey = Survey::new(plan);
    let inferred = |at: usize| {
        let paid = survey.afford_zone(survey.fixture(at).module()).ok();
        let first = paid.and_then(|()| survey.stances(at).first());
        first.map_or(survey.fixture(at).axis().right(), |stance| stance.pose.facing())
    };
    let fixtures = plan.fixtures().iter().enumerate();
    fixtures.map(|(at, fixture)| stated_front(fixture).unwrap_or_else(|| inferred(at))).collect()
}

/// The side that is nearest to each of the [`facings`] of a plan.
pub fn fronts(plan: &Plan) -> Vec<Side> {
    facings(plan).into_iter().map(nearest_side).collect()
}

pub(super) fn stated_front(fixture: &PlacedFixture) -> Option<Xy> {
    fixture.facing().map(|front| Pose::upright(fixture).squared(front))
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
        self.stances[at].get_or_init(|| match self.host(at) {
            Some(host) => self.stances_in(host, self.fixture(at).footprint()),
            None => self.own_stances(at),
        })
    }

    /// What stands on the floor beneath a fixture that does not.
    fn host(&self, at: usize) -> Option<usize> {
        let fixture = Some(self.fixture(at)).filter(|it| it.mount() == Mount::Overhead)?;
        let (footprint, middle) = (fixture.footprint(), Pose::upright(fixture).middle());
        let beneath = self.obstacles(fixture.module()).filter(|obstacle| {
            self.fixture(obstacle.fixture).mount() == Mount::Floor
                && obstacle.bounds.meets(footprint.bounds())
                && (obstacle.region.contains(middle) || overlaps(&obstacle.region, footprint))
        });
        let under_middle_first =
            |it: &&Obstacle<'_>| (!it.region.contains(middle), self.fixture(it.fixture).name());
        beneath.min_by_key(under_middle_first).map(|obstacle| obstacle.fixture)
    }

    /// A hob or a sink that is set into a bench is used from the front of the bench.
    fn stances_in(&self, host: usize, inset: &Region) -> Vec<Stance> {
        let before = |stance: &Stance| {
            let faces = stance.faces.iter().filter_map(|&face| {
                let own = bounds_in(Frame::along(face), inset);
                let (low, high) = (own.min.x.max(0.0), own.max.x.min(face.length()));
                let part = Edge::new(face.at(low), face.at(high));
                (high - low > ROUNDING).then_some((own.max.y.abs(), part))
            });
            let faces: Vec<_> = faces.collect();
            let nearest = faces.iter().map(|&(gap, _)| gap).fold(f64::INFINITY, f64::min);
            let faces: Vec<_> =
                faces.into_iter().filter(|it| it.0 < nearest + ROUNDING).map(|it| it.1).collect();
            let front = faces.first().map_or(stance.pose.facing(), |face| face.direction().left());
            Stance::new(Pose::new(inset, front), faces)
        };
        self.stances(host).iter().map(before).collect()
    }

    fn own_stances(&self, at: usize) -> Vec<Stance> {
        let fixture = self.fixture(at);
        let pose = |front| Pose::new(fixture.footprint(), front);
        let edges =
            if is_unit(fixture) && !is_rectangle(fixture) { inner_edges(fixture) } else { vec![] };
        if let Some(longest) = edges.iter().max_by_key(|edge| whole(edge.length())) {
            let front = stated_front(fixture).unwrap_or(longest.direction().left());
            return vec![Stance::new(pose(front), self.exposed(at, edges))];
        }
        let facing = |pose: Pose| Stance::new(pose, self.exposed(at, vec![pose.front()]));
        if let Some(front) = stated_front(fixture) {
            return vec![facing(pose(front))];
        }
        let (own, room) = (Pose::upright(fixture).frame, fixture.module());
        let turned = |side| own.x_axis() * outward(side).x + own.y_axis() * outward(side).y;
        let mut poses = Side::ALL.map(|side| pose(turned(side))).to_vec();
        let is_open = |floor: &Surface, face, breadth, depth: f64| {
            whole(floor.space(face, breadth, depth + 1.0).depth) > depth as i64
        };
        let is_backed =
            |pose: &Pose, gap| !is_open(&self.zone(room).interior, pose.back(), Breadth::FACE, gap);
        prefer(&mut poses, |pose| suits_proportions(fixture, pose));
        prefer(&mut poses, |pose| is_backed(pose, FILLER));
        prefer(&mut poses, |pose| {
            is_open(self.floor(room), pose.front(), Breadth::Given(FILLER + 1.0), FILLER)
        });
        prefer(&mut poses, |pose| is_backed(pose, WIDEST_BACK_GAP));
        poses.into_iter().map(facing).collect()
    }

    /// `edges` less the corners where another unit returns across them.
    fn exposed(&self, at: usize, edges: Vec<Edge>) -> Vec<Edge> {
        if !is_unit(self.fixture(at)) {
            return edges;
        }
        let mut exposed = Vec::new();
        for &edge in &edges {
            let (frame, length) = (Frame::along(edge), edge.length());
            let slack = if is_square(edge) { TOLERANCE } else { ROUNDING };
            let ahead = Bounds::between(Xy::ZERO, Xy::new(length, FILLER)).grown(-slack);
            let near = edge.bounds().grown(FILLER);
            let returns = self.obstacles(self.fixture(at).module()).filter(|other| {
                other.bounds.meets(near)
                    && other.fixture != at
                    && is_unit(self.fixture(other.fixture))
                    && bounds_in(frame, &other.region).meets(ahead)
            });
            let covered = returns.filter_map(|other| {
                let ahead = Region::polygon(ahead.corners().map(|corner| frame.to_world(corner)));
                Some(other.region.intersection(&ahead)).filter(|part| !part.is_empty())
            });
            // The margin lets an appliance in the returning run stand a little proud of it.
            let mut blind: Vec<_> = covered.map(|it| bounds_in(frame, &it).grown(FILLER)).collect();
            blind.sort_by(|a, b| a.min.x.total_cmp(&b.min.x));
            let mut from = 0.0;
            for [low, high] in blind.iter().map(|it| [it.min.x, it.max.x]).chain([[length; 2]]) {
                if low - from > 2.0 * slack {
                    exposed.push(Edge::new(edge.at(from), edge.at(low)));
                }
                from = high.max(from);
            }
        }
        let total = |edges: &[Edge]| edges.iter().map(|edge| edge.length()).sum::<f64>();
        let is_shut_in = 2.0 * total(&exposed) < total(&edges);
        if is_shut_in && APPLIANCES.contains(&self.fixture(at).class()) { edges } else { exposed }
    }
}

pub(super) fn bounds_in(frame: Frame, region: &Region) -> Bounds {
    Bounds::of(region.corners().iter().map(|&corner| frame.to_local(corner))).unwrap_or_default()
}

/// Whether two areas share more than rounding would give them.
pub(super) fn overlaps(a: &Region, b: &Region) -> bool {
    let shared = a.intersection(b);
    let rim: f64 = shared.edges().map(Edge::length).sum();
    shared.area() > if shared.is_square() { 0.0 } else { rim * ROUNDING / 2.0 }
}

/// Keeps the poses that pass, unless none does.
fn prefer(poses: &mut Vec<Pose>, passes: impl Fn(&Pose) -> bool) {
    if poses.len() > 1 {
        let kept: Vec<Pose> = poses.iter().copied().filter(passes).collect();
        if !kept.is_empty() {
            *poses = kept;
        }
    }
}

fn suits_proportions(fixture: &PlacedFixture, pose: &Pose) -> bool {
    let slack = if fixture.footprint().is_square() { 0 } else { ROUNDING as i64 };
    let (width, depth) = (whole(pose.size().x), whole(pose.size().y));
    match is_end_on(fixture) {
        true => width <= depth + slack,
        false if matches!(fixture.class(), "bath" | "basin") => depth <= width + slack,
        false => !is_unit(fixture) || depth <= DEEPEST_UNIT + slack,
    }
}

/// The edges on the inside of an L or a U, each with the floor to its left. A lip is no corner:
/// the side that it is in runs on past it.
fn inner_edges(fixture: &PlacedFixture) -> Vec<Edge> {
    let mut inner = Vec::new();
    for ring in fixture.footprint().rings() {
        let edges = (0..ring.len()).map(|at| Edge::new(ring[at], ring[(at + 1) % ring.len()]));
        let edges: Vec<Edge> = edges.filter(|edge| edge.length() > LIP).collect();
        let pair = |at: usize| (edges[at], edges[(at + 1) % edges.len()]);
        let runs_on = |at: usize| {
            let (own, next) = pair(at);
            own.to != next.from && own.direction().dot(next.direction()) > 0.995
        };
        let turns_in = |at: usize| {
            let (own, next) = pair(at);
            let chord = Edge::new(own.from, own.to + (next.to - next.from));
            !runs_on(at) && chord.direction().cross(own.to - own.from) > ROUNDING / 4.0
        };
        // A side ends at each of these edges.
        let ends: Vec<usize> = (0..edges.len()).filter(|&at| !runs_on(at)).collect();
        let is_inner = |&at: &usize| {
            let side = ends.partition_point(|&end| end < at);
            !ends.is_empty()
                && [side, side + ends.len() - 1].iter().any(|it| turns_in(ends[it % ends.len()]))
        };
        inner.extend((0..edges.len()).filter(is_inner).map(|at| edges[at].reversed()));
    }
    inner
}
