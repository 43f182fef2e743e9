//! The way through a door, from its lining, its panels, its operation and its shape.

use plan_ifc::export;
use plan_ifc::import::{Options, codes};
use planisyn::{Leaf, OpeningKind, Swing, WidthBasis};

use crate::cad::{Area, Cad, corners};
use crate::support::{Imported, two_rooms};

/// A hole 2000 wide in the south wall of the bedroom. The door opens north, so its left is west.
const WIDE: Area = [3000, -300, 5000, 0];
const NORTH: [f64; 2] = [0.0, 1.0];

/// Where the clear way starts and how wide it is, and the leaf.
fn way(cad: &Cad) -> (i64, i64, Leaf) {
    let imported = Imported::of(cad);
    let [door] = imported.plans[0].openings() else { panic!("{}", imported.text) };
    (door.faces()[0].jambs().bounds().min.x as i64, door.width(), door.leaf())
}

fn typed(operation: &str, sets: &[(&str, &str)]) -> (Cad, usize) {
    let mut cad = two_rooms(Cad::new());
    let door = cad.hung_door(&corners(WIDE), NORTH, operation);
    let set =
        |(class, rest): &(&str, &str)| format!("#{}", cad.rooted(class, &format!("$,$,{rest}")));
    let sets = sets.iter().map(set).collect::<Vec<_>>().join(",");
    let kind =
        cad.rooted("IFCDOORTYPE", &format!("'T',$,$,({sets}),$,$,$,.DOOR.,.NOTDEFINED.,$,$"));
    cad.rooted("IFCRELDEFINESBYTYPE", &format!("$,$,(#{door}),#{kind}"));
    (cad, door)
}

/// A door of several blocks, with no opening.
fn drawn(operation: &str, blocks: &[Area]) -> Cad {
    let mut cad = two_rooms(Cad::new());
    let layers: Vec<_> = blocks.iter().map(|&block| (corners(block), [0, 2100])).collect();
    cad.layers(
        ("IFCDOOR", "door", &format!("$,2100.,$,.DOOR.,.{operation}.,$")),
        &layers,
        [1.0, 0.0],
    );
    cad
}

const LINING: (&str, &str) = ("IFCDOORLININGPROPERTIES", "100.,120.,$,$,$,$,$,$,$,$,$,$,$");
const PANEL: &str = "IFCDOORPANELPROPERTIES";

#[test]
fn linings_and_panels_narrow_a_door() {
    assert_eq!(way(&typed("SINGLE_SWING_LEFT", &[]).0), (3050, 1900, Leaf::Single));
    assert_eq!(way(&typed("SINGLE_SWING_LEFT", &[LINING]).0), (3140, 1720, Leaf::Single));
    let fixed = (PANEL, "40.,.FIXEDPANEL.,0.75,.LEFT.,$");
    let leaf = (PANEL, "60.,.SWINGING.,0.25,.RIGHT.,$");
    assert_eq!(way(&typed("NOTDEFINED", &[LINING, fixed, leaf]).0), (4470, 380, Leaf::Single));
}

#[test]
fn of_two_leaves_one_counts() {
    assert_eq!(way(&typed("DOUBLE_DOOR_SINGLE_SWING", &[]).0), (3070, 1860, Leaf::Double));
    assert_eq!(way(&typed("DOUBLE_DOOR_SLIDING", &[]).0), (3050, 930, Leaf::Sliding));
    assert_eq!(way(&typed("SWING_FIXED_RIGHT", &[]).0), (4020, 930, Leaf::Single));
    let unequal = [(PANEL, "$,.SWINGING.,0.7,.LEFT.,$"), (PANEL, "$,.SWINGING.,0.3,.RIGHT.,$")];
    assert_eq!(way(&typed("DOUBLE_DOOR_SINGLE_SWING", &unequal).0), (3050, 1318, Leaf::Single));
    let (mut cad, door) = typed("DOUBLE_DOOR_SINGLE_SWING", &[]);
    cad.property(door, "Any", "ClearWidth", "IFCLENGTHMEASURE(900.)");
    assert_eq!(way(&cad), (3065, 900, Leaf::Single));
}

#[test]
fn the_shape_shows_jambs_and_leaves() {
    let jambs = |width: i64| [[3000, -300, 3000 + width, 0], [5000 - width, -300, 5000, 0]];
    let [left, right] = jambs(150);
    assert_eq!(way(&drawn("SINGLE_SWING_LEFT", &[left, right, [3150, -40, 4850, 0]])).1, 1660);
    let [left, right] = jambs(30);
    let (leaf, side_light) = ([3030, -40, 3730, 0], [3730, -200, 4970, -180]);
    assert_eq!(
        way(&drawn("SWING_FIXED_LEFT", &[left, right, leaf, side_light])),
        (3050, 660, Leaf::Single)
    );
    let boards = [[3030, -40, 3500, 0], [3500, -40, 4500, 0], [4500, -40, 4970, 0]];
    assert_eq!(way(&drawn("SINGLE_SWING_LEFT", &[&[left, right][..], &boards].concat())).1, 1900);
}

#[test]
fn a_door_that_is_drawn_open_stays_in_its_wall() {
    let (jambs, leaf) = ([[3000, -300, 3030, 0], [3870, -300, 3900, 0]], [3030, 0, 3070, 840]);
    assert_eq!(
        way(&drawn("SINGLE_SWING_LEFT", &[jambs[0], jambs[1], leaf])),
        (3050, 800, Leaf::Single)
    );
    let mut cad = two_rooms(Cad::new());
    let rest = "$,2100.,900.,.DOOR.,.SINGLE_SWING_LEFT.,$";
    cad.prism(("IFCDOOR", "door", rest), &corners([0, 0, 40, 840]), [0, 2100], [1.0, 0.0]);
    assert_eq!(way(&cad), (50, 800, Leaf::Single));
}

#[test]
fn a_door_may_be_only_its_parts() {
    let mut cad = two_rooms(Cad::new());
    let door = cad.shapeless("IFCDOOR", "door");
    let parts = [
        cad.thing("IFCMEMBER", "jamb", [2000, 500, 2100, 600], [0, 2100]),
        cad.thing("IFCMEMBER", "jamb", [2000, 1400, 2100, 1500], [0, 2100]),
        cad.thing("IFCPLATE", "leaf", [2060, 600, 2100, 1400], [0, 2100]),
    ];
    cad.rooted(
        "IFCRELAGGREGATES",
        &format!("$,$,#{door},(#{},#{},#{})", parts[0], parts[1], parts[2]),
    );
    let imported = Imported::of(&cad);
    assert_eq!(imported.joins(OpeningKind::Door), ["bedroom+hall"]);
    assert_eq!((imported.plans[0].openings()[0].width(), imported.warnings()), (760, vec![]));
}

#[test]
fn a_clear_width_is_read_however_it_is_written_and_believed_if_it_can_be() {
    for value in ["IFCREAL(762.)", "IFCREAL(0.762)", "IFCLABEL('76,2 cm')", "IFCTEXT('30\"')"] {
        let (mut cad, door) = typed("SINGLE_SWING_LEFT", &[]);
        let width = cad.add(&format!("IFCPROPERTYSINGLEVALUE('Lichte Breite',$,{value},$)"));
        // The complex property also holds itself.
        let complex =
            cad.add(&format!("IFCCOMPLEXPROPERTY('Sizes',$,'u',(#{width},#{}))", width + 1));
        let set = cad.rooted("IFCPROPERTYSET", &format!("'Any',$,(#{complex})"));
        cad.rooted("IFCRELDEFINESBYPROPERTIES", &format!("$,$,(#{door}),#{set}"));
        let imported = Imported::of(&cad);
        let door = &imported.plans[0].openings()[0];
        assert_eq!((door.width(), door.width_basis()), (762, WidthBasis::Stated), "{value}");
    }
    let (mut cad, door) = typed("SINGLE_SWING_LEFT", &[LINING]);
    cad.property(door, "Any", "ClearWidth", "IFCLENGTHMEASURE(1900.)");
    assert_eq!(way(&cad).1, 1720);
}

#[test]
fn a_double_acting_door_swings_both_ways_and_does_so_again_once_exported() {
    let by_panel = typed("NOTDEFINED", &[(PANEL, "$,.DOUBLE_ACTING.,$,.MIDDLE.,$")]);
    for (cad, _) in
        [typed("DOUBLE_SWING_LEFT", &[]), typed("DOUBLE_DOOR_DOUBLE_SWING", &[]), by_panel]
    {
        let imported = Imported::of(&cad);
        let file = export::write(&imported.plans, &export::Options::default()).unwrap();
        for imported in [Imported::read(file.as_bytes(), &Options::default()), imported] {
            assert_eq!(imported.plans[0].openings()[0].swing(), Some(Swing::Both));
        }
    }
}

#[test]
fn a_revolving_door_is_no_way_through() {
    let mut cad = Cad::new();
    cad.space("Hall", [0, 0, 2000, 4000]);
    cad.space("Bedroom", [2100, 0, 6000, 4000]);
    cad.wall([2000, 0, 2100, 1000]);
    cad.wall([2000, 2800, 2100, 4000]);
    assert_eq!(Imported::of(&cad).joins(OpeningKind::Passage), ["bedroom+hall"]);
    let door = cad.hung_door(&corners([2000, 1000, 2100, 2800]), [1.0, 0.0], "REVOLVING");
    let imported = Imported::of(&cad);
    assert!(imported.plans.iter().all(|plan| plan.openings().is_empty()), "{}", imported.text);
    assert_eq!(imported.subjects(codes::OPENING_LEFT_OUT), [cad.guid(door)]);
}

#[test]
fn a_hole_is_followed_through_the_layers_of_a_wall() {
    let layered = |has_door: bool, last: Option<[i64; 2]>| {
        let mut cad = Cad::new();
        cad.space("Hall", [0, 0, 2000, 4000]);
        cad.space("Bedroom", [2800, 0, 6000, 4000]);
        for ([west, east], cut) in [
            ([2000, 2100], Some([1000, 2000])),
            ([2150, 2700], Some([1000, 2000])),
            ([2700, 2800], last),
        ] {
            let wall = cad.wall([west, 0, east, 4000]);
            let hole = cut.map(|[south, north]| cad.hole(wall, [west, south, east, north]));
            if let Some(hole) = hole.filter(|_| has_door && west == 2000) {
                let door = cad.door([2000, 1000, 2050, 2000]);
                cad.rooted("IFCRELFILLSELEMENT", &format!("$,$,#{hole},#{door}"));
            }
        }
        let imported = Imported::of(&cad);
        let openings = imported.plans.iter().flat_map(|plan| plan.openings());
        openings.map(|it| (it.kind(), it.faces().len(), it.width())).collect::<Vec<_>>()
    };
    assert_eq!(layered(true, Some([1000, 2000])), [(OpeningKind::Door, 2, 900)]);
    assert_eq!(layered(false, Some([1100, 1900])), [(OpeningKind::Passage, 2, 800)]);
    assert_eq!(layered(false, None), []);
}

#[test]
fn a_door_that_swings_both_ways_sweeps_the_room_on_either_side() {
    let text = |swing: &str| {
        format!(
            "< DWL.flat | {{ < ENT.hall | D: 2000,2000 | B: 50 | O: D1@S500 width=900 > }}
             {{ < SAN.loo | D: 2300,1200 | B: 50 | An: hall.E 0
                {{ < wc.pan | D: 700,400 | An: @1550,400 | A: front=W > }} > }}
             {{ DOOR hall loo width=900 swing={swing} hinge=low }} >"
        )
    };
    let packs = [planisyn::rules::Pack::builtin("livable-housing").unwrap().clone()];
    for (swing, is_swept) in [("hall", false), ("loo", true), ("both", true)] {
        let report =
            planisyn::check(&text(swing), &planisyn::Options::default().with_packs(&packs));
        assert!(report.is_whole(), "{:#?}", report.findings());
        let fails =
            report.findings().iter().any(|it| it.is_error() && it.code() == "LHD-TOILET-SPACE");
        assert_eq!(fails, is_swept, "{swing}");
        assert!(
            planisyn::parse(&text(swing)).unwrap().to_string().contains(&format!("swing={swing}"))
        );
    }
}
