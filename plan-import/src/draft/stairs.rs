//! Stairs, ramps and lifts, and the rooms that they join.

use planisyn::geometry::{Region, Xy};

use super::fixtures::{Item, Site};
use super::levels::Level;
use crate::codes;
use crate::notes::Notes;
use crate::parts::Object;
use crate::plane::{self, Oblong, distance, largest_piece};

/// The room that a stair leads to may start this far from it in plan, in millimetres.
pub(super) const LANDING: f64 = 1200.0;
/// A tread is part of the head of a stair if it is this close to the upper floor, in millimetres.
const LAST_RISERS: f64 = 250.0;
/// Where a stair or its landing slopes, they meet if they are this close, in millimetres. Rounding
/// may part them by as much again.
const MEETING: f64 = 2.0;
const NO_HEAD: &str = "leads nowhere, with no space at its head";

/// One fixture for each pair of levels that it joins, or one for a change within a level.
pub(super) fn items<'a>(
    site: &Site,
    object: &'a Object,
    treads: &[(Xy, f64)],
    notes: &mut Notes,
) -> Vec<Item<'a>> {
    // A stair from a plan may lead down, and is then in a room of the level at its head.
    let is_stated = |level: &Level| object.stated.level.map(i64::from) == Some(level.number);
    let stated = site.levels.real().iter().position(is_stated);
    let [foot, head] = [object.bottom, object.top].map(|height| stated.or(site.levels.at(height)));
    let first = foot.unwrap_or(0);
    let mut items = Vec::new();
    for level in first..head.unwrap_or(0).max(first + 1) {
        let found = head.and_then(|_| site.parts(level, &object.footprint).into_iter().next());
        let Some((room, region)) = found else {
            let text = "left out, with no space at its foot";
            notes.remark(codes::LEVELS_NOT_JOINED, text, &object.subject);
            continue;
        };
        site.note_cut(object, room, &region, notes);
        let mut item = Item::new(object, room, region);
        if let Some(target) = &object.stated.leads_to {
            lead_as_stated(site, target, &mut item);
            // A room that has lost its space has lost its name.
            if item.leads_to.is_none() && site.levels.at(object.top) > Some(level) {
                lead_up(site, level + 1, treads, &mut item, notes);
            }
        } else if object.stated.name.is_some() {
            // The plan gave it nowhere to lead.
        } else if head > Some(level) {
            lead_up(site, level + 1, treads, &mut item, notes);
        } else {
            item.rise = Some(object.top - object.bottom);
        }
        items.push(item);
    }
    items
}

/// Takes the link from a stair that has been cut back too far to meet its landing.
pub(super) fn confirm(site: &Site, item: &mut Item, notes: &mut Notes) {
    let is_apart = |room: usize| !meet(&item.region, &site.rooms[room].outline, 2.0 * MEETING);
    if item.leads_to.is_some_and(is_apart) {
        item.leads_to = None;
        notes.remark(codes::LEVELS_NOT_JOINED, NO_HEAD, &item.object.subject);
    }
}

fn meet(stair: &Region, landing: &Region, slack: f64) -> bool {
    distance(stair, landing) <= if stair.is_square() && landing.is_square() { 0.0 } else { slack }
}

fn lead_as_stated(site: &Site, target: &str, item: &mut Item) {
    let own = site.rooms[item.room].level;
    let other_levels = (0..site.levels.real().len()).filter(|&level| level != own);
    let mut near = other_levels.flat_map(|level| site.index.near(level, item.region.bounds()));
    item.leads_to = near.find(|&room| {
        site.rooms[room].name == target
            && meet(&item.region, &site.rooms[room].outline, 2.0 * MEETING)
    });
}

/// Leads to the upper room that is nearest to the last tread, and is stretched to meet it.
fn lead_up(site: &Site, upper: usize, treads: &[(Xy, f64)], item: &mut Item, notes: &mut Notes) {
    let (object, floor) = (item.object, site.levels.get(upper).elevation);
    let whole = Oblong::round(object.footprint.corners(), object.axis).lengthways();
    let level_with = treads.iter().filter(|tread| (tread.1 - floor as f64).abs() <= LAST_RISERS);
    let points: Vec<Xy> = level_with.map(|tread| tread.0).collect();
    let head = if points.is_empty() { whole } else { Oblong::round(&points, whole.frame.x_axis()) };
    item.rise = Some(floor - site.levels.get(upper - 1).elevation);
    item.facing = foot_side(whole, head);

    let rank = |room: usize| {
        let interior = &site.rooms[room].interior;
        let shared = interior.intersection(&object.footprint).area();
        (plane::round(distance(interior, &head.grown(0.1).region())), -plane::round(shared), room)
    };
    let mut near: Vec<_> =
        site.index.near(upper, object.footprint.bounds()).into_iter().map(rank).collect();
    near.sort_unstable();
    let own = &site.rooms[item.room].interior;
    for (_, _, room) in near.into_iter().filter(|near| near.0 as f64 <= LANDING) {
        let outline = &site.rooms[room].outline;
        let meets = |region: &Region| meet(region, outline, MEETING);
        if !meets(&item.region) {
            let longer = head.grown(distance(outline, &head.grown(0.1).region()) + MEETING);
            let as_wide = Oblong { across: head.across, ..longer };
            let stretched =
                |by: Oblong| largest_piece(&item.region.union(&by.region().intersection(own)));
            let Some(region) = [as_wide, longer].into_iter().map(stretched).find(meets) else {
                continue;
            };
            item.region = region;
            notes.remark(codes::FIXTURE_ADJUSTED, "stretched to meet its landing", &object.subject);
        }
        item.leads_to = Some(room);
        return;
    }
    notes.remark(codes::LEVELS_NOT_JOINED, NO_HEAD, &object.subject);
}

/// Out of the end of a straight flight that is away from its head. Both are in one frame.
fn foot_side(whole: Oblong, head: Oblong) -> Option<Xy> {
    let is_straight = 2.0 * head.across.length() > whole.across.length();
    let ends =
        [(1.0, whole.along.high - head.along.high), (-1.0, head.along.low - whole.along.low)];
    let (way, _) =
        ends.into_iter().find(|end| is_straight && 2.0 * end.1 > whole.along.length())?;
    Some(whole.frame.x_axis() * way)
}
