//! From a home to loose parts, a storey at a time.

use plan_import::plane::{distance, round};
use plan_import::{Label, Object, Options, Parts, Wall};
use planisyn::geometry::Region;

use crate::catalogue::{self, Kind};
use crate::ceilings::{self, Slope};
use crate::floors::Floors;
use crate::furniture::{self, Item};
use crate::home::{Hole, Home, Piece};
use crate::openings::Placer;
use crate::rooms::{self, Patch};
use crate::stairs::Climb;
use crate::storeys::{self, Storey};
use crate::walls::{self, BEAM, Body, KERB, Walls};
use crate::{closets, codes, doors, runs};

/// A door gives on to a floor that is this close, in millimetres.
const THROUGH_WALL: f64 = 50.0;
/// A wall that is no higher than this, in millimetres, is a line on the floor.
const FLUSH: f64 = 5.0;

/// The pieces that are shown, by what becomes of them.
#[derive(Default)]
struct Sorted<'a> {
    openings: Vec<(&'a Piece, &'a Hole)>,
    sliding: Vec<&'a Piece>,
    climbs: Vec<Climb<'a>>,
    slabs: Vec<Slope<'a>>,
    items: Vec<Item<'a>>,
}

pub(crate) fn parts(home: &Home, options: &Options) -> Parts {
    let mut parts = Parts::new(&home.name);
    parts.set_north(round(home.north.unwrap_or_default()));
    let kinds: Vec<Kind> = home.pieces.iter().map(catalogue::kind).collect();
    let storeys = storeys::of(home, &kinds, options, &mut parts);
    let bodies = walls::bodies(home);
    let walls: Vec<Walls> = storeys.iter().map(|storey| Walls::on(storey, &bodies)).collect();
    let mut sorted = sort(home, &kinds, &storeys, &mut parts);

    let mut floors = Vec::new();
    for (at, (storey, walls)) in storeys.iter().zip(&walls).enumerate() {
        let site = Site { home, storeys: &storeys, at, walls, options };
        let own = site.add_rooms(&mut sorted, &mut parts);
        furniture::add(&sorted.items, storey, &own, options, &mut parts);
        ceilings::add_roofs(&sorted.slabs, walls, storey.floor, &own, &mut parts);
        add_kerbs_and_beams(&bodies, storey, &own, &mut parts);
        floors.push(own);
    }
    sorted.climbs.iter().for_each(|climb| climb.add(&storeys, &floors, &walls, &mut parts));
    parts
}

fn sort<'a>(home: &'a Home, kinds: &[Kind], storeys: &[Storey], parts: &mut Parts) -> Sorted<'a> {
    let mut sorted = Sorted::default();
    let mut is_left: Vec<bool> =
        home.pieces.iter().map(|it| !home.levels[it.level].is_hidden).collect();
    for (piece, is_left) in
        home.pieces.iter().zip(&mut is_left).filter(|it| it.0.is_hidden && *it.1)
    {
        parts.remark(codes::PASSED_OVER, "furniture that is not visible", &piece.subject);
        *is_left = false;
    }
    // A group is listed after those within it. One that holds a whole staircase is only a folder.
    for group in home.groups.iter().rev() {
        let own =
            || group.pieces.clone().filter(|&at| is_left[at] && home.pieces[at].hole.is_none());
        let members: Vec<&Piece> = own().map(|at| &home.pieces[at]).collect();
        let is_folder = members.iter().any(|piece| piece.is_staircase);
        if let Some(climb) = Climb::of_group(group, &members).filter(|_| !is_folder) {
            own().collect::<Vec<_>>().into_iter().for_each(|at| is_left[at] = false);
            sorted.climbs.push(climb);
        }
    }
    for ((piece, &kind), _) in home.pieces.iter().zip(kinds).zip(is_left).filter(|it| it.1) {
        let slope =
            Slope::of(piece).filter(|_| matches!(kind, Kind::Unknown | Kind::Climb("ramp")));
        match (kind, &piece.hole, slope) {
            (_, Some(hole), _) => sorted.openings.push((piece, hole)),
            (Kind::SlidingDoors, ..) => sorted.sliding.push(piece),
            (Kind::Climb(class), ..) => sorted.climbs.push(Climb::of_piece(piece, class)),
            (.., Some(slope)) => match Climb::of_slab(piece, &slope, storeys) {
                Some(ramp) => sorted.climbs.push(ramp),
                None => sorted.slabs.push(slope),
            },
            _ => {
                let (footprint, facing) = (catalogue::footprint(piece), piece.front());
                sorted.items.push(Item { piece, kind, footprint, facing });
            }
        }
    }
    runs::abut(&mut sorted.items);
    sorted
}

struct Site<'a> {
    home: &'a Home,
    storeys: &'a [Storey],
    at: usize,
    walls: &'a Walls<'a>,
    options: &'a Options,
}

impl Site<'_> {
    fn storey(&self) -> &Storey {
        &self.storeys[self.at]
    }

    /// By its height, since a piece can be raised from the level that it belongs to.
    fn has(&self, piece: &Piece) -> bool {
        let is_under = |storey: &Storey| storey.lowest - doors::HIGHEST_SILL <= piece.bottom;
        let level = &self.home.levels[piece.level];
        let is_in_roof = piece.bottom - self.storey().floor >= ceilings::CLEAR
            && !self.storey().levels.contains(&piece.level)
            && level.elevation > self.storey().floor;
        self.storeys.iter().rposition(is_under) == Some(self.at) && !is_in_roof
    }

    /// Adds the storey with its walls, openings and rooms, and gives the rooms that those make.
    fn add_rooms(&self, sorted: &mut Sorted, parts: &mut Parts) -> Floors {
        let (storey, floor) = (self.storey(), round(self.storey().floor));
        let (openings, infills) = self.openings(sorted, parts);
        let mut walls = self.walls.parts();
        let is_railing = |item: &&Item| {
            item.kind == Kind::Railing
                && (item.piece.bottom - storey.floor).abs() <= doors::HIGHEST_SILL
        };
        let railings =
            sorted.items.iter().filter(is_railing).map(|it| Wall::railing(it.footprint.clone()));
        let others = infills.iter().cloned().map(Wall::covering).chain(railings);
        walls.extend(others.map(|wall| walls::standing(wall, storey.floor)));

        let patches = rooms::patches(self.home, storey, self.walls, &infills, parts);
        let (voids, mut patches): (Vec<_>, Vec<_>) =
            patches.into_iter().partition(|it| self.is_void(it, sorted));
        let climbs = sorted.climbs.iter().filter(|climb| climb.is_on(self.at, self.storeys));
        climbs.for_each(|climb| climb.join(&mut patches, self.walls));
        for void in &voids {
            parts.remark(
                codes::PASSED_OVER,
                "a room upstairs with no floor is a void",
                &void.room.subject,
            );
        }

        let mut alone = Parts::default();
        for parts in [&mut alone, &mut *parts] {
            let id = parts
                .add_storey(plan_import::Storey::new(&self.home.levels[storey.main].name, floor));
            walls.iter().for_each(|wall| parts.add_wall(wall.clone()));
            openings.iter().for_each(|opening| parts.add_opening(opening.clone()));
            voids.iter().for_each(|void| parts.add_void(void.region.clone(), floor));
            for patch in &patches {
                parts.add_space(patch.space(self.home, storey, self.walls).with_storey(id));
            }
            for label in
                self.home.labels.iter().filter(|label| storey.levels.contains(&label.level))
            {
                parts.add_label(Label::new(&label.text, label.at).with_floor(floor));
            }
        }
        let floors = Floors::new(alone.rooms(self.options), &patches, storey.floor);
        self.note_unknown_heights(&floors, parts);
        floors
    }

    /// The openings, and what they fill where there is no wall.
    fn openings(
        &self,
        sorted: &mut Sorted,
        parts: &mut Parts,
    ) -> (Vec<plan_import::Opening>, Vec<Region>) {
        let placer = Placer {
            home: self.home,
            storey: self.storey(),
            walls: self.walls,
            options: self.options,
        };
        let own = sorted.openings.iter().filter(|(piece, _)| self.has(piece));
        let mut placed: Vec<_> =
            own.map(|(piece, hole)| placer.place(piece, hole, parts)).collect();
        for &piece in sorted.sliding.iter().filter(|piece| self.has(piece)) {
            match closets::behind(piece, self.walls) {
                Some((footprint, facing)) => {
                    let text = "taken for the front of a wardrobe that reaches the wall behind";
                    parts.remark(plan_import::codes::ASSUMED, text, &piece.subject);
                    sorted.items.push(Item {
                        piece,
                        kind: Kind::Fixture("robe"),
                        footprint,
                        facing,
                    });
                }
                None => placed.push(placer.place(piece, &Hole::WHOLE, parts)),
            }
        }
        let infills = placed.iter_mut().filter_map(|it| it.infill.take()).collect();
        (placed.into_iter().filter_map(|it| it.opening).collect(), infills)
    }

    /// A ceiling upstairs with no floor under it, unless a door or furniture shows that it has one.
    fn is_void(&self, patch: &Patch, sorted: &Sorted) -> bool {
        let is_low = |piece: &Piece| (piece.bottom - patch.floor).abs() <= doors::HIGHEST_SILL;
        let opens_on_it = |(piece, _): &(&Piece, &Hole)| {
            is_low(piece)
                && piece.height() >= BEAM
                && distance(&piece.rectangle(), &patch.region) <= THROUGH_WALL
        };
        let stands_on_it =
            |item: &Item| is_low(item.piece) && patch.region.contains(item.piece.frame.origin());
        patch.is_ceiling()
            && self.at > 0
            && !sorted.openings.iter().any(opens_on_it)
            && !sorted
                .items
                .iter()
                .filter(|item| matches!(item.kind, Kind::Fixture(_)))
                .any(stands_on_it)
    }

    /// Only a room that is drawn says which level of a split storey it is on.
    fn note_unknown_heights(&self, floors: &Floors, parts: &mut Parts) {
        let storey = self.storey();
        let is_split = |Body { wall, .. }: &&&Body| {
            storey.levels.contains(&wall.level)
                && self.walls.is_full(wall)
                && (wall.bottom - storey.floor).abs() > FLUSH
        };
        if let Some(body) = self
            .walls
            .all
            .iter()
            .find(is_split)
            .filter(|_| floors.all.iter().any(|it| !it.is_drawn))
        {
            let text =
                "steps to a split level are not seen until all the rooms of its storey are drawn";
            parts.remark(
                plan_import::codes::PART_LEFT_OUT,
                text,
                &self.home.levels[body.wall.level].subject,
            );
        }
    }
}

/// Walls that part no rooms, being too low or too high.
fn add_kerbs_and_beams(bodies: &[Body], storey: &Storey, floors: &Floors, parts: &mut Parts) {
    for Body { wall, footprint } in bodies {
        let [bottom, top] = [wall.bottom, wall.top()].map(|height| height - storey.floor);
        if (BEAM..ceilings::CLEAR).contains(&bottom) {
            ceilings::add_level(&wall.subject, footprint, wall.bottom, floors, parts);
        } else if bottom >= 0.0 && top > FLUSH && top <= KERB && floors.under(footprint).is_some() {
            let step = Object::new("step", footprint.clone()).with_subject(wall.subject.clone());
            parts.add_object(step.with_heights(round(wall.bottom), round(wall.top())).climbing([]));
        }
    }
}
