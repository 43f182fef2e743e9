//! The walls that can be moved, and what moving one takes with it.

use planisyn::geometry::{Bounds, Edge, Frame, Region, Xy};
use planisyn::syntax::Diagnostic;
use planisyn::{ModuleType, Mount, OpeningKind, Plan};

use crate::classes;
use crate::codes::EDIT;
use crate::costs::Job;
use crate::layout::{Layout, room_named, straight_runs};
use crate::shape::bounds_in;

/// Two edges this near to one line are on it.
pub(super) const ON_LINE: f64 = 6.0;
/// A thicker wall than this is taken to bear a load.
pub(super) const THICKEST: f64 = 260.0;
const SHORTEST: f64 = 400.0;
/// A fixture this near to a wall stands against it.
const AGAINST: f64 = 150.0;
/// The wall that is left beside a door that is pushed along.
const FRAME: f64 = 50.0;
/// Furniture with its side this near to a wall is tucked against it.
const TUCKED: f64 = 30.0;

/// A straight stretch of thin wall between a room and others indoors.
#[derive(Clone, Debug, PartialEq)]
pub struct Partition {
    room: String,
    beyond: Vec<String>,
    line: Edge,
}

impl Partition {
    /// The room that it is seen from.
    pub fn room(&self) -> &str {
        &self.room
    }

    /// The rooms on its other side.
    pub fn beyond(&self) -> &[String] {
        &self.beyond
    }

    /// Its centre line, with its own room to the left.
    pub fn line(&self) -> Edge {
        self.line
    }
}

/// Every wall that [can be moved](crate::Edit::move_wall), as each of its rooms sees it.
pub fn partitions(plan: &Plan) -> Vec<Partition> {
    (0..plan.modules().len()).flat_map(|room| partitions_of(plan, room)).collect()
}

pub(crate) fn partitions_of(plan: &Plan, room: usize) -> Vec<Partition> {
    let own = &plan.modules()[room];
    let mut found = Vec::new();
    for run in own.true_outline().rings().take(1).flat_map(straight_runs) {
        let beyond = sides(plan, own.level(), Frame::along(run.reversed()), run.length(), 1.0);
        let mut shared: Vec<[f64; 2]> = beyond.iter().map(|side| side.shared).collect();
        shared.sort_by(|a, b| a[0].total_cmp(&b[0]));
        shared.dedup_by(|next, kept| {
            let joins = next[0] <= kept[1] + ON_LINE;
            kept[1] = if joins { kept[1].max(next[1]) } else { kept[1] };
            joins
        });
        for [low, high] in shared.into_iter().filter(|it| it[1] - it[0] >= SHORTEST) {
            let line = Edge::new(run.reversed().at(high), run.reversed().at(low));
            if let Ok(shift) = Shift::new(plan, own.name(), line, 1) {
                let beyond = shift.losers.iter().map(|it| plan.modules()[it.room].name().into());
                found.push(Partition { room: own.name().into(), beyond: beyond.collect(), line });
            }
        }
    }
    found
}

/// One room's share of a wall, in the frame of a [`Shift`].
pub(crate) struct Side {
    pub(crate) room: usize,
    /// How far along its outline follows the wall.
    pub(super) shared: [f64; 2],
    /// From the centre line to its floor.
    pub(super) depth: f64,
    /// The edges of its floor that lie along the wall.
    pub(super) faces: Vec<Edge>,
}

/// The rooms indoors that lie ahead of the `x` axis of a frame if `way` is 1, or behind it if -1.
fn sides(plan: &Plan, level: i64, frame: Frame, length: f64, way: f64) -> Vec<Side> {
    let along = |region: &Region, depth: f64| -> Vec<Edge> {
        let is_along = |edge: &Edge| {
            let (from, to) = (edge.from.y * way, edge.to.y * way);
            let part = || edge.clipped(|at| at.x, 0.0, length).filter(|it| it.length() > ON_LINE);
            let is_near = |end: Xy| (-ON_LINE..=depth).contains(&(end.y * way));
            (from.max(to) >= -ON_LINE && from.min(to) <= depth)
                && edge.direction().x * way > 0.995
                && part().is_some_and(|it| is_near(it.from) && is_near(it.to))
        };
        region.edges().map(|edge| frame.edge_to_local(edge)).filter(is_along).collect()
    };
    let rooms = plan.modules().iter().enumerate();
    let near = Bounds::between(frame.to_world(Xy::ZERO), frame.to_world(Xy::X * length));
    let near = near.grown(2.0 * ON_LINE);
    let indoors = rooms.filter(|(_, it)| {
        (it.level() == level && it.kind() != ModuleType::External)
            && it.true_outline().bounds().meets(near)
    });
    let side = |(room, module): (usize, &planisyn::PlacedModule)| {
        let shared = along(module.true_outline(), ON_LINE)
            .into_iter()
            .map(Edge::bounds)
            .reduce(Bounds::hull)?;
        let mut faces = along(module.true_interior(), THICKEST);
        let depth_of = |face: &Edge| face.nearest(Xy::X * (length / 2.0)).y * way;
        let depth = faces.iter().map(depth_of).fold(f64::INFINITY, f64::min);
        // A duct or a pier in the wall stays where it is.
        faces.retain(|face| depth_of(face) < depth + 60.0);
        let shared = [shared.min.x.max(0.0), shared.max.x.min(length)];
        Some(Side { room, shared, depth: if faces.is_empty() { 0.0 } else { depth }, faces })
    };
    indoors.filter_map(side).collect()
}

/// A wall on its way. Its frame has `x` along it, and `y` the way that it goes.
pub(crate) struct Shift {
    pub(crate) frame: Frame,
    pub(crate) length: f64,
    pub(crate) by: f64,
    pub(crate) gainers: Vec<Side>,
    pub(crate) losers: Vec<Side>,
}

pub(super) fn refusal(room: &str, reason: &str) -> Diagnostic {
    Diagnostic::error(
        EDIT,
        format!("that wall of `{}` cannot be moved: {reason}", room.escape_debug()),
    )
}

impl Shift {
    pub(crate) fn new(plan: &Plan, room: &str, line: Edge, by: i64) -> Result<Self, Diagnostic> {
        let own = room_named(plan, room).ok_or_else(|| refusal(room, "there is no such room"))?;
        let (frame, length) =
            (Frame::along(if by < 0 { line } else { line.reversed() }), line.length());
        let [gainers, losers] =
            [-1.0, 1.0].map(|way| sides(plan, plan.modules()[own].level(), frame, length, way));
        let shift = Self { frame, length, by: by.abs() as f64, gainers, losers };
        let [behind, ahead] = [&shift.gainers, &shift.losers];
        let covered = |all: &[Side]| all.iter().map(|it| it.shared[1] - it.shared[0]).sum::<f64>();
        let depth = |all: &[Side]| {
            let faced = all.iter().filter(|it| !it.faces.is_empty());
            faced.map(|it| it.depth).reduce(f64::max).unwrap_or(f64::INFINITY)
        };
        let passages = plan.openings().iter().filter(|it| it.kind() == OpeningKind::Passage);
        let open: i64 = passages
            .filter(|it| {
                shift.rooms().any(|room| room == it.module()) && shift.holds(it.faces()[0].jambs())
            })
            .map(|it| it.width())
            .sum();
        let is_entangled = |room: usize| {
            let mut all = plan.modules().iter().enumerate();
            all.any(|(at, it)| {
                it.entangles().contains(&room) || at == room && !it.entangles().is_empty()
            })
        };
        let reason = match () {
            () if !shift.rooms().any(|room| room == own) => "it is not one of its walls",
            () if covered(ahead) < covered(behind) - AGAINST
                || ahead.is_empty()
                || behind.is_empty() =>
            {
                "it is an outside wall"
            }
            () if depth(behind) + depth(ahead) > THICKEST => "it is thick enough to bear a load",
            () if open as f64 > 0.7 * length => "it is only a line across an open plan",
            () if shift.rooms().any(is_entangled) => "one room there is inside another",
            () => return Ok(shift),
        };
        Err(refusal(room, reason))
    }

    pub(crate) fn rooms(&self) -> impl Iterator<Item = usize> {
        self.gainers.iter().chain(&self.losers).map(|side| side.room)
    }

    pub(crate) fn step(&self) -> Xy {
        self.frame.y_axis() * self.by
    }

    /// Whether an opening is in the wall.
    pub(crate) fn holds(&self, jambs: Edge) -> bool {
        let Edge { from, to } = self.frame.edge_to_local(jambs);
        from.y.abs().max(to.y.abs()) <= 2.0 * ON_LINE
            && (0.0..self.length).contains(&((from.x + to.x) / 2.0))
    }

    /// The body of the wall, before it moves.
    pub(crate) fn body(&self) -> Region {
        let depth = |all: &[Side]| all.iter().map(|it| it.depth).fold(10.0, f64::max);
        self.patch([0.0, self.length], [-depth(&self.gainers), depth(&self.losers)])
    }

    pub(super) fn patch(&self, x: [f64; 2], y: [f64; 2]) -> Region {
        let corners = Bounds::between(Xy::new(x[0], y[0]), Xy::new(x[1], y[1])).corners();
        Region::polygon(corners.map(|corner| self.frame.to_world(corner)))
    }

    /// The doors in other walls that it would come to stand in, each with how far it must go.
    ///
    /// # Errors
    /// If a window, a passage or a door that cannot make way is there.
    pub(crate) fn pushed(&self, plan: &Plan) -> Result<Vec<(usize, Xy)>, Diagnostic> {
        let mut pushed: Vec<(usize, Xy)> = Vec::new();
        for side in &self.losers {
            let (room, front) = (&plan.modules()[side.room], self.by + side.depth);
            for &at in room.openings() {
                let opening = &plan.openings()[at];
                let Some(face) = opening.face_in(side.room) else { continue };
                let Bounds { min, max } = self.frame.edge_to_local(face.inner_jambs()).bounds();
                let is_struck = !self.holds(face.jambs())
                    && (max.x > -AGAINST && min.x < self.length + AGAINST)
                    && (max.y > side.depth + ON_LINE && min.y < front - ON_LINE);
                if !is_struck || pushed.iter().any(|it| it.0 == at) {
                    continue;
                }
                let way = face.jambs().direction();
                let ahead = way.dot(self.frame.y_axis());
                if opening.kind() != OpeningKind::Door || ahead.abs() < 0.9 {
                    let reason = format!(
                        "it would run into a {} of `{}`",
                        opening.kind().noun(),
                        room.name()
                    );
                    return Err(refusal(room.name(), &reason));
                }
                pushed.push((at, way * ((front + FRAME - min.y) / ahead).round()));
            }
        }
        Ok(pushed)
    }

    /// The fixtures that back on to the wall or are in its way, each with how far it goes.
    pub(crate) fn carried(&self, layout: &Layout) -> Vec<(usize, Xy)> {
        let (plan, ahead) = (&layout.plan, self.frame.y_axis());
        let distance = |at: usize, side: &Side, way: f64| {
            let own = &plan.fixtures()[at];
            let Bounds { min, max } = bounds_in(self.frame, own.footprint());
            let gap = if way > 0.0 { min.y } else { -max.y } - side.depth;
            let backs_on = gap < AGAINST && layout.hull(at).facing.dot(ahead) * way > 0.7;
            // Furniture in a corner stays in it, but a bed or a fitting is set out from its own wall.
            let is_tucked = gap < TUCKED
                && own.class() != "bed"
                && classes::moving(own) == Some(Job::MoveFurniture);
            let is_along = min.x > side.shared[0] - ON_LINE && max.x < side.shared[1] + ON_LINE;
            let is_ahead =
                way > 0.0 && max.x > 0.0 && min.x < self.length && max.y > 0.0 && gap < self.by;
            match () {
                () if (backs_on || is_tucked)
                    && is_along
                    && gap > -AGAINST
                    && (own.mount() != Mount::Flush || own.class() == "shower") =>
                {
                    self.by
                }
                () if is_ahead => (self.by - gap.max(0.0)).ceil(),
                () => 0.0,
            }
        };
        let sides =
            self.gainers.iter().map(|it| (it, -1.0)).chain(self.losers.iter().map(|it| (it, 1.0)));
        let mut carried = Vec::new();
        for (side, way) in sides {
            for &at in plan.modules()[side.room].fixtures() {
                let with_host = layout.host(at).map_or(0.0, |host| distance(host, side, way));
                let by = distance(at, side, way).max(with_host);
                if by > 0.0 && classes::moving(&plan.fixtures()[at]).is_some() {
                    carried.push((at, ahead * by));
                }
            }
        }
        carried
    }
}
