//! Tier 3, less the pipes.

use eyes_proofs::{Element, Model, Storey};

use crate::house::*;

fn open_plan() -> Model {
    let model = house().without(&["partition", "inner-door"]);
    model.reshaping("living", [0.0, 0.0, 0.0], [4.05, 5.0, 2.7])
}

/// The east wall stops 1 m short of the north wall.
fn breached() -> Model {
    house().reshaping("east", [8.0, 0.0, 0.0], [8.2, 4.0, 2.7])
}

#[test]
fn p10_finds_shapes_that_belie_their_class() {
    let as_class =
        |guid, class: &'static str| house().changing(guid, |element| element.with_class(class));
    assert!(
        violates(&as_class("floor", "IfcWall"), "P10", &["floor"]).message().contains("lying flat")
    );
    assert!(violates(&as_class("west", "IfcSlab"), "P10", &["west"]).message().contains("upright"));
    assert!(
        violates(&as_class("living", "IfcDoor"), "P10", &["living"]).message().contains("block")
    );
    violates(
        &house().with(solid("post", "IfcColumn", [0.0; 3], [4.0, 0.3, 0.3])),
        "P10",
        &["post"],
    );
    violates(&as_class("floor", "IfcWall").boxes_only(), "P10", &["floor"]);
}

#[test]
fn p10_passes_a_wall_that_turns_a_corner() {
    let model = house();
    let legs =
        ["south", "west"].map(|guid| model[model.find(guid).unwrap()].mesh().unwrap().clone());
    let model =
        model.without(&["west"]).changing("south", |wall| wall.with_mesh(merged(legs.clone())));
    for proof in ["P10", "P10b", "P11", "P14", "P07"] {
        passes(&model, proof);
    }
}

#[test]
fn p10b_finds_a_gap_in_the_envelope() {
    violates(&breached(), "P10b", &["bedroom"]);
    violates(&breached().boxes_only(), "P10b", &["bedroom"]);
    violates(&breached().without(&["living", "bedroom"]), "P10b", &["north", "east"]);
    passes(&house().without(&["partition"]), "P10b");
    passes(&house().without(&["living", "bedroom"]), "P10b");
}

#[test]
fn p11_measures_the_gap() {
    assert_eq!(violates(&breached(), "P11", &["bedroom"]).measured(), Some(1000.0));
    let slit = breached().with(solid("rest", "IfcWall", [8.0, 4.03, 0.0], [8.2, 5.0, 2.7]));
    assert_eq!(violates(&slit, "P11", &["bedroom"]).measured(), Some(30.0));
}

#[test]
fn p11_passes_rooms_drawn_to_centre_lines_or_clear_of_the_plaster() {
    passes(&house().reshaping("living", [-0.1, -0.1, 0.0], [4.0, 5.1, 2.7]), "P11");
    passes(&house().reshaping("living", [0.02, 0.02, 0.0], [3.93, 4.98, 2.7]), "P11");
}

#[test]
fn open_plan_rooms_are_reached_through_their_neighbours() {
    for proof in ["P10b", "P11", "P12", "P13", "P14", "P25"] {
        passes(&open_plan(), proof);
    }
    assert_eq!(run(&open_plan().without(&["front-door"]), "P12").findings().len(), 2);
}

#[test]
fn p12_finds_a_sealed_room_but_takes_a_doorway() {
    let sealed = house().without(&["inner-door"]);
    violates(&sealed, "P12", &["bedroom"]);
    passes(
        &sealed.clone().with(solid(
            "arch",
            "IfcOpeningElement",
            [3.95, 2.0, 0.0],
            [4.05, 2.9, 2.1],
        )),
        "P12",
    );
    let hatch = solid("hatch", "IfcOpeningElement", [3.95, 2.0, 1.0], [4.05, 2.9, 1.6]);
    violates(&sealed.clone().with(hatch), "P12", &["bedroom"]);
    skips(&sealed.changing("bedroom", |room| room.with_long_name("Lift shaft")), "P12", "shaft");
}

#[test]
fn p12_does_not_take_a_neighbours_door_for_the_rooms_own() {
    // The front door's jamb is against the partition, but it opens into the living room only.
    let model = house().without(&["inner-door"]).moving("front-door", [1.95, 0.0, 0.0]);
    violates(&model, "P12", &["bedroom"]);
}

#[test]
fn p13_compares_wall_length_with_room_boundaries() {
    let finding = violates(&house().without(&["north"]), "P13", &[]);
    assert_eq!((finding.measured(), finding.required()), (Some(27_900.0), Some(32_220.0)));
    passes(&breached(), "P13");
}

#[test]
fn p14_finds_missing_doubled_and_floorless_rooms() {
    assert_eq!(violates(&house().without(&["bedroom"]), "P14", &[]).measured(), Some(19.8));
    violates(
        &house().with(solid("again", "IfcSpace", [4.05, 0.0, 0.0], [8.0, 5.0, 2.7])),
        "P14",
        &[],
    );
    violates(&house().reshaping("floor", [-0.2, -0.2, -0.2], [4.0, 5.2, 0.0]), "P14", &[]);
    skips(&breached(), "P14", "do not close");
}

#[test]
fn p14_counts_a_free_standing_core_once() {
    let core = [
        solid("core-south", "IfcWall", [4.5, 0.5, 0.0], [7.5, 0.6, 2.7]),
        solid("core-north", "IfcWall", [4.5, 4.4, 0.0], [7.5, 4.5, 2.7]),
        solid("core-west", "IfcWall", [4.5, 0.6, 0.0], [4.6, 4.4, 2.7]),
        solid("core-east", "IfcWall", [7.4, 0.6, 0.0], [7.5, 4.4, 2.7]),
    ];
    passes(&core.into_iter().fold(house(), Spoil::with), "P14");
}

#[test]
fn p14_leaves_out_a_courtyard() {
    passes(
        &house().without(&["bedroom"]).reshaping("roof", [-0.7, -0.7, 2.7], [4.2, 5.7, 2.9]),
        "P14",
    );
}

#[test]
fn p19_finds_a_placeholder_box() {
    violates(&house().reshaping("table", [1.5, 2.0, 0.0], [2.5, 3.0, 0.75]), "P19", &["table"]);
    passes(&house().with(solid("shelf", "IfcFurniture", [0.0, 1.0, 1.5], [0.3, 2.0, 1.52])), "P19");
    let basin = solid("basin", "IfcFlowTerminal", [0.0, 1.0, 0.7], [0.4, 1.5, 0.9]);
    violates(&house().with(basin.with_type_class("IfcSanitaryTerminal")), "P19", &["basin"]);
}

#[test]
fn p25_names_what_a_room_lacks() {
    let lacks = |model: Model, room| violates(&model, "P25", &[room]).message().to_owned();
    assert_eq!(lacks(house().without(&["inner-door"]), "bedroom"), "the room lacks a door");
    let half_floor = house().reshaping("floor", [-0.2, -0.2, -0.2], [4.0, 5.2, 0.0]);
    assert_eq!(lacks(half_floor, "bedroom"), "the room lacks a floor");
    let adrift = house().moving("bedroom", [20.0, 0.0, 0.0]);
    assert_eq!(lacks(adrift, "bedroom"), "the room lacks two walls, a floor, a ceiling, a door");
    skips(&house().without(&["floor"]), "P25", "no floors");
}

#[test]
fn p26_names_what_the_building_lacks() {
    let lacks = |model: Model, what| assert!(violates(&model, "P26", &[]).message().contains(what));
    lacks(house().without(&["living", "bedroom"]), "no rooms");
    lacks(house().without(&["floor"]), "no floor");
    lacks(house().without(&["roof"]), "no roof");
    lacks(house().without(&["front-door"]), "no door to the outside");
    passes(&house().changing("roof", |roof| roof.with_class("IfcSlab").with_name("Top")), "P26");

    let mut model = house();
    let upper = model.add_storey(Storey::new("Upper", Some(2.9)));
    model.add(solid("study", "IfcSpace", [0.0, 0.0, 2.9], [8.0, 5.0, 5.3]).with_storey(upper));
    lacks(model.clone(), "no stair");
    passes(&model.with(solid("stair", "IfcStair", [0.0, 3.0, 0.0], [3.0, 4.0, 2.9])), "P26");
}

#[test]
fn a_room_with_only_an_outline_is_checked() {
    let ring = vec![[4.05, 0.0], [4.05, 5.0], [8.0, 5.0], [8.0, 0.0]];
    let outlined = |model: Model| {
        model
            .without(&["bedroom"])
            .with(Element::new("bedroom", "IfcSpace").with_outline(vec![ring.clone()], 0.0))
    };
    assert_eq!(eyes_proofs::Check::new().run(&outlined(house()).on_the_map()).findings(), []);
    violates(&outlined(breached()), "P11", &["bedroom"]);
}
