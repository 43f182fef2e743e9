//! Shared walls from sloping sides that only nearly meet, as at a T-junction on a slope.

use crate::findings::Findings;
use crate::geometry::{
    Boxes, NEAR_MISS, NEAR_MISS_MILLIMETRES, Rect, Stretch, contact, edge, slopes,
};
use crate::plan::Face;
use crate::{Plan, Wall};

/// Makes one wall wherever two rooms' own walls run against each other, and one of them slopes.
pub(super) fn weld(plan: &mut Plan, findings: &mut Findings) {
    if !plan.walls.iter().any(Wall::slopes) && plan.footprint.is_rectilinear() {
        return;
    }
    let lone = plan.walls.split_off(plan.walls.partition_point(|wall| wall.second.is_some()));
    // The footprint's sides come last, and run as those of a room around it would.
    let around = plan.footprint.anticlockwise_edges().map(|(from, to)| (to, from));
    let sides: Vec<Stretch> = lone.iter().map(with_room_on_left).chain(around).collect();
    let bounds = |&(from, to): &Stretch| Rect::between(from, to);
    let mut boxes = Boxes::new(sides.iter().map(bounds));

    let mut remaining = Vec::with_capacity(lone.len());
    for (wall, side) in lone.iter().zip(&sides) {
        let near = boxes.touching(bounds(side).grown(NEAR_MISS));
        let near = if findings.may_compare(near.len(), plan.span) { near } else { &[] };
        let (mut wall, mut shared) = (wall.clone(), Vec::new());
        for &at in near.iter().filter(|&&at| slopes(*side) || slopes(sides[at])) {
            match (contact(*side, sides[at]), lone.get(at)) {
                (Some(_), None) => wall.on_footprint = true,
                (Some(common), Some(other)) if other.first.room != wall.first.room => {
                    shared.push(common);
                    if wall.first.room < other.first.room {
                        plan.walls.push(between(&wall, common, other));
                    }
                }
                _ => {}
            }
        }
        let rest = unshared(*side, shared).into_iter().map(|stretch| part(&wall, stretch));
        let start = remaining.len();
        remaining.extend(rest);
        remaining[start..].sort_by_key(|wall| wall.start);
    }
    // The sort is stable, so a room's exact walls keep their places before its welded ones.
    plan.walls.sort_by_key(|wall| wall.first.room);
    plan.walls.append(&mut remaining);
}

fn with_room_on_left(wall: &Wall) -> Stretch {
    if wall.first.on_left { (wall.start, wall.end) } else { (wall.end, wall.start) }
}

/// The part of a lone wall along a stretch that has its room on the left.
fn part(wall: &Wall, (from, to): Stretch) -> Wall {
    let first = Face { room: wall.first.room, on_left: from < to };
    Wall { start: from.min(to), end: from.max(to), first, ..*wall }
}

fn between(wall: &Wall, common: Stretch, other: &Wall) -> Wall {
    let own = part(wall, common);
    let second = Face { room: other.first.room, on_left: !own.first.on_left };
    Wall { second: Some(second), is_welded: true, on_footprint: false, ..own }
}

/// What `shared` leaves of a side, less the crumbs that near misses leave.
fn unshared(side: Stretch, mut shared: Vec<Stretch>) -> Vec<Stretch> {
    if shared.is_empty() {
        return vec![side];
    }
    let direction = edge(side).direction();
    let along = |(from, to): Stretch| (to - from).xy().dot(direction);
    shared.sort_by(|a, b| along((side.0, a.0)).total_cmp(&along((side.0, b.0))));
    let starts = std::iter::once(side.0).chain(shared.iter().map(|it| it.1));
    let ends = shared.iter().map(|it| it.0).chain([side.1]);
    starts.zip(ends).filter(|&gap| along(gap) > 2.0 * NEAR_MISS_MILLIMETRES).collect()
}
