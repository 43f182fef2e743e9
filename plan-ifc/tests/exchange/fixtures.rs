//! Furniture and stairs.

use plan_ifc::import::{Options, codes};
use planisyn::Mount;

use crate::cad::{Cad, STOREY_HEIGHT, polygon};
use crate::support::{Imported, cells, two_rooms};

#[test]
fn what_cannot_be_kept_as_modelled_is_adjusted_with_a_note() {
    let mut cad = two_rooms(Cad::new());
    let bed = cad.thing("IFCFURNITURE", "Doppelbett", [4100, 0, 6100, 1600], [0, 500]);
    cad.thing("IFCFURNITURE", "Worktop", [2100, 3400, 4100, 4000], [0, 900]);
    let sink = cad.thing("IFCSANITARYTERMINAL", "Sink", [2500, 3500, 3000, 3900], [700, 900]);
    cad.thing("IFCFURNITURE", "Wall cabinet", [2100, 3700, 3100, 4000], [1400, 2100]);
    let chair = cad.thing("IFCFURNITURE", "Chair", [3500, 3100, 3900, 3500], [0, 800]);
    let outside = cad.thing("IFCFURNITURE", "Table", [9000, 0, 9900, 900], [0, 750]);
    let imported = Imported::of(&cad);

    assert_eq!(*imported.fixture("bed").cells(), cells([4100, 0, 6000, 1600]));
    assert_eq!(*imported.fixture("chair").cells(), cells([3500, 3100, 3900, 3400]));
    let mount = |name| imported.fixture(name).mount();
    assert_eq!(
        ["bench", "sink", "cupboard"].map(mount),
        [Mount::Floor, Mount::Overhead, Mount::Overhead]
    );
    let mut adjusted = imported.subjects(codes::FIXTURE_ADJUSTED);
    adjusted.sort_unstable();
    assert_eq!(adjusted, [bed, sink, chair].map(|id| cad.guid(id)));
    assert_eq!(imported.subjects(codes::FIXTURE_LEFT_OUT), [cad.guid(outside)]);
    assert_eq!(imported.import.global_id("bed"), Some(cad.guid(bed)));
}

#[test]
fn an_l_shaped_bench_keeps_its_shape() {
    let mut cad = two_rooms(Cad::new());
    let ell = [[2100, 0], [5000, 0], [5000, 600], [2700, 600], [2700, 3000], [2100, 3000]];
    cad.prism(("IFCFURNITURE", "Counter", "$,$"), &polygon(&ell), [0, 900], [1.0, 0.0]);
    let expected = cells([2100, 0, 5000, 600]).union(&cells([2100, 0, 2700, 3000]));
    assert_eq!(*Imported::of(&cad).fixture("bench").cells(), expected);
}

#[test]
fn a_bench_across_an_open_boundary_takes_floor_on_both_sides() {
    let mut cad = Cad::new();
    cad.space("Kitchen", [0, 0, 3000, 3000]);
    cad.space("Living", [3000, 0, 7000, 3000]);
    cad.thing("IFCFURNITURE", "Counter", [0, 0, 4000, 600], [0, 900]);
    let imported = Imported::of(&cad);
    assert_eq!(*imported.fixture("bench").cells(), cells([0, 0, 3000, 600]));
    assert_eq!(*imported.fixture("furniture").cells(), cells([3000, 0, 4000, 600]));
}

#[test]
fn what_sticks_out_of_a_bench_still_takes_floor() {
    let mut cad = two_rooms(Cad::new());
    cad.thing("IFCFURNITURE", "Counter", [2100, 0, 5000, 600], [0, 900]);
    cad.thing("IFCFURNITURE", "Dishwasher", [3000, 0, 3600, 680], [0, 850]);
    let imported = Imported::of(&cad);
    assert_eq!(imported.fixture("dishwasher").mount(), Mount::Overhead);
    let taken = cells([2100, 0, 5000, 600]).union(&cells([3000, 0, 3600, 680]));
    assert_eq!(*imported.fixture("bench").cells(), taken);
}

fn with_stair(landing: bool) -> (Cad, usize) {
    let mut cad = two_rooms(Cad::new());
    let stair = cad.thing("IFCSTAIR", "Stair", [0, 1000, 900, 4000], [0, STOREY_HEIGHT]);
    cad.storey = 1;
    cad.space("Attic", [4000, 0, 6000, 4000]);
    if landing {
        cad.space("Landing", [0, 0, 2000, 950]);
    }
    (cad, stair)
}

#[test]
fn a_stair_joins_levels_even_without_fixtures() {
    let (cad, _) = with_stair(true);
    for (fixtures, mount) in [(true, Mount::Floor), (false, Mount::Overhead)] {
        let imported = Imported::read(&cad.bytes(), &Options::default().with_fixtures(fixtures));
        let plan = &imported.plans[0];
        let ends = [plan.links()[0].from(), plan.links()[0].to()].map(|at| &plan.modules()[at]);
        assert_eq!(ends.map(|end| (end.name(), end.level())), [("hall", 0), ("landing", 1)]);
        let stair = imported.fixture("stair");
        assert_eq!((stair.mount(), stair.rise()), (mount, Some(STOREY_HEIGHT)));
    }
}

#[test]
fn a_stair_with_no_space_at_its_head_is_reported() {
    let (cad, stair) = with_stair(false);
    let imported = Imported::of(&cad);
    assert!(imported.plans[0].links().is_empty());
    assert_eq!(imported.subjects(codes::LEVELS_NOT_JOINED), [cad.guid(stair)]);
}
