//! The parts of a plan that can be picked, and the ids and words that the page knows them by.

use plan_repair::{Partition, compass};
use recpol::planisyn::geometry::Xy;
use recpol::planisyn::{OpeningKind, PlacedFixture, PlacedModule, PlacedOpening, Plan};

#[derive(Clone)]
pub(crate) enum Thing<'a> {
    Room(&'a PlacedModule),
    /// With its position among the plan's fixtures.
    Fixture(usize, &'a PlacedFixture),
    /// A door or a passage.
    Door(&'a PlacedOpening),
    /// With how many walls between the same rooms come before it.
    Wall(usize, Partition),
}

impl<'a> Thing<'a> {
    /// From what lies lowest on a drawing to what lies on top.
    pub(crate) fn all(plan: &'a Plan) -> impl Iterator<Item = Self> {
        let mut fixtures = Vec::from_iter(plan.fixtures().iter().enumerate());
        fixtures.sort_by_key(|(_, it)| (it.class() != "ceiling", -it.footprint().area() as i64));
        Self::rooms(plan)
            .chain(Self::walls(plan))
            .chain(fixtures.into_iter().map(|(at, fixture)| Self::Fixture(at, fixture)))
            .chain(Self::doors(plan))
    }

    pub(crate) fn rooms(plan: &'a Plan) -> impl Iterator<Item = Self> {
        plan.modules().iter().map(Self::Room)
    }

    pub(crate) fn fixtures(plan: &'a Plan) -> impl Iterator<Item = Self> {
        plan.fixtures().iter().enumerate().map(|(at, fixture)| Self::Fixture(at, fixture))
    }

    pub(crate) fn doors(plan: &'a Plan) -> impl Iterator<Item = Self> {
        plan.openings().iter().filter(|it| it.kind().is_traversable()).map(Self::Door)
    }

    /// A wall between just two rooms is here once.
    fn walls(plan: &Plan) -> Vec<Self> {
        let (mut kept, mut walls) = (Vec::<Partition>::new(), Vec::new());
        for wall in plan_repair::partitions(plan) {
            let (line, is_near) = (wall.line(), |a: Xy, b: Xy| a.distance(b) < 10.0);
            let is_its_back = |it: &Partition| {
                it.beyond().iter().any(|room| room == wall.room())
                    && is_near(it.line().from, line.to)
                    && is_near(it.line().to, line.from)
            };
            if !kept.iter().any(is_its_back) {
                let alike = kept.iter().filter(|it| it.room() == wall.room());
                walls.push(Self::Wall(
                    alike.filter(|it| it.beyond() == wall.beyond()).count(),
                    wall.clone(),
                ));
                kept.push(wall);
            }
        }
        walls
    }

    pub(crate) fn with_id(plan: &'a Plan, id: &str) -> Option<Self> {
        Self::named(plan, id).or_else(|| Self::walls(plan).into_iter().find(|it| it.id(plan) == id))
    }

    /// The subject of a finding: a room, a fixture, or a door by its name in either room.
    pub(crate) fn named(plan: &'a Plan, name: &str) -> Option<Self> {
        let Some((room, own)) = name.split_once('.') else {
            return Self::rooms(plan).chain(Self::fixtures(plan)).find(|it| it.id(plan) == name);
        };
        let room = plan.modules().iter().position(|it| it.name() == room)?;
        Self::doors(plan).find(|it| {
            matches!(it, Self::Door(door) if door.face_in(room).is_some_and(|it| it.name() == own))
        })
    }

    /// Its name in the plan, if it has one. It lasts through edits.
    pub(crate) fn id(&self, plan: &Plan) -> String {
        match self {
            Self::Room(room) => room.name().to_owned(),
            Self::Fixture(_, fixture) => fixture.name().to_owned(),
            Self::Door(door) => {
                format!("{}.{}", plan.modules()[door.module()].name(), door.faces()[0].name())
            }
            Self::Wall(count, wall) => {
                format!("{}/{}/{count}", wall.room(), wall.beyond().join("+"))
            }
        }
    }

    /// The room that it is, is in, or is seen from.
    pub(crate) fn room(&self, plan: &'a Plan) -> Option<&'a PlacedModule> {
        match self {
            Self::Room(room) => Some(room),
            Self::Fixture(_, fixture) => plan.modules().get(fixture.module()),
            Self::Door(door) => plan.modules().get(door.module()),
            Self::Wall(_, wall) => plan.module(wall.room()),
        }
    }

    /// Such as `queen bed in main`.
    pub(crate) fn words(&self, plan: &Plan) -> String {
        let room = self.room(plan).map_or("", shown);
        match self {
            Self::Room(_) => room.to_owned(),
            Self::Fixture(_, fixture) => {
                let (name, class) = (fixture.label().unwrap_or(fixture.name()), fixture.class());
                match fixture.label().is_some() || name.contains(class) {
                    true => format!("{name} in {room}"),
                    false => format!("{name} {class} in {room}"),
                }
            }
            Self::Door(door) => {
                let noun = if door.kind() == OpeningKind::Door { "door" } else { "passage" };
                match door.faces().get(1).map(|face| shown(&plan.modules()[face.module()])) {
                    Some(other) => format!("{noun} between {room} and {other}"),
                    None => format!("outside {noun} {} of {room}", door.faces()[0].name()),
                }
            }
            Self::Wall(_, wall) => {
                let beyond = wall.beyond().iter().filter_map(|name| plan.module(name)).map(shown);
                let side = compass(wall.line().direction().right());
                format!("{side} wall of {room}, to {}", Vec::from_iter(beyond).join(" and "))
            }
        }
    }
}

pub(crate) fn shown(room: &PlacedModule) -> &str {
    room.label().unwrap_or(room.name())
}
