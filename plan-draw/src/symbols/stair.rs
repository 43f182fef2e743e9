//! Stairs, ramps and lifts. The front is where a climb or a descent starts.

use std::collections::BTreeSet;

use planisyn::world::{CellSet, Rect};

use super::sketch::Sketch;
use crate::layout::Panel;
use crate::scene::{Bounds, Colour, Layer, Stroke, Style, Text, xy};

/// The depth of a tread, in millimetres.
const GOING: f64 = 260.0;
const MOST_TREADS: f64 = 60.0;
/// In pixels.
const ARROWHEAD: f64 = 8.0;
const WORD_SIZE: f64 = 8.5;

impl Sketch<'_> {
    pub(super) fn stair(&mut self, word: &str) {
        let tread = self.treads();
        self.walking_line(word, tread);
    }

    /// Gives the share of the depth that each takes.
    fn treads(&mut self) -> f64 {
        self.block();
        let treads = (self.depth / GOING).round().clamp(1.0, MOST_TREADS);
        let shares = (1..treads as u32).map(|riser| f64::from(riser) / treads);
        let risers: Vec<_> =
            shares.map(|it| Stroke::line(self.at(0.0, it), self.at(1.0, it))).collect();
        self.details(risers);
        treads.recip()
    }

    pub(super) fn ramp(&mut self, word: &str) {
        self.draw(Style::DETAIL.washed(Colour::PAPER, 0.6), [Stroke::rectangle(self.whole())]);
        let slope = Stroke::through([self.at(0.0, 1.0), self.at(0.5, 0.0), self.at(1.0, 1.0)]);
        self.draw(Style::HAIRLINE, [slope]);
        self.walking_line(word, (GOING / self.depth).min(1.0));
    }

    pub(super) fn lift(&mut self) {
        self.block();
        let car = self.whole().grown(-self.least() * 0.07);
        self.cross(car);
        self.details([Stroke::rectangle(car)]);
        self.body(Stroke::rectangle(self.part([0.2, 0.8], [0.93, 1.0])));
    }

    /// A word on the first `tread`, which is a share of the depth, and an arrow from there on.
    fn walking_line(&mut self, word: &str, tread: f64) {
        let (start, end) = (self.at(0.5, 1.0 - tread), self.at(0.5, tread / 3.0));
        let head = self.panel.px(ARROWHEAD);
        if start.y - end.y > 2.0 * head {
            let arrow = [Stroke::line(start, end), Stroke::arrowhead(end, xy(0.0, -1.0), head)];
            self.draw(Style::OUTLINE.filled(Colour::INK), arrow);
        }
        let size = self.panel.px(WORD_SIZE).min(self.depth * tread * 0.75);
        let text = Text::new(word, self.frame.to_world(self.at(0.5, 1.0 - tread / 2.0)), size);
        if size > self.panel.px(WORD_SIZE * 0.6) && text.width() < self.width {
            self.panel.write(self.layer, text.turned(self.frame.y_axis.x != 0.0));
        }
    }
}

/// Treads across each flight of a stair that turns, and none on the square landings between.
pub(super) fn flights(panel: &mut Panel, cells: &CellSet) {
    const MOST_PARTS: usize = 16;
    let parts = || cells.rects().take(MOST_PARTS);
    let cuts: BTreeSet<i64> = parts().flat_map(|part| [part.min().x, part.max().x]).collect();
    for part in parts() {
        let cuts: Vec<i64> = cuts.range(part.min().x..=part.max().x).copied().collect();
        for pair in cuts.windows(2) {
            flight(panel, Rect::new(pair[0], part.min().y, pair[1], part.max().y).into());
        }
    }
}

fn flight(panel: &mut Panel, bounds: Bounds) {
    let along = if bounds.size().x > bounds.size().y { xy(1.0, 0.0) } else { xy(0.0, 1.0) };
    if bounds.longest_side() > bounds.shortest_side() + GOING / 2.0 {
        Sketch::new(panel, Layer::Stairs, bounds, along).treads();
    }
}
