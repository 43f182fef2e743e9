//! Finding the narrowest places.
//!
//! A gate is a chord that is the diameter of an empty disc. One end is always a corner that juts
//! into the region, so each such corner looks outwards, nearest things first, and whatever it sees
//! hides all that lies behind.

use std::ops::ControlFlow;

use smallvec::SmallVec;

use super::boundary::{Boundary, PARALLEL, Place};
use crate::index::Search;
use crate::{Bounds, Edge, Xy};

/// A disc that is entered by no more than this share of its radius is empty. A gate too many does
/// no harm, since no disc can cross any chord that is shorter than it, so doubts go that way.
const GRAZE: f64 = 2.5 * PARALLEL * PARALLEL;
/// What a length may be out by, far from the origin.
const ROUNDING: f64 = 1e-6;
/// Something hides only what is this far behind it.
const BEHIND: f64 = 0.1;
const MOST_SCREENS: usize = 12;
/// Gates can only cross if they are all but diameters of one disc, with middles closer than this
/// share of their width.
const CONCENTRIC: f64 = 1e-3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Chord {
    pub(super) ends: [Place; 2],
    pub(super) span: Edge,
    pub(super) width: f64,
}

/// Every gate, once. No two cross.
pub(super) fn find(boundary: &Boundary) -> Vec<Chord> {
    let mut chords = Vec::new();
    for edge in (0..boundary.index.edges.len()).filter(|&edge| boundary.juts(edge)) {
        let (corner, [into, out]) = (boundary.edge(edge).from, boundary.corner(edge));
        let flanks = [-into - into.left() * PARALLEL, out - out.left() * PARALLEL];
        let screens = flanks.into_iter().map(|direction| (direction, BEHIND)).collect();
        let mut view = View { boundary, edge, corner, screens, chords: &mut chords };
        let _ = boundary.index.search(Some(corner), &mut view);
    }
    uncrossed(chords)
}

/// What one corner sees.
struct View<'a> {
    boundary: &'a Boundary,
    /// The edge that starts at the corner.
    edge: usize,
    corner: Xy,
    /// Directions from the corner, each with the distance that way past which no gate can end.
    screens: SmallVec<[(Xy, f64); MOST_SCREENS]>,
    chords: &'a mut Vec<Chord>,
}

impl Search for View<'_> {
    fn enters(&self, bounds: Bounds) -> bool {
        let is_in_front = |&(direction, reach): &(Xy, f64)| {
            (bounds.hindmost(direction) - self.corner).dot(direction) <= reach
        };
        self.screens.iter().all(is_in_front)
    }

    fn visit(&mut self, at: usize, edge: Edge) -> ControlFlow<()> {
        let step = edge.nearest(self.corner) - self.corner;
        let is_own = edge.from == self.corner || edge.to == self.corner;
        if !is_own && self.screens.iter().all(|&(direction, reach)| step.dot(direction) <= reach) {
            // The edge after this one speaks for the corner that they share.
            if (edge.to - self.corner).dot(edge.to - edge.from) > 0.0 {
                self.chords.extend(self.chord_to(at));
            }
            let distance = step.length();
            if self.screens.len() < MOST_SCREENS && distance > BEHIND {
                self.screens.push((step / distance, distance + BEHIND));
            }
        }
        ControlFlow::Continue(())
    }
}

impl View<'_> {
    fn chord_to(&self, edge: usize) -> Option<Chord> {
        let (far, back, width) = self.boundary.facing(edge, self.corner)?;
        let near = self.boundary.leaving_corner(self.edge, -back)?;
        let (middle, radius) =
            (back * (-width / 2.0), (width / 2.0 * (1.0 - GRAZE) - ROUNDING).max(0.0));
        let is_near =
            |bounds: Bounds| bounds.squared_distance(self.corner + middle) < radius * radius;
        // Working from the corner keeps the precision of a region that is far from the origin.
        let intrudes = |_, edge: Edge| {
            let step = edge.moved(-self.corner).nearest(middle) - middle;
            match step.dot(step) < radius * radius {
                true => ControlFlow::Break(()),
                false => ControlFlow::Continue(()),
            }
        };
        let is_empty = self.boundary.index.search(None, &mut (is_near, intrudes)).is_continue();
        let span = Edge::new(self.corner, self.boundary.point(far));
        is_empty.then_some(Chord { ends: [near, far], span, width })
    }
}

/// The chords, less the longer of any two that cross and the second of any that is found twice.
fn uncrossed(mut chords: Vec<Chord>) -> Vec<Chord> {
    // The slope keeps apart the gates of a regular grid.
    let key = |chord: &Chord| chord.span.middle().dot(Xy::new(0.8191, 0.5737));
    chords.sort_unstable_by(|a, b| key(a).total_cmp(&key(b)));
    let mut kept: Vec<Chord> = Vec::with_capacity(chords.len());
    for chord in chords {
        let reach = CONCENTRIC * chord.width + BEHIND;
        let near = kept.iter().rev().take_while(|other| key(&chord) - key(other) <= reach);
        let first = kept.len() - near.count();
        let clashes = |other: &Chord| {
            let is_same = other.ends.iter().all(|end| {
                chord.ends.iter().any(|own| (own.edge, own.along) == (end.edge, end.along))
            });
            is_same || other.span.crossing(chord.span).is_some()
        };
        if kept[first..].iter().any(|other| other.width <= chord.width && clashes(other)) {
            continue;
        }
        for at in (first..kept.len()).rev() {
            if clashes(&kept[at]) {
                kept.remove(at);
            }
        }
        kept.push(chord);
    }
    kept
}
