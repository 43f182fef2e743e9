//! Models whose rooms must be found from their walls.

use std::path::PathBuf;

use plan_ifc::export;
use plan_ifc::import::Options;
use planisyn::{OpeningKind, Plan};
use serde_json::Value;

use crate::cad::{Area, Cad, STOREY_HEIGHT, corners};
use crate::flats::sample;
use crate::support::Imported;

/// The area of each set of rooms that are open to one another.
fn open_areas(plan: &Plan) -> Vec<f64> {
    let mut groups: Vec<usize> = (0..plan.modules().len()).collect();
    for passage in plan.openings().iter().filter(|it| it.kind() == OpeningKind::Passage) {
        if let [a, b] = passage.faces() {
            let (a, b) = (groups[a.module()], groups[b.module()]);
            groups.iter_mut().filter(|group| **group == b).for_each(|group| *group = a);
        }
    }
    let mut areas = vec![0.0; groups.len()];
    plan.modules()
        .iter()
        .zip(groups)
        .for_each(|(it, group)| areas[group] += it.true_interior().area());
    areas.into_iter().filter(|&area| area > 0.0).collect()
}

#[test]
fn an_export_that_has_lost_its_spaces_has_the_same_rooms_and_doors() {
    let plans = planisyn::parse(include_str!("cottage.psyn")).unwrap().resolve().unwrap();
    let file = export::write(&plans, &export::Options::default()).unwrap();
    let bare = file.replace("=IFCSPACE(", "=IFCSPATIALZONE(");
    let [before, after] = [file, bare].map(|it| Imported::read(it.as_bytes(), &Options::default()));
    let areas = |it: &Imported| {
        let mut areas: Vec<_> =
            it.plans.iter().flat_map(open_areas).map(|it| (it / 1e6).round() as i64).collect();
        areas.sort_unstable();
        areas
    };
    // The porch has no walls and the landing no floor over the stair, and both come back.
    assert_eq!([areas(&before), areas(&after)], [[4, 4, 13, 16, 35], [3, 4, 13, 16, 35]]);
    assert_eq!(after.plans[0].links().len(), 1);
    assert_eq!(before.joins(OpeningKind::Door).len(), after.joins(OpeningKind::Door).len());
}

#[test]
fn no_room_is_found_over_a_hole_in_the_floor() {
    let mut cad = Cad::new();
    cad.space("Hall", [0, 0, 6000, 4000]);
    cad.storey = 1;
    cad.space("Gallery", [0, 0, 4000, 4000]);
    for wall in
        [[-300, -300, 6300, 0], [-300, 4000, 6300, 4300], [-300, 0, 0, 4000], [6000, 0, 6300, 4000]]
    {
        cad.wall(wall);
    }
    assert_eq!(Imported::of(&cad).modules().count(), 3);
    let slab = corners([-300, -300, 4000, 4300]);
    cad.storey = 0;
    cad.prism(("IFCSLAB", "Floor", "$,$"), &slab, [STOREY_HEIGHT - 200, STOREY_HEIGHT], [1.0, 0.0]);
    assert_eq!(Imported::of(&cad).modules().count(), 2);
}

/// A room 2 m wide and one 3.9 m wide, with a door between and a front door, but no spaces.
fn bare(mut cad: Cad, [x, y]: [i64; 2], wall: fn(&mut Cad, Area) -> usize) -> Cad {
    let moved = |[x0, y0, x1, y1]: Area| [x0 + x, y0 + y, x1 + x, y1 + y];
    let sides = [[-300, -300, 6300, 0], [-300, 4000, 6300, 4300], [-300, 0, 0, 4000]];
    for area in sides.into_iter().chain([[6000, 0, 6300, 4000], [2000, 0, 2100, 4000]]) {
        wall(&mut cad, moved(area));
    }
    cad.door(moved([2000, 500, 2100, 1400]));
    cad.door(moved([500, -300, 1400, 0]));
    cad
}

fn areas(cad: &Cad) -> Vec<i64> {
    let mut areas: Vec<_> = Imported::of(cad).modules().map(|it| it.interior().area()).collect();
    areas.sort_unstable();
    areas.into_iter().map(|area| (area as f64 / 1e5).round() as i64).collect()
}

#[test]
fn walls_far_from_the_buildings_origin_enclose_their_rooms() {
    assert_eq!(areas(&bare(Cad::new(), [500_000_000, 6_000_000_000], Cad::wall)), [80, 156]);
}

#[test]
fn walls_that_are_only_their_layers_enclose_their_rooms() {
    let of_parts = |cad: &mut Cad, area| {
        let wall = cad.shapeless("IFCWALL", "wall");
        let layer = cad.thing("IFCBUILDINGELEMENTPART", "brick", area, [0, 2600]);
        cad.rooted("IFCRELAGGREGATES", &format!("$,$,#{wall},(#{layer})"))
    };
    assert_eq!(areas(&bare(Cad::new(), [0, 0], of_parts)), [80, 156]);
}

#[test]
fn a_found_room_stands_on_its_own_floor() {
    for (tops, floors) in [([0, -170], [170, 0]), ([-100, -100], [0, 0]), ([120, 120], [0, 0])] {
        let mut cad = bare(Cad::new(), [0, 0], Cad::wall);
        cad.thing("IFCSLAB", "slab", [-300, -300, 2100, 4300], [-400, tops[0]]);
        cad.thing("IFCSLAB", "slab", [2100, -300, 6300, 4300], [-400, tops[1]]);
        let imported = Imported::of(&cad);
        let mut rooms: Vec<_> = imported.modules().collect();
        rooms.sort_by_key(|room| room.interior().area());
        let heights = [0, 1].map(|at| rooms[at].floor().unwrap_or(0));
        assert_eq!(heights.map(|it| it - heights[1]), floors, "{}", imported.text);
    }
}

#[test]
fn a_found_room_has_its_steps_and_its_low_ceilings() {
    let mut cad = bare(Cad::new(), [0, 0], Cad::wall);
    cad.thing("IFCSLAB", "slab", [-300, -300, 6300, 4300], [-200, 0]);
    cad.thing("IFCSLAB", "dais", [5000, 0, 6000, 4000], [0, 150]);
    cad.thing("IFCBEAM", "low", [3000, -300, 3300, 4300], [1900, 2600]);
    let imported = Imported::of(&cad);
    assert_eq!(imported.fixture("step").rise(), Some(150));
    assert_eq!(imported.fixture("ceiling").underside(), Some(1900));
}

#[test]
#[ignore = "needs the corpus"]
fn the_flats_have_their_rooms_and_doors() {
    let corpus = std::env::var("RECPOL_CORPUS").expect("RECPOL_CORPUS is not set");
    let folder = PathBuf::from(corpus).join("flats");
    let expected = std::fs::read(folder.join("expected.json")).unwrap();
    let expected: serde_json::Map<String, Value> = serde_json::from_slice(&expected).unwrap();
    let (mut areas, mut doors) = (Vec::new(), Vec::new());
    for (name, expected) in expected.into_iter().step_by(sample(4)) {
        let bytes = std::fs::read(folder.join(format!("no-spaces/{name}.ifc"))).unwrap();
        let import = plan_ifc::import::read(&bytes, &Options::default()).unwrap();
        let plans = import.document().resolve().unwrap();
        let mut found: Vec<f64> = plans.iter().flat_map(open_areas).collect();
        for wanted in expected["enclosed"].as_array().unwrap().iter().filter_map(Value::as_f64) {
            let like = found.iter().position(|area| (area - wanted).abs() <= 0.02 * wanted);
            areas.push(like.map(|at| found.swap_remove(at)).is_some());
            like.is_none().then(|| println!("{name}: no area of {wanted}"));
        }
        found.iter().for_each(|area| println!("{name}: another area of {area:.0}"));
        for wanted in expected["doors"].as_array().unwrap() {
            let own = plans
                .iter()
                .flat_map(Plan::openings)
                .filter(|it| it.guid() == wanted["guid"].as_str());
            let found: Vec<_> = own.map(|it| (it.faces().len(), it.width())).collect();
            let is_right = found.iter().map(|it| it.0).sum::<usize>()
                == wanted["rooms"].as_array().unwrap().len()
                && found.iter().all(|it| Some(it.1) == wanted["clear_width"].as_i64());
            doors.push(is_right);
            (!is_right).then(|| println!("{name}: {found:?} for {wanted}"));
        }
    }
    for (what, outcomes) in [("areas", areas), ("doors", doors)] {
        let right = outcomes.iter().filter(|&&is_right| is_right).count();
        println!("{right} of {} {what}", outcomes.len());
        assert!(100 * right >= 97 * outcomes.len());
    }
}
