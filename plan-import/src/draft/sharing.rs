//! Shares the floor of one room among its fixtures. The earlier of two keeps what both stand on.

use planisyn::Mount;
use planisyn::geometry::{Edge, Region};

use super::abutting::abut;
use super::fixtures::{Item, ROUNDING, is_noticeable};
use super::footing;
use crate::codes;
use crate::notes::Notes;
use crate::plane::{Index, NOISE, is_thicker, largest_piece, tidy};

/// A fixture with this share of its floor under others is built into them.
const BUILT_IN: f64 = 0.7;
/// How far rounding can take a fixture, in millimetres.
const MARGIN: f64 = 10.0;

/// The fixtures as the text will have them.
pub(super) fn share<'a>(
    mut items: Vec<Item<'a>>,
    interior: &Region,
    notes: &mut Notes,
) -> Vec<Item<'a>> {
    let mut offcuts = Vec::new();
    in_turn(&mut items, |item, earlier, rivals| {
        if item.takes_floor() && !rivals.is_empty() {
            abut(item, &item.region.clone(), earlier, rivals, |_| true);
        }
        offcuts.extend(give_way(item, earlier, rivals, notes))
    });
    items.append(&mut offcuts);
    in_turn(&mut items, |item, earlier, rivals| {
        let near = item.region.bounds().grown(MARGIN);
        let floor = interior.intersection(&Region::rectangle(near.min, near.max));
        if item.takes_floor() && !rivals.is_empty() {
            // Rounding outwards makes neighbours overlap again.
            let (rounded, turned) = footing::fit(item, &floor);
            abut(item, &rounded, earlier, rivals, |it| {
                turned.is_none() && it.turned.is_none() && rounded.is_square()
            });
        }
        let taken = rivals.iter().filter(|_| item.takes_floor()).map(|&at| &earlier[at].region);
        let free = Region::combine([&floor], taken);
        (item.region, item.turned) = footing::fit(item, &free);
        if is_sliver(&item.region) {
            item.region = Region::default();
        }
        if item.region.is_empty() && !item.is_offcut {
            let text = "left out, with no floor left to stand on";
            notes.remark(codes::FIXTURE_LEFT_OUT, text, &item.object.subject);
        }
    });
    items.retain(|item| !item.region.is_empty());
    items
}

/// Whether rounding has left a footprint too thin for the text to hold.
fn is_sliver(region: &Region) -> bool {
    region.area() < region.edges().map(Edge::length).sum::<f64>() * ROUNDING / 3.0
}

/// Visits each fixture with those before it, and the positions of the near ones that take floor.
fn in_turn<'a>(
    items: &mut [Item<'a>],
    mut visit: impl FnMut(&mut Item<'a>, &mut [Item<'a>], &[usize]),
) {
    let index = Index::new(items.iter().map(|item| (0, item.region.bounds().grown(MARGIN))));
    // Each fixture that keeps floor tells its neighbours, since in a heap of copies only one does.
    let mut rivals: Vec<Vec<usize>> = vec![Vec::new(); items.len()];
    for at in 0..items.len() {
        let (earlier, rest) = items.split_at_mut(at);
        let item = &mut rest[0];
        visit(item, earlier, &std::mem::take(&mut rivals[at]));
        if item.takes_floor() && !item.region.is_empty() {
            let near = index.near(0, item.region.bounds()).into_iter();
            near.filter(|&later| later > at).for_each(|later| rivals[later].push(at));
        }
    }
}

/// Cuts a fixture back from the floor that is taken, or sets it into what takes it. Gives the
/// pieces that this parts from it.
fn give_way<'a>(
    item: &mut Item<'a>,
    earlier: &mut [Item],
    rivals: &[usize],
    notes: &mut Notes,
) -> Vec<Item<'a>> {
    if !item.takes_floor() || rivals.is_empty() {
        return Vec::new();
    }
    let rest = Region::combine([&item.region], rivals.iter().map(|&at| &earlier[at].region));
    let mut pieces = tidy(&rest, NOISE).pieces();
    pieces.retain(|piece| is_thicker(piece, ROUNDING));
    pieces.sort_by(|a, b| a.area().total_cmp(&b.area()));
    let is_built_in = rest.area() <= (1.0 - BUILT_IN) * item.region.area();
    if !item.is_offcut && (pieces.is_empty() || is_built_in && item.class != "chair") {
        item.mount = Some(Mount::Overhead);
        if item.class == "bench" {
            item.class = "cupboard".to_owned();
        }
        let text = "set into another fixture, and taking no floor of its own";
        notes.remark(codes::FIXTURE_ADJUSTED, text, &item.object.subject);
        pieces.retain(|piece| !rivals.iter().any(|&host| extend(&mut earlier[host], piece)));
    } else {
        let kept = pieces.pop().unwrap_or_default();
        if is_noticeable(&item.region, &kept) {
            let text = "cut back to the floor that others leave";
            notes.remark(codes::FIXTURE_ADJUSTED, text, &item.object.subject);
        }
        item.region = kept;
    }
    pieces.into_iter().map(|piece| item.offcut(item.room, piece)).collect()
}

/// Gives a fixture a piece that sticks out of it, if the two are joined.
fn extend(host: &mut Item, piece: &Region) -> bool {
    let joined = largest_piece(&host.region.union(&piece.outset(|_| NOISE / 2.0)));
    let is_joined = joined.area()
        > host.region.area().max(piece.area()) + piece.area().min(host.region.area()) / 2.0;
    if is_joined {
        host.region = tidy(&joined, NOISE);
    }
    is_joined
}
