//! Where things go on the page: names in rooms, dimensions round plans, panels on a sheet.

pub(crate) mod dimensions;
mod footer;
pub(crate) mod label;
pub(crate) mod scale;
pub(crate) mod sheet;
pub(crate) mod space;
pub(crate) mod units;
pub(crate) mod wrap;

use self::space::{Obstacle, Space};
use crate::scene::{Canvas, Layer, Text};

/// One plan view: a storey, a lane or a layout.
pub(crate) struct Panel {
    pub(crate) title: String,
    /// A line or two beneath the title.
    pub(crate) caption: String,
    /// The level and the name of the storey that it shows.
    pub(crate) storey: Option<(i64, String)>,
    pub(crate) canvas: Canvas,
    /// What is drawn so far, for later text to keep clear of.
    pub(crate) space: Space,
    /// Whether a door is drawn opening a way that the plan does not state.
    pub(crate) has_assumed_swing: bool,
}

impl Panel {
    pub(crate) fn new(title: impl Into<String>, pixel: f64) -> Self {
        let (canvas, space) = (Canvas::new(pixel), Space::new(pixel));
        Self {
            title: title.into(),
            caption: String::new(),
            storey: None,
            canvas,
            space,
            has_assumed_swing: false,
        }
    }

    /// A length on the page, in world units.
    pub(crate) fn px(&self, pixels: f64) -> f64 {
        self.canvas.px(pixels)
    }

    /// Writes text, unless it would run into other text. Says whether it did.
    pub(crate) fn write(&mut self, layer: Layer, text: Text) -> bool {
        let is_clear = !self.space.hits(text.oblong(), Obstacle::Text);
        if is_clear {
            self.space.take(text.oblong(), Obstacle::Text);
            self.canvas.write(layer, text);
        }
        is_clear
    }
}
