//! Rounds openings, so that both sides of each still agree and it still fits its wall.

use super::ruler::{Ruler, corners, heights, placed_trails, size};
use crate::figure::xy;
use crate::model::{Joint, TICKS_IN_A_MILLIMETRE, nearest_millimetre};
use crate::world::{Axis, Side};
use crate::{Opening, Outline};

/// The outline that an opening is on, with the ruler of its frame.
pub(super) type Host<'a> = (&'a Outline, Ruler);

pub(super) fn opening(own: &mut Opening, host: Option<Host>) {
    let exact_width = own.width.unwrap_or(TICKS_IN_A_MILLIMETRE);
    sizes(own);
    own.offset = match host.and_then(|host| wall(own, host)) {
        // Both its rooms round the same jamb: the one to the west or south in the world.
        Some((ruler, way)) if ruler.rises(way) => ruler.towards(way, own.offset),
        Some((ruler, way)) => ruler
            .towards(way, own.offset.saturating_add(exact_width))
            .saturating_sub(own.width.unwrap_or(1)),
        None => rounded_down(own.offset),
    };
    let inset = |length| match host {
        Some((outline, ruler)) => {
            let is_far = matches!(own.side, Side::North | Side::East);
            let ruler = if is_far { ruler.counting_from(xy(size(outline))) } else { ruler };
            ruler.towards(own.side.opposite(), length)
        }
        None => nearest_millimetre(length),
    };
    own.inset = own.inset.map(inset);
}

/// It has no place until its rooms have theirs, so it is kept within what was typed.
pub(super) fn joint(own: &mut Joint) {
    sizes(&mut own.opening);
    own.distance.iter_mut().for_each(|it| it.length = rounded_down(it.length));
}

pub(super) fn rounded_down(ticks: i64) -> i64 {
    ticks.div_euclid(TICKS_IN_A_MILLIMETRE)
}

fn sizes(own: &mut Opening) {
    own.width = own.width.map(rounded_down);
    heights([&mut own.threshold, &mut own.sill, &mut own.height]);
}

/// The ruler that its offset counts from and the way that it goes, unless its wall slopes.
fn wall(own: &Opening, (outline, ruler): Host) -> Option<(Ruler, Side)> {
    let Some(along) = &own.along else {
        return Some((
            ruler,
            if own.side.runs_along() == Axis::X { Side::East } else { Side::North },
        ));
    };
    let trails = placed_trails(outline);
    let mut moves = trails.iter().flat_map(|trail| corners(trail).zip(&trail.moves));
    let (start, step) = moves.nth(usize::try_from(along.number.checked_sub(1)?).ok()?)?;
    (step.across.is_none() && step.bow.is_none()).then(|| (ruler.counting_from(start), step.leg.0))
}
