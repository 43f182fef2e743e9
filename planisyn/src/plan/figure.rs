//! An area of a plan, both as cells and as a true polygon.

use std::sync::{Arc, OnceLock};

use crate::geometry::{Region, Xy};
use crate::world::{CellSet, Point, Ring};

/// An area whose polygon is made when it is first asked for.
#[derive(Clone, Debug)]
pub(crate) struct Figure {
    cells: CellSet,
    region: OnceLock<Arc<Region>>,
}

impl Figure {
    pub(crate) fn cells(&self) -> &CellSet {
        &self.cells
    }

    pub(crate) fn region(&self) -> &Region {
        self.region.get_or_init(|| Arc::new(region_of(&self.cells)))
    }
}

impl From<CellSet> for Figure {
    fn from(cells: CellSet) -> Self {
        Self { cells, region: OnceLock::new() }
    }
}

impl PartialEq for Figure {
    fn eq(&self, other: &Self) -> bool {
        self.cells == other.cells
    }
}

impl Eq for Figure {}

pub(crate) fn xy(point: Point) -> Xy {
    Xy::new(point.x as f64, point.y as f64)
}

fn region_of(cells: &CellSet) -> Region {
    if cells.is_rect() {
        return Region::rectangle(xy(cells.bounds().min()), xy(cells.bounds().max()));
    }
    let perimeter = cells.perimeter();
    let rings = perimeter.rings().iter().map(Ring::runs);
    Region::from_rings(rings.map(|runs| runs.iter().map(|run| xy(run.start()))))
}
