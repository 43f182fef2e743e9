//! Whatever the model, the import passes the check; whatever the plan, it survives the round trip.

use plan_ifc::import::codes;
use planisyn::world::{CellSet, Rect, Side};
use planisyn::{Dwelling, Interaction, Module, ModuleType, Opening, OpeningKind};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::cad::{Area, Cad, STOREY_HEIGHT};
use crate::export::round_trip;
use crate::support::{Imported, cells};

pub(crate) fn config() -> ProptestConfig {
    ProptestConfig {
        cases: std::env::var("PROPTEST_CASES").map_or(48, |cases| cases.parse().unwrap()),
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// On a coarse grid with small slips, so that things often touch, nearly touch and overlap.
fn area(most: i64) -> impl Strategy<Value = Area> {
    let slip = || prop::sample::select(vec![0, 0, 1, 50, 100, 240]);
    (0..8i64, 0..8i64, 1..=most, 1..=most, slip(), slip()).prop_map(|(x, y, w, h, dx, dy)| {
        [x * 1000 + dx, y * 1000 + dy, (x + w) * 1000, (y + h) * 1000]
    })
}

/// In degrees. The small ones leave edges nearly parallel, and corners a hair apart.
fn turn() -> impl Strategy<Value = f64> {
    prop_oneof![Just(0.0), -0.02..0.02, -1.0..1.0, 0.0..90.0]
}

/// A box across one side of an area.
fn across([x0, y0, x1, y1]: Area, side: u8, along: i64) -> Area {
    match side {
        0 => [x0 - 100, y0 + along, x0, y0 + along + 900],
        1 => [x1, y0 + along, x1 + 100, y0 + along + 900],
        2 => [x0 + along, y0 - 100, x0 + along + 900, y0],
        _ => [x0 + along, y1, x0 + along + 900, y1 + 100],
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_jumble_passes_the_check_and_loses_nothing_in_silence(
        spaces in vec((area(4), 0..2usize, vec((0..4u8, -300..2000i64, 0..3u8), 0..4)), 1..12),
        things in vec((area(2), any::<bool>()), 0..6),
        turns in prop_oneof![Just(vec![0.0]), vec(turn(), 1..4)],
    ) {
        let (mut cad, mut ids) = (Cad::new(), Vec::new());
        let mut each_turn = turns.iter().copied().cycle();
        for (area, storey, sides) in &spaces {
            (cad.storey, cad.turn) = (*storey, each_turn.next().unwrap());
            ids.push(cad.space("Room", *area));
            for &(side, along, kind) in sides {
                let area = across(*area, side, along);
                match kind {
                    0 => ids.push(cad.door(area)),
                    1 => ids.push(cad.window(area, [900, 2100])),
                    _ => _ = cad.wall(area),
                }
            }
        }
        cad.storey = 0;
        for &(area, is_stair) in &things {
            cad.turn = each_turn.next().unwrap();
            let (class, top) = if is_stair { ("IFCSTAIR", STOREY_HEIGHT) } else { ("IFCFURNITURE", 700) };
            ids.push(cad.thing(class, "Thing", area, [0, top]));
        }
        let imported = Imported::of(&cad);
        let lost = [codes::OPENING_LEFT_OUT, codes::FIXTURE_LEFT_OUT, codes::LEVELS_NOT_JOINED];
        let reported = lost.map(|code| imported.subjects(code)).concat();
        for guid in ids.into_iter().map(|id| cad.guid(id)) {
            prop_assert!(imported.text.contains(guid) || reported.contains(&guid), "{guid}");
        }
        if turns == [0.0] && imported.subjects(codes::SPACES_OVERLAP).is_empty() {
            let drawn: CellSet = spaces.iter().map(|space| cells(space.0)).collect();
            prop_assert_eq!(imported.modules().map(|room| room.interior().clone()).collect::<CellSet>(), drawn);
        }
    }

    #[test]
    fn a_row_of_rooms_survives_the_round_trip(
        rooms in vec((2000..5000i64, 2000..5000i64, prop::sample::select(vec![0i64, 35, 50, 151]), 0..300i64), 1..6),
    ) {
        let (mut modules, mut x): (Vec<Module>, i64) = (Vec::new(), 0);
        for (nth, &(width, depth, border, along)) in rooms.iter().enumerate() {
            let outline = Rect::new(x, 0, x + width, depth);
            let mut module = Module::covering(ModuleType::Living, format!("r{nth}"), &outline.into()).with_border(border);
            let door = |id, side| Opening::new(OpeningKind::Door, id, side, 200 + along).with_width(850);
            module.add_opening(door(1, Side::West));
            if let Some(before) = modules.last_mut() {
                before.add_opening(door(2, Side::East));
                before.add_interaction(Interaction::coupling(module.name(), "D2"));
                module.add_interaction(Interaction::coupling(before.name(), "D1"));
            }
            modules.push(module);
            x += width;
        }
        round_trip(&[Dwelling::new("row").with_modules(modules).resolve().unwrap()]);
    }
}
