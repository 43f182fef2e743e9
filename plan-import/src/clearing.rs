//! Cuts outlined spaces back from the walls and railings that stand in them.
//!
//! A space keeps its largest piece. The search for rooms then finds the others, as it would any
//! floor that walls enclose.

use planisyn::OpeningKind;
use planisyn::geometry::{Bounds, Region};

use crate::enclosure::partition;
use crate::floors::{Floors, KNEE};
use crate::notes::Notes;
use crate::parts::Shape;
use crate::plane::{Index, NOISE, is_thicker, largest_piece, tidy};
use crate::walls::{NOTICEABLE, THICKEST_DRAWN};
use crate::{Parts, Space, Wall, codes};

/// How far into a space a line may overshoot, in millimetres. So may the walls of a file that was
/// written from a plan, which straddle the outlines of rooms that have no border.
const OVERSHOOT: f64 = 150.0;
/// A wall whose top is no higher than this above a raised floor, in millimetres, carries it.
const UNDERFOOT: i64 = 100;
/// A railing this near to a stair, in millimetres, climbs with it and takes no floor of its own.
const BESIDE_STAIR: f64 = 150.0;
/// A space that has this share of another within it is a zone or a gross area, and no room.
const HELD: f64 = 0.9;

pub(crate) fn cut_back(parts: &mut Parts, floors: &Floors, notes: &mut Notes) {
    if parts.spaces.is_empty() {
        return;
    }
    let site = Site::new(parts, floors);
    let cuts: Vec<Option<Region>> = (0..parts.spaces.len()).map(|at| site.cut(at)).collect();
    for (space, cut) in parts.spaces.iter_mut().zip(cuts) {
        if let Some(floor) = cut {
            space.region = floor;
            let text = "cut back from the walls that stand in it";
            notes.remark(codes::SPACE_CUT_BACK, text, &space.subject);
        }
    }
}

struct Site<'a> {
    parts: &'a Parts,
    floors: &'a Floors,
    walls: Vec<&'a Wall>,
    wall_index: Index,
    space_index: Index,
    /// The holes that doors and windows fill, and the ground round each stair.
    filled: Index,
    stairs: Vec<Region>,
    stair_index: Index,
}

impl<'a> Site<'a> {
    fn new(parts: &'a Parts, floors: &'a Floors) -> Self {
        let mut walls = Vec::new();
        for (level, elevation) in floors.elevations().enumerate() {
            let cut = parts.walls.iter().filter(|wall| wall.is_cut_at(elevation + KNEE));
            walls.extend(cut.map(|wall| (level, wall)));
        }
        let bounds = |wall: &Wall| match &wall.shape {
            Shape::Line(line) => line.bounds(),
            Shape::Body(body, _) | Shape::Railing(body) => body.bounds(),
        };
        let spaces =
            parts.spaces.iter().map(|it| (floors.of(&parts.storeys, it), it.region.bounds()));
        let filled = parts.openings.iter().filter(|it| it.kind != OpeningKind::Passage);
        let filled = filled.filter_map(|it| {
            let middle = it.jambs.middle();
            Some((floors.at(it.bottom)?, Bounds::between(middle, middle).grown(it.depth() / 2.0)))
        });
        let stairs = parts.objects.iter().filter(|it| it.treads.is_some());
        let stairs: Vec<Region> = stairs.map(|it| it.footprint.outset(|_| BESIDE_STAIR)).collect();
        Self {
            parts,
            floors,
            wall_index: Index::new(walls.iter().map(|&(level, wall)| (level, bounds(wall)))),
            walls: walls.into_iter().map(|it| it.1).collect(),
            space_index: Index::new(spaces),
            filled: Index::new(filled),
            stair_index: Index::new(stairs.iter().map(|stair| (0, stair.bounds()))),
            stairs,
        }
    }

    /// The floor that is left to a space, if anything stands in it.
    fn cut(&self, at: usize) -> Option<Region> {
        let space = &self.parts.spaces[at];
        let level = self.floors.of(&self.parts.storeys, space);
        let [bodies, lines] = self.standing_in(space, level);
        if bodies.is_empty() && lines.is_empty() || self.holds_another(at, level) {
            return None;
        }
        let less = |floor: &Region, solids: &[Region]| {
            largest_piece(&tidy(&Region::combine([floor], solids), NOISE))
        };
        let floor = less(&space.region, &bodies);
        // Lines that part more than the inside of a wall from an outlined room are not its walls.
        let lined = less(&floor, &lines);
        let is_sound = !lines.is_empty() && !is_thicker(&floor.difference(&lined), THICKEST_DRAWN);
        if is_sound { Some(lined) } else { Some(floor).filter(|_| !bodies.is_empty()) }
            .filter(|floor| !floor.is_empty())
    }

    /// The bodies, and the lines as thin walls.
    fn standing_in(&self, space: &Space, level: usize) -> [Vec<Region>; 2] {
        let slack = if space.stated.name.is_some() { OVERSHOOT } else { NOTICEABLE };
        let [inner, innermost] = [slack, OVERSHOOT]
            .map(|by| std::cell::LazyCell::new(move || space.region.inset(|_| by)));
        let meets = |solid: &Region, floor: &Region| !solid.intersection(floor).is_empty();
        let (mut bodies, mut lines) = (Vec::new(), Vec::new());
        let near = self.wall_index.near(level, space.region.bounds().grown(-slack)).into_iter();
        for wall in near.map(|at| self.walls[at]).filter(|it| it.top > space.floor + UNDERFOOT) {
            match &wall.shape {
                Shape::Line(line) => {
                    lines.extend(Some(partition(*line)).filter(|it| meets(it, &innermost)));
                }
                Shape::Body(whole, Some(solid)) if meets(solid, &inner) => {
                    // What is open under a lintel is floor, unless a door or a window is in it.
                    let gaps = whole.difference(solid).pieces().into_iter();
                    let open = gaps.filter(|gap| self.filled.near(level, gap.bounds()).is_empty());
                    bodies.push(Region::combine([whole], &open.collect::<Vec<_>>()));
                }
                Shape::Body(body, None) if meets(body, &inner) => bodies.push(body.clone()),
                Shape::Railing(body) if meets(body, &inner) && !self.climbs(body) => {
                    bodies.push(body.clone());
                }
                Shape::Body(..) | Shape::Railing(_) => {}
            }
        }
        [bodies, lines]
    }

    fn climbs(&self, railing: &Region) -> bool {
        let mut near = self.stair_index.near(0, railing.bounds()).into_iter();
        near.any(|at| 2.0 * self.stairs[at].intersection(railing).area() > railing.area())
    }

    fn holds_another(&self, at: usize, level: usize) -> bool {
        let own = &self.parts.spaces[at].region;
        let others = self.space_index.near(level, own.bounds()).into_iter().filter(|&it| it != at);
        let mut others = others.map(|it| &self.parts.spaces[it].region);
        others.any(|other| other.intersection(own).area() > HELD * other.area())
    }
}
