//! Sloping and curved walls, and whatever is turned.

use plan_draw::planisyn::geometry::{Edge, Region, Xy};
use plan_draw::{Drawing, Findings, Options, planisyn};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::picture::{area, entities, flaws, lines, polylines, words};
use crate::{dwelling, example, script, sound};

const ANGLES: [f64; 4] = [3.0, 30.0, 45.0, 200.5];

fn in_full(source: &str, pack: Option<&str>) -> Drawing {
    dwelling(source, pack, &Options::default().dimensions(true)).unwrap()
}

/// The source with its one dwelling turned clockwise.
fn turned(source: &str, degrees: f64) -> String {
    let start = source.find("< DWL.").unwrap();
    let bar = start + source[start..].find('|').unwrap();
    format!("{}| (Turn {degrees}) {}", &source[..bar], &source[bar..])
}

/// Takes a point of a turned plan's drawing back to the square plan's.
fn turning_back(square: &Drawing, skew: &Drawing, degrees: f64) -> impl Fn(Xy) -> Xy + use<> {
    let middle = |drawing, degrees| {
        area(&polylines(drawing, "A-AREA")).map(|it| it.turned(degrees)).bounds().middle()
    };
    let step = middle(square, 0.0) - middle(skew, degrees);
    move |point| point.turned(degrees) + step
}

#[test]
fn a_turned_house_has_the_same_walls_doors_windows_and_symbols() {
    let source = example("typical.psyn");
    let square = sound(&source);
    for degrees in ANGLES {
        let skew = sound(&turned(&source, degrees));
        let back = turning_back(&square, &skew, degrees);
        let (walls, expected) =
            (area(&polylines(&skew, "A-WALL")), area(&polylines(&square, "A-WALL")));
        let walls = walls.map(&back);
        assert!(walls.difference(&expected.outset(|_| 4.0)).is_empty(), "{degrees}");
        assert!(expected.inset(|_| 4.0).difference(&walls).is_empty(), "{degrees}");
        assert_eq!(walls.rings().len(), expected.rings().len(), "{degrees}: a slit or a sliver");

        for layer in ["A-DOOR", "A-GLAZ", "A-FURN"] {
            let corners = |drawing| -> Vec<Xy> {
                polylines(drawing, layer).iter().flat_map(|it| it.corners()).collect()
            };
            let (drawn, expected) = (corners(&skew), corners(&square));
            assert_eq!(drawn.len(), expected.len(), "{degrees} {layer}");
            for corner in drawn.into_iter().map(&back) {
                assert!(
                    expected.iter().any(|it| it.distance(corner) < 4.0),
                    "{degrees} {layer} {corner:?}"
                );
            }
        }
    }
}

#[test]
fn a_turned_room_is_dimensioned_at_its_true_size() {
    let source = "< DWL.d | { < BED.a | D: 4000,3000 | B: 60 | O: D1@S300 width=900 > } >";
    for degrees in ANGLES {
        let drawing = in_full(&turned(source, degrees), None);
        let size = words(&drawing, "labels").pop().unwrap();
        let figures = words(&drawing, "dimensions").join(" × ") + " × " + &size;
        let mut figures: Vec<f64> = figures.split(" × ").map(|it| it.parse().unwrap()).collect();
        figures.sort_by(f64::total_cmp);
        let expected = [300.0, 900.0, 2800.0, 2880.0, 3000.0, 3880.0, 4000.0];
        assert_eq!(figures.len(), expected.len(), "{degrees}: {figures:?}");
        assert!(figures.iter().zip(expected).all(|(a, b)| (a - b).abs() <= 2.0), "{figures:?}");
    }
}

#[test]
fn the_strings_of_a_turned_house_stay_beside_it_on_a_large_site() {
    let source = "plan { footprint rect (0, 0) (30, 30)
        room a { polygon (10, 10) (14, 13) (11, 17) (7, 14) } }";
    let drawing = script(source, &Options::default()).unwrap();
    assert_eq!(words(&drawing, "dimensions"), ["5.00", "5.00"]);
    let mut corners = polylines(&drawing, "A-ANNO-DIMS").into_iter().flat_map(|it| it.points);
    assert!(corners.all(|it| Xy::from(it).distance(Xy::new(10_500.0, 13_500.0)) < 5000.0));
}

/// Its east wall is 5000 long, with a window in it.
const WEDGE: &str = "< DWL.d | { < LIV.a | P: E7000 N4000+W3000 W4000 S4000 | B: 100 | An: 1,1 |
    O: W1@2+1000 width=1500 > } >";

#[test]
fn a_sloping_wall_is_straight_and_has_its_own_dimensions() {
    let drawing = in_full(WEDGE, None);
    let walls = area(&polylines(&drawing, "A-WALL"));
    // Four corners outside and four inside, and four at the window.
    assert_eq!(walls.map(Xy::round).corners().len(), 12);
    let slope = Edge::new(Xy::new(7000.0, 0.0), Xy::new(4000.0, 4000.0));
    let is_wall = |along: f64, out: f64| {
        walls.contains(slope.from + slope.direction() * along + slope.direction().right() * out)
    };
    assert_eq!(
        [-102.0, -98.0, 98.0, 102.0].map(|it| is_wall(3000.0, it)),
        [false, true, true, false]
    );
    assert_eq!(
        [998.0, 1002.0, 2498.0, 2502.0].map(|it| is_wall(it, 0.0)),
        [true, false, false, true]
    );

    let mut figures = words(&drawing, "dimensions");
    figures.sort();
    assert_eq!(figures, ["1000", "1500", "2500", "3000", "4000", "4000", "5000", "7000"]);
    assert!(!words(&drawing, "labels").concat().contains('×'));
}

#[test]
fn a_wall_between_two_rooms_has_no_string() {
    let source = "< DWL.d | { < LIV.a | P: E7000 N4000+W3000 W4000 S4000 | An: 1,1 > }
        { < BED.b | P: E6000 S4000 W3000 N4000+W3000 | An: 4001,1 > } >";
    assert!(!words(&in_full(source, None), "dimensions").contains(&"5000".to_owned()));
}

#[test]
fn a_curved_wall_is_as_thick_all_the_way_round() {
    let source = "< DWL.d | { < LIV.a | P: N3000 E4000^2000 S3000 W4000 | B: 100 | An: 1,1 > } >";
    let walls = area(&polylines(&sound(source), "A-WALL"));
    for degrees in 0..=180 {
        let at = |radius| Xy::new(2000.0, 3000.0) + Xy::at_angle(degrees.into()) * radius;
        let across = [1896.0, 1904.0, 2096.0, 2104.0].map(|it| walls.contains(at(it)));
        assert_eq!(across, [false, true, true, false], "{degrees}");
    }
}

#[test]
fn an_opening_in_a_curved_wall_cuts_right_through_and_its_window_follows_the_curve() {
    for opening in ["W1", "D1", "P1"] {
        for bow in [2000, -1000] {
            let drawing = sound(&format!(
                "< DWL.d | {{ < LIV.a | P: N3000 E4000^{bow} S3000 W4000 | B: 100 |
                   O: {opening}@2+1500 width=1600; W2@4+1000 width=900 > }} >"
            ));
            assert_eq!(area(&polylines(&drawing, "A-WALL")).pieces().len(), 2, "{opening} {bow}");
            let curved = polylines(&drawing, "A-GLAZ").into_iter().filter(|it| it.is_curved);
            assert_eq!(curved.count(), if opening == "W1" { 2 } else { 0 });
        }
    }
}

#[test]
fn a_label_lies_along_a_narrow_room_and_inside_it() {
    let source = r#"< DWL.d | { < CIR.a | D: 9000,700 | A: label="Passageway" > } >"#;
    let drawing = sound(&turned(source, 40.0));
    let floor = area(&polylines(&drawing, "A-AREA"));
    let texts = entities(&drawing, "A-AREA-IDEN", "TEXT");
    assert_eq!(texts.len(), 2);
    for text in texts {
        let [start, middle] = [0, 1].map(|it| Xy::from(text.points[it]));
        assert!(((middle - start).angle() + 40.0).abs() < 0.1);
        assert!(floor.contains(start) && floor.contains(middle * 2.0 - start));
    }
    assert!(lines(&drawing).iter().any(|it| it.layer == "labels" && !it.ink.is_square()));
}

#[test]
fn a_turned_house_with_findings_is_legible_and_has_the_same_kinds_of_mark() {
    let source = example("typical.psyn");
    let legend = |drawing: &Drawing| {
        let words = words(drawing, "sheet");
        ["Blocked or overlapping", "Narrowest point", "Space measured", "Route, too narrow"]
            .map(|kind| words.iter().any(|it| it == kind))
    };
    let pack = Some("sda-fully-accessible");
    for degrees in ANGLES {
        let drawing = in_full(&turned(&source, degrees), pack);
        assert_eq!(flaws(&drawing), [""; 0], "{degrees}");
        assert_eq!(legend(&drawing), legend(&in_full(&source, pack)), "{degrees}");
    }
}

#[test]
fn a_turned_clearance_stands_square_to_its_fixture() {
    let source = "< DWL.d | { < BED.a | D: 5000,5000 | An: 1,1 |
        { < bed.queen | D: 1530,2030 | An: @400,0 | A: front=N > } > } >";
    let drawing = in_full(&turned(source, 30.0), Some("sda-fully-accessible"));
    let marks = polylines(&drawing, "A-ANNO-MARK");
    let spaces: Vec<_> = marks.iter().filter(|it| it.is_dashed && it.points.len() == 4).collect();
    assert!(!spaces.is_empty());
    for space in spaces {
        let space = Region::polygon(space.corners().map(|it| it.turned(30.0)));
        let size = space.bounds().size();
        assert!(space.area() > 0.99 * size.x * size.y, "{space:?}");
    }
}

#[test]
fn a_low_ceiling_is_dashed_with_its_heights_and_a_raised_floor_says_so() {
    let drawing = sound(
        "< DWL.d | { < BED.a | D: 4000,4000 | A: floor=150 |
           { < ceiling.eaves | D: 4000,1000 | A: underside=1200; rise=900; front=N > } > } >",
    );
    assert!(matches!(&polylines(&drawing, "A-FURN")[..], [patch] if patch.is_dashed));
    assert_eq!(words(&drawing, "fixtures"), ["ceiling 1200 to 2100"]);
    assert_eq!(words(&drawing, "labels"), ["a", "16.0 m²", "floor +150"]);
}

/// A walk through points at these bearings and distances from a middle, so it never crosses itself.
fn star(points: &[(u32, f64)]) -> String {
    let step = 360.0 / points.len() as f64;
    let corner = |(index, &(jitter, radius)): (usize, &(u32, f64))| {
        (Xy::at_angle(step * (index as f64 + f64::from(jitter) / 250.0)) * radius).round()
    };
    let corners: Vec<Xy> = points.iter().enumerate().map(corner).collect();
    let moves = corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&from, &to)| {
        let legs = [((to - from).x, ["W", "E"]), ((to - from).y, ["S", "N"])];
        let legs = legs.iter().filter(|leg| leg.0 != 0.0);
        let legs = legs.map(|(length, sides)| {
            format!("{}{}", sides[usize::from(*length > 0.0)], length.abs())
        });
        legs.collect::<Vec<_>>().join("+")
    });
    moves.collect::<Vec<_>>().join(" ")
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(7), ..Default::default() })]

    #[test]
    fn any_room_has_walls_all_round_and_none_on_its_floor_whatever_stair_is_in_it(
        room in vec((0..100_u32, 2500.0..5000.0), 5..12),
        stair in vec((0..100_u32, 200.0..1500.0), 4..10),
        border in 30..200_u32,
    ) {
        let source = format!(
            "< DWL.d | {{ < LIV.a | P: {} | B: {border} | {{ < stair.s | P: {} | An: @2000,2000 > }} > }} >",
            star(&room),
            star(&stair),
        );
        let plans = planisyn::parse(&source).unwrap().resolve().unwrap();
        let options = Options::default().dimensions(true);
        let drawing = Drawing::of_plans(&plans, &Findings::default(), &options).unwrap();
        prop_assert_eq!(flaws(&drawing), [""; 0]);
        let (room, walls) = (&plans[0].modules()[0], area(&polylines(&drawing, "A-WALL")));
        prop_assert!(walls.intersection(&room.true_interior().inset(|_| 1.0)).is_empty());
        let outer = room.true_outline().outset(|_| f64::from(border) - 3.0);
        let bare = Region::combine([&outer], [&walls, &room.true_interior().outset(|_| 1.0)]);
        prop_assert!(bare.area() < outer.area() / 1000.0, "{}", source);
    }
}
