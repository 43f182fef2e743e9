//! Stairs, ramps and lifts: single pieces, groups of blocks, and slabs that are tilted.

use plan_import::plane::{Oblong, distance, hull, is_thicker, largest_piece, round};
use plan_import::{Object, Parts, Space, Subject, words};
use planisyn::geometry::{Region, Xy};

use crate::catalogue;
use crate::ceilings::Slope;
use crate::codes;
use crate::floors::Floors;
use crate::home::{Group, Piece};
use crate::rooms::Patch;
use crate::storeys::{ARRIVAL, Storey};
use crate::walls::{BEAM, Walls};

/// The share of its height at which a staircase of the catalogue has its top tread.
const TOP_TREAD: f64 = 0.723;
/// A tilted slab is a ramp if it starts within this of a floor, in millimetres, and is no steeper
/// than this.
const RAMP_FOOT: f64 = 150.0;
const STEEPEST_RAMP: f64 = 1.0 / 6.0;
/// Steps outside lead to the home if they come this close to it, in millimetres.
const DOORSTEP: f64 = 50.0;
/// A stair may end this far from the room that it leads to, in millimetres.
const SHORT_OF_LANDING: f64 = 400.0;
/// A stair touches a room if it is this close, in millimetres.
const TOUCHING: f64 = 10.0;

pub(crate) struct Climb<'a> {
    subject: &'a Subject,
    name: &'a str,
    class: &'static str,
    footprint: Region,
    axis: Xy,
    bottom: f64,
    top: f64,
    /// Points on its last tread, if that is known.
    head: Vec<Xy>,
    /// Towards its foot, if that is known.
    facing: Option<Xy>,
}

impl<'a> Climb<'a> {
    pub(crate) fn of_piece(piece: &'a Piece, class: &'static str) -> Self {
        let (head, facing) = match catalogue::id(piece) {
            "staircase" => (vec![piece.at(0.0, 0.0), piece.at(1.0, 0.05)], Some(piece.front())),
            "curveStaircase" => (vec![piece.at(0.0, 0.0), piece.at(1.0, 0.05)], None),
            "spiralStaircase" => {
                (vec![piece.at(0.5, 0.5), piece.at(0.5, 1.0), piece.at(0.7, 0.95)], None)
            }
            _ => (Vec::new(), None),
        };
        let share = if head.is_empty() { 1.0 } else { TOP_TREAD };
        Self {
            subject: &piece.subject,
            name: &piece.name,
            class,
            footprint: catalogue::footprint(piece),
            axis: piece.frame.x_axis(),
            bottom: piece.bottom,
            top: piece.bottom + share * piece.height(),
            head,
            facing,
        }
    }

    /// Nothing unless the group is named as one.
    pub(crate) fn of_group(group: &'a Group, pieces: &[&Piece]) -> Option<Self> {
        let class = words::climb(&group.name)?;
        let last = pieces.iter().max_by(|a, b| a.top.total_cmp(&b.top))?;
        let boxes: Vec<Region> = pieces.iter().map(|piece| piece.rectangle()).collect();
        let axis = last.frame.x_axis();
        let corners = hull(boxes.iter().flat_map(|it| it.corners().iter().copied()));
        let (whole, joined) = (Oblong::round(&corners, axis).region(), Region::combine(&boxes, []));
        // Treads that are placed by hand leave gaps, and a stair that turns leaves a corner.
        let down = whole.bounds().middle() - last.frame.origin();
        let along = if down.dot(axis).abs() > down.cross(axis).abs() { axis } else { axis.left() };
        let is_turning = joined.pieces().len() == 1 && joined.area() < 0.9 * whole.area();
        Some(Self {
            subject: &group.subject,
            name: &group.name,
            class,
            footprint: if is_turning { joined } else { whole },
            axis,
            bottom: pieces.iter().map(|piece| piece.bottom).fold(last.bottom, f64::min),
            top: last.top,
            head: last.rectangle().corners().to_vec(),
            facing: (!is_turning).then(|| along * down.dot(along).signum()),
        })
    }

    /// Nothing unless it leaves or reaches a floor at a slope that can be walked.
    pub(crate) fn of_slab(piece: &'a Piece, slope: &Slope, storeys: &[Storey]) -> Option<Self> {
        let (uphill, rise) = (slope.frame.x_axis(), piece.height());
        let run = Oblong::round(slope.footprint.corners(), uphill).along.length();
        let meets = |storey: &Storey| {
            let is_at = |end: f64| (end - storey.floor).abs() <= RAMP_FOOT;
            // What only reaches a floor upstairs is the roof of a lean-to.
            is_at(piece.bottom) || is_at(piece.top) && !storey.is_upstairs
        };
        let is_ramp =
            rise <= STEEPEST_RAMP * run && rise <= BEAM + RAMP_FOOT && storeys.iter().any(meets);
        is_ramp.then(|| Self { facing: Some(-uphill), ..Self::of_piece(piece, "ramp") })
    }

    /// The storey that it starts on, and the highest that it reaches if that is another.
    fn ends(&self, storeys: &[Storey]) -> (Option<usize>, Option<usize>) {
        let foot = storeys.iter().rposition(|storey| storey.lowest - ARRIVAL[0] <= self.bottom);
        let head = storeys.iter().rposition(|storey| storey.floor - ARRIVAL[0] <= self.top);
        (foot, head.filter(|&head| Some(head) > foot))
    }

    /// Whether it takes floor on a storey, or a well in it.
    pub(crate) fn is_on(&self, storey: usize, storeys: &[Storey]) -> bool {
        let (foot, head) = self.ends(storeys);
        foot.is_some_and(|foot| (foot..=head.unwrap_or(foot)).contains(&storey))
    }

    /// People draw a room round a stair or its well, or stop it short. Here the room holds it.
    pub(crate) fn join(&self, patches: &mut [Patch], walls: &Walls) {
        let own = Oblong::round(self.footprint.corners(), self.axis).lengthways();
        let longer = Oblong { along: own.along.grown(SHORT_OF_LANDING), ..own };
        if !take_in(&self.footprint, patches, walls) {
            take_in(&largest_piece(&walls.cut_from(&longer.region())), patches, walls);
        }
    }

    fn object(&self, footprint: Region, bottom: f64, top: f64) -> Object {
        Object::new(self.class, footprint)
            .with_subject(self.subject.clone())
            .with_label(Some(self.name).filter(|name| !name.is_empty()))
            .with_axis(self.axis)
            .facing(self.facing)
            .with_heights(round(bottom), round(top))
            .climbing(self.head.iter().map(|&point| (point, top)))
    }

    /// Before it is known what it stands on.
    pub(crate) fn as_drawn(&self, storeys: &[Storey]) -> Object {
        let top = self.ends(storeys).1.map_or(self.bottom, |head| storeys[head].floor);
        self.object(self.footprint.clone(), self.bottom, top)
    }

    /// Each storey has its `floors` and its `walls`.
    pub(crate) fn add(
        &self,
        storeys: &[Storey],
        floors: &[Floors],
        walls: &[Walls],
        parts: &mut Parts,
    ) {
        let (foot, head) = self.ends(storeys);
        let ground = foot.and_then(|foot| floors[foot].under(&self.footprint));
        if let Some((foot, ground)) = foot.zip(ground).filter(|it| self.top > it.1 + TOUCHING) {
            let bottom = self.bottom.max(ground).min(storeys[foot].limit());
            let top = head.map_or(self.top.min(storeys[foot].limit()), |head| storeys[head].floor);
            if head.is_none() && self.top - bottom > BEAM && storeys[foot].above.is_some() {
                let text = "leads nowhere, as it stops short of the floor above";
                parts.remark(plan_import::codes::LEVELS_NOT_JOINED, text, self.subject);
            }
            return parts.add_object(self.object(self.footprint.clone(), bottom, top));
        }
        let arrives = |storey: &Storey| {
            (-ARRIVAL[0]..=ARRIVAL[1]).contains(&(self.top - storey.floor))
                && self.bottom < storey.floor - TOUCHING
        };
        match storeys.iter().rposition(arrives) {
            Some(at) if self.add_outside(&storeys[at], &floors[at], &walls[at], parts) => {}
            _ if head.is_some() && foot.is_some() => {
                let text = "left out, with no room at its foot";
                parts.remark(plan_import::codes::LEVELS_NOT_JOINED, text, self.subject);
            }
            _ => {
                parts.remark(codes::PASSED_OVER, "a stair or ramp that is in no room", self.subject)
            }
        }
    }

    /// Steps up to the home from the ground, where nobody draws a room, are given one. Gives whether
    /// they do come to it.
    fn add_outside(
        &self,
        storey: &Storey,
        floors: &Floors,
        walls: &Walls,
        parts: &mut Parts,
    ) -> bool {
        let around = self.footprint.outset(|_| DOORSTEP);
        let mut beside = walls.near(around.bounds()).map(|body| &body.footprint);
        let is_at_home = floors.parts(&around).next().is_some()
            || beside.any(|wall| distance(wall, &self.footprint) <= DOORSTEP);
        let rooms: Vec<&Region> = floors.parts(&around).map(|(floor, _)| &floor.region).collect();
        let own = largest_piece(&Region::combine([&walls.cut_from(&self.footprint)], rooms));
        if !is_at_home
            || storey.is_upstairs && self.top - self.bottom > 2.0 * BEAM
            || !is_thicker(&own, 4.0 * DOORSTEP)
        {
            return false;
        }
        let floor = round(storey.floor);
        let space =
            Space::new(own.clone()).with_subject(self.subject.clone()).with_name("approach");
        parts.add_space(space.with_descriptions([]).outdoors(true).with_heights(floor, floor));
        let top = (2.0 * storey.floor - self.bottom).min(storey.limit());
        parts.add_object(self.object(own, storey.floor, top));
        let text = "taken for the way up to the home, and given an outdoor room";
        parts.remark(plan_import::codes::ASSUMED, text, self.subject);
        true
    }
}

/// Gives the bare parts of a footprint to the rooms beside them. Tells whether it is in any room.
fn take_in(footprint: &Region, patches: &mut [Patch], walls: &Walls) -> bool {
    let near = footprint.bounds().grown(TOUCHING);
    let mut rooms: Vec<&mut Patch> =
        patches.iter_mut().filter(|it| it.region.bounds().meets(near)).collect();
    let bare = Region::combine([&walls.cut_from(footprint)], rooms.iter().map(|it| &it.region));
    for piece in bare.pieces().into_iter().filter(|piece| is_thicker(piece, TOUCHING)) {
        let around = piece.outset(|_| TOUCHING);
        let indoors = rooms.iter_mut().filter(|room| !room.is_outdoors);
        let contacts = indoors.map(|room| (room.region.intersection(&around).area(), room));
        let most = contacts.filter(|it| it.0 > 0.0).max_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((_, room)) = most {
            let joined = room.region.union(&piece);
            if joined.pieces().len() == 1 {
                room.region = joined;
            }
        }
    }
    rooms.iter().any(|room| is_thicker(&room.region.intersection(footprint), TOUCHING))
}
