//! Fits each doorway to its outlines again, now that they have whole corners.

use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Frame, Region, Xy};

use super::doorways::{Doorway, PLAY};
use super::outlines::GREATEST_MARGIN;
use super::rooms::{self, Room};
use crate::codes;
use crate::notes::{Notes, Subject};
use crate::plane::{Index, NOISE, Span, height_at, is_square, seen_from, stretches_within};

/// How far an edge can be from jambs that were on it, in millimetres.
const ON_EDGE: f64 = 2.0;
/// Another room's outline is against a wall if it is this close, in millimetres.
const AGAINST: f64 = 10.0;
/// On a sloping edge, jambs are counted in whole millimetres from its start. They keep this far
/// from a corner and from one another, in millimetres.
const CLEARANCE: f64 = 1.5;

/// Keeps the doorways that are still on their outlines, now that all have been straightened.
pub(super) fn seat(doorways: Vec<Doorway>, rooms: &[Room], notes: &mut Notes) -> Vec<Doorway> {
    let index = rooms::index(rooms, GREATEST_MARGIN);
    let mut seated: Vec<Doorway> = Vec::new();
    let mut taken: Vec<Vec<usize>> = vec![Vec::new(); rooms.len()];
    for mut doorway in doorways {
        let subject =
            doorway.subject.clone().unwrap_or_else(|| rooms[doorway.room].subject.clone());
        doorway.other = doorway.other.or_else(|| room_beyond(&doorway, rooms, &index));
        let earlier = doorway.rooms().flat_map(|room| &taken[room]).map(|&at| &seated[at]);
        let is_open = |&jambs: &Edge| {
            let mut sides = doorway.rooms().zip([jambs, jambs.reversed()]);
            sides.all(|(room, jambs)| has_floor_behind(&rooms[room], jambs))
        };
        let Some(jambs) = jambs(&doorway, earlier, rooms, &index).filter(is_open) else {
            notes.remark(codes::OPENING_LEFT_OUT, "left out, where outlines do not meet", &subject);
            continue;
        };
        let lost = doorway.jambs.length() - jambs.length();
        let allowed = if doorway.kind == OpeningKind::Door { 0.5 } else { 2.0 * PLAY };
        let moved = doorway.jambs.middle().distance(jambs.middle());
        if (lost > allowed || moved > 2.0 * PLAY) && doorway.subject.is_some() {
            let text = "moved or narrowed to fit the wall of its room";
            notes.remark(codes::OPENING_ADJUSTED, text, &subject);
        }
        doorway.jambs = jambs;
        remark_on(&doorway, &subject, notes);
        doorway.rooms().for_each(|room| taken[room].push(seated.len()));
        seated.push(doorway);
    }
    seated
}

/// The room whose outline most of an opening is against, though it was drawn in the wall of one.
fn room_beyond(doorway: &Doorway, rooms: &[Room], index: &Index) -> Option<usize> {
    let is_against = |edge: Edge| {
        let stretch = stretch_under(edge, doorway.jambs, ON_EDGE);
        stretch.is_some_and(|stretch| 2.0 * stretch.length() > doorway.jambs.length())
    };
    let mut near = index.near(rooms[doorway.room].level, doorway.jambs.bounds()).into_iter();
    near.find(|&at| at != doorway.room && rooms[at].outline.edges().any(is_against))
}

fn jambs<'a>(
    doorway: &Doorway,
    earlier: impl Iterator<Item = &'a Doorway>,
    rooms: &[Room],
    index: &Index,
) -> Option<Edge> {
    let own = edge_under(&rooms[doorway.room].outline, doorway.jambs.reversed())?.reversed();
    let frame = Frame::along(own);
    let along = |edge: Edge| Span::new(frame.to_local(edge.from).x, frame.to_local(edge.to).x);
    let (mut room, mut slopes) = (along(own), !is_square(own.direction()));
    if let Some(other) = doorway.other {
        let far = edge_under(&rooms[other].outline, doorway.jambs)?;
        (room, slopes) = (room.shared(along(far))?, slopes || !is_square(far.direction()));
    }
    let is_beside = |other: &&Doorway| {
        other.heights().shared(doorway.heights()).is_some()
            && [other.jambs.from, other.jambs.to]
                .iter()
                .all(|&jamb| frame.to_local(jamb).y.abs() < 2.0 * PLAY)
    };
    let mut in_the_way: Vec<Span> = earlier.filter(is_beside).map(|it| along(it.jambs)).collect();

    let (clearance, wanted) = (if slopes { CLEARANCE } else { 0.0 }, along(doorway.jambs));
    let shared = |part: &Span| part.shared(wanted).map_or(0.0, Span::length);
    let free_of = |taken: &[Span]| {
        let free = room.grown(-clearance).outside(taken.iter().map(|it| it.grown(clearance)));
        free.into_iter().max_by(|a, b| shared(a).total_cmp(&shared(b)))
    };
    let mut free = free_of(&in_the_way)?;
    if doorway.other.is_none() {
        // An opening to the outside stops where the next room starts, unless that narrows a door.
        let near = index.near(rooms[doorway.room].level, doorway.jambs.bounds()).into_iter();
        let others = near.filter(|&at| at != doorway.room).flat_map(|at| rooms[at].outline.edges());
        in_the_way.extend(others.filter_map(|edge| stretch_under(edge, own, AGAINST)));
        let least = if doorway.kind == OpeningKind::Door { wanted.length() } else { 1.0 };
        free = free_of(&in_the_way)
            .filter(|it| it.length() >= least && shared(it) > 0.0)
            .unwrap_or(free);
    }
    let free = Span { low: (free.low - NOISE).ceil(), high: (free.high + NOISE).floor() };
    let width = (doorway.jambs.length() + NOISE).floor();
    let low = (wanted.middle() - width / 2.0).round();
    let wanted = Span::new(low, low + width);
    let stretch = match doorway.kind {
        OpeningKind::Door => wanted.moved_into(free),
        _ => wanted.moved_into(free).shared(wanted.grown(PLAY))?,
    };
    let [from, to] = stretch.ends().map(|x| frame.to_world(Xy::new(x, 0.0)));
    (stretch.length() >= 1.0 && shared(&free) > 0.0).then_some(Edge::new(from, to))
}

/// Whether a room's floor is to the right of some jambs, and not only a spur of its outline.
fn has_floor_behind(room: &Room, jambs: Edge) -> bool {
    let across = |region| stretches_within(region, Frame::along(jambs), jambs.length() / 2.0);
    let within = across(&room.outline).into_iter().find(|it| it.high.abs() <= PLAY);
    within.is_none_or(|within| across(&room.interior).iter().any(|it| it.shared(within).is_some()))
}

/// The edge of an outline that runs along most of some jambs, the same way.
fn edge_under(outline: &Region, jambs: Edge) -> Option<Edge> {
    let under = outline
        .edges()
        .filter_map(|edge| Some((stretch_under(edge, jambs, ON_EDGE)?.length(), edge)));
    under.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, edge)| edge)
}

/// The stretch of `line` along which an edge runs, the same way.
fn stretch_under(edge: Edge, line: Edge, within: f64) -> Option<Span> {
    let seen = seen_from(Frame::along(line), edge);
    let stretch =
        Span { low: seen.from.x, high: seen.to.x }.shared(Span::new(0.0, line.length()))?;
    stretch.ends().iter().all(|&x| height_at(seen, x).abs() <= within).then_some(stretch)
}

fn remark_on(doorway: &Doorway, subject: &Subject, notes: &mut Notes) {
    if let Some(allowance) = &doorway.details.allowance {
        let text = format!("the clear width is estimated as {allowance}");
        notes.remark(codes::WIDTH_ESTIMATED, &text, subject);
    }
}
