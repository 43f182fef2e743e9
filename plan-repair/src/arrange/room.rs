//! A room as the things in it, and the floor that must stay clear.

use planisyn::geometry::Xy;
use planisyn::{Mount, OpeningKind, PlacedFixture, measure};

use super::needs::{self, Needs};
use super::piece::{Piece, Placement, left_by};
use super::wants::{Want, anywhere};
use crate::classes;
use crate::edit::Edit;
use crate::grain::Grain;
use crate::judge::Judged;
use crate::layout::{Layout, fixture_named, mouth, open_plan, sweep};
use crate::nuisance::doorstep;
use crate::shape::{Enclosure, Oblong, Patch};

/// Nothing is put this near before a doorway.
const APPROACH: f64 = 450.0;
/// Nothing tall is put this near before a window.
const DAYLIGHT: f64 = 400.0;
/// How far a wall that is not quite square may be from where it seems to be.
const PLAY: f64 = 3.0;

/// Something that is to be found a place in a room.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Arrival {
    /// A fixture of another room.
    From(String),
    /// A new one, which an [`Edit::Fit`] describes but for its place.
    New(Edit),
}

/// What to lay out, and within what limits.
pub(crate) struct Task<'a> {
    pub(crate) layout: &'a Layout,
    /// The last check, whose witnesses show what floor is in use.
    pub(crate) judged: &'a Judged,
    pub(crate) room: usize,
    pub(crate) needs: &'a Needs,
    pub(crate) arrival: Option<&'a Arrival>,
    /// Fixtures that cannot stay where they are.
    pub(crate) evicted: &'a [String],
    /// Floor that nothing may be moved on to.
    pub(crate) clear: &'a [Patch],
    /// Places that have been tried in vain.
    pub(crate) barred: &'a [(String, Oblong)],
    /// Whether to keep off every route and circle that the last check found.
    pub(crate) is_cautious: bool,
    pub(crate) grain: Grain,
    pub(crate) price: &'a dyn Fn(&PlacedFixture) -> Option<u64>,
}

pub(super) struct Room<'a> {
    pub(super) task: &'a Task<'a>,
    pub(super) walls: Enclosure,
    /// With that of any rooms that are open to it.
    pub(super) floor: Enclosure,
    pub(super) play: f64,
    pub(super) pieces: Vec<Piece>,
    /// The spaces that may lie anywhere.
    pub(super) wants: Vec<Want>,
    pub(super) clear: Vec<Patch>,
    pub(super) windows: Vec<Patch>,
    /// Even a level shower keeps off these.
    doorsteps: Vec<Patch>,
}

impl<'a> Room<'a> {
    pub(super) fn new(task: &'a Task<'a>) -> Self {
        let plan = &task.layout.plan;
        let (own, (rooms, floor)) = (&plan.modules()[task.room], open_plan(plan, task.room));
        let walls = Enclosure::new(own.true_interior().clone());
        let (mut swept, mut windows, mut doorsteps) = (Vec::new(), Vec::new(), Vec::new());
        let mut clear = needs::witnesses(task.judged, own.level(), task.is_cautious);
        for opening in own.openings().iter().map(|&at| &plan.openings()[at]) {
            let Some(face) = opening.face_in(task.room) else { continue };
            doorsteps.extend(doorstep(opening, face, APPROACH).map(Patch::Oblong));
            swept.extend(sweep(opening, face));
            let is_window = opening.kind() == OpeningKind::Window;
            windows.extend(is_window.then(|| Patch::Oblong(Oblong::strip(mouth(face), DAYLIGHT))));
        }
        let wells = measure::stair_wells(plan).into_iter().filter(|it| it.0 == task.room);
        clear.extend(wells.map(|it| Patch::Oblong(Oblong::round(&it.1, Xy::Y))));
        clear.extend(swept.iter().copied().map(Patch::Oblong).chain(task.clear.iter().copied()));
        let whole = Oblong::round(own.true_interior(), Xy::Y);
        clear.retain(|patch| patch.meets(&whole));

        let of_room =
            task.needs.of_rooms.iter().filter(|it| it.0 == task.room).map(|(_, bound)| {
                let mut places = anywhere(bound, &walls);
                places.retain(|zone| {
                    !(bound.measure().ends_with("swings") && zone.patch.meets_any(&swept))
                });
                places
            });
        let is_square = floor.is_square()
            && own.fixtures().iter().all(|&at| plan.fixtures()[at].footprint().is_square());
        Self {
            task,
            play: if is_square { 0.0 } else { PLAY },
            pieces: pieces(task, &rooms),
            wants: of_room.collect(),
            floor: Enclosure::new(floor),
            walls,
            clear,
            windows,
            doorsteps,
        }
    }

    /// A piece where it stands. A space that the checker is content with, though this model finds
    /// no place for it, is only kept from getting worse: it is returned apart.
    pub(super) fn standing(&self, at: usize) -> (Placement, Vec<Want>) {
        let piece = &self.pieces[at];
        let others =
            self.pieces.iter().enumerate().filter(|(other, it)| *other != at && it.is_here);
        let others: Vec<_> = others.map(|(_, it)| it.at(it.hull, 0.0)).collect();
        let (mut placed, mut excused) = (piece.at(piece.hull, 0.0), Vec::new());
        for (want, is_met) in piece.wants(piece.hull, &self.floor, self.play) {
            let within: Want =
                want.iter().filter(|zone| self.floor.holds(&zone.patch)).copied().collect();
            match is_met && left_by(&within, others.iter()).is_none() {
                true => excused.extend(Some(want).filter(|want| !want.is_empty())),
                false => placed.wants.push(within),
            }
        }
        (placed, excused)
    }

    /// A piece in a new place, if the walls and the doors allow it.
    pub(super) fn placed(&self, piece: &Piece, hull: Oblong, upset: f64) -> Option<Placement> {
        let is_barred = |(name, barred): &(String, Oblong)| {
            *name == piece.name
                && barred.facing.dot(hull.facing) > 0.9
                && barred.centre.distance(hull.centre) < 200.0
        };
        let mut placed = piece.at(hull, upset);
        let is_on = |patches: &[Patch]| patches.iter().any(|patch| patch.meets_any(&placed.body));
        if !placed.body.iter().all(|part| self.walls.holds_oblong(part.grown(-self.play / 2.0)))
            || is_on(&self.doorsteps)
            || piece.is_solid
                && (is_on(&self.clear) || classes::is_tall(&piece.class) && is_on(&self.windows))
            || self.task.barred.iter().any(is_barred)
        {
            return None;
        }
        for (mut want, _) in piece.wants(hull, &self.floor, self.play) {
            want.retain(|zone| self.floor.holds(&zone.patch));
            placed.wants.push(Some(want).filter(|want| !want.is_empty())?);
        }
        Some(placed)
    }
}

fn pieces(task: &Task, rooms: &[usize]) -> Vec<Piece> {
    let (layout, plan) = (task.layout, &task.layout.plan);
    let needs_of = |name: &str| {
        Vec::from_iter(task.needs.of_fixtures.iter().filter(|it| it.fixture == name).cloned())
    };
    let piece = |at: usize| {
        let own = &plan.fixtures()[at];
        let riders: Vec<usize> = layout.riders(at).collect();
        let standing =
            riders.iter().copied().filter(|&it| plan.fixtures()[it].mount() == Mount::Floor);
        let is_ours = own.module() == task.room;
        let is_evicted =
            |&at: &usize| task.evicted.iter().any(|name| name == plan.fixtures()[at].name());
        Piece {
            name: own.name().into(),
            class: own.class().into(),
            hull: layout.hull(at),
            body: standing.chain([at]).flat_map(|it| layout.body(it)).collect(),
            is_solid: own.mount() == Mount::Floor,
            price: (task.price)(own).filter(|_| is_ours),
            is_here: true,
            must_move: is_ours && riders.iter().chain([&at]).any(is_evicted),
            needs: riders
                .iter()
                .chain([&at])
                .flat_map(|&it| needs_of(plan.fixtures()[it].name()))
                .collect(),
        }
    };
    let (gone, arrival) = match task.arrival {
        Some(Arrival::From(name)) => (Some(name), fixture_named(plan, name).map(piece)),
        Some(Arrival::New(Edit::Fit {
            fixture, class, size, replaces, centre, facing, ..
        })) => {
            let hull = Oblong {
                centre: *centre,
                facing: *facing,
                half: Xy::new(size[0] as f64, size[1] as f64) / 2.0,
            };
            let (name, class, is_solid) = (fixture.clone(), class.clone(), class != "shower");
            let needs = needs_of(fixture);
            (
                replaces.as_ref(),
                Some(Piece {
                    name,
                    class,
                    hull,
                    body: vec![hull],
                    is_solid,
                    price: None,
                    is_here: false,
                    must_move: true,
                    needs,
                }),
            )
        }
        _ => (None, None),
    };
    let takes_a_place = |&at: &usize| {
        let own = &plan.fixtures()[at];
        let is_on_the_floor =
            own.mount() == Mount::Floor || own.mount() == Mount::Flush && own.class() != "rug";
        let goes = |at: usize| gone.is_some_and(|name| name == plan.fixtures()[at].name());
        is_on_the_floor && !goes(at) && layout.host(at).is_none()
    };
    let here = rooms
        .iter()
        .flat_map(|&room| plan.modules()[room].fixtures())
        .copied()
        .filter(takes_a_place);
    here.map(piece)
        .chain(arrival.map(|it| Piece { price: Some(0), is_here: false, must_move: true, ..it }))
        .collect()
}
