//! One storey's walls, openings and rooms.

use plan_import::plane::{distance, round};
use plan_import::{Label, Options, Parts, Wall};
use planisyn::geometry::Region;

use crate::catalogue::Kind;
use crate::furniture::Item;
use crate::home::{Hole, Home, Piece};
use crate::openings::Placer;
use crate::rooms::{self, Patch};
use crate::sorting::Sorted;
use crate::storeys::Storey;
use crate::walls::{self, BEAM, Body, FLUSH, Walls};
use crate::{ceilings, closets, codes, doors};

/// A door gives on to a floor that is this close, in millimetres.
const THROUGH_WALL: f64 = 50.0;
/// Less floor than this, in square millimetres, is no room.
const LEAST_ROOM: f64 = 0.5e6;

pub(crate) struct Site<'a> {
    pub(crate) home: &'a Home,
    pub(crate) storeys: &'a [Storey],
    pub(crate) at: usize,
    pub(crate) walls: &'a Walls<'a>,
    pub(crate) options: &'a Options,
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

    /// Gives the area of the rooms that are drawn.
    pub(crate) fn add(&self, sorted: &mut Sorted, parts: &mut Parts) -> f64 {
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
        for void in voids {
            let text = "a room upstairs with no floor is a void";
            parts.remark(codes::PASSED_OVER, text, &void.room.subject);
            parts.add_void(void.region, floor);
        }

        let name = &self.home.levels[storey.main].name;
        let id = parts.add_storey(plan_import::Storey::new(name, floor));
        walls.into_iter().for_each(|wall| parts.add_wall(wall));
        openings.into_iter().for_each(|opening| parts.add_opening(opening));
        for patch in &patches {
            parts.add_space(patch.space(self.home, storey, self.walls).with_storey(id));
        }
        for label in self.home.labels.iter().filter(|it| storey.levels.contains(&it.level)) {
            parts.add_label(Label::new(&label.text, label.at).with_floor(floor));
        }
        patches.iter().map(|patch| patch.region.area()).sum()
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
        let is_door = |Item { piece, kind, .. }: &mut Item| {
            *kind == Kind::Unknown
                && doors::looks_like_one(piece)
                && self.has(piece)
                && placer.is_in_doorway(piece, &sorted.openings)
        };
        for Item { piece, .. } in sorted.items.extract_if(.., is_door) {
            let text =
                "furniture that is named as a door, and stands in a doorway, is taken for one";
            parts.remark(plan_import::codes::ASSUMED, text, &piece.subject);
            placed.push(placer.place(piece, &Hole::WHOLE, parts));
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
    pub(crate) fn note_unknown_heights(&self, area_not_drawn: f64, parts: &mut Parts) {
        let storey = self.storey();
        let is_split = |Body { wall, .. }: &&&Body| {
            storey.levels.contains(&wall.level)
                && self.walls.is_full(wall)
                && (wall.bottom - storey.floor).abs() > FLUSH
        };
        if let Some(body) =
            self.walls.all.iter().find(is_split).filter(|_| area_not_drawn > LEAST_ROOM)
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
