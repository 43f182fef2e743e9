//! Where rooms, zones and walls go.

use planscript::{Side, compile};

use crate::support::{bounds, file, finding, findings, metres, plan};

const ANCHORS: &str = "room a { rect (0,0) (6,4) } room far { rect (10,1) (12,9) }";

#[test]
fn each_shape_gives_its_rectangle() {
    let cases = [
        ("rect (3,9) (1,5)", [1.0, 5.0, 3.0, 9.0]),
        ("rect at (1,5) size (2,4)", [1.0, 5.0, 3.0, 9.0]),
        ("rect center (2,7) size (3,1)", [0.5, 6.5, 3.5, 7.5]),
        ("rect size (2,1) attach east_of a", [6.0, 1.5, 8.0, 2.5]),
        ("rect size (2,1) attach west_of a align top gap 0.5", [-2.5, 3.0, -0.5, 4.0]),
        ("rect size (2,1) attach east_of a align bottom gap -1", [5.0, 0.0, 7.0, 1.0]),
        ("rect size (2,1) attach north_of a align right", [4.0, 4.0, 6.0, 5.0]),
        ("rect size (2,1) attach south_of a align left gap 1", [0.0, -2.0, 2.0, -1.0]),
        ("rect size (2,1) attach north_of a align my right with far.left", [8.0, 4.0, 10.0, 5.0]),
        ("rect size (2,1) attach east_of a align left", [6.0, 0.0, 8.0, 1.0]),
        ("rect size (auto,auto) attach north_of a", [0.0, 4.0, 6.0, 8.0]),
        (
            "rect size (auto,1) attach north_of a align left extend from far.left to a.right",
            [0.0, 4.0, 4.0, 5.0],
        ),
        ("rect span x from a.left to far.right y (12, 10)", [0.0, 10.0, 12.0, 12.0]),
        ("rect span y from a.top to far.top x (4, 6)", [4.0, 4.0, 6.0, 9.0]),
        ("fill between far and a", [6.0, 1.0, 10.0, 4.0]),
        ("fill between a and far width 2 height 1", [7.0, 2.0, 9.0, 3.0]),
    ];
    for (shape, expected) in cases {
        // It comes first, so each reference is a forward one.
        let plan = plan(&file(&format!("room it {{ {shape} }} {ANCHORS}")));
        assert_eq!(bounds(&plan, "it"), expected, "{shape}");
    }
}

#[test]
fn tenths_add_up() {
    let plan = plan(&file(
        "room a { rect at (0.1, 0) size (0.2, 1) } room b { rect (0.3, 0) (1, 1) }
         assert no_overlap rooms assert rooms_connected assert min_room_area a >= 0.2",
    ));
    assert_eq!(plan.walls()[0].rooms().count(), 2);
}

#[test]
fn zones_move_as_one_and_come_after_loose_rooms() {
    let plan = plan(&file(
        "zone second { attach north_of first align right gap 1 room c { rect (5,5) (6,6) } }
         zone first { attach east_of hall room a { rect (1,1) (3,3) } room b { rect size (2,auto) attach east_of a } }
         room hall { rect (0,0) (10,2) }
         room porch { rect size (1,1) attach east_of b }
         zone third { align my left with porch.right room d { rect (0,7) (1,8) } }",
    ));
    let names: Vec<&str> = plan.rooms().iter().map(|room| room.name()).collect();
    assert_eq!(names, ["hall", "porch", "c", "a", "b", "d"]);
    assert_eq!(bounds(&plan, "b"), [12.0, 1.0, 14.0, 3.0]);
    assert_eq!(bounds(&plan, "c"), [13.0, 4.0, 14.0, 5.0]);
    assert_eq!(bounds(&plan, "porch"), [14.0, 1.5, 15.0, 2.5]);
    assert_eq!(bounds(&plan, "d"), [15.0, 7.0, 16.0, 8.0]);
    let first = &plan.zones()[1];
    assert_eq!((first.rooms(), metres(first.bounds().0)), (3..5, [10.0, 1.0]));
    assert_eq!(plan.room("b").unwrap().zone(), Some(1));
}

#[test]
fn a_room_that_cannot_be_placed_is_reported_once() {
    let cases = [
        ("room it { rect size (1,1) }", "ERR_PLACEMENT: rect size (1,1)"),
        ("room it { rect size (1,1) attach east_of b }", "ERR_UNDEFINED_REFERENCE: b"),
        ("room it { rect size (1,1) attach east_of it }", "ERR_CYCLE: it"),
        ("room it { fill between a and a }", "ERR_PLACEMENT: fill between a and a"),
        (
            "room n { rect (7,7) (8,8) } room it { fill between a and n }",
            "ERR_PLACEMENT: fill between a and n",
        ),
        ("room it { rect span x from a.left to far.top y (0,1) }", "ERR_PLACEMENT: far"),
        (
            "room it { rect size (1,1) attach east_of a align my top with far.left }",
            "ERR_PLACEMENT: far",
        ),
        (
            "zone z { attach east_of a room it { fill between far and far2 } room far2 { rect (0,0) (1,1) } }",
            "ERR_PLACEMENT: far",
        ),
        ("zone z { attach east_of it room it { rect (0,0) (1,1) } }", "ERR_CYCLE: z"),
        ("room it { rect (0,0) (0,1) }", "E502: rect (0,0) (0,1)"),
        ("room it { polygon (0,0) (1,1) (3,3) }", "E502: polygon (0,0) (1,1) (3,3)"),
        ("room it { polygon (0,0) (1,1) }", "E103: polygon (0,0) (1,1)"),
        ("room it { polygon (0,0) (2,2) (2,0) (0,2) }", "E102: polygon (0,0) (2,2) (2,0) (0,2)"),
        ("room it { polygon (0,0) (3,0) (2,0) (2,2) }", "E102: polygon (0,0) (3,0) (2,0) (2,2)"),
    ];
    let dependants =
        "room next { rect size (1,1) attach north_of it } opening door d { between it and next }
                      assert min_room_area next >= 99 assert rooms_connected";
    for (body, expected) in cases {
        let source = file(&format!("{ANCHORS} {body} {dependants}"));
        assert_eq!(findings(&source), [format!("error {expected}")], "{body}");
        assert!(compile(&source).plan().unwrap().room("it").is_none());
    }
}

#[test]
fn names_are_unique_within_their_kind_and_slips_get_a_suggestion() {
    let room = "room a { rect (0,0) (4,4) }";
    let others = ["courtyard a { rect (5,5) (6,6) }", "opening door a { on a.edge east }"];
    assert_eq!(findings(&file(&format!("{room} {}", others.join(" ")))), [""; 0]);
    for twice in others.into_iter().chain(["zone z { room a { rect (7,7) (8,8) } }"]) {
        let found =
            findings(&file(&format!("{room} {twice} {}", twice.replace("zone z", "zone y"))));
        assert_eq!(found[0], "error ERR_DUPLICATE_ENTITY: a", "{twice}");
    }
    let slip = finding(&file("room kitchen { rect (0,0) (1,1) } wall_thickness kitchn.east 1"));
    assert_eq!(slip.hint(), Some("did you mean `kitchen`?"));
}

#[test]
fn a_cycle_is_spelt_out() {
    let source = file(
        "room a { rect size (1,1) attach east_of b } room b { rect size (1,1) attach east_of a }",
    );
    assert_eq!(finding(&source).message(), "`a` is placed by itself: a -> b -> a");
}

#[test]
fn sloping_sides_share_a_wall_too() {
    let plan = plan(
        "plan { footprint polygon (0,0) (8,0) (8,6) (0,6) (0,0)
           room low { polygon (0,0) (8,0) (8,6) } room high { polygon (4,3) (0,6) (8,6) }
           opening door d { between low and high width 1 } assert no_overlap rooms }",
    );
    let wall = &plan.walls()[0];
    assert_eq!((metres(wall.start()), metres(wall.end())), ([4.0, 3.0], [8.0, 6.0]));
    assert_eq!((wall.left_room(), wall.right_room()), (Some(1), Some(0)));
    assert_eq!((wall.side_of(0), wall.side_of(1)), (Some(Side::North), Some(Side::South)));
    assert_eq!(plan.openings()[0].jambs().map(metres), [[5.6, 4.2], [6.4, 4.8]]);
}

#[test]
fn thickness_goes_by_side_and_the_thicker_wins() {
    let source = file(
        "room a { rect (0,0) (4,4) } room b { rect (4,0) (8,2) }
         wall_thickness a.east 0.1 wall_thickness b.west 300mm",
    );
    assert_eq!(findings(&source), [""; 0]);
    let plan = plan(&source);
    let east = plan.walls().iter().filter(|wall| wall.side_of(0) == Some(Side::East));
    assert_eq!(east.map(|wall| wall.thickness().millimetres()).collect::<Vec<_>>(), [300.0, 100.0]);
}
