//! Doors as tools really draw them, and spaces and ground that are not what their class says.

use eyes_proofs::{Bounds, Check, Element, Mesh, Model, Relation};

use crate::house::*;

fn cuboids(boxes: &[[Point; 2]]) -> Mesh {
    merged(boxes.iter().map(|&[min, max]| Mesh::cuboid(Bounds::new(min, max))))
}

fn related(mut model: Model, source: &str, relation: Relation, target: &str) -> Model {
    model.relate(model.find(source).unwrap(), relation, model.find(target).unwrap());
    model
}

/// The inner door fills an opening in a wall.
fn hosted(model: Model, wall: &str, [from, to]: [f64; 2]) -> Model {
    let model = model.with(solid("hole", "IfcOpeningElement", [from, 2.0, 0.0], [to, 2.9, 2.1]));
    related(related(model, "hole", Relation::Voids, wall), "inner-door", Relation::Fills, "hole")
}

const JAMBS: [[Point; 2]; 2] =
    [[[3.95, 2.0, 0.0], [4.05, 2.03, 2.1]], [[3.95, 2.87, 0.0], [4.05, 2.9, 2.1]]];
const OPEN_LEAF: [Point; 2] = [[4.05, 2.03, 0.0], [4.9, 2.07, 2.1]];

#[test]
fn a_door_is_its_parts() {
    let mut model = house().changing("inner-door", |_| Element::new("inner-door", "IfcDoor"));
    violates(&model, "P12", &["bedroom"]);
    let leaf = [[4.0, 2.03, 0.0], [4.04, 2.87, 2.1]];
    for (name, class, [min, max]) in [("jamb", "IfcMember", JAMBS[0]), ("leaf", "IfcPlate", leaf)] {
        model =
            related(model.with(solid(name, class, min, max)), name, Relation::PartOf, "inner-door");
    }
    assert_eq!(Check::new().run(&model).findings(), []);
    let ring = related(model, "inner-door", Relation::PartOf, "leaf");
    assert_eq!(
        ring.mesh_with_parts(ring.find("inner-door").unwrap()).unwrap().triangles().len(),
        24
    );
}

#[test]
fn a_door_without_a_shape_is_a_way_in_by_its_opening() {
    let model = house().changing("inner-door", |_| Element::new("inner-door", "IfcDoor"));
    passes(&hosted(model, "partition", [3.9, 4.1]), "P12");
}

#[test]
fn a_door_may_stand_open() {
    let drawn =
        |boxes: &[[Point; 2]]| house().changing("inner-door", |it| it.with_mesh(cuboids(boxes)));
    let framed = drawn(&[JAMBS[0], JAMBS[1], OPEN_LEAF]);
    let lone_leaf = hosted(drawn(&[OPEN_LEAF]), "partition", [3.9, 4.1]);
    for model in [framed.clone(), hosted(framed, "partition", [3.9, 4.1]), lone_leaf] {
        assert_eq!(Check::new().run(&model).findings(), []);
        assert_eq!(run(&model.moving("inner-door", [0.6, 0.0, 0.0]), "P07").findings().len(), 1);
    }
}

#[test]
fn a_door_may_hang_in_any_layer_of_a_wall() {
    let layer = |name: &str, [from, to]: [f64; 2], is_cut: bool| {
        let lintel = [[from, 2.0, if is_cut { 2.1 } else { 0.0 }], [to, 2.9, 2.7]];
        let parts =
            [[[from, 0.0, 0.0], [to, 2.0, 2.7]], lintel, [[from, 2.9, 0.0], [to, 5.0, 2.7]]];
        Element::new(name, "IfcWall").with_mesh(cuboids(&parts))
    };
    let layered = |is_cut: bool| {
        let model = house().reshaping("bedroom", [4.9, 0.0, 0.0], [8.0, 5.0, 2.7]);
        let model =
            model.with(layer("core", [4.05, 4.6], true)).with(layer("lining", [4.65, 4.9], is_cut));
        hosted(model, "core", [4.05, 4.2])
    };
    passes(&layered(true), "P12");
    let in_the_lining = layered(true).moving("inner-door", [0.85, 0.0, 0.0]);
    passes(&in_the_lining, "P07");
    violates(&in_the_lining.moving("inner-door", [0.0, 1.5, 0.0]), "P07", &["inner-door", "core"]);
    let walled_up = layered(false).reshaping("bedroom", [5.25, 0.0, 0.0], [8.0, 5.0, 2.7]);
    violates(&walled_up, "P12", &["bedroom"]);
}

#[test]
fn terrain_may_be_a_bare_surface_in_a_proxy() {
    let sheet = |class: &str, name: &str, side: f64| {
        let corners = [[-side, -side], [side, -side], [side, side], [-side, side]];
        let mesh = Mesh::new(corners.map(|[x, y]| [x, y, -0.2]).into(), vec![[0, 1, 2], [0, 2, 3]]);
        house().with(Element::new("sheet", class).with_name(name).with_mesh(mesh.unwrap()))
    };
    passes(&sheet("IfcBuildingElementProxy", "Gelände", 1.0), "P01");
    assert_eq!(Check::new().run(&sheet("IfcBuildingElementProxy", "", 400.0)).findings(), []);
    violates(&sheet("IfcBuildingElementProxy", "Sign", 1.0), "P01", &["sheet"]);
    violates(&sheet("IfcSlab", "", 9.0), "P01", &["sheet"]);
}

#[test]
fn a_gross_area_is_no_room() {
    let gross = || solid("all", "IfcSpace", [-0.2, -0.2, 0.0], [8.2, 5.2, 2.7]);
    assert_eq!(run(&house().with(gross()), "P14").findings().len(), 1);
    passes(&house().with(gross().with_predefined_type("GFA")), "P14");
    passes(&house().with(gross().with_long_name("Gross Floor Area")), "P14");
    let flat = related(house().with(gross()), "living", Relation::PartOf, "all");
    assert!(!flat.is_gross_area(flat.find("all").unwrap()));
    passes(&related(flat, "bedroom", Relation::PartOf, "all"), "P14");
}
