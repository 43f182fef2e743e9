//! The pad that a fixture's symbol is drawn on.

use super::tag::tag;
use crate::layout::Panel;
use crate::scene::{Axes, Bounds, Colour, Layer, Oblong, Region, Stroke, Style, Xy, xy};

/// A fixture's box, in millimetres: x runs along its back, and y from its back to its front.
pub(crate) struct Sketch<'a> {
    pub(super) panel: &'a mut Panel,
    pub(super) frame: Axes,
    pub(super) layer: Layer,
    pub(super) width: f64,
    pub(super) depth: f64,
}

impl<'a> Sketch<'a> {
    /// The outline of a thing that hides the floor.
    pub(super) const BODY: Style = Style::line(Colour::PENCIL, 0.9).filled(Colour::PAPER);

    pub(super) fn new(panel: &'a mut Panel, layer: Layer, body: Oblong, front: Xy) -> Self {
        let size = xy(body.extent(front.left()), body.extent(front));
        let x_axis = -front.left();
        let origin = body.centre - x_axis * (size.x / 2.0) - front * (size.y / 2.0);
        let frame = Axes { origin, x_axis, y_axis: front };
        Self { panel, frame, layer, width: size.x, depth: size.y }
    }

    /// A point, given as shares of the width and the depth.
    pub(super) fn at(&self, across: f64, forwards: f64) -> Xy {
        xy(self.width * across, self.depth * forwards)
    }

    pub(super) fn whole(&self) -> Bounds {
        self.part([0.0, 1.0], [0.0, 1.0])
    }

    /// A box, given as shares of the width and the depth.
    pub(super) fn part(&self, across: [f64; 2], forwards: [f64; 2]) -> Bounds {
        Bounds::between(self.at(across[0], forwards[0]), self.at(across[1], forwards[1]))
    }

    pub(super) fn least(&self) -> f64 {
        self.width.min(self.depth)
    }

    /// Equal boxes side by side across `bounds`, each about `pitch` wide.
    pub(super) fn bays(&self, bounds: Bounds, pitch: f64) -> Vec<Bounds> {
        const MOST: f64 = 60.0;
        let count = (bounds.size().x / pitch).round().clamp(1.0, MOST);
        let edge = |index: u32| bounds.min.x + bounds.size().x * f64::from(index) / count;
        let bay = |it| Bounds::between(xy(edge(it), bounds.min.y), xy(edge(it + 1), bounds.max.y));
        (0..count as u32).map(bay).collect()
    }

    pub(super) fn draw(&mut self, style: Style, strokes: impl IntoIterator<Item = Stroke>) {
        let frame = self.frame;
        self.panel.canvas.draw(self.layer, style, strokes.into_iter().map(|it| it.placed(frame)));
    }

    pub(super) fn body(&mut self, outline: Stroke) {
        self.draw(Self::BODY, [outline]);
    }

    pub(super) fn block(&mut self) {
        self.body(Stroke::rectangle(self.whole()));
    }

    pub(super) fn details(&mut self, strokes: impl IntoIterator<Item = Stroke>) {
        self.draw(Style::DETAIL, strokes);
    }

    /// The two diagonals of a box.
    pub(super) fn cross(&mut self, bounds: Bounds) {
        let [a, b, c, d] = bounds.corners();
        self.draw(Style::HAIRLINE, [Stroke::line(a, c), Stroke::line(b, d)]);
    }

    /// A word in the middle, if it can be read at a size that fits.
    pub(super) fn tag(&mut self, word: &str) {
        let footprint = Region::polygon(self.whole().corners().map(|it| self.frame.to_world(it)));
        tag(self.panel, self.layer, &footprint, word);
    }
}

/// An ellipse that fills `bounds`.
pub(super) fn oval(bounds: Bounds) -> Stroke {
    const SIDES: u32 = 32;
    let radii = bounds.size() * 0.5;
    Stroke::polygon((0..SIDES).map(|side| {
        let unit = Xy::at_angle(360.0 * f64::from(side) / f64::from(SIDES));
        bounds.middle() + xy(unit.x * radii.x, unit.y * radii.y)
    }))
}
