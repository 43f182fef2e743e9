//! Windows, in what the furniture leaves of the outside walls.

use std::cmp::Reverse;

use planisyn::Mount;
use planisyn::world::{CellSet, Margins, Rect, Segment, Side};

use crate::fitout::Part;
use crate::kind::Kind;
use crate::programme::{Need, Programme};
use crate::sides::{number, opposite, side_of, stretch};

/// Classes that would cover a window, and those that would only be in the way of it.
const TALL: [&str; 5] = ["robe", "fridge", "cupboard", "shower", "cooktop"];
const LOW: [&str; 2] = ["bed", "bedside"];
/// A fixture this near to a wall is in front of it.
const REACH: i64 = 500;
/// The wall left on each side of a window.
const PIER: i64 = 200;
const NARROWEST: i64 = 600;

pub(super) enum Choice {
    Good(Vec<Segment>),
    /// They will do, but another arrangement of the furniture may allow better.
    Poor(Vec<Segment>),
    /// The room needs a window and has no place for one.
    None,
}

/// The stretches of a room's walls that have open air behind them.
pub(super) fn outside_walls(programme: &Programme, floors: &[Rect], room: usize) -> Vec<Segment> {
    let wall = i64::from(programme.wall);
    let [width, height] = programme.size.map(i64::from);
    let whole = Rect::new(wall / 2, wall / 2, width - wall / 2, height - wall / 2);
    let stretches = (0..4).flat_map(|side| {
        let ours = side_of(floors[room], side);
        let is_open =
            ours.line() == side_of(whole, side).line() && !programme.party_walls.has(side);
        let on_cut_outs = floors[..programme.cut_outs].iter().filter_map(move |&cut_out| {
            let theirs = side_of(cut_out, opposite(side));
            let is_across = (theirs.line() - ours.line()).abs() == wall;
            ours.shared_with(stretch(ours, theirs.low(), theirs.high())).filter(|_| is_across)
        });
        is_open.then_some(ours).into_iter().chain(on_cut_outs)
    });
    stretches.collect()
}

/// The stretches of `walls` that a square of side `width` can be pushed against, starting from `door`.
pub(super) fn within_reach(
    walls: &[Segment],
    floor: Rect,
    fixtures: &[Part],
    door: Segment,
    width: i64,
) -> Vec<Segment> {
    let standing = fixtures.iter().filter(|part| part.mount == Mount::Floor).map(|part| part.rect);
    let free = CellSet::from(floor).difference(&standing.collect());
    let square = Margins::default().with(Side::East, width - 1).with(Side::North, width - 1);
    let regions = free.offsets_covering(&Rect::sized(width, width).into()).components();
    let swept = regions.iter().map(|corners| corners.outset(square));
    let reached: CellSet = swept.filter(|region| region.overlaps(&door.strip(-1).into())).collect();
    let edges = Segment::merge(reached.edges());
    walls.iter().flat_map(|wall| wall.within(&edges)).collect()
}

/// Windows for a room, clear of the stretches that are `taken` and of its fixtures.
pub(super) fn choose(
    need: &Need,
    outside: &[Segment],
    taken: &[Segment],
    fixtures: &[Part],
) -> Choice {
    let is_needed = !need.window.is_empty();
    if !need.may_have_window || (!is_needed && (outside.is_empty() || need.kind.is_hall())) {
        return Choice::Good(Vec::new());
    }
    let (widest, most) = match need.kind {
        Kind::Living => (2400, 2),
        Kind::Bedroom => (1500, 1),
        Kind::Kitchen => (1200, 1),
        _ => (NARROWEST, 1),
    };
    let windows_avoiding = |classes: &[&str]| {
        let blocking: Vec<&Part> =
            fixtures.iter().filter(|part| classes.contains(&part.class)).collect();
        let longest = outside.iter().filter_map(|&wall| longest_free(wall, taken, &blocking));
        let mut free: Vec<Segment> = longest.collect();
        let faces_well = |wall: &Segment| !is_needed || need.window.has(number(wall.side()));
        free.sort_by_key(|wall| Reverse((faces_well(wall), wall.length())));
        free.dedup_by_key(|wall| wall.side());
        free.first().is_some_and(faces_well).then(|| {
            free.into_iter().take(most).map(|wall| centred(wall, widest)).collect::<Vec<_>>()
        })
    };
    match windows_avoiding(&[&TALL[..], &LOW].concat()) {
        Some(windows) if 2 * windows[0].length() > widest => Choice::Good(windows),
        narrow => match narrow.or_else(|| windows_avoiding(&TALL)) {
            Some(windows) => Choice::Poor(windows),
            None if is_needed => Choice::None,
            None => Choice::Poor(Vec::new()),
        },
    }
}

fn longest_free(wall: Segment, taken: &[Segment], blocking: &[&Part]) -> Option<Segment> {
    let near = blocking.iter().filter(|part| part.rect.overlaps(wall.strip(-REACH)));
    let shadows =
        near.map(|part| part.rect.side(wall.side())).map(|it| stretch(wall, it.low(), it.high()));
    let free = wall.outside(&Segment::merge(shadows.chain(taken.iter().copied())));
    free.into_iter()
        .filter(|part| part.length() >= NARROWEST + 2 * PIER)
        .max_by_key(|part| part.length())
}

/// A window in the middle of `wall`, a whole number of decimetres wide.
fn centred(wall: Segment, widest: i64) -> Segment {
    let width = widest.min(wall.length() - 2 * PIER) / 100 * 100;
    let low = wall.low() + (wall.length() - width) / 20 * 10;
    stretch(wall, low, low + width)
}
