//! A sound two-room house, and ways to spoil it.
//!
//! ```text
//!  5 +-----------north-----------+
//!    |  living     |   bedroom   |
//!  west   table  inner-door    window (east)
//!    |          partition        |
//!  0 +--front-door---south-------+
//!    0             4             8
//! ```

use eyes_proofs::{Bounds, Check, Element, Finding, Mesh, Model, Report, Status, Storey};

pub(crate) type Point = [f64; 3];

pub(crate) fn solid(guid: &str, class: &str, min: Point, max: Point) -> Element {
    Element::new(guid, class).with_name(guid).with_mesh(Mesh::cuboid(Bounds::new(min, max)))
}

/// A prism over a convex anticlockwise polygon, between two heights that may vary over it.
pub(crate) fn prism(ring: &[[f64; 2]], heights: impl Fn([f64; 2]) -> [f64; 2]) -> Mesh {
    let at =
        |level: usize| ring.iter().map(|&p| [p[0], p[1], heights(p)[level]]).collect::<Vec<_>>();
    let n = ring.len() as u32;
    let caps = (1..n - 1).flat_map(|i| [[0, i + 1, i], [n, n + i, n + i + 1]]);
    let sides =
        (0..n).flat_map(|i| [[i, (i + 1) % n, n + (i + 1) % n], [i, n + (i + 1) % n, n + i]]);
    Mesh::new([at(0), at(1)].concat(), caps.chain(sides).collect()).unwrap()
}

/// One mesh of several.
pub(crate) fn merged(meshes: impl IntoIterator<Item = Mesh>) -> Mesh {
    let (mut vertices, mut triangles) = (Vec::new(), Vec::new());
    for mesh in meshes {
        let base = vertices.len() as u32;
        vertices.extend(mesh.vertices());
        triangles.extend(mesh.triangles().iter().map(|face| face.map(|index| index + base)));
    }
    Mesh::new(vertices, triangles).unwrap()
}

pub(crate) fn house() -> Model {
    let table = merged([
        Mesh::cuboid(Bounds::new([1.9, 2.4, 0.0], [2.1, 2.6, 0.7])),
        Mesh::cuboid(Bounds::new([1.5, 2.0, 0.7], [2.5, 3.0, 0.75])),
    ]);
    let mut model = Model::new();
    let storey = model.add_storey(Storey::new("Ground", Some(0.0)));
    for element in [
        solid("floor", "IfcSlab", [-0.2, -0.2, -0.2], [8.2, 5.2, 0.0]),
        solid("roof", "IfcRoof", [-0.7, -0.7, 2.7], [8.7, 5.7, 2.9]),
        solid("south", "IfcWall", [-0.2, -0.2, 0.0], [8.2, 0.0, 2.7]),
        solid("north", "IfcWall", [-0.2, 5.0, 0.0], [8.2, 5.2, 2.7]),
        solid("west", "IfcWall", [-0.2, 0.0, 0.0], [0.0, 5.0, 2.7]),
        solid("east", "IfcWall", [8.0, 0.0, 0.0], [8.2, 5.0, 2.7]),
        solid("partition", "IfcWall", [3.95, 0.0, 0.0], [4.05, 5.0, 2.7]),
        solid("living", "IfcSpace", [0.0, 0.0, 0.0], [3.95, 5.0, 2.7]),
        solid("bedroom", "IfcSpace", [4.05, 0.0, 0.0], [8.0, 5.0, 2.7]),
        solid("front-door", "IfcDoor", [1.0, -0.15, 0.0], [2.0, -0.05, 2.1])
            .with_nominal_size(1.0, 2.1),
        solid("inner-door", "IfcDoor", [3.92, 2.0, 0.0], [4.08, 2.9, 2.1]),
        solid("window", "IfcWindow", [8.05, 2.0, 0.9], [8.15, 3.2, 2.1]),
        Element::new("table", "IfcFurniture").with_name("table").with_mesh(table),
        solid("light", "IfcLightFixture", [5.8, 2.3, 2.5], [6.2, 2.7, 2.7]),
    ] {
        model.add(element.with_storey(storey));
    }
    model
}

pub(crate) fn shifted(element: Element, by: Point) -> Element {
    element.transformed(|[x, y, z]| [x + by[0], y + by[1], z + by[2]])
}

/// A turn about a vertical axis.
pub(crate) fn turn(degrees: f64, [cx, cy]: [f64; 2]) -> impl Fn(Point) -> Point + Copy {
    let (sin, cos) = degrees.to_radians().sin_cos();
    move |[x, y, z]| [cx + cos * (x - cx) - sin * (y - cy), cy + sin * (x - cx) + cos * (y - cy), z]
}

pub(crate) trait Spoil: Sized {
    fn changing(self, guid: &str, change: impl Fn(Element) -> Element) -> Self;
    fn without(self, guids: &[&str]) -> Self;
    /// Adds an element on the first storey.
    fn with(self, element: Element) -> Self;
    /// As a database has it: no meshes.
    fn boxes_only(self) -> Self;
    /// Turned 37 degrees and moved to map coordinates.
    fn on_the_map(self) -> Self;

    fn moving(self, guid: &str, by: Point) -> Self {
        self.changing(guid, |element| shifted(element, by))
    }

    fn reshaping(self, guid: &str, min: Point, max: Point) -> Self {
        self.changing(guid, |element| element.with_mesh(Mesh::cuboid(Bounds::new(min, max))))
    }
}

impl Spoil for Model {
    fn changing(self, guid: &str, change: impl Fn(Element) -> Element) -> Self {
        let target = self.find(guid).expect(guid);
        self.edited(|id, element| Some(if id == target { change(element) } else { element }))
    }

    fn without(self, guids: &[&str]) -> Self {
        assert!(guids.iter().all(|guid| self.find(guid).is_some()));
        self.edited(|_, element| (!guids.contains(&element.guid())).then_some(element))
    }

    fn with(mut self, element: Element) -> Self {
        self.add(element.with_storey(self.elements()[0].storey().unwrap()));
        self
    }

    fn boxes_only(self) -> Self {
        self.edited(|_, old| {
            let element = Element::new(old.guid(), old.class().clone()).with_name(old.name());
            Some(element.with_bounds(old.bounds()?).with_storey(old.storey()?))
        })
    }

    fn on_the_map(self) -> Self {
        let turned = |element: Element| element.transformed(turn(37.0, [0.0, 0.0]));
        self.edited(|_, element| Some(shifted(turned(element), [500_000.0, 5_400_000.0, 0.0])))
    }
}

pub(crate) fn run(model: &Model, proof: &str) -> Report {
    Check::new().only([proof]).unwrap().run(model)
}

pub(crate) fn guids(finding: &Finding) -> Vec<&str> {
    finding.subjects().iter().map(|subject| subject.guid()).collect()
}

/// The report's only finding, which must have these subjects.
#[track_caller]
pub(crate) fn sole(report: &Report, subjects: &[&str]) -> Finding {
    let found: Vec<_> = report.findings().iter().map(guids).collect();
    assert_eq!(found, [subjects], "\n{report}");
    report.findings()[0].clone()
}

/// A proof's only finding, which must be the same wherever a meshed model stands.
#[track_caller]
pub(crate) fn violates(model: &Model, proof: &str, subjects: &[&str]) -> Finding {
    let finding = sole(&run(model, proof), subjects);
    if model.elements().iter().all(|element| element.mesh().is_some()) {
        let moved = sole(&run(&model.clone().on_the_map(), proof), subjects);
        assert_eq!(moved.measured(), finding.measured());
    }
    finding
}

#[track_caller]
pub(crate) fn passes(model: &Model, proof: &str) {
    let is_meshed = model.elements().iter().all(|element| element.mesh().is_some());
    for model in
        [Some(model.clone()), is_meshed.then(|| model.clone().on_the_map())].iter().flatten()
    {
        let report = run(model, proof);
        assert_eq!(report.outcomes()[0].status(), Status::Proven, "\n{report}");
    }
}

#[track_caller]
pub(crate) fn skips(model: &Model, proof: &str, reason: &str) {
    let report = run(model, proof);
    assert!(report.findings().is_empty(), "\n{report}");
    assert!(report.outcomes()[0].remarks().contains(reason), "\n{report}");
}
