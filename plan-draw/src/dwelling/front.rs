//! Which way each fixture is drawn facing.

use planisyn::{PlacedFixture, PlacedModule, Plan, measure};

use crate::scene::{Edge, Oblong, Xy, quarters};
use crate::symbols::fixture::Stance;
use crate::symbols::flight::Flight;

/// How far a chair may be from its table, and the end of a stair from its landing, in millimetres.
pub(super) const REACH: f64 = 400.0;
/// A chair looks no further than this many of its room's fixtures for a table.
const MOST_NEIGHBOURS: usize = 200;
/// Lengths that differ by less than this many millimetres were equal before they were rounded.
const ROUNDING: f64 = 2.0;

/// The stance of each fixture of a plan.
pub(super) fn stances(plan: &Plan) -> Vec<Stance> {
    let mut landings = vec![None; plan.fixtures().len()];
    for link in plan.links() {
        landings[link.fixture()] = Some(&plan.modules()[link.to()]);
    }
    let fixtures = plan.fixtures().iter().zip(measure::facings(plan)).zip(landings);
    let stances = fixtures.map(|((fixture, measured), landing)| {
        let body = Oblong::fitted(fixture.footprint(), fixture.axis());
        let front = front(plan, fixture, body, measured);
        let is_climbed = matches!(fixture.class(), "stair" | "step" | "ramp");
        Stance {
            body,
            front,
            flight: is_climbed
                .then(|| flight(plan, fixture, fixture.facing().unwrap_or(front), landing))
                .flatten(),
            descends: landing
                .is_some_and(|it| it.level() < plan.modules()[fixture.module()].level()),
        }
    });
    stances.collect()
}

/// Whether two unit vectors are less than 45 degrees apart.
fn is_like(a: Xy, b: Xy) -> bool {
    a.dot(b) > a.cross(b).abs()
}

/// The side that the measures take for its front, unless a plan's reader would expect another.
fn front(plan: &Plan, fixture: &PlacedFixture, body: Oblong, measured: Xy) -> Xy {
    let faces_table = |way: Xy| {
        let size = Xy::new(body.extent(way), body.extent(way.left()));
        let ahead = Oblong { centre: body.centre + way * REACH, axis: way, size }.grown(-ROUNDING);
        let others = plan.modules()[fixture.module()].fixtures().iter().take(MOST_NEIGHBOURS);
        let others = others.map(|&other| &plan.fixtures()[other]);
        let mut tables = others.filter(|it| matches!(it.class(), "table" | "desk" | "island"));
        tables.any(|it| Oblong::fitted(it.footprint(), it.axis()).gap_to(ahead) < 0.0)
    };
    let suits = |way: Xy| {
        let excess = body.extent(way.left()) - body.extent(way);
        match fixture.class() {
            "chair" => faces_table(way),
            "sofa" | "tv" | "desk" | "shelf" => excess > -ROUNDING,
            "car" => excess < ROUNDING,
            _ => true,
        }
    };
    let merit = |way: Xy| match fixture.facing() {
        Some(stated) => way.dot(stated),
        // Suiting outweighs any agreement.
        None => way.dot(measured) + if suits(way) { 3.0 } else { 0.0 },
    };
    quarters(body.axis)
        .into_iter()
        .max_by(|&a, &b| merit(a).total_cmp(&merit(b)))
        .unwrap_or(measured)
}

/// Of the ways that its footprint can be climbed, the likeliest.
fn flight(
    plan: &Plan,
    fixture: &PlacedFixture,
    front: Xy,
    landing: Option<&PlacedModule>,
) -> Option<Flight> {
    let opens_on = |module: &PlacedModule, end: Edge| {
        module.true_interior().contains(end.middle() + end.direction().right() * REACH)
    };
    // In order of weight.
    let merits = |flight: &Flight| {
        let ahead = flight.foot().direction().left();
        let starts_in_front = is_like(-ahead, front);
        [
            starts_in_front && fixture.facing().is_some(),
            fixture.class() == "step" || flight.length() + ROUNDING > flight.foot().length(),
            landing.is_some_and(|it| opens_on(it, flight.head())),
            opens_on(&plan.modules()[fixture.module()], flight.foot()),
            // One that forks starts from its stem.
            flight.branches.iter().all(|(end, _)| end.direction().dot(ahead).abs() > 0.5),
            starts_in_front,
        ]
    };
    let flights = [front, front.left()].map(|it| Flight::new(fixture.footprint(), it));
    flights.into_iter().flatten().flat_map(|it| [it.reversed(), it]).max_by_key(merits)
}
