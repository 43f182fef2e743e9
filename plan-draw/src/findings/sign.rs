//! The kinds of mark. Each has its own shape and line, so that none is told by colour alone.

use planisyn::syntax::Severity;

use crate::layout::Panel;
use crate::layout::space::Obstacle;
use crate::scene::{
    Bounds, Colour, Dash, Drawable, Edge, Layer, Region, Stroke, Style, Xy, merged, xy,
};

/// In pixels.
const HATCH_SPACING: f64 = 5.0;
const ARROWHEAD: f64 = 8.0;

/// Whether a mark shows a failure, and how bad, a rule that is met, or work to be done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Tone {
    Error,
    Warning,
    Pass,
    Work,
}

impl Tone {
    pub(super) fn colour(self) -> Colour {
        match self {
            Self::Error => Colour::ERROR,
            Self::Warning => Colour::WARNING,
            Self::Pass => Colour::NOTE,
            Self::Work => Colour::WORK,
        }
    }
}

impl From<Severity> for Tone {
    fn from(severity: Severity) -> Self {
        if severity == Severity::Error { Self::Error } else { Self::Warning }
    }
}

/// A mark, in world coordinates.
#[derive(Clone, Debug)]
pub(super) enum Sign {
    Circle {
        centre: Xy,
        radius: f64,
    },
    /// The line that the centre of a disc of this width follows.
    Route {
        points: Vec<Xy>,
        width: f64,
    },
    /// The two ends of a width that is too small.
    Pinch(Edge),
    /// Floor that must be clear.
    Space(Region),
    /// The part of such floor that is not, or an overlap.
    Clash(Region),
    /// What a finding is about.
    Subject(Region),
    /// What an alteration takes away.
    Removed(Region),
    /// What it leaves in its place.
    New(Region),
}

impl Sign {
    /// Its words in the key.
    pub(super) fn meaning(&self, tone: Tone) -> &'static str {
        match (self, tone) {
            (Self::Circle { .. }, Tone::Pass) => "Turning circle that passes",
            (Self::Circle { .. }, _) => "Largest circle, too small",
            (Self::Route { .. }, Tone::Pass) => "Route that passes",
            (Self::Route { .. }, _) => "Route, too narrow",
            (Self::Pinch(_), _) => "Narrowest point",
            (Self::Space(_), _) => "Space measured",
            (Self::Clash(_), _) => "Blocked or overlapping",
            (Self::Subject(_), _) => "Subject of a finding",
            (Self::Removed(_), _) => "Removed, or as it was",
            (Self::New(_), _) => "New work",
        }
    }

    /// One of the same kind that fills `bounds`, for the key.
    pub(super) fn sample(&self, bounds: Bounds) -> Self {
        let half = xy(bounds.size().x / 2.0, 0.0);
        let ends = [bounds.middle() - half, bounds.middle() + half];
        let region = Region::rectangle(bounds.min, bounds.max);
        match self {
            Self::Circle { .. } => {
                Self::Circle { centre: bounds.middle(), radius: bounds.size().y * 0.6 }
            }
            Self::Route { .. } => Self::Route { points: ends.to_vec(), width: 0.0 },
            Self::Pinch(_) => Self::Pinch(Edge::new(ends[0], ends[1])),
            Self::Space(_) => Self::Space(region),
            Self::Clash(_) => Self::Clash(region),
            Self::Subject(_) => Self::Subject(region),
            Self::Removed(_) => Self::Removed(region),
            Self::New(_) => Self::New(region),
        }
    }

    /// The point that a number is attached to.
    pub(super) fn anchor(&self) -> Xy {
        match self {
            Self::Circle { centre, .. } => *centre,
            Self::Route { points, .. } => points.last().copied().unwrap_or_default(),
            Self::Pinch(line) => line.middle(),
            Self::Space(region)
            | Self::Clash(region)
            | Self::Subject(region)
            | Self::Removed(region)
            | Self::New(region) => region.inner_point(),
        }
    }

    /// Whether a number at `point` is plainly this sign's, with no line to join them.
    pub(super) fn surrounds(&self, point: Xy) -> bool {
        match self {
            Self::Circle { centre, radius } => (point - *centre).length() < *radius,
            Self::Route { .. } | Self::Pinch(_) => false,
            Self::Space(region)
            | Self::Clash(region)
            | Self::Subject(region)
            | Self::Removed(region)
            | Self::New(region) => region.contains(point),
        }
    }

    pub(super) fn draw(&self, panel: &mut Panel, layer: Layer, tone: Tone) {
        let mut pen = Marker { panel, layer, colour: tone.colour(), passes: tone == Tone::Pass };
        match self {
            Self::Circle { centre, radius } => pen.circle(*centre, *radius),
            Self::Route { points, width } => pen.route(points, *width),
            Self::Pinch(ends) => pen.pinch(*ends),
            Self::Space(region) => {
                let style = pen.line(1.2).dashed(Dash::Dashed).washed(pen.colour, 0.05);
                pen.trace(style, region.strokes());
            }
            Self::Clash(region) => pen.clash(region),
            Self::Removed(region) => {
                pen.trace(Style::line(Colour::PENCIL, 1.1).dashed(Dash::Dashed), region.strokes())
            }
            Self::New(region) => {
                pen.trace(pen.line(2.0).washed(pen.colour, 0.18), region.strokes())
            }
            Self::Subject(region) => {
                pen.trace(pen.line(1.8).dashed(Dash::Dotted), region.strokes())
            }
        }
    }
}

struct Marker<'a> {
    panel: &'a mut Panel,
    layer: Layer,
    colour: Colour,
    passes: bool,
}

impl Marker<'_> {
    fn line(&self, width: f64) -> Style {
        Style::line(self.colour, width)
    }

    /// Draws lines that text should keep off.
    fn trace(&mut self, style: Style, strokes: Vec<Stroke>) {
        self.panel.space.take_strokes(&strokes);
        self.panel.canvas.draw(self.layer, style, strokes);
    }

    fn circle(&mut self, centre: Xy, radius: f64) {
        let style = if self.passes {
            self.line(0.9).dashed(Dash::Chain).washed(Colour::PAPER, 0.25)
        } else {
            self.line(1.8).washed(self.colour, 0.05)
        };
        self.trace(style, vec![Stroke::circle(centre, radius)]);
    }

    /// Routes that pass share much of their way, so they are solid: dashes would fill each other in.
    fn route(&mut self, points: &[Xy], width: f64) {
        let [start, ..] = points else { return };
        let (colour, style) = if self.passes {
            (Colour::TRAIL, Style::line(Colour::TRAIL, 1.0))
        } else {
            (self.colour, self.line(1.8).dashed(Dash::Dashed))
        };
        if !self.passes {
            let wash = Style::fill(colour).washed(colour, 0.06);
            self.panel.canvas.draw(self.layer, wash, swept(points, width).strokes());
        }
        self.trace(style, vec![Stroke::through(points.iter().copied())]);
        let mut ends = vec![Stroke::circle(*start, self.panel.px(2.5))];
        if let [.., before, end] = points {
            ends.push(Stroke::arrowhead(*end, *end - *before, self.panel.px(ARROWHEAD)));
        }
        self.panel.canvas.draw(self.layer, Style::fill(colour), ends);
    }

    /// A heavy dimension line, with its arrows outside if it is short.
    fn pinch(&mut self, Edge { from, to }: Edge) {
        let (length, along) = (self.panel.px(ARROWHEAD), (to - from).unit());
        let pointing = if (to - from).length() > 2.5 * length { along } else { -along };
        let bar = along.left() * (length * 0.75);
        let bars = [from, to].map(|end| Stroke::line(end - bar, end + bar));
        self.trace(self.line(1.8), [Stroke::line(from, to)].into_iter().chain(bars).collect());
        let heads =
            [Stroke::arrowhead(from, -pointing, length), Stroke::arrowhead(to, pointing, length)];
        self.panel.canvas.draw(self.layer, Style::fill(self.colour), heads);
        // It is the heart of the finding, so nothing may cover it.
        self.panel.space.take_lines([Edge::new(from, to)], length / 4.0, Obstacle::Text);
    }

    fn clash(&mut self, region: &Region) {
        let hatching = region.hatching(xy(1.0, 1.0), self.panel.px(HATCH_SPACING));
        self.trace(self.line(1.0).washed(Colour::PAPER, 0.6), region.strokes());
        self.panel.space.take_region(region, Obstacle::Line);
        self.panel.canvas.draw(self.layer, self.line(0.8), hatching);
    }
}

/// The floor that a disc of `width` covers on its way through `points`.
fn swept(points: &[Xy], width: f64) -> Region {
    const SIDES: u32 = 16;
    /// A route with more corners than this is shown as its line alone.
    const MOST_CORNERS: usize = 20_000;
    let legs = points.windows(2).enumerate().map(|(index, leg)| {
        // The route's own two ends are cut square.
        let cap = |end: Xy, outwards: Xy, is_square: bool| {
            let start = outwards.unit().right() * (width / 2.0);
            let sides = if is_square { 1 } else { SIDES };
            (0..=sides).map(move |it| end + start.turned(180.0 * f64::from(it) / f64::from(sides)))
        };
        let ahead = cap(leg[1], leg[1] - leg[0], index + 2 == points.len());
        Region::polygon(ahead.chain(cap(leg[0], leg[0] - leg[1], index == 0)))
    });
    merged(legs, MOST_CORNERS).unwrap_or_default()
}
