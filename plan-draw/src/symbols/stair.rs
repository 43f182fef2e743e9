//! Stairs, ramps, lifts and wells.

use planisyn::PlacedFixture;

use super::flight::{Flight, Stretch};
use super::sketch::Sketch;
use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::scene::{Colour, Drawable, Edge, Layer, Region, Stroke, Style, Text};

/// The depth of a tread and the height of a riser, in millimetres.
const GOING: f64 = 260.0;
const RISER: f64 = 200.0;
/// What a stair climbs if its plan does not say.
const STOREY: i64 = 2600;
const MOST_TREADS: f64 = 60.0;
/// In pixels.
const ARROWHEAD: f64 = 8.0;
const WORD_SIZE: f64 = 8.5;

/// A stair, step or ramp, drawn from the end that is on this storey.
pub(super) struct Climb<'a> {
    pub(super) fixture: &'a PlacedFixture,
    pub(super) flight: &'a Flight,
    pub(super) word: &'a str,
}

impl Climb<'_> {
    pub(super) fn stair(&self, panel: &mut Panel) {
        let stretches = self.flight.stretches(GOING / 2.0);
        let winds = self.winds(&stretches);
        let mut risers = vec![0.0];
        for stretch in &stretches {
            let (start, end) = (stretch.along.start, stretch.along.end);
            let count = if stretch.is_turn && !winds { 1.0 } else { treads(end - start) };
            risers
                .extend((1..=count as u32).map(|it| start + (end - start) * f64::from(it) / count));
        }
        let footprint = self.fixture.footprint();
        let lines = risers[1..risers.len() - 1].iter().map(|&it| self.flight.across(it));
        let branches = self.flight.branches.iter().flat_map(|&(end, length)| {
            let tread = end.direction().left() * (length / treads(length));
            (1..=treads(length) as u32).map(move |it| end.moved(tread * f64::from(it)))
        });
        let lines = lines.chain(branches).filter(|&it| lies_within(it, footprint));
        panel.canvas.draw(Layer::Stairs, Sketch::BODY, footprint.strokes());
        panel.canvas.draw(Layer::Stairs, Style::DETAIL, lines.map(Stroke::from));
        self.walking_line(panel, risers[1].min(2.0 * GOING), winds);
        let seams = self.flight.seams(footprint).into_iter().map(Stroke::from);
        panel.canvas.draw(Layer::Stairs, Style::OUTLINE, seams);
    }

    /// Whether its turns have treads, since with level landings it would have too few for its rise.
    fn winds(&self, stretches: &[Stretch]) -> bool {
        let with_landings = stretches
            .iter()
            .map(|it| if it.is_turn { 1.0 } else { treads(it.along.end - it.along.start) });
        let risers = (self.fixture.rise().unwrap_or(STOREY) as f64 / RISER).ceil();
        stretches.iter().all(|it| it.is_turn)
            || (self.flight.branches.is_empty() && with_landings.sum::<f64>() + 1.0 < risers)
    }

    /// A straight one has two lines that meet at its far end.
    pub(super) fn ramp(&self, panel: &mut Panel) {
        let (outline, length) = (self.fixture.footprint().strokes(), self.flight.length());
        panel.canvas.draw(Layer::Stairs, Style::DETAIL.washed(Colour::PAPER, 0.6), outline);
        if let [Stretch { is_turn: false, .. }] = self.flight.stretches(GOING)[..] {
            let (start, end) = (self.flight.foot(), self.flight.head());
            let sides = [start.from, start.to].map(|it| Edge::new(it, end.middle()));
            let sides = sides.into_iter().filter(|&it| lies_within(it, self.fixture.footprint()));
            panel.canvas.draw(Layer::Stairs, Style::HAIRLINE, sides.map(Stroke::from));
        }
        self.walking_line(panel, GOING.min(length), false);
    }

    /// A word on the first tread, which is `tread` deep, and an arrow from there on.
    fn walking_line(&self, panel: &mut Panel, tread: f64, winds: bool) {
        let (head, end) = (panel.px(ARROWHEAD), self.flight.length() - tread.min(GOING) / 3.0);
        let line = self.flight.walk(tread..end, winds);
        if let Some(&[before, tip]) = line.last_chunk().filter(|_| end - tread > 2.0 * head) {
            let arrowhead = Stroke::arrowhead(tip, tip - before, head);
            panel.canvas.draw(Layer::Stairs, Style::OUTLINE, [Stroke::through(line)]);
            panel.canvas.draw(Layer::Stairs, Style::OUTLINE.filled(Colour::INK), [arrowhead]);
        }
        let (size, across) =
            (panel.px(WORD_SIZE).min(tread * 0.75), self.flight.across(tread / 2.0));
        let text = Text::new(self.word, across.middle(), size).along(across.direction());
        if size > panel.px(WORD_SIZE * 0.6) && text.width() < across.length() {
            panel.write(Layer::Stairs, text);
        }
    }
}

fn treads(length: f64) -> f64 {
    (length / GOING).round().clamp(1.0, MOST_TREADS)
}

/// Whether a line between two points on the outline keeps inside it.
fn lies_within(line: Edge, footprint: &Region) -> bool {
    let spare = (line.to - line.from) * 0.1;
    let most = Edge::new(line.from + spare, line.to - spare);
    footprint.contains(line.middle()) && footprint.edges().all(|it| it.crossing(most).is_none())
}

impl Sketch<'_> {
    pub(super) fn lift(&mut self) {
        self.block();
        let car = self.whole().grown(-self.least() * 0.07);
        self.cross(car);
        self.details([Stroke::rectangle(car)]);
        self.body(Stroke::rectangle(self.part([0.2, 0.8], [0.93, 1.0])));
    }
}

/// A hole in the floor. Whatever is seen through it is drawn afterwards, and then its edge.
pub(crate) fn well(panel: &mut Panel, hole: &Region) {
    panel.canvas.draw(Layer::Floors, Style::fill(Colour::PAPER), hole.strokes());
    panel.space.take_region(hole, Obstacle::Solid);
}

/// The heavy line round a well, which is broken where a flight arrives by one of `exits`.
pub(crate) fn guard(panel: &mut Panel, hole: &Region, exits: &[Edge]) {
    /// In millimetres.
    const NEAR: f64 = 150.0;
    let is_exit = |edge: &Edge| {
        exits.iter().any(|exit| exit.distance(edge.from).max(exit.distance(edge.to)) < NEAR)
    };
    let edges = hole.edges().filter(|it| !is_exit(it)).map(Stroke::from);
    panel.canvas.draw(Layer::Stairs, Style::line(Colour::INK, 2.2), edges);
}
