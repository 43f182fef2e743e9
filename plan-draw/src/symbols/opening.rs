//! A hole in a wall, and the signs for a window, a passage and a way in.

use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::scene::{Axes, Colour, Dash, Edge, Layer, Oblong, Region, Stroke, Style, Xy, xy};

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
    /// How far to the left the centre line of a curved wall stands, halfway between the jambs.
    pub(crate) bow: f64,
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

    /// The line from jamb to jamb that keeps `offset` to the left of the wall's centre line.
    fn course(self, offset: f64) -> [(Xy, f64); 2] {
        let half = self.width() / 2.0;
        let (mut at_jambs, mut bulge) = (offset, 0.0);
        if self.bow != 0.0 {
            let radius = (half * half + self.bow * self.bow) / (2.0 * self.bow);
            let rise = |it: f64| (it * it - half * half).max(0.0).sqrt().copysign(radius);
            at_jambs = rise(radius + offset) - rise(radius);
            bulge = (at_jambs - offset - self.bow) / half;
        }
        let line = self.line().moved(self.line().direction().left() * at_jambs);
        [(line.from, bulge), (line.to, 0.0)]
    }

    /// The part of the hole between two such lines.
    fn band(self, right: f64, left: f64) -> Stroke {
        let [(from, bulge), (to, _)] = self.course(left);
        Stroke::curve(self.course(right).into_iter().chain([(to, -bulge), (from, 0.0)])).closed()
    }

    /// The hole, reaching `extra` past each face.
    pub(crate) fn reveal(self, extra: f64) -> Stroke {
        self.band(-self.depths[1] - extra, self.depths[0] + extra)
    }

    /// What is cut from the wall. It reaches a little past each face, so that no sliver is left.
    pub(crate) fn hole(self) -> Region {
        /// In millimetres, and as a share of the bow, since an arc is cut along its chords.
        const OVERCUT: [f64; 2] = [3.0, 0.05];
        Region::polygon(self.reveal(OVERCUT[0] + OVERCUT[1] * self.bow.abs()).points())
    }
}

pub(crate) fn window(panel: &mut Panel, gap: Gap) {
    /// In millimetres.
    const THICKEST_GLAZING: f64 = 44.0;
    let (thickness, reveal) = (gap.thickness(), [gap.reveal(0.0)]);
    let (middle, pane) = (gap.depths[0] - thickness / 2.0, THICKEST_GLAZING.min(thickness / 3.0));
    panel.space.take(Oblong::holding(reveal[0].points(), gap.line().direction()), Obstacle::Solid);
    if thickness > panel.px(THIN_WALL) {
        panel.canvas.draw(Layer::Windows, Style::OUTLINE.filled(Colour::PAPER), reveal);
        let glass = gap.band(middle - pane / 2.0, middle + pane / 2.0);
        panel.canvas.draw(Layer::Windows, Style::DETAIL.filled(Colour::GLASS), [glass]);
    } else {
        panel.canvas.draw(Layer::Windows, Style::DETAIL.filled(Colour::GLASS), reveal);
    }
}

/// An opening with no door: the wall overhead is dashed.
pub(crate) fn passage(panel: &mut Panel, gap: Gap) {
    let offsets = if gap.thickness() > panel.px(THIN_WALL) {
        vec![gap.depths[0], -gap.depths[1]]
    } else {
        vec![0.0]
    };
    let lines = offsets.into_iter().map(|it| Stroke::curve(gap.course(it)));
    panel.canvas.draw(Layer::Doors, Style::HAIRLINE.dashed(Dash::Dashed), lines);
}

/// An arrowhead that points in at the middle of a doorway from `outside`, `setback` from the wall.
pub(crate) fn entrance(panel: &mut Panel, gap: Gap, outside: Hand, setback: f64) {
    const LENGTH: f64 = 11.0;
    const CLEARANCE: f64 = 6.0;
    let frame = gap.frame(outside, 0);
    let bow = if outside == Hand::Left { gap.bow } else { -gap.bow };
    let tip = frame.to_world(xy(gap.width() / 2.0, setback.max(bow) + panel.px(CLEARANCE)));
    let arrow = Stroke::arrowhead(tip, -frame.y_axis, panel.px(LENGTH));
    panel.space.take(Oblong::holding(arrow.points(), frame.x_axis), Obstacle::Solid);
    panel.canvas.draw(Layer::Doors, Style::SOLID, [arrow]);
}
