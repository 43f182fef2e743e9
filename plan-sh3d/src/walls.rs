//! The walls that stand on one storey.

use plan_import::plane::{Index, round};
use planisyn::geometry::{Bounds, Region};

use crate::home::{Home, Wall};
use crate::outlines;
use crate::storeys::{FULL_HEIGHT, Storey};

/// A wall that is no higher than this, in millimetres, is a line on the floor.
pub(crate) const FLUSH: f64 = 5.0;
/// And one no higher than this is a kerb.
pub(crate) const KERB: f64 = 100.0;
/// A wall that starts this far above the floor, in millimetres, is a beam.
pub(crate) const BEAM: f64 = 1400.0;

/// The height that the import is told, in millimetres: over its parapets, and short of any storey above.
const AS_GIVEN: f64 = 1500.0;

pub(crate) struct Body<'a> {
    pub(crate) wall: &'a Wall,
    pub(crate) footprint: Region,
}

/// The walls of every level that is shown.
pub(crate) fn bodies(home: &Home) -> Vec<Body<'_>> {
    let shown = home.walls.iter().enumerate().filter(|it| !home.levels[it.1.level].is_hidden);
    let bodies =
        shown.map(|(at, wall)| Body { wall, footprint: outlines::footprint(&home.walls, at) });
    bodies.filter(|body| !body.footprint.is_empty()).collect()
}

pub(crate) struct Walls<'a> {
    pub(crate) all: Vec<&'a Body<'a>>,
    floor: f64,
    index: Index,
}

impl<'a> Walls<'a> {
    /// Those that rise through its floor from a level below count too.
    pub(crate) fn on(storey: &Storey, bodies: &'a [Body<'a>]) -> Self {
        let stands = |Body { wall, .. }: &&Body| {
            let is_own =
                storey.levels.contains(&wall.level) && wall.top() - wall.bottom >= FULL_HEIGHT;
            is_own || wall.bottom < storey.floor + BEAM && wall.top() > storey.floor + KERB
        };
        let all: Vec<&Body> = bodies.iter().filter(stands).collect();
        let index = Index::new(all.iter().map(|body| (0, body.footprint.bounds())));
        Self { all, floor: storey.floor, index }
    }

    pub(crate) fn near(&self, bounds: Bounds) -> impl Iterator<Item = &'a Body<'a>> {
        self.index.near(0, bounds).into_iter().map(|at| self.all[at])
    }

    /// Whether it is more than a parapet.
    pub(crate) fn is_full(&self, wall: &Wall) -> bool {
        wall.top() - wall.bottom.max(self.floor) >= FULL_HEIGHT
            || wall.top() - wall.bottom >= FULL_HEIGHT && self.floor - wall.bottom < BEAM
    }

    /// Whether a roof comes down to its low walls, which are then no parapets.
    pub(crate) fn is_attic(&self) -> bool {
        let is_gable =
            |wall: &Wall| self.is_full(wall) && wall.lowest_top() - self.floor < FULL_HEIGHT;
        self.all.iter().filter(|body| body.wall.bottom >= self.floor && is_gable(body.wall)).count()
            > 1
    }

    pub(crate) fn cut_from(&self, region: &Region) -> Region {
        Region::combine([region], self.near(region.bounds()).map(|body| &body.footprint))
    }

    /// As the import takes them, each on this storey alone.
    pub(crate) fn parts(&self) -> Vec<plan_import::Wall> {
        let is_attic = self.is_attic();
        let part = |body: &&Body| match is_attic || self.is_full(body.wall) {
            true => plan_import::Wall::covering(body.footprint.clone()),
            false => plan_import::Wall::railing(body.footprint.clone()),
        };
        self.all.iter().map(part).map(|wall| standing(wall, self.floor)).collect()
    }
}

/// On the storey with this floor, and on no other.
pub(crate) fn standing(wall: plan_import::Wall, floor: f64) -> plan_import::Wall {
    wall.with_heights(round(floor), round(floor + AS_GIVEN))
}
