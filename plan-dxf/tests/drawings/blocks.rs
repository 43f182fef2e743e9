//! Blocks: nested, mirrored, scaled and multiplied.

use plan_dxf::Options;
use planisyn::geometry::Xy;

use crate::doors::{assert_hung, doorless};
use crate::sketch::{SWINGS, Sketch, oblong};
use crate::support::{read, refusal};

/// With a door of one metre, hinged at the origin, shut along x and open along y.
fn with_door() -> Sketch {
    let mut sketch = doorless();
    sketch.block("B1", |it| it.swing("0", ([0.0; 2], 1000.0, 0.0, 90.0)));
    sketch.block("B2", |it| it.insert("0", "b1", [0.0; 2], 0.0).group(42, -1));
    sketch
}

#[test]
fn a_door_is_mirrored_by_its_scale_its_extrusion_or_the_block_that_it_is_in() {
    for way in ["scale", "extrusion", "nesting"] {
        println!("{way}");
        let mut sketch = with_door();
        for ([x, y], width, shut, open) in SWINGS {
            let (scale, mut across) = (width / 1000.0, width / 1000.0);
            match way {
                _ if open > shut => sketch.insert("DOORS", "B1", [x, y], shut),
                "scale" => {
                    across = -scale;
                    sketch.insert("DOORS", "B1", [x, y], shut)
                }
                "extrusion" => sketch.insert("DOORS", "B1", [-x, y], 180.0 - shut).group(230, -1),
                _ => sketch.insert("DOORS", "B2", [x, y], shut),
            };
            sketch.group(41, scale).group(42, across);
        }
        assert_hung(&read(&sketch));
    }
}

#[test]
fn an_arc_is_mirrored_by_its_extrusion() {
    let mut sketch = doorless();
    for ([x, y], width, shut, open) in SWINGS {
        sketch
            .arc("DOORS", [-x, y], width, [180.0 - shut.max(open), 180.0 - shut.min(open)])
            .group(230, -1);
    }
    assert_hung(&read(&sketch));
}

#[test]
fn a_whole_plan_may_be_one_block_whatever_it_is_called() {
    let mut sketch = Sketch::new();
    sketch.unit = 1000.0;
    sketch.block("2 bed flat", |it| it.draw_flat(["a$0$WALLS", "a$0$DOORS", "a$0$WINDOWS"]));
    sketch.insert("0", "2 bed flat", [0.0; 2], 20.0).group(41, -1000).group(42, 1000);
    read(&sketch).assert_is_flat();
}

#[test]
fn an_array_has_each_copy_and_a_squashed_circle_is_an_ellipse() {
    let mut sketch = Sketch::flat();
    sketch.block("Table", |it| it.entity("CIRCLE", "0").point(10, Xy::ZERO).group(40, 250));
    sketch
        .insert("0", "Table", [1000.0, 2500.0], 0.0)
        .group(41, 2)
        .group(70, 2)
        .group(71, 3)
        .group(44, 1500)
        .group(45, 700);
    let read = read(&sketch);
    let sizes: Vec<Xy> =
        read.plans[0].fixtures().iter().map(|it| it.footprint().bounds().size()).collect();
    assert!(
        sizes.len() == 6 && sizes.iter().all(|it| it.distance(Xy::new(1000.0, 500.0)) < 3.0),
        "{sizes:?}"
    );
}

#[test]
fn a_block_that_is_elsewhere_or_an_entity_with_no_lines_is_a_loss() {
    let mut sketch = Sketch::flat();
    sketch
        .insert("0", "survey.dwg", [0.0; 2], 0.0)
        .entity("3DSOLID", "WALLS")
        .entity("MULTILEADER", "WALLS");
    let read = read(&sketch);
    let losses: Vec<_> =
        read.findings.iter().filter(|it| it.code() == "WARN_PART_LEFT_OUT").collect();
    assert_eq!(losses.len(), 2);
    assert!(
        read.says("`survey.dwg`") && read.says("`3DSOLID on WALLS`") && !read.says("MULTILEADER")
    );
}

/// Each block holds the one before, so many times.
fn chain(blocks: usize, copies: usize) -> String {
    let mut sketch = Sketch::flat();
    sketch.block("0", |it| it.outline("marks", &oblong([0.0, 0.0, 1.0, 1.0])));
    for at in 1..blocks {
        let inner = (at - 1).to_string();
        sketch.block(&at.to_string(), |it| {
            (0..copies).fold(it, |it, _| it.insert("0", &inner, [0.0; 2], 0.0))
        });
    }
    sketch.insert("0", &(blocks - 1).to_string(), [0.0; 2], 0.0).to_string()
}

#[test]
fn blocks_that_nest_or_multiply_past_the_limits_are_refused() {
    let usual = Options::default();
    assert!(plan_dxf::Drawing::read(chain(32, 1).as_bytes(), &usual).is_ok());
    let mut ring = Sketch::flat();
    ring.block("a", |it| it.insert("0", "b", [0.0; 2], 0.0))
        .block("b", |it| it.insert("0", "A", [0.0; 2], 0.0));
    let mut array = Sketch::flat();
    array
        .block("empty", |it| it)
        .insert("0", "empty", [0.0; 2], 0.0)
        .group(70, 32000)
        .group(71, 32000);
    for (text, words) in [
        (chain(33, 1), "nesting limit of 32"),
        (chain(5000, 1), "nesting limit of 32"),
        (chain(30, 10), "point limit of 4000000"),
        (array.to_string(), "point limit of 4000000"),
        (ring.insert("0", "a", [0.0; 2], 0.0).to_string(), "holds itself"),
    ] {
        let finding = refusal(text, &usual);
        assert!(finding.code() == "ERR_LIMIT" && finding.message().contains(words), "{finding}");
    }
}
