//! What lies round the rooms of a PlanScript plan: its zones and its street.

use planscript::{Plan, Side, Zone};

use super::point;
use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::layout::wrap::shorten;
use crate::scene::{
    Bounds, Colour, Dash, Layer, Stroke, Style, Text, Upright, Weight, Xy, xy, xy_of,
};

/// In pixels.
const ZONE_INSET: f64 = 5.0;
const ZONE_TEXT: f64 = 10.0;
const STREET_SETBACK: f64 = 16.0;
const STREET_WIDTH: f64 = 30.0;
const STREET_TEXT: f64 = 12.0;

/// A chain line just inside the walls round each zone, with its name in a clear corner.
pub(super) fn zones(panel: &mut Panel, plan: &Plan, wall_depth: f64, has_labels: bool) {
    for zone in plan.zones() {
        let (min, max) = zone.bounds();
        let bounds = Bounds::between(point(min), point(max));
        let inset = (wall_depth + panel.px(ZONE_INSET)).min(bounds.shortest_side() / 4.0);
        let outline = Stroke::rounded(bounds.grown(-inset), panel.px(ZONE_INSET));
        panel.space.take_strokes([&outline]);
        panel.canvas.draw(
            Layer::Zones,
            Style::line(Colour::NOTE, 0.9).dashed(Dash::Chain),
            [outline],
        );
        if has_labels {
            name_zone(panel, zone, bounds.grown(-inset - panel.px(ZONE_INSET)));
        }
    }
}

fn name_zone(panel: &mut Panel, zone: &Zone, bounds: Bounds) {
    let size = panel.px(ZONE_TEXT);
    let name = shorten(zone.label().unwrap_or(zone.name()), Weight::Bold, bounds.size().x / size);
    let text = Text::new(&name, bounds.middle(), size).bold().coloured(Colour::NOTE);
    let slack = (bounds.size() - text.oblong().size) * 0.5;
    let corners = [(-1.0, 1.0), (1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)].map(|(x, y)| Text {
        anchor: bounds.middle() + xy(slack.x * x, slack.y * y),
        ..text.clone()
    });
    let in_the_way = |text: &Text| {
        [Obstacle::Text, Obstacle::Solid].map(|it| panel.space.hits(text.oblong(), it))
    };
    let Some(text) = corners.into_iter().min_by_key(in_the_way) else { return };
    if in_the_way(&text) == [false, true] {
        let plate = Stroke::rounded(text.oblong().bounds().grown(panel.px(1.0)), panel.px(2.0));
        panel.canvas.draw(Layer::Zones, Style::PLATE, [plate]);
    }
    panel.write(Layer::Zones, text);
}

/// A road along one side of everything that is drawn.
pub(super) fn street(panel: &mut Panel, side: Side) {
    let (drawn, outwards) = (panel.canvas.oblong(Xy::X, true), xy_of(side.outward()));
    let (along, pixel) = (outwards.left(), panel.px(1.0));
    let at = |end: Xy, offset: f64| {
        end * drawn.reach(end)
            + outwards * (drawn.reach(outwards) + pixel * (STREET_SETBACK + offset))
    };
    let road = Bounds::between(at(-along, 0.0), at(along, STREET_WIDTH));
    panel.canvas.draw(Layer::Site, Style::fill(Colour::LINEN), [Stroke::rectangle(road)]);
    panel.canvas.draw(Layer::Site, Style::DETAIL, [Stroke::line(at(-along, 0.0), at(along, 0.0))]);
    let name = Text::new("S T R E E T", road.middle(), panel.px(STREET_TEXT));
    panel.write(Layer::Site, name.along(along));
}
