//! The diff and the two comparisons.

use eyes_proofs::{
    Band, Diff, Element, Model, MultisetComparison, PairedBy, Storey, Tolerances, TracedComparison,
};

use crate::house::*;

fn diff(new: &Model) -> Diff {
    Diff::new(&house(), new, &Tolerances::default())
}

fn summary(diff: &Diff) -> Vec<(Band, &str, Vec<&str>)> {
    let changes = diff.changes().iter();
    changes
        .map(|c| {
            (
                c.band(),
                c.before().or(c.after()).unwrap().guid(),
                c.details().iter().map(|d| &**d).collect(),
            )
        })
        .collect()
}

fn with_fresh_ids(model: Model) -> Model {
    model.edited(|id, element| Some(element.with_guid(&format!("new-{}", id.index()))))
}

#[test]
fn a_model_against_itself_is_empty() {
    let odd = house()
        .with(Element::new("", "IfcChimney"))
        .with(solid("west", "IfcWall", [9.0; 3], [10.0; 3]));
    let diff = Diff::new(&odd, &odd, &Tolerances::default());
    assert_eq!((diff.changes(), diff.count(Band::Exact)), (&[][..], 16));
}

#[test]
fn each_band_has_its_element() {
    let new = house()
        .moving("south", [0.001, 0.0, 0.0])
        .moving("north", [0.05, 0.0, 0.0])
        .moving("west", [0.0, 0.0, 0.051])
        .without(&["table"])
        .with(solid("bed", "IfcFurniture", [5.0, 1.0, 0.0], [7.0, 2.0, 0.5]));
    assert_eq!(
        summary(&diff(&new)),
        [
            (Band::Drift, "north", vec!["moved by (50, 0, 0) mm"]),
            (Band::Shift, "west", vec!["moved by (0, 0, 51) mm"]),
            (Band::Missing, "table", vec![]),
            (Band::Extra, "bed", vec![]),
        ]
    );
}

#[test]
fn class_storey_name_and_shape_changes_are_reported() {
    let mut model = house();
    let upper = model.add_storey(Storey::new("Upper", Some(2.7)));
    let new = model
        .changing("roof", |roof| roof.with_class("IfcSlab").with_storey(upper))
        .changing("west", |wall| wall.with_name("Gable"))
        .reshaping("table", [1.5, 2.0, 0.0], [2.5, 3.0, 0.75]);
    let class = "class changed from \"IfcRoof\" to \"IfcSlab\"";
    assert_eq!(
        summary(&diff(&new)),
        [
            (Band::Exact, "roof", vec![class, "storey changed from \"Ground\" to \"Upper\""]),
            (Band::Exact, "west", vec!["name changed from \"west\" to \"Gable\""]),
            (
                Band::Exact,
                "table",
                vec!["reshaped within its box: its surface went from 2.84 to 5.00 m2"]
            ),
        ]
    );
}

#[test]
fn a_window_is_banded_by_its_centre_and_its_new_size_is_told() {
    let new = house().reshaping("window", [8.05, 1.9, 0.9], [8.15, 3.3, 2.1]);
    assert_eq!(summary(&diff(&new)), [(Band::Exact, "window", vec!["resized by (0, 200, 0) mm"])]);
}

#[test]
fn fresh_ids_are_paired_by_class_and_position() {
    assert!(diff(&with_fresh_ids(house())).is_empty());
    let diff = diff(&with_fresh_ids(house().moving("partition", [0.3, 0.0, 0.0])));
    assert_eq!(summary(&diff), [(Band::Shift, "partition", vec!["moved by (300, 0, 0) mm"])]);
    assert_eq!(diff.changes()[0].paired_by(), Some(PairedBy::Position));
    assert!(diff.to_string().ends_with("paired 0 by GlobalId and 14 by class and position\n"));
}

#[test]
fn one_element_drawn_again_is_a_change_of_id() {
    let diff = diff(&house().changing("west", |wall| wall.with_guid("redrawn")));
    assert_eq!(
        summary(&diff),
        [(Band::Exact, "west", vec!["GlobalId changed from \"west\" to \"redrawn\""])]
    );
}

#[test]
fn a_heap_of_copies_is_paired_in_full() {
    let heap = |x: f64| -> Model {
        (0..2000).map(|_| solid("same", "IfcWall", [x; 3], [x + 1.0; 3])).collect()
    };
    let tolerances = Tolerances::default();
    assert!(Diff::new(&heap(0.0), &heap(0.0), &tolerances).is_empty());
    assert_eq!(Diff::new(&heap(0.0), &heap(0.01), &tolerances).count(Band::Drift), 2000);
}

#[test]
fn the_multiset_comparison_does_not_mispair_at_a_grid_border() {
    let posts = |xs: [f64; 2]| -> Model {
        xs.into_iter()
            .zip([0.0, 5.0])
            .map(|(x, y)| solid("", "IfcColumn", [x - 0.1, y, 0.0], [x + 0.1, y + 0.2, 3.0]))
            .collect()
    };
    let comparison = MultisetComparison::new(
        &posts([0.099, 0.101]),
        &posts([0.101, 0.099]),
        &Tolerances::default(),
    );
    assert!(comparison.is_equivalent());
    assert_eq!((comparison.matched(), comparison.match_rate()), (2, 100.0));
}

#[test]
fn the_multiset_comparison_wants_both_shape_and_place() {
    let new = house().moving("table", [0.06, 0.0, 0.0]).reshaping(
        "light",
        [5.9, 2.3, 2.5],
        [6.1, 2.7, 2.7],
    );
    let comparison =
        MultisetComparison::new(&house(), &with_fresh_ids(new), &Tolerances::default());
    assert_eq!(
        comparison.missing().iter().map(|s| s.guid()).collect::<Vec<_>>(),
        ["table", "light"]
    );
    assert_eq!(
        (comparison.matched(), comparison.extra().len(), comparison.is_equivalent()),
        (12, 2, false)
    );
}

#[test]
fn the_traced_comparison_pairs_by_product_name_then_nearness() {
    let chair = |name: &str, x: f64, width: f64| {
        solid("", "IfcFurniture", [x - width, 0.0, 0.0], [x + width, 0.5, 1.0]).with_name(name)
    };
    let source =
        Model::from_iter([0.0, 2.0, 4.0, 6.0].map(|x| chair(&format!("Chair:Oak:10{x}"), x, 0.25)));
    let built = [(6.0, 0.25), (4.3, 0.25), (2.0, 0.4), (0.0, 0.25)]
        .map(|(x, width)| chair("Chair:Oak", x, width));
    let built = Model::from_iter(built.into_iter().chain([chair("Stool", 9.0, 0.2)]));
    let comparison = TracedComparison::new(&source, &built, &Tolerances::default());
    assert_eq!((comparison.paired(), comparison.missing(), comparison.extra()), (4, 0, 1));
    assert_eq!(
        [comparison.shape_rate(), comparison.position_rate(), comparison.both_rate()],
        [75.0, 75.0, 50.0]
    );
    let first = &comparison.failures()[0];
    assert_eq!(
        (first.reference().name(), first.distance(), first.same_position()),
        ("Chair:Oak:104", 300.0, false)
    );
}

#[test]
fn elements_without_global_ids_are_said_to_be_paired_by_position() {
    let model = house().edited(|_, element| Some(element.with_guid("")));
    let diff = eyes_proofs::Diff::new(&model, &model, &Default::default());
    assert_eq!(diff.paired(eyes_proofs::PairedBy::Position), model.elements().len());
}

#[test]
fn attributes_and_properties_are_compared_where_both_models_have_them() {
    let pairs = |list: &[(&str, &str)]| list.iter().map(|&(a, b)| (a.into(), b.into())).collect();
    let door = |kind: &str, attributes: &[(&str, &str)], width: &str| {
        let door = Element::new("door", "IfcDoor").with_predefined_type(kind);
        let door =
            door.with_attributes(pairs(attributes)).with_properties(pairs(&[("Clear", width)]));
        Model::from_iter([door])
    };
    let (old, new) =
        (door("DOOR", &[("type", "Oak")], "850"), door("GATE", &[("tag", "7")], "760"));
    let diff = Diff::new(&old, &new, &Tolerances::default());
    let details = [
        "Clear changed from \"850\" to \"760\"",
        "predefined type changed from \"DOOR\" to \"GATE\"",
        "tag set to \"7\"",
        "type \"Oak\" removed",
    ];
    assert_eq!(diff.changes()[0].details(), details);
    assert!(!diff.not_compared().concat().contains("of 1 element"));

    let bare = Model::from_iter([Element::new("door", "IfcDoor")]);
    let diff = Diff::new(&old, &bare, &Tolerances::default());
    assert!(diff.is_empty());
    assert_eq!(
        diff.not_compared()[..2],
        ["the attributes of 1 element", "the properties of 1 element"]
    );
}
