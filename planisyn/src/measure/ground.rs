//! What takes floor from each room, and the floor that is left.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::rc::Rc;

use super::pose::Pose;
use super::surface::{ROUNDING, Surface};
use super::wheels::{HIGHEST_LIP, is_slope, is_stepped};
use crate::geometry::{Bounds, Region, Xy};
use crate::{LinkKind, Mount, PlacedFixture, PlacedModule, Plan};

/// The height that floor needs above it, unless a pack says otherwise.
pub(crate) const HEADROOM: i64 = 2000;
/// What hangs lower than this is in the way of someone who is seated.
pub(super) const SEATED_HEIGHT: i64 = 1350;
/// Classes that bound a corridor as walls do.
const STRUCTURE: [&str; 3] = ["stair", "step", "ceiling"];
const RAILS: [&str; 2] = ["handrail", "grabrail"];
/// Classes that are at a height to be used, however they are mounted.
const WITHIN_REACH: [&str; 19] = [
    "wc",
    "bidet",
    "basin",
    "bath",
    "bed",
    "bench",
    "island",
    "sink",
    "cooktop",
    "oven",
    "fridge",
    "dishwasher",
    "washer",
    "dryer",
    "tub",
    "table",
    "desk",
    "sofa",
    "chair",
];
/// In a room with more fixtures than this, it is quicker to cut one out again than to ask whether
/// another is under it.
const FEW_FIXTURES: usize = 256;

/// A fixture, or the well above one, as it takes floor from one room.
pub(super) struct Obstacle<'a> {
    pub(super) fixture: usize,
    pub(super) region: Cow<'a, Region>,
    pub(super) bounds: Bounds,
    pub(super) is_structure: bool,
}

impl<'a> Obstacle<'a> {
    fn new(fixture: usize, region: Cow<'a, Region>, is_structure: bool) -> Self {
        Self { fixture, bounds: region.bounds(), region, is_structure }
    }
}

/// One room's own floor.
pub(super) struct Ground<'a> {
    room: &'a PlacedModule,
    pub(super) obstacles: Vec<Obstacle<'a>>,
    /// The ramps in it that are too steep to stop on.
    pub(super) slopes: Vec<Obstacle<'a>>,
    /// The ramps in it that are known to slope, and the lifts that stop in it.
    uneven: Vec<&'a Region>,
    /// Whether its whole ceiling is too low.
    pub(super) is_low: bool,
    /// Whether the obstacles are just those that the plan takes from its free floor.
    is_as_planned: bool,
    interior: OnceCell<Rc<Surface>>,
    free: OnceCell<Rc<Surface>>,
    level: OnceCell<Rc<Surface>>,
}

impl<'a> Ground<'a> {
    pub(super) fn of_each_room(plan: &'a Plan, headroom: i64) -> Vec<Self> {
        let mut grounds: Vec<Self> =
            plan.modules().iter().map(|it| Self::empty(it, headroom)).collect();
        for (at, fixture) in plan.fixtures().iter().enumerate() {
            let taken = floor_taken(plan, fixture, headroom);
            let is_as_planned = match &taken {
                Some(Cow::Borrowed(_)) => fixture.mount() == Mount::Floor,
                Some(Cow::Owned(_)) => false,
                None => fixture.mount() != Mount::Floor,
            };
            let is_sloping =
                fixture.class() == "ramp" && fixture.rise().is_some_and(|rise| rise > 0);
            let is_uneven = is_sloping || fixture.class() == "lift";
            for &room in fixture.entangles().iter().chain(&[fixture.module()]) {
                let ground = &mut grounds[room];
                ground.is_as_planned &= is_as_planned;
                ground.uneven.extend(is_uneven.then(|| fixture.footprint()));
                if let Some(region) = taken.clone() {
                    let is_structure = STRUCTURE.contains(&fixture.class()) || is_stepped(fixture);
                    ground.obstacles.push(Obstacle::new(at, region, is_structure));
                } else if is_slope(fixture) {
                    ground.slopes.push(Obstacle::new(at, Cow::Borrowed(fixture.footprint()), true));
                }
            }
        }
        for link in plan.links().iter().filter(|link| link.kind() == LinkKind::Lift) {
            grounds[link.to()].uneven.push(plan.fixtures()[link.fixture()].footprint());
        }
        for (room, fixture) in wells(plan) {
            grounds[room].is_as_planned = false;
            let well = Cow::Borrowed(plan.fixtures()[fixture].footprint());
            grounds[room].obstacles.push(Obstacle::new(fixture, well, true));
        }
        grounds
    }

    fn empty(room: &'a PlacedModule, headroom: i64) -> Self {
        Self {
            room,
            obstacles: Vec::new(),
            slopes: Vec::new(),
            uneven: Vec::new(),
            is_low: room.height().is_some_and(|height| height < headroom),
            is_as_planned: true,
            interior: OnceCell::new(),
            free: OnceCell::new(),
            level: OnceCell::new(),
        }
    }

    /// From wall to wall.
    pub(super) fn interior(&self) -> &Rc<Surface> {
        self.interior.get_or_init(|| surface(self.room.true_interior().clone()))
    }

    /// Less its stairs, its wells and what is under a low ceiling.
    pub(super) fn bare(&self) -> Rc<Surface> {
        let mut taken =
            self.obstacles.iter().filter(|it| it.is_structure).map(|it| &*it.region).peekable();
        match taken.peek() {
            _ if self.is_low => Rc::clone(self.free()),
            None => Rc::clone(self.interior()),
            Some(_) => surface(Region::combine([self.room.true_interior()], taken)),
        }
    }

    /// Less its obstacles.
    pub(super) fn free(&self) -> &Rc<Surface> {
        self.free.get_or_init(|| match self.obstacles[..] {
            _ if self.is_low => surface(Region::default()),
            [] => Rc::clone(self.interior()),
            _ if self.is_as_planned => surface(self.room.true_free_floor().clone()),
            _ => {
                let taken = self.obstacles.iter().map(|obstacle| &*obstacle.region);
                surface(Region::combine([self.room.true_interior()], taken))
            }
        })
    }

    /// Less its ramps and lifts as well, on which nobody can stop and turn.
    pub(super) fn level(&self) -> &Rc<Surface> {
        self.level.get_or_init(|| match self.uneven[..] {
            [] => Rc::clone(self.free()),
            _ => surface(Region::combine([self.free().region()], self.uneven.iter().copied())),
        })
    }

    pub(super) fn is_uneven(&self) -> bool {
        !self.uneven.is_empty()
    }
}

fn surface(region: Region) -> Rc<Surface> {
    Rc::new(Surface::new(region, Vec::new()))
}

/// The floor that cannot be used because of a fixture.
fn floor_taken<'a>(
    plan: &Plan,
    fixture: &'a PlacedFixture,
    headroom: i64,
) -> Option<Cow<'a, Region>> {
    let is_in_the_way = match (fixture.mount(), fixture.underside()) {
        (_, Some(underside)) if underside >= headroom => false,
        (_, Some(underside)) if fixture.class() == "ceiling" => {
            return Some(too_low(fixture, headroom - underside));
        }
        (Mount::Overhead, Some(underside)) => {
            underside < SEATED_HEIGHT && !RAILS.contains(&fixture.class())
        }
        (Mount::Floor, _) => true,
        _ if fixture.class() == "ceiling" => true,
        _ if WITHIN_REACH.contains(&fixture.class()) => is_over_free_floor(plan, fixture),
        (Mount::Flush, _) => {
            is_stepped(fixture) || fixture.threshold().is_some_and(|lip| lip > HIGHEST_LIP)
        }
        _ => false,
    };
    is_in_the_way.then(|| Cow::Borrowed(fixture.footprint()))
}

/// Whether a fixture may be more than set into something that stands on the floor.
fn is_over_free_floor(plan: &Plan, fixture: &PlacedFixture) -> bool {
    let room = &plan.modules()[fixture.module()];
    let (corners, middle) = (fixture.footprint().corners(), fixture.footprint().bounds().middle());
    let mut points = corners.iter().map(|&it| it + (middle - it).unit() * ROUNDING).chain([middle]);
    room.fixtures().len().max(corners.len()) > FEW_FIXTURES
        || !fixture.entangles().is_empty()
        || points.any(|point| room.true_free_floor().contains(point))
}

/// The part of a ceiling that has not yet risen by `needed`. With no `front`, all of it may not have.
fn too_low(ceiling: &PlacedFixture, needed: i64) -> Cow<'_, Region> {
    let Some((front, rise)) = ceiling.facing().zip(ceiling.rise().filter(|&rise| rise > needed))
    else {
        return Cow::Borrowed(ceiling.footprint());
    };
    let pose = Pose::new(ceiling.footprint(), front);
    let mut high = pose.bounds.grown(1.0);
    high.min.y = pose.bounds.min.y + pose.size().y * needed as f64 / rise as f64;
    let high = Region::polygon(high.corners().map(|corner: Xy| pose.frame.to_world(corner)));
    Cow::Owned(ceiling.footprint().difference(&high))
}

/// Each room that a stair or a ramp comes through from another level, with that fixture.
fn wells(plan: &Plan) -> Vec<(usize, usize)> {
    let flights = plan.links().iter().filter(|link| link.kind() != LinkKind::Lift);
    let boxes = OnceCell::new();
    let mut wells = Vec::new();
    for link in flights {
        let boxes: &Vec<(i64, Bounds)> = boxes.get_or_init(|| {
            plan.modules()
                .iter()
                .map(|room| (room.level(), room.true_interior().bounds()))
                .collect()
        });
        let footprint = plan.fixtures()[link.fixture()].footprint().bounds().grown(-0.5);
        let rooms = (0..boxes.len())
            .filter(|&room| boxes[room].0 == boxes[link.to()].0 && boxes[room].1.meets(footprint));
        wells.extend(rooms.map(|room| (room, link.fixture())));
    }
    wells
}

/// The floor that each stair or ramp takes from the level that it leads to, with the module that
/// loses it.
pub fn stair_wells(plan: &Plan) -> Vec<(usize, Region)> {
    let well = |(room, fixture): (usize, usize)| {
        let interior = plan.modules()[room].true_interior();
        (room, interior.intersection(plan.fixtures()[fixture].footprint()))
    };
    wells(plan).into_iter().map(well).filter(|(_, well)| !well.is_empty()).collect()
}
