//! The strip beneath the plans: scale bar, a note on the figures, and the north arrow.

use super::units::Units;
use super::wrap::wrap;
use crate::output::Rounded;
use crate::scene::{Bounds, Canvas, Colour, Layer, Stroke, Style, Text, Weight, Xy, xy};

/// In pixels.
const HEIGHT: f64 = 72.0;
const LONGEST_BAR: f64 = 240.0;
const BAR_THICKNESS: f64 = 5.0;
const TEXT_SIZE: f64 = 10.5;
const NOTE_START: f64 = 300.0;
const COMPASS_RADIUS: f64 = 15.0;

pub(super) struct Footer<'a> {
    pub(super) units: Units,
    pub(super) note: &'a str,
    /// In degrees clockwise from the top of the page.
    pub(super) north: Option<f64>,
}

impl Footer<'_> {
    /// Draws it down from `top_left`, and gives the height that it took.
    pub(super) fn draw(&self, canvas: &mut Canvas, top_left: Xy, width: f64) -> f64 {
        let middle = top_left - xy(0.0, canvas.px(HEIGHT / 2.0));
        self.scale_bar(canvas, middle);
        let size = canvas.px(TEXT_SIZE);
        let room = width - canvas.px(NOTE_START + HEIGHT);
        let lines = wrap(self.note, Weight::Regular, room / size);
        for (row, line) in lines.iter().enumerate() {
            let rise = ((lines.len() - 1) as f64 / 2.0 - row as f64) * size * 1.35;
            let anchor = middle + xy(canvas.px(NOTE_START), rise);
            canvas.write(Layer::Sheet, Text::starting(line, anchor, size));
        }
        if let Some(degrees) = self.north {
            compass(canvas, middle + xy(width - canvas.px(HEIGHT / 2.0), 0.0), degrees);
        }
        canvas.px(HEIGHT)
    }

    fn scale_bar(&self, canvas: &mut Canvas, start: Xy) {
        let (unit, symbol) = self.units.for_scale_bar(canvas.px(LONGEST_BAR));
        let (total, blocks) =
            round_length(canvas.px(LONGEST_BAR) / unit, self.units == Units::Cells);
        let (block, thickness) = (total * unit / f64::from(blocks), canvas.px(BAR_THICKNESS));
        let corner = start + xy(canvas.px(BAR_THICKNESS), 0.0);
        let at = |index: u32| corner + xy(block * f64::from(index), 0.0);
        let span =
            |from, to| Stroke::rectangle(Bounds::between(at(from), at(to) + xy(0.0, thickness)));
        canvas.draw(Layer::Sheet, Style::SOLID, (0..blocks).step_by(2).map(|it| span(it, it + 1)));
        canvas.draw(Layer::Sheet, Style::OUTLINE, [span(0, blocks)]);

        let size = canvas.px(TEXT_SIZE);
        let below = xy(0.0, -size);
        let symbol = if total == 1.0 && self.units == Units::Cells { "cell" } else { symbol };
        let last = Text::new(&format!("{} {symbol}", Rounded(total, 3)), at(blocks) + below, size);
        let crowded = last.width() + size > block;
        for index in (0..blocks).filter(|&index| index == 0 || !crowded) {
            let figure = Rounded(total * f64::from(index) / f64::from(blocks), 3).to_string();
            canvas.write(Layer::Sheet, Text::new(&figure, at(index) + below, size));
        }
        canvas.write(Layer::Sheet, last);
    }
}

/// The longest round length that is at most `most`, and how many equal blocks suit it.
fn round_length(most: f64, is_whole: bool) -> (f64, u32) {
    let decade = 10_f64.powf(most.log10().floor());
    let leading = (most / decade).floor().clamp(1.0, 5.0);
    let needs_parts = leading == 1.0 && !(is_whole && decade <= 1.0);
    (leading * decade, if needs_parts { 2 } else { leading as u32 })
}

fn compass(canvas: &mut Canvas, centre: Xy, degrees: f64) {
    let north = Xy::at_angle(90.0 - degrees) * canvas.px(COMPASS_RADIUS);
    let (tip, notch) = (centre + north, centre - north * 0.35);
    let wing = |side: f64| centre - north * 0.75 + north.left() * (0.5 * side);
    let ring = Stroke::circle(centre, north.length());
    canvas.draw(Layer::Sheet, Style::line(Colour::PENCIL, 0.7), [ring]);
    canvas.draw(Layer::Sheet, Style::SOLID, [Stroke::polygon([tip, wing(1.0), notch])]);
    canvas.draw(
        Layer::Sheet,
        Style::OUTLINE,
        [Stroke::polygon([tip, wing(1.0), notch, wing(-1.0)])],
    );
    canvas.write(Layer::Sheet, Text::new("N", centre + north * 1.55, canvas.px(TEXT_SIZE)).bold());
}
