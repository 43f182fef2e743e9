//! The floor that can be reached from the entrance, shaded.

use planisyn::{Plan, measure};

use crate::scene::{Canvas, Colour, Drawable, Layer, Region, Style};

const SHADE: Style = Style::line(Colour::REACH, 0.6).washed(Colour::REACH, 0.2);

#[derive(Clone, Debug)]
pub(super) struct Reach {
    /// In millimetres.
    width: i64,
    /// Each with its level.
    pub(super) floors: Vec<(i64, Region)>,
}

impl Reach {
    pub(super) fn new(plans: &[Plan], width: i64) -> Self {
        let floors = plans.iter().flat_map(|plan| {
            let levels = plan.modules().iter().map(|module| module.level());
            levels.zip(measure::reachable_floor(plan, width))
        });
        Self { width, floors: floors.filter(|(_, floor)| !floor.is_empty()).collect() }
    }

    /// Its words in the key.
    pub(super) fn meaning(&self) -> String {
        let floor = if self.floors.is_empty() { "No floor is" } else { "Floor that is" };
        format!("{floor} reached from an entrance by a route {} mm wide", self.width)
    }
}

pub(super) fn shade(canvas: &mut Canvas, layer: Layer, floor: &Region) {
    canvas.draw(layer, SHADE, floor.strokes());
}
