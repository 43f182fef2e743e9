//! A hole in a wall, and the signs for a window, a passage and a way in.

use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::scene::{
    Axes, Bounds, Colour, Dash, Edge, Layer, Oblong, Region, Stroke, Style, Upright, Xy, xy,
};

/// In pixels. The lines within a wall that is thinner than this would run together.
const THIN_WALL: f64 = 5.0;

/// The side of a wall, going from an opening's first jamb to its second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hand {
    Left,
    Right,
}

impl Hand {
    pub(crate) const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub(crate) fn other(self) -> Self {
        if self == Self::Left { Self::Right } else { Self::Left }
    }
}

/// Where a wall is cut.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gap {
    /// On the wall's centre line.
    pub(crate) jambs: [Xy; 2],
    /// From that line to the face of the wall on each [`Hand`].
    pub(crate) depths: [f64; 2],
}

impl Gap {
    pub(crate) fn width(self) -> f64 {
        self.line().length()
    }

    pub(crate) fn line(self) -> Edge {
        Edge::new(self.jambs[0], self.jambs[1])
    }

    pub(crate) fn thickness(self) -> f64 {
        self.depths[0] + self.depths[1]
    }

    /// Axes on one face of the wall: x from a jamb to the other, and y out of the wall.
    pub(crate) fn frame(self, hand: Hand, jamb: usize) -> Axes {
        let left = self.line().direction().left();
        let y_axis = if hand == Hand::Left { left } else { -left };
        let x_axis = (self.jambs[1 - jamb] - self.jambs[jamb]).unit();
        Axes { origin: self.jambs[jamb] + y_axis * self.depths[hand as usize], x_axis, y_axis }
    }

    /// The hole, reaching `extra` past each face.
    pub(crate) fn corners(self, extra: f64) -> [Xy; 4] {
        let hole = Bounds::between(xy(0.0, extra), xy(self.width(), -self.thickness() - extra));
        hole.corners().map(|corner| self.frame(Hand::Left, 0).to_world(corner))
    }

    /// What is cut from the wall. It reaches a little past each face, so that no sliver is left.
    pub(crate) fn hole(self) -> Region {
        /// In millimetres.
        const OVERCUT: f64 = 3.0;
        Region::polygon(self.corners(OVERCUT))
    }

    /// The line of one face, from jamb to jamb.
    fn face(self, hand: Hand) -> Stroke {
        Stroke::line(xy(0.0, 0.0), xy(self.width(), 0.0)).placed(self.frame(hand, 0))
    }
}

pub(crate) fn window(panel: &mut Panel, gap: Gap) {
    /// In millimetres.
    const THICKEST_GLAZING: f64 = 44.0;
    let (frame, thickness) = (gap.frame(Hand::Left, 0), gap.thickness());
    let middle = xy(gap.width(), -thickness) * 0.5;
    let pane = Bounds::centred(middle, xy(gap.width(), THICKEST_GLAZING.min(thickness / 3.0)));
    let reveal = [Stroke::polygon(gap.corners(0.0))];
    if thickness > panel.px(THIN_WALL) {
        panel.canvas.draw(Layer::Windows, Style::OUTLINE.filled(Colour::PAPER), reveal);
        let glass = Stroke::rectangle(pane).placed(frame);
        panel.canvas.draw(Layer::Windows, Style::DETAIL.filled(Colour::GLASS), [glass]);
    } else {
        panel.canvas.draw(Layer::Windows, Style::DETAIL.filled(Colour::GLASS), reveal);
    }
    panel.space.take(Oblong::holding(gap.corners(0.0), frame.x_axis), Obstacle::Solid);
}

/// An opening with no door: the wall overhead is dashed.
pub(crate) fn passage(panel: &mut Panel, gap: Gap) {
    let lines = if gap.thickness() > panel.px(THIN_WALL) {
        Hand::BOTH.map(|hand| gap.face(hand)).to_vec()
    } else {
        vec![Stroke::through(gap.jambs)]
    };
    panel.canvas.draw(Layer::Doors, Style::HAIRLINE.dashed(Dash::Dashed), lines);
}

/// An arrowhead that points in at the middle of a doorway from `outside`, `setback` from the wall.
pub(crate) fn entrance(panel: &mut Panel, gap: Gap, outside: Hand, setback: f64) {
    const LENGTH: f64 = 11.0;
    const CLEARANCE: f64 = 6.0;
    let frame = gap.frame(outside, 0);
    let tip = frame.to_world(xy(gap.width() / 2.0, setback + panel.px(CLEARANCE)));
    let arrow = Stroke::arrowhead(tip, -frame.y_axis, panel.px(LENGTH));
    panel.space.take(Oblong::holding(arrow.points(), frame.x_axis), Obstacle::Solid);
    panel.canvas.draw(Layer::Doors, Style::SOLID, [arrow]);
}
