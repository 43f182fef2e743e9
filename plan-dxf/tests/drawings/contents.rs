//! Names, outlines, fixtures and stairs.

use planisyn::ModuleType;
use planisyn::geometry::{Edge, Xy};

use crate::sketch::{AREAS, ROOMS, Sketch, oblong};
use crate::support::{Read, read};

fn fixtures(read: &Read) -> Vec<(&str, [i64; 2])> {
    let size = |it: Xy| [it.x, it.y].map(|it| (it / 10.0).round() as i64 * 10);
    let mut all: Vec<_> = read.plans[0]
        .fixtures()
        .iter()
        .map(|it| (it.class(), size(it.footprint().bounds().size())))
        .collect();
    all.sort_unstable();
    all
}

#[test]
fn names_come_from_texts_and_stamps_and_not_from_notes() {
    let mut sketch = Sketch::flat();
    sketch
        .text("TEXT", "MASTER", [5000.0, 3800.0])
        .text("TEXT", "%%uBEDROOM", [5000.0, 3560.0])
        .text("TEXT", "7.56 m2", [5000.0, 3320.0]);
    sketch
        .entity("MTEXT", "TEXT")
        .point(10, [1000.0, 3000.0])
        .group(40, 150)
        .group(1, r"{\fArial|b1;Wohnen}\P16,3 m\U+00B2");
    sketch.text("TEXT", "make good the kitchen floor after the works", [400.0, 1500.0]);
    sketch
        .entity("TEXT", "TEXT")
        .point(10, [500.0, 4200.0])
        .group(40, 90)
        .group(1, "hatch to attic store");
    sketch.block("stamp", |it| it).insert("TEXT", "stamp", [6000.0, 1500.0], 0.0).group(66, 1);
    sketch
        .entity("ATTRIB", "0")
        .point(10, [6000.0, 1500.0])
        .group(40, 150)
        .group(2, "NAME")
        .group(1, "Shower room")
        .group(0, "SEQEND");
    let read = read(&sketch);
    let mut names: Vec<_> = read.rooms().map(|it| (it.label().unwrap(), it.kind())).collect();
    names.sort_by_key(|it| it.0);
    assert_eq!(
        names,
        [
            ("MASTER BEDROOM", ModuleType::Bedroom),
            ("Shower room", ModuleType::Sanitary),
            ("Wohnen", ModuleType::Living)
        ]
    );
}

#[test]
fn outlines_divide_an_open_plan_but_only_those_of_rooms_are_believed() {
    let mut sketch = Sketch::flat();
    let halves = [[300.0, 300.0, 4000.0, 2000.0], [300.0, 2000.0, 4000.0, 4700.0]];
    let (gross, whole_flat) = ([0.0, 0.0, 8000.0, 5000.0], [300.0, 300.0, 7700.0, 4700.0]);
    let to_centre_lines = [4050.0, 150.0, 7850.0, 2550.0];
    for outline in [halves[0], halves[1], ROOMS[0], ROOMS[0], gross, whole_flat, to_centre_lines] {
        sketch.outline("A-AREA", &oblong(outline));
    }
    read(&sketch).assert_areas(&[6.29, AREAS[0], AREAS[1], 9.99], 0.0);
}

#[test]
fn a_railing_closes_a_balcony() {
    let rail = [[500.0, 0.0], [500.0, -1500.0], [3500.0, -1500.0], [3500.0, 0.0]].map(Xy::from);
    read(Sketch::flat().polyline("Geländer", &rail, false))
        .assert_areas(&[4.5, AREAS[0], AREAS[1], AREAS[2]], 0.005);
}

#[test]
fn fixtures_are_known_by_their_blocks_or_their_layers() {
    let mut sketch = Sketch::flat();
    sketch.block("Toilet", |it| it.outline("0", &oblong([0.0, 0.0, 400.0, 700.0])));
    sketch.block("X17", |it| it.outline("0", &oblong([0.0, 0.0, 500.0, 500.0])));
    sketch.block("Set 1", |it| {
        it.insert("0", "Toilet", [0.0; 2], 0.0).insert("0", "X17", [1000.0, 0.0], 0.0)
    });
    sketch.insert("A-FURN", "Set 1", [5500.0, 300.0], 0.0).insert(
        "0",
        "X17",
        [2500.0, 1000.0],
        0.0,
    );
    sketch
        .outline("Beds", &oblong([5700.0, 3000.0, 7700.0, 4400.0]))
        .outline("Beds", &oblong([7300.0, 3100.0, 7600.0, 3600.0]));
    let expected = [("bed", [2000, 1400]), ("furniture", [500, 500]), ("wc", [400, 700])];
    assert_eq!(fixtures(&read(&sketch)), expected);
}

#[test]
fn the_front_of_a_counter_takes_the_floor_behind_it_and_no_more() {
    let front = [[900.0, 2000.0], [900.0, 4100.0], [3000.0, 4100.0]].map(Xy::from);
    let read = read(Sketch::flat().polyline("Kitchen", &front, false).line(
        "Kitchen",
        [300.0, 2000.0],
        front[0],
    ));
    let floor: f64 = read.plans[0].fixtures().iter().map(|it| it.footprint().area()).sum();
    assert!(
        (2.5e6..=2.9e6).contains(&floor) && fixtures(&read).iter().all(|it| it.0 == "bench"),
        "{floor}"
    );
}

#[test]
fn a_peninsula_takes_the_floor_between_its_fronts() {
    let fronts =
        [[900.0, 4700.0], [900.0, 2600.0], [2600.0, 2600.0], [2600.0, 2000.0], [300.0, 2000.0]]
            .map(Xy::from);
    let read = read(Sketch::flat().polyline("Kitchen", &fronts, false));
    let is_taken =
        |at: [f64; 2]| read.plans[0].fixtures().iter().any(|it| it.footprint().contains(at.into()));
    assert_eq!(
        [[600.0, 3500.0], [2000.0, 2300.0], [2000.0, 3500.0]].map(is_taken),
        [true, true, false]
    );
}

#[test]
fn nameless_sanitary_ware_is_classed_by_its_size_and_that_is_said() {
    let mut sketch = Sketch::flat();
    let shapes = [
        [6000.0, 1750.0, 7700.0, 2500.0],
        [5200.0, 300.0, 5600.0, 1000.0],
        [6500.0, 300.0, 7100.0, 750.0],
    ];
    for shape in shapes.map(oblong) {
        sketch
            .outline("Sanitär", &shape)
            .entity("CIRCLE", "Sanitär")
            .point(10, shape.bounds().middle())
            .group(40, 100);
    }
    let read = read(&sketch);
    assert_eq!(fixtures(&read), [("basin", [600, 450]), ("bath", [1700, 750]), ("wc", [400, 700])]);
    assert!(read.says("classed by its size"));
}

pub(crate) fn draw_stair(sketch: &mut Sketch) -> &mut Sketch {
    let treads = (0..11).map(|it| 1500.0 + 250.0 * f64::from(it));
    sketch.lines("Stairs", treads.map(|y| Edge::new(Xy::new(300.0, y), Xy::new(1200.0, y))));
    sketch.line("Stairs", [750.0, 900.0], [750.0, 4400.0])
}

#[test]
fn a_stair_takes_the_floor_of_its_treads() {
    assert_eq!(fixtures(&read(draw_stair(&mut Sketch::flat()))), [("stair", [900, 2500])]);
}
