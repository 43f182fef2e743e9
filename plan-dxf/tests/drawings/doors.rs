//! The ways that doors and windows are drawn.

use plan_dxf::Options;
use planisyn::OpeningKind::{Door, Passage, Window};
use planisyn::geometry::Xy;
use planisyn::{Hinge, Leaf, Swing};

use crate::sketch::{AREAS, DOORWAYS, Oblong, SWINGS, Sketch, WINDOW, masonry, oblong, pierced};
use crate::support::{Read, read, read_with};

pub(crate) fn doorless() -> Sketch {
    Sketch::new().lines("WALLS", pierced().edges()).window("WINDOWS").clone()
}

/// That each door hangs where it is drawn, and opens the way that it is drawn.
#[track_caller]
pub(crate) fn assert_hung(read: &Read) {
    read.assert_is_flat();
    for (door, (hinge, _, _, open)) in read.openings(Door).into_iter().zip(SWINGS) {
        let face = &door.faces()[0];
        let opens =
            if door.swing().unwrap() == Swing::In { -face.outward() } else { face.outward() };
        assert!(opens.dot(Xy::at_angle(open)) > 0.99, "{door:?}");
        let jamb =
            if door.hinge().unwrap() == Hinge::Low { face.jambs().from } else { face.jambs().to };
        assert!(jamb.distance(hinge.into()) < 200.0, "{door:?}");
    }
}

#[test]
fn an_arc_gives_the_hinge_and_the_swing_however_it_is_drawn() {
    type Style = fn(&mut Sketch, ([f64; 2], f64, f64, f64)) -> &mut Sketch;
    fn chords((hinge, width, shut, open): ([f64; 2], f64, f64, f64)) -> Vec<Xy> {
        let point = |it: i32| {
            Xy::from(hinge) + Xy::at_angle(shut + (open - shut) * f64::from(it) / 8.0) * width
        };
        (0..=8).map(point).chain([hinge.into()]).collect()
    }
    let styles: [Style; 6] = [
        |it, swing| it.swing("DOORS", swing),
        |it, swing| it.swing("no such word", swing),
        |it, (hinge, width, shut, open)| {
            it.arc("DOORS", hinge, width, [shut.min(open), shut.max(open)])
        },
        |it, (hinge, width, shut, open)| {
            it.swing("DOORS", (hinge, width, shut, (2.0 * shut + open) / 3.0))
        },
        |it, swing| it.polyline("DOORS", &chords(swing), false),
        |it, swing| {
            chords(swing).windows(2).fold(it, |it, pair| it.line("DOORS", pair[0], pair[1]))
        },
    ];
    for (style, draw) in styles.into_iter().enumerate() {
        println!("style {style}");
        let mut sketch = doorless();
        SWINGS.into_iter().for_each(|swing| _ = draw(&mut sketch, swing));
        assert_hung(&read(&sketch));
    }
}

#[test]
fn a_leaf_that_is_narrower_than_its_hole_bounds_the_width() {
    let mut sketch = doorless();
    sketch
        .swing("DOORS", SWINGS[0])
        .swing("DOORS", SWINGS[1])
        .swing("DOORS", ([1100.0, 300.0], 800.0, 0.0, 90.0));
    assert_eq!(read(&sketch).widths(Door), [700, 760, 800]);
}

#[test]
fn two_leaves_that_meet_are_one_door() {
    let mut sketch = doorless();
    sketch.swing("DOORS", SWINGS[0]).swing("DOORS", SWINGS[1]);
    sketch
        .swing("DOORS", ([1000.0, 300.0], 500.0, 0.0, 90.0))
        .swing("DOORS", ([2000.0, 300.0], 500.0, 180.0, 90.0));
    let read = read(&sketch);
    read.assert_is_flat();
    assert_eq!(read.openings(Door)[2].leaf(), Leaf::Double);
}

#[test]
fn gaps_are_doors_only_where_doors_have_no_signs() {
    let bare = read(&doorless());
    bare.assert_is_flat();
    assert!(bare.says("as wide as a door is taken for one: 3 in all"));
    let signed = read(doorless().swing("DOORS", SWINGS[0]).swing("DOORS", SWINGS[2]));
    assert_eq!(signed.widths(Door), [700, 900]);
}

#[test]
fn a_leaf_alone_marks_a_gap_as_a_door() {
    let mut sketch = doorless();
    sketch.swing("DOORS", SWINGS[0]).swing("DOORS", SWINGS[2]).line(
        "DOORS",
        [4100.0, 3900.0],
        [4736.0, 3264.0],
    );
    read(&sketch).assert_is_flat();
}

#[test]
fn panels_slide_and_panes_are_windows_on_a_layer_of_both() {
    let mut sketch = Sketch::new();
    sketch.lines("WALLS", pierced().edges()).window("A-OPENING").swing("A-OPENING", SWINGS[2]);
    // One door of two panels, and one that is half in its pocket.
    for panel in [
        [4010.0, 3000.0, 4045.0, 3480.0],
        [4055.0, 3420.0, 4090.0, 3900.0],
        [4030.0, 600.0, 4070.0, 1400.0],
    ] {
        sketch.outline("A-OPENING", &oblong(panel));
    }
    let read = read(&sketch);
    read.assert_is_flat();
    assert_eq!(
        read.openings(Door).iter().map(|it| it.leaf()).collect::<Vec<_>>(),
        [Leaf::Sliding, Leaf::Sliding, Leaf::Single]
    );
    assert_eq!(read.widths(Window), [1500]);
}

/// The flat with this hole in place of its front door's, and these panels in it.
fn with_panels(hole: Oblong, layer: &str, panels: &[Oblong]) -> Read {
    let mut sketch = Sketch::new();
    sketch.lines("WALLS", masonry(&[DOORWAYS[0], DOORWAYS[1], hole]).edges());
    sketch.swing("DOORS", SWINGS[0]).swing("DOORS", SWINGS[1]);
    panels.iter().for_each(|&panel| _ = sketch.outline(layer, &oblong(panel)));
    read(&sketch)
}

#[test]
fn two_panels_that_are_drawn_ajar_leave_half_of_their_hole() {
    let panels = [[1000.0, 100.0, 2200.0, 140.0], [1600.0, 150.0, 2800.0, 190.0]];
    for layer in ["DOORS", "A-OPENING"] {
        let read = with_panels([1000.0, 0.0, 3400.0, 300.0], layer, &panels);
        read.assert_areas(&AREAS, 0.0);
        assert_eq!(read.widths(Door), [700, 800, 1200]);
    }
}

#[test]
fn a_sliding_door_may_be_as_wide_as_its_room() {
    for [left, right] in [[300.0, 4000.0], [250.0, 4040.0]] {
        let mut sketch = Sketch::new();
        let notch = [left, 1900.0, right, 2300.0];
        sketch.lines("WALLS", masonry(&[&DOORWAYS[..], &[notch]].concat()).edges()).swings("DOORS");
        let read = read(sketch.outline("DOORS", &oblong([left, 2080.0, right, 2120.0])));
        assert_eq!((read.areas().len(), read.widths(Door).len()), (4, 4));
    }
}

#[test]
fn a_post_between_two_leaves_makes_two_doors() {
    let mut sketch = Sketch::new();
    let holes =
        [DOORWAYS[0], DOORWAYS[1], [1000.0, 0.0, 1900.0, 300.0], [1960.0, 0.0, 2860.0, 300.0]];
    sketch
        .lines("WALLS", masonry(&holes).edges())
        .swing("DOORS", SWINGS[0])
        .swing("DOORS", SWINGS[1]);
    sketch
        .swing("DOORS", ([1000.0, 300.0], 900.0, 0.0, 90.0))
        .swing("DOORS", ([2860.0, 300.0], 900.0, 180.0, 90.0));
    assert_eq!(read(&sketch).widths(Door), [700, 800, 800, 800]);
}

#[test]
fn the_ends_of_a_window_are_no_more_windows() {
    let read = read(Sketch::flat().outline("WINDOWS", &oblong(WINDOW)));
    assert_eq!(read.widths(Window), [1500]);
    assert!(!read.says("left out"));
}

#[test]
fn a_lintel_alone_is_a_doorway() {
    let mut sketch = doorless();
    sketch.swing("DOORS", SWINGS[0]).swing("DOORS", SWINGS[2]);
    DOORWAYS.into_iter().for_each(|hole| _ = sketch.outline("A-WALL-HEAD", &oblong(hole)));
    let read = read(&sketch);
    read.assert_areas(&AREAS, 0.0);
    assert_eq!((read.widths(Door), read.widths(Passage)), (vec![700, 900], vec![900]));
}

#[test]
fn glazing_closes_a_corner_that_has_no_wall() {
    let corner = [6000.0, 3500.0, 8001.0, 5001.0];
    let mut sketch = Sketch::new();
    sketch.lines("WALLS", masonry(&[&DOORWAYS[..], &[corner]].concat()).edges()).swings("DOORS");
    for pane in [[6000.0, 4700.0, 7760.0, 4760.0], [7700.0, 3500.0, 7760.0, 4760.0]] {
        sketch.outline("A-GLAZ", &oblong(pane));
    }
    let read = read(&sketch);
    read.assert_is_flat();
    assert_eq!(read.openings(Window).len(), 2);
}

#[test]
fn a_casement_is_no_door() {
    let mut sketch = Sketch::flat();
    sketch
        .swing("WINDOWS", ([WINDOW[0], WINDOW[1]], 750.0, 0.0, -90.0))
        .swing("WINDOWS", ([WINDOW[2], WINDOW[1]], 750.0, 180.0, 270.0));
    read(&sketch).assert_is_flat();
}

#[test]
fn a_door_in_no_wall_is_owned_up_to() {
    let read = read(Sketch::flat().swing("DOORS", ([1500.0, 2000.0], 800.0, 0.0, 90.0)));
    read.assert_is_flat();
    assert!(
        read.findings
            .iter()
            .any(|it| it.code() == "WARN_PART_LEFT_OUT"
                && it.message().contains("door at 1500,2000"))
    );
}

#[test]
fn the_layers_of_doors_can_be_given() {
    let mut sketch = Sketch::new();
    sketch
        .lines("WALLS", masonry(&[]).edges())
        .swings("A-FURN-2")
        .swing("DOORS", ([300.0, 2000.0], 900.0, 90.0, 0.0));
    assert_eq!(read(&sketch).widths(Door), [800]);
    assert_hung(&read_with(&sketch, &Options::default().with_door_layers(["*furn*"])));
}
