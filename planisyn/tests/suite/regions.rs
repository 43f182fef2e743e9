//! Building a dwelling from polygons, as an importer does.

use planisyn::geometry::{Edge, Xy};
use planisyn::world::{CellSet, Rect, Segment, Side};
use planisyn::{
    Border, Dwelling, Fixture, Module, ModuleType, Opening, OpeningKind, Outline, Plan,
};

use crate::sloping::polygon;

#[test]
fn square_regions_give_what_their_cells_give() {
    let cells: CellSet = [
        Rect::new(10, 20, 5000, 1500),
        Rect::new(10, 20, 900, 4000),
        Rect::new(10, 3000, 5000, 4000),
    ]
    .into_iter()
    .collect();
    let of = |cells: &CellSet| -> Plan {
        Dwelling::new("d")
            .with_module(Module::covering(ModuleType::Living, "a", cells))
            .resolve()
            .unwrap()
    };
    let [outline, interior] =
        [cells.clone(), cells.inset(50)].map(|it| of(&it).modules()[0].true_outline().clone());
    let rough = outline.map(|corner| corner + Xy::new(0.3, -0.2));
    assert_eq!(Outline::of_region(&rough), Outline::of(&cells));
    assert_eq!(Border::between_regions(&rough, &interior), Border::uniform(50));
    assert_eq!(Fixture::covering_region("bed", "b", &rough), Fixture::covering("bed", "b", &cells));
    let jambs = Edge::new(Xy::new(2900.2, 1501.5), Xy::new(2000.4, 1498.7));
    let hidden =
        Opening::on(OpeningKind::Door, 1, &cells, Segment::new(Side::North, 1500, 2000, 2900));
    assert_eq!(Opening::on_edge(OpeningKind::Door, 1, &rough, jambs), hidden);
    let upright = Fixture::turned_rectangle("bed", "b", Xy::new(500.0, 600.0), 400, 700, 0.0);
    assert_eq!(upright, Fixture::covering("bed", "b", &Rect::new(300, 250, 700, 950).into()));
}

#[test]
fn jambs_that_are_off_the_outline_are_refused() {
    let outline = polygon([[0, 0], [0, 3000], [4000, 0]]);
    let adrift = Opening::on_edge(
        OpeningKind::Door,
        1,
        &outline,
        Edge::new(Xy::new(99.0, 99.0), Xy::new(999.0, 99.0)),
    );
    let module = Module::covering_region(ModuleType::Living, "a", &outline).with_opening(adrift);
    let errors = Dwelling::new("d").with_module(module).resolve().unwrap_err();
    assert_eq!(errors[0].code(), "ERR_OPENING_OFF_EDGE");
}
