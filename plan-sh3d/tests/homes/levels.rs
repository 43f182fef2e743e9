use planisyn::ModuleType::External;
use planisyn::geometry::Xy;

use crate::support::*;

fn level(id: &str, elevation: i32, more: &str) -> String {
    format!("<level id='{id}' name='{id}' elevation='{elevation}' height='250' {more}/>")
}

/// A level with the shell on it.
fn storey(id: &str, elevation: i32, more: &str) -> String {
    level(id, elevation, more) + &shell_with(id, [&format!("level='{id}'"); 4].map(String::as_str))
}

fn storeys(read: &Read) -> Vec<i64> {
    let mut levels: Vec<i64> = read.rooms().map(|room| room.level()).collect();
    levels.sort_unstable();
    levels.dedup();
    levels
}

#[test]
fn levels_at_one_elevation_are_layers_of_one_storey() {
    let layer = wall([300, 0], [300, 400], 10, "level='new'")
        + &piece("bed", [150, 200], [150, 200, 50], "level='new'");
    let with = |more: &str| read(&[&storey("old", 0, ""), &level("new", 0, more), &layer]);
    let shown = with("visible='false'");
    assert_eq!((shown.areas(), shown.classes()), (vec![HALF, HALF], vec!["bed"]));
    let hidden = with("viewable='false'");
    assert_eq!((hidden.areas(), hidden.classes()), (vec![WHOLE], vec![]));
    assert!(hidden.says("NOTE_PASSED_OVER", "not viewable: `new`"));
}

#[test]
fn a_hidden_storey_is_a_loss() {
    let read = read(&[&storey("ground", 0, ""), &storey("upper", 262, "viewable='false'")]);
    assert!(storeys(&read) == [0] && read.says("WARN_PART_LEFT_OUT", "`upper`"));
}

#[test]
fn a_roof_and_a_false_ceiling_are_no_storeys() {
    let slab =
        level("slab", 252, "").replace("250", "18") + &room([10, 10], [590, 390], "level='slab'");
    let duct = block("Duct", [300, 200], [400, 20, 10], "level='slab'");
    let roof = level("top", 540, "") + &room([0, 0], [600, 400], "level='top'");
    let read = read(&[&storey("ground", 0, ""), &slab, &duct, &storey("upper", 280, ""), &roof]);
    assert_eq!(
        (storeys(&read), read.areas(), read.classes()),
        (vec![0, 1], vec![WHOLE, WHOLE], vec![])
    );
    assert!(read.says("NOTE_PASSED_OVER", "taken for a roof: `top`"));
}

#[test]
fn a_raised_floor_is_a_step_within_its_storey() {
    let rooms =
        room([10, 10], [590, 390], "level='ground'") + &room([400, 10], [590, 390], "level='dais'");
    let read = read(&[&storey("ground", 0, ""), &level("dais", 60, ""), &rooms]);
    assert_eq!(storeys(&read), [0]);
    let floor = |x| read.room_at(x, 200.0).floor().unwrap_or(0);
    assert_eq!(floor(500.0) - floor(100.0), 600);
}

#[test]
fn a_split_level_with_no_rooms_drawn_is_not_passed_in_silence() {
    let read = read(&[
        &storey("ground", 0, ""),
        &level("half", 60, ""),
        &wall([300, 0], [300, 400], 10, "level='half'"),
        &door([300, 200], &format!("{QUARTER} level='half'")),
    ]);
    assert!(read.says("WARN_PART_LEFT_OUT", "split level"));
}

#[test]
fn a_staircase_leads_to_the_room_at_its_back() {
    let upstairs = wall([300, 0], [300, 400], 10, "level='upper'");
    for (angle, is_east) in [("1.5707964", true), ("4.712389", false)] {
        let stair = piece(
            "staircase",
            [300, 60],
            [90, 300, 362],
            &format!("level='ground' angle='{angle}'"),
        );
        let read = read(&[&storey("ground", 0, ""), &storey("upper", 262, ""), &upstairs, &stair]);
        let (plan, link) = (&read.plans[0], &read.plans[0].links()[0]);
        assert_eq!(plan.modules()[link.to()].true_interior().bounds().min.x > 3000.0, is_east);
        assert_eq!(plan.fixtures()[link.fixture()].rise(), Some(2620));
    }
}

#[test]
fn a_loft_with_no_door_is_a_room_if_a_stair_comes_up_to_it() {
    let house =
        storey("ground", 0, "") + &door([300, 0], "level='ground'") + &storey("loft", 262, "");
    assert_eq!(storeys(&read(&[&house])), [0]);
    let stair = piece("staircase", [300, 200], [90, 250, 362], "level='ground'");
    assert_eq!(storeys(&read(&[&house, &stair])), [0, 1]);
}

#[test]
fn a_stair_that_stops_short_is_a_loss() {
    let stair = piece("staircase", [300, 200], [90, 250, 250], "level='ground' name='Short'");
    let read = read(&[&storey("ground", 0, ""), &storey("upper", 262, ""), &stair]);
    assert!(read.plans[0].links().is_empty() && read.says("WARN_LEVELS_NOT_JOINED", "Short"));
}

#[test]
fn a_void_is_no_floor_and_a_stair_reaches_the_gallery_across_it() {
    let upstairs = room([10, 10], [590, 390], "level='upper' floorVisible='false'")
        + &room([10, 10], [590, 100], "level='upper' name='Gallery'");
    let stair = piece("staircase", [55, 250], [90, 260, 362], "level='ground'");
    let read = read(&[&storey("ground", 0, ""), &storey("upper", 262, ""), &upstairs, &stair]);
    assert_eq!((read.rooms().count(), read.plans[0].links().len()), (2, 1));
    assert!(
        read.rooms()
            .all(|it| it.level() == 0 || !it.true_interior().contains(Xy::new(3000.0, -3000.0)))
    );
}

#[test]
fn steps_up_to_the_door_are_kept_though_no_room_is_drawn_there() {
    let step =
        |at: i32| block("Box", [300, 425 + 30 * at], [120, 30, 45 - 15 * at], "level='garden'");
    let steps = format!(
        "<furnitureGroup name='Stairs' level='garden'>{}</furnitureGroup>",
        [0, 1, 2].map(step).concat()
    );
    let read = read(&[
        &level("garden", 0, ""),
        &storey("ground", 45, ""),
        &door([300, 400], "level='ground'"),
        &steps,
    ]);
    assert_eq!(read.room_at(300.0, 450.0).kind(), External);
    assert_eq!(read.fixtures("stair")[0].rise(), Some(450));
    assert!(read.door().other().is_some());
}

#[test]
fn a_tilted_slab_is_a_ramp_on_the_floor_and_a_ceiling_above_it() {
    let ramp = read(&[&shell(), &block("Slab", [300, 200], [120, 300, 0], "pitch='0.1'")]);
    assert_eq!(ramp.fixtures("ramp")[0].rise(), Some(300));

    // At 45 degrees, from 1000 mm up at the north wall.
    for tilt in ["pitch='0.7853982'", "pitch='5.497787' angle='3.1415927'"] {
        let read = read(&[
            &shell(),
            &block("Slab", [300, 110], [700, 283, 0], &format!("{tilt} elevation='100'")),
        ]);
        let ceiling = read.fixtures("ceiling")[0];
        assert_eq!((ceiling.underside(), ceiling.facing()), (Some(1000), Some(-Xy::Y)));
        assert!(
            (ceiling.footprint().bounds().size().y - ceiling.rise().unwrap() as f64).abs() <= 3.0
        );
    }
    let read = read(&[
        &shell(),
        &block("Slab", [110, 200], [283, 500, 0], "roll='5.497787' elevation='100'"),
    ]);
    assert_eq!(read.fixtures("ceiling")[0].facing(), Some(Xy::X));
}

#[test]
fn a_ceiling_follows_two_sloping_walls_but_not_one() {
    let [up, down] = ["height='100' heightAtEnd='300'", "height='300' heightAtEnd='100'"];
    let lean_to = read(&[&shell_with("wall", ["height='100'", up, "height='300'", down])]);
    let ceilings = lean_to.fixtures("ceiling");
    assert_eq!(
        (ceilings.len(), ceilings[0].underside(), ceilings[0].facing()),
        (1, Some(1050), Some(-Xy::Y))
    );
    assert_eq!(ceilings[0].footprint().bounds().size(), Xy::new(5800.0, 2300.0));

    let lone = read(&[&shell(), &wall([300, 100], [300, 300], 10, up)]);
    assert!(lone.fixtures("ceiling").is_empty() && lone.says("NOTE_ASSUMED", "lone sloping wall"));
}
