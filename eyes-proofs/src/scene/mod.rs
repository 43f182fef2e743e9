//! A model made ready for the proofs: turned onto its own axes, sorted by role and indexed.
//!
//! Rooms, storey outlines and pipe networks are derived on first use. That work is parallel and
//! done under a lock, so a proof must ask for them before it starts its own parallel loop.

mod boundary;
mod boxes;
mod doorways;
mod levels;
mod network;
mod roles;
mod rooms;
mod side;

use std::borrow::Cow;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rayon::prelude::*;
use smallvec::SmallVec;

pub(crate) use levels::Level;
pub(crate) use network::{Network, Node, distance_to};
pub(crate) use rooms::{Floors, Room, Rooms};

use crate::compare::Counterparts;
use crate::geometry::{Body, OrientedBox, Plan, Point, Tree, Turn, at_height, distance, median};
use crate::model::{Bounds, Element, ElementId, Model, Relation, Role};
use crate::verdict::{CROWDED, OUT_OF_STEPS, Tally, Unproven, Unproven::Skipped, Verdict};
use crate::{Check, Tolerances};

/// No place on Earth has a coordinate beyond this in metres, and arithmetic is safe below it.
pub(crate) const FARTHEST: f64 = 1e9;
/// The height given to a room that has only an outline.
const ASSUMED_ROOM_HEIGHT: f64 = 2.4;
/// Walls, slabs and beams are no thicker than this; a thicker box is of something bent or sloping.
pub(crate) const THICKEST: f64 = 1.0;

pub(crate) const NO_GEOMETRY: Unproven = Skipped("no geometry");

pub(crate) type Neighbours = SmallVec<[ElementId; 32]>;

pub(crate) struct Scene<'a> {
    pub(crate) model: &'a Model,
    pub(crate) check: &'a Check<'a>,
    pub(crate) limits: &'a Tolerances,
    /// From the building's axes to the world's.
    turn: Turn,
    roles: Vec<Role>,
    /// [`Bounds::EMPTY`] for an element with no usable geometry.
    bodies: Vec<Body<'a>>,
    /// By role, in model order, less assemblies whose parts stand for them.
    members: Vec<Vec<ElementId>>,
    trees: Vec<Tree>,
    /// Whether a proof is in its parallel loop.
    is_judging: AtomicBool,
    site: OnceLock<(Point, f64)>,
    boxes: OnceLock<boxes::Quality>,
    rooms: OnceLock<Rooms>,
    levels: OnceLock<Vec<Level>>,
    network: OnceLock<Network>,
    counterparts: OnceLock<Counterparts>,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(model: &'a Model, check: &'a Check<'a>) -> Self {
        let turn = Turn::by(model.rotation());
        let ids = (0..model.elements().len() as u32).into_par_iter().map(ElementId);
        let roles: Vec<Role> = ids.clone().map(|id| roles::role_in(model, id)).collect();
        let bodies: Vec<Body<'a>> =
            ids.map(|id| body_in(model, id, roles[id.index()], turn)).collect();
        let mut members = vec![Vec::new(); Role::ALL.len()];
        for (id, element) in model.iter() {
            let has_shape = element.bounds().is_some() || bodies[id.index()].bounds.is_finite();
            if has_shape || model.sources(id, Relation::PartOf).is_empty() {
                members[roles[id.index()] as usize].push(id);
            }
        }
        let index = |ids: &Vec<ElementId>| {
            let mut entries: Vec<_> =
                ids.iter().map(|id| (bodies[id.index()].bounds, id.0)).collect();
            entries.retain(|(bounds, _)| bounds.is_finite());
            Tree::in_parallel(entries)
        };
        let trees = members.par_iter().map(index).collect();
        Self {
            model,
            check,
            limits: &check.tolerances,
            turn,
            roles,
            bodies,
            members,
            trees,
            is_judging: AtomicBool::new(false),
            site: OnceLock::new(),
            boxes: OnceLock::new(),
            rooms: OnceLock::new(),
            levels: OnceLock::new(),
            network: OnceLock::new(),
            counterparts: OnceLock::new(),
        }
    }

    pub(crate) fn role(&self, id: ElementId) -> Role {
        self.roles[id.index()]
    }

    /// The body of an element that is known to have one, as every element found by a search has.
    pub(crate) fn body(&self, id: ElementId) -> &Body<'a> {
        &self.bodies[id.index()]
    }

    pub(crate) fn has_body(&self, id: ElementId) -> bool {
        self.body(id).bounds.is_finite()
    }

    /// The body of an element, or the reason for skipping it.
    pub(crate) fn usable(&self, id: ElementId) -> Result<&Body<'a>, Unproven> {
        match self.model[id].bounds() {
            _ if self.has_body(id) => Ok(self.body(id)),
            Some(_) => Err(Skipped("its box fails P01 or P02")),
            None => Err(NO_GEOMETRY),
        }
    }

    /// A world point on the building's axes.
    pub(crate) fn localise(&self, point: Point) -> Point {
        self.turn.undo(point)
    }

    pub(crate) fn members(&self, roles: &[Role]) -> Vec<ElementId> {
        roles.iter().map(|&role| &self.members[role as usize][..]).collect::<Vec<_>>().concat()
    }

    /// Whether some element of these roles has a body.
    pub(crate) fn has_any(&self, roles: &[Role]) -> bool {
        roles.iter().flat_map(|&role| &self.members[role as usize]).any(|&id| self.has_body(id))
    }

    /// Whether `accept` holds for an element of these roles whose box meets a region.
    pub(crate) fn any(
        &self,
        roles: &[Role],
        region: &Bounds,
        mut accept: impl FnMut(ElementId) -> bool,
    ) -> Result<bool, Unproven> {
        let (mut seen, limit) = (0, self.check.neighbour_limit);
        let mut visit = |id| {
            seen += 1;
            seen > limit || accept(ElementId(id))
        };
        let found = roles.iter().any(|&role| self.trees[role as usize].any(region, &mut visit));
        if seen > limit { Err(CROWDED) } else { Ok(found) }
    }

    /// The elements of these roles whose boxes meet a region, in model order.
    pub(crate) fn near(&self, roles: &[Role], region: &Bounds) -> Result<Neighbours, Unproven> {
        let mut found = Neighbours::new();
        self.any(roles, region, |id| {
            found.push(id);
            false
        })?;
        found.sort_unstable();
        Ok(found)
    }

    /// Whether an element of these roles, other than the one given, is within `gap` of it.
    pub(crate) fn touches(
        &self,
        id: ElementId,
        roles: &[Role],
        gap: f64,
    ) -> Result<bool, Unproven> {
        let probe = self.body(id).oriented().grown(gap);
        self.any(roles, &probe.bounds(), |other| other != id && self.body(other).meets(&probe))
    }

    /// Whether an element of these roles lies over a point in plan, between two heights.
    pub(crate) fn covers(
        &self,
        roles: &[Role],
        point: Plan,
        [bottom, top]: [f64; 2],
    ) -> Result<bool, Unproven> {
        let line = Bounds::new(at_height(point, bottom), at_height(point, top));
        self.any(roles, &line, |id| self.body(id).top_at(point).is_some_and(|z| z >= bottom))
    }

    pub(crate) fn judge<T: Sync>(
        &self,
        subjects: &[T],
        judge: impl Fn(&T) -> Verdict + Sync,
    ) -> Tally {
        self.is_judging.store(true, Relaxed);
        let tally = Tally::of(subjects, self.check.finding_limit, self.check.work_limit, judge);
        self.is_judging.store(false, Relaxed);
        tally
    }

    /// Derives something for each of some subjects, in parallel and within the limit of work.
    fn derive_each<T: Sync, U: Send>(
        &self,
        subjects: &[T],
        derive: impl Fn(&T) -> Result<U, Unproven> + Sync,
    ) -> Vec<Result<U, Unproven>> {
        let results = crate::work::map(subjects, self.check.work_limit, derive).into_iter();
        results.map(|result| result.unwrap_or(Err(OUT_OF_STEPS))).collect()
    }

    /// Judges some elements, skipping those without a usable body.
    pub(crate) fn judge_bodies(
        &self,
        subjects: &[ElementId],
        judge: impl Fn(ElementId, &Body<'a>) -> Verdict + Sync,
    ) -> Tally {
        self.judge(subjects, |&id| judge(id, self.usable(id)?))
    }

    /// The median of the elements' centres, and how far from it an element may reach.
    pub(crate) fn site(&self) -> (Point, f64) {
        *self.site.get_or_init(|| {
            /// The median of this many is as good as that of all.
            const SAMPLE: usize = 50_000;
            let usable = self.bodies.iter().filter(|body| body.bounds.is_finite());
            let sample = usable.step_by((self.bodies.len() / SAMPLE) | 1);
            let centres: Vec<Point> = sample.map(|body| body.bounds.centre()).collect();
            let centre =
                [0, 1, 2].map(|axis| median(centres.iter().map(|c| c[axis])).unwrap_or(0.0));
            let spread = median(centres.iter().map(|&c| distance(c, centre))).unwrap_or(0.0);
            (centre, self.limits.site_radius.max(self.limits.site_spread * spread))
        })
    }

    /// A worker that waits within `derive` takes up other subjects, and would then wait for itself.
    fn derived<'s, T>(&self, part: &'s OnceLock<T>, derive: impl FnOnce() -> T) -> &'s T {
        part.get_or_init(|| {
            debug_assert!(!self.is_judging.load(Relaxed), "ask for this before judging");
            derive()
        })
    }

    pub(crate) fn rooms(&self) -> &Rooms {
        self.derived(&self.rooms, || Rooms::derive(self))
    }

    pub(crate) fn levels(&self) -> &[Level] {
        self.derived(&self.levels, || levels::derive(self)).as_slice()
    }

    pub(crate) fn network(&self) -> &Network {
        self.derived(&self.network, || Network::derive(self))
    }

    /// The reference model, if there is one, and which of its elements is which of this model's.
    pub(crate) fn reference(&self) -> Option<(&Model, &Counterparts)> {
        let reference = self.check.reference?;
        let pair = || Counterparts::by_guid(reference, self.model);
        Some((reference, self.counterparts.get_or_init(pair)))
    }
}

/// A door or a window is one thing to the proofs, even if only its parts have shapes.
fn body_in(model: &Model, id: ElementId, role: Role, turn: Turn) -> Body<'_> {
    let has_parts = || !model.sources(id, Relation::PartOf).is_empty();
    let is_assembly = matches!(role, Role::Door | Role::Window) && has_parts();
    match is_assembly.then(|| model.mesh_with_parts(id)).flatten() {
        Some(mesh) if is_usable(&mesh.bounds()) => {
            Body::from_mesh(Cow::Owned(mesh.transformed(|point| turn.undo(point))))
        }
        _ => body_of(&model[id], turn),
    }
}

fn is_usable(bounds: &Bounds) -> bool {
    let in_range = bounds.min.iter().chain(&bounds.max).all(|value| value.abs() < FARTHEST);
    in_range && bounds.size().iter().all(|&extent| extent >= 0.0)
}

fn body_of(element: &Element, turn: Turn) -> Body<'_> {
    let nothing = Body::from_bounds(Bounds::EMPTY);
    let Some(bounds) = element.bounds().filter(is_usable) else { return nothing };
    match element.mesh() {
        Some(mesh) if !is_usable(&mesh.bounds()) => nothing,
        Some(mesh) if turn == Turn::NONE => Body::from_mesh(Cow::Borrowed(mesh)),
        Some(mesh) => Body::from_mesh(Cow::Owned(mesh.transformed(|point| turn.undo(point)))),
        None if !element.outline().is_empty() => {
            let heights = [bounds.min[2], bounds.min[2] + ASSUMED_ROOM_HEIGHT];
            let outline = element.outline().iter().flatten();
            let corners = outline.flat_map(|&p| heights.map(|z| turn.undo(at_height(p, z))));
            Body::from_box(OrientedBox::around(&corners.collect::<Vec<_>>()))
        }
        None if turn == Turn::NONE => Body::from_bounds(bounds),
        None => Body::from_box(OrientedBox::around(&bounds.corners().map(|p| turn.undo(p)))),
    }
}
