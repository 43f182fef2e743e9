//! Which gaps to close.
//!
//! A cell is cut at every gap, and its pieces are then put together again across each gap that has
//! no reason to be closed, the widest first.

use planisyn::geometry::{Bounds, Region, Xy};
use planisyn::{ModuleType, OpeningKind};

use super::cells::{Cells, outside_and_inner};
use super::gaps::{self, Gap, NARROWEST_DOORWAY, WIDEST_DOORWAY, WIDEST_TO_OUTSIDE, cut};
use super::necks;
use crate::layer::Layer;
use crate::plane::{Faces, Index, Locator, NOISE, tidy};
use crate::sets::Sets;
use crate::{Opening, Options, uses};

/// A piece is a room if it is somewhere this wide and has this area, in millimetres.
const ROOM_WIDTH: f64 = 700.0;
const ROOM_AREA: f64 = 1e6;
/// What speaks for a room: a name or a fixture does twice as much as a door, which a porch has too.
const DOOR: u32 = 1;
const SURE: u32 = 2;

/// The places that are likely to be in rooms.
pub(super) struct Clues {
    all: Vec<(Xy, u32)>,
    index: Index,
}

impl Clues {
    pub(super) fn new(layer: &Layer, options: &Options) -> Self {
        let is_indoors =
            |text| options.room_types.classify(text).is_some_and(|it| it != ModuleType::External);
        let names = layer.labels.iter().filter(|it| is_indoors(&it.text)).map(|it| (it.at, SURE));
        let telling = layer.objects.iter().filter(|it| uses::told_by(it, options).is_some());
        let doors = layer.openings.iter().filter(|it| it.kind == OpeningKind::Door);
        let doors = doors.flat_map(|door| door.approaches().map(|place| (place, DOOR)));
        let all: Vec<_> = names.chain(telling.map(|it| (it.middle(), SURE))).chain(doors).collect();
        let index = Index::new(all.iter().map(|it| (0, Bounds::between(it.0, it.0))));
        Self { all, index }
    }

    /// Whether a name or a fixture is in a core.
    pub(super) fn are_sure_of(&self, core: &Region) -> bool {
        self.within(core).any(|weight| weight >= SURE)
    }

    fn within(&self, core: &Region) -> impl Iterator<Item = u32> {
        let near = self.index.near(0, core.bounds()).into_iter().map(|at| self.all[at]);
        let core = Locator::new(core);
        near.filter(move |clue| core.contains(clue.0)).map(|clue| clue.1)
    }
}

/// The cells once their gaps are closed, and those gaps.
pub(super) fn close(mut cells: Cells, openings: &[&Opening], clues: &Clues) -> (Cells, Vec<Gap>) {
    let open = std::mem::take(&mut cells.outside);
    let (mut outside, mut inner, mut closed) = keep_out(&open, &cells, clues);
    let necks = necks::find(&outside, openings, cells.margin);
    if !necks.is_empty() {
        // With these closed, some of the others are indoors.
        let (open, behind) = outside_and_inner(&cut(&open, &necks));
        (outside, inner, closed) = keep_out(&open, &cells, clues);
        cells.inner.extend(behind);
        closed.extend(necks);
    }
    cells.outside = outside;
    for core in std::mem::take(&mut cells.inner) {
        let gaps = worth_closing(&core, false, &cells, clues);
        if gaps.is_empty() {
            inner.push(core);
        } else {
            inner.extend(cut(&core, &gaps).pieces().iter().map(|piece| tidy(piece, NOISE)));
            closed.extend(gaps);
        }
    }
    cells.inner = inner;
    (cells, closed)
}

/// What is left of the outdoors, the cells that are parted from it, and the gaps that part them.
fn keep_out(open: &Region, cells: &Cells, clues: &Clues) -> (Region, Vec<Region>, Vec<Gap>) {
    let gaps = worth_closing(open, true, cells, clues);
    let (outside, inner) = if gaps.is_empty() {
        (open.clone(), Vec::new())
    } else {
        outside_and_inner(&cut(open, &gaps))
    };
    (outside, inner, gaps)
}

/// Pieces that have been put together.
#[derive(Clone, Copy)]
struct Group {
    is_outside: bool,
    is_roomy: bool,
    weight: u32,
}

fn worth_closing(core: &Region, is_outside: bool, cells: &Cells, clues: &Clues) -> Vec<Gap> {
    let widest = if is_outside { WIDEST_TO_OUTSIDE } else { WIDEST_DOORWAY };
    let mut gaps = gaps::of(core, cells.margin, widest);
    gaps.retain(|gap| gap.is_between_ends || gap.width() <= WIDEST_DOORWAY);
    if gaps.is_empty() {
        return gaps;
    }
    let pieces = cut(core, &gaps).pieces();
    let group = |(at, piece): (usize, &Region)| match is_outside && at == 0 {
        true => Group { is_outside, is_roomy: true, weight: 0 },
        false => Group {
            is_outside: false,
            is_roomy: cells.is_roomy(piece, ROOM_WIDTH, ROOM_AREA),
            weight: clues.within(piece).sum(),
        },
    };
    let mut groups: Vec<Group> = pieces.iter().enumerate().map(group).collect();
    let (sides, mut sets) = (sides(&gaps, &pieces), Sets::new(pieces.len()));
    // Whether the outdoors is to be kept out depends on all that is open to the gap from within.
    for is_outdoors_turn in [false, true] {
        for (gap, sides) in gaps.iter().zip(&sides).rev() {
            let Some([a, b]) = sides.map(|sides| sides.map(|piece| sets.root(piece))) else {
                continue;
            };
            let (first, second) = (groups[a.min(b)], groups[a.max(b)]);
            if a != b && first.is_outside == is_outdoors_turn && !is_closed(gap, first, second) {
                sets.join([a, b]);
                groups[a.min(b)].is_roomy |= second.is_roomy;
                groups[a.min(b)].weight += second.weight;
            }
        }
    }
    let mut parts =
        |sides: Option<[usize; 2]>| sides.is_some_and(|[a, b]| sets.root(a) != sets.root(b));
    gaps.into_iter().zip(sides).filter_map(|(gap, sides)| parts(sides).then_some(gap)).collect()
}

/// Only the first can be the outdoors.
fn is_closed(gap: &Gap, first: Group, second: Group) -> bool {
    let parts_rooms = first.is_roomy && second.is_roomy;
    match gap.width() {
        // Past the end of a line may be the inside of a wall. Past a solid one is only a niche.
        ..NARROWEST_DOORWAY => parts_rooms || gap.is_after_line,
        ..=WIDEST_DOORWAY => {
            parts_rooms && (gap.is_between_ends || first.is_outside && second.weight >= DOOR)
        }
        _ => parts_rooms && first.is_outside && second.weight >= SURE,
    }
}

/// The pieces on the two sides of each gap.
fn sides(gaps: &[Gap], pieces: &[Region]) -> Vec<Option<[usize; 2]>> {
    let edges = pieces.iter().enumerate();
    let faces =
        Faces::new(edges.flat_map(|(at, it)| it.edges().map(move |edge| (at, 0, edge.reversed()))));
    let of_gap = |gap: &Gap| {
        let depth =
            gap.bridge.corners().iter().map(|&it| gap.jambs.direction().cross(it - gap.jambs.from));
        let depth = depth.fold(0.0, f64::max) + 1.0;
        let [left, right] = [gap.jambs, gap.jambs.reversed()].map(|edge| {
            let ahead = faces.facing(0, edge, depth).into_iter();
            let most = ahead.max_by(|a, b| a.stretch.length().total_cmp(&b.stretch.length()));
            most.map(|facing| faces.all[facing.face].owner)
        });
        Some([left?, right?])
    };
    gaps.iter().map(of_gap).collect()
}
