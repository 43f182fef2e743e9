//! Zones, circles, nibs, lobbies, pinches and aisles, each at a figure worked out here.

use planisyn::rules::Status;

use crate::sketch::{Sketch, large, measured, room, status};

#[track_caller]
fn reads(sketch: &Sketch, applies_to: &str, measure: &str) -> i64 {
    measured(&sketch.under(applies_to, &format!("{measure} >= 2000 m")))
}

fn holds(sketch: &Sketch, applies_to: &str, requirement: &str) -> bool {
    status(&sketch.under(applies_to, requirement)) == Status::Passed
}

/// A WC on the north wall, with its centre line 450 from the west one.
fn toilet() -> Sketch {
    room("SAN", 2000, 3000).door(800, "leaf=sliding").with("wc.pan", [400, 700], [250, 2300], "")
}

#[test]
fn a_zone_is_set_out_from_the_centre_line_either_way_round() {
    assert_eq!(reads(&toilet(), "wc", "zone_in_front(1000, 450)"), 2300);
    assert_eq!(reads(&toilet(), "wc", "zone_in_front(1000, 451)"), 0);
    assert_eq!(reads(&toilet(), "wc", "zone_from_wall(450, 1550)"), 3000);
    assert_eq!(reads(&toilet(), "wc", "clear_side(1300)"), 1350);
}

#[test]
fn a_basin_may_reach_a_little_way_into_a_zone() {
    let with_basin = |west| toilet().with("basin.basin", [750, 500], [west, 1500], "");
    assert!(holds(&with_basin(1250), "wc", "zone_in_front(350, 1000, 200) >= 1100"));
    assert!(!holds(&with_basin(1249), "wc", "zone_in_front(350, 1000, 200) >= 1100"));
    assert!(!holds(&with_basin(1250), "wc", "zone_in_front(350, 1000) >= 1100"));
}

#[test]
fn furniture_may_stand_by_the_head_of_a_bed() {
    let bed = room("BED", 4000, 4000).with("bed.bed", [1500, 2000], [1500, 2000], "");
    let desk = bed.clone().with("desk.desk", [500, 600], [1000, 3400], "");
    assert_eq!(
        [600, 599].map(|head| reads(&desk, "bed", &format!("bed_side({head})"))),
        [1500, 1000]
    );
    let chair = bed.with("chair.chair", [450, 450], [3300, 2300], "");
    assert_eq!(
        ["(600)", "(600, 1)"].map(|it| reads(&chair, "bed", &format!("bed_other_side{it}"))),
        [300, 1000]
    );
}

#[test]
fn a_circle_may_overlap_a_shower_a_swing_or_a_basin_by_so_much() {
    let shower =
        room("SAN", 2200, 3000).with("shower.shower", [1200, 3000], [1000, 0], "threshold=0");
    assert_eq!(
        ["", "(500)"].map(|it| reads(&shower, "SAN", &format!("turning_past_shower{it}"))),
        [1000, 1500]
    );
    let basin = room("SAN", 1800, 3000).with("basin.basin", [500, 3000], [1300, 0], "");
    assert_eq!(reads(&basin, "SAN", "turning_under_basin(150)"), 1450);
    // The circle lies in the far corner, and 2000 times the root of 2 is from there to the hinge.
    let swing = room("SAN", 2000, 2000).door_at(0, 1000, "swing=in hinge=low");
    assert_eq!(
        ["", "(250)"].map(|it| reads(&swing, "SAN", &format!("turning_past_swings{it}"))),
        [1514, 1721]
    );
}

#[test]
fn a_circle_stands_before_a_door_or_a_fixture() {
    let sketch = room("LIV", 1400, 5000).door_at(2000, 900, "leaf=sliding").hall(1700);
    assert_eq!(
        ["inside", "outside", "past_swing"].map(|it| reads(
            &sketch,
            "LIV.door",
            &format!("circle_{it}")
        )),
        [1400, 1700, 1400]
    );
    let hinged = sketch.door_at(2000, 900, "swing=in hinge=low");
    assert!((500..1200).contains(&reads(&hinged, "LIV.door", "circle_past_swing")));
    assert_eq!(reads(&toilet(), "wc", "circle_in_front"), 2000);
    let bench = room("KIT", 2400, 4000).with("bench.run", [600, 4000], [1800, 0], "");
    let sink = bench.with("sink.sink", [500, 800], [1850, 2000], "mount=overhead");
    assert_eq!(reads(&sink, "sink", "circle_in_front"), 1800);
}

#[test]
fn nibs_reveals_and_garages() {
    let sketch = room("LIV", 3000, 1500).door_at(200, 900, "swing=in hinge=low");
    assert_eq!(
        [reads(&sketch, "LIV.door", "pull_nib"), reads(&sketch, "LIV.door", "push_nib")],
        [400, 5900]
    );
    assert!(holds(&sketch, "LIV.door", "reveal_depth = 0 AND NOT from_garage"));
    assert!(holds(
        &large("SVC").with("car.car", [1800, 4000], [3000, 0], ""),
        "SVC.door",
        "from_garage"
    ));
    let recessed = "< DWL.d | { < ENT.hall | P: N250 W1000 N3000 E3000 S3000 W1000 S250 W1000 | O: D1@S1050 width=900 > } >";
    assert_eq!(
        measured(
            &crate::sketch::one_rule("door", "reveal_depth <= 200")
                .check(&crate::sketch::plan(recessed))
        ),
        250
    );
}

#[test]
fn doors_in_series() {
    let lobby = room("CIR", 2500, 1400).door(900, "swing=in").leading_to("LIV");
    assert!(holds(&lobby, "CIR", "is_lobby") && !holds(&lobby, "LIV", "is_lobby"));
    assert_eq!(reads(&lobby, "CIR", "between_doors"), 2500);
    let ends = [600, 601, 1601]
        .map(|gap| status(&lobby.under("CIR", &format!("between_swings >= {gap}"))));
    assert_eq!(ends, [Status::Passed, Status::NotChecked, Status::Failed]);
}

#[test]
fn a_pinch_keeps_its_distance() {
    let hall = large("LIV").hall(1200).door_at(3000, 900, "");
    let radiator = |sketch: Sketch, id, north| sketch.in_hall(id, [150, 600], [0, north], "");
    let one = radiator(hall.clone(), "radiator.a", 2000);
    // It is 2000 past the entrance, and ends 3400 short of the room's door.
    assert_eq!(reads(&one, "LIV", "pinch_to_door(1200)"), 2000);
    for (north, distance) in [(5200, 200), (5600, 0), (400, 400)] {
        let near = radiator(hall.clone(), "radiator.a", north);
        assert_eq!(reads(&near, "LIV", "pinch_to_door(1200)"), distance, "at {north}");
    }
    assert_eq!(
        reads(&radiator(one.clone(), "radiator.b", 4500), "LIV", "pinch_spacing(1200)"),
        1900
    );
    assert!(
        holds(&hall, "LIV", "pinch_to_door(1200) >= 5000")
            && holds(&one, "LIV", "pinch_spacing(1200) >= 5000")
    );

    let ell = "< DWL.d | { < ENT.hall | P: N6000 E5000 S1200 W3800 S4800 W1200 | O: D1@S100 width=900; D2@E4900 width=900 |
                   { COUPLING room D2 } { < radiator.r | D: 150,600 | An: @0,3500 > } > }
               { < LIV.room | D: 3000,6000 | An: hall.E 0 | O: D1@W4900 width=900 | { COUPLING hall D1 } > } >";
    let report = crate::sketch::one_rule("LIV", "pinch_to_corner(1200) >= 5000")
        .check(&crate::sketch::plan(ell));
    assert_eq!(measured(&report), 700);
}

#[test]
fn a_wall_may_shut_an_aisle() {
    let galley = room("KIT", 4000, 1700).with("bench.run", [3000, 600], [500, 1100], "").with(
        "oven.oven",
        [500, 600],
        [3500, 1100],
        "",
    );
    let galley = galley.door_at(100, 900, "");
    assert!(holds(&galley, "bench", "dead_end_aisle AND beside_oven"));
    assert!(holds(&galley.leading_to("LIV"), "bench", "NOT dead_end_aisle"));
}
