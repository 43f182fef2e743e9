//! Tier 2, less the pipes.

use eyes_proofs::{Bounds, Element, Mesh, Model, Relation, Severity};

use crate::house::*;

fn copy_of(guid: &str) -> Element {
    let model = house();
    model[model.find(guid).unwrap()].clone().with_guid("copy")
}

#[test]
fn p05_finds_a_double_once_and_p06_leaves_it() {
    let doubled = house()
        .with(shifted(copy_of("west"), [0.0, 0.0005, 0.0]).with_class("IfcWallStandardCase"));
    assert_eq!(violates(&doubled, "P05", &["copy", "west"]).severity(), Severity::Error);
    violates(&doubled.clone().boxes_only(), "P05", &["copy", "west"]);
    passes(&doubled, "P06");
}

#[test]
fn p05_passes_other_classes_rooms_and_crossed_braces() {
    passes(&house().with(copy_of("west").with_class("IfcCovering")).with(copy_of("living")), "P05");
    let ring = [[0.0, 0.0], [3.0, 0.0], [3.0, 0.1], [0.0, 0.1]];
    let brace = |guid, height: fn(f64) -> f64| {
        Element::new(guid, "IfcMember")
            .with_mesh(prism(&ring, |[x, _]| [height(x), height(x) + 0.1]))
    };
    let braced = house().with(brace("up", |x| x)).with(brace("down", |x| 3.0 - x));
    passes(&braced, "P05");
    passes(&braced, "P06");
}

#[test]
fn p06_finds_walls_in_line_that_overlap_by_50_mm() {
    let extension =
        |start| house().with(solid("more", "IfcWall", [start, -0.2, 0.0], [12.0, 0.0, 2.7]));
    for model in [extension(8.15), extension(8.15).boxes_only()] {
        let finding = violates(&model, "P06", &["more", "south"]);
        assert_eq!((finding.measured(), finding.severity()), (Some(50.0), Severity::Warning));
    }
    passes(&extension(8.2), "P06");
    passes(&extension(8.195), "P06");
}

#[test]
fn p06_passes_joints() {
    let through = house().reshaping("partition", [3.95, -0.2, 0.0], [4.05, 5.2, 2.7]);
    passes(&through.clone().reshaping("west", [-0.2, -0.2, 0.0], [0.0, 5.2, 2.7]), "P06");
    passes(&through.boxes_only(), "P06");
}

#[test]
fn p06_goes_by_meshes_not_boxes() {
    let stool = solid("stool", "IfcFurniture", [1.5, 2.0, 0.0], [1.85, 2.35, 0.45]);
    passes(&house().with(stool.clone()), "P06");
    passes(&house().with(stool).boxes_only(), "P06");
    violates(&house().with(shifted(copy_of("table"), [0.03, 0.0, 0.0])), "P06", &["copy", "table"]);

    let half = |guid, ring: &[[f64; 2]]| {
        Element::new(guid, "IfcSlab").with_mesh(prism(ring, |_| [5.0, 5.2]))
    };
    let lower = half("lower", &[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0]]);
    passes(&house().with(lower).with(half("upper", &[[0.0, 0.0], [4.0, 4.0], [0.0, 4.0]])), "P06");
}

#[test]
fn p07_finds_a_door_and_a_window_in_the_garden() {
    let door_out = house().moving("front-door", [0.0, -3.0, 0.0]);
    assert_eq!(violates(&door_out, "P07", &["front-door"]).measured(), Some(2900.0));
    violates(&door_out.boxes_only(), "P07", &["front-door"]);
    violates(&house().moving("window", [0.4, 0.0, 0.0]), "P07", &["window"]);
    violates(&house().moving("inner-door", [1.5, 0.0, 0.0]), "P07", &["inner-door"]);
    violates(&house().moving("window", [0.0, 0.0, 1.1]), "P07", &["window"]);
    passes(&house().moving("window", [0.2, 0.0, 0.0]), "P07");
}

#[test]
fn p07_holds_a_door_to_its_own_wall_and_opening() {
    let mut model =
        house().with(solid("hole", "IfcOpeningElement", [1.0, -0.2, 0.0], [2.0, 0.0, 2.1]));
    let [door, hole, wall] = ["front-door", "hole", "south"].map(|guid| model.find(guid).unwrap());
    model.relate(door, Relation::Fills, hole);
    model.relate(hole, Relation::Voids, wall);
    passes(&model, "P07");
    violates(&model.clone().moving("front-door", [0.0, 5.2, 0.0]), "P07", &["front-door", "south"]);
    let along =
        violates(&model.moving("front-door", [4.0, 0.0, 0.0]), "P07", &["front-door", "south"]);
    assert!(along.message().contains("from the opening"));
}

#[test]
fn p07_passes_a_rooflight_and_a_door_between_two_lengths_of_wall() {
    passes(&house().with(solid("sky", "IfcWindow", [5.0, 1.0, 2.8], [6.0, 2.0, 3.0])), "P07");
    let split = house().reshaping("south", [2.0, -0.2, 0.0], [8.2, 0.0, 2.7]);
    passes(&split.with(solid("stub", "IfcWall", [-0.2, -0.2, 0.0], [1.0, 0.0, 2.7])), "P07");
}

#[test]
fn p08_uses_all_three_axes() {
    assert_eq!(
        violates(&house().moving("table", [-4.0, 0.0, 0.0]), "P08", &["table"]).measured(),
        Some(2500.0)
    );
    violates(&house().moving("table", [-2.0, 0.0, 0.0]), "P08", &["table"]);
    violates(&house().moving("table", [0.0, 0.0, 4.0]), "P08", &["table"]);
    skips(&house().without(&["living", "bedroom"]), "P08", "no rooms");
}

/// The living room as an L, with its north-east quarter cut away.
fn with_l_shaped_room() -> Model {
    let ring = vec![[0.0, 0.0], [3.95, 0.0], [3.95, 1.5], [1.0, 1.5], [1.0, 5.0], [0.0, 5.0]];
    house()
        .without(&["living"])
        .with(Element::new("living", "IfcSpace").with_outline(vec![ring], 0.0))
}

#[test]
fn p08_and_p21_use_the_real_footprint() {
    assert_eq!(violates(&with_l_shaped_room(), "P08", &["table"]).measured(), Some(1500.0));
    violates(&with_l_shaped_room().on_the_map(), "P08", &["table"]);
    passes(&with_l_shaped_room().moving("table", [0.0, -1.7, 0.0]), "P08");
    violates(&with_l_shaped_room().moving("light", [-3.5, 0.5, -1.0]), "P21", &["light"]);
}

#[test]
fn p09_finds_what_floats() {
    assert_eq!(
        violates(&house().moving("light", [0.0, 0.0, -0.4]), "P09", &["light"]).measured(),
        Some(400.0)
    );
    violates(&house().moving("table", [0.0, 0.0, 0.6]), "P09", &["table"]);
    passes(
        &house().with(solid("lamp", "IfcLightFixture", [1.9, 2.4, 0.75], [2.1, 2.6, 1.1])),
        "P09",
    );
    skips(&house().without(&["south", "north", "west", "east", "partition"]), "P09", "no walls");
}

#[test]
fn p20_finds_one_wall_askew_but_not_a_wing() {
    let askew =
        |degrees| house().changing("partition", |wall| wall.transformed(turn(degrees, [4.0, 2.5])));
    assert_eq!(violates(&askew(12.0), "P20", &["partition"]).measured(), Some(12.0));
    passes(&askew(4.0), "P20");
    let wing = ["west", "east", "partition"].into_iter().fold(house(), |model, guid| {
        model.with(shifted(copy_of(guid), [12.0, 0.0, 0.0]).transformed(turn(25.0, [12.0, 0.0])))
    });
    passes(&wing, "P20");
}

#[test]
fn p21_finds_a_fixture_in_no_room() {
    violates(&house().moving("light", [6.0, 0.0, 0.0]), "P21", &["light"]);
    skips(&house().moving("light", [2.4, 0.0, -0.5]), "P21", "on a wall");
}

#[test]
fn p22_holds_a_mesh_to_its_stated_box_or_size() {
    let stated = |max_z| {
        let bounds = Bounds::new([8.0, 2.0, 0.9], [8.2, 3.2, max_z]);
        house().changing("window", |window| window.with_bounds(bounds))
    };
    assert_eq!(sole(&run(&stated(2.09), "P22"), &["window"]).measured(), Some(10.0));
    assert_eq!(run(&stated(2.1), "P22").outcomes()[0].proven(), 2);
    violates(
        &house().reshaping("front-door", [1.0, -0.15, 0.0], [2.0, -0.05, 21.0]),
        "P22",
        &["front-door"],
    );
    skips(&house().boxes_only(), "P22", "no mesh");
}

/// The house under two slopes that meet over y = 2.5, with eaves at 2.7 m and the ridge at 4.3 m.
fn pitched() -> Model {
    let slope = |guid, [from, to]: [f64; 2]| {
        let ring = [[-0.7, from], [8.7, from], [8.7, to], [-0.7, to]];
        let mesh = prism(&ring, |[_, y]| [0.0, 0.1].map(|t| 4.2 + t - (y - 2.5).abs() / 2.0));
        Element::new(guid, "IfcSlab").with_predefined_type("ROOF").with_mesh(mesh)
    };
    house().without(&["roof"]).with(slope("front", [-0.7, 2.5])).with(slope("back", [2.5, 5.7]))
}

#[test]
fn p27_follows_the_slope_of_the_roof() {
    passes(&pitched(), "P27");
    let tall = pitched().reshaping("south", [-0.2, -0.2, 0.0], [8.2, 0.0, 4.0]);
    assert_eq!(violates(&tall, "P27", &["south", "front"]).measured(), Some(1000.0));
    let flat = house().reshaping("partition", [3.95, 0.0, 0.0], [4.05, 5.0, 3.5]);
    violates(&flat.clone().boxes_only(), "P27", &["partition", "roof"]);
    assert_eq!(violates(&flat, "P27", &["partition", "roof"]).measured(), Some(600.0));
}

#[test]
fn p27_takes_a_roof_without_a_mesh_as_a_tent() {
    let tent = || house().reshaping("roof", [-0.7, -0.7, 2.6], [8.7, 5.7, 4.3]);
    let slopes = || {
        pitched()
            .changing("front", |s| s.with_class("IfcRoof"))
            .changing("back", |s| s.with_class("IfcRoof"))
    };
    for (model, roof) in [(tent(), "roof"), (slopes(), "front")] {
        passes(
            &model.clone().reshaping("west", [-0.2, 0.0, 0.0], [0.0, 5.0, 4.2]).boxes_only(),
            "P27",
        );
        let tall = model.reshaping("south", [-0.2, -0.2, 0.0], [8.2, 0.0, 4.0]).boxes_only();
        violates(&tall, "P27", &["south", roof]);
    }
}

#[test]
fn p27_passes_parapets_and_counts_the_parts_of_a_roof() {
    let inset = house().reshaping("roof", [0.0, -0.1, 2.7], [8.0, 5.0, 2.9]);
    passes(&inset.reshaping("south", [-0.2, -0.2, 0.0], [8.2, 0.0, 3.8]), "P27");

    let mut model = house().changing("roof", |roof| roof.with_class("IfcSlab").with_name("Top"));
    skips(&model, "P27", "no roof");
    let whole = model.add(Element::new("whole", "IfcRoof"));
    model.relate(model.find("roof").unwrap(), Relation::PartOf, whole);
    passes(&model, "P27");
}

#[test]
fn p28_finds_a_room_or_a_wall_that_the_roof_misses() {
    let short = house().changing("roof", |roof| {
        roof.with_mesh(Mesh::cuboid(Bounds::new([-0.7, -0.7, 2.7], [6.0, 5.7, 2.9])))
    });
    violates(&short, "P28", &["bedroom"]);
    violates(&short.without(&["living", "bedroom"]), "P28", &["east"]);
    passes(&house().without(&["living", "bedroom"]), "P28");
    skips(&house().without(&["roof"]), "P28", "no roof");
}
