//! Sheets with several plans, or with none.

use plan_dxf::{Drawing, Options, Part};
use planisyn::geometry::Xy;

use crate::contents::draw_stair;
use crate::sketch::{AREAS, Sketch, oblong};
use crate::support::{read, read_with, refusal};

const LAYERS: [&str; 3] = ["WALLS", "DOORS", "WINDOWS"];

fn only(part: &str) -> Options {
    Options::default().with_part(part.parse::<Part>().unwrap())
}

#[test]
fn a_legend_an_elevation_and_a_frame_are_no_part_of_the_plan() {
    let mut sketch = Sketch::flat();
    for other in [
        [12_000.0, 0.0, 20_000.0, 3000.0],
        [12_000.0, 5000.0, 13_000.0, 5300.0],
        [-3000.0, -3000.0, 25_000.0, 9000.0],
    ] {
        sketch.outline("WALLS", &oblong(other));
    }
    let read = read(&sketch);
    read.assert_is_flat();
    assert!(read.says("the walls outside -100,-100,8100,5100"));
}

#[test]
fn of_two_plans_one_must_be_chosen() {
    let mut sketch = Sketch::flat();
    sketch.origin = Xy::new(10_000.0, 0.0);
    sketch.draw_flat(LAYERS).outline("WALLS", &oblong([2500.0, 300.0, 2600.0, 4700.0]));
    let finding = refusal(sketch.to_string(), &Options::default());
    assert_eq!((finding.code(), finding.notes().len()), ("ERR_DXF_AMBIGUOUS", 2));
    let survey =
        Drawing::read(sketch.to_string().as_bytes(), &Options::default()).unwrap().survey();
    assert_eq!(survey.plans[1].region, [9900.0, -100.0, 18_100.0, 5100.0]);

    read_with(&sketch, &only("1")).assert_is_flat();
    read_with(&sketch, &only("9000,6000,-500,-500")).assert_is_flat();
    assert_eq!(read_with(&sketch, &only("2")).areas().len(), 4);
    assert_eq!(refusal(sketch.to_string(), &only("3")).code(), "ERR_DXF_NO_MATCH");
    assert_eq!(refusal(sketch.to_string(), &only("0,9000,9000,20000")).code(), "ERR_DXF_NO_PLAN");
    assert!(["0", "1,2", "1,2,1,4", "a", "1,2,3,inf"].iter().all(|it| it.parse::<Part>().is_err()));
}

#[test]
fn plans_that_are_titled_as_storeys_are_stacked_and_joined_by_their_stair() {
    let mut sketch = Sketch::new();
    for (title, y) in [("FIRST FLOOR PLAN", 0.0), ("GROUND FLOOR PLAN", -9000.0)] {
        sketch.origin = Xy::new(y / 7.0, y).round();
        draw_stair(sketch.draw_flat(LAYERS)).text("TITLES", title, [2000.0, -1000.0]);
    }
    let read = read(&sketch);
    read.assert_areas(&[AREAS[0], AREAS[0], AREAS[1], AREAS[1], AREAS[2], AREAS[2]], 0.0);
    let corner = |level| {
        read.rooms()
            .filter(move |it| it.level() == level)
            .map(|it| it.true_interior().bounds())
            .reduce(|a, b| a.hull(b))
    };
    assert_eq!(corner(0), corner(1));
    assert_eq!(corner(0).unwrap().min.y, -8700.0);
    assert_eq!(read.plans.iter().map(|it| it.links().len()).sum::<usize>(), 1);
    read_with(&sketch, &only("2")).assert_is_flat();
}

#[test]
fn a_drawing_of_something_else_holds_no_plan() {
    let mut plate = Sketch::new();
    plate
        .outline("0", &oblong([0.0, 0.0, 400.0, 300.0]))
        .outline("0", &oblong([15.0, 15.0, 385.0, 285.0]));
    for sketch in [Sketch::new(), plate] {
        assert_eq!(refusal(sketch.to_string(), &Options::default()).code(), "ERR_DXF_NO_PLAN");
    }
}

#[test]
fn a_drawing_with_no_closed_room_says_where_it_is_open() {
    let mut sketch = Sketch::new();
    (sketch.header, sketch.origin) = ("9\n$INSUNITS\n70\n4\n".into(), Xy::new(5e6, 0.0));
    let open =
        oblong([0.0, 0.0, 9000.0, 9000.0]).difference(&oblong([200.0, 200.0, 8800.0, 9000.0]));
    let finding = refusal(sketch.outline("WALLS", &open).to_string(), &Options::default());
    let said = format!("{} {:?} {:?}", finding.message(), finding.hint(), finding.notes());
    assert!(said.contains("gap") && said.contains("500"), "{said}");
}

#[test]
fn the_lines_of_a_layer_are_as_they_were_drawn() {
    let mut sketch = Sketch::new();
    (sketch.unit, sketch.origin) = (1000.0, Xy::new(2e9, 0.0));
    let drawing =
        Drawing::read(sketch.draw_flat(LAYERS).to_string().as_bytes(), &Options::default())
            .unwrap();
    let lines = drawing.lines_on("WINDOWS");
    assert!(
        lines.len() == 3 && lines[0].from.distance(Xy::new(2_000_005.0, 4.7)) < 1e-6,
        "{lines:?}"
    );
    assert_eq!(drawing.lines_on("no such layer"), []);
}

#[test]
fn the_source_lies_under_the_plan_even_when_that_is_moved() {
    let mut sketch = Sketch::new();
    sketch.origin = Xy::new(2.6e9, 1.2e9);
    sketch.draw_flat(LAYERS);
    let source =
        Drawing::read(sketch.to_string().as_bytes(), &Options::default()).unwrap().source();
    let [(0, lines)] = &source[..] else { panic!("{source:?}") };
    for room in read(&sketch).rooms() {
        assert!(
            room.true_interior()
                .corners()
                .iter()
                .all(|&it| lines.iter().any(|line| line.distance(it) < 1.0))
        );
    }
}
