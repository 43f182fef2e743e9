//! Walls at any angle, from the text to the dwelling.

use planscript::planisyn::geometry::{Region, Xy};
use planscript::planisyn::room_types::RoomTypes;
use planscript::planisyn::{self, Face};
use planscript::{canonical, check, compile};
use proptest::prelude::*;

use crate::lowering::{lowered, under};
use crate::oracles::{apart, shape};
use crate::support::{file, finding, findings, metres, outline, plan, seeded};

/// Corners in metres, turned about the origin and written to so many decimals.
fn polygon(corners: &[[f64; 2]], degrees: f64, decimals: usize) -> String {
    let turned = corners.iter().map(|&corner| Xy::from(corner).turned(degrees));
    let points: Vec<_> =
        turned.map(|Xy { x, y }| format!("({x:.decimals$}, {y:.decimals$})")).collect();
    format!("polygon {}", points.join(" "))
}

fn rect(west: f64, south: f64, east: f64, north: f64) -> Vec<[f64; 2]> {
    vec![[west, south], [east, south], [east, north], [west, north]]
}

/// Two rooms and a courtyard stand along one side of a hall, each at a T-junction.
fn house(degrees: f64, decimals: usize, door: f64) -> String {
    let [lot, hall, bed, bath, living, yard] = [
        rect(-4.0, 0.0, 6.0, 9.0),
        rect(0.0, 0.0, 2.0, 9.0),
        rect(2.0, 0.0, 6.0, 3.7),
        rect(2.0, 3.7, 5.0, 6.1),
        rect(-4.0, 1.3, 0.0, 7.0),
        rect(2.0, 6.1, 6.0, 9.0),
    ]
    .map(|corners| polygon(&corners, degrees, decimals));
    format!(
        "defaults {{ door_width {door} }} plan {{ footprint {lot}
           room entry {{ {hall} }} room bed {{ {bed} }} room bath {{ {bath} }} room living {{ {living} }}
           courtyard patio {{ {yard} }}
           opening door front {{ on entry.edge south }} opening door a {{ between entry and bed swing bed }}
           opening door b {{ between entry and bath }} opening door c {{ between living and entry }}
           opening door out {{ on bath.edge north }} opening window w {{ on living.edge west width 2 }}
           assert no_overlap rooms assert inside footprint all_rooms
           assert openings_on_walls assert rooms_connected }}"
    )
}

/// Each opening's name, its width and the modules that it is in.
fn openings(plan: &planisyn::Plan) -> Vec<(String, i64, Vec<usize>)> {
    let row = |it: &planisyn::PlacedOpening| {
        (it.faces()[0].name().to_owned(), it.width(), it.faces().iter().map(Face::module).collect())
    };
    let mut rows: Vec<_> = plan.openings().iter().map(row).collect();
    rows.sort();
    rows
}

/// Areas may differ by what a millimetre all round adds.
fn assert_same_dwelling(square: &str, turned: &str) {
    let (square, (lowered, findings)) = (lowered(square).0, lowered(turned));
    assert!(findings.iter().all(|finding| finding.starts_with("note")), "{findings:?}\n{turned}");
    assert_eq!(openings(&lowered), openings(&square), "{turned}");
    assert_eq!(lowered.modules().len(), square.modules().len());
    for (before, after) in square.modules().iter().zip(lowered.modules()) {
        let perimeter: f64 = before.true_outline().edges().map(|edge| edge.length()).sum();
        let change = after.true_interior().area() - before.true_interior().area();
        assert!(change.abs() < perimeter, "{} changes by {change}\n{turned}", before.name());
        assert_eq!(after.true_outline().corners().len(), before.true_outline().corners().len());
    }
}

#[test]
fn narrow_doors_do_not_pass_once_the_house_is_turned() {
    let options = under("ada-2010").into();
    let narrow = |degrees, door| {
        let report = check(&house(degrees, 3, door), &options);
        let widths =
            report.findings().iter().filter(|it| it.code() == "ADA-DOOR-WIDTH" && it.is_error());
        widths.map(|it| it.measurement().unwrap().measured()).collect::<Vec<_>>()
    };
    assert!(narrow(0.0, 0.4).len() >= 3);
    assert_eq!(narrow(30.0, 0.4), narrow(0.0, 0.4));
    assert_eq!(narrow(30.0, 0.95), [0.0; 0]);
}

#[test]
fn a_sloping_wall_is_as_thick_as_it_says() {
    let rooms = "room bed { polygon (0,0) (8,0) (8,6) } room bath { polygon (4,3) (8,6) (0,6) }";
    for (clause, halves) in [("", [75.0, 75.0]), ("wall_thickness bath.south 0.3", [75.0, 150.0])] {
        let (dwelling, _) = lowered(&file(&format!("{rooms} {clause}")));
        let inward = Xy::new(0.6, -0.8);
        for (on_wall, half) in
            [Xy::new(2000.0, 1500.0), Xy::new(6000.0, 4500.0)].into_iter().zip(halves)
        {
            let is_floor =
                |depth| dwelling.modules()[0].true_interior().contains(on_wall + inward * depth);
            assert_eq!([half - 1.0, half + 1.0].map(is_floor), [false, true], "{clause}");
        }
    }
}

#[test]
fn a_side_that_slopes_is_named_by_the_way_that_it_faces() {
    let middle = |corners: &str, side: &str| {
        let source =
            file(&format!("room a {{ polygon {corners} }} opening door d {{ on a.edge {side} }}"));
        let [from, to] =
            plan(&source).openings().first()?.jambs().map(|jamb| Xy::from(metres(jamb)));
        Some(<[f64; 2]>::from((from + to).round() / 2.0))
    };
    let diamond = "(2,0) (4,2) (2,4) (0,2)";
    let sides = ["south", "east", "north", "west"].map(|side| middle(diamond, side).unwrap());
    assert_eq!(sides, [[3.0, 1.0], [3.0, 3.0], [1.0, 3.0], [1.0, 1.0]]);
    assert_eq!(middle("(0,0) (4,0) (8,2) (8,6) (0,6)", "south"), Some([2.0, 0.0]));
    assert_eq!(middle("(0,3) (4,2) (4,1) (8,0) (8,6) (0,6)", "south"), Some([6.0, 0.5]));
    assert_eq!(middle("(0,2) (8,0) (9,0.5) (9,6) (0,6)", "south"), Some([4.0, 1.0]));
    assert_eq!(middle("(0,6) (1,0) (2,6)", "south"), None);
}

#[test]
fn only_a_near_miss_on_a_slope_is_a_meeting() {
    let beside = |own: &str, other: &str| {
        findings(&file(&format!(
            "room a {{ {own} }} room b {{ {other} }} opening door d {{ between a and b }} assert no_overlap rooms"
        )))
    };
    let (slope, apart) = ("polygon (0,0) (8,0) (8,6)", "warning E310: between a and b");
    assert_eq!(beside(slope, "polygon (4,3.001) (8,6.001) (0,6)"), [""; 0]);
    assert_eq!(beside(slope, "polygon (4,2.999) (8,6) (0,6)"), [""; 0]);
    assert_eq!(beside(slope, "polygon (4,3.003) (8,6.003) (0,6)"), [apart]);
    assert_eq!(beside(slope, "polygon (4,2.997) (8,5.997) (0,6)"), ["error E201: room b", apart]);
    assert_eq!(beside("rect (0,0) (4,4)", "polygon (4,1) (8,0) (8,4) (4.001,3)"), [""; 0]);
    assert_eq!(beside("rect (0,0) (4,4)", "rect (3.999,1) (8,3)"), ["error E201: room b", apart]);
}

#[test]
fn a_door_may_fill_a_wall_that_rounding_has_shortened() {
    let rooms = |degrees| {
        let [a, b] =
            [rect(0.0, 0.0, 2.0, 3.0), rect(2.0, 0.0, 5.0, 3.0)].map(|it| polygon(&it, degrees, 3));
        file(&format!(
            "room hall {{ {a} }} room bed {{ {b} }} opening door d {{ between hall and bed width 3 }} assert openings_on_walls"
        ))
    };
    for degrees in [7.0, 19.0, 30.0, 41.0, 77.0] {
        let dwelling = plan(&rooms(degrees)).lower(&RoomTypes::default()).into_parts().0.unwrap();
        assert_eq!(openings(&dwelling.resolve().unwrap()), [("D_d".into(), 3000, vec![0, 1])]);
    }
}

#[test]
fn bad_outlines_are_reported_where_they_are_written() {
    let sliver = "polygon (0,0) (4,3) (4,3.001)";
    assert_eq!(
        findings(&file(&format!("room a {{ {sliver} }}"))),
        [format!("error E502: {sliver}")]
    );
    let repeated = finding(&file("room a { polygon (0,0) (4,0) (4,0) (0,3) }"));
    assert_eq!(repeated.message(), "the side from (4, 0) to (4, 0) has no length");
    assert_eq!(findings(&file("room a { polygon (0,0) (4,0) (0,3) (0,0) }")), [""; 0]);

    let source = file("room bed { polygon (0,0) (4,2) (8,0) (8,4) (4,2.0002) (0,4) }");
    let pinched = plan(&source).lower(&RoomTypes::default());
    assert!(outline(&source, pinched.findings()).contains(&"error E102: room bed".into()));
}

#[test]
fn corners_a_fraction_of_a_millimetre_apart_are_ordinary() {
    let (dwelling, _) = lowered(&file(
        "room bed { polygon (0,0) (4,0) (4.0004,0.0006) (4.0002,0.0009) (0.0003,3) (0,3.0004) }
         opening door d { on bed.edge north }",
    ));
    let triangle = Region::polygon([[75.0, 75.0], [3775.0, 75.0], [75.0, 2850.0]].map(Xy::from));
    assert!((dwelling.modules()[0].true_interior().area() - triangle.area()).abs() < 5000.0);
    assert_eq!(dwelling.openings()[0].width(), 900);
}

#[test]
fn canonical_text_places_an_opening_in_a_sloping_side_as_the_source_does() {
    for at in ["", "at 50%", "at 30%", "at 1.5"] {
        let source = house(30.0, 4, 0.9).replace("edge south", &format!("edge south {at}"));
        let text = canonical(&source).unwrap();
        let front = |source: &str| {
            plan(source).openings().iter().find(|it| it.name() == "front").unwrap().jambs()
        };
        assert_eq!((front(&text), canonical(&text).unwrap()), (front(&source), text.clone()));
        assert_eq!(text.contains("on entry.edge south width"), matches!(at, "" | "at 50%"));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    /// Past 45 degrees the sides have other names.
    #[test]
    fn a_turned_house_is_the_same_house(degrees in prop_oneof![-44.9..44.9, -0.05..0.05], decimals in 3..7_usize) {
        let turned = house(degrees, decimals, 0.87);
        prop_assert_eq!(findings(&turned), [""; 0]);
        assert_same_dwelling(&house(0.0, 3, 0.87), &turned);
    }

    #[test]
    fn any_plan_turned_by_any_angle_keeps_its_rooms_couplings_widths_and_areas(
        shapes in prop::collection::vec(shape(), 6..16).prop_map(apart),
        degrees in 0.0..360.0,
        decimals in 3..7_usize,
    ) {
        let source = |degrees| {
            let mut body = String::new();
            for (at, shape) in shapes.iter().enumerate() {
                let corners: Vec<_> = shape.iter().map(|corner| corner.map(|it| it as f64)).collect();
                body += &format!("room bed{at} {{ {} }}\n", polygon(&corners, degrees, decimals));
                for other in 0..at {
                    let width = 500 + 10 * at + other;
                    body += &format!("opening door d{at}_{other} {{ between bed{at} and bed{other} width {width}mm }}\n");
                }
            }
            file(&(body + "assert no_overlap rooms"))
        };
        let walls = |source: &str| compile(source).plan().unwrap().walls().len();
        prop_assert_eq!(walls(&source(degrees)), walls(&source(0.0)));
        assert_same_dwelling(&source(0.0), &source(degrees));
    }
}
