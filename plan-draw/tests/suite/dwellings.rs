use plan_draw::planisyn::FixtureClass;
use plan_draw::{Drawing, Options, Thumbnail, planisyn};

use crate::picture::{entities, extent, flaws, is_wall, polylines, size, words};
use crate::{dwelling, example};

fn plain(source: &str) -> Drawing {
    dwelling(source, None, &Options::default()).unwrap()
}

/// A room 4000 by 3000 from the origin, whose walls are 120 thick.
fn room(openings: &str, contents: &str) -> String {
    format!(
        "< DWL.d | {{ < BED.main | D: 4000,3000 | B: 60 | An: 1,1 | O: {openings} | {contents} > }} >"
    )
}

const WINDOW: &str = "W1@N1000 width=1500";

#[test]
fn an_outside_wall_has_its_whole_thickness_and_is_cut_by_its_openings() {
    let drawing = plain(&room("D1@S300 width=900; W1@E1000 width=1200", ""));
    let walls = polylines(&drawing, "A-WALL");
    assert_eq!(extent(&walls), [-60.0, -60.0, 4060.0, 3060.0]);
    for point in [[-59.0, -59.0], [59.0, 1500.0], [299.0, -59.0], [1201.0, 59.0], [4059.0, 999.0]] {
        assert!(is_wall(&walls, point), "{point:?}");
    }
    for point in [[61.0, 1500.0], [301.0, -59.0], [1199.0, 59.0], [4059.0, 1001.0]] {
        assert!(!is_wall(&walls, point), "{point:?}");
    }
    assert_eq!(extent(&polylines(&drawing, "A-GLAZ")), [3940.0, 1000.0, 4060.0, 2200.0]);
}

#[test]
fn a_thick_wall_takes_no_floor_from_its_neighbour_and_a_terrace_has_none() {
    let drawing = plain(
        "< DWL.d |
           { < BED.a | D: 3000,3000 | B: 50 E200 | An: 1,1 > }
           { < LIV.b | D: 3000,3000 | B: 50 | An: a.E 0 > }
           { < EXT.deck | D: 2000,3000 | An: b.E 0 > } >",
    );
    let walls = polylines(&drawing, "A-WALL");
    let across = [2799.0, 2801.0, 3049.0, 3051.0].map(|x| is_wall(&walls, [x, 1500.0]));
    assert_eq!(across, [false, true, true, false]);
    assert_eq!(extent(&walls)[2], 6050.0);
}

#[test]
fn a_wall_with_no_thickness_is_still_seen() {
    let walls = polylines(&plain("< DWL.d | { < BED.a | D: 3000,3000 | An: 1,1 > } >"), "A-WALL");
    assert!(is_wall(&walls, [0.0, 1500.0]) && !is_wall(&walls, [50.0, 1500.0]));
}

fn swings(source: &str) -> Vec<(Vec<[f64; 2]>, bool)> {
    let arcs = polylines(&plain(source), "A-DOOR").into_iter().filter(|it| it.is_curved);
    arcs.map(|arc| (arc.points, arc.is_dashed)).collect()
}

#[test]
fn a_door_swings_from_its_latch_to_where_its_leaf_stands_open() {
    let cases = [
        ("D1@S300 width=900 swing=in hinge=low", [[1200.0, 60.0], [300.0, 960.0]]),
        ("D1@S300 width=900 swing=out hinge=high", [[300.0, -60.0], [1200.0, -960.0]]),
        ("D1@N300 width=900 swing=in hinge=high", [[300.0, 2940.0], [1200.0, 2040.0]]),
        ("D1@E300 width=900 swing=in hinge=low", [[3940.0, 1200.0], [3040.0, 300.0]]),
        ("D1@W300 width=900 swing=out hinge=low", [[-60.0, 1200.0], [-960.0, 300.0]]),
    ];
    for (door, arc) in cases {
        assert_eq!(swings(&room(door, "")), [(arc.to_vec(), false)], "{door}");
    }
    assert_eq!(swings(&room("D1@S300 width=1600 leaf=double swing=in", "")).len(), 2);
    assert_eq!(swings(&room("D1@S300 width=900 leaf=sliding", "")), []);
}

#[test]
fn an_unstated_swing_is_dashed_and_opens_inwards_against_the_nearer_corner() {
    let source = room("D1@S2900 width=900", "");
    assert_eq!(swings(&source), [(vec![[2900.0, 60.0], [3800.0, 960.0]], true)]);
    assert!(words(&plain(&source), "sheet").join(" ").contains("dashed door swing is assumed"));
}

#[test]
fn every_class_of_fixture_is_drawn_within_its_footprint_whichever_way_it_faces() {
    for (class, front) in FixtureClass::ALL.iter().zip(["N", "E", "S", "W"].iter().cycle()) {
        let name = class.name();
        let fixture =
            format!("{{ < {name}.it | D: 1200,900 | An: @940,940 | A: front={front} > }}");
        let drawing = plain(&room(WINDOW, &fixture));
        let mut drawn = polylines(&drawing, "A-FURN");
        drawn.extend(polylines(&drawing, "A-FLOR-STRS"));
        let [west, south, east, north] = extent(&drawn);
        assert!(west >= 1000.0 && south >= 1000.0 && east <= 2200.0 && north <= 1900.0, "{name}");
        let is_plain =
            ["bench", "island", "column", "path", "furniture", "handrail", "grabrail", "ceiling"];
        assert_eq!(drawn.len() == 1, is_plain.contains(&name), "{name}");
    }
}

#[test]
fn a_bed_has_its_pillows_at_the_wall() {
    for (anchor, pillows_are_west) in [("@0,700", true), ("@1850,700", false)] {
        let bed = format!("{{ < bed.queen | D: 2030,1530 | An: {anchor} > }}");
        let drawn = polylines(&plain(&room(WINDOW, &bed)), "A-FURN");
        let (whole, pillows) = (extent(&drawn), extent(&drawn[1..3]));
        assert_eq!(pillows[2] < whole[0].midpoint(whole[2]), pillows_are_west);
    }
}

#[test]
fn a_label_keeps_off_a_bed_and_inside_an_l_shaped_room() {
    let bed = "{ < bed.queen | D: 2030,2200 | An: @900,0 > }";
    for text in entities(&plain(&room(WINDOW, bed)), "A-AREA-IDEN", "TEXT") {
        let [x, y] = text.points[1];
        assert!(!(960.0..2990.0).contains(&x) || y > 2260.0, "{text:?}");
    }
    let ell =
        "< DWL.d | { < CIR.hall | P: N6000 E1500 S4500 E4500 S1500 W6000 | B: 50 | An: 1,1 > } >";
    let texts = entities(&plain(ell), "A-AREA-IDEN", "TEXT");
    assert_eq!(texts.len(), 2);
    assert!(texts.iter().flat_map(|it| &it.points).all(|&[x, y]| x < 1450.0 || y < 1450.0));
}

#[test]
fn options_choose_the_labels_and_the_dimensions() {
    let source = room("D1@S300 width=900", "");
    let draw = |options| dwelling(&source, None, &options).unwrap();
    assert_eq!(words(&plain(&source), "labels"), ["main", "11.2 m²"]);
    assert_eq!(words(&plain(&source), "dimensions"), ["3000", "4000"]);
    assert!(words(&draw(Options::default().labels(false)), "labels").is_empty());

    let full = draw(Options::default().dimensions(true));
    assert_eq!(words(&full, "labels"), ["main", "11.2 m²", "3880 × 2880"]);
    assert_eq!(words(&full, "dimensions"), ["3000", "300", "900", "2800", "4000"]);
}

#[test]
fn each_storey_has_a_panel_and_a_stair_is_on_both() {
    let drawing = plain(&example("two-storey.psyn"));
    let headings = words(&drawing, "sheet");
    assert!(
        ["Ground floor", "Level 1"].iter().all(|it| headings.iter().any(|heading| heading == it))
    );
    assert_eq!(words(&drawing, "stairs"), ["UP", "DOWN"]);
}

#[test]
fn rooms_say_which_dwelling_they_are_in_where_a_storey_has_several() {
    let flat = |name, x| {
        format!("< DWL.{name} | An: {x},1 | {{ < BED.bed | D: 3000,3000 | An: 1,1 > }} >")
    };
    let labels = words(&plain(&(flat("west", 1) + &flat("east", 3001))), "labels");
    assert_eq!(labels, ["bed", "9.0 m²", "west", "bed", "9.0 m²", "east"]);
}

#[test]
fn a_contact_sheet_has_every_plan_under_its_caption() {
    let plans = ["house.psyn", "typical.psyn", "two-storey.psyn"]
        .map(|name| (name, planisyn::parse(&example(name)).unwrap().resolve().unwrap()));
    let caption = "a caption that is far too long for its place, ".repeat(8);
    let thumbnails = plans
        .each_ref()
        .map(|(name, plans)| Thumbnail::new(&plans[0], *name).with_caption(&caption));
    let sheet = Drawing::contact_sheet(&thumbnails, &Options::default()).unwrap();
    let titles: Vec<_> =
        words(&sheet, "sheet").into_iter().filter(|it| it.contains(".psyn")).collect();
    assert_eq!(
        titles,
        ["house.psyn", "typical.psyn", "two-storey.psyn, Ground floor", "two-storey.psyn, Level 1"]
    );
    assert!(size(&sheet).iter().all(|&side| side < 2000.0));
    assert_eq!(flaws(&sheet), [""; 0]);
}

#[test]
fn a_stair_cuts_the_wall_of_the_landing_that_it_reaches() {
    let drawing = plain(
        "< DWL.d |
           { < CIR.landing | D: 1100,2000 | B: 50 | An: 1,4001 | A: level=0 > }
           { < CIR.hall | D: 1100,6000 | B: 50 | An: 1,1 | A: level=1 |
                { < stair.s | D: 1000,2950 | An: @0,1000 | A: to=landing > } > } >",
    );
    let walls = polylines(&drawing, "A-WALL");
    assert_eq!([4000.0, 6000.0].map(|y| is_wall(&walls, [550.0, y])), [false, true]);
    assert_eq!(words(&drawing, "stairs"), ["UP", "DOWN"]);
}

#[test]
fn a_fixture_of_an_odd_shape_says_what_it_is() {
    let source = "< DWL.d | { < LIV.a | D: 4000,4000 | An: 1,1 |
        { < chair.c | P: N400 E200 N300 E600 S700 W800 | An: @500,500 > } > } >";
    let svg = dwelling(source, None, &Options::default()).unwrap().to_svg();
    assert!(svg.contains(">chair</text>"));
}

#[test]
fn an_outside_wall_has_no_slit_where_two_rooms_are_a_millimetre_apart() {
    let source = "< DWL.d | { < LIV.a | D: 4000,4000 | B: 150 E40 | An: 1,1 > }
        { < BED.b | D: 3000,4000 | B: 150 W40 | An: 4082,1 > } >";
    let walls = polylines(&dwelling(source, None, &Options::default()).unwrap(), "A-WALL");
    assert!(is_wall(&walls, [4040.5, -100.0]));
}

#[test]
fn a_wall_with_no_thickness_has_no_notch_at_an_inner_corner() {
    let ell = "< DWL.d | { < LIV.a | P: N6000 E2000 S4000 E4000 S2000 W6000 | An: 1,1 > } >";
    let walls = polylines(&plain(ell), "A-WALL");
    assert!(is_wall(&walls, [1995.0, 1995.0]) && !is_wall(&walls, [1950.0, 1950.0]));
}

#[test]
fn each_outside_wall_of_a_winding_room_has_its_own_thickness_at_its_windows() {
    let drawing = plain(
        "< DWL.d | { < LIV.a | P: N6000 E3000 S3000 E3000 S3000 W6000 | B: 50 S150 E100 | An: 1,1 |
             O: W1@S1000 width=900; W2@W1000 width=900 > } >",
    );
    assert_eq!(extent(&polylines(&drawing, "A-WALL")), [-50.0, -150.0, 6100.0, 6050.0]);
    assert_eq!(extent(&polylines(&drawing, "A-GLAZ")), [-50.0, -150.0, 1900.0, 1900.0]);
}
