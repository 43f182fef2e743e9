//! Whether the aisle before a unit leads anywhere.

use super::fixture::Item;
use super::reading::{Answer, Question, Reading};
use super::surface::{Breadth, advanced};
use super::survey::Survey;
use crate::geometry::{Edge, Xy};

/// A way out of an aisle is at least this wide, and this deep.
const WAY_OUT: [f64; 2] = [700.0, 600.0];
/// The aisle is gauged this often, and followed this far.
const STRIDE: f64 = 100.0;
const FARTHEST: f64 = 20_000.0;

pub(super) fn dead_end(survey: &Survey<'_>, at: usize, question: Question<'_>) -> Answer {
    let item = Item::new(survey, at, question);
    item.facing(|stance| {
        let is_shut = |&face: &Edge| {
            let width = survey.floor(item.room).space(face, Breadth::FACE, FARTHEST).depth;
            let middle = advanced(face, width / 2.0).middle();
            let ways = [face.direction(), -face.direction()];
            !ways.into_iter().all(|ahead| leads_out(survey, item.room, middle, ahead, width))
        };
        Ok(Reading::of(stance.faces.iter().any(is_shut)))
    })
}

/// Whether an aisle of this `width` opens out, or comes to a doorway, in one direction from a point.
fn leads_out(survey: &Survey<'_>, room: usize, from: Xy, ahead: Xy, width: f64) -> bool {
    let floor = survey.floor(room);
    let length =
        floor.section(Edge::new(from, from + ahead * FARTHEST)).first().map_or(0.0, |it| it[1]);
    let (line, across) =
        (Edge::new(from, from + ahead * length), ahead.left() * (width + WAY_OUT[1]));
    let is_on_the_way = |face: Edge| {
        (face.middle() - from).dot(ahead) > 0.0
            && line.distance(face.middle()) <= width / 2.0 + WAY_OUT[1] + STRIDE
    };
    let rooms = survey.zone(room).rooms.iter();
    let doors = rooms
        .flat_map(|&room| survey.doorways_of(room))
        .flat_map(|it| it.outside.into_iter().chain([it.inside]));
    let mut doors =
        doors.filter(|side| survey.zones().of_room[side.room] == survey.zones().of_room[room]);
    let is_wide = |step: u32| {
        let point = line.at((f64::from(step) + 0.5) * STRIDE);
        let spans = floor.section(Edge::new(point - across, point + across));
        spans.iter().any(|&[low, high]| {
            (low..high).contains(&across.length()) && high - low >= width + WAY_OUT[1]
        })
    };
    let mut runs = (0..(length / STRIDE) as u32).scan(0.0, |run, step| {
        *run = if is_wide(step) { *run + STRIDE } else { 0.0 };
        Some(*run)
    });
    doors.any(|side| {
        is_on_the_way(side.face)
            && floor.clearance(advanced(side.face, WAY_OUT[0] / 4.0).middle()) > 0.0
    }) || runs.any(|run| run >= WAY_OUT[0])
}
