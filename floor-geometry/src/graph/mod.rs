//! The clearance graph: the summits and the passes of the distance to the nearest edge.

mod basins;
pub(crate) mod boundary;
mod chebyshev;
mod gates;
mod peak;

use std::sync::OnceLock;

use smallvec::SmallVec;

use self::basins::Basins;
use self::boundary::Boundary;
use crate::{Bounds, Disc, Edge, TOLERANCE, Xy};

/// A narrower gate is no place to start a climb from.
const NARROWEST_START: f64 = 1.0;

/// A narrowest place, from one obstacle across to another. Only a disc that is no wider can pass.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gate {
    span: Edge,
    width: f64,
    basins: [usize; 2],
}

impl Gate {
    /// The line across it.
    pub fn span(&self) -> Edge {
        self.span
    }

    /// The length of that line.
    pub fn width(&self) -> f64 {
        self.width
    }

    /// The basins to the left and the right of that line. They may be the same.
    pub fn basins(&self) -> [usize; 2] {
        self.basins
    }

    /// The basin on the other side from this one.
    pub fn beyond(&self, basin: usize) -> usize {
        self.basins[usize::from(self.basins[0] == basin)]
    }

    /// Whether a disc of this diameter can pass.
    pub fn admits(&self, diameter: f64) -> bool {
        diameter <= self.width + TOLERANCE
    }
}

/// What a [`Floor`](crate::Floor) keeps of its graph.
#[derive(Clone, Debug)]
pub(crate) struct Graph {
    gates: Vec<Gate>,
    basins: Basins,
    peaks: Vec<OnceLock<Disc>>,
}

impl Graph {
    pub(crate) fn new(boundary: &Boundary) -> Self {
        let chords = gates::find(boundary);
        let basins = Basins::new(boundary, &chords);
        let gate = |(at, chord): (usize, &gates::Chord)| Gate {
            span: chord.span,
            width: chord.width,
            basins: basins.beside(at),
        };
        let gates = chords.iter().enumerate().map(gate).collect();
        Self { gates, peaks: vec![OnceLock::new(); basins.len()], basins }
    }
}

/// A floor cut at its narrowest places, the [gates](Gate), into basins.
///
/// It is the medial axis with all but its critical points left out. Within one basin a disc can go
/// from anywhere that it fits to anywhere else that it fits, so the gates alone decide where it can
/// get to. Each basin has one largest circle. Basins are numbered from 0.
///
/// ```
/// use floor_geometry::{Floor, Region, Xy};
///
/// let block = |x, y, w, h| Region::rectangle(Xy::new(x, y), Xy::new(x + w, y + h));
/// let floor = Floor::new(block(0., 0., 5000., 2000.).difference(&block(1500., 0., 100., 1700.)));
/// let graph = floor.graph();
///
/// let west = graph.basin_at(Xy::new(500., 500.)).unwrap();
/// assert_eq!(graph.peak(west).diameter.round(), 1500.);
/// assert!(graph.gates_of(west).all(|gate| graph.gates()[gate].width() == 300.));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ClearanceGraph<'a> {
    pub(crate) boundary: &'a Boundary,
    pub(crate) graph: &'a Graph,
}

impl<'a> ClearanceGraph<'a> {
    /// How many basins there are.
    pub fn basin_count(self) -> usize {
        self.graph.basins.len()
    }

    /// Every gate.
    pub fn gates(self) -> &'a [Gate] {
        &self.graph.gates
    }

    /// The positions in [`gates`](Self::gates) of those round a basin.
    ///
    /// # Panics
    /// If there is no such basin, as [`peak`](Self::peak) does.
    pub fn gates_of(self, basin: usize) -> impl Iterator<Item = usize> + 'a {
        self.graph.basins.gates(basin)
    }

    /// The basin that `point` is in, unless it is off the floor.
    pub fn basin_at(self, point: Xy) -> Option<usize> {
        let place = self.boundary.nearest_place(point)?;
        Some(self.graph.basins.at(self.boundary, place))
    }

    /// The largest circle on the floor that is centred in a basin.
    pub fn peak(self, basin: usize) -> Disc {
        *self.graph.peaks[basin].get_or_init(|| self.climb(basin))
    }

    /// A diameter that a basin's [peak](Self::peak) does not exceed, which is quicker to find.
    pub fn peak_bound(self, basin: usize) -> f64 {
        // The circle is the smallest that holds the points where it touches.
        let mut bounds: Option<Bounds> = None;
        self.graph.basins.each_piece(self.boundary, basin, |piece| {
            bounds = Some(bounds.map_or(piece.bounds(), |all| all.hull(piece.bounds())));
        });
        bounds.unwrap_or_default().size().length()
    }

    /// For each basin, whether a disc can get to it from any of the basins in `starts`.
    pub fn flood(self, starts: impl IntoIterator<Item = usize>, diameter: f64) -> Vec<bool> {
        let mut is_reached = vec![false; self.basin_count()];
        let mut waiting: SmallVec<[usize; 32]> = starts.into_iter().collect();
        while let Some(basin) = waiting.pop() {
            if !std::mem::replace(&mut is_reached[basin], true) {
                let gates = self.gates_of(basin).map(|gate| &self.gates()[gate]);
                waiting.extend(gates.filter(|it| it.admits(diameter)).map(|it| it.beyond(basin)));
            }
        }
        is_reached
    }

    fn climb(self, basin: usize) -> Disc {
        let mut pieces: SmallVec<[Edge; 24]> = SmallVec::new();
        self.graph.basins.each_piece(self.boundary, basin, |piece| pieces.push(piece));
        let gates = self.gates_of(basin).map(|gate| self.gates()[gate]);
        let widest = gates.max_by(|a, b| a.width.total_cmp(&b.width));
        // From just inside the widest gate, no way up leads out of the basin.
        let (base, radius) = match widest.filter(|gate| gate.width >= NARROWEST_START) {
            Some(gate) if gate.basins[0] == basin => (gate.span, gate.width / 2.0),
            Some(gate) => (gate.span.reversed(), gate.width / 2.0),
            None => {
                let longest = pieces.iter().max_by(|a, b| a.length().total_cmp(&b.length()));
                (longest.copied().unwrap_or_default(), 0.0)
            }
        };
        let start = base.middle() + base.direction().left() * TOLERANCE;
        let summit = peak::climb(&pieces, start, radius - TOLERANCE / 100.0);
        let foot = Disc { centre: base.middle(), diameter: 2.0 * radius };
        summit.filter(|summit| self.basin_at(summit.centre) == Some(basin)).unwrap_or(foot)
    }
}
