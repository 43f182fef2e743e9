use plan_sh3d::Options;
use planisyn::ModuleType::{Bedroom, External, Kitchen, Living};
use planisyn::OpeningKind;

use crate::support::*;

#[test]
fn the_example_is_read_whole() {
    let read = read_file(BUNGALOW, &Options::default());
    let warnings = read.import.findings().iter().filter(|it| it.code().starts_with("WARN"));
    assert_eq!(warnings.collect::<Vec<_>>(), [] as [&planisyn::syntax::Diagnostic; 0]);
    assert_eq!((read.plans.len(), read.plans[0].north()), (1, Some(30)));
    assert_eq!(read.room_at(260.0, 420.0).kind(), Living);
    assert_eq!(read.room_at(500.0, 500.0).true_interior().area(), 1800.0 * 3350.0);
    assert_eq!(read.openings(OpeningKind::Door).len(), 4);
    assert_eq!(read.openings(OpeningKind::Window).len(), 4);
}

#[test]
fn a_round_wall_bows_to_the_left_or_the_right() {
    // A quarter circle on the east wall, whose chord is 4000 long.
    let segment = |radius: f64| {
        let (behind, half) = (2000.0_f64, 1900.0_f64);
        let angle = (half / radius).asin();
        radius * radius * (angle + angle.sin() * angle.cos()) - 2.0 * half * behind
    };
    let radius = 2000.0 * 2.0_f64.sqrt();
    for (bend, more) in
        [("1.5707964", segment(radius - 100.0)), ("-1.5707964", -segment(radius + 100.0))]
    {
        let read = read(&[&shell_with("wall", ["", &format!("arcExtent='{bend}'"), "", ""])]);
        let error = read.areas()[0] as f64 - (5900.0 * 3800.0 + more);
        assert!(error.abs() < 12_000.0, "{bend}: {error}");
    }
}

#[test]
fn joined_walls_are_mitred() {
    let corner = |joins: [&str; 2]| {
        let walls = [
            wall([200, 100], [300, 100], 40, joins[0]),
            wall([300, 200], [300, 100], 40, joins[1]),
        ];
        WHOLE - read(&[&shell(), &walls.concat(), &room([10, 10], [590, 390], "")]).areas()[0]
    };
    assert_eq!(corner(["id='a' wallAtEnd='b'", "id='b' wallAtEnd='a'"]), 2 * 1000 * 400);
    assert_eq!(corner(["", ""]), 2 * 1000 * 400 - 200 * 200);
}

#[test]
fn walls_may_overshoot_or_stop_short() {
    let walls = [
        wall([-30, 0], [587, 0], 20, ""),
        wall([600, 14], [600, 440], 20, ""),
        wall([640, 400], [0, 400], 20, ""),
        wall([0, 386], [0, -25], 20, ""),
        wall([300, 15], [300, 420], 10, ""),
    ];
    let areas = read(&[&walls.concat()]).areas();
    assert!(
        areas.len() == 2 && areas.iter().all(|area| (area - HALF).abs() < HALF / 200),
        "{areas:?}"
    );
}

#[test]
fn panelling_takes_floor_and_a_skirting_does_not() {
    let area = |height: i32| {
        let board = format!(
            "><baseboard attribute='leftSideBaseboard' thickness='2' height='{height}'/></wall>"
        );
        read(&[&shell(), &partition().replace("/>", &board)])
            .room_at(400.0, 200.0)
            .true_interior()
            .area()
    };
    assert_eq!([area(7), area(120)], [2850.0 * 3800.0, 2830.0 * 3800.0]);
}

#[test]
fn a_room_is_cut_back_to_its_walls() {
    let drawn = room([-15, -15], [318, 400], "name='Bedroom'");
    let read = read(&[&shell(), &partition(), &door([300, 200], QUARTER), &drawn]);
    assert_eq!(read.areas(), [HALF, HALF]);
    assert_eq!(read.room_at(100.0, 100.0).kind(), Bedroom);
    assert!(read.room_at(400.0, 100.0).has_unknown_use());
}

#[test]
fn a_room_on_a_room_is_a_floor_finish_unless_it_has_a_name() {
    let with = |more: &str| {
        read(&[
            &shell(),
            &room([10, 10], [590, 390], "name='Lounge'"),
            &room([10, 10], [200, 390], more),
        ])
    };
    assert_eq!(with("").areas(), [WHOLE]);
    assert_eq!(with("floorVisible='false'").areas(), [WHOLE]);
    let named = with("name='Kitchen'");
    assert_eq!(named.areas(), [1900 * 3800, 3900 * 3800]);
    assert_eq!(named.room_at(100.0, 100.0).kind(), Kitchen);
    assert_eq!(named.openings(OpeningKind::Passage).len(), 1);
}

#[test]
fn a_garden_under_the_house_is_only_what_is_outside() {
    let read = read(&[&shell(), &room([-500, -500], [1100, 900], "name='Garden'")]);
    assert_eq!(read.room_at(-100.0, 0.0).kind(), External);
    assert!(read.room_at(100.0, 100.0).has_unknown_use());
}

#[test]
fn a_room_with_no_name_is_outdoors_if_it_is_outside_the_walls() {
    let rooms =
        [room([10, 10], [590, 390], "ceilingVisible='false'"), room([0, 410], [300, 600], "")];
    let read = read(&[&shell(), &rooms.concat()]);
    assert_eq!(read.room_at(100.0, 500.0).kind(), External);
    assert!(read.room_at(100.0, 100.0).has_unknown_use());
    // With no walls at all, nothing tells.
    assert!(crate::support::read(&[&rooms[1]]).room_at(100.0, 500.0).has_unknown_use());
}

#[test]
fn a_label_names_a_room() {
    let read = read(&[
        &shell(),
        &partition(),
        "<label x='100' y='100'><text>Bed&#10;room 2</text></label>",
    ]);
    assert_eq!(read.room_at(100.0, 100.0).kind(), Bedroom);
    assert!(read.room_at(400.0, 100.0).has_unknown_use());
}

#[test]
fn what_has_no_door_is_a_room_only_with_a_window_or_a_fixture() {
    let with = |more: &str| read(&[&shell(), &partition(), &door([150, 0], ""), more]);
    assert_eq!(with("").areas(), [HALF]);
    assert!(with("").says("NOTE_ROOMS_FOUND", "(448, 200) cm"));
    assert_eq!(
        with(&opening([450, 0], [100, 20, 100], "elevation='90'", "")).areas(),
        [HALF, HALF]
    );
    assert_eq!(with(&piece("bed", [450, 200], [150, 200, 50], "")).classes(), ["bed"]);
}

#[test]
fn rooms_follow_a_wall_that_has_been_moved() {
    let drawn = room([13, 12], [250, 390], "name='Bedroom'")
        + &room([260, 10], [588, 387], "name='Kitchen'");
    let read = read(&[&shell(), &partition(), &drawn]);
    assert_eq!(read.areas(), [HALF, HALF]);
    assert_eq!(read.room_at(280.0, 100.0).kind(), Bedroom);
    assert!(read.says("NOTE_ASSUMED", "stops short of: `Bedroom`"));
}
