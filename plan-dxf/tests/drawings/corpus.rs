//! Real flats and real drawings, in the folder that `RECPOL_CORPUS` names.

use std::path::PathBuf;

use cadkit_core::EntityKind;
use plan_dxf::Options;
use planisyn::geometry::{Region, Xy};
use planisyn::{OpeningKind, Plan};
use serde_json::Value;

use crate::support::{Read, try_read};

fn file(path: &str) -> Vec<u8> {
    let corpus = std::env::var_os("RECPOL_CORPUS").expect("RECPOL_CORPUS names the corpus folder");
    std::fs::read(PathBuf::from(corpus).join(path)).unwrap()
}

/// The areas in square millimetres, with rooms that are open to each other as one.
fn enclosed(plan: &Plan) -> Vec<f64> {
    let mut sets: Vec<usize> = (0..plan.modules().len()).collect();
    for passage in plan.openings().iter().filter(|it| it.kind() == OpeningKind::Passage) {
        let (own, other) =
            (sets[passage.module()], sets[passage.other().unwrap_or(passage.module())]);
        sets.iter_mut().filter(|it| **it == other).for_each(|it| *it = own);
    }
    let mut areas = vec![0.0; sets.len()];
    plan.modules()
        .iter()
        .zip(sets)
        .for_each(|(room, set)| areas[set] += room.true_interior().area());
    areas
}

/// Those that are wanted and that no figure of their own is found for.
fn missed(wanted: &[f64], mut found: Vec<f64>, slack: impl Fn(f64) -> f64) -> Vec<f64> {
    let mut is_missed = |wanted: f64| {
        let nearest = (0..found.len())
            .min_by(|&a, &b| (found[a] - wanted).abs().total_cmp(&(found[b] - wanted).abs()));
        nearest
            .filter(|&at| (found[at] - wanted).abs() <= slack(wanted))
            .map(|at| found.swap_remove(at))
            .is_none()
    };
    wanted.iter().copied().filter(|&it| is_missed(it)).collect()
}

/// The drawings give no clear widths. Each is its hole less 80 mm, so a door that is found is 20 mm
/// narrower than it is, to within 10. None may be wider.
#[test]
#[ignore = "needs the corpus"]
fn flats_give_their_areas_and_doors() {
    let expected: Value = serde_json::from_slice(&file("flats/expected.json")).unwrap();
    let (mut totals, mut misses) = ([0; 2], [0; 2]);
    for (name, flat) in expected.as_object().unwrap() {
        let read = try_read(file(&format!("flats/dxf/{name}.dxf")), &Options::default())
            .unwrap_or_else(|it| panic!("{name}: {it}"));
        let list = |key: &str| flat[key].as_array().unwrap().iter();
        let areas: Vec<f64> = list("enclosed").map(|it| it.as_f64().unwrap()).collect();
        let mut widths: Vec<f64> =
            list("doors").map(|it| it["clear_width"].as_f64().unwrap()).collect();
        let doors: Vec<f64> =
            read.widths(OpeningKind::Door).into_iter().map(|it| it as f64).collect();
        widths.sort_by(f64::total_cmp);
        let is_wider = doors.iter().rev().zip(widths.iter().rev()).any(|(own, real)| own > real);
        assert!(!is_wider && doors.len() <= widths.len(), "{name}: {doors:?} for {widths:?}");
        let lost = [
            missed(&areas, read.plans.iter().flat_map(enclosed).collect(), |it| 0.02 * it),
            missed(&widths, doors.iter().map(|it| it + 20.0).collect(), |_| 10.0),
        ];
        if lost.iter().any(|it| !it.is_empty()) || doors.len() != widths.len() {
            println!("{name}: misses {lost:?}, and has {} doors for {}", doors.len(), widths.len());
        }
        for (at, all) in [areas.len(), widths.len()].into_iter().enumerate() {
            totals[at] += all;
            misses[at] += lost[at].len();
        }
    }
    println!("of {totals:?} areas and doors, {misses:?} are missed");
    assert!((0..2).all(|at| 100 * misses[at] <= 5 * totals[at]));
}

/// The outlines on a layer, in millimetres. They have no curves to speak of.
fn outlines(bytes: &[u8], layer: &str, unit: f64) -> Vec<Region> {
    let document = cadkit_dxf::read(bytes, &Default::default()).unwrap();
    let outline = |entity: &cadkit_core::Entity| {
        let points = match &entity.kind {
            EntityKind::Spline { control_points, .. } => control_points.clone(),
            EntityKind::Polyline { vertices, .. } => {
                vertices.iter().map(|it| it.position).collect()
            }
            other => panic!("{other:?}"),
        };
        Region::polygon(points.iter().map(|it| Xy::new(it.x, it.y) * unit))
    };
    document.entities_on_layer(layer).map(outline).collect()
}

#[test]
#[ignore = "needs the corpus"]
fn the_swiss_drawings_give_their_rooms_with_their_outlines_and_without() {
    for (name, layer, unit) in
        [("swiss-block", "Raumpolygone", 1000.0), ("swiss-flats", "Z22_NGF-POLYGONE", 10.0)]
    {
        let bytes = file(&format!("dxf/{name}.dxf"));
        let mut rooms = outlines(&bytes, layer, unit);
        rooms.retain(|it| it.area() > 1.5e6);
        let is_outlines =
            |line: &[u8]| line.to_ascii_lowercase().windows(8).any(|it| it == b"polygone");
        let lines = bytes
            .split(|&it| it == b'\n')
            .map(|line| if is_outlines(line) { b"Defpoints" } else { line });
        let without = lines.collect::<Vec<_>>().join(&b'\n');
        for (bytes, least) in [(bytes, 100), (without, 85)] {
            let read = try_read(bytes, &Options::default()).unwrap();
            let is_found = |room: &&Region| {
                read.rooms().map(|it| it.true_interior()).any(|it| {
                    (it.area() - room.area()).abs() <= 0.04 * room.area()
                        && it.intersection(room).area() > 0.9 * room.area()
                })
            };
            let lost: Vec<_> = rooms
                .iter()
                .filter(|it| !is_found(it))
                .map(|it| (it.area().round(), it.bounds().middle().round()))
                .collect();
            println!("{name}: of {} rooms, it misses {lost:?}", rooms.len());
            assert!(100 * (rooms.len() - lost.len()) >= least * rooms.len());
        }
    }
}

/// The counts are model-labelled, from pictures of the drawings.
#[test]
#[ignore = "needs the corpus"]
fn the_other_drawings_give_the_rooms_that_they_show() {
    for (name, unit, rooms, doors) in
        [("small-house", "cm", 9, 12), ("german-house", "mm", 16, 16), ("us-house", "in", 21, 18)]
    {
        let read: Read = try_read(file(&format!("dxf/{name}.dxf")), &Options::default()).unwrap();
        let found =
            (read.survey.unit.as_str(), read.areas().len(), read.openings(OpeningKind::Door).len());
        assert_eq!(found, (unit, rooms, doors), "{name}");
    }
}

/// Its entrance hall is closed by rock, which is no wall.
#[test]
#[ignore = "needs the corpus"]
fn the_house_in_a_garden_gives_its_entrance_hall_and_owns_up_to_the_rock() {
    let read = try_read(file("dxf/house-with-garden.dxf"), &Options::default()).unwrap();
    let holds = |at: [f64; 2]| read.rooms().any(|it| it.true_interior().contains(at.into()));
    let (entry, stair, living, seat) =
        ([13.5e3, 22e3], [10.5e3, 24.7e3], [20e3, 14e3], [18e3, 9e3]);
    let (terrace, garden) = ([12.5e3, 11e3], [31e3, 10e3]);
    assert!([entry, stair, living, seat, terrace].into_iter().all(holds) && !holds(garden));
    assert_eq!(read.openings(OpeningKind::Door).len(), 2);
    assert!(read.says("taken as wall, but may be a door") && !read.says("in the wall of no space"));
}
