//! Symbols for furniture. Bare figures are proportions of the fixture.

use super::sketch::Sketch;
use crate::scene::{Bounds, Colour, Dash, Stroke, Style, Upright, xy};

/// In millimetres.
const PILLOW: f64 = 800.0;
const SEAT: f64 = 680.0;
const HANGER_PITCH: f64 = 150.0;
const CUPBOARD_DOOR: f64 = 900.0;

impl Sketch<'_> {
    pub(super) fn bed(&mut self) {
        self.body(Stroke::rounded(self.whole(), self.least() * 0.03));
        for pillow in self.bays(self.part([0.04, 0.96], [0.03, 0.23]), PILLOW) {
            let rounding = pillow.shortest_side();
            self.details([Stroke::rounded(pillow.grown(-rounding * 0.1), rounding * 0.2)]);
        }
        let cover = Stroke::rounded(self.part([0.0, 1.0], [0.27, 1.0]), self.least() * 0.03);
        self.draw(Self::BODY.filled(Colour::LINEN), [cover]);
        let fold = Stroke::rectangle(self.part([0.0, 1.0], [0.27, 0.37]));
        self.draw(Style::DETAIL.filled(Colour::PAPER), [fold]);
    }

    /// A table with a lamp on it.
    pub(super) fn bedside(&mut self) {
        self.block();
        let centre = self.at(0.5, 0.5);
        self.details([0.26, 0.08].map(|radius| Stroke::circle(centre, self.least() * radius)));
    }

    /// A rail with hangers on it.
    pub(super) fn robe(&mut self) {
        self.block();
        let lean = xy(self.depth.min(HANGER_PITCH * 3.0) * 0.06, self.depth * 0.34);
        let bays = self.bays(self.part([0.05, 0.95], [0.0, 1.0]), HANGER_PITCH);
        let hangers = bays.iter().map(|bay| Stroke::line(bay.middle() - lean, bay.middle() + lean));
        self.draw(Style::HAIRLINE, hangers);
        self.details([Stroke::line(self.at(0.0, 0.5), self.at(1.0, 0.5))]);
    }

    pub(super) fn cupboard(&mut self) {
        self.block();
        for bay in self.bays(self.part([0.0, 1.0], [0.0, 0.9]), CUPBOARD_DOOR) {
            self.cross(bay);
            self.details([Stroke::rectangle(bay)]);
        }
    }

    pub(super) fn shelf(&mut self) {
        self.block();
        let bays = self.bays(self.whole(), CUPBOARD_DOOR / 2.0);
        self.draw(Style::HAIRLINE, bays.iter().map(|bay| Stroke::line(bay.min, bay.max)));
    }

    pub(super) fn sofa(&mut self) {
        let (arm, rounding) = (self.least() * 0.16, self.least() * 0.08);
        self.draw(Self::BODY.filled(Colour::LINEN), [Stroke::rounded(self.whole(), rounding)]);
        let seats = Bounds::between(xy(arm, self.depth * 0.24), xy(self.width - arm, self.depth));
        let cushions = self.bays(seats, SEAT).into_iter().map(|it| Stroke::rounded(it, rounding));
        self.draw(Style::DETAIL.filled(Colour::PAPER), cushions);
    }

    pub(super) fn chair(&mut self) {
        self.body(Stroke::rounded(self.part([0.05, 0.95], [0.1, 1.0]), self.least() * 0.2));
        let back = Stroke::rounded(self.part([0.0, 1.0], [0.0, 0.2]), self.least());
        self.draw(Self::BODY.filled(Colour::LINEN), [back]);
    }

    pub(super) fn table(&mut self) {
        let rounding = self.least() * 0.07;
        self.body(Stroke::rounded(self.whole(), rounding));
        self.draw(
            Style::HAIRLINE,
            [Stroke::rounded(self.whole().grown(-rounding), rounding / 2.0)],
        );
    }

    /// A top with a screen and a keyboard.
    pub(super) fn desk(&mut self) {
        self.block();
        let unit = self.least();
        let screen = Bounds::centred(self.at(0.5, 0.24), xy(unit * 0.75, unit * 0.07));
        let keyboard = Bounds::centred(self.at(0.5, 0.62), xy(unit * 0.6, unit * 0.2));
        self.details([screen, keyboard].map(Stroke::rectangle));
    }

    pub(super) fn tv(&mut self) {
        self.block();
        let screen = Stroke::rectangle(self.part([0.12, 0.88], [0.35, 0.5]));
        self.draw(Style::fill(Colour::PENCIL), [screen]);
    }

    pub(super) fn car(&mut self) {
        self.body(Stroke::rounded(self.whole(), self.least() * 0.25));
        let glass = |roof: f64, sill: f64| {
            let corners = [(0.2, roof), (0.8, roof), (0.88, sill), (0.12, sill)];
            Stroke::polygon(corners.map(|(across, forwards)| self.at(across, forwards)))
        };
        let windows = [glass(0.26, 0.14), glass(0.58, 0.72)];
        self.draw(Style::DETAIL.filled(Colour::LINEN), windows);
        self.details([Stroke::rectangle(self.part([0.2, 0.8], [0.26, 0.58]))]);
    }

    pub(super) fn rug(&mut self) {
        self.draw(Style::HAIRLINE, [Stroke::rectangle(self.whole())]);
        let border = Stroke::rectangle(self.whole().grown(-self.least() * 0.06));
        self.draw(Style::HAIRLINE.dashed(Dash::Dotted), [border]);
    }

    pub(super) fn rail(&mut self) {
        let bar = Stroke::rounded(self.whole(), self.least());
        self.draw(Style::DETAIL.filled(Colour::FAINT), [bar]);
    }

    /// A track overhead, and the motor on it.
    pub(super) fn hoist(&mut self) {
        self.draw(Style::DETAIL.dashed(Dash::Chain), [Stroke::rectangle(self.whole())]);
        self.details([Stroke::circle(self.at(0.5, 0.5), self.least().min(SEAT) * 0.3)]);
    }
}
