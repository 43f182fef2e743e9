//! Finds the hole in the walls that a sign for a door or a window stands for.
//!
//! The walls round the sign are cut into bands that run along it, each with a jamb to the left and
//! the right of its middle. The hole is the narrowest band, and those next to it that are no wider.

use plan_import::plane::{Span, height_at};
use planisyn::geometry::{Bounds, Edge, Frame, Xy};

use crate::lines::{Lines, is_level};

/// In millimetres, as are the rest.
const THICKEST_WALL: f64 = 820.0;
/// What is taken for a wall that does not show its thickness.
const USUAL_WALL: f64 = 100.0;
const THINNEST_WALL: f64 = 40.0;
/// A sign may stand this far from its wall.
const ADRIFT: f64 = 160.0;
/// A jamb that steps back by no more than this is straight.
const STEP: f64 = 22.0;
/// A break in a jamb that is no longer than this is a cavity.
const CAVITY: f64 = 130.0;
const THINNEST_BAND: f64 = 4.0;

/// A rectangle in a frame whose x runs along the wall.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hole {
    pub(crate) frame: Frame,
    pub(crate) along: Span,
    pub(crate) across: Span,
}

#[derive(Clone, Copy)]
struct Band {
    across: Span,
    /// The nearest wall each way from the middle.
    jambs: [Option<f64>; 2],
}

/// How well a hole is shown by the walls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fit {
    /// It has two jambs, and at least one is the end of a wall.
    Cut,
    /// It spans a corridor.
    Between,
    /// It has one jamb.
    Half,
    /// The wall is drawn on through it.
    Uncut,
}

impl Hole {
    /// From jamb to jamb, in the middle of the wall.
    pub(crate) fn jambs(self) -> Edge {
        let [from, to] =
            self.along.ends().map(|x| self.frame.to_world(Xy::new(x, self.across.middle())));
        Edge::new(from, to)
    }

    pub(super) fn local(self) -> Bounds {
        Bounds::between(
            Xy::new(self.along.low, self.across.low),
            Xy::new(self.along.high, self.across.high),
        )
    }

    pub(crate) fn corners(self) -> [Xy; 4] {
        self.local().corners().map(|it| self.frame.to_world(it))
    }

    pub(crate) fn bounds(self) -> Bounds {
        Bounds::of(self.corners()).unwrap_or_default()
    }

    pub(crate) fn grown(self, along: f64, across: f64) -> Self {
        Self { along: self.along.grown(along), across: self.across.grown(across), ..self }
    }

    pub(crate) fn contains(self, point: Xy) -> bool {
        self.local().contains(self.frame.to_local(point))
    }

    pub(super) fn is_same(self, other: Self) -> bool {
        self.jambs().middle().distance(other.jambs().middle()) <= STEP
    }

    /// Whether much of one is where the other is.
    pub(super) fn clashes(self, other: Self) -> bool {
        let covers = |a: Self, b: Self| {
            let (room, line) = (a.grown(0.0, b.across.length() / 2.0 + STEP), b.jambs());
            [0.3, 0.5, 0.7].into_iter().any(|share| room.contains(line.at(line.length() * share)))
        };
        covers(self, other) || covers(other, self)
    }

    /// The hole for this sign, between jambs that are at most `reach` beyond its ends. If it
    /// `is_glazing`, the hole takes in the rebates that it fills.
    pub(super) fn cut(self, walls: &Lines, reach: f64, is_glazing: bool) -> Option<(Self, Fit)> {
        let bands = self.bands(walls, reach);
        let width = |band: &Band| Some(Span::new(band.jambs[0]?, band.jambs[1]?));
        let cost = |band: &Band| Some(width(band)?.length() + self.apart(band)? / 2.0);
        let (anchor, _) = least(bands.iter().map(cost))?;
        let narrowest = width(&bands[anchor])?;
        let is_part = |band: &Band| {
            let is_filled = is_glazing && self.across.grown(STEP).covers(band.across);
            let widest = if is_filled { narrowest.hull(self.along) } else { narrowest };
            width(band).is_some_and(|own| widest.grown(STEP).covers(own))
        };
        let depth = |run: &[Band]| run[0].across.hull(run[run.len() - 1].across);
        let is_as_wide = |band: &Band| {
            is_part(band) && width(band).is_some_and(|own| own.grown(STEP).covers(narrowest))
        };
        // Beyond a door that is let into the walls, the room may be narrower than the door.
        let run = match run(&bands, anchor, is_part) {
            long if depth(long).length() > THICKEST_WALL => run(&bands, anchor, is_as_wide),
            short => short,
        };
        let across = depth(run);
        if across.length() > THICKEST_WALL {
            return Some((
                Self { along: narrowest, across: self.end_of(across), ..self },
                Fit::Between,
            ));
        }
        let parts = run.iter().filter(|it| is_glazing && is_part(it)).filter_map(width);
        Some((Self { along: parts.fold(narrowest, Span::hull), across, ..self }, Fit::Cut))
    }

    /// The hole from the end of a wall at one end of this sign to the sign's other end.
    pub(super) fn half(self, walls: &Lines) -> Option<(Self, Fit)> {
        let bands = self.bands(walls, ADRIFT);
        [0, 1].into_iter().find_map(|side| {
            let miss = |band: &Band| Some((band.jambs[side]? - self.along.ends()[side]).abs());
            let (anchor, _) = least(bands.iter().map(|it| Some(miss(it)? + self.apart(it)?)))?;
            let jamb = bands[anchor].jambs[side]?;
            let run =
                run(&bands, anchor, |it| it.jambs[side].is_some_and(|x| (x - jamb).abs() <= STEP));
            let across = run[0].across.hull(run[run.len() - 1].across);
            let along = Span::new(jamb, self.along.ends()[1 - side]);
            (across.length() <= THICKEST_WALL)
                .then_some((Self { along, across, ..self }, Fit::Half))
        })
    }

    /// Where the lines of walls that run along this sign pass its middle, from the lowest.
    pub(super) fn faces(self, walls: &Lines) -> Vec<f64> {
        let x = self.along.middle();
        let line = Self { along: Span::new(x, x), ..self }.grown(0.0, THICKEST_WALL);
        let level = walls
            .seen(self.frame, line.local())
            .filter(|it| is_level(it.1) && it.1.from != it.1.to);
        let mut faces: Vec<f64> = level.map(|(_, edge)| height_at(edge, x)).collect();
        faces.sort_by(f64::total_cmp);
        faces
    }

    /// The hole in a wall that is drawn on behind this line of hinges.
    pub(super) fn behind(self, walls: &Lines) -> Option<(Self, Fit)> {
        let faces = self.faces(walls);
        let (at, _) = least(faces.iter().map(|y| Some(y.abs()).filter(|&it| it <= ADRIFT)))?;
        let near = faces[at];
        let back = faces.iter().find(|&&y| (STEP..THICKEST_WALL - ADRIFT).contains(&(near - y)));
        let front = faces.iter().find(|&&y| (STEP..THICKEST_WALL / 2.0).contains(&(y - near)));
        let across = back.or(front).map_or(Span::new(near, near), |&far| Span::new(near, far));
        Some((Self { across, ..self }.thickened(), Fit::Uncut))
    }

    /// The hole in a wall that is drawn on round this sign.
    pub(super) fn within(self, walls: &Lines) -> Option<Self> {
        let (faces, middle) = (self.faces(walls), self.across.middle());
        let low = faces.iter().rfind(|&&y| y < middle - THINNEST_BAND)?;
        let high = faces.iter().find(|&&y| y > middle + THINNEST_BAND)?;
        let spanned = faces.iter().filter(|&&y| self.across.grown(STEP).covers(Span::new(y, y)));
        let across = spanned.fold(Span::new(*low, *high), |all, &y| all.hull(Span::new(y, y)));
        (across.length() <= THICKEST_WALL).then_some(Self { across, ..self })
    }

    pub(super) fn thickened(self) -> Self {
        self.grown(0.0, (THINNEST_WALL - self.across.length()).max(0.0) / 2.0)
    }

    /// How far a band is from this sign, unless that is too far.
    fn apart(self, band: &Band) -> Option<f64> {
        let apart = (band.across.low - self.across.high).max(self.across.low - band.across.high);
        (apart <= ADRIFT).then_some(apart.max(0.0))
    }

    /// A wall's worth of a corridor: at its mouth if the sign is there, and else behind the sign.
    fn end_of(self, corridor: Span) -> Span {
        let middle = self.across.middle();
        if (corridor.high - middle).abs() <= ADRIFT {
            Span::new(corridor.high - USUAL_WALL, corridor.high)
        } else if (corridor.low - middle).abs() <= ADRIFT {
            Span::new(corridor.low, corridor.low + USUAL_WALL)
        } else {
            Span::new(self.across.high - USUAL_WALL, self.across.high)
        }
    }

    fn bands(self, walls: &Lines, reach: f64) -> Vec<Band> {
        let window = self.grown(reach, THICKEST_WALL + ADRIFT);
        let seen = walls.seen(self.frame, window.local()).filter(|it| !is_level(it.1));
        let edges: Vec<Edge> = seen
            .filter_map(|it| it.1.clipped(|it| it.y, window.across.low, window.across.high))
            .collect();
        if !walls.boxes.budget.spend(edges.len().saturating_mul(edges.len())) {
            return Vec::new();
        }
        let mut heights: Vec<f64> =
            edges.iter().flat_map(|edge| [edge.from.y, edge.to.y]).collect();
        heights.sort_by(f64::total_cmp);
        let spans = heights.windows(2).map(|pair| Span::new(pair[0], pair[1]));
        // A jamb may reach a little way into the sign, but what stands in its middle is no jamb.
        let (middle, clear) = (self.along.middle(), self.along.grown(-0.25 * self.along.length()));
        let band = |across: Span| {
            let y = across.middle();
            let crossing = edges.iter().filter(|it| (it.from.y < y) != (it.to.y < y));
            let hits = crossing.map(|it| {
                it.from.x + (it.to.x - it.from.x) * (y - it.from.y) / (it.to.y - it.from.y)
            });
            let left = hits.clone().filter(|&x| x < middle).reduce(f64::max);
            let right = hits.filter(|&x| x >= middle).reduce(f64::min);
            let jambs = [
                left.filter(|x| (window.along.low..=clear.low).contains(x)),
                right.filter(|x| (clear.high..=window.along.high).contains(x)),
            ];
            Band { across, jambs }
        };
        spans.filter(|span| span.length() >= THINNEST_BAND).map(band).collect()
    }
}

/// The bands round one that are part of the same hole, across any cavity.
fn run(bands: &[Band], anchor: usize, is_part: impl Fn(&Band) -> bool) -> &[Band] {
    let end = |onward: &mut dyn Iterator<Item = usize>| {
        let mut last = anchor;
        for at in onward {
            let (a, b) = (bands[last].across, bands[at].across);
            if (a.low - b.high).max(b.low - a.high) > CAVITY {
                break;
            }
            last = if is_part(&bands[at]) { at } else { last };
        }
        last
    };
    &bands[end(&mut (0..anchor).rev())..=end(&mut (anchor + 1..bands.len()))]
}

fn least(costs: impl Iterator<Item = Option<f64>>) -> Option<(usize, f64)> {
    let costs = costs.enumerate().filter_map(|(at, cost)| Some((at, cost?)));
    costs.min_by(|a, b| a.1.total_cmp(&b.1))
}

/// A frame from the start of a line that is roughly along a wall, turned to run truly along it.
pub(super) fn squared(line: Edge, walls: &Lines) -> Frame {
    const MOST_TURN: f64 = 12.0;
    const REACH: f64 = 300.0;
    let near = [line.from, line.to].into_iter().flat_map(|end| walls.round(end, REACH));
    let turns = near.filter(|it| it.1.length() >= USUAL_WALL).map(|(_, edge)| {
        (edge.direction().angle() - line.direction().angle() + 45.0).rem_euclid(90.0) - 45.0
    });
    let turn = turns.filter(|it| it.abs() <= MOST_TURN).min_by(|a, b| a.abs().total_cmp(&b.abs()));
    Frame::new(line.from, line.direction().turned(turn.unwrap_or(0.0)))
}
