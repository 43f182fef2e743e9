//! The floor that can be reached from the entrance, shaded.

use std::collections::BTreeMap;

use planisyn::{Plan, Units, measure};

use crate::scene::{Canvas, Colour, Drawable, Layer, Region, Style, merged};

const SHADE: Style = Style::line(Colour::REACH, 0.6).filled(Colour::REACHED_FLOOR);
/// Floors that are twice this many millimetres apart met before they were rounded.
const SLIT: f64 = 1.5;

#[derive(Clone, Debug)]
pub(super) struct Reach {
    /// In millimetres.
    width: i64,
    /// Each level that has any, with all of it.
    pub(super) floors: Vec<(i64, Region)>,
}

impl Reach {
    pub(super) fn new(plans: &[Plan], width: i64) -> Self {
        let mut levels: BTreeMap<i64, Vec<Region>> = BTreeMap::new();
        for plan in plans {
            let floors = plan.modules().iter().zip(measure::reachable_floor(plan, width));
            for (module, floor) in floors.filter(|(_, floor)| !floor.is_empty()) {
                levels.entry(module.level()).or_default().push(floor.outset(|_| SLIT));
            }
        }
        // As one area, it has no line across an open passage.
        let whole = |(level, floors)| Some((level, merged(floors, usize::MAX)?.inset(|_| SLIT)));
        Self { width, floors: levels.into_iter().filter_map(whole).collect() }
    }

    /// Its words in the key.
    pub(super) fn meaning(&self, units: Units) -> String {
        let floor = if self.floors.is_empty() { "No floor is" } else { "Floor that is" };
        format!("{floor} reached from an entrance by a route {} wide", units.length(self.width))
    }
}

pub(super) fn shade(canvas: &mut Canvas, layer: Layer, floor: &Region) {
    canvas.draw(layer, SHADE, floor.strokes());
}
