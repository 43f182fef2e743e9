//! The conventional signs of a floor plan, which every language is drawn with.

pub(crate) mod door;
pub(crate) mod fixture;
pub(crate) mod flight;
mod furniture;
pub(crate) mod opening;
mod plumbing;
mod sketch;
pub(crate) mod stair;
mod tag;

use planisyn::ModuleType;

use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::scene::{Canvas, Colour, Drawable, Layer, Region, Style};

/// Half the width of a wall that has no thickness, in pixels.
pub(crate) const THINNEST_WALL: f64 = 1.25;

/// Walls whose openings are cut.
pub(crate) fn walls(panel: &mut Panel, walls: &Region) {
    panel.canvas.draw(Layer::Walls, Style::SOLID, walls.strokes());
    panel.space.take_lines(walls.edges(), 0.0, Obstacle::Solid);
}

/// The floor of a room, tinted by its use if that is known.
pub(crate) fn floor(canvas: &mut Canvas, outline: &Region, kind: Option<ModuleType>) {
    let tint = match kind {
        Some(ModuleType::External) => return ground(canvas, outline),
        Some(ModuleType::Living) => Colour::LIVING_FLOOR,
        Some(ModuleType::Bedroom) => Colour::SLEEPING_FLOOR,
        Some(ModuleType::Sanitary) => Colour::WET_FLOOR,
        Some(ModuleType::Kitchen) => Colour::KITCHEN_FLOOR,
        Some(ModuleType::Service) => Colour::SERVICE_FLOOR,
        _ => Colour::PLAIN_FLOOR,
    };
    canvas.draw(Layer::Floors, Style::fill(tint), outline.strokes());
}

/// A space that is open to the sky: boarded, with a thin edge and no walls.
fn ground(canvas: &mut Canvas, outline: &Region) {
    const BOARD: f64 = 11.0;
    let whole = outline.oblong();
    let along = if whole.size.x >= whole.size.y { whole.axis } else { whole.axis.left() };
    canvas.draw(Layer::Site, Style::DETAIL.filled(Colour::GROUND), outline.strokes());
    let boards = outline.hatching(along, canvas.px(BOARD));
    canvas.draw(Layer::Site, Style::line(Colour::PLANTING, 0.5), boards);
}
