//! Somewhere to put a fixture that is new, or that no longer fits where it is once it is turned.

use plan_repair::{Edit, Editor};
use recpol::planisyn::geometry::{Bounds, Edge, Region, Xy};
use recpol::planisyn::{PlacedModule, Plan, measure};

use super::stock::{self, Stock};
use super::{Made, first_that_holds, unused_name};
use crate::refusal::Refusal;
use crate::thing::shown;

/// From one place that is tried to the next, in millimetres.
const PITCH: f64 = 100.0;
/// No more places than this are looked at along one line.
const MOST_IN_A_ROW: f64 = 60.0;
/// No more than this of those that look clear are tried.
const MOST_TRIED: usize = 24;

/// A rectangle, by its middle, the way that it faces, and its width and depth.
#[derive(Clone, Copy)]
struct Place {
    centre: Xy,
    facing: Xy,
    size: Xy,
}

impl Place {
    fn is_crossed_by(&self, edge: Edge) -> bool {
        let within = |edge: Edge, way: Xy, length: f64| {
            let half = length / 2.0 - 0.25;
            edge.clipped(|at| (at - self.centre).dot(way), -half, half)
        };
        let inside = within(edge, self.facing.left(), self.size.x);
        inside.and_then(|edge| within(edge, self.facing, self.size.y)).is_some()
    }

    fn is_on(&self, floor: &Region) -> bool {
        floor.contains(self.centre) && !floor.edges().any(|edge| self.is_crossed_by(edge))
    }
}

/// From 0 outwards each way, as far as `reach`.
fn offsets(reach: f64) -> impl Iterator<Item = f64> + Clone {
    let pitch = PITCH.max((2.0 * reach / MOST_IN_A_ROW).ceil());
    let steps = (1..=(reach / pitch) as i64).flat_map(|step| [step, -step]);
    [0].into_iter().chain(steps).map(move |step| step as f64 * pitch)
}

/// Ways to turn a fixture: on the spot, and then the nearest that keep it within its room.
pub(super) fn turns(editor: &Editor, at: usize, degrees: f64) -> Vec<Edit> {
    let plan = editor.plan();
    let (fixture, was) = (&plan.fixtures()[at], measure::facings(plan)[at]);
    let corners = fixture.footprint().corners().iter();
    let local = corners.map(|it| Xy::new(it.dot(was.right()), it.dot(was)));
    let bounds = Bounds::of(local).unwrap_or_default();
    let (size, middle) = (bounds.size(), bounds.middle());
    let (centre, facing) = (was.right() * middle.x + was * middle.y, was.turned(degrees));

    // A quarter turn and this step leave it against the wall that it was against.
    let flush = ((size.x - size.y).abs() / 2.0).ceil();
    let shifts = offsets(size.x.max(size.y) / 2.0).chain([flush, -flush]);
    let steps = shifts.clone().flat_map(|x| shifts.clone().map(move |y| was.right() * x + was * y));
    let floor = plan.modules()[fixture.module()].true_interior();
    let fits = |step: &Xy| Place { centre: centre + *step, facing, size }.is_on(floor);
    let mut steps: Vec<Xy> = steps.filter(fits).collect();
    steps.sort_by(|a, b| a.length().total_cmp(&b.length()));
    let steps = [Xy::ZERO].into_iter().chain(steps).take(MOST_TRIED);
    steps.filter_map(|step| editor.drag(fixture.name(), step, degrees)).collect()
}

pub(super) fn added(
    editor: &Editor,
    room: &PlacedModule,
    class: &str,
    size: [i64; 2],
) -> Result<Made<Plan>, Refusal> {
    let stock: &Stock = stock::find(class).ok_or("there is no such kind of fixture")?;
    let plan = editor.plan();
    let name = unused_name(plan, class);

    let mut places = places(room, Xy::new(size[0] as f64, size[1] as f64), stock.is_freestanding);
    let doors = room.openings().iter().map(|&at| &plan.openings()[at]);
    let doors: Vec<_> = doors.filter(|it| it.kind().is_traversable()).collect();
    let is_in_a_doorway = |place: &Place| {
        doors.iter().flat_map(|door| door.faces()).any(|face| {
            let reach =
                Place { size: place.size + Xy::new(2.0, 2.0) * face.jambs().length(), ..*place };
            reach.is_crossed_by(face.jambs())
        })
    };
    places.sort_by_cached_key(is_in_a_doorway);
    let fit = |it: &Place| Edit::fit(class, &name, size, room.name(), it.centre, it.facing);
    let ways = places.iter().take(MOST_TRIED).map(fit).collect();
    let plan = first_that_holds(editor, ways).map_err(|_| {
        format!("{} has no clear floor for a {} of that size", shown(room), stock.title)
    })?;
    Ok(Made { result: plan, words: format!("Added {name} to {}", shown(room)), added: Some(name) })
}

/// Those on clear floor: from the middle of each wall, and from the middle of the room.
fn places(room: &PlacedModule, size: Xy, is_freestanding: bool) -> Vec<Place> {
    let (interior, floor) = (room.true_interior(), room.true_free_floor());
    let mut walls: Vec<Edge> = interior.edges().collect();
    walls.sort_by(|a, b| b.length().total_cmp(&a.length()));
    let inward = |wall: &Edge| {
        let left = wall.direction().left();
        if interior.contains(wall.middle() + left * 10.0) { left } else { -left }
    };
    let against = walls.iter().filter(|wall| wall.length() >= size.x).flat_map(|wall| {
        // A sloping wall is not quite where its corners say.
        let gap = if interior.is_square() { 0.0 } else { 2.0 };
        let (facing, spare) = (inward(wall), (wall.length() - size.x) / 2.0);
        let middle = wall.middle() + facing * (size.y / 2.0 + gap);
        let shifts = offsets(spare).chain([spare, -spare]);
        shifts.map(move |by| Place { centre: middle + wall.direction() * by, facing, size })
    });

    let (bounds, facing) = (interior.bounds(), walls.first().map_or(Xy::Y, inward));
    let grid = offsets(bounds.size().x / 2.0)
        .flat_map(|x| offsets(bounds.size().y / 2.0).map(move |y| Xy::new(x, y)));
    let mut grid: Vec<Xy> = grid.collect();
    grid.sort_by(|a, b| a.length().total_cmp(&b.length()));
    let free =
        grid.into_iter().map(|it| Place { centre: bounds.middle().round() + it, facing, size });

    let all: Vec<Place> =
        if is_freestanding { free.chain(against).collect() } else { against.chain(free).collect() };
    all.into_iter().filter(|place| place.is_on(floor)).take(20 * MOST_TRIED).collect()
}
