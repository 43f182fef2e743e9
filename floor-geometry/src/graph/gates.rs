//! Finding the narrowest places.
//!
//! A gate is a chord that is the diameter of an empty disc. One end is always a corner that juts
//! into the region, so each such corner looks outwards, nearest things first, and whatever it sees
//! hides all that lies behind.

use std::ops::ControlFlow;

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
/// The view from a corner is cut into this many sectors.
const SECTORS: usize = 6;
/// Among this many edges, it is quicker to try each than to find what hides it.
const FEW_EDGES: usize = 64;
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
    let (mut chords, mut seen) = (Vec::new(), Vec::new());
    let edges = &boundary.index.edges;
    for edge in (0..edges.len()).filter(|&edge| boundary.juts(edge)) {
        let (corner, [into, out]) = (edges[edge].from, boundary.corner(edge));
        let mut view = View {
            boundary,
            edge,
            corner,
            flanks: [-into - into.left() * PARALLEL, out - out.left() * PARALLEL],
            across: (edges.len() > FEW_EDGES).then(|| (into + out).unit()),
            screens: [None; SECTORS],
            seen: &mut seen,
        };
        let _ = boundary.index.search(Some(corner), &mut view);
        let in_sight = view.seen.iter().filter(|&&(_, step)| view.is_in_front(|_| step));
        chords.extend(in_sight.filter_map(|&(edge, _)| view.chord_to(edge)));
        seen.clear();
    }
    uncrossed(chords)
}

/// What one corner sees.
struct View<'a> {
    boundary: &'a Boundary,
    /// The edge that starts at the corner.
    edge: usize,
    corner: Xy,
    /// No gate leaves the corner in either of these directions.
    flanks: [Xy; 2],
    /// The direction from its left to its right, if there are edges enough to be worth hiding.
    across: Option<Xy>,
    /// The nearest thing in each sector, as its direction and the distance that way past which no
    /// gate can end.
    screens: [Option<(Xy, f64)>; SECTORS],
    /// The edges that were in sight when they were come to, each with the step to it.
    seen: &'a mut Vec<(usize, Xy)>,
}

impl Search for View<'_> {
    fn enters(&self, bounds: Bounds) -> bool {
        self.is_in_front(|direction| bounds.hindmost(direction) - self.corner)
    }

    fn visit(&mut self, at: usize, edge: Edge) -> ControlFlow<()> {
        let step = edge.nearest(self.corner) - self.corner;
        let is_own = edge.from == self.corner || edge.to == self.corner;
        // The edge after this one speaks for the corner that they share.
        let is_last = (edge.to - self.corner).dot(edge.to - edge.from) <= 0.0;
        if !is_own & !is_last & self.is_in_front(|_| step) {
            self.seen.push((at, step));
        }
        if let Some(across) = self.across {
            self.screen(across, step);
            self.screen(across, edge.from - self.corner);
        }
        ControlFlow::Continue(())
    }
}

impl View<'_> {
    /// Whether something may end a gate, given the step to the part of it that lies farthest back
    /// along any direction.
    fn is_in_front(&self, step: impl Fn(Xy) -> Xy) -> bool {
        let is_within = |direction: Xy, reach: f64| step(direction).dot(direction) <= reach;
        (is_within(self.flanks[0], BEHIND) & is_within(self.flanks[1], BEHIND))
            && (self.across.is_none()
                || self.screens.iter().flatten().all(|&(way, reach)| is_within(way, reach)))
    }

    /// Lets the point at `step` hide what is behind it, if it is the nearest in its sector.
    fn screen(&mut self, across: Xy, step: Xy) {
        if across.cross(step) <= 0.0 {
            return;
        }
        let distance = step.length();
        let sector = ((step.dot(across) / distance + 1.0) * (SECTORS / 2) as f64) as usize;
        let screen = &mut self.screens[sector.min(SECTORS - 1)];
        if distance > BEHIND && screen.is_none_or(|(_, reach)| distance + BEHIND < reach) {
            *screen = Some((step / distance, distance + BEHIND));
        }
    }

    fn chord_to(&self, edge: usize) -> Option<Chord> {
        let (far, back, width) = self.boundary.facing(edge, self.corner)?;
        let near = self.boundary.leaving_corner(self.edge, -back)?;
        let (middle, radius) =
            (back * (-width / 2.0), (width / 2.0 * (1.0 - GRAZE) - ROUNDING).max(0.0));
        let is_near =
            |bounds: Bounds| bounds.squared_distance(self.corner + middle) < radius * radius;
        // Working from the corner keeps the precision of a region that is far from the origin.
        let intrudes = |_, edge: Edge| {
            let step = || edge.moved(-self.corner).nearest(middle) - middle;
            match is_near(edge.bounds()) && step().dot(step()) < radius * radius {
                true => ControlFlow::Break(()),
                false => ControlFlow::Continue(()),
            }
        };
        let is_empty =
            self.boundary.index.search(Some(self.corner), &mut (is_near, intrudes)).is_continue();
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
