//! Cuts the walls of a storey that is all square into rectangles.

use planisyn::OpeningKind;
use planisyn::geometry::{Bounds, Region, Xy};
use planisyn::world::{CellSet, Point, Rect, Segment, Symmetry};

use super::storeys::Storey;
use super::wall::Wall;
use crate::plane::{Index, round};

/// How far a wall runs on past a passage that would otherwise take all of it, in millimetres.
const LONGEST_JAMB: i64 = 400;

pub(super) fn cut(mass: &Region, indoors: &Region, storey: &Storey) -> Vec<Wall> {
    let indoors = cells(indoors);
    let wall = |rect: Rect| Wall {
        region: Region::polygon(bounds(rect).corners()),
        axis: if rect.width() >= rect.height() { Xy::X } else { -Xy::Y },
        place: rect.to_string(),
        indoors: indoors.intersection(&rect.into()).area() as f64 / rect.area() as f64,
    };
    walls(&cells(mass), storey).into_iter().map(wall).collect()
}

fn cells(region: &Region) -> CellSet {
    let point = |corner: &Xy| Point::new(round(corner.x), round(corner.y));
    // Each ring is reached from the origin and left the same way, which encloses nothing.
    let tour = region.rings().flat_map(|ring| {
        let (start, elbow) = (point(&ring[0]), Point::new(round(ring[0].x), 0));
        [Point::ORIGIN, elbow].into_iter().chain(ring.iter().map(point)).chain([start, elbow])
    });
    CellSet::from_outline(&tour.collect::<Vec<_>>()).unwrap_or_default()
}

fn bounds(rect: Rect) -> Bounds {
    let [min, max] = [rect.min(), rect.max()].map(|at| Xy::new(at.x as f64, at.y as f64));
    Bounds { min, max }
}

/// A passage as long as its wall would leave only a beam, so that wall runs on into those at its
/// ends, which become its jambs.
fn walls(mass: &CellSet, storey: &Storey) -> Vec<Rect> {
    let plain = lengths(mass);
    let index = Index::new(plain.iter().map(|&wall| (0, bounds(wall))));
    let (mut rest, mut arches) = (mass.clone(), Vec::new());
    for room in &storey.rooms {
        let own = room.module.openings().iter().map(|&at| &room.plan.openings()[at]);
        for passage in own.filter(|o| o.kind() == OpeningKind::Passage && o.module() == room.index)
        {
            let gap = passage.gap();
            let is_whole_wall =
                index.near(0, bounds(gap)).into_iter().any(|at| gap.covers(plain[at]));
            if is_whole_wall && rest.covers(&gap.into()) {
                let ends = [1, -1].map(|turn| gap.side(passage.segment().side().turned(turn)));
                let arch = ends.into_iter().map(|end| jamb(end, &rest)).fold(gap, Rect::hull);
                rest = rest.difference(&arch.into());
                arches.push(arch);
            }
        }
    }
    if arches.is_empty() { plain } else { [lengths(&rest), arches].concat() }
}

/// The wall that lies straight ahead of `end`.
fn jamb(end: Segment, mass: &CellSet) -> Rect {
    let open = CellSet::from(end.strip(LONGEST_JAMB)).difference(mass);
    let first_gap = (open.bounds().side(end.side().opposite()).line() - end.line()).abs();
    end.strip(if open.is_empty() { LONGEST_JAMB } else { first_gap })
}

/// Disjoint rectangles that make up `mass`, each running as far along its wall as it can.
fn lengths(mass: &CellSet) -> Vec<Rect> {
    let mut upright: Vec<Rect> =
        columns(mass).into_iter().filter(|c| c.height() > c.width()).collect();
    let junctions = mass.difference(&upright.iter().copied().collect());
    // A wall runs on through a junction if it comes out as thick on the other side.
    upright.dedup_by(|next, kept| {
        let between = Rect::between(next.min(), kept.max());
        let runs_on = span(*next) == span(*kept) && junctions.covers(&between.into());
        runs_on.then(|| *kept = kept.hull(*next)).is_some()
    });
    let turn = Symmetry::rotation(1);
    let rest = mass.difference(&upright.iter().copied().collect()).transformed(turn);
    upright.extend(columns(&rest).into_iter().map(|column| column.transformed(turn.inverse())));
    upright
}

/// The widest runs of a set, each joined to those of the same width above it.
fn columns(cells: &CellSet) -> Vec<Rect> {
    let mut rects: Vec<Rect> = cells.rects().collect();
    rects.sort_by_key(|&rect| (span(rect), rect.min().y));
    rects.dedup_by(|next, kept| {
        let follows = span(*next) == span(*kept) && next.min().y == kept.max().y;
        follows.then(|| *kept = kept.hull(*next)).is_some()
    });
    rects
}

fn span(rect: Rect) -> [i64; 2] {
    [rect.min().x, rect.max().x]
}
