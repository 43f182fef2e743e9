//! Seeded random dwellings: rows of rooms that are sound, and scatters that may not be.

use planisyn::world::{CellSet, Margins, Point, Rect, Side, Symmetry};
use planisyn::{
    Anchor, BindingKind, Dwelling, Fixture, Hinge, Interaction, Module, ModuleType, Opening,
    OpeningKind, Outline, Prerequisite, Swing,
};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub(crate) fn config() -> ProptestConfig {
    ProptestConfig {
        cases: 40,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Default::default()
    }
}

pub(crate) fn symmetry() -> impl Strategy<Value = Symmetry> {
    select(Symmetry::ALL.to_vec())
}

fn label() -> impl Strategy<Value = String> {
    prop::collection::vec(any::<char>(), 0..6).prop_map(String::from_iter)
}

/// A rectangle with a notch, perhaps empty, in its north edge.
fn notched() -> impl Strategy<Value = CellSet> {
    (30..60_i64, 30..60_i64, 0..8_i64).prop_map(|(width, height, notch)| {
        let notch = Rect::new(10, height - notch, 20, height);
        CellSet::from(Rect::sized(width, height)).difference(&notch.into())
    })
}

/// A furnished room with a door low in its west and east walls.
fn room() -> impl Strategy<Value = Module> {
    let kind = select(ModuleType::ALL.to_vec());
    (kind, notched(), 0..3_i64, 0..3_i64, label(), select(Hinge::ALL.to_vec())).prop_map(
        |(kind, cells, border, north, label, hinge)| {
            let door = |id, side| Opening::new(OpeningKind::Door, id, side, 5).with_width(9);
            Module::new(kind, "", Outline::of(&cells))
                .with_border(Margins::uniform(border).with(Side::North, north))
                .with_label(label.clone())
                .with_binding(BindingKind::Activity, label)
                .with_prerequisite(Prerequisite::new("D >= 2"))
                .with_opening(door("w", Side::West).with_swing(Swing::In).with_hinge(hinge))
                .with_opening(door("e", Side::East))
        },
    )
}

/// A dwelling that passes: a row of coupled rooms, perhaps turned, on some level and grid.
pub(crate) fn sound(name: &'static str) -> impl Strategy<Value = Dwelling> {
    let rooms = prop::collection::vec((room(), symmetry(), 0..8_i64), 1..5);
    (rooms, symmetry(), -2..3_i64, 1..4_i64).prop_map(move |(rooms, turn, level, cell)| {
        let count = rooms.len();
        let modules = rooms.into_iter().enumerate().map(|(at, (room, turn, offset))| {
            let bed = Fixture::new("bed", format!("bed_{at}"), Outline::walk(ELL))
                .transformed(turn)
                .with_front(Side::South)
                .with_anchor(Anchor::Surface(Point::new(offset, 1)));
            in_row(room.with_name(room_name(at)).with_fixture(bed), at, count)
        });
        Dwelling::new(name)
            .with_modules(modules)
            .transformed(turn)
            .with_level(level)
            .with_cell(cell)
    })
}

const ELL: [(Side, i64); 6] = [
    (Side::North, 6),
    (Side::East, 2),
    (Side::South, 4),
    (Side::East, 3),
    (Side::South, 2),
    (Side::West, 5),
];

fn room_name(at: usize) -> String {
    format!("rüm_{at}")
}

fn in_row(mut room: Module, at: usize, count: usize) -> Module {
    if at + 1 < count {
        room.add_interaction(Interaction::coupling(room_name(at + 1), "De"));
    }
    if at > 0 {
        room.add_interaction(Interaction::coupling(room_name(at - 1), "Dw"));
        room = room.with_anchor(Anchor::edge(room_name(at - 1), Side::East, 0));
    }
    room
}

/// Rooms and fixtures thrown on a coarse grid, so that they often overlap, touch and stick out.
pub(crate) fn scatter() -> impl Strategy<Value = Dwelling> {
    let point = |reach: i64| (0..reach, 0..reach).prop_map(|(x, y)| Point::new(x, y));
    let room = (point(8), point(3), point(4), 0..2_i64);
    prop::collection::vec(room, 2..5).prop_map(|rooms| {
        let modules = rooms.into_iter().enumerate().map(|(at, (corner, size, offset, level))| {
            let rug = Fixture::new("rug", format!("rug{at}"), Outline::rectangle(1, 1));
            let room = Module::new(
                ModuleType::Living,
                format!("r{at}"),
                Outline::rectangle(size.x + 2, size.y + 2),
            )
            .with_anchor(Anchor::Point(corner))
            .with_level(if at < 2 { 0 } else { level })
            .with_fixture(rug.with_anchor(Anchor::Surface(offset)));
            if at < 2 {
                room.with_interaction(Interaction::engaging(format!("r{}", 1 - at)))
            } else {
                room
            }
        });
        Dwelling::new("scatter").with_modules(modules)
    })
}
