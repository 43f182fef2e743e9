//! The rooms that are drawn on a storey. In the file they are patches of floor or ceiling, which
//! may run under walls and lie on one another.

use plan_import::plane::{Index, filled, is_thicker, round};
use plan_import::{Parts, Space};
use planisyn::geometry::{Edge, Region, Xy};

use crate::home::{Home, Room};
use crate::storeys::{self, Storey};
use crate::walls::Walls;
use crate::{codes, slack};

/// What is nowhere this wide, in millimetres, is a doorstep or an overshoot.
const NARROWEST: f64 = 250.0;
/// Walls enclose a room in spite of gaps of twice this, in millimetres.
const CLOSING: f64 = 75.0;
/// A part of a room has its name if it has this share of the area of the largest part.
const NAMED_SHARE: f64 = 0.25;
/// A room that no walls enclose is outdoors if this share of its edge is open: with no ceiling,
/// and with one.
const OPEN_SHARE: [f64; 2] = [0.15, 0.33];
/// An edge is tried at points this far apart, and this far outside, in millimetres.
const SOUNDING: [f64; 2] = [250.0, 60.0];
const MOST_SOUNDINGS: f64 = 40.0;
const ROOFS: [&str; 10] =
    ["roof", "dach", "toit", "toiture", "tejado", "tetto", "dak", "telhado", "tak", "tag"];

/// A connected piece of floor.
pub(crate) struct Patch<'a> {
    pub(crate) room: &'a Room,
    pub(crate) region: Region,
    pub(crate) floor: f64,
    pub(crate) is_named: bool,
    pub(crate) is_outdoors: bool,
    /// That of the room as it was drawn.
    drawn_area: f64,
}

impl Patch<'_> {
    /// Whether it was drawn only for its ceiling.
    pub(crate) fn is_ceiling(&self) -> bool {
        !self.room.has_floor && !self.is_named
    }

    pub(crate) fn space(&self, home: &Home, storey: &Storey, walls: &Walls) -> Space {
        let level = &home.levels[self.room.level];
        let round_it = walls.near(self.region.bounds().grown(CLOSING)).map(|body| body.wall);
        let tops = round_it.filter(|wall| walls.is_full(wall)).map(|wall| wall.top());
        let own = home.levels[storey.main].height + storey.floor;
        let top = match storey.above {
            _ if self.is_outdoors => self.floor,
            Some(above) => own.max(level.elevation + level.height).min(above),
            None => tops.reduce(f64::max).unwrap_or(own),
        };
        let space = Space::new(self.region.clone()).with_subject(self.room.subject.clone());
        let space = if self.is_named { space.with_name(&self.room.name) } else { space };
        space.outdoors(self.is_outdoors).with_heights(round(self.floor), round(top.max(self.floor)))
    }
}

/// Each is clear of the walls, of the `infills` between them, and of the others.
pub(crate) fn patches<'a>(
    home: &'a Home,
    storey: &Storey,
    walls: &Walls,
    infills: &[Region],
    parts: &mut Parts,
) -> Vec<Patch<'a>> {
    if !home.rooms.iter().any(|room| storey.levels.contains(&room.level)) {
        return Vec::new();
    }
    let all = Region::combine(walls.all.iter().map(|body| &body.footprint).chain(infills), []);
    let cracks = slack::cracks(&all);
    let is_attic = walls.is_attic();
    let full = walls.all.iter().filter(|body| is_attic || walls.is_full(body.wall));
    let solid = Region::combine(full.map(|body| &body.footprint).chain(infills), []);
    let built = filled(&solid.outset(|_| CLOSING));
    let mut patches = Vec::new();
    for room in home.rooms.iter().filter(|room| storey.levels.contains(&room.level)) {
        if storey.is_upstairs && ROOFS.contains(&room.name.to_lowercase().as_str()) {
            parts.remark(codes::PASSED_OVER, "a room that is a roof", &room.subject);
            continue;
        }
        let (drawn, floor) =
            (Region::polygon(room.corners.iter().copied()), home.levels[room.level].elevation);
        let is_buried = floor < storey.floor && storeys::is_slab(home, room.level);
        let cuts = infills.iter().chain(&cracks).filter(|it| it.bounds().meets(drawn.bounds()));
        let clear =
            Region::combine([&walls.cut_from(&drawn)], cuts.chain(is_buried.then_some(&built)));
        let mut pieces = clear.pieces();
        pieces.retain(|piece| is_thicker(piece, NARROWEST));
        if pieces.is_empty() && !room.name.is_empty() {
            let text = "a room that is in a wall, under a floor, or too narrow to stand in";
            parts.remark(codes::PASSED_OVER, text, &room.subject);
        }
        let is_within = |piece: &Region| 2.0 * piece.intersection(&built).area() > piece.area();
        let largest = pieces.iter().max_by(|a, b| a.area().total_cmp(&b.area()));
        let Some((most, is_indoors)) = largest.map(|it| (it.area(), is_within(it))) else {
            continue;
        };
        for region in pieces {
            // A garden that runs under the house does not name the rooms there.
            let is_enclosed = is_within(&region);
            let is_main = region.area() >= NAMED_SHARE * most && is_enclosed == is_indoors;
            let (is_named, is_outdoors) = (is_main && !room.name.is_empty(), !is_enclosed);
            // A scrap beyond a wall goes to the room there, whether that is drawn or found.
            if !is_main && is_enclosed && room.has_floor && floor == storey.floor {
                continue;
            }
            patches.push(Patch {
                room,
                region,
                floor,
                is_named,
                is_outdoors,
                drawn_area: drawn.area(),
            });
        }
    }
    let mut patches = share(merge_finishes(patches));
    confirm_outdoors(&mut patches, &solid);
    let mut regions: Vec<&mut Region> = patches.iter_mut().map(|it| &mut it.region).collect();
    let has_gained = slack::spread(&mut regions, &Region::combine(cracks.iter().chain([&all]), []));
    for (patch, _) in patches.iter().zip(has_gained).filter(|it| it.1) {
        let text = "taken out to the walls that it stops short of";
        parts.remark(plan_import::codes::ASSUMED, text, &patch.room.subject);
    }
    patches
}

fn index(patches: &[Patch]) -> Index {
    Index::new(patches.iter().map(|patch| (0, patch.region.bounds())))
}

/// A patch with no name that lies mostly on a larger one is another finish of the same floor.
fn merge_finishes(mut patches: Vec<Patch>) -> Vec<Patch> {
    // Of two that walls have cut alike, the one that was drawn smaller was drawn for the place.
    let size = |patch: &Patch| round(patch.region.area().sqrt() / SOUNDING[1]);
    patches.sort_by_key(|it| (size(it), it.is_named, -round(it.drawn_area)));
    let index = index(&patches);
    for at in 0..patches.len() {
        let (own, later) = (&patches[at], index.near(0, patches[at].region.bounds()));
        if own.is_named || own.is_ceiling() {
            continue;
        }
        let lies_on = |&other: &usize| {
            let under = &patches[other];
            other > at
                && under.floor == own.floor
                && !under.is_ceiling()
                && 2.0 * under.region.intersection(&own.region).area() > own.region.area()
        };
        if let Some(host) = later.into_iter().find(lies_on) {
            let finish = std::mem::take(&mut patches[at].region);
            patches[host].region = patches[host].region.union(&finish);
        }
    }
    patches.retain(|patch| !patch.region.is_empty());
    patches
}

/// Where two overlap, the higher keeps the floor, or else the smaller.
fn share(mut patches: Vec<Patch>) -> Vec<Patch> {
    patches.sort_by_key(|it| (it.is_ceiling(), -round(it.floor), round(it.drawn_area)));
    let index = index(&patches);
    let mut shared = Vec::new();
    for at in 0..patches.len() {
        let earlier = index.near(0, patches[at].region.bounds()).into_iter().filter(|&it| it < at);
        // They are taken whole. What is left of each has hairlines, which would multiply.
        let rest = Region::combine([&patches[at].region], earlier.map(|it| &patches[it].region));
        let pieces = rest.pieces().into_iter().filter(|piece| is_thicker(piece, NARROWEST));
        shared.extend(pieces.map(|region| Patch { region, ..patches[at] }));
    }
    shared
}

/// A room that walls do not enclose may only be beside a gap in them, or in a plan that has none.
fn confirm_outdoors(patches: &mut [Patch], solid: &Region) {
    let (index, has_indoors) = (index(patches), patches.iter().any(|it| !it.is_outdoors));
    for at in 0..patches.len() {
        let own = &patches[at];
        let is_covered = own.room.has_ceiling && own.room.has_floor;
        let is_open = |point: Xy| {
            let mut near = index.near(0, Edge::new(point, point).bounds()).into_iter();
            !solid.contains(point) && !near.any(|other| patches[other].region.contains(point))
        };
        let open = |edge: Edge| {
            let count = (edge.length() / SOUNDING[0]).ceil().min(MOST_SOUNDINGS);
            let (step, beyond) = (edge.length() / count, edge.direction().right() * SOUNDING[1]);
            let points = (0..count as u32).map(|at| edge.at((f64::from(at) + 0.5) * step) + beyond);
            points.filter(|&point| is_open(point)).count() as f64 * step
        };
        let least = || {
            OPEN_SHARE[usize::from(is_covered)] * own.region.edges().map(Edge::length).sum::<f64>()
        };
        patches[at].is_outdoors = own.is_outdoors
            && (has_indoors || !is_covered)
            && own.region.edges().map(open).sum::<f64>() >= least();
    }
}
