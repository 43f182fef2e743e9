//! A finding's number: white on a disc for an error, and in an open square for a warning.
//! An alteration has a letter instead.

use planisyn::Units;

use super::sign::{Sign, Tone};
use super::{Alteration, Callout};
use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::output::Rounded;
use crate::scene::{
    Bounds, Canvas, Colour, Layer, Oblong, Stroke, Style, Text, Upright, Weight, Xy, xy,
};

/// In pixels.
pub(super) const HEIGHT: f64 = 19.0;
const NUMBER_SIZE: f64 = 11.0;
const FIGURE_SIZE: f64 = 10.5;
const PADDING: f64 = 4.0;
const CLEARANCE: f64 = 2.5;
/// From one ring of places that are tried to the next: pixels at first, and later a share.
const RING_STEP: f64 = 7.0;
const RING_GROWTH: f64 = 0.15;
/// The places in each ring.
const BEARINGS: u32 = 16;
/// How many pixels farther a badge will go to keep off a line, and off a wall or a fixture.
const DETOURS: [(Obstacle, f64); 2] = [(Obstacle::Line, 16.0), (Obstacle::Solid, 30.0)];
/// And to stay within its sign.
const STRAYING: f64 = 20.0;
/// A badge that is farther than this many pixels from its place is joined to it by a line.
const LEADER_FROM: f64 = 9.0;
/// A smaller figure has its unit, or it would read as more digits of the number beside it.
const PLAINLY_A_LENGTH: f64 = 100.0;

#[derive(Clone)]
pub(super) struct Badge {
    number: usize,
    pub(super) tone: Tone,
    /// What was measured, in millimetres.
    measured: Option<f64>,
}

impl From<&Callout> for Badge {
    fn from(callout: &Callout) -> Self {
        let length = callout.diagnostic.measurement().filter(|it| it.unit() == "mm");
        let tone = callout.diagnostic.severity().into();
        Self { number: callout.number, tone, measured: length.map(|it| it.measured()) }
    }
}

impl Badge {
    /// That of the alteration with this number, from 1.
    pub(super) fn of_alteration(number: usize) -> Self {
        Self { number, tone: Tone::Work, measured: None }
    }

    fn label(&self) -> String {
        if self.tone == Tone::Work {
            Alteration::letter(self.number - 1)
        } else {
            self.number.to_string()
        }
    }

    /// In pixels.
    pub(super) fn width(&self) -> f64 {
        HEIGHT.max(Weight::Bold.width(&self.label()) * NUMBER_SIZE + 1.5 * PADDING)
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, layer: Layer, centre: Xy) {
        let (bounds, colour) = (
            Bounds::centred(centre, xy(self.width(), HEIGHT) * canvas.px(1.0)),
            self.tone.colour(),
        );
        let (style, rounding, ink) = match self.tone {
            Tone::Error => (Style::line(Colour::PAPER, 1.0).filled(colour), HEIGHT, Colour::PAPER),
            Tone::Work => (Style::line(Colour::PAPER, 1.0).filled(colour), 2.0, Colour::PAPER),
            _ => (Style::line(colour, 1.5).filled(Colour::PAPER), 2.0, colour),
        };
        canvas.draw(layer, style, [Stroke::rounded(bounds, canvas.px(rounding))]);
        let number = Text::new(&self.label(), centre, canvas.px(NUMBER_SIZE));
        canvas.write(layer, number.bold().coloured(ink));
    }

    /// Asks the labels of rooms to leave a place for it. Anywhere in a subject will do.
    pub(super) fn reserve(panel: &mut Panel, sign: &Sign) {
        const SIZE: Xy = xy(6.0 * HEIGHT, 2.0 * HEIGHT);
        if !matches!(sign, Sign::Subject(_)) {
            panel.space.take(Bounds::centred(sign.anchor(), SIZE * panel.px(1.0)), Obstacle::Wish);
        }
    }

    /// Draws it as near to its sign as it can be read, with the length that was measured.
    pub(super) fn place(&self, panel: &mut Panel, sign: &Sign, units: Units) {
        let in_words = |length: Rounded| units.length(length.0.round() as i64);
        let is_metric = units == Units::Metric;
        let figure = self.measured.map(|length| Rounded(length, 0)).and_then(|length| match sign {
            Sign::Circle { .. } if is_metric => Some(format!("Ø{length}")),
            Sign::Circle { .. } => Some(format!("Ø{}", in_words(length))),
            Sign::Pinch(_) | Sign::Space(_) if length.0 < PLAINLY_A_LENGTH || !is_metric => {
                Some(in_words(length))
            }
            Sign::Pinch(_) | Sign::Space(_) => Some(length.to_string()),
            _ => None,
        });
        let extra =
            figure.as_ref().map_or(0.0, |it| Weight::Bold.width(it) * FIGURE_SIZE + 2.0 * PADDING);
        let (anchor, colour) = (sign.anchor(), self.tone.colour());
        let bounds = clear_place(panel, sign, xy(self.width() + extra, HEIGHT) * panel.px(1.0));
        panel.space.take(bounds, Obstacle::Text);
        let centre = xy(bounds.min.x + panel.px(self.width() / 2.0), bounds.middle().y);

        let canvas = &mut panel.canvas;
        canvas.finding = (self.tone != Tone::Work).then_some(self.number);
        let is_adrift =
            Oblong::from(bounds).gap_to(Bounds::holding([anchor]).into()) > canvas.px(LEADER_FROM);
        if is_adrift && !sign.surrounds(bounds.middle()) {
            let leader =
                [Stroke::line(bounds.middle(), anchor), Stroke::circle(anchor, canvas.px(1.5))];
            canvas.draw(Layer::Marks, Style::line(colour, 1.0).filled(colour), leader);
        }
        if let Some(figure) = figure {
            let plate = Stroke::rounded(bounds, canvas.px(HEIGHT));
            canvas.draw(Layer::Findings, Style::line(colour, 0.8).filled(Colour::PAPER), [plate]);
            let start = centre + xy(canvas.px(self.width() / 2.0 + PADDING * 0.6), 0.0);
            let text = Text::starting(&figure, start, canvas.px(FIGURE_SIZE));
            canvas.write(Layer::Findings, text.bold().coloured(colour));
        }
        self.draw(canvas, Layer::Findings, centre);
        canvas.finding = None;
    }
}

/// The nearest box of `size` that covers no text, counting a detour for anything else it covers.
fn clear_place(panel: &Panel, sign: &Sign, size: Xy) -> Bounds {
    let anchor = sign.anchor();
    let mut best = (f64::MAX, Bounds::centred(anchor, size));
    let mut distance = 0.0;
    // There is only so much text, so some ring has a clear place.
    while distance < best.0 {
        for bearing in (0..BEARINGS).map(|it| 360.0 * f64::from(it) / f64::from(BEARINGS)) {
            let bounds = Bounds::centred(anchor + Xy::at_angle(bearing) * panel.px(distance), size);
            let padded = bounds.grown(panel.px(CLEARANCE));
            if panel.space.hits(padded, Obstacle::Text) {
                continue;
            }
            let detours = DETOURS.iter().filter(|(kind, _)| panel.space.hits(padded, *kind));
            let straying = if sign.surrounds(bounds.middle()) { 0.0 } else { STRAYING };
            let cost = distance + straying + detours.map(|(_, detour)| detour).sum::<f64>();
            if cost < best.0 {
                best = (cost, bounds);
            }
        }
        distance += RING_STEP.max(distance * RING_GROWTH);
    }
    best.1
}
