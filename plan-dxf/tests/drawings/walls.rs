//! The ways that walls are drawn, and how their layers and unit are found.

use plan_dxf::{Options, Unit};
use planisyn::OpeningKind;
use planisyn::geometry::{Edge, Region, Xy};

use crate::sketch::{AREAS, DOORWAYS, Sketch, WINDOW, masonry, oblong, pierced};
use crate::support::{read, read_with, refusal};

fn with_walls(draw: impl FnOnce(&mut Sketch) -> &mut Sketch) -> Sketch {
    draw(&mut Sketch::new()).swings("DOORS").window("WINDOWS").clone()
}

#[test]
fn lines_polylines_and_hatches_give_one_flat_at_any_angle_and_place() {
    type Style = fn(&mut Sketch) -> &mut Sketch;
    let styles: [Style; 6] = [
        |it| it.lines("Wände", pierced().edges()),
        |it| it.outline("A-WALL", &pierced()),
        |it| it.hatch("MURS", &pierced()),
        |it| it.hatch("A-WALL-PATT", &pierced()).line("A-WALL-PATT", [0.0, 0.0], [8000.0, 5000.0]),
        |it| it.lines("muri", masonry(&[]).edges()),
        |it| {
            let is_jamb = |edge: &Edge| edge.length() <= 300.0;
            it.lines("墙", pierced().edges().filter(|edge| !is_jamb(edge)))
        },
    ];
    for (style, draw) in styles.into_iter().enumerate() {
        for (degrees, origin) in [(0.0, Xy::ZERO), (31.7, Xy::new(2.6e9, 1.2e9))] {
            println!("style {style} at {degrees}");
            let mut sketch = Sketch::new();
            (sketch.degrees, sketch.origin) = (degrees, origin);
            let read = read(draw(&mut sketch).swings("DOORS").window("WINDOWS"));
            read.assert_is_flat();
            assert_eq!(read.openings(OpeningKind::Window).len(), 1);
        }
    }
}

fn centre_lines() -> [(Vec<Xy>, bool, f64); 3] {
    let ring = oblong([150.0, 150.0, 7850.0, 4850.0]).corners().to_vec();
    let line = |from: [f64; 2], to: [f64; 2]| (vec![from.into(), to.into()], false, 100.0);
    [
        (ring, true, 300.0),
        line([4050.0, 300.0], [4050.0, 4700.0]),
        line([4100.0, 2550.0], [7700.0, 2550.0]),
    ]
}

#[test]
fn a_wide_polyline_is_a_wall_and_a_pen_is_not() {
    let wide = with_walls(|it| {
        let lines = centre_lines().into_iter();
        lines.fold(it, |it, (points, is_closed, width)| {
            it.polyline("WALLS", &points, is_closed).group(43, width)
        })
    });
    read(&wide).assert_is_flat();
    let penned = with_walls(|it| {
        pierced().rings().fold(it, |it, ring| it.polyline("WALLS", ring, true).group(43, 35))
    });
    read(&penned).assert_is_flat();
}

#[test]
fn a_multiline_is_its_lines() {
    let sketch = with_walls(|sketch| {
        for (points, is_closed, width) in centre_lines() {
            sketch.entity("MLINE", "WALLS").group(71, if is_closed { 3 } else { 1 });
            for &point in &points {
                let corner = (Xy::new(4000.0, 2500.0) - point).unit();
                let mitre = if is_closed {
                    Xy::new(corner.x.signum(), corner.y.signum())
                } else {
                    (points[1] - points[0]).unit().left()
                };
                sketch.point(11, point).point(13, mitre.unit());
                for side in [0.5, -0.5] {
                    sketch
                        .group(74, 2)
                        .group(41, side * width * mitre.length())
                        .group(41, 0)
                        .group(75, 0);
                }
            }
        }
        sketch
    });
    read(&sketch).assert_is_flat();
}

#[test]
fn a_curved_wall_keeps_its_curve() {
    let west = [-1.0, 1000.0, 300.0, 4000.0];
    let straight = masonry(&[&DOORWAYS[..], &[WINDOW, west]].concat());
    let bay = |it: &mut Sketch| {
        it.lines("WALLS", straight.edges()).swings("DOORS");
        it.window("WINDOWS").clone()
    };
    let mut arcs = bay(&mut Sketch::new());
    for radius in [1500.0, 1800.0] {
        arcs.arc("WALLS", [0.0, 2500.0], radius, [90.0, 270.0]);
    }
    // The same, as a hatch whose inner edge runs clockwise.
    let mut hatch = bay(&mut Sketch::new());
    hatch.entity("HATCH", "WALLS").group(91, 1).group(92, 1).group(93, 2);
    for (radius, is_anticlockwise) in [(1800.0, 1), (1500.0, 0)] {
        hatch
            .group(72, 2)
            .point(10, [0.0, 2500.0])
            .group(40, radius)
            .group(50, 90)
            .group(51, 270)
            .group(73, is_anticlockwise);
    }
    let living = AREAS[2] + 0.9 + std::f64::consts::PI * 1.5 * 1.5 / 2.0;
    for sketch in [arcs, hatch] {
        read(&sketch).assert_areas(&[AREAS[0], AREAS[1], living], 0.002);
    }
}

#[test]
fn hidden_and_dashed_lines_are_no_walls() {
    let across = oblong([2500.0, 300.0, 2600.0, 4700.0]);
    let mut sketch = Sketch::flat();
    sketch.tables = "0\nLAYER\n2\nOld walls\n62\n-7\n0\nLTYPE\n2\nDASHED\n49\n5\n49\n-5\n".into();
    sketch.outline("Old walls", &across).outline("WALLS", &across).group(6, "dashed");
    sketch.outline("WALLS", &across).group(67, 1).outline("A-WALL-DEMO", &across);
    read(&sketch).assert_is_flat();
    let asked = read_with(&sketch, &Options::default().with_wall_layers(["wal*", "old walls"]));
    assert_eq!(asked.areas().len(), 4);
}

#[test]
fn layers_with_no_telling_names_are_told_by_their_shapes() {
    let mut sketch = Sketch::new();
    sketch.draw_flat(["L1", "L2", "L3"]).outline("L4", &oblong([1000.0, 2000.0, 3000.0, 3000.0]));
    let treads = (0..16).map(|it| 300.0 * f64::from(it));
    sketch.lines("L5", treads.map(|y| Edge::new(Xy::new(-3000.0, y), Xy::new(-1800.0, y))));
    let read = read(&sketch);
    read.assert_is_flat();
    assert_eq!(["L1", "L2"].map(|it| read.role(it)), [("walls", "shapes"), ("doors", "shapes")]);
    assert_eq!(["L4", "L5"].map(|it| read.role(it).0), ["unread"; 2]);
    assert!(read.says("the walls are taken from `L1`") && read.says("`L4`"));
}

#[test]
fn everything_may_be_on_one_layer() {
    let mut sketch = Sketch::new();
    sketch.draw_flat(["0"; 3]);
    read(&sketch).assert_is_flat();
    read_with(&sketch, &Options::default().with_wall_layers(["0"])).assert_is_flat();
}

#[test]
fn a_layer_that_is_not_there_is_refused() {
    let finding =
        refusal(Sketch::flat().to_string(), &Options::default().with_wall_layers(["WALS"]));
    assert_eq!(finding.code(), "ERR_DXF_NO_MATCH");
    assert!(finding.hint().unwrap().contains("WALLS"));
}

#[test]
fn the_unit_comes_from_doors_and_walls_whatever_the_header_says() {
    for unit in [Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch, Unit::Foot] {
        for header in ["", "9\n$INSUNITS\n70\n1\n", "9\n$INSUNITS\n70\n4\n"] {
            for has_swings in [true, false] {
                let mut sketch = Sketch::new();
                (sketch.unit, sketch.header) = (unit.millimetres(), header.into());
                sketch.lines("WALLS", pierced().edges()).window("WINDOWS");
                if has_swings {
                    sketch.swings("DOORS");
                }
                let drawing =
                    plan_dxf::Drawing::read(sketch.to_string().as_bytes(), &Options::default())
                        .unwrap();
                assert_eq!(drawing.survey().unit.parse(), Ok(unit), "{header:?} {has_swings}");
                assert!(
                    drawing.to_parts("", &Default::default()).is_ok(),
                    "{unit} {header:?} {has_swings}"
                );
            }
        }
    }
    let mut wrong = Sketch::new();
    (wrong.unit, wrong.header) = (10.0, "9\n$INSUNITS\n70\n1\n".into());
    let read = read(wrong.draw_flat(["WALLS", "DOORS", "WINDOWS"]));
    read.assert_is_flat();
    assert!(read.says("centimetres, as its doors and walls show, though its header says inches"));
}

#[test]
fn two_likely_units_are_asked_about() {
    let ring =
        Region::combine([&oblong([0.0, 0.0, 430.0, 330.0])], [&oblong([15.0, 15.0, 415.0, 315.0])]);
    let mut sketch = Sketch::new();
    sketch.outline("WALLS", &ring);
    let finding = refusal(sketch.to_string(), &Options::default());
    assert_eq!(finding.code(), "ERR_DXF_AMBIGUOUS");
    assert_eq!(finding.hint(), Some("say which, with --unit cm or --unit in"));
    read_with(&sketch, &Options::default().with_unit(Unit::Centimetre)).assert_areas(&[12.0], 0.0);
    sketch.header = "9\n$INSUNITS\n70\n5\n".into();
    read(&sketch).assert_areas(&[12.0], 0.0);
}
