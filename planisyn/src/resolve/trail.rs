//! Walks that slope or curve, turned into polygons.

use super::arc::Arc;
use super::context::reach;
use super::{anchor, walk};
use crate::figure::{Boxes, Course, Figure, xy};
use crate::geometry::{Bounds, Region};
use crate::model::Move;
use crate::syntax::{Diagnostic, Limits};
use crate::world::Point;
use crate::{Trail, codes};

type Outcome<T> = Result<T, Diagnostic>;

/// The corners of some trails, in millimetres.
#[derive(Default)]
struct Traced {
    rings: Vec<Vec<Point>>,
    /// Each move, with the corner that it starts at, counted through all the rings.
    moves: Vec<(usize, Move)>,
    corners: usize,
}

/// The area inside the first trail and outside the others.
pub(super) fn outline(trails: &[Trail], cell: i64, limits: &Limits) -> Outcome<Figure> {
    let traced = Traced::of_outline(trails, cell, limits)?;
    let region = traced.region()?;
    let holes: f64 = traced.rings.iter().skip(1).map(|ring| area(ring)).sum();
    let outer = traced.rings.first().map_or(0.0, |ring| area(ring));
    if !is_near(region.area(), outer - holes) || region.pieces().len() != 1 {
        return Err(walk::in_pieces());
    }
    Ok(region.into())
}

/// The area inside an odd number of the trails.
pub(super) fn interior(trails: &[Trail], cell: i64, limits: &Limits) -> Outcome<Figure> {
    Ok(Traced::of(trails, cell, limits)?.region()?.into())
}

/// The moves of a sound outline, in its own frame.
pub(super) fn course(trails: &[Trail], cell: i64, limits: &Limits) -> Course {
    let traced = Traced::of_outline(trails, cell, limits).unwrap_or_default();
    Course::new(&traced.rings, traced.moves.iter().map(|&(corner, _)| corner).collect())
}

impl Traced {
    /// With the first ring moved so that the bottom-left of its bounds is the origin.
    fn of_outline(trails: &[Trail], cell: i64, limits: &Limits) -> Outcome<Self> {
        let mut traced = Self::of(trails, cell, limits)?;
        if let Some(outer) = traced.rings.first_mut() {
            let least = |a: Point, b: &Point| Point::new(a.x.min(b.x), a.y.min(b.y));
            let bottom_left = outer.iter().fold(Point::ORIGIN, least);
            outer.iter_mut().for_each(|corner| *corner = *corner - bottom_left);
        }
        Ok(traced)
    }

    fn of(trails: &[Trail], cell: i64, limits: &Limits) -> Outcome<Self> {
        let mut traced = Self::default();
        trails.iter().try_for_each(|trail| traced.add(trail, cell, limits))?;
        Ok(traced)
    }

    fn add(&mut self, trail: &Trail, cell: i64, limits: &Limits) -> Outcome<()> {
        let scaled = |at| anchor::scaled(at, cell);
        let (mut ring, mut here) = (Vec::with_capacity(trail.moves.len()), trail.start);
        for &each in &trail.moves {
            let from = within_reach(scaled(here), limits)?;
            for (side, length) in each.legs() {
                walk::check_length(length, limits)?;
                here = here + Point::new(side.outward().x * length, side.outward().y * length);
            }
            let to = within_reach(scaled(here), limits)?;
            self.moves.push((self.corners + ring.len(), each));
            let arc =
                each.bow.map(|bow| self.arc(from, to, bow.saturating_mul(cell))).transpose()?;
            let (more, most) = (arc.as_ref().map_or(1, Arc::chords), walk::most_moves(limits));
            if more.saturating_add(self.corners + ring.len()) > most {
                return Err(Limits::exceeded(
                    "the outline",
                    "rectangles",
                    format_args!("{most} corners"),
                ));
            }
            ring.push(from);
            for corner in arc.iter().flat_map(Arc::corners) {
                if corner != to && ring.last() != Some(&corner) {
                    ring.push(within_reach(corner, limits)?);
                }
            }
        }
        if here != trail.start {
            return Err(walk::left_open(trail.start - here));
        }
        self.corners += ring.len();
        self.rings.push(ring);
        Ok(())
    }

    /// The arc of the latest move.
    fn arc(&self, from: Point, to: Point, bow: i64) -> Outcome<Arc> {
        if bow != 0 {
            return Ok(Arc::new(from, to, bow));
        }
        let message = format!("move {} is an arc that does not bow", self.moves.len());
        Err(Diagnostic::error(codes::PERIMETER, message)
            .with_hint("after `^` give how far its middle is to the left, or leave `^0` out"))
    }

    /// What the rings go round, if none crosses or retraces itself or another.
    fn region(&self) -> Outcome<Region> {
        let edges: Vec<_> = self.rings.iter().flat_map(|ring| edges(ring)).collect();
        let boxes = Boxes::new(edges.iter().map(|&[from, to]| Bounds::between(xy(from), xy(to))));
        if let Some([_, later]) = boxes.meetings().find(|&[a, b]| clash(edges[a], edges[b])) {
            let index = self.moves.partition_point(|&(first, _)| first <= later) - 1;
            return Err(walk::crossing(Some((index, self.moves[index].1))));
        }
        let region = Region::from_rings(self.rings.iter().map(|ring| ring.iter().copied().map(xy)));
        // A ring that crosses itself at a corner goes round part of its area backwards.
        let is_simple = |ring: &Vec<Point>| {
            let alone = || Region::polygon(ring.iter().copied().map(xy)).area();
            is_near(if self.rings.len() == 1 { region.area() } else { alone() }, area(ring))
        };
        if self.rings.iter().all(is_simple) { Ok(region) } else { Err(walk::crossing(None)) }
    }
}

fn within_reach(corner: Point, limits: &Limits) -> Outcome<Point> {
    if corner.x.saturating_abs().max(corner.y.saturating_abs()) > 2 * reach(limits) {
        return Err(Limits::exceeded("a corner of the walk", "coordinate", reach(limits)));
    }
    Ok(corner)
}

fn edges(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    ring.iter().zip(ring.iter().skip(1).chain(ring.first())).map(|(&from, &to)| [from, to])
}

/// Twice the area of the triangle, positive if `point` is to the left of the edge.
fn turn([from, to]: [Point; 2], point: Point) -> i128 {
    let (a, b) = (to - from, point - from);
    i128::from(a.x) * i128::from(b.y) - i128::from(a.y) * i128::from(b.x)
}

fn area(ring: &[Point]) -> f64 {
    edges(ring).map(|edge| turn(edge, Point::ORIGIN)).sum::<i128>().abs() as f64 / 2.0
}

/// Areas with whole corners differ by a half at least, unless they are too large to be exact.
fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= 0.25_f64.max(a.abs() * 1e-9)
}

/// Whether two edges cross, or share more than a point.
fn clash(a: [Point; 2], b: [Point; 2]) -> bool {
    let [of_b, of_a] =
        [(a, b), (b, a)].map(|(line, ends)| ends.map(|end| turn(line, end).signum()));
    if of_b != [0, 0] {
        return of_b[0] * of_b[1] < 0 && of_a[0] * of_a[1] < 0;
    }
    a[0].min(a[1]).max(b[0].min(b[1])) < a[0].max(a[1]).min(b[0].max(b[1]))
}
