//! Puts doors and windows into walls. In the file each is only a piece of furniture.

use plan_import::plane::{Span, extents, patch, round};
use plan_import::{Opening, Options, Parts};
use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Frame, Region, Xy};

use crate::home::{Hole, Home, Piece};
use crate::storeys::Storey;
use crate::walls::{BEAM, Body, Walls};
use crate::{codes, doors, outlines};

/// A door may miss its wall, or the ends of the gap that it stands in, by this, in millimetres.
const MISS: f64 = 200.0;
/// And be turned from it by this many degrees.
const SKEW: f64 = 12.0;
/// Walls no further apart than this, in millimetres, are leaves of one.
const CAVITY: f64 = 150.0;
/// A miss or a sill of no more than this, in millimetres, is not worth a word.
const SLIP: f64 = 2.0;

/// An opening in its wall.
pub(crate) struct Placed {
    pub(crate) opening: Option<Opening>,
    /// What it fills, where no wall runs behind it.
    pub(crate) infill: Option<Region>,
}

/// Where a piece is in the frame of its wall.
struct Seat {
    frame: Frame,
    along: Span,
    through: Span,
    /// Nothing if it is in no wall and between none.
    host: Option<Host>,
}

struct Host {
    is_full: bool,
    is_gap: bool,
    is_missed: bool,
    /// The width of the gap that the piece hangs before. Being clear of the wall, it cuts no wider.
    hole_behind: Option<f64>,
}

pub(crate) struct Placer<'a> {
    pub(crate) home: &'a Home,
    pub(crate) storey: &'a Storey,
    pub(crate) walls: &'a Walls<'a>,
    pub(crate) options: &'a Options,
}

impl Placer<'_> {
    pub(crate) fn place(&self, piece: &Piece, hole: &Hole, parts: &mut Parts) -> Placed {
        let is_own = self.storey.levels.contains(&piece.level);
        let floor =
            if is_own { self.home.levels[piece.level].elevation } else { self.storey.floor };
        let [bottom, top] = hole.up.map(|share| piece.bottom + share * piece.height());
        let sill = (bottom - floor).max(0.0);
        let (kind, is_guess) = doors::kind(piece, hole, sill, top - bottom);
        let seat = seat(piece, hole, self.walls);
        let is_loose = seat.host.as_ref().is_none_or(|host| host.is_gap);
        let is_in_the_way = seat.host.is_some() || sill < BEAM;
        let infill =
            (is_loose && is_in_the_way).then(|| patch(seat.frame, seat.along, seat.through));
        if kind == OpeningKind::Window && !seat.host.as_ref().is_some_and(|host| host.is_full) {
            let text = "glass in a parapet, a roof or no wall is not taken for a window";
            parts.remark(codes::PASSED_OVER, text, &piece.subject);
            return Placed { opening: None, infill };
        }
        if seat.host.as_ref().is_some_and(|host| host.is_missed) {
            let text = "moved into the wall that it misses";
            parts.remark(plan_import::codes::OPENING_ADJUSTED, text, &piece.subject);
        }
        if is_guess {
            let text = match kind {
                OpeningKind::Window => "taken for a window, as it has no sash",
                _ => "taken for a door, as it reaches the floor",
            };
            parts.remark(plan_import::codes::ASSUMED, text, &piece.subject);
        }
        // A door that is drawn on the floor may still have a lip, which the file does not show.
        let stated = doors::stated(piece, "threshold").map(|height| height.ceil() as i64);
        let threshold = stated.or((sill > SLIP).then(|| round(sill)));
        let opening = match kind {
            OpeningKind::Window => {
                seat.opening(kind, piece, Span::new(hole.across[0], hole.across[1]))
            }
            _ => self.doorway(piece, hole, kind, &seat, parts).with_threshold(threshold),
        };
        let start = (floor + sill).min(self.storey.limit());
        let label = Some(piece.name.as_str()).filter(|name| !name.is_empty());
        let opening = opening.with_subject(piece.subject.clone()).with_label(label);
        Placed { opening: Some(opening.with_heights(round(start), round(top - start))), infill }
    }

    /// Whether a piece is in a gap between walls, or in one of the `openings` that has no leaf.
    pub(crate) fn is_in_doorway(&self, piece: &Piece, openings: &[(&Piece, &Hole)]) -> bool {
        let is_round_it = |&(frame, hole): &(&Piece, &Hole)| {
            let apart = frame.frame.to_local(piece.frame.origin());
            apart.x.abs() <= frame.width / 2.0
                && apart.y.abs() <= frame.depth / 2.0 + MISS
                && (frame.bottom - piece.bottom).abs() <= doors::HIGHEST_SILL
                && doors::kind(frame, hole, 0.0, frame.height()).0 == OpeningKind::Passage
        };
        seat(piece, &Hole::WHOLE, self.walls).host.is_some_and(|host| host.is_gap)
            || openings.iter().any(is_round_it)
    }

    fn doorway(
        &self,
        piece: &Piece,
        hole: &Hole,
        kind: OpeningKind,
        seat: &Seat,
        parts: &mut Parts,
    ) -> Opening {
        let mut way = doors::way(piece, hole, kind, self.options.door_allowance() as f64);
        if way.basis.is_some() && doors::mentions(piece, doors::CLEAR_WIDTH) {
            let text =
                "a stated clear width is not used, as it has no unit or is wider than the door";
            parts.remark(plan_import::codes::ASSUMED, text, &piece.subject);
        }
        let hole_behind = seat.host.as_ref().and_then(|host| host.hole_behind);
        if let Some(width) = hole_behind.filter(|&it| it < way.width) {
            (way.width, way.basis) = (width, Some("the gap that it hangs before".to_owned()));
        }
        // The file's figures are single precision, so a width may fall a hair short of a whole one.
        let width = (way.width + 0.05).floor() as i64;
        let opening = seat.opening(kind, piece, way.across);
        let opening = match way.basis {
            Some(basis) => opening.with_estimated_width(width, basis),
            None => opening.with_clear_width(width),
        };
        opening
            .with_leaf(way.leaf)
            .opening_towards(way.opens_towards)
            .hinged_towards(way.hinged_towards)
    }
}

impl Seat {
    fn opening(&self, kind: OpeningKind, piece: &Piece, across: Span) -> Opening {
        let jamb = |share: f64| {
            let along = self.frame.to_local(piece.at(share, 0.5)).x
                - self.frame.to_local(piece.at(0.5, 0.5)).x;
            self.frame.to_world(Xy::new(along, self.through.middle()))
        };
        Opening::in_wall(
            kind,
            Edge::new(jamb(across.low), jamb(across.high)),
            self.through.length(),
        )
    }
}

fn seat(piece: &Piece, hole: &Hole, walls: &Walls) -> Seat {
    let origin = piece.at(0.5, (hole.through[0] + hole.through[1]) / 2.0);
    let own = Frame::new(origin, piece.frame.x_axis());
    let [from, to] = hole.across.map(|share| own.to_local(piece.at(share, 0.5)).x);
    let half = (hole.through[1] - hole.through[0]) * piece.depth / 2.0;
    let (along, band) = (Span::new(from, to), Span::new(-half, half));
    let is_parallel = |body: &&Body| {
        let direction = outlines::direction_near(body.wall, origin);
        direction.cross(own.x_axis()).abs() <= SKEW.to_radians().sin()
    };
    // The part of each parallel wall that is behind a stretch, however thick that wall is.
    let behind = |frame: Frame, stretch: Span, reach: f64| {
        let probe = patch(frame, stretch, band.grown(reach));
        let part = |body: &Body| {
            let far = body.wall.faces[0] + body.wall.faces[1];
            let [covered, _] = extents(frame, body.footprint.intersection(&probe).corners())?;
            let deep = body.footprint.intersection(&patch(frame, stretch, band.grown(reach + far)));
            Some((covered, extents(frame, deep.corners())?[1]))
        };
        let near = walls.near(probe.bounds()).filter(is_parallel);
        near.filter_map(|body| part(body).map(|(covered, through)| (body, covered, through)))
            .collect::<Vec<_>>()
    };
    let apart = |a: Span, b: Span| (a.low - b.high).max(b.low - a.high);
    let middle = Span::new(along.at(0.25), along.at(0.75));
    for (stretch, is_gap) in [(middle, false), (along.grown(MISS), true)] {
        let nearest = behind(own, stretch, MISS).into_iter();
        let Some((body, ..)) = nearest.min_by(|a, b| apart(a.2, band).total_cmp(&apart(b.2, band)))
        else {
            continue;
        };
        let direction = outlines::direction_near(body.wall, origin);
        let frame = Frame::new(origin, direction * direction.dot(own.x_axis()).signum());
        let mut leaves = behind(frame, if is_gap { stretch } else { along }, MISS + CAVITY);
        let uncovered = along.longest_outside(leaves.iter().map(|leaf| leaf.1)).map(Span::length);
        leaves.retain(|leaf| is_gap || leaf.1.shared(middle).is_some());
        leaves.sort_by(|a, b| apart(a.2, band).total_cmp(&apart(b.2, band)));
        let join =
            |all: Span, leaf: Span| if apart(all, leaf) <= CAVITY { all.hull(leaf) } else { all };
        let Some(through) = leaves.iter().map(|leaf| leaf.2).reduce(join) else { continue };
        let is_full = walls.is_attic() || leaves.iter().any(|leaf| walls.is_full(leaf.0.wall));
        let hole_behind =
            uncovered.filter(|&it| it >= doors::NARROWEST && apart(through, band) >= -SLIP);
        let host = Host { is_full, is_gap, is_missed: apart(through, band) > SLIP, hole_behind };
        // It is made good to the ends of the walls on each side.
        let ends = leaves.iter().filter(|_| is_gap).map(|leaf| leaf.1);
        return Seat { frame, along: ends.fold(along, Span::hull), through, host: Some(host) };
    }
    Seat { frame: own, along, through: band.grown(SLIP), host: None }
}
