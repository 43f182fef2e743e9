//! Where fixtures narrow a route, from its doorways, its corners and one another.

use super::is_joined;
use super::network::{Goal, Width};
use super::portals::Furnishing;
use super::travel::Move;
use crate::geometry::{Edge, Xy};
use crate::measure::Shape;
use crate::measure::effort::Task;
use crate::measure::pose::Pose;
use crate::measure::reading::{Answer, Gap, Question, Reading};
use crate::measure::survey::Survey;
use crate::measure::whole::{point, whole};

/// What a distance is when there is nothing to be near: a kilometre.
const FAR: f64 = 1e6;
/// A wall that turns by less than this, as a sine, makes no corner.
const STRAIGHT: f64 = 0.5;

/// A fixture is followed along a route by this many of its corners.
const MOST_CORNERS: usize = 64;

/// A place where a fixture narrows the route.
#[derive(Clone, Copy)]
struct Pinch {
    /// A room of the floor that it is on.
    room: usize,
    gap: Edge,
    /// Whether the route is of the full width somewhere between it and the next.
    opens_out: bool,
}

/// The pinches under the `full` width on the widest route to a room, in order.
fn pinches(survey: &Survey<'_>, room: usize, full: i64) -> Result<Vec<Pinch>, Gap> {
    const NO_ROUTE: Gap = Gap::Other("no route leads to it");
    is_joined(survey, room)?;
    let (network, goal) = (survey.network(Furnishing::Furnished)?, Goal::Room(room));
    let width = match network.widest(goal, Some(full), &survey.effort)? {
        Width::Exactly(width) if width >= full => return Ok(Vec::new()),
        Width::Exactly(width @ 1..) => width,
        _ => return Err(NO_ROUTE),
    };
    let travel = network.travel(width, &survey.effort, Task::Pinches)?;
    let last = network.arrival(&travel, goal).ok_or(NO_ROUTE)?.last;
    let mut way: Vec<_> = travel.way_back(last).map(|at| travel.steps[at]).collect();
    way.reverse();
    let mut pinches: Vec<Pinch> = Vec::new();
    for step in way {
        let (room, floor) = (network.room_on[step.floor], &network.floors[step.floor]);
        survey.effort.spend(Task::Pinches, survey.zone(room).size)?;
        let gap = match step.by {
            Move::Gate(gate) => {
                Some(floor.graph().gates()[gate].span()).filter(|it| whole(it.length()) < full)
            }
            Move::Dock(_, face) | Move::Cross(_, face) => {
                (floor.docks(face, full as f64).is_empty())
                    .then(|| floor.dock_limit(face, step.point, width as f64, 1.0))
            }
        };
        let is_by_fixture = |gap: &Edge| {
            [gap.from, gap.to].iter().any(|&end| survey.obstacle_at(room, end).is_some())
        };
        pinches.extend(gap.filter(is_by_fixture).map(|gap| Pinch { room, gap, opens_out: false }));
        if let Some(pinch) = pinches.last_mut() {
            pinch.opens_out |= whole(floor.graph().peak(step.basin).diameter) >= full;
        }
    }
    Ok(pinches)
}

/// The least of some distances, with the pinch that it is of.
fn nearest(survey: &Survey<'_>, distances: impl Iterator<Item = (f64, Pinch)>) -> Reading {
    match distances.min_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((distance, Pinch { room, gap, .. })) => Reading::of(whole(distance.min(FAR))).marked(
            survey.room(room).level(),
            [Shape::Pinch { from: point(gap.from), to: point(gap.to) }],
        ),
        None => Reading::of(FAR as i64),
    }
}

/// The gap, straight across from its fixture. By a doorway the narrowest line may be aslant.
fn squared(survey: &Survey<'_>, &Pinch { room, gap, .. }: &Pinch) -> Edge {
    let from_fixture = |gap: Edge| {
        let fixture = survey.fixture(survey.obstacle_at(room, gap.from)?);
        let across = Pose::upright(fixture).squared(gap.direction());
        Some(Edge::new(gap.from, gap.from + across * (gap.to - gap.from).dot(across)))
    };
    from_fixture(gap).or_else(|| from_fixture(gap.reversed())).unwrap_or(gap)
}

/// How far back and on along the route the fixtures of a pinch keep it under the `full` width.
fn extent(survey: &Survey<'_>, pinch: &Pinch, full: i64) -> [f64; 2] {
    let (gap, mut extent) = (pinch.gap, [0.0_f64; 2]);
    for (near, far) in [(gap.from, gap.to), (gap.to, gap.from)] {
        let Some(fixture) = survey.obstacle_at(pinch.room, near) else { continue };
        let floor = survey.floor(pinch.room);
        for &corner in survey.fixture(fixture).footprint().corners().iter().take(MOST_CORNERS) {
            // Straight across from the corner, the floor ends short of the full width.
            let across = Edge::new(corner, corner + (far - near).unit() * full as f64);
            if matches!(floor.section(across)[..], [[low, high], ..] if low < 1.0 && high > gap.length() - 1.0 && whole(high) < full)
            {
                let along = (corner - gap.middle()).dot(gap.direction().left());
                extent = [extent[0].min(along), extent[1].max(along)];
            }
        }
    }
    extent
}

/// How near the pinches come to any of the points that each is given.
fn to_points(
    survey: &Survey<'_>,
    room: usize,
    question: Question<'_>,
    of: impl Fn(&Pinch) -> Vec<Xy>,
) -> Answer {
    let from = |pinch: Pinch| {
        let gap = squared(survey, &pinch);
        let (along, middle) = (gap.direction().left(), gap.middle());
        let [behind, ahead] = extent(survey, &Pinch { gap, ..pinch }, question.pair().0);
        let distances = of(&pinch).into_iter().map(|point| {
            let nearest = (point - middle).dot(along).clamp(behind, ahead);
            (gap.moved(along * nearest).distance(point), (point - middle).dot(along) - nearest)
        });
        // Along the route, unless the point is off to one side of it.
        let distances = distances.map(|(direct, ahead)| {
            if direct < 2.0 * ahead.abs() + gap.length() { ahead.abs() } else { direct }
        });
        (distances.fold(FAR, f64::min), pinch)
    };
    pinches(survey, room, question.pair().0)
        .map(|all| nearest(survey, all.into_iter().map(from)))
        .into()
}

pub(in crate::measure) fn pinch_to_door(
    survey: &Survey<'_>,
    room: usize,
    question: Question<'_>,
) -> Answer {
    to_points(survey, room, question, |pinch| {
        let zone = survey.zone(pinch.room);
        let sides = zone.rooms.iter().flat_map(|&room| {
            let sides =
                survey.doorways_of(room).flat_map(|it| it.outside.into_iter().chain([it.inside]));
            sides.filter(move |side| side.room == room)
        });
        sides.map(|side| side.face.nearest(pinch.gap.middle())).collect()
    })
}

pub(in crate::measure) fn pinch_to_corner(
    survey: &Survey<'_>,
    room: usize,
    question: Question<'_>,
) -> Answer {
    to_points(survey, room, question, |pinch| {
        let rings = survey.zone(pinch.room).interior.region().rings();
        let corners = rings.flat_map(|ring| {
            (0..ring.len()).map(move |at| [0, 1, 2].map(|it| ring[(at + it) % ring.len()]))
        });
        corners
            .filter(|&[a, b, c]| (b - a).unit().cross((c - b).unit()) < -STRAIGHT)
            .map(|it| it[1])
            .collect()
    })
}

pub(in crate::measure) fn pinch_spacing(
    survey: &Survey<'_>,
    room: usize,
    question: Question<'_>,
) -> Answer {
    let spacing = |all: Vec<Pinch>| {
        let pairs = all.windows(2).filter(|pair| pair[0].opens_out && pair[0].room == pair[1].room);
        let apart = |a: Edge, b: Edge| {
            a.distance(b.from).min(a.distance(b.to)).min(b.distance(a.from)).min(b.distance(a.to))
        };
        nearest(survey, pairs.map(|pair| (apart(pair[0].gap, pair[1].gap), pair[1])))
    };
    pinches(survey, room, question.pair().0).map(spacing).into()
}
