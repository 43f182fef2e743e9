//! From cells to millimetres.

use crate::Plan;
use crate::plan::Figure;
use crate::world::Segment;

pub(super) fn to_millimetres(plan: &mut Plan) {
    let cell = plan.cell;
    if cell == 1 {
        return;
    }
    let cells = |figure: &mut Figure| *figure = figure.cells().scaled(cell, cell).into();
    let length =
        |length: &mut Option<i64>| *length = length.map(|value| value.saturating_mul(cell));
    plan.outline.iter_mut().chain(&mut plan.interior).for_each(cells);
    for level in &mut plan.levels {
        [&mut level.elevation, &mut level.height].into_iter().for_each(length);
    }
    for module in &mut plan.modules {
        let current = [&mut module.outline, &mut module.interior];
        current
            .into_iter()
            .chain(&mut module.free_floor)
            .chain(module.uncut.as_deref_mut().into_iter().flatten())
            .for_each(cells);
        [&mut module.height, &mut module.floor].into_iter().for_each(length);
    }
    for fixture in &mut plan.fixtures {
        fixture.reach.iter_mut().chain([&mut fixture.figure]).for_each(cells);
        [&mut fixture.height, &mut fixture.threshold, &mut fixture.rise, &mut fixture.underside]
            .into_iter()
            .for_each(length);
    }
    for opening in &mut plan.openings {
        [&mut opening.threshold, &mut opening.sill, &mut opening.height]
            .into_iter()
            .for_each(length);
        for face in &mut opening.faces {
            let segment = face.segment;
            let [line, low, high] =
                [segment.line(), segment.low(), segment.high()].map(|at| at.saturating_mul(cell));
            face.segment = Segment::new(segment.side(), line, low, high);
            face.depth = face.depth.saturating_mul(cell);
        }
    }
}
