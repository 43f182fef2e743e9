//! A line of straight and round pieces, and the arcs in it.

use std::f64::consts::PI;

use planisyn::geometry::{Bounds, Edge, Xy};

/// No arc becomes more chords than this.
const MOST_CHORDS: f64 = 512.0;
/// Chords that stand for an arc turn by this many degrees from one to the next.
const CHORD_TURN: std::ops::RangeInclusive<f64> = 0.2..=32.0;
/// Their ends miss its circle by no more than this share of the radius.
const ROUNDNESS: f64 = 0.04;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Corner {
    pub(crate) at: Xy,
    /// Of the piece that starts here: the tangent of a quarter of the angle that it turns left by.
    pub(crate) bulge: f64,
}

impl From<Xy> for Corner {
    fn from(at: Xy) -> Self {
        Self { at, bulge: 0.0 }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    pub(crate) layer: usize,
    /// The innermost that it is in.
    pub(crate) insert: Option<usize>,
    /// At least two. Those of a closed stroke end with the first again.
    pub(crate) corners: Vec<Corner>,
    pub(crate) is_dashed: bool,
    pub(crate) width: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Arc {
    pub(crate) centre: Xy,
    /// Anticlockwise.
    pub(crate) ends: [Xy; 2],
    pub(crate) degrees: f64,
}

impl Arc {
    pub(crate) fn radius(self) -> f64 {
        self.centre.distance(self.ends[0])
    }

    /// Whether a point is no further than `slack` from it.
    pub(crate) fn passes(self, point: Xy, slack: f64) -> bool {
        let [arm, ray] = [self.ends[0], point].map(|it| it - self.centre);
        let is_within = (ray.angle() - arm.angle()).rem_euclid(360.0) <= self.degrees;
        is_within && (ray.length() - arm.length()).abs() <= slack
            || self.ends.iter().any(|end| end.distance(point) <= slack)
    }

    fn new(centre: Xy, from: Xy, to: Xy, degrees: f64) -> Self {
        Self {
            centre,
            ends: if degrees > 0.0 { [from, to] } else { [to, from] },
            degrees: degrees.abs(),
        }
    }

    /// The arc that these points are on, if they are.
    fn through(points: &[Corner]) -> Option<Self> {
        let [from, by, to] = [0, points.len() / 2, points.len() - 1].map(|at| points[at].at);
        let (a, b) = (by - from, to - from);
        let centre = from + (b.right() * a.dot(a) - a.right() * b.dot(b)) / (2.0 * a.cross(b));
        let radius = centre.distance(from);
        let is_on = |it: &Corner| (centre.distance(it.at) - radius).abs() <= ROUNDNESS * radius;
        let way = a.cross(b).signum();
        let degrees = (way * ((to - centre).angle() - (from - centre).angle())).rem_euclid(360.0);
        points.iter().all(is_on).then(|| Self::new(centre, from, to, way * degrees))
    }
}

impl Stroke {
    pub(crate) fn is_closed(&self) -> bool {
        self.corners.len() > 2 && self.corners[0].at == self.corners[self.corners.len() - 1].at
    }

    /// The box round its corners and the middles of its arcs.
    pub(crate) fn bounds(&self) -> Bounds {
        let start = Bounds::between(self.corners[0].at, self.corners[0].at);
        self.pieces().fold(start, |bounds, (chord, bulge)| {
            let crown = chord.middle() + (chord.to - chord.from).right() * (bulge / 2.0);
            bounds.hull(Bounds::between(crown, chord.to))
        })
    }

    /// Each chord, with its bulge.
    pub(crate) fn pieces(&self) -> impl Iterator<Item = (Edge, f64)> {
        self.corners.windows(2).map(|pair| (Edge::new(pair[0].at, pair[1].at), pair[0].bulge))
    }

    pub(crate) fn straights(&self) -> impl Iterator<Item = Edge> {
        self.pieces().filter(|piece| piece.1 == 0.0).map(|piece| piece.0)
    }

    /// Its corners, with enough more on its arcs that no chord is further than `error` from one.
    pub(crate) fn points(&self, error: f64) -> impl Iterator<Item = Xy> {
        let along = move |(chord, bulge): (Edge, f64)| {
            let (centre, degrees) = circle(chord, bulge);
            let rise = (bulge * chord.length() / 2.0).abs();
            let chords = if rise <= error {
                1.0
            } else {
                let step = (8.0 * error / centre.distance(chord.from)).sqrt().min(PI / 4.0);
                (degrees.abs() / step.to_degrees()).ceil().clamp(1.0, MOST_CHORDS)
            };
            let on_arc = move |at: u32| {
                centre + (chord.from - centre).turned(degrees * f64::from(at) / chords)
            };
            (1..chords as u32).map(on_arc).chain([chord.to])
        };
        [self.corners[0].at].into_iter().chain(self.pieces().flat_map(along))
    }

    pub(crate) fn edges(&self, error: f64) -> impl Iterator<Item = Edge> {
        let step =
            |last: &mut Xy, point: Xy| Some(Edge::new(std::mem::replace(last, point), point));
        self.points(error).scan(self.corners[0].at, step).filter(|edge| edge.from != edge.to)
    }

    /// Its true arcs, and those that it follows in short chords.
    pub(crate) fn arcs(&self) -> Vec<Arc> {
        let mut arcs: Vec<Arc> = Vec::new();
        for (chord, bulge) in self.pieces().filter(|piece| piece.1 != 0.0) {
            let (centre, degrees) = circle(chord, bulge);
            let arc = Arc::new(centre, chord.from, chord.to, degrees);
            let side = usize::from(degrees > 0.0);
            match arcs.last_mut() {
                Some(last)
                    if last.ends[side] == chord.from
                        && last.centre.distance(centre) <= ROUNDNESS * arc.radius() =>
                {
                    last.ends[side] = chord.to;
                    last.degrees += arc.degrees;
                }
                _ => arcs.push(arc),
            }
        }
        if self.corners.len() > 3 {
            self.add_chorded(&mut arcs);
        }
        arcs
    }

    fn add_chorded(&self, arcs: &mut Vec<Arc>) {
        let way = |three: &[Corner]| {
            let (a, b) = (three[1].at - three[0].at, three[2].at - three[1].at);
            let turn = a.cross(b).atan2(a.dot(b)).to_degrees();
            let is_even = a.length() < 3.0 * b.length() && b.length() < 3.0 * a.length();
            let is_straight = three[0].bulge == 0.0 && three[1].bulge == 0.0;
            (is_straight && is_even && CHORD_TURN.contains(&turn.abs())).then_some(turn > 0.0)
        };
        let ways: Vec<Option<bool>> = self.corners.windows(3).map(way).collect();
        let mut start = 0;
        for run in ways.chunk_by(|a, b| a == b) {
            if run[0].is_some() && run.len() >= 2 {
                arcs.extend(Arc::through(&self.corners[start..start + run.len() + 2]));
            }
            start += run.len();
        }
    }
}

/// The centre of the arc over a chord, and the degrees that it turns left by.
pub(super) fn circle(chord: Edge, bulge: f64) -> (Xy, f64) {
    if bulge == 0.0 {
        return (chord.from, 0.0);
    }
    let offset = (chord.to - chord.from).left() * ((1.0 - bulge * bulge) / (4.0 * bulge));
    (chord.middle() + offset, (4.0 * bulge.atan()).to_degrees())
}
