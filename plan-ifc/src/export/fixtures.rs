//! Fixtures as schematic solids: a body on a plinth, or a flight of steps.

use planisyn::geometry::{Region, Xy};
use planisyn::world::Side;
use planisyn::{Mount, PlacedFixture};

use super::floor::Floor;
use super::shapes::Prism;
use super::step::Ref;
use super::storeys::Room;
use super::writer::{Object, Product, Value, Writer, text};
use crate::classes::PREDEFINED;
use crate::plane::{Oblong, Span, is_thicker};
use crate::stated;

/// The IFC classes of those that [`PREDEFINED`] does not have. The rest are furniture.
const CLASSES: [(&str, &str, &str); 12] = [
    ("stair", "IfcStair", "NOTDEFINED"),
    ("step", "IfcStair", "STRAIGHT_RUN_STAIR"),
    ("ramp", "IfcRamp", "NOTDEFINED"),
    ("lift", "IfcTransportElement", "ELEVATOR"),
    ("column", "IfcColumn", "COLUMN"),
    ("handrail", "IfcRailing", "HANDRAIL"),
    ("grabrail", "IfcRailing", "HANDRAIL"),
    ("oven", "IfcElectricAppliance", "USERDEFINED"),
    ("tub", "IfcSanitaryTerminal", "SINK"),
    ("ceiling", "IfcCovering", "CEILING"),
    ("path", "IfcBuildingElementProxy", "USERDEFINED"),
    ("car", "IfcBuildingElementProxy", "USERDEFINED"),
];

// Sizes in millimetres.
const HEIGHTS: [(i64, &[&str]); 5] = [
    (100, &["shower"]),
    (450, &["wc", "bidet", "chair"]),
    (550, &["bed", "bedside", "bath"]),
    (750, &["table", "desk", "sofa"]),
    (2000, &["robe", "pantry", "fridge", "cupboard", "shelf"]),
];
const USUAL_HEIGHT: i64 = 900;
const FLUSH_HEIGHT: i64 = 10;
/// How deep a fixture is that takes no floor, and how high it hangs unless it is on another.
const HUNG_DEPTH: i64 = 150;
const HUNG_TOP: i64 = 1500;
const PLINTH_HEIGHT: i64 = 60;
const PLINTH_INSET: f64 = 20.0;
/// Two fixtures that share no more than this only touch.
const TOUCHING: f64 = 0.9;
const RISER: i64 = 180;
const MOST_RISERS: i64 = 100;

/// Writes a room's fixtures, and gives those that belong to the storey and not to the space.
pub(super) fn write(writer: &mut Writer, floor: &Floor, room: &Room, space: &Object) -> Vec<Ref> {
    let (mut in_space, mut in_storey) = (Vec::new(), Vec::new());
    for &index in room.module.fixtures() {
        let fixture = &room.plan.fixtures()[index];
        let link = room.plan.links().iter().find(|link| link.fixture() == index);
        let target = link.map(|link| &room.plan.modules()[link.to()]);
        let storey = target.and_then(|to| floor.storeys.iter().find(|s| s.number == to.level()));
        let climb = storey.map(|storey| storey.elevation - floor.storey.elevation - room.floor());

        let known = PREDEFINED.iter().chain(&CLASSES).find(|row| row.0 == fixture.class());
        let (class, kind) = known.map_or(("IfcFurniture", "USERDEFINED"), |row| (row.1, row.2));
        let (placement, shape) = writer.solids(
            floor.placement,
            fixture.axis(),
            room.floor(),
            &prisms(floor, room, fixture, climb),
        );
        let product = Product {
            class,
            guid: fixture.guid(),
            path: room.path(fixture.name()),
            name: fixture.label().unwrap_or(fixture.name()),
            object_type: Some(fixture.class()),
            placement,
            shape: Some(shape),
        };
        let object = writer.product(&product, &format!("$,.{kind}."));
        let values = [
            (stated::NAME, text(Some(fixture.name()))),
            (stated::LABEL, text(fixture.label())),
            (stated::CLASS, text(Some(fixture.written_class()))),
            (stated::MOUNT, text(Some(fixture.mount()))),
            (stated::FRONT, text(own_front(fixture))),
            (stated::THRESHOLD, fixture.threshold().map(Value::Length)),
            (stated::RISE, fixture.rise().map(Value::Length)),
            (stated::UNDERSIDE, fixture.underside().map(Value::Length)),
            (stated::LEVEL, text(target.map(|_| room.module.level()))),
            (stated::LEADS_TO, text(target.map(|module| module.name()))),
        ];
        writer.properties(&object, stated::SET, values);
        if link.is_some() { &mut in_storey } else { &mut in_space }.push(object.record);
    }
    writer.contain(space, &in_space);
    in_storey
}

/// The side of its own axes that is its front.
fn own_front(fixture: &PlacedFixture) -> Option<Side> {
    let (axis, facing) = (fixture.axis(), fixture.facing()?);
    let own = Xy::new(axis.dot(facing), axis.cross(facing)).round();
    let is_front = |side: &Side| own == Xy::new(side.outward().x as f64, side.outward().y as f64);
    Side::ALL.into_iter().find(is_front)
}

fn overlaps(a: &PlacedFixture, b: &PlacedFixture) -> bool {
    is_thicker(&a.footprint().intersection(b.footprint()), TOUCHING)
}

/// `climb` is from this floor to the one that the fixture leads to.
fn prisms(floor: &Floor, room: &Room, fixture: &PlacedFixture, climb: Option<i64>) -> Vec<Prism> {
    let (region, ceiling) = (fixture.footprint().clone(), floor.ceiling(room));
    let climb = climb.or(fixture.rise()).filter(|&climb| climb != 0);
    let [bottom, top] = match (fixture.class(), fixture.mount()) {
        ("stair", _) => return flight(fixture, climb.unwrap_or(ceiling)),
        ("step", _) => return flight(fixture, climb.unwrap_or(RISER)),
        ("column" | "lift", _) => return vec![Prism { region, bottom: 0, top: ceiling }],
        (_, Mount::Flush) => [0, FLUSH_HEIGHT],
        (_, Mount::Overhead) => hung(room, fixture, ceiling),
        _ => [0, height(fixture).min(ceiling)],
    };
    let (cut_out, shoulder) =
        cut_out(room, fixture, top, ceiling).unwrap_or((Region::default(), top));
    let plinth = region.inset(|_| PLINTH_INSET);
    let has_plinth = !plinth.is_empty() && shoulder - bottom > PLINTH_HEIGHT;
    let waist = if has_plinth { bottom + PLINTH_HEIGHT } else { bottom };
    let layers = [
        Prism { region: plinth, bottom, top: waist },
        Prism { region: region.clone(), bottom: waist, top: shoulder },
        Prism { region: region.difference(&cut_out), bottom: shoulder, top },
    ];
    layers
        .into_iter()
        .filter(|layer| layer.bottom < layer.top && !layer.region.is_empty())
        .collect()
}

/// What is set into a fixture that stands on the floor, and the lowest that any of it reaches.
fn cut_out(room: &Room, fixture: &PlacedFixture, top: i64, ceiling: i64) -> Option<(Region, i64)> {
    let others = room.module.fixtures().iter().map(|&at| &room.plan.fixtures()[at]);
    let over = others.filter(|other| {
        (fixture.mount(), other.mount()) == (Mount::Floor, Mount::Overhead)
            && overlaps(other, fixture)
    });
    let (regions, bottoms): (Vec<&Region>, Vec<i64>) = over
        .map(|other| (other.footprint(), hung(room, other, ceiling)[0]))
        .filter(|(_, bottom)| (1..top).contains(bottom))
        .unzip();
    Some((Region::combine(regions, []), bottoms.into_iter().min()?))
}

fn height(fixture: &PlacedFixture) -> i64 {
    let usual = HEIGHTS.iter().find(|row| row.1.contains(&fixture.class())).map(|row| row.0);
    fixture.height().or(usual).unwrap_or(USUAL_HEIGHT).max(1)
}

/// Set into the top of whatever stands under it, or else on the wall.
fn hung(room: &Room, fixture: &PlacedFixture, ceiling: i64) -> [i64; 2] {
    if let Some(underside) = fixture.underside() {
        let bottom = underside.min(ceiling - 1);
        let top = fixture.height().filter(|&top| top > bottom).unwrap_or(bottom + HUNG_DEPTH);
        return [bottom, top.min(ceiling)];
    }
    let others = room.module.fixtures().iter().map(|&at| &room.plan.fixtures()[at]);
    let mut under = others.filter(|other| other.mount() == Mount::Floor);
    let support = under.find(|other| overlaps(other, fixture));
    let usual = match fixture.class() {
        "handrail" | "grabrail" | "basin" => USUAL_HEIGHT,
        "hoist" => ceiling,
        "cupboard" | "shelf" => HUNG_TOP,
        _ => support.map_or(HUNG_TOP, |support| height(support) + FLUSH_HEIGHT),
    };
    let top = fixture.height().unwrap_or(usual).min(ceiling).max(1);
    [(top - HUNG_DEPTH).max(0), top]
}

/// Steps that lead away from the fixture's front, or else along its length.
fn flight(fixture: &PlacedFixture, climb: i64) -> Vec<Prism> {
    let corners = fixture.footprint().corners();
    let lengthways = || Oblong::round(corners, fixture.axis()).lengthways();
    let whole = fixture.facing().map_or_else(lengthways, |facing| Oblong::round(corners, -facing));
    let run = whole.along.length();
    let count = (climb.abs() / RISER).clamp(2, MOST_RISERS).min(run as i64).max(1);
    let base = climb.min(0);
    let step = |nth: i64| {
        let [from, to] = [nth, nth + 1].map(|it| whole.along.at(it as f64 / count as f64));
        let tread = Oblong { along: Span::new(from, to), ..whole.grown(1.0) }.region();
        let risen = if climb > 0 { nth + 1 } else { count - nth };
        let top = base + (climb.abs() * risen / count).max(1);
        Prism { region: tread.intersection(fixture.footprint()), bottom: base, top }
    };
    (0..count).map(step).collect()
}
