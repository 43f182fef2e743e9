//! Figures as polylines, hatches and text. Their colour is their layer's.

use super::{Known, Writer, tables};
use crate::output::Rounded;
use crate::scene::font::CAP_HEIGHT;
use crate::scene::{Align, Dash, Figure, Layer, Scene, Stroke, Style, Text, xy};

const BULGE_DECIMALS: u32 = 9;

pub(super) fn all(dxf: &mut Writer, scene: &Scene) {
    for item in &scene.items {
        match &item.figure {
            // A plate only hides what is behind text, which a line drawing cannot do.
            Figure::Shape(style, _) if *style == Style::PLATE => {}
            Figure::Shape(style, strokes) => shape(dxf, item.layer, *style, strokes),
            Figure::Text(content) => text(dxf, item.layer, content),
        }
    }
}

fn entity<'a>(dxf: &'a mut Writer, kind: &str, layer: Layer) -> &'a mut Writer {
    dxf.object(kind, Known::ModelSpace).subclass("AcDbEntity").pair(8, tables::layer(layer).0)
}

/// Tints are left out, since a CAD program's background may be black.
fn shape(dxf: &mut Writer, layer: Layer, style: Style, strokes: &[Stroke]) {
    if style == Style::SOLID {
        hatch(dxf, layer, strokes);
    }
    let dash = style.pen.map_or(Dash::Solid, |pen| pen.dash);
    for stroke in strokes {
        entity(dxf, "LWPOLYLINE", layer);
        if dash != Dash::Solid {
            dxf.pair(6, tables::line_type(dash));
        }
        dxf.subclass("AcDbPolyline").pair(90, stroke.vertices.len());
        vertices(dxf.pair(70, u8::from(stroke.closed)), stroke, false);
    }
}

fn vertices(dxf: &mut Writer, stroke: &Stroke, with_every_bulge: bool) {
    for vertex in &stroke.vertices {
        dxf.point(10, vertex.at);
        if with_every_bulge || vertex.bulge != 0.0 {
            dxf.pair(42, Rounded(vertex.bulge, BULGE_DECIMALS));
        }
    }
}

fn hatch(dxf: &mut Writer, layer: Layer, strokes: &[Stroke]) {
    const POLYLINE_BOUNDARY: u8 = 2;
    const ODD_PARITY: u8 = 0;
    const PREDEFINED_PATTERN: u8 = 1;
    entity(dxf, "HATCH", layer).subclass("AcDbHatch").point(10, xy(0.0, 0.0)).number(30, 0.0);
    dxf.point(210, xy(0.0, 0.0)).number(230, 1.0);
    dxf.pair(2, "SOLID").pair(70, 1).pair(71, 0).pair(91, strokes.len());
    for stroke in strokes {
        dxf.pair(92, POLYLINE_BOUNDARY).pair(72, 1).pair(73, 1).pair(93, stroke.vertices.len());
        vertices(dxf, stroke, true);
        dxf.pair(97, 0);
    }
    dxf.pair(75, ODD_PARITY).pair(76, PREDEFINED_PATTERN).pair(98, 0);
}

fn text(dxf: &mut Writer, layer: Layer, text: &Text) {
    let is_centred = text.align == Align::Middle;
    let lead = if is_centred { text.width() / 2.0 } else { 0.0 };
    entity(dxf, "TEXT", layer).subclass("AcDbText");
    dxf.point(10, text.baseline() - text.direction * lead).number(40, text.size * CAP_HEIGHT);
    dxf.pair(1, literal(&text.content)).number(50, text.direction.angle());
    dxf.pair(7, tables::text_style(text.weight)).pair(72, u8::from(is_centred));
    dxf.point(11, text.baseline()).subclass("AcDbText");
}

/// Text with DXF's own codes disarmed: `%%d`, `%<field>%`, `^J` and `\U+0041`.
fn literal(text: &str) -> String {
    let has_percent_code = text.contains("%%") || text.contains("%<");
    let text = if has_percent_code { text.replace('%', "%%%") } else { text.to_owned() };
    text.replace('\\', "\\U+005C").replace('^', "^ ")
}
