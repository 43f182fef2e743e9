//! Puts each door, window and passage on the outlines of the rooms that it serves.

use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Frame, Region, Xy};

use super::aperture::Aperture;
use super::fronts::{self, Front, OVERSHOOT};
use super::levels::{FINISHES, Levels};
use super::outlines::{GREATEST_MARGIN, HAIRLINE, neaten};
use super::passages::Passage;
use super::rooms::{self, Edges, Room, THICKEST_WALL};
use crate::codes;
use crate::notes::{Notes, Subject};
use crate::parts::Details;
use crate::plane::{self, Index, NOISE, Span, extents, height_at, is_square, patch, seen_from};

/// A door that starts no higher than this above the floor, in millimetres, has no sill.
const DOOR_SILL: i64 = 300;
/// What rounding can do to a sloping outline, in millimetres. An opening keeps this far from the
/// next, and a move that is no greater is not worth a note.
pub(super) const PLAY: f64 = 3.0;
const NO_PLACE: &str = "left out, with no straight wall to hold it";

/// An opening on the outline of one room, or of two.
pub(super) struct Doorway {
    /// Nothing for an open-plan boundary.
    pub(super) subject: Option<Subject>,
    pub(super) kind: OpeningKind,
    pub(super) room: usize,
    pub(super) other: Option<usize>,
    /// With `room` to its right.
    pub(super) jambs: Edge,
    pub(super) sill: Option<i64>,
    pub(super) details: Details,
}

impl Doorway {
    pub(super) fn rooms(&self) -> impl Iterator<Item = usize> + use<> {
        [self.room].into_iter().chain(self.other)
    }

    pub(super) fn heights(&self) -> Span {
        let sill = self.sill.unwrap_or(0) as f64;
        Span::new(sill, self.details.height.map_or(f64::INFINITY, |height| sill + height as f64))
    }
}

/// A stretch of wall between a room, which is at negative `y`, and whatever is beyond.
struct Gate<'a> {
    frame: Frame,
    stretch: Span,
    near: &'a Front,
    far: Option<&'a Front>,
}

struct Placer<'a, 'b> {
    rooms: &'a mut [Room<'b>],
    levels: &'a Levels,
    index: Index,
    notes: &'a mut Notes,
    doorways: Vec<Doorway>,
    /// The doorways of each room.
    taken: Vec<Vec<usize>>,
}

/// Doors come first, then windows, then doorways, each by position, and then open boundaries.
pub(super) fn place(
    apertures: &[Aperture],
    passages: &[Passage],
    rooms: &mut [Room],
    edges: &Edges,
    levels: &Levels,
    notes: &mut Notes,
) -> Vec<Doorway> {
    let mut apertures: Vec<&Aperture> = apertures.iter().collect();
    apertures.sort_by_cached_key(|it| {
        let corner = <[f64; 2]>::from(it.line.bounds().min).map(plane::round);
        (it.kind, it.level, corner, it.bottom, &it.subject)
    });
    let (index, taken) = (rooms::index(rooms, GREATEST_MARGIN), vec![Vec::new(); rooms.len()]);
    let mut placer = Placer { rooms, levels, index, notes, doorways: Vec::new(), taken };
    apertures.into_iter().for_each(|aperture| placer.add_aperture(aperture, edges));
    passages.iter().for_each(|passage| _ = placer.add_passage(passage, edges));
    placer.doorways
}

impl Placer<'_, '_> {
    fn add_aperture(&mut self, aperture: &Aperture, edges: &Edges) {
        let [below, above] = fronts::of(aperture, edges);
        let sides: Vec<(&Front, Option<&Front>)> = match (below.first(), above.first()) {
            (Some(a), Some(b)) if a.room == b.room => {
                return self.leave_out(aperture, "left out, with one space on both sides");
            }
            (Some(a), Some(b)) => vec![(a, Some(b))],
            (None, None) => {
                return self.leave_out(aperture, "left out, being in the wall of no space");
            }
            // A band of windows lights every room behind it.
            _ if aperture.kind == OpeningKind::Window => {
                below.iter().chain(&above).map(|front| (front, None)).collect()
            }
            // Upstairs, it gives on to a shaft or a void.
            _ if aperture.kind == OpeningKind::Passage && aperture.is_upstairs => {
                let why = "left out, being a doorway upstairs with no space beyond it";
                return self.leave_out(aperture, why);
            }
            (Some(front), None) | (None, Some(front)) => vec![(front, None)],
        };
        let outcomes = sides.into_iter().map(|(near, far)| self.add_between(aperture, near, far));
        if let Some(Err(why)) = outcomes.reduce(Result::or) {
            self.leave_out(aperture, why);
        }
    }

    fn add_between(
        &mut self,
        aperture: &Aperture,
        near: &Front,
        far: Option<&Front>,
    ) -> Result<(), &'static str> {
        let (frame, width) = (near.frame(aperture.line), aperture.width as f64);
        let low = on_grid(
            frame,
            frame.to_local(aperture.line.middle() + aperture.details.clear_offset).x - width / 2.0,
        );
        let wanted = Span::new(low, low + width);
        let wall = near.along(frame).shared(far.unwrap_or(near).along(frame)).ok_or(NO_PLACE)?;
        // A window is cut to the wall. A door keeps its width if it can.
        let fitted = match aperture.kind {
            OpeningKind::Window => wanted.shared(wall).ok_or(NO_PLACE)?,
            _ => wanted.moved_into(wall),
        };
        let floors = [near].into_iter().chain(far).map(|front| self.rooms[front.room].raised);
        let floor = self.levels.get(aperture.level).elevation + floors.max().unwrap_or(0);
        let sill = (aperture.bottom - floor).max(0);
        let has_sill = match aperture.kind {
            OpeningKind::Window => true,
            OpeningKind::Door => sill > DOOR_SILL,
            _ => false,
        };
        let doorway = Doorway {
            subject: Some(aperture.subject.clone()),
            kind: aperture.kind,
            room: near.room,
            other: far.map(|far| far.room),
            jambs: Edge::default(),
            sill: has_sill.then_some(sill),
            details: aperture.details.clone(),
        };
        let stretch = self.add(doorway, Gate { frame, stretch: fitted, near, far })?;
        if !stretch.grown(play(frame) + NOISE).covers(wanted) {
            let text = "moved or narrowed to fit the wall of its room";
            self.notes.remark(codes::OPENING_ADJUSTED, text, &aperture.subject);
        }
        Ok(())
    }

    fn add_passage(&mut self, passage: &Passage, edges: &Edges) -> Result<Span, &'static str> {
        let [near, far] = passage.faces.map(|face| Front::of_edge(edges, face));
        let frame = Frame::along(edges.faces.all[passage.faces[0]].edge);
        let doorway = Doorway {
            subject: None,
            kind: OpeningKind::Passage,
            room: near.room,
            other: Some(far.room),
            jambs: Edge::default(),
            sill: None,
            details: Details::default(),
        };
        let [low, high] = passage.stretch.grown(NOISE).ends();
        let stretch = Span::new(low.ceil(), high.floor());
        self.add(doorway, Gate { frame, stretch, near: &near, far: Some(&far) })
    }

    /// Gives the part of the gate that the doorway has taken.
    fn add(&mut self, mut doorway: Doorway, mut gate: Gate) -> Result<Span, &'static str> {
        gate.stretch = self.free_part(&doorway, &gate).ok_or("left out, being where another is")?;
        doorway.jambs = self.settle(&gate).ok_or(NO_PLACE)?;
        let is_from_plan = self.rooms[doorway.room].space.stated.name.is_some();
        if let Some(other) =
            doorway.other.filter(|_| doorway.kind.is_traversable() && !is_from_plan)
        {
            let [near, far] = [doorway.room, other].map(|room| self.rooms[room].space);
            let slack = if near.is_on_built_floor && far.is_on_built_floor { 1 } else { FINISHES };
            let step = Some((near.floor - far.floor).abs()).filter(|&step| step > slack);
            doorway.details.threshold = doorway.details.threshold.max(step);
        }
        doorway.rooms().for_each(|room| self.taken[room].push(self.doorways.len()));
        self.doorways.push(doorway);
        Ok(gate.stretch)
    }

    /// The longest part of a gate that no earlier doorway has, if that is most of it.
    fn free_part(&self, doorway: &Doorway, gate: &Gate) -> Option<Span> {
        let face = gate.near.across(gate.frame, gate.stretch)?;
        let wall = Span::new(face.low - OVERSHOOT, face.high + THICKEST_WALL);
        let in_the_way = |earlier: &Doorway| {
            let jambs = seen_from(gate.frame, earlier.jambs);
            let is_same_wall = jambs.direction().x.abs() > jambs.direction().y.abs()
                && wall.covers(Span::new(jambs.from.y, jambs.to.y));
            earlier.heights().shared(doorway.heights()).filter(|_| is_same_wall)?;
            Some(Span::new(jambs.from.x, jambs.to.x))
        };
        let earlier = doorway.rooms().flat_map(|room| &self.taken[room]);
        let taken = earlier.filter_map(|&at| in_the_way(&self.doorways[at]));
        gate.stretch.longest_outside(taken).filter(|it| 2.0 * it.length() > gate.stretch.length())
    }

    /// The jambs of a gate on the outlines, which are straightened there if they need it.
    fn settle(&mut self, gate: &Gate) -> Option<Edge> {
        let Gate { frame, stretch, near, far } = *gate;
        let start = near.across(frame, stretch)?;
        let end = match far {
            Some(far) => far.across(frame, stretch)?,
            None => Span::new(start.high + THICKEST_WALL, start.high + THICKEST_WALL),
        };
        let wall = Span::new(start.low, end.high);
        let jambs = |heights: [f64; 2]| {
            let end = |end: usize| frame.to_world(Xy::new(stretch.ends()[end], heights[end]));
            Edge::new(end(0), end(1))
        };
        let edge = |front: &Front, way: f64| {
            straight_edge(&self.rooms[front.room].outline, gate, wall.grown(PLAY), way)
        };
        if let Some(own) = edge(near, -1.0) {
            let meets =
                |other: [f64; 2]| (0..2).all(|end| (own[end] - other[end]).abs() < HAIRLINE);
            if far.is_none_or(|far| edge(far, 1.0).is_some_and(meets)) {
                return Some(jambs(own));
            }
        }
        if end.low < start.high - PLAY {
            return None;
        }
        let ahead = self.rooms[near.room].outline.intersection(&patch(frame, stretch, wall));
        let depths = ahead.pieces().into_iter().filter_map(|it| extents(frame, it.corners()));
        let own = depths.filter(|[_, depth]| depth.low < start.high + HAIRLINE);
        let depth = own.map(|[_, depth]| depth.high).fold(start.high, f64::max).min(end.low);
        let depth = on_grid(frame, depth);
        let mut shares = vec![(near.room, Span::new(start.low - 1.0, depth))];
        shares.extend(far.map(|far| (far.room, Span::new(depth, end.high + 1.0))));
        let share = |&(room, across): &(usize, Span)| {
            Some((room, self.clear_of_others(room, frame, stretch, across)?))
        };
        let shares: Vec<(usize, Region)> = shares.iter().map(share).collect::<Option<_>>()?;
        shares.iter().for_each(|(room, share)| self.give(*room, share));
        Some(jambs([depth; 2]))
    }

    /// A patch of wall for a room, unless another room's floor is in it.
    fn clear_of_others(
        &self,
        room: usize,
        frame: Frame,
        along: Span,
        across: Span,
    ) -> Option<Region> {
        let [bare, roomy] = [0.0, play(frame)].map(|by| patch(frame, along.grown(by), across));
        let near = self.index.near(self.rooms[room].level, roomy.bounds()).into_iter();
        let others: Vec<_> =
            near.filter(|&at| at != room).map(|at| &self.rooms[at].interior).collect();
        let is_free = others.iter().all(|it| !plane::is_thicker(&it.intersection(&bare), PLAY));
        is_free.then(|| Region::combine([&roomy], others))
    }

    fn give(&mut self, room: usize, share: &Region) {
        for at in self.index.near(self.rooms[room].level, share.bounds()) {
            let outline = &mut self.rooms[at].outline;
            if outline.bounds().meets(share.bounds()) {
                *outline =
                    if at == room { outline.union(share) } else { outline.difference(share) };
                neaten(&mut self.rooms[at]);
            }
        }
    }

    fn leave_out(&mut self, aperture: &Aperture, why: &str) {
        self.notes.remark(codes::OPENING_LEFT_OUT, why, &aperture.subject);
    }
}

/// The `y` at each end of a gate of the one edge of an outline that runs right across it, within
/// the `wall` and `way` along `x`.
fn straight_edge(outline: &Region, gate: &Gate, wall: Span, way: f64) -> Option<[f64; 2]> {
    let edges = outline.edges().map(|edge| seen_from(gate.frame, edge));
    let across = edges.filter(|edge| {
        let span = Span::new(edge.from.x, edge.to.x).grown(NOISE);
        (edge.to.x - edge.from.x) * way > 0.0 && span.covers(gate.stretch)
    });
    let heights = across.map(|edge| gate.stretch.ends().map(|x| height_at(edge, x)));
    let in_wall = heights.filter(|&[a, b]| wall.covers(Span::new(a, b)));
    in_wall.max_by(|a, b| (a[0] * way).total_cmp(&(b[0] * way)))
}

/// A distance in a frame, which is whole if the frame is square.
fn on_grid(frame: Frame, distance: f64) -> f64 {
    if is_square(frame.x_axis()) { plane::round(distance) as f64 } else { distance }
}

fn play(frame: Frame) -> f64 {
    if is_square(frame.x_axis()) { 0.0 } else { PLAY }
}
