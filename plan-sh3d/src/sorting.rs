//! What becomes of each piece: an opening, a stair, a roof or furniture.

use std::collections::HashSet;

use plan_import::Parts;

use crate::catalogue::{self, Kind};
use crate::ceilings::Slope;
use crate::codes;
use crate::furniture::Item;
use crate::home::{Hole, Home, Piece};
use crate::stairs::Climb;
use crate::storeys::Storey;

/// The pieces that are shown, by what becomes of them.
#[derive(Default)]
pub(crate) struct Sorted<'a> {
    pub(crate) openings: Vec<(&'a Piece, &'a Hole)>,
    pub(crate) sliding: Vec<&'a Piece>,
    pub(crate) climbs: Vec<Climb<'a>>,
    pub(crate) slabs: Vec<Slope<'a>>,
    pub(crate) items: Vec<Item<'a>>,
}

pub(crate) fn sort<'a>(
    home: &'a Home,
    kinds: &[Kind],
    storeys: &[Storey],
    parts: &mut Parts,
) -> Sorted<'a> {
    let mut sorted = Sorted::default();
    let mut is_left: Vec<bool> =
        home.pieces.iter().map(|it| !home.levels[it.level].is_hidden).collect();
    let mut seen = HashSet::new();
    for (piece, is_left) in home.pieces.iter().zip(&mut is_left).filter(|it| *it.1) {
        let why = match () {
            () if piece.is_hidden => "furniture that is not visible",
            () if !seen.insert(likeness(piece)) => "a copy that is pasted on its original",
            () => continue,
        };
        parts.remark(codes::PASSED_OVER, why, &piece.subject);
        *is_left = false;
    }
    // A group is listed after those within it. One that holds a whole staircase is only a folder.
    for group in home.groups.iter().rev() {
        let own =
            || group.pieces.clone().filter(|&at| is_left[at] && home.pieces[at].hole.is_none());
        let members: Vec<&Piece> = own().map(|at| &home.pieces[at]).collect();
        let is_folder = members.iter().any(|piece| piece.is_staircase);
        if let Some(climb) = Climb::of_group(group, &members).filter(|_| !is_folder) {
            own().collect::<Vec<_>>().into_iter().for_each(|at| is_left[at] = false);
            sorted.climbs.push(climb);
        }
    }
    for ((piece, &kind), _) in home.pieces.iter().zip(kinds).zip(is_left).filter(|it| it.1) {
        let slope =
            Slope::of(piece).filter(|_| matches!(kind, Kind::Unknown | Kind::Climb("ramp")));
        match (kind, &piece.hole, slope) {
            (_, Some(hole), _) => sorted.openings.push((piece, hole)),
            (Kind::SlidingDoors, ..) => sorted.sliding.push(piece),
            (Kind::Climb(class), ..) => sorted.climbs.push(Climb::of_piece(piece, class)),
            (.., Some(slope)) => match Climb::of_slab(piece, &slope, storeys) {
                Some(ramp) => sorted.climbs.push(ramp),
                None => sorted.slabs.push(slope),
            },
            _ => {
                let (footprint, facing) = (catalogue::footprint(piece), piece.front());
                sorted.items.push(Item { piece, kind, footprint, facing });
            }
        }
    }
    sorted
}

/// What two pieces share only if one is the other's copy, in the same place.
fn likeness(piece: &Piece) -> ([&str; 3], [u64; 8], Option<usize>) {
    let [from, to] = [piece.at(0.0, 0.0), piece.at(1.0, 1.0)];
    let figures = [from.x, from.y, to.x, to.y, piece.width, piece.depth, piece.bottom, piece.top];
    let words = [&piece.name, &piece.description, &piece.catalogue_id].map(String::as_str);
    (words, figures.map(f64::to_bits), piece.hole.as_ref().map(|hole| hole.sashes.len()))
}
