//! Steps from the floors themselves, low ceilings, and spaces that are no rooms.

use plan_ifc::import::codes;
use planisyn::geometry::Xy;

use crate::cad::{Area, Cad, corners};
use crate::support::{Imported, two_rooms};

const HALL: Area = [0, 0, 2000, 4000];
const BEDROOM: Area = [2100, 0, 6000, 4000];

/// A hall and a bedroom with a door between, and the bedroom's space at some height.
fn with_bedroom_at(bottom: i64) -> (Cad, usize) {
    let mut cad = Cad::new();
    cad.space("Hall", HALL);
    cad.raised_space("Bedroom", &corners(BEDROOM), bottom);
    cad.wall([2000, 0, 2100, 4000]);
    let door = cad.door([2000, 500, 2100, 1400]);
    (cad, door)
}

fn threshold(cad: &Cad) -> Option<i64> {
    Imported::of(cad).plans[0].openings()[0].threshold()
}

#[test]
fn one_slab_has_no_step_wherever_its_spaces_start() {
    for bottom in [-120, 60] {
        let (mut cad, _) = with_bedroom_at(bottom);
        assert_eq!(threshold(&cad), Some(bottom.abs()));
        cad.thing("IFCSLAB", "slab", [0, 0, 6000, 4000], [-200, 0]);
        let imported = Imported::of(&cad);
        assert_eq!((threshold(&cad), imported.module("bedroom").floor()), (None, None));
        assert_eq!(imported.subjects(codes::ASSUMED).len(), 1);
    }
}

#[test]
fn floors_at_two_heights_have_a_step_though_their_spaces_are_level() {
    for (class, heights, step) in [("IFCSLAB", [-300, -80], 80), ("IFCCOVERING", [0, 12], 12)] {
        let (mut cad, _) = with_bedroom_at(0);
        cad.thing("IFCSLAB", "slab", HALL, [-200, 0]);
        cad.thing(class, "floor", BEDROOM, heights);
        assert_eq!(threshold(&cad), Some(step));
    }
    let mut open_plan = Cad::new();
    for (name, area, top) in [("Hall", HALL, 0), ("Living", [2000, 0, 6000, 4000], 12)] {
        open_plan.space(name, area);
        open_plan.thing("IFCSLAB", "slab", area, [-200, top]);
    }
    assert_eq!(threshold(&open_plan), Some(12));
}

#[test]
fn finishes_that_the_model_leaves_out_take_nothing_from_a_room() {
    let (mut cad, _) = with_bedroom_at(0);
    cad.thing("IFCSLAB", "slab", [0, 0, 6000, 4000], [-300, -100]);
    assert_eq!(Imported::of(&cad).text, Imported::of(&with_bedroom_at(0).0).text);
}

#[test]
fn a_sill_a_kerb_and_a_porch_are_steps() {
    let on_a_slab = |draw: fn(&mut Cad, usize)| {
        let (mut cad, door) = with_bedroom_at(0);
        cad.thing("IFCSLAB", "slab", [0, 0, 6000, 4000], [-200, 0]);
        draw(&mut cad, door);
        threshold(&cad)
    };
    const LINING: &str = "Pset_DoorLiningProperties";
    assert_eq!(
        on_a_slab(|cad, door| cad.property(
            door,
            LINING,
            "ThresholdThickness",
            "IFCLENGTHMEASURE(18.)"
        )),
        Some(18)
    );
    assert_eq!(
        on_a_slab(|cad, door| cad.property(
            door,
            LINING,
            "ThresholdThickness",
            "IFCLENGTHMEASURE(0.)"
        )),
        Some(0)
    );
    assert_eq!(
        on_a_slab(|cad, _| _ = cad.thing("IFCSLAB", "kerb", [2000, 500, 2100, 1400], [0, 30])),
        Some(30)
    );

    let mut cad = two_rooms(Cad::new());
    cad.door([500, -300, 1400, 0]);
    cad.thing("IFCSLAB", "slab", [-300, -300, 6300, 4300], [-200, 0]);
    assert_eq!(threshold(&cad), None);
    cad.thing("IFCSLAB", "porch", [0, -2000, 2000, -300], [-300, -150]);
    assert_eq!(threshold(&cad), Some(150));
}

#[test]
fn a_sunken_part_of_a_room_is_a_step_and_a_slab_with_some_finish_missing_is_not() {
    for (from, steps) in [(5000, vec![(Some(170), 4e6)]), (2100, vec![])] {
        let mut cad = two_rooms(Cad::new());
        cad.thing("IFCSLAB", "upper", [0, 0, 5000, 4000], [-170, 0]);
        cad.thing("IFCSLAB", "lower", [from, 0, 6000, 4000], [-370, -170]);
        let imported = Imported::of(&cad);
        let found =
            imported.plans[0].fixtures().iter().map(|it| (it.rise(), it.footprint().area()));
        assert_eq!(found.collect::<Vec<_>>(), steps);
    }
}

#[test]
fn a_gross_area_is_no_room() {
    let whole = corners([-300, -300, 6300, 4300]);
    for (name, kind, ring) in [
        ("A", ".GFA.", corners([0, 0, 9000, 9000])),
        ("BGF EG", "$", whole),
        ("Flat 1", "$", corners([0, 0, 6000, 4000])),
    ] {
        let mut cad = two_rooms(Cad::new());
        let gross = cad.prism(
            ("IFCSPACE", name, &format!("$,.ELEMENT.,{kind},$")),
            &ring,
            [0, 2600],
            [1.0, 0.0],
        );
        let imported = Imported::of(&cad);
        assert_eq!((imported.modules().count(), imported.warnings()), (2, vec![]), "{name}");
        assert_eq!(imported.subjects(codes::ASSUMED), [cad.guid(gross)]);
    }
}

/// A product whose section, in `x` and height, is drawn 4 m to the north.
fn sectioned(cad: &mut Cad, class: &str, section: &[[f64; 2]], rest: &str) {
    let points: Vec<String> =
        section.iter().map(|&it| format!("#{}", cad.point(it.into()))).collect();
    let curve = cad.add(&format!("IFCPOLYLINE(({},{}))", points.join(","), points[0]));
    let profile = cad.add(&format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#{curve})"));
    let origin = cad.add("IFCCARTESIANPOINT((0.,4000.,0.))");
    let [south, east] =
        ["0.,-1.,0.", "1.,0.,0."].map(|it| cad.add(&format!("IFCDIRECTION(({it}))")));
    let axes = cad.add(&format!("IFCAXIS2PLACEMENT3D(#{origin},#{south},#{east})"));
    let solid = cad.add(&format!("IFCEXTRUDEDAREASOLID(#{profile},#{axes},#1,4000.)"));
    let body = cad.add(&format!("IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#{solid}))"));
    let shape = cad.add(&format!("IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}))"));
    let place = cad.add("IFCLOCALPLACEMENT($,#3)");
    cad.rooted(class, &format!("'Bedroom',$,$,#{place},#{shape},{rest}"));
}

#[test]
fn a_sloping_ceiling_comes_from_the_space_or_the_roof_and_once_from_both() {
    for (is_shaped, has_roof) in [(true, false), (false, true), (true, true)] {
        let mut cad = Cad::new();
        let attic = [[0.0, 0.0], [4000.0, 0.0], [4000.0, 3000.0], [0.0, 1000.0]];
        match is_shaped {
            true => sectioned(&mut cad, "IFCSPACE", &attic, "$,.ELEMENT.,$,$"),
            false => _ = cad.space("Bedroom", [0, 0, 4000, 4000]),
        }
        if has_roof {
            let roof = [[-1000.0, 500.0], [4000.0, 3000.0], [4000.0, 3200.0], [-1000.0, 700.0]];
            sectioned(&mut cad, "IFCROOF", &roof, "$,$");
        }
        let imported = Imported::of(&cad);
        let [ceiling] = imported.plans[0].fixtures() else { panic!("{}", imported.text) };
        assert_eq!(
            (ceiling.class(), ceiling.underside(), ceiling.rise()),
            ("ceiling", Some(1000), Some(1300))
        );
        assert_eq!((ceiling.footprint().area(), ceiling.facing()), (2600.0 * 4000.0, Some(Xy::X)));
    }
}

#[test]
fn a_low_beam_is_a_ceiling_and_a_high_one_is_not() {
    let mut cad = two_rooms(Cad::new());
    cad.thing("IFCBEAM", "low", [3000, -300, 3300, 4300], [1900, 2600]);
    cad.thing("IFCBEAM", "high", [4000, -300, 4300, 4300], [2350, 2600]);
    let imported = Imported::of(&cad);
    let [beam] = imported.plans[0].fixtures() else { panic!("{}", imported.text) };
    assert_eq!((beam.underside(), beam.rise(), beam.footprint().area()), (Some(1900), None, 1.2e6));
}
