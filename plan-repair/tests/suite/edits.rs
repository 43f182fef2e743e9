use plan_repair::planisyn::geometry::{Edge, Xy};
use plan_repair::planisyn::{Hinge, Leaf, ModuleType, Mount, Plan, Swing};
use plan_repair::{Edit, Editor, partitions};

use crate::chance::{Dice, Menu};
use crate::support::*;

const TRANSFORMS: [&str; 3] = ["(Rotate 0)", "(Mirror X) (Rotate 1)", "(Turn 27)"];

fn refusal(plan: &Plan, edit: Edit) -> String {
    let errors = apply(plan, &[edit]).map(|_| ()).unwrap_err();
    format!("{}: {}", errors[0].code(), errors[0].message())
}

#[test]
fn a_wall_takes_its_doors_and_what_stands_against_it() {
    for transform in TRANSFORMS {
        let before = plan(&turned(FLAT, transform));
        let area = |plan: &Plan, room| plan.module(room).unwrap().true_interior().area();
        let after = edited(&before, &[Edit::move_wall(&wall(&before, "hall", "main"), 200)]);
        assert_honest(&before, &after);
        for (room, more) in
            [("hall", 5500.0), ("main", -3200.0), ("bath", -2200.0), ("lounge", 0.0)]
        {
            assert!(
                (area(&after, room) - area(&before, room) - 200.0 * more).abs() < 12_000.0,
                "{transform} {room}"
            );
        }
        let gone = |name| middle(&after, name).distance(middle(&before, name)).round();
        assert!((gone("robe") - 200.0).abs() <= 2.0 && gone("double") == 0.0, "{transform}");
        let doors = before.openings().iter().zip(after.openings());
        let moved = doors.filter(|(a, b)| {
            a.faces()[0].jambs().middle().distance(b.faces()[0].jambs().middle()) > 190.0
        });
        assert_eq!(moved.count(), 2, "{transform}");
    }
}

#[test]
fn part_of_a_wall_moves_with_a_return_and_can_be_moved_back() {
    let before = plan(FLAT);
    let after = edited(&before, &[Edit::move_wall(&wall(&before, "bath", "hall"), 150)]);
    assert_eq!(after.module("hall").unwrap().true_outline().corners().len(), 6);
    let back = edited(&after, &[Edit::move_wall(&wall(&after, "bath", "hall"), -150)]);
    for (was, now) in before.modules().iter().zip(back.modules()) {
        assert_eq!(
            (was.true_outline(), was.true_interior()),
            (now.true_outline(), now.true_interior())
        );
    }
}

#[test]
fn only_thin_walls_between_rooms_indoors_are_partitions() {
    let sides = |text: &str| {
        Vec::from_iter(
            partitions(&plan(text))
                .iter()
                .map(|it| format!("{}/{}", it.room(), it.beyond().join("+"))),
        )
    };
    let all = sides(FLAT);
    assert_eq!(all.len(), 7, "{all:?}");
    assert!(all.contains(&"hall/main+bath".to_owned()));
    let thick = flat_with(&[
        ("D: 3400,2300 | B: 50", "D: 3400,2300 | B: 50 S250"),
        ("@1200,1750", "@1200,1550"),
    ]);
    assert!(!sides(&thick).contains(&"main/bath".to_owned()));

    let (before, line) = (plan(FLAT), Edge::new(Xy::new(4800.0, 0.0), Xy::new(4800.0, 3300.0)));
    let mut outside = Edit::move_wall(&wall(&before, "main", "bath"), 100);
    if let Edit::MoveWall { line: own, .. } = &mut outside {
        *own = line;
    }
    assert!(refusal(&before, outside).ends_with("it is an outside wall"));
}

#[test]
fn a_door_is_changed_in_both_its_rooms() {
    for transform in TRANSFORMS {
        let before = plan(&turned(FLAT, transform));
        let edits = [
            Edit::widen("lounge.D1", [30, 70]),
            Edit::move_door("hall.D2", 200),
            Edit::rehang("lounge.D1", Swing::Out, Hinge::High),
        ];
        let after = edited(&before, &edits);
        let [was, now] = [&before, &after]
            .map(|plan| plan.openings().iter().find(|it| it.name() == "D2").unwrap());
        assert_eq!(
            (now.width(), now.swing(), now.hinge(), now.faces().len()),
            (1000, Some(Swing::In), Some(Hinge::High), 2)
        );
        assert!(
            now.faces()[0].jambs().from.distance(was.faces()[0].jambs().at(170.0)) < 1.5,
            "{transform}"
        );
    }
    let after = edited(&plan(FLAT), &[Edit::slide("hall.D2", Hinge::High)]);
    assert!(after.openings().iter().any(|it| (it.leaf(), it.swing()) == (Leaf::Sliding, None)));
}

#[test]
fn a_fixture_takes_what_is_set_into_it_and_what_attends_it() {
    let text = "< DWL.flat | { < KIT.kitchen | D: 6000,5000 |
        { < bench.bench | D: 2000,600 | An: corner NW > }
        { < sink.sink | D: 600,400 | An: @200,4500 | A: mount=overhead > }
        { < table.table | D: 1000,800 | An: @3000,1000 > }
        { < chair.chair | D: 400,400 | An: @3300,550 > } > } >";
    let before = plan(text);
    let edits = [
        Edit::move_fixture("bench", "kitchen", Xy::new(300.0, 2000.0), Xy::X),
        nudge(&before, "table", [500.0, 0.0]),
    ];
    let after = edited(&before, &edits);
    assert_eq!(middle(&after, "sink"), Xy::new(300.0, 1500.0));
    assert_eq!(fixture(&after, "bench").facing(), Some(Xy::X));
    assert_eq!(
        middle(&after, "chair") - middle(&after, "table"),
        middle(&before, "chair") - middle(&before, "table")
    );
    assert_ne!(middle(&after, "chair"), middle(&before, "chair"));
}

#[test]
fn a_bath_gives_way_to_a_level_shower() {
    let before =
        plan("< DWL.flat | { < SAN.wet | D: 2000,2000 | { < bath.bath | D: 1700,700 > } > } >");
    let shower = Edit::fit("shower", "shower", [1000, 1000], "wet", Xy::new(500.0, 500.0), Xy::Y);
    let after = edited(&before, &[shower.in_place_of("bath")]);
    assert_eq!(
        Vec::from_iter(after.fixtures().iter().map(|it| (it.class(), it.mount()))),
        [("shower", Mount::Flush)]
    );
}

#[test]
fn an_edit_that_would_break_the_plan_is_refused() {
    let before = plan(&flat_with(&[("< desk.desk", "< stair.desk")]));
    for (edit, why) in [
        (nudge(&before, "wc", [0.0, -100.0]), "ERR_"),
        (Edit::move_fixture("robe", "main", middle(&before, "double"), Xy::Y), "overlap"),
        (Edit::move_door("hall.D1", 900), "ERR_OPENING"),
        (Edit::widen("hall.D9", [0, 10]), "there is no door `hall.D9`"),
        (Edit::widen("main.W1", [0, 10]), "there is no door `main.W1`"),
        (Edit::widen("hall.D1", [i64::MAX, 10]), "out of range"),
        (Edit::threshold("wc", 0), "there is no shower `wc`"),
        (Edit::threshold("hall.D1", -5), "ERR_"),
        (Edit::remove("piano"), "there is no fixture `piano`"),
        (Edit::set_use("attic", ModuleType::Bedroom), "there is no room `attic`"),
        (Edit::fit("chair", "wc", [400, 400], "hall", Xy::new(700.0, 900.0), Xy::Y), "ERR_"),
        (Edit::fit("chair", "a > b", [400, 400], "hall", Xy::new(700.0, 900.0), Xy::Y), "ERR_"),
        (Edit::fit("BED", "seat", [400, 400], "hall", Xy::new(700.0, 900.0), Xy::Y), "ERR_"),
        (Edit::fit("chair", "seat", [0, -4], "hall", Xy::new(700.0, 900.0), Xy::Y), "ERR_"),
        (Edit::widen("hall.D1", [-500, -500]), "ERR_"),
        (nudge(&before, "desk", [10.0, 0.0]), "stays put"),
        (Edit::move_fixture("wc", "attic", Xy::ZERO, Xy::Y), "there is no room `attic`"),
        (Edit::move_fixture("wc", "bath", Xy::new(f64::NAN, 0.0), Xy::Y), "out of range"),
        (Edit::move_fixture("wc", "bath", Xy::ZERO, Xy::ZERO), "out of range"),
        (Edit::move_wall(&wall(&before, "hall", "main"), 1000), "would run into a window"),
        (Edit::move_wall(&wall(&before, "main", "bath"), 5000), "cannot be moved"),
    ] {
        let said = refusal(&before, edit);
        assert!(said.contains(why), "{said}");
    }
}

#[test]
fn a_fault_that_the_plan_had_does_not_stop_an_edit() {
    let before = plan(&flat_with(&[("An: @1700,600", "An: @200,600")]));
    assert!(apply(&before, &[Edit::widen("hall.D2", [0, 50])]).is_ok());
    assert!(refusal(&before, nudge(&before, "desk", [0.0, 3500.0])).contains("overlap"));
}

#[test]
fn a_dragged_fixture_joins_the_room_that_it_lands_in() {
    let before = plan(FLAT);
    let step = Xy::new(700.0, 4700.0) - middle(&before, "robe");
    let editor = Editor::new(&before).unwrap();
    let after = editor.apply(&[editor.drag("robe", step, 90.0).unwrap()]).unwrap();
    let robe = fixture(&after, "robe");
    assert_eq!((after.modules()[robe.module()].name(), robe.facing()), ("hall", Some(-Xy::X)));
    assert_eq!(middle(&after, "robe"), Xy::new(700.0, 4700.0));
    assert_eq!(editor.drag("piano", step, 0.0), None);
}

#[test]
fn a_wall_pushes_along_a_door_that_it_would_stand_in() {
    for transform in TRANSFORMS {
        let before = plan(&turned(FLAT, transform));
        let after = edited(&before, &[Edit::move_wall(&wall(&before, "main", "bath"), 300)]);
        let doors = before.openings().iter().zip(after.openings());
        let steps = doors
            .map(|(a, b)| a.faces()[0].jambs().middle().distance(b.faces()[0].jambs().middle()));
        let steps = Vec::from_iter(steps.filter(|&step| step > 3.0));
        assert!(steps.len() == 1 && (steps[0] - 250.0).abs() < 3.0, "{transform} {steps:?}");
    }
}

#[test]
fn the_quick_guess_agrees_with_the_whole_check() {
    let overlapping = flat_with(&[("An: @1700,600", "An: @200,600")]);
    for text in [overlapping, turned(FLAT, "(Turn 27)")] {
        let before = plan(&text);
        let (editor, menu, mut dice) = (Editor::new(&before).unwrap(), Menu::of(&before), Dice(7));
        let mut seen = [0, 0];
        for edit in std::iter::repeat_with(|| menu.draw(&mut dice, true)).flatten().take(25) {
            let edits = [edit];
            let holds = editor.apply(&edits).is_ok();
            assert_eq!(editor.may_apply(&edits), holds, "{edits:?}");
            seen[usize::from(holds)] += 1;
        }
        assert!(seen[0] > 3 && seen[1] > 3, "{seen:?}");
    }
}
