//! Characters that the built-in typeface lacks, such as Chinese, Japanese and Korean.
//!
//! An SVG viewer finds its own font for them. A PNG or a PDF has nobody to ask, so they are drawn
//! from the bitmaps of GNU Unifont, which cover the Basic Multilingual Plane in 2 MB.

use unifont::Glyph;

use crate::scene::{Align, Axes, Bounds, Figure, Item, Scene, Stroke, Style, Text, Weight, xy};

/// The rows of a bitmap, which make one em.
const ROWS: usize = 16;
/// The rows that are above the baseline.
const ROWS_ABOVE: f64 = 14.0;

pub(super) fn with_missing_glyphs_drawn(scene: &Scene) -> Scene {
    let redrawn = |item: &Item| match &item.figure {
        Figure::Text(text) if text.content.chars().any(|it| has_bitmap(text.weight, it)) => {
            split(text).into_iter().map(|figure| Item { figure, ..*item }).collect()
        }
        _ => vec![item.clone()],
    };
    Scene { items: scene.items.iter().flat_map(redrawn).collect(), ..scene.clone() }
}

/// The bitmaps of a line that starts at its anchor, each in the room that the layout left for it.
pub(super) fn bitmaps(text: &Text) -> impl Iterator<Item = Figure> {
    text.content.char_indices().filter_map(|(at, character)| {
        let glyph = bitmap(text.weight, character)?;
        let offset = text.direction * (text.weight.width(&text.content[..at]) * text.size);
        let squares = dots(glyph, &Text { anchor: text.anchor + offset, ..text.clone() });
        // They have no outline, because a viewer would widen it to a whole pixel and blot them.
        Some(Figure::Shape(Style::fill(text.colour), squares))
    })
}

pub(super) fn has_bitmap(weight: Weight, character: char) -> bool {
    bitmap(weight, character).is_some()
}

fn bitmap(weight: Weight, character: char) -> Option<&'static Glyph> {
    weight.advance(character).is_none().then(|| unifont::get_glyph(character))?
}

/// A line as its bitmaps, and the runs of ordinary text between them.
fn split(text: &Text) -> Vec<Figure> {
    let characters: Vec<_> = text.content.chars().map(|it| (it, bitmap(text.weight, it))).collect();
    let mut figures = Vec::new();
    let mut width = 0.0;
    for run in characters.chunk_by(|a, b| a.1.is_none() && b.1.is_none()) {
        let offset = text.direction * width;
        if let Some(glyph) = run[0].1 {
            let squares = dots(glyph, &Text { anchor: text.anchor + offset, ..text.clone() });
            // An outline rounds off the steps, and a heavier one makes it bold.
            let outline = if text.weight == Weight::Bold { 0.55 } else { 0.2 };
            figures.push(Figure::Shape(
                Style::line(text.colour, outline).filled(text.colour),
                squares,
            ));
            width += text.size * glyph.get_width() as f64 / ROWS as f64;
        } else {
            let content =
                run.iter().map(|&(it, _)| if it == ' ' { '\u{a0}' } else { it }).collect();
            let part = Text { content, anchor: text.anchor + offset, align: Align::Start, ..*text };
            width += part.width();
            figures.push(Figure::Text(part));
        }
    }
    if text.align == Align::Middle {
        figures.iter_mut().for_each(|figure| figure.translate(text.direction * (-width / 2.0)));
    }
    figures
}

/// A bitmap where `text` starts, in its size.
fn dots(glyph: &Glyph, text: &Text) -> Vec<Stroke> {
    let x_axis = text.direction * (text.size / ROWS as f64);
    let frame = Axes { origin: text.baseline(), x_axis, y_axis: x_axis.left() };
    let cells = (0..ROWS).flat_map(|row| (0..glyph.get_width()).map(move |column| (column, row)));
    let squares =
        cells.filter(|&(column, row)| glyph.get_pixel(column, row)).map(|(column, row)| {
            let top_left = xy(column as f64, ROWS_ABOVE - row as f64);
            Stroke::rectangle(Bounds::between(top_left, top_left + xy(1.0, -1.0))).placed(frame)
        });
    squares.collect()
}
