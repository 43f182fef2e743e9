//! Plans to IFC, and back.

use std::collections::BTreeSet;
use std::process::Command;

use plan_ifc::export::{self, Options, codes};
use plan_ifc::eyes_proofs::{Check, Element};
use plan_ifc::{Ifc, import};
use planisyn::{OpeningKind, PlacedOpening, Plan};

use crate::support::{Imported, assert_alike, assert_same, essentials};

/// Two levels, a porch, an L, every kind of door, and text that must stay text.
const COTTAGE: &str = include_str!("cottage.psyn");
/// No borders, so that the walls have no thickness of their own.
const SKETCH: &str = include_str!("sketch.psyn");

/// A passage as long as its wall, and a cupboard under a bench.
const STUDIO: &str = include_str!("studio.psyn");

/// Sloping and curved walls with openings in them, turned fixtures, and floors at two heights.
const WEDGE: &str = include_str!("wedge.psyn");

pub(crate) fn plans(text: &str) -> Vec<Plan> {
    planisyn::parse(text).unwrap().resolve().unwrap()
}

pub(crate) fn exported(plans: &[Plan]) -> String {
    export::write(plans, &Options::default()).unwrap()
}

pub(crate) fn round_trip(plans: &[Plan]) -> Imported {
    let imported = Imported::read(exported(plans).as_bytes(), &import::Options::default());
    assert_same(&essentials(plans), &essentials(&imported.plans), &imported.text);
    imported
}

/// As [`round_trip`], for plans whose corners and jambs may be rounded on the way.
pub(crate) fn skew_round_trip(plans: &[Plan]) -> Imported {
    const ROUNDING: f64 = 2.5;
    let imported = Imported::read(exported(plans).as_bytes(), &import::Options::default());
    let (text, after) = (&imported.text, &imported.plans);
    let counts = |plans: &[Plan]| {
        let count = |it: &Plan| {
            [it.modules().len(), it.openings().len(), it.fixtures().len(), it.links().len()]
        };
        plans.iter().map(count).collect::<Vec<_>>()
    };
    assert_eq!(counts(plans), counts(after), "{:?}\n{text}", imported.warnings());
    for (plan, after) in plans.iter().zip(after) {
        for old in plan.modules() {
            let new = after.modules().iter().find(|it| it.name() == old.name()).unwrap();
            assert_eq!(
                (old.kind(), old.level(), old.floor()),
                (new.kind(), new.level(), new.floor())
            );
            assert_alike(old.true_interior(), new.true_interior(), ROUNDING);
        }
        for old in plan.fixtures() {
            let new = after.fixtures().iter().find(|it| it.name() == old.name()).unwrap();
            assert_eq!(
                (old.class(), old.mount(), old.underside()),
                (new.class(), new.mount(), new.underside())
            );
            assert_alike(old.footprint(), new.footprint(), ROUNDING);
            let [was, is] = [old, new].map(|it| it.facing().unwrap_or_default());
            assert!(was.distance(is) < 1e-3, "{}\n{text}", old.name());
        }
        for old in plan.openings().iter().filter(|it| it.kind() == OpeningKind::Door) {
            let face = &old.faces()[0];
            let room = plan.modules()[face.module()].name();
            let room = after.modules().iter().position(|it| it.name() == room).unwrap();
            let is_same =
                |it: &&PlacedOpening| it.face_in(room).is_some_and(|it| it.name() == face.name());
            let new = after.openings().iter().find(is_same).unwrap();
            let make = |door: &PlacedOpening, room: usize| {
                let swing = door.face_in(room).unwrap().swing();
                (door.width(), door.faces().len(), door.leaf(), door.hinge(), swing)
            };
            assert_eq!(make(old, face.module()), make(new, room), "{text}");
            let moved = new.face_in(room).unwrap().jambs().middle() - face.jambs().middle();
            assert!(moved.cross(face.outward()).abs() <= 2.0 * ROUNDING, "{moved:?}\n{text}");
        }
    }
    imported
}

/// Holds that IfcOpenShell finds no fault in any file, and meshes every product.
pub(crate) fn validate(files: &[String]) {
    let folder = tempfile::tempdir().unwrap();
    let mut python = Command::new(std::env::var("RECPOL_PYTHON").unwrap_or("python3".into()));
    python.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/exchange/validate.py"));
    for (nth, file) in files.iter().enumerate() {
        let path = folder.path().join(format!("{nth}.ifc"));
        std::fs::write(&path, file).unwrap();
        python.arg(path);
    }
    let output = python.output().unwrap();
    let said = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&said));
}

fn read(text: &str) -> Ifc {
    plan_ifc::read(exported(&plans(text)).as_bytes()).unwrap()
}

fn all<'a>(ifc: &'a Ifc, class: &'a str) -> impl Iterator<Item = &'a Element> {
    ifc.model().elements().iter().filter(move |element| element.class().is_a(class))
}

#[test]
fn export_then_import_gives_the_same_rooms_doors_and_fixtures() {
    let cottage = round_trip(&plans(COTTAGE));
    assert_eq!(cottage.joins(OpeningKind::Passage), ["hall+living"]);
    assert_eq!(cottage.joins(OpeningKind::Window), ["attic", "bath", "living"]);
    assert_eq!(cottage.plans[0].north(), Some(40));
    let sketch = round_trip(&plans(SKETCH));
    assert_eq!(sketch.joins(OpeningKind::Passage), ["kitchen+living"]);
    assert_eq!(round_trip(&plans(STUDIO)).joins(OpeningKind::Passage), ["kitchen+living"]);
}

#[test]
fn a_skew_plan_survives_export_then_import() {
    let wedge = skew_round_trip(&plans(WEDGE));
    assert_eq!(wedge.warnings(), [""; 0]);
    assert!(wedge.text.contains("(Turn "), "{}", wedge.text);
}

#[test]
fn a_plan_that_is_turned_whole_comes_back_where_it_was() {
    for text in [COTTAGE, SKETCH] {
        for degrees in [0.2, 30.0, 45.0, 127.0] {
            let dwelling = text.parse::<planisyn::Dwelling>().unwrap().turned(degrees);
            skew_round_trip(&[dwelling.resolve().unwrap()]);
        }
    }
}

#[test]
fn the_building_proofs_pass() {
    for text in [COTTAGE, SKETCH, STUDIO, WEDGE] {
        let report = Check::new().run(read(text).model());
        let is_of_a_slope = |code: &str| text == WEDGE && code == "P20_WALL_ORIENTATION";
        assert!(report.findings().iter().all(|it| is_of_a_slope(it.code())), "{report}");
    }
}

#[test]
fn the_same_plan_gives_the_same_ascii() {
    let file = exported(&plans(COTTAGE));
    assert_eq!(file, exported(&plans(COTTAGE)));
    assert!(file.is_ascii());
}

#[test]
fn global_ids_are_kept_unique_and_survive_an_edit() {
    let ids = |text: &str, class| -> BTreeSet<String> {
        all(&read(text), class).map(|element| element.guid().to_owned()).collect()
    };
    // The plan gives this one to two rooms, and gives a third something that is no GlobalId.
    let spaces = ids(COTTAGE, "IfcSpace");
    assert!(spaces.contains("2Kept000000000000000$_"));
    assert_eq!(spaces.len(), plans(COTTAGE)[0].modules().len());
    assert!(spaces.iter().all(|id| id.len() == 22));
    let edited = COTTAGE.replace("width=1500", "width=1400");
    assert_ne!(edited, COTTAGE);
    assert_eq!(ids(&edited, "IfcProduct"), ids(COTTAGE, "IfcProduct"));
}

#[test]
fn options_give_what_the_plan_does_not() {
    let options =
        Options::default().with_ceiling_height(2400).with_door_height(2000).with_outer_wall(350);
    let ifc = plan_ifc::read(export::write(&plans(SKETCH), &options).unwrap().as_bytes()).unwrap();
    let size =
        |element: &Element| element.bounds().unwrap().size().map(|m| (m * 1000.0).round() as i64);
    assert!(all(&ifc, "IfcSpace").all(|space| size(space)[2] == 2400));
    assert!(all(&ifc, "IfcDoor").all(|door| size(door)[2] == 2000));
    let thicknesses: BTreeSet<_> =
        all(&ifc, "IfcWall").map(|w| size(w)[0].min(size(w)[1])).collect();
    assert_eq!(thicknesses, BTreeSet::from([100, 350]));
}

#[test]
fn an_opening_with_no_width_gets_the_default_as_an_estimate() {
    let file =
        exported(&plans("< DWL.a | { < LIV.room | D: 4000,4000 | B: 100 | O: D1@S500 > } >"));
    let imported = Imported::read(file.as_bytes(), &import::Options::default());
    assert!(imported.text.contains("D1@S500 width=~850"), "{}", imported.text);
}

#[test]
fn a_plan_with_no_rooms_is_an_error() {
    assert!(export::write(&[], &Options::default()).unwrap_err()[0].is(codes::NOTHING_TO_EXPORT));
}

#[test]
#[ignore = "needs Python with IfcOpenShell"]
fn ifcopenshell_validates_and_meshes_the_export() {
    validate(&[COTTAGE, SKETCH, STUDIO, WEDGE].map(|text| exported(&plans(text))));
}

#[test]
#[ignore = "needs Python with IfcOpenShell"]
#[should_panic(expected = "IfcDoor")]
fn ifcopenshell_refuses_a_faulty_file() {
    validate(&[exported(&plans(SKETCH)).replace(".DOOR.", ".HATCH.")]);
}
