//! Where a kitchen's worktop could go on: along its wall, round a corner, or across the aisle.

use std::cmp::Reverse;

use plan_repair::Edit;
use planisyn::geometry::Xy;
use planisyn::world::{Point, Segment};
use planisyn::{Mount, PlacedFixture, Plan};

use crate::sides::{SIDES, stretch};

const DEPTH: i64 = 600;
/// A length is a whole number of these, unless it fills its place. One that stands apart is this many.
const UNIT: i64 = 300;
const LEAST_APART: i64 = 4;
/// The floor that is kept before a doorway or an appliance, and the wall beside a doorway.
const APPROACH: i64 = 1000;
const NIB: i64 = 100;
/// A kitchen has enough when its units take this share of its floor, or this many square millimetres.
const ENOUGH: (f64, f64) = (0.36, 4.8e6);

/// The lengths that could be added to a room and leave it `least_clear` of floor. Those that join
/// the run come first, and then the longest.
pub(super) fn lengths(plan: &Plan, room: usize, least_clear: f64) -> Vec<Edit> {
    let Some(own) = plan.modules().get(room) else { return Vec::new() };
    let (floor, free) = (own.interior().bounds(), own.free_floor().area() as f64);
    let wanted = (ENOUGH.0 * floor.area() as f64).min(ENOUGH.1) - (floor.area() as f64 - free);
    let most = wanted.min(free - least_clear) as i64 / DEPTH;

    let fixtures = || own.fixtures().iter().map(|&at| &plan.fixtures()[at]);
    let rect = |it: &PlacedFixture| it.cells().bounds();
    let units = Vec::from_iter(fixtures().filter(|it| it.mount() == Mount::Floor).map(rect));
    let before = |it: &PlacedFixture| Some(rect(it).side(it.front()?).strip(APPROACH));
    let appliances = fixtures().filter(|it| it.class() != "bench").filter_map(before);
    let openings = own.openings().iter().map(|&at| &plan.openings()[at]);
    let doorways = openings
        .filter(|it| it.kind().is_traversable())
        .filter_map(|it| it.face_in(room))
        .map(|face| {
            let gap = face.segment();
            stretch(floor.side(gap.side()), gap.low() - NIB, gap.high() + NIB).strip(-APPROACH)
        });
    let taken = Vec::from_iter(units.iter().copied().chain(appliances).chain(doorways));

    let mut all = Vec::new();
    for wall in SIDES.map(|side| floor.side(side)) {
        let near = taken.iter().filter(|it| it.overlaps(wall.strip(-DEPTH)));
        let shadows =
            near.map(|it| it.side(wall.side())).map(|it| stretch(wall, it.low(), it.high()));
        for place in wall.outside(&Segment::merge(shadows)) {
            let is_joined = |part: Segment| {
                let reach = stretch(wall, part.low() - 1, part.high() + 1).strip(-DEPTH);
                units.iter().any(|it| it.overlaps(reach))
            };
            let parts = parts(place, most).map(|part| (is_joined(part), part));
            all.extend(
                parts.filter(|(is_joined, part)| *is_joined || part.length() >= LEAST_APART * UNIT),
            );
        }
    }
    all.sort_by_key(|&(is_joined, part)| Reverse((is_joined, part.length())));
    all.dedup();
    let name = free_name(plan, own.name());
    all.into_iter().map(|(_, part)| bench(&name, own.name(), part)).collect()
}

/// A place filled, or else some shorter lengths from each of its ends.
fn parts(place: Segment, most: i64) -> impl Iterator<Item = Segment> {
    let whole = (UNIT / 2..=most).contains(&place.length());
    let longest = most.min(place.length() - UNIT) / UNIT;
    let shorter = [longest, longest - 2, longest - 4]
        .into_iter()
        .filter(|&units| units >= 2)
        .flat_map(move |units| {
            let (low, high, length) = (place.low(), place.high(), units * UNIT);
            [stretch(place, low, low + length), stretch(place, high - length, high)]
        });
    whole.then_some(place).into_iter().chain(shorter)
}

fn bench(name: &str, room: &str, wall: Segment) -> Edit {
    let xy = |it: Point| Xy::new(it.x as f64, it.y as f64);
    let body = wall.strip(-DEPTH);
    let (centre, facing) = ((xy(body.min()) + xy(body.max())) / 2.0, -xy(wall.side().outward()));
    Edit::fit("bench", name, [wall.length(), DEPTH], room, centre, facing)
}

fn free_name(plan: &Plan, room: &str) -> String {
    let is_free = |name: &String| {
        plan.module(name).is_none() && plan.fixtures().iter().all(|it| it.name() != name)
    };
    (2..).map(|number: usize| format!("{room}_bench{number}")).find(is_free).unwrap_or_default()
}
