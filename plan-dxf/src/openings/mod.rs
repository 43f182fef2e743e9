//! Doors, windows and doorways, each fitted to its hole in the walls.

pub(crate) mod gaps;
pub(crate) mod hole;
mod surroundings;
pub(crate) mod swings;
mod symbols;

use planisyn::geometry::Xy;
use planisyn::{Leaf, OpeningKind};
use rustc_hash::FxHashMap;

use self::hole::Hole;
use self::swings::Swing;
use self::symbols::Ink;
use crate::layers::Roles;
use crate::lines::Budget;
use crate::sheet::Sheet;
use crate::walls::Walls;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    /// Arcs on this layer.
    Swing(usize),
    Lines,
    Gap,
}

#[derive(Clone, Debug)]
pub(crate) struct Found {
    pub(crate) kind: OpeningKind,
    pub(crate) hole: Hole,
    pub(crate) sign: Sign,
    pub(crate) leaf: Option<Leaf>,
    pub(crate) opens_towards: Option<Xy>,
    pub(crate) hinged_towards: Option<Xy>,
    /// The most that its leaves can leave clear.
    pub(crate) widest: Option<f64>,
}

impl Found {
    fn new(kind: OpeningKind, hole: Hole, sign: Sign) -> Self {
        Self {
            kind,
            hole,
            sign,
            leaf: None,
            opens_towards: None,
            hinged_towards: None,
            widest: None,
        }
    }
}

/// Those found so far, no two in one place.
pub(crate) struct Openings<'a> {
    pub(crate) found: Vec<Found>,
    /// The hinges of doors that are in no wall.
    pub(crate) strays: Vec<Xy>,
    /// Those that reach into each square of a grid.
    cells: FxHashMap<[i64; 2], Vec<usize>>,
    budget: &'a Budget,
}

impl<'a> Openings<'a> {
    /// The surest signs are taken first: arcs, then other lines, and then bare gaps.
    pub(crate) fn find(sheet: &Sheet, roles: &Roles, swings: &[Swing], walls: &Walls<'a>) -> Self {
        let budget = walls.lines.boxes.budget;
        let mut openings =
            Self { found: Vec::new(), strays: Vec::new(), cells: FxHashMap::default(), budget };
        let mut ink = Ink::new(sheet, roles, &walls.lines);
        swings.iter().for_each(|swing| ink.use_swing(swing));
        swings::hang(swings, walls, &ink.lines, &mut openings);
        openings.found.iter().for_each(|door| ink.use_hole(door.hole));
        ink.read(walls, &mut openings);

        // Where doors have signs, a bare gap has no door. It is left to the finding of rooms.
        let signed = openings.found.iter().filter(|it| it.kind == OpeningKind::Door).count();
        if sheet.is_from_plan {
            return openings;
        }
        let mut gaps = gaps::find(walls);
        gaps.retain(|&gap| openings.is_free(gap));
        let are_doors = gaps.len() > 2 * signed;
        for gap in gaps.into_iter().filter(|&gap| are_doors || ink.has_door_by(gap)) {
            openings.add(Found::new(OpeningKind::Door, gap, Sign::Gap));
        }
        openings
    }

    fn cells(hole: Hole) -> impl Iterator<Item = [i64; 2]> {
        const SIDE: f64 = 4000.0;
        let bounds = hole.bounds();
        let [min, max] =
            [bounds.min, bounds.max].map(|it| [it.x, it.y].map(|it| (it / SIDE).floor() as i64));
        (min[0]..=max[0]).flat_map(move |x| (min[1]..=max[1]).map(move |y| [x, y]))
    }

    fn is_free(&self, hole: Hole) -> bool {
        let mut near = Self::cells(hole).filter_map(|cell| self.cells.get(&cell)).flatten();
        !near.any(|&at| !self.budget.spend(1) || self.found[at].hole.clashes(hole))
    }

    /// Says whether its place was free.
    fn add(&mut self, found: Found) -> bool {
        let is_free = self.is_free(found.hole);
        if is_free {
            Self::cells(found.hole)
                .for_each(|cell| self.cells.entry(cell).or_default().push(self.found.len()));
            self.found.push(found);
        }
        is_free
    }
}
