//! Porches, terraces and balconies with nothing round them, which only their slabs show.

use planisyn::OpeningKind;
use planisyn::geometry::{Bounds, Region};

use super::cells::Cells;
use crate::layer::Layer;
use crate::plane::{Index, NOISE, is_thicker, largest_piece, tidy};

/// What is narrower or smaller, in millimetres, is a doorstep or a footing.
const NARROWEST: f64 = 800.0;
const SMALLEST: f64 = 1e6;

/// The floors outside the walls that doors open on to. A slab that goes right round a building is
/// the ground.
pub(super) fn find(cells: &Cells, layer: &Layer) -> Vec<Region> {
    if layer.slabs.is_empty() {
        return Vec::new();
    }
    let slabs = Region::combine(layer.slabs.iter().copied(), []);
    let doors = layer.openings.iter().filter(|it| it.kind == OpeningKind::Door);
    let doorsteps: Vec<_> = doors.flat_map(|door| door.approaches()).collect();
    let index = Index::new(doorsteps.iter().map(|&at| (0, Bounds::between(at, at))));
    let is_porch = |core: &Region| {
        core.rings().len() == 1
            && core.area() >= SMALLEST
            && index.near(0, core.bounds()).into_iter().any(|at| core.contains(doorsteps[at]))
            && is_thicker(core, NARROWEST)
    };
    let cores = tidy(&cells.outside.intersection(&slabs), NOISE).pieces().into_iter();
    let floor =
        |core: Region| largest_piece(&tidy(&cells.floor(&core).intersection(&slabs), NOISE));
    cores.filter(is_porch).map(floor).collect()
}
