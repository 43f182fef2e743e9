//! SVG that can stand alone or share an HTML page: it has no style sheet, and every id is prefixed.

use std::fmt::{self, Display, Formatter, Write};

use super::Rounded;
use crate::scene::{
    Align, Colour, Figure, Item, Layer, Scene, Stroke, Style, Text, Weight, Xy, font, xy,
};

const DECIMALS: u32 = 2;
const OTHER_FAMILIES: &str = "Verdana, Helvetica, Arial, sans-serif";

/// A scene that displays as SVG, in pixels from its top left corner.
pub(crate) struct Svg<'a> {
    pub(crate) scene: &'a Scene,
    pub(crate) id_prefix: &'a str,
}

impl Display for Svg<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (Xy { x: width, y: height }, prefix) = (self.scene.size(), self.id_prefix);
        writeln!(
            f,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" role=\"img\" aria-labelledby=\"{prefix}title\" \
             aria-describedby=\"{prefix}description\" font-family=\"'{}', {OTHER_FAMILIES}\" \
             fill=\"none\" fill-rule=\"evenodd\" stroke-linejoin=\"round\">",
            font::FAMILY
        )?;
        writeln!(f, "<title id=\"{prefix}title\">{}</title>", Escaped(&self.scene.title))?;
        writeln!(
            f,
            "<desc id=\"{prefix}description\">{}</desc>",
            Escaped(&self.scene.description)
        )?;
        writeln!(f, "<rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>", Colour::PAPER)?;
        for (layer, items) in self.scene.layers().filter(|it| it.0 != Layer::Interiors) {
            writeln!(f, "<g id=\"{prefix}{}\">", layer.name())?;
            items.chunk_by(|a, b| a.finding == b.finding).try_for_each(|run| self.run(f, run))?;
            writeln!(f, "</g>")?;
        }
        writeln!(f, "</svg>")
    }
}

/// The id of the group that holds a finding's numbered badge.
pub(crate) fn finding_id(prefix: &str, number: usize) -> String {
    format!("{prefix}finding-{number}")
}

impl Svg<'_> {
    /// Items of one layer that belong to one finding, or to none.
    fn run(&self, f: &mut Formatter<'_>, items: &[Item]) -> fmt::Result {
        let Item { layer, finding, .. } = items[0];
        if let Some(number) = finding {
            let suffix = if layer == Layer::Findings { "" } else { "-marks" };
            writeln!(f, "<g id=\"{}{suffix}\">", finding_id(self.id_prefix, number))?;
        }
        for item in items {
            match &item.figure {
                Figure::Shape(style, strokes) => self.shape(f, *style, strokes)?,
                Figure::Text(text) => self.text(f, text)?,
            }
        }
        finding.map_or(Ok(()), |_| writeln!(f, "</g>"))
    }

    fn shape(&self, f: &mut Formatter<'_>, style: Style, strokes: &[Stroke]) -> fmt::Result {
        f.write_str("<path d=\"")?;
        strokes.iter().try_for_each(|stroke| self.stroke(f, stroke))?;
        f.write_char('"')?;
        if let Some(fill) = style.fill {
            write!(f, " fill=\"{fill}\"")?;
        }
        if style.fill_opacity < 1.0 {
            write!(f, " fill-opacity=\"{}\"", style.fill_opacity)?;
        }
        if let Some(pen) = style.pen {
            write!(f, " stroke=\"{}\" stroke-width=\"{}\"", pen.colour, pen.width)?;
            let pattern: Vec<String> = pen.dash.pattern().iter().map(f64::to_string).collect();
            if !pattern.is_empty() {
                write!(f, " stroke-dasharray=\"{}\"", pattern.join(" "))?;
            }
        }
        writeln!(f, "/>")
    }

    fn stroke(&self, f: &mut Formatter<'_>, stroke: &Stroke) -> fmt::Result {
        let [x, y] = self.point(stroke.vertices[0].at);
        write!(f, "M{x} {y}")?;
        for (index, (from, to)) in stroke.stretches().enumerate() {
            let [x, y] = self.point(to);
            if from.bulge != 0.0 {
                // A radius that was rounded up would flatten a half circle, so it errs low.
                let radius = Rounded(from.radius(to) / self.scene.pixel - 0.02, DECIMALS);
                let sweep = u8::from(from.bulge < 0.0);
                write!(f, "A{radius} {radius} 0 0 {sweep} {x} {y}")?;
            } else if index + 1 < stroke.vertices.len() {
                write!(f, "L{x} {y}")?;
            }
        }
        if stroke.closed { f.write_char('Z') } else { Ok(()) }
    }

    fn text(&self, f: &mut Formatter<'_>, text: &Text) -> fmt::Result {
        let [x, y] = self.point(text.baseline());
        let size = Rounded(text.size / self.scene.pixel, DECIMALS);
        write!(f, "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" fill=\"{}\"", text.colour)?;
        if text.align == Align::Middle {
            f.write_str(" text-anchor=\"middle\"")?;
        }
        if text.weight == Weight::Bold {
            f.write_str(" font-weight=\"bold\"")?;
        }
        if text.direction != Xy::X {
            let clockwise = Rounded(-text.direction.angle(), DECIMALS);
            write!(f, " transform=\"rotate({clockwise} {x} {y})\"")?;
        }
        writeln!(f, ">{}</text>", Escaped(&text.content))
    }

    fn point(&self, world: Xy) -> [Rounded; 2] {
        let page = self.scene.page;
        let from_top_left = xy(world.x - page.min.x, page.max.y - world.y);
        [from_top_left.x, from_top_left.y].map(|it| Rounded(it / self.scene.pixel, DECIMALS))
    }
}

/// Printable text as the content of an element.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            _ => f.write_char(character),
        })
    }
}
