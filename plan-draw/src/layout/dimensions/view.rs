//! A plan as it is seen from one side, and the strings that are drawn on that side.

use crate::layout::Panel;
use crate::layout::units::Units;
use crate::scene::{Colour, Edge, Layer, PARALLEL, Stroke, Style, Text, Xy, readable};

/// In pixels: from one string to the next.
pub(super) const SPACING: f64 = 28.0;
const TICK: f64 = 3.5;
const WITNESS_LINE: f64 = 11.0;
const TEXT_SIZES: [f64; 2] = [11.0, 8.5];
/// From the line to the middle of a figure, in ems.
const TEXT_OFFSET: f64 = 0.75;
/// Stops that are closer than this many pixels cannot be told apart, and are made one.
const CLOSEST_STOPS: f64 = 2.0;

#[derive(Clone, Copy)]
pub(super) struct View {
    pub(super) outwards: Xy,
    /// The way that its figures read.
    pub(super) along: Xy,
}

/// A line that the viewer can see.
#[derive(Clone, Copy)]
pub(super) struct Sighting {
    pub(super) span: [f64; 2],
    /// How far it stands towards the viewer.
    pub(super) reach: f64,
    /// Whether it is seen square on, so that its span is its true length.
    pub(super) is_true: bool,
}

impl Sighting {
    pub(super) fn middle(&self) -> f64 {
        self.span[0].midpoint(self.span[1])
    }

    /// The stops of a string from `start` to `end`. A foreshortened line gives none.
    pub(super) fn stops(seen: &[Self], [start, end]: [f64; 2], pixel: f64) -> Vec<f64> {
        let closest = CLOSEST_STOPS * pixel;
        let mut stops: Vec<f64> =
            seen.iter().filter(|it| it.is_true).flat_map(|it| it.span).collect();
        stops.retain(|&stop| stop > start + closest && stop < end - closest);
        stops.extend([start, end]);
        stops.sort_by(f64::total_cmp);
        stops.dedup_by(|next, kept| *next - *kept < closest);
        stops
    }
}

impl View {
    pub(super) fn new(outwards: Xy) -> Self {
        Self { outwards, along: readable(outwards.left()) }
    }

    pub(super) fn at(self, stop: f64, reach: f64) -> Xy {
        self.along * stop + self.outwards * reach
    }

    /// `None` if it is seen end on.
    pub(super) fn sight(self, line: Edge) -> Option<Sighting> {
        let (from, to) = (line.from.dot(self.along), line.to.dot(self.along));
        let is_square_to = |it: Xy| line.direction().dot(it).abs() <= PARALLEL.to_radians();
        (!is_square_to(self.along)).then(|| Sighting {
            span: [from.min(to), from.max(to)],
            reach: line.middle().dot(self.outwards),
            is_true: is_square_to(self.outwards),
        })
    }

    pub(super) fn string(self, panel: &mut Panel, reach: f64, stops: &[f64], units: Units) {
        let at = |stop: f64| self.at(stop, reach);
        let (Some(&first), Some(&last)) = (stops.first(), stops.last()) else { return };
        let across =
            if self.along.y > self.along.x { self.along.right() } else { self.along.left() };
        let (tick, overrun) = ((self.along + across) * panel.px(TICK), panel.px(TICK * 1.5));
        let (inwards, outwards) = (self.outwards * panel.px(WITNESS_LINE), self.outwards * overrun);
        let line = Stroke::line(at(first - overrun), at(last + overrun));
        let witnesses = stops.iter().map(|&it| Stroke::line(at(it) - inwards, at(it) + outwards));
        let ticks = stops.iter().map(|&it| Stroke::line(at(it) - tick, at(it) + tick));
        panel.space.take_strokes([&line]);
        panel.canvas.draw(
            Layer::Dimensions,
            Style::line(Colour::PENCIL, 0.6),
            witnesses.chain([line]),
        );
        panel.canvas.draw(Layer::Dimensions, Style::line(Colour::INK, 1.3), ticks);
        for pair in stops.windows(2) {
            let (middle, length) = (at(pair[0].midpoint(pair[1])), pair[1] - pair[0]);
            self.figure(panel, &units.length(length), middle, length);
        }
    }

    /// Above the line if it fits between its ticks, and otherwise past the ticks' outer ends.
    fn figure(self, panel: &mut Panel, figure: &str, middle: Xy, length: f64) {
        let sized = TEXT_SIZES.map(|size| {
            let text = Text::new(figure, middle, panel.px(size)).along(self.along);
            Text { anchor: middle + self.along.left() * (text.size * TEXT_OFFSET), ..text }
        });
        let fitting = sized.iter().find(|text| text.width() + panel.px(2.0 * TICK) <= length);
        let [.., smallest] = &sized;
        let beyond = middle + self.outwards * (panel.px(TICK) + smallest.size * TEXT_OFFSET);
        let text = fitting.cloned().unwrap_or(Text { anchor: beyond, ..smallest.clone() });
        panel.write(Layer::Dimensions, text);
    }
}
