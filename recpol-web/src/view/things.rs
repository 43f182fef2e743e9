//! What can be picked, with its shape and what can be set on it.

use plan_repair::compass;
use recpol::planisyn::geometry::{Edge, Region};
use recpol::planisyn::{Leaf, OpeningKind, PlacedOpening, Plan, WidthBasis};
use serde::Serialize;

use super::whole;
use crate::thing::{Thing, shown};

/// How thick a wall and a door are to a pointer, in millimetres.
const WALL_DEPTH: f64 = 140.0;
const DOOR_DEPTH: f64 = 300.0;

/// Each type of room, and what it is for.
pub(crate) const USES: [[&str; 2]; 8] = [
    ["ENT", "Entry hall"],
    ["CIR", "Corridor or landing"],
    ["LIV", "Living, dining or study"],
    ["KIT", "Kitchen"],
    ["BED", "Bedroom"],
    ["SAN", "Bathroom or toilet"],
    ["SVC", "Laundry, store or garage"],
    ["EXT", "Porch, terrace or path"],
];

#[derive(Serialize)]
pub(super) struct ThingView {
    id: String,
    words: String,
    level: i64,
    room: String,
    rings: Vec<Vec<[i64; 2]>>,
    #[serde(flatten)]
    details: Details,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case", rename_all_fields = "camelCase")]
enum Details {
    Room {
        /// `None` if nobody has said.
        r#use: Option<&'static str>,
    },
    Wall {},
    Fixture {
        has_lip: bool,
        climbs: bool,
        rise: Option<i64>,
        threshold: Option<i64>,
    },
    Door {
        width: Option<i64>,
        is_estimate: bool,
        threshold: Option<i64>,
        /// The ways that it could be hung. A passage has none.
        hangings: Vec<Hanging>,
        hanging: Option<usize>,
    },
}

#[derive(Serialize)]
struct Hanging {
    swing: &'static str,
    hinge: &'static str,
    words: String,
}

pub(super) fn all(plan: &Plan) -> Vec<ThingView> {
    Thing::all(plan).filter_map(|thing| view(plan, &thing)).collect()
}

fn view(plan: &Plan, thing: &Thing) -> Option<ThingView> {
    let astride = |line: Edge, depth: f64| {
        Region::strip(line.moved(line.direction().right() * (depth / 2.0)), depth)
    };
    let (shape, details) = match thing {
        Thing::Room(room) => {
            let known = (!room.has_unknown_use()).then(|| room.kind().word());
            (room.true_interior().clone(), Details::Room { r#use: known })
        }
        Thing::Wall(_, wall) => (astride(wall.line(), WALL_DEPTH), Details::Wall {}),
        Thing::Fixture(_, it) => {
            let (has_lip, threshold) = (it.class() == "shower", it.threshold());
            let climbs = matches!(it.class(), "stair" | "step" | "ramp");
            (
                it.footprint().clone(),
                Details::Fixture { has_lip, threshold, climbs, rise: it.rise() },
            )
        }
        Thing::Door(door) => {
            let jambs = door.faces()[0].jambs();
            // One with no width is a point.
            let spare = jambs.direction() * ((DOOR_DEPTH - jambs.length()).max(0.0) / 2.0);
            let line = Edge::new(jambs.from - spare, jambs.to + spare);
            (astride(line, DOOR_DEPTH), door_details(plan, door))
        }
    };
    let room = thing.room(plan)?;
    Some(ThingView {
        id: thing.id(plan),
        words: thing.words(plan),
        level: room.level(),
        room: room.name().to_owned(),
        rings: shape.rings().map(|ring| ring.iter().copied().map(whole).collect()).collect(),
        details,
    })
}

fn door_details(plan: &Plan, door: &PlacedOpening) -> Details {
    let into = |at: usize| match door.faces().get(at) {
        Some(face) => format!("Into {}, hinged", shown(&plan.modules()[face.module()])),
        None => "Outwards, hinged".to_owned(),
    };
    let ways = [
        ("in", into(0)),
        ("out", into(1)),
        ("both", "Both ways, hinged".to_owned()),
        ("slide", "Sliding".to_owned()),
    ];
    let along = door.faces()[0].jambs().direction();
    let hangings =
        ways.iter().filter(|_| door.kind() == OpeningKind::Door).flat_map(|(swing, how)| {
            [("low", -along), ("high", along)].map(|(hinge, end)| Hanging {
                swing,
                hinge,
                words: format!("{how} {}", compass(end)),
            })
        });
    let hangings: Vec<Hanging> = hangings.collect();

    let swing =
        if door.leaf() == Leaf::Sliding { Some("slide") } else { door.swing().map(|it| it.word()) };
    let present = (swing, door.hinge().map(|it| it.word()));
    Details::Door {
        width: (door.width_basis() != WidthBasis::Unstated).then(|| door.width()),
        is_estimate: door.width_basis() == WidthBasis::Estimated,
        threshold: door.threshold(),
        hanging: hangings.iter().position(|it| (Some(it.swing), Some(it.hinge)) == present),
        hangings,
    }
}
