//! The ground outside the entrance.

use planisyn::world::{CellSet, Rect, Segment};
use planisyn::{Interaction, Module, ModuleType, Opening, OpeningKind};

/// In millimetres: how far it runs past each jamb, and out from the wall.
const BESIDE: i64 = 700;
const DEPTH: i64 = 1800;

/// A level landing before a doorway, which lies on the outline of `hall` and looks out of it.
pub(crate) fn porch(name: &str, hall: &str, doorway: Segment) -> Module {
    let (side, line) = (doorway.side(), doorway.line());
    let wall = Segment::new(side, line, doorway.low() - BESIDE, doorway.high() + BESIDE);
    let ground: Rect = wall.strip(DEPTH);
    let cells = CellSet::from(ground);
    let face = Segment::new(side.opposite(), line, doorway.low(), doorway.high());
    let opening = Opening::on(OpeningKind::Door, 1, &cells, face);
    let mut module = Module::covering(ModuleType::External, name, &cells);
    module.add_interaction(Interaction::coupling(hall, opening.name()));
    module.add_opening(opening);
    module
}
