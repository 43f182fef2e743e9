//! Parts a kitchen from the room that its run stands in.

use planisyn::ModuleType::{Bedroom, Circulation, Entry, Kitchen, Living};
use planisyn::geometry::{Region, Xy};

use super::chords;
use super::texts::Text;
use crate::plane::{NOISE, Oblong, Span, is_thicker, tidy};
use crate::{Object, Options, uses};

/// The floor before a run that is its kitchen's, in millimetres: more than any pack asks to be clear.
const WORKING_SPACE: f64 = 1600.0;
/// A corner may cut a kitchen short if it leaves this share of the floor this near to the run.
const NEAR_RUN: f64 = 1200.0;
const MOST: f64 = 0.9;
/// And if the kitchen is then no more than this many times its working space.
const ROOMIEST: f64 = 1.6;
/// A strip that is narrower than this, in millimetres, stays with the kitchen.
const STRIP: f64 = 1200.0;
/// Less floor than this, in square millimetres, is only more of the kitchen.
const OTHER_ROOM: f64 = 5e6;

/// The kitchen and the rest, or the room as it is.
pub(super) fn divide(
    floor: Region,
    name: Option<&Text>,
    objects: &[&Object],
    options: &Options,
) -> Vec<Region> {
    let run: Vec<&Object> =
        objects.iter().copied().filter(|it| uses::is_in_kitchen_run(it)).collect();
    let may_hold_one = name
        .and_then(|it| it.kind)
        .is_none_or(|it| [Living, Bedroom, Circulation, Entry].contains(&it));
    let is_lone_fridge = run.iter().all(|object| object.class == "fridge");
    if !may_hold_one
        || is_lone_fridge
        || uses::told_by_all(run.iter().copied(), options) != Some(Kitchen)
    {
        return vec![floor];
    }
    let corners: Vec<Xy> = run.iter().flat_map(|it| it.footprint.corners()).copied().collect();
    let round_run = Oblong::round(&corners, chords::axis(&floor));
    let within = |oblong: Oblong| {
        let pieces = tidy(&oblong.region().intersection(&floor), NOISE).pieces();
        let holding =
            pieces.into_iter().filter(|it| run.iter().any(|object| it.contains(object.middle())));
        Region::combine(&holding.collect::<Vec<_>>(), [])
    };
    let (near, working) =
        (within(round_run.grown(NEAR_RUN)), within(round_run.grown(WORKING_SPACE)));
    let is_sound = |parts: &Vec<Region>| {
        let (kitchen, rest) = (&parts[0], &parts[1..]);
        run.iter().all(|object| kitchen.contains(object.middle()))
            && name.is_none_or(|name| !kitchen.contains(name.at))
            && rest.iter().all(chords::could_be_room)
            && rest.iter().map(Region::area).sum::<f64>() >= OTHER_ROOM
    };
    let at_corner = chords::from_corners(&floor).into_iter().find_map(|chord| {
        let mut parts = Vec::from(chords::cut(&floor, chord)?);
        parts.sort_by_key(|part| !part.contains(run[0].middle()));
        let is_snug = parts[0].area() <= ROOMIEST * working.area()
            && parts[0].intersection(&near).area() >= MOST * near.area();
        Some(parts).filter(|parts| is_snug && is_sound(parts))
    });
    let in_the_open = || {
        let oblong = up_to_walls(round_run.grown(WORKING_SPACE), &floor);
        let beyond = tidy(&floor.difference(&oblong.region()), NOISE).pieces();
        let mut rest: Vec<Region> = beyond.into_iter().filter(chords::could_be_room).collect();
        let kitchen = tidy(&Region::combine([&floor], &rest), NOISE);
        rest.insert(0, kitchen);
        Some(rest).filter(|parts| parts[0].pieces().len() == 1 && is_sound(parts))
    };
    at_corner.or_else(in_the_open).unwrap_or_else(|| vec![floor.clone()])
}

/// Carried on to the wall at each side that would leave only a strip of floor.
fn up_to_walls(mut oblong: Oblong, floor: &Region) -> Oblong {
    for _ in 0..4 {
        let end = oblong.along.high.round();
        let beyond = Oblong { along: Span::new(end + STRIP - 2.0, end + STRIP), ..oblong };
        let is_strip = !is_thicker(&beyond.region().intersection(floor), 1.0);
        oblong.along.high = if is_strip { end + STRIP } else { end };
        oblong = oblong.in_next_frame();
    }
    oblong
}
