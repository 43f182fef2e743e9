//! Tells rooms from the insides of walls, from shafts and from the outdoors.
//!
//! Size alone cannot: a cupboard is no wider than a thick wall. But a door has rooms before and
//! behind it, and walls only at its sides.

use planisyn::OpeningKind;
use planisyn::geometry::{Bounds, Edge, Region};

use super::bridges::Clues;
use super::cells::Cells;
use super::gaps::{Gap, NARROWEST_DOORWAY, WIDEST_DOORWAY};
use crate::Opening;
use crate::layer::Layer;
use crate::plane::{Faces, Index, filled};
use crate::sets::Sets;

/// The least width and area, in millimetres, of a room with a door.
const CUPBOARD: (f64, f64) = (400.0, 0.25e6);
/// And of one with a name or a fixture, or that is open to another.
const SMALL_ROOM: (f64, f64) = (700.0, 1e6);
/// And of one with nothing to say for it. It is larger than the shaft of a lift.
const BARE_ROOM: (f64, f64) = (1800.0, 4e6);
/// How far behind the face of a door's wall its room may start, in millimetres.
const LINING: f64 = 400.0;
/// A cell is beside a railing or a space if it runs along this much of it, in millimetres.
const ALONGSIDE: f64 = 500.0;
/// And if it stands off no more than this, in millimetres.
const TOUCHING: f64 = 20.0;
/// What this many rooms look into, with no window of its own to the open air, is a yard.
const YARD_WINDOWS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Wall,
    Shaft,
    Room,
    Outdoors,
}

/// What the rest of the building leads one to expect of a room.
#[derive(Clone, Copy)]
pub(super) struct Precedent {
    has_spaces: bool,
    has_doors: bool,
    has_all_doors: bool,
    /// Whether it was written from plans, which have all of their rooms unless one has been deleted.
    is_from_plan: bool,
    /// Whether the floor in question has doors, if any has.
    is_lived_on: bool,
}

impl Precedent {
    pub(super) fn of(layers: &[Layer], has_all_doors: bool) -> Self {
        let spaces = || layers.iter().flat_map(|layer| &layer.spaces);
        let has_spaces = spaces().next().is_some();
        let is_from_plan = has_spaces && spaces().all(|space| space.stated.name.is_some());
        let has_doors = layers.iter().any(has_doors);
        Self { has_spaces, has_doors, has_all_doors, is_from_plan, is_lived_on: true }
    }

    pub(super) fn on(self, layer: &Layer) -> Self {
        Self { is_lived_on: has_doors(layer) || !self.has_doors, ..self }
    }
}

fn has_doors(layer: &Layer) -> bool {
    layer.openings.iter().any(|opening| opening.kind == OpeningKind::Door)
}

pub(super) struct Sorted {
    /// For each inner cell.
    pub(super) kinds: Vec<Kind>,
    pub(super) gaps: Vec<Sides>,
}

/// What a gap lies between.
pub(super) struct Sides {
    pub(super) has_room: bool,
    pub(super) has_outside: bool,
}

/// What is known of a cell from its edges.
#[derive(Clone, Default)]
struct Tally {
    doors: usize,
    /// For each of its windows, the cell beyond, unless that is a space.
    windows: Vec<Option<usize>>,
    is_open_to_space: bool,
    is_railed: bool,
}

/// The edges of the cells that are wider than walls. The outside is the last cell.
struct Outlook {
    faces: Faces,
    margin: f64,
}

impl Outlook {
    /// The cells to the left of an edge, within `depth` and along at least `least` of it.
    fn before(&self, edge: Edge, depth: f64, least: f64) -> Vec<usize> {
        let mut along: Vec<(usize, f64)> = Vec::new();
        for facing in self.faces.facing(0, edge, depth + self.margin) {
            let cell = self.faces.all[facing.face].owner;
            match along.iter_mut().find(|it| it.0 == cell) {
                Some(it) => it.1 += facing.stretch.length(),
                None => along.push((cell, facing.stretch.length())),
            }
        }
        along.into_iter().filter(|it| it.1 >= least).map(|it| it.0).collect()
    }

    fn on_both_sides(&self, jambs: Edge, thickness: f64) -> Vec<usize> {
        let side = |edge| self.before(edge, thickness / 2.0 + LINING, jambs.length() / 4.0);
        [side(jambs), side(jambs.reversed())].concat()
    }

    fn alongside(&self, region: &Region) -> Vec<usize> {
        region.edges().flat_map(|edge| self.before(edge.reversed(), TOUCHING, ALONGSIDE)).collect()
    }
}

pub(super) fn sort(
    cells: &Cells,
    layer: &Layer,
    gaps: &[Gap],
    clues: &Clues,
    precedent: Precedent,
) -> Sorted {
    let is_roomy = |core: &Region, (width, area): (f64, f64)| cells.is_roomy(core, width, area);
    let outside = cells.inner.len();
    let is_wide: Vec<bool> = cells.inner.iter().map(|core| is_roomy(core, CUPBOARD)).collect();
    let wide = cells
        .inner
        .iter()
        .enumerate()
        .filter(|it| is_wide[it.0])
        .chain([(outside, &cells.outside)]);
    let edges = wide.flat_map(|(at, core)| core.edges().map(move |edge| (at, 0, edge.reversed())));
    let outlook = Outlook { faces: Faces::new(edges), margin: cells.margin };

    let mut tallies = tallies(layer, &outlook, outside, precedent);
    let beside_gaps: Vec<_> =
        gaps.iter().map(|it| outlook.on_both_sides(it.jambs, it.thickness)).collect();
    for (gap, beside) in gaps.iter().zip(&beside_gaps).filter(|_| !precedent.is_from_plan) {
        if (NARROWEST_DOORWAY..=WIDEST_DOORWAY).contains(&gap.width()) {
            beside.iter().for_each(|&cell| tallies[cell].doors += 1);
        }
    }
    let is_open_air = open_air(cells, layer, &outlook, &tallies);
    let stairs: Vec<_> =
        layer.objects.iter().filter(|it| it.treads.is_some()).map(|it| it.middle()).collect();
    let stair_index = Index::new(stairs.iter().map(|&at| (0, Bounds::between(at, at))));

    let kind = |(at, core): (usize, &Region)| {
        let tally = &tallies[at];
        if !is_wide[at] || tally.doors == 0 && !is_roomy(core, SMALL_ROOM) {
            return Kind::Wall;
        }
        let is_sure = clues.are_sure_of(core);
        let has_stair =
            || stair_index.near(0, core.bounds()).iter().any(|&it| core.contains(stairs[it]));
        let mut beyond: Vec<usize> = tally.windows.iter().flatten().copied().collect();
        let looks_out = beyond.iter().any(|&cell| is_open_air[cell]);
        beyond.sort_unstable();
        beyond.dedup();
        let onlookers = beyond.len() + tally.windows.iter().filter(|it| it.is_none()).count();
        let is_yard = onlookers >= YARD_WINDOWS.max(tally.doors) && !looks_out;
        let is_open_air = is_open_air[at];
        let is_outdoors = is_open_air || is_yard && !is_sure;
        let stands_alone = || match precedent.has_all_doors {
            true if !precedent.has_doors => true,
            true => looks_out && !tally.is_railed && is_roomy(core, BARE_ROOM),
            false => !precedent.has_spaces && (!precedent.has_doors || is_roomy(core, BARE_ROOM)),
        };
        let is_landing = || layer.arrivals.iter().any(|stair| core.contains(stair.middle()));
        match () {
            () if tally.doors > 0 && is_outdoors => Kind::Outdoors,
            () if tally.doors > 0 => Kind::Room,
            () if precedent.is_from_plan || is_open_air => Kind::Wall,
            () if is_sure || tally.is_open_to_space || is_landing() => Kind::Room,
            () if !precedent.is_lived_on => Kind::Wall,
            () if has_stair() || !is_outdoors && stands_alone() => Kind::Room,
            () => Kind::Shaft,
        }
    };
    let kinds: Vec<Kind> = cells.inner.iter().enumerate().map(kind).collect();
    let sides = |beside: &Vec<usize>| Sides {
        has_room: beside
            .iter()
            .any(|&it| matches!(kinds.get(it), Some(Kind::Room | Kind::Outdoors))),
        has_outside: beside.contains(&outside)
            && beside.iter().any(|&it| kinds.get(it) == Some(&Kind::Room)),
    };
    Sorted { gaps: beside_gaps.iter().map(sides).collect(), kinds }
}

/// For each cell, whether it is the outside, a garden round the building, or only railed off from
/// one of those.
fn open_air(cells: &Cells, layer: &Layer, outlook: &Outlook, tallies: &[Tally]) -> Vec<bool> {
    let outside = cells.inner.len();
    let mut airs = Sets::new(outside + 1);
    for railing in &layer.railings {
        outlook.alongside(railing).windows(2).for_each(|pair| airs.join([pair[0], pair[1]]));
    }
    for (at, core) in cells.inner.iter().enumerate().filter(|(_, core)| core.rings().len() > 1) {
        let (whole, windows) = (filled(core), &tallies[at].windows);
        let beyond = windows.iter().filter_map(|&cell| cells.inner.get(cell?)?.corners().first());
        // A room that goes round a yard has windows on its other side too.
        let surrounded = beyond.filter(|&&corner| whole.contains(corner)).count();
        if surrounded > 0 && surrounded == windows.len() {
            airs.join([at, outside]);
        }
    }
    airs.each(|cells| cells.contains(&outside))
}

fn tallies(layer: &Layer, outlook: &Outlook, outside: usize, precedent: Precedent) -> Vec<Tally> {
    let mut tallies = vec![Tally::default(); outside + 1];
    let had_two_rooms = |it: &Opening| it.details.faces.as_ref().is_none_or(|it| it.contains(' '));
    for opening in &layer.openings {
        let beside = outlook.on_both_sides(opening.jambs, opening.depth());
        let is_way = opening.is_way_from(layer.floor.elevation);
        for &cell in &beside {
            let tally = &mut tallies[cell];
            tally.doors +=
                usize::from(is_way && (!precedent.is_from_plan || had_two_rooms(opening)));
            if opening.kind == OpeningKind::Window {
                tally.windows.push(beside.iter().copied().find(|&other| other != cell));
            }
        }
    }
    for cell in layer.spaces.iter().flat_map(|space| outlook.alongside(&space.region)) {
        tallies[cell].is_open_to_space = true;
    }
    for cell in layer.railings.iter().flat_map(|railing| outlook.alongside(railing)) {
        tallies[cell].is_railed = true;
    }
    tallies
}
