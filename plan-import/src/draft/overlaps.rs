//! Gives each piece of floor on a level to one room.

use planisyn::geometry::Region;
use planisyn::syntax::Diagnostic;

use super::levels::Levels;
use super::rooms::{self, Room};
use crate::codes;
use crate::notes::Notes;
use crate::plane::{self, NOISE, is_thicker};

const SQUARE_MILLIMETRES_PER_METRE: f64 = 1e6;
/// What is left of a space between the rooms inside it is no thicker than this, in millimetres.
const WALLS_ONLY: f64 = 600.0;
/// An overlap no thicker than this, in millimetres, is rounding.
const ROUNDING: f64 = 2.0;
/// Areas are compared in steps of this many square millimetres, so that noise picks no winner.
const SIZE_STEP: f64 = 1000.0;
/// Only this many of the latest spare levels are searched for room, however high a heap is.
const SPARE_LEVELS_TRIED: usize = 16;

pub(super) fn resolve(rooms: &mut Vec<Room>, levels: &mut Levels, notes: &mut Notes) {
    let index = rooms::index(rooms, 0.0);
    let mut order: Vec<usize> = (0..rooms.len()).collect();
    let size = |room: &Room| plane::round(room.interior.area() / SIZE_STEP);
    order.sort_by_cached_key(|&at| (rooms[at].space.is_found, size(&rooms[at])));
    // Each room that settles tells its neighbours, since in a heap of copies only one does.
    let mut settled_near = vec![Vec::new(); rooms.len()];
    let mut spare_levels: Vec<Region> = Vec::new();
    for at in order {
        let whole = rooms[at].interior.clone();
        let mut rivals = std::mem::take(&mut settled_near[at]);
        rivals.retain(|&other: &usize| overlaps(&rooms[other].interior, &whole));
        rivals.sort_unstable();
        let rest = Region::combine([&whole], rivals.iter().map(|&other| &rooms[other].interior));
        // Two edges that cross by a hair would leave a kink, and two passages where there is one.
        let rest = if rivals.is_empty() {
            rest
        } else {
            plane::unbent(&plane::tidy(&rest, NOISE), ROUNDING / 2.0)
        };
        let pieces = rooms::pieces(&rest);
        let is_consumed =
            pieces.is_empty() || 2.0 * rest.area() < whole.area() && !is_thicker(&rest, WALLS_ONLY);
        for &other in &rivals {
            if let Some(finding) = overlap(&rooms[at], &rooms[other], is_consumed) {
                notes.report(finding);
            }
        }
        if is_consumed {
            rooms[at].level = levels.spare(stack(&whole, &mut spare_levels));
            continue;
        }
        for other in index.near(rooms[at].level, whole.bounds()) {
            settled_near[other].push(at);
        }
        let mut parts = pieces.into_iter().map(|interior| Room {
            outline: interior.clone(),
            interior,
            ..rooms[at].clone()
        });
        if let (Some(first), others) = (parts.next(), parts.collect::<Vec<_>>()) {
            // The index knows only the first, which therefore stands for them all until the end.
            rooms[at] = Room { interior: rest, ..first };
            rooms.extend(others);
        }
    }
    rooms.iter_mut().for_each(|room| room.interior = room.outline.clone());
}

fn overlaps(a: &Region, b: &Region) -> bool {
    is_thicker(&a.intersection(b), NOISE)
}

/// Puts `region` on the first spare level that has room for it.
fn stack(region: &Region, spare_levels: &mut Vec<Region>) -> usize {
    let mut tried = spare_levels.len().saturating_sub(SPARE_LEVELS_TRIED)..spare_levels.len();
    let free = tried.find(|&nth| !overlaps(&spare_levels[nth], region));
    let nth = free.unwrap_or(spare_levels.len());
    spare_levels.resize(spare_levels.len().max(nth + 1), Region::default());
    spare_levels[nth] = spare_levels[nth].union(region);
    nth
}

fn overlap(loser: &Room, keeper: &Room, is_consumed: bool) -> Option<Diagnostic> {
    let shared = loser.interior.intersection(&keeper.interior);
    // A room that was found can reach into another through a gap that was closed, by no fault of
    // the file's.
    if (loser.space.is_found || !is_thicker(&shared, ROUNDING)) && !is_consumed {
        return None;
    }
    let area = shared.area() / SQUARE_MILLIMETRES_PER_METRE;
    let (loser, keeper) = (&loser.subject, &keeper.subject);
    let outcome = if is_consumed {
        "the first is kept whole on a level of its own"
    } else {
        "the second keeps that floor"
    };
    let message = format!("`{}` and `{}` share {area:.3} m²; {outcome}", loser.name, keeper.name);
    let finding = Diagnostic::warning(codes::SPACES_OVERLAP, message);
    let hint = "redraw one of the spaces, or leave gross areas and zones out of the export";
    Some(finding.with_subject(&loser.guid).with_subject(&keeper.guid).with_hint(hint))
}
