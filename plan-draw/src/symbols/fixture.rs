//! Which symbol a fixture gets.

use planisyn::{FixtureClass, Mount, PlacedFixture};

use super::flight::Flight;
use super::sketch::Sketch;
use super::stair::Climb;
use super::tag::tag;
use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::scene::{Colour, Dash, Drawable, Edge, Layer, Oblong, Style, Xy};

/// A fixture that is narrower than this many pixels is drawn as its outline.
const SMALLEST_SYMBOL: f64 = 3.0;
/// And so is one that fills less than this share of its rectangle.
const NEARLY_FULL: f64 = 0.9;

/// How one fixture stands.
pub(crate) struct Stance {
    /// The rectangle round it, on its own axes.
    pub(crate) body: Oblong,
    /// Along one of those axes.
    pub(crate) front: Xy,
    /// The way along a stair, a step or a ramp.
    pub(crate) flight: Option<Flight>,
    /// Whether it leads to a lower storey.
    pub(crate) descends: bool,
}

impl Stance {
    /// The edge that it is entered by, with the fixture to its left.
    pub(crate) fn entry(&self) -> Edge {
        self.flight.as_ref().map_or_else(|| self.body.side(self.front), Flight::foot)
    }
}

pub(crate) fn draw(panel: &mut Panel, fixture: &PlacedFixture, stance: &Stance) {
    let (footprint, class) = (fixture.footprint(), fixture.class());
    let is_stair = matches!(class, "stair" | "step" | "ramp" | "lift");
    let layer = if is_stair { Layer::Stairs } else { Layer::Fixtures };
    let has_room = stance.body.shortest_side() >= panel.px(SMALLEST_SYMBOL);
    let is_boxy = footprint.area() >= stance.body.area() * NEARLY_FULL;

    if let Some(flight) = stance.flight.as_ref().filter(|_| has_room) {
        let word = if stance.descends { "DOWN" } else { "UP" };
        let climb = Climb { fixture, flight, word: if class == "step" { "" } else { word } };
        if class == "ramp" { climb.ramp(panel) } else { climb.stair(panel) }
    } else if !(has_room
        && is_boxy
        && symbol(&mut Sketch::new(panel, layer, stance.body, stance.front), class))
    {
        panel.canvas.draw(layer, plain_style(fixture), footprint.strokes());
        word(fixture, is_boxy).iter().for_each(|word| tag(panel, layer, footprint, word));
    }
    match class {
        "rug" | "path" | "hoist" => {}
        "ceiling" => panel.space.take_strokes(&footprint.strokes()),
        _ => panel.space.take_region(footprint, Obstacle::Solid),
    }
}

/// The word for a fixture that is drawn as its outline, unless the outline speaks for itself.
fn word(fixture: &PlacedFixture, is_boxy: bool) -> Option<String> {
    let word = match fixture.class() {
        "ceiling" => return Some(headroom(fixture)),
        "furniture" => fixture.label().unwrap_or(fixture.name()),
        class if FixtureClass::find(class).is_none() => fixture.label().unwrap_or(class),
        "bench" | "island" | "column" | "path" => return None,
        _ if is_boxy => return None,
        class => class,
    };
    Some(word.to_owned())
}

fn headroom(ceiling: &PlacedFixture) -> String {
    match (ceiling.underside(), ceiling.rise().filter(|&rise| rise > 0)) {
        (Some(low), Some(rise)) => format!("ceiling {low} to {}", low.saturating_add(rise)),
        (Some(low), None) => format!("ceiling {low}"),
        (None, _) => "low ceiling".to_owned(),
    }
}

/// Draws the symbol of a class, and says whether it has one.
fn symbol(sketch: &mut Sketch<'_>, class: &str) -> bool {
    match class {
        "bed" => sketch.bed(),
        "robe" => sketch.robe(),
        "bedside" => sketch.bedside(),
        "wc" => sketch.wc(),
        "basin" => sketch.basin(),
        "shower" => sketch.shower(),
        "bath" => sketch.bath(),
        "bidet" => sketch.bidet(),
        "sink" | "tub" => sketch.sink(),
        "cooktop" => sketch.cooktop(),
        "oven" => sketch.appliance("OV"),
        "fridge" => sketch.appliance("REF"),
        "dishwasher" => sketch.appliance("DW"),
        "pantry" => sketch.appliance("PTY"),
        "washer" => sketch.laundry_machine("WM"),
        "dryer" => sketch.laundry_machine("DR"),
        "sofa" => sketch.sofa(),
        "tv" => sketch.tv(),
        "lift" => sketch.lift(),
        "table" => sketch.table(),
        "chair" => sketch.chair(),
        "desk" => sketch.desk(),
        "cupboard" => sketch.cupboard(),
        "shelf" => sketch.shelf(),
        "car" => sketch.car(),
        "rug" => sketch.rug(),
        "handrail" | "grabrail" => sketch.rail(),
        "hoist" => sketch.hoist(),
        _ => return false,
    }
    true
}

fn plain_style(fixture: &PlacedFixture) -> Style {
    match (fixture.class(), fixture.mount()) {
        ("column", _) => Style::SOLID,
        ("bench" | "island" | "sofa", _) => Sketch::BODY.filled(Colour::LINEN),
        (_, Mount::Flush) => Style::HAIRLINE.washed(Colour::PAPER, 0.6),
        (_, Mount::Overhead) => Style::DETAIL.dashed(Dash::Dashed),
        _ => Sketch::BODY,
    }
}
