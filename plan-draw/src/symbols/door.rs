//! Door leaves and swings, and a sensible way to hang a door whose plan does not say.

use planisyn::{Leaf, ModuleType};
use rstar::{RTree, RTreeObject};

use super::opening::{self, Gap, Hand};
use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::scene::{
    Axes, Bounds, Colour, Dash, Drawable, Layer, Oblong, QUARTER, Region, Stroke, Style, xy,
};

/// In millimetres.
const LEAF_THICKNESS: f64 = 40.0;
/// No single leaf is this wide, so a door that says nothing else is taken to slide.
const WIDEST_LEAF: f64 = 1500.0;
const LEAF: Style = Style::OUTLINE.filled(Colour::PAPER);

/// A room that doors serve. It is indexed once, so that each door looks only at the walls near it.
pub(crate) struct Served {
    edges: RTree<Oblong>,
    whole: Oblong,
    kind: Option<ModuleType>,
}

impl Served {
    pub(crate) fn new(floor: &Region, kind: Option<ModuleType>) -> Self {
        let edges = floor.edges().map(Oblong::from);
        Self { edges: RTree::bulk_load(edges.collect()), whole: floor.oblong(), kind }
    }

    fn has_wall_across(&self, part: Oblong) -> bool {
        let mut near = self.edges.locate_in_envelope_intersecting(&part.envelope());
        near.any(|edge| part.gap_to(*edge) < 0.0)
    }
}

pub(crate) struct Door<'a> {
    pub(crate) gap: Gap,
    pub(crate) leaf: Leaf,
    /// The side that it opens to, if the plan says.
    pub(crate) swing: Option<Hand>,
    pub(crate) swings_both_ways: bool,
    /// The jamb that it hangs on, if the plan says.
    pub(crate) hinge: Option<usize>,
    /// What is on each [`Hand`]. `None` is out of doors.
    pub(crate) rooms: [Option<&'a Served>; 2],
    pub(crate) is_entrance: bool,
}

impl Door<'_> {
    /// Whether its arc is dashed, since the plan does not say which way it opens.
    fn is_assumed(&self) -> bool {
        self.swing.is_none() && self.reach() > 0.0
    }

    pub(crate) fn draw(&self, panel: &mut Panel) {
        panel.has_assumed_swing |= self.is_assumed();
        let (hand, jamb) = self.hanging(panel);
        let frame = self.gap.frame(hand, jamb);
        let outside = Hand::BOTH.into_iter().find(|&it| self.rooms[it as usize].is_none());
        if outside.is_some() {
            let sill = self.gap.reveal(0.0);
            panel.canvas.draw(Layer::Doors, Style::DETAIL.filled(Colour::PAPER), [sill]);
        }
        match self.drawn_leaf() {
            Leaf::Sliding => self.slide(panel, frame),
            Leaf::Folding => self.fold(panel, frame),
            Leaf::Double => {
                [0, 1].into_iter().for_each(|it| self.swing(panel, self.gap.frame(hand, it)))
            }
            _ => self.swing(panel, frame),
        }
        if self.swings_both_ways && self.reach() > 0.0 {
            let jambs = [0, 1].into_iter().filter(|&it| it == jamb || self.leaf == Leaf::Double);
            jambs.for_each(|it| self.swing(panel, self.gap.frame(hand.other(), it)));
        }
        if let Some(outside) = outside.filter(|_| self.is_entrance) {
            let setback = if outside == hand || self.swings_both_ways { self.reach() } else { 0.0 };
            opening::entrance(panel, self.gap, outside, setback);
        }
    }

    fn drawn_leaf(&self) -> Leaf {
        let is_unsaid = self.leaf == Leaf::Single && self.swing.is_none() && self.hinge.is_none();
        if is_unsaid && self.gap.width() > WIDEST_LEAF { Leaf::Sliding } else { self.leaf }
    }

    /// The radius of the floor that a leaf sweeps.
    fn reach(&self) -> f64 {
        match self.drawn_leaf() {
            Leaf::Sliding | Leaf::Folding => 0.0,
            Leaf::Double => self.gap.width() / 2.0,
            _ => self.gap.width(),
        }
    }

    /// Of the ways that the plan allows: clear of things, into the more private room, by a corner.
    fn hanging(&self, panel: &Panel) -> (Hand, usize) {
        let hands = Hand::BOTH.into_iter().filter(|&it| self.swing.is_none_or(|given| given == it));
        let jambs = [0, 1].into_iter().filter(|&it| self.hinge.is_none_or(|given| given == it));
        let ways = hands.flat_map(|hand| jambs.clone().map(move |jamb| (hand, jamb)));
        let cost = |&(hand, jamb): &(Hand, usize)| {
            let Some(room) = self.rooms[hand as usize] else { return (true, u8::MAX, 0, 0) };
            let frame = self.gap.frame(hand, jamb);
            let is_blocked = swept(frame, self.reach()).into_iter().any(|part| {
                let part = part.grown(-LEAF_THICKNESS);
                room.has_wall_across(part) || panel.space.hits(part, Obstacle::Solid)
            });
            let to_corner = room.whole.reach(-frame.x_axis) + frame.origin.dot(frame.x_axis);
            let area = room.whole.area();
            (is_blocked && self.reach() > 0.0, publicness(room.kind), area as i64, to_corner as i64)
        };
        ways.min_by_key(cost).unwrap_or((Hand::Left, 0))
    }

    fn swing(&self, panel: &mut Panel, frame: Axes) {
        let reach = self.reach();
        let leaf = Bounds::between(xy(0.0, 0.0), xy(LEAF_THICKNESS.min(reach / 4.0), reach));
        let arc = Stroke::curve([(xy(reach, 0.0), QUARTER), (xy(0.0, reach), 0.0)]);
        let dash = if self.is_assumed() { Dash::Dashed } else { Dash::Solid };
        panel.canvas.draw(Layer::Doors, Style::DETAIL.dashed(dash), [arc.placed(frame)]);
        panel.canvas.draw(Layer::Doors, LEAF, [Stroke::rectangle(leaf).placed(frame)]);
        swept(frame, reach).into_iter().for_each(|part| panel.space.take(part, Obstacle::Solid));
    }

    /// Two panels that pass each other, and an arrow towards the jamb that they slide to.
    fn slide(&self, panel: &mut Panel, frame: Axes) {
        let (width, middle) = (self.gap.width(), -self.gap.thickness() / 2.0);
        let leaves =
            [(0.0, 0.55, LEAF_THICKNESS), (0.45, 1.0, -LEAF_THICKNESS)].map(|(from, to, side)| {
                Bounds::between(xy(width * from, middle), xy(width * to, middle + side))
            });
        panel.canvas.draw(Layer::Doors, LEAF, leaves.map(|it| Stroke::rectangle(it).placed(frame)));

        let (offset, head) = (panel.px(7.0), panel.px(6.0));
        let (tip, tail) = (xy(width * 0.35, offset), xy(width * 0.65, offset));
        let arrow = [Stroke::line(tail, tip), Stroke::arrowhead(tip, tip - tail, head)];
        let arrow = arrow.map(|part| part.placed(frame));
        let points = arrow.iter().flat_map(Stroke::points);
        panel.space.take(Oblong::holding(points, frame.x_axis), Obstacle::Solid);
        panel.canvas.draw(Layer::Doors, Style::DETAIL.filled(Colour::PENCIL), arrow);
    }

    /// Four panels, half folded.
    fn fold(&self, panel: &mut Panel, frame: Axes) {
        let step = self.gap.width() / 6.0;
        let joints = (0..=4).map(|it| xy(step * f64::from(it), step * f64::from(it % 2)));
        let leaves = Stroke::through(joints).placed(frame);
        panel.space.take(Oblong::holding(leaves.points(), frame.x_axis), Obstacle::Solid);
        let track = Stroke::line(xy(0.0, 0.0), xy(self.gap.width(), 0.0)).placed(frame);
        panel.canvas.draw(Layer::Doors, Style::HAIRLINE, [track]);
        panel.canvas.draw(Layer::Doors, Style::line(Colour::INK, 1.4), [leaves]);
    }
}

/// Boxes that together cover the quarter circle that a leaf sweeps, and little else.
fn swept(frame: Axes, reach: f64) -> [Oblong; 3] {
    [xy(0.5, 1.0), xy(0.87, 0.87), xy(1.0, 0.5)]
        .map(|far| Oblong::holding([frame.origin, frame.to_world(far * reach)], frame.x_axis))
}

/// A door opens from the more public room into the less.
fn publicness(kind: Option<ModuleType>) -> u8 {
    match kind {
        Some(ModuleType::Sanitary) => 0,
        Some(ModuleType::Entry | ModuleType::Circulation) => 2,
        _ => 1,
    }
}
