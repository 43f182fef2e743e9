//! Walls at any angle: how deep they are, and what is on their far side.

use std::cell::OnceCell;
use std::iter;

use super::wall::USUAL_DEPTH;
use crate::figure::{Boundary, Boxes, Figure, SLACK, xy};
use crate::geometry::{Bounds, Edge, Frame, Region, Xy};
use crate::{Face, PlacedModule};

/// The cosine of the angle within which an edge of the interior is the inside of a wall, and not
/// of the wall beside it.
const ALONGSIDE: f64 = 0.9;

/// Less than this is rounding, and no step in the face of a wall.
const HAIR: f64 = 2.0;

/// The two faces of a module's walls.
pub(super) struct Lining {
    pub(super) outline: Boundary,
    interior: Boundary,
}

impl Lining {
    pub(super) fn of(module: &PlacedModule) -> Self {
        Self { outline: module.outline.boundary(), interior: module.interior.boundary() }
    }

    /// How far behind a stretch of the outline the inside of its wall is. Where that tapers or
    /// curves it is the most, so that a hole of this depth meets the floor from jamb to jamb.
    pub(super) fn depth(&self, stretch: Edge, outward: Xy) -> Option<f64> {
        let furthest = self.outline.bounds().size().length();
        let mut reaches =
            iter::successors(Some(USUAL_DEPTH as f64), |&it| (it < furthest).then_some(2.0 * it));
        let mut faces = reaches.find_map(|reach| {
            Some(self.faces_behind(stretch, outward, reach)).filter(|faces| !faces.is_empty())
        })?;
        let (near, far) = (|it: &Edge| it.bounds().min.y, |it: &Edge| it.bounds().max.y);
        faces.sort_by(|a, b| near(a).total_cmp(&near(b)));
        let alongside = faces.iter().filter(|face| face.direction().x >= ALONGSIDE);
        let depth = alongside.fold(near(&faces[0]), |depth, face| {
            if near(face) <= depth + HAIR { depth.max(far(face)) } else { depth }
        });
        // Floor that lies across a courtyard is behind another wall.
        let through = Edge::new(stretch.middle(), stretch.middle() - outward * (depth - SLACK));
        let leaves = |edge: Edge| {
            edge.direction().left().dot(outward) > 0.0 && edge.crossing(through).is_some()
        };
        let is_one_wall =
            depth <= SLACK || !self.outline.near(through.bounds()).any(|(_, it)| leaves(it));
        is_one_wall.then_some(depth.max(0.0))
    }

    /// How far the outline is in front of the middle of a chord of it.
    pub(super) fn bow(&self, chord: Edge, outward: Xy) -> f64 {
        let (middle, reach) = (chord.middle(), chord.length() / 2.0);
        let ray = Edge::new(middle - outward * HAIR, middle + outward * (reach + HAIR));
        let near = self.outline.near(ray.bounds().grown(HAIR)).map(|(_, edge)| edge);
        // An edge is made a little longer, since the ray may go through a corner.
        let longer = |it: Edge| Edge::new(it.from - it.direction() * 0.01, it.to);
        let ahead =
            near.filter_map(|edge| Some((longer(edge).crossing(ray)? - middle).dot(outward)));
        ahead.min_by(f64::total_cmp).filter(|&bow| bow > HAIR / 4.0).unwrap_or(0.0)
    }

    /// How much of a stretch has no clear interior within `depth` behind it, beyond the slack.
    pub(super) fn blocked_length(&self, stretch: Edge, outward: Xy, depth: f64) -> f64 {
        let mut faces = self.faces_behind(stretch, outward, depth);
        faces.sort_by(|a, b| a.from.x.total_cmp(&b.from.x));
        let (mut open, mut reached) = (0.0, 0.0_f64);
        for face in faces {
            open += (face.to.x - reached.max(face.from.x)).max(0.0);
            reached = reached.max(face.to.x);
        }
        Some(stretch.length() - open).filter(|&blocked| blocked > SLACK).unwrap_or(0.0)
    }

    /// From how far along a stretch of the outline to how far there is floor behind its wall. The
    /// module is to its left.
    pub(super) fn open_part(&self, stretch: Edge) -> Option<[f64; 2]> {
        let outward = stretch.direction().right();
        let reach = self.depth(stretch, outward)? + USUAL_DEPTH as f64;
        let parts =
            self.faces_behind(stretch, outward, reach).into_iter().map(|it| [it.from.x, it.to.x]);
        parts.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
    }

    /// The parts of the interior's edges that face `stretch` from no more than `reach` behind it,
    /// with `x` along it and `y` inwards.
    fn faces_behind(&self, stretch: Edge, outward: Xy, reach: f64) -> Vec<Edge> {
        let is_forwards = stretch.direction().right().dot(outward) > 0.0;
        let stretch = if is_forwards { stretch } else { stretch.reversed() };
        let (frame, width) = (Frame::along(stretch), stretch.length());
        // The floor of a bay reaches in front of a chord.
        let front = SLACK + self.bow(stretch, outward);
        let [a, b] = [front, -reach].map(|by| stretch.moved(outward * by).bounds());
        let margin = (width / 4.0).min(HAIR / 2.0);
        let clipped = |(_, edge): (usize, Edge)| {
            let (from, to) = (frame.to_local(edge.from), frame.to_local(edge.to));
            let (start, end) = (from.x.max(0.0), to.x.min(width));
            let at = |x: f64| Xy::new(x, from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x));
            let part = (start < end && start < width - margin && end > margin)
                .then(|| Edge::new(at(start), at(end)))?;
            (part.bounds().min.y <= reach && part.bounds().max.y >= -front).then_some(part)
        };
        self.interior.near(a.hull(b)).filter_map(clipped).collect()
    }
}

/// The clear interiors of two modules and the wall between them.
pub(super) fn joined(home: &PlacedModule, other: &PlacedModule) -> Figure {
    let [near, far] = [home, other].map(Lining::of);
    let wall = near.outline.shared_with(&far.outline).filter_map(|stretch| {
        let outward = stretch.direction().right();
        let (behind, ahead) = (near.depth(stretch, outward)?, far.depth(stretch, -outward)?);
        // The pieces overlap the floors and one another, so that no crack is left between them.
        let more = stretch.direction() * (HAIR + (behind + ahead) * 0.05);
        let base =
            Edge::new(stretch.from - more, stretch.to + more).moved(outward * (ahead + HAIR));
        Some(Region::strip(base, behind + ahead + 2.0 * HAIR))
    });
    let wall: Vec<_> = wall.collect();
    Region::combine(wall.iter().chain([home.true_interior(), other.true_interior()]), []).into()
}

/// `figure` with a corner wherever one of `others` has one on a sloping edge of it. Taking them
/// from it then leaves no hair along that edge.
pub(super) fn welded(figure: &Figure, others: &[&Figure]) -> Figure {
    if !figure.is_skew() {
        return figure.clone();
    }
    let boundary = figure.boundary();
    let mut added = vec![Vec::new(); boundary.edges().len()];
    for &corner in others.iter().flat_map(|other| other.region().corners()) {
        let Some((at, edge)) = boundary.nearest(corner, HAIR) else { continue };
        let is_sloping = edge.from.x != edge.to.x && edge.from.y != edge.to.y;
        let is_between = ![edge.from, edge.to].contains(&edge.nearest(corner));
        added[at].extend((is_sloping && is_between).then_some(corner));
    }
    let mut added = added.into_iter();
    let mut with_added = |&start: &Xy| {
        let mut more: Vec<Xy> = added.next().unwrap_or_default();
        more.sort_by(|a, b| a.distance(start).total_cmp(&b.distance(start)));
        iter::once(start).chain(more)
    };
    let rings = figure
        .region()
        .rings()
        .map(|ring| ring.iter().flat_map(&mut with_added).collect::<Vec<_>>());
    Region::from_rings(rings).into()
}

/// The outlines of every module, to find what an opening gives on to.
pub(super) struct Neighbours<'a> {
    modules: &'a [PlacedModule],
    boxes: Boxes,
    outlines: Vec<OnceCell<Boundary>>,
}

impl<'a> Neighbours<'a> {
    pub(super) fn new(modules: &'a [PlacedModule]) -> Self {
        let bounds = modules.iter().map(|module| module.outline.bounds());
        let boxes = Boxes::new(bounds.map(|it| Bounds::between(xy(it.min()), xy(it.max()))));
        Self { modules, boxes, outlines: modules.iter().map(|_| OnceCell::new()).collect() }
    }

    fn outline(&self, module: usize) -> &Boundary {
        self.outlines[module].get_or_init(|| self.modules[module].outline.boundary())
    }

    /// The modules that are across the wall from the middle of a face, or from near either jamb.
    pub(super) fn across(&self, face: &Face) -> impl Iterator<Item = usize> {
        let (jambs, own) = (face.jambs(), face.module);
        let inwards = jambs.direction() * (2.0 * SLACK).min(jambs.length() / 2.0);
        [jambs.middle(), jambs.from + inwards, jambs.to - inwards].into_iter().flat_map(move |on| {
            let wall = self.outline(own).nearest(on, SLACK + jambs.length() / 2.0);
            let beyond =
                wall.map_or(on, |(_, edge)| edge.nearest(on)) + face.outward() * (SLACK + 1.0);
            self.boxes.meeting(Bounds::between(beyond, beyond)).into_iter().filter(move |&other| {
                let is_level = self.modules[other].level == self.modules[own].level;
                other != own && is_level && self.outline(other).contains(beyond)
            })
        })
    }
}
