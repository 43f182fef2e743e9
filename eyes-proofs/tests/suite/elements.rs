//! Tiers 0 and 1.

use eyes_proofs::{Bounds, Check, Element, Mesh, Model, Relation, Severity, Storey};

use crate::house::*;

#[test]
fn five_valid_elements_are_proven_twenty_times() {
    let walls = ["south", "north", "west", "east", "partition"];
    let model = house().edited(|_, element| walls.contains(&element.guid()).then_some(element));
    let report = run(&model, "tier1");
    assert_eq!(report.outcomes().iter().map(|outcome| outcome.proven()).sum::<usize>(), 20);
    assert_eq!(report.findings(), []);
}

#[test]
fn m01_reports_a_shared_or_missing_global_id() {
    let model = house().changing("north", |wall| wall.with_guid("south"));
    let finding = violates(&model, "M01", &["south", "south"]);
    assert_eq!(finding.subjects()[0].name(), "north");
    violates(&house().changing("north", |wall| wall.with_guid("")), "M01", &[""]);
}

#[test]
fn m02_lists_what_has_no_shape_but_not_an_assembly() {
    let model = house().with(Element::new("ghost", "IfcSpace"));
    assert_eq!(violates(&model, "M02", &["ghost"]).severity(), Severity::Warning);
    skips(&model, "P11", "no geometry");

    let model = house().with(Element::new("broken", "IfcWall").with_failed_mesh());
    assert!(violates(&model, "M02", &["broken"]).message().contains("could not be meshed"));

    let mut model = house().with(Element::new("set", "IfcElementAssembly"));
    model.relate(model.find("table").unwrap(), Relation::PartOf, model.find("set").unwrap());
    passes(&model, "M02");
}

#[test]
fn an_empty_model_does_not_pass() {
    assert!(!Check::new().run(&Model::new()).is_ok());
}

#[test]
fn p01_finds_inside_out_and_flat_elements() {
    let inverted = Bounds::new([2.0, 0.0, 0.0], [1.0, 1.0, 1.0]);
    let model = house().with(Element::new("bad", "IfcWall").with_bounds(inverted));
    let finding = violates(&model, "P01", &["bad"]);
    assert_eq!((finding.code(), finding.measured()), ("P01_POSITIVE_EXTENT", Some(-1000.0)));

    let sheet = house().reshaping("partition", [4.0, 0.0, 0.0], [4.0, 5.0, 2.7]);
    violates(&sheet, "P01", &["partition"]);
    skips(&sheet, "P03", "P01");
    passes(&house().with(solid("lawn", "IfcSite", [-9.0, -9.0, 0.0], [20.0, 20.0, 0.0])), "P01");
}

#[test]
fn p02_finds_strays_and_runaways() {
    violates(&house().moving("west", [5000.0, 0.0, 0.0]), "P02", &["west"]);
    let runaway = house().reshaping("south", [0.0, -0.2, 0.0], [800.0, 0.0, 2.7]);
    assert!(violates(&runaway, "P02", &["south"]).message().contains("800 m long"));
    passes(
        &house().with(solid("hill", "IfcSite", [-900.0, -900.0, -2.0], [900.0, 900.0, -1.0])),
        "P02",
    );
}

#[test]
fn p02_finds_coordinates_that_are_not_numbers() {
    for bad in [f64::NAN, f64::INFINITY, 1e300] {
        let bounds = Bounds::new([0.0; 3], [1.0, bad, 1.0]);
        let element = Element::new("bad", "IfcWall");
        for element in
            [element.clone().with_bounds(bounds), element.with_mesh(Mesh::cuboid(bounds))]
        {
            let finding = sole(&Check::new().run(&house().with(element)), &["bad"]);
            assert_eq!(finding.code(), "P02_FINITE_COORDS");
        }
    }
}

#[test]
fn p03_finds_a_sliver() {
    let with_thickness =
        |t: f64| house().reshaping("partition", [4.0, 0.0, 0.0], [4.0 + t, 5.0, 2.7]);
    assert_eq!(violates(&with_thickness(0.0004), "P03", &["partition"]).measured(), Some(0.4));
    passes(&with_thickness(0.001), "P03");
}

#[test]
fn p04_finds_an_element_far_from_its_storey() {
    let lifted = house().moving("west", [0.0, 0.0, 50.0]);
    assert_eq!(violates(&lifted, "P04", &["west"]).measured(), Some(47_000.0));
    assert!(
        violates(&house().moving("table", [0.0, 0.0, -3.0]), "P04", &["table"])
            .message()
            .contains("below")
    );
    passes(&house().with(solid("pile", "IfcPile", [0.0, 0.0, -9.0], [0.3, 0.3, -1.5])), "P04");
}

#[test]
fn p04_never_takes_the_band_from_the_element_judged() {
    let mut model = Model::new();
    let storey = model.add_storey(Storey::new("Only", Some(0.0)));
    model.add(solid("lone", "IfcWall", [0.0, 0.0, 12.0], [4.0, 0.2, 14.7]).with_storey(storey));
    violates(&model, "P04", &["lone"]);

    let mut model = house();
    let unknown = model.add_storey(Storey::new("Of unknown height", None));
    let model = model.edited(|_, element| Some(element.with_storey(unknown)));
    passes(&model, "P04");
    violates(&model.moving("west", [0.0, 0.0, 50.0]), "P04", &["west"]);
}

#[test]
fn p04_lets_elements_and_assemblies_span_storeys() {
    let mut model = house();
    let upper = model.add_storey(Storey::new("Upper", Some(3.0)));
    model.add(solid("attic", "IfcSpace", [0.0, 0.0, 3.0], [8.0, 5.0, 5.0]).with_storey(upper));
    let mut model = model
        .with(solid("tall", "IfcPlate", [9.0, 0.0, 0.0], [9.1, 1.0, 4.0]))
        .with(solid("high", "IfcPlate", [9.0, 0.0, 4.0], [9.1, 1.0, 6.0]));
    violates(&model, "P04", &["high"]);

    let whole = model.add(Element::new("facade", "IfcCurtainWall"));
    for part in ["tall", "high"] {
        model.relate(model.find(part).unwrap(), Relation::PartOf, whole);
    }
    passes(&model, "P04");
    violates(&model.moving("high", [0.0, 0.0, 50.0]), "P04", &["high"]);
}
