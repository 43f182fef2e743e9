//! Symbols for sanitary ware and appliances. Bare figures are proportions of the fixture.

use super::sketch::{Sketch, oval};
use crate::scene::{Bounds, Colour, HALF, Stroke, Style, Upright, Xy, xy};

/// The radius of a waste outlet, in millimetres.
const WASTE: f64 = 24.0;

impl Sketch<'_> {
    pub(super) fn wc(&mut self) {
        let cistern = 0.26;
        self.pan(cistern);
        self.body(Stroke::rounded(self.part([0.0, 1.0], [0.0, cistern]), self.least() * 0.08));
        self.details([Stroke::circle(self.at(0.5, cistern / 2.0), self.least() * 0.05)]);
    }

    pub(super) fn bidet(&mut self) {
        self.pan(0.0);
        self.waste(self.at(0.5, 0.5));
    }

    /// A round-nosed bowl from `back` to the front.
    fn pan(&mut self, back: f64) {
        let radius = (self.width * 0.46).min(self.depth * 0.35);
        let (left, right) = (self.width / 2.0 - radius, self.width / 2.0 + radius);
        let (rear, nose) = (self.depth * back, self.depth - radius);
        let outline = [
            (xy(left, rear), 0.0),
            (xy(right, rear), 0.0),
            (xy(right, nose), HALF),
            (xy(left, nose), 0.0),
        ];
        self.body(Stroke::curve(outline).closed());
        let seat = Bounds::between(xy(left, rear), xy(right, self.depth));
        self.details([oval(seat.grown(-radius * 0.3))]);
    }

    pub(super) fn basin(&mut self) {
        self.body(Stroke::rounded(self.whole(), self.least() * 0.12));
        let size = xy((self.width * 0.78).min(self.depth * 1.1), self.depth * 0.6);
        self.details([oval(Bounds::centred(self.at(0.5, 0.58), size))]);
        self.waste(self.at(0.5, 0.58));
        self.tap(0.5);
    }

    pub(super) fn sink(&mut self) {
        self.block();
        let bowls = self.bays(self.part([0.04, 0.96], [0.18, 0.94]), self.depth * 0.85);
        for bowl in bowls {
            self.details([Stroke::rounded(bowl.grown(-self.least() * 0.04), self.least() * 0.1)]);
            self.waste(bowl.middle());
        }
        self.tap(0.5);
    }

    pub(super) fn bath(&mut self) {
        self.block();
        let well = self.whole().grown(-self.least() * 0.1);
        self.details([Stroke::rounded(well, self.least() * 0.3)]);
        self.waste(
            self.whole().min + xy(1.0, 1.0) * (self.least() / 2.0)
                - self.along() * (self.least() * 0.15),
        );
    }

    /// The floor falls from each corner to the waste.
    pub(super) fn shower(&mut self) {
        self.draw(Style::DETAIL.washed(Colour::PAPER, 0.6), [Stroke::rectangle(self.whole())]);
        self.cross(self.whole());
        let grate = Stroke::circle(self.at(0.5, 0.5), self.least() * 0.05);
        self.draw(Style::DETAIL.filled(Colour::PAPER), [grate]);
    }

    pub(super) fn cooktop(&mut self) {
        self.block();
        let rings = [(0.28, 0.3, 0.14), (0.72, 0.3, 0.18), (0.28, 0.7, 0.18), (0.72, 0.7, 0.14)];
        for (across, forwards, radius) in rings {
            let (centre, radius) = (self.at(across, forwards), self.least() * radius);
            self.details([Stroke::circle(centre, radius), Stroke::circle(centre, radius * 0.45)]);
        }
    }

    /// A box with a door at the front, and its initials.
    pub(super) fn appliance(&mut self, initials: &str) {
        self.block();
        self.details([Stroke::line(self.at(0.0, 0.88), self.at(1.0, 0.88))]);
        self.tag(initials);
    }

    pub(super) fn laundry_machine(&mut self, initials: &str) {
        self.body(Stroke::rounded(self.whole(), self.least() * 0.06));
        self.details([Stroke::circle(self.at(0.5, 0.5), self.least() * 0.38)]);
        self.tag(initials);
    }

    fn waste(&mut self, centre: Xy) {
        self.details([Stroke::circle(centre, WASTE.min(self.least() * 0.06))]);
    }

    fn tap(&mut self, across: f64) {
        let spout =
            Bounds::centred(self.at(across, 0.21), xy(self.least() * 0.08, self.depth * 0.28));
        self.draw(Style::DETAIL.filled(Colour::PAPER), [Stroke::rounded(spout, self.least())]);
    }

    /// The direction of its longer side.
    fn along(&self) -> Xy {
        if self.width >= self.depth { xy(1.0, 0.0) } else { xy(0.0, 1.0) }
    }
}
