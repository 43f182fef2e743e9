//! Walls that slope or curve, openings in them, and turned fixtures.

use planisyn::geometry::{Region, Xy};
use planisyn::world::Rect;
use planisyn::{Dwelling, Hinge};

use crate::support::{assert_error, codes, dwelling, fixture, only_error, plan};

pub(crate) const WEDGE: &str = include_str!("../../../examples/skew.psyn");

/// Two rooms on either side of a wall that is 5000 long, at 3 in 4.
const PAIR: [&str; 2] = [
    "LIV.a | P: N4000 E3000 S4000+E3000 W6000 | B: 50 | O: D1@3+1000 width=900 | { COUPLING b D1 }",
    "BED.b | P: N4000+W3000 E5000 S4000 W2000 | B: 100 | An: 3001,1 | O: D1@1+3100 width=900 | \
     { COUPLING a D1 }",
];

fn pair_with(old: &str, new: &str) -> String {
    assert!(dwelling(&PAIR).contains(old), "the pair has no `{old}`");
    dwelling(&PAIR).replacen(old, new, 1)
}

fn room(rest: &str) -> String {
    dwelling(&[&format!("LIV.a | {rest}")])
}

fn canonical(text: &str) -> String {
    planisyn::parse(text).unwrap().canonical().unwrap()
}

#[track_caller]
fn assert_near(found: Xy, [x, y]: [f64; 2], within: f64) {
    assert!(found.distance(Xy::new(x, y)) <= within, "{found:?} is not at {x},{y}");
}

pub(crate) fn polygon<const N: usize>(corners: [[i32; 2]; N]) -> Region {
    Region::polygon(corners.map(|corner| Xy::from(corner.map(f64::from))))
}

#[test]
fn the_example_is_sound_tidy_and_prints_back() {
    assert_eq!(codes(WEDGE), [""; 0]);
    assert_eq!(planisyn::format(WEDGE).unwrap(), WEDGE);
    let read: Dwelling = WEDGE.parse().unwrap();
    assert_eq!(read.to_string().parse::<Dwelling>().unwrap(), read);
    assert_eq!(canonical(&canonical(WEDGE)), canonical(WEDGE));
    let recpol = planisyn::parse(WEDGE).unwrap().to_recpol().unwrap();
    assert!(planisyn::verify::check(&recpol, &Default::default()).is_ok());
}

#[test]
fn two_moves_with_no_space_between_them_are_still_two() {
    let walked = plan(&room("P: N3000E1200S3000W1200"));
    assert_eq!(walked.modules()[0].outline(), &Rect::sized(1200, 3000).into());
}

#[test]
fn a_border_is_measured_square_to_a_sloping_wall() {
    let plan = plan(&room("P: N3000 S3000+E4000 W4000 | B: 100"));
    // The inscribed circle has a radius of 1000, and the interior is the same shape about it.
    let module = &plan.modules()[0];
    assert!((module.true_interior().area() - 6e6 * 0.81).abs() < 10.0);
    let staircase = module.interior().area() as f64;
    assert!((0.99..1.0).contains(&(staircase / module.true_interior().area())));
}

#[test]
fn a_door_in_a_sloping_wall_has_true_jambs_and_depth() {
    let plan = plan(&pair_with("width=900", "width=900 hinge=low"));
    let [door] = plan.openings() else { panic!("one door") };
    let [near, far] = door.faces() else { panic!("two faces") };
    assert_near(near.jambs().from, [4140.0, 2480.0], 1e-6);
    assert_near(near.jambs().to, [3600.0, 3200.0], 1e-6);
    assert_near(far.jambs().from, [4140.0, 2480.0], 1e-6);
    assert_near(near.outward(), [0.8, 0.6], 1e-9);
    assert_near(far.inner_jambs().to, [3680.0, 3260.0], 0.01);
    assert_eq!((door.width(), door.wall_depth(), door.hinge()), (900, 150, Some(Hinge::Low)));
    assert!((door.true_gap().area() - 900.0 * 150.0).abs() < 5.0);
    assert!(!door.is_external());
}

#[test]
fn two_sides_may_be_rounded_apart_but_no_more() {
    plan(&pair_with("@1+3100", "@1+3103"));
    plan(&pair_with("An: 3001,1", "An: 3003,1"));
    plan(&pair_with("An: 3001,1", "An: 2999,1"));
    let error = only_error(&pair_with("@1+3100", "@1+3120"), "ERR_OPENING_MISMATCH", "D1@1");
    assert!(error.message().ends_with("are 20 out of line"), "{error}");
    assert_eq!(error.hint(), Some("in `b`, write `D1@1+3100 width=900`"));
    assert_error(&pair_with("An: 3001,1", "An: 3021,1"), "ERR_NOT_ADJACENT", "{ COUPLING");
    assert_error(&pair_with("3100 width=900", "3100 width=901"), "ERR_OPENING_MISMATCH", "D1@1");
}

#[test]
fn an_uncoupled_door_is_an_entrance_only_in_an_outside_wall() {
    let alone = PAIR[0].replace("| { COUPLING b D1 }", "");
    assert!(plan(&dwelling(&[&alone])).openings()[0].is_entrance());
    let other = PAIR[1].split("| O:").next().unwrap();
    assert_eq!(codes(&dwelling(&[&alone, other])), ["WARN_UNCOUPLED_OPENING"]);
}

#[test]
fn an_arc_is_chords_within_a_millimetre_and_the_same_from_both_sides() {
    for (chord, bow) in [(3000_i64, 600_i64), (2000, 1000), (901, 1700), (20_000, 3), (40, 15)] {
        let bay = format!("LIV.a | P: N2000 E{chord}^{bow} S2000 W{chord}");
        let outline = plan(&dwelling(&[&bay])).modules()[0].true_outline().clone();
        let (half, bow) = (chord as f64 / 2.0, bow as f64);
        let radius = (half * half + bow * bow) / (2.0 * bow);
        let centre = Xy::new(outline.corners()[0].x + half, 2000.0 + bow - radius);
        for edge in outline.edges().filter(|edge| edge.from.y.min(edge.to.y) >= 2000.0) {
            for point in [edge.from, edge.middle(), edge.nearest(centre)] {
                assert!((point.distance(centre) - radius).abs() <= 1.0, "{bay}: {point:?}");
            }
        }
    }
    let plan = plan(&dwelling(&[
        "LIV.a | P: N2000 E3001^600 S2000 W3001 | B: 50 | O: D1@2+1000 width=900 | { COUPLING b D1 }",
        "BED.b | P: N2000 E3001 S2000 W3001^-600 | B: 50 | An: 1,2001 | O: D1@4+1405 width=900 | \
         { COUPLING a D1 }",
    ]));
    let [a, b] = [0, 1].map(|at| &plan.modules()[at]);
    assert_eq!(
        a.true_outline().union(b.true_outline()),
        polygon([[0, 0], [0, 4000], [3001, 4000], [3001, 0]])
    );
    // The hole meets both floors from jamb to jamb.
    let hole = plan.openings()[0].true_gap().outset(|_| 0.05);
    let floor = Region::combine([a.true_interior(), b.true_interior(), &hole], []);
    assert_eq!(floor.rings().len(), 1);
    assert!((plan.openings()[0].faces()[0].jambs().length() - 900.0).abs() < 1e-9);
}

#[test]
fn the_hole_in_a_curved_outside_wall_goes_right_through() {
    let plan = plan(&room("P: N2000 E3000^1500 S2000 W3000 | B: 50 | O: D1@2+1755 width=1170"));
    let hole = plan.openings()[0].true_gap();
    assert!([3451.0, 3499.0].iter().all(|&y| hole.contains(Xy::new(1500.0, y))), "{hole:?}");
}

#[test]
fn no_slip_of_a_figure_panics_or_unsettles_the_canonical_form() {
    let starts = WEDGE.match_indices(char::is_numeric).map(|(at, _)| at);
    let starts = starts.filter(|&at| !WEDGE[..at].ends_with(char::is_numeric));
    let slips = ["0", "1", "-7", "2999", "999999999", "9223372036854775807", "3+N1", "40^3000"];
    for (turn, at) in starts.enumerate() {
        let rest = WEDGE[at..].trim_start_matches(char::is_numeric);
        let text = format!("{}{}{rest}", &WEDGE[..at], slips[turn % slips.len()]);
        let report = planisyn::check(&text, &Default::default());
        assert!(report.findings().iter().all(|it| it.span().is_some()), "{text}");
        if report.is_whole() {
            assert_eq!(canonical(&canonical(&text)), canonical(&text));
        }
    }
}

#[test]
fn a_round_column_is_a_hole_of_two_arcs() {
    let plan =
        plan(&room("D: 4000,4000 | B: @0,0 N4000 E4000 S4000 W4000; @900,900 E400^200 W400^200"));
    let lost = 16e6 - plan.modules()[0].true_interior().area();
    assert!((lost / (std::f64::consts::PI * 4e4) - 1.0).abs() < 0.005, "{lost}");
}

#[test]
fn a_turned_fixture_keeps_its_size_and_turns_its_front() {
    let text = room(
        "D: 4000,4000 | { < wc.pan | D: 400,700 | (Turn 120.25°) | An: @500,500 | A: front=N > }",
    );
    let plan = plan(&text);
    let pan = fixture(&plan, "pan");
    let mut sides: Vec<_> =
        pan.footprint().edges().map(|edge| (edge.length() * 100.0).round()).collect();
    sides.sort_by(f64::total_cmp);
    assert_eq!(sides, [40_000.0, 40_000.0, 70_000.0, 70_000.0]);
    assert_near(pan.facing().unwrap(), Xy::at_angle(90.0 - 120.25).into(), 1e-9);
    assert_near(pan.axis(), Xy::at_angle(-30.25).into(), 1e-9);
    assert_near(pan.footprint().bounds().min, [500.0, 500.0], 0.4);
    assert!((plan.modules()[0].true_free_floor().area() - (16e6 - 28e4)).abs() < 2.0);
    assert!(canonical(&text).contains("D: 700,400 | (Turn 30.25) | An: 501,501 | A: front=E"));
}

#[test]
fn one_shape_has_one_canonical_text_however_it_is_reached() {
    let written = [
        "P: N3000 S3000+E4000 W4000 | B: 50 N80 | O: W1@2+1000 width=900",
        "P: E4000 W4000+N3000 S1000 S2000 | B: 50 N80 | O: W1@2+3100 width=900",
        "P: N3000 S3000+W4000 E4000 | B: 50 N80 | (Mirror Y) | O: W1@2+1000 width=900",
        "P: W3000 E3000+N4000 S4000 | B: 50 W80 | (Turn 90) | O: W1@2+1000 width=900",
        "P: N3000 S3000+E4000 W4000 | B: 50 N80 | (Turn 7) (Turn -7) | O: W1@2+1000 width=900",
    ];
    let texts = written.map(|each| canonical(&room(each)));
    assert!(texts.iter().all(|text| *text == texts[0]), "{texts:#?}");
    assert!(texts[0].contains("P: N3000 S3000+E4000 W4000 | B: 50 N80"), "{}", texts[0]);
}

#[test]
fn a_coarse_grid_is_kept_unless_corners_fall_between_its_lines() {
    let coarse = |rest| room(rest).replace("DWL.home |", "DWL.home | A: cell=100 |");
    let sloping = coarse("P: N30 S30+E40 W40 | B: 1 | O: W1@2+10 width=9 sill=8");
    assert!(canonical(&sloping).contains("W1@2+10 width=9 sill=8"));
    assert_near(plan(&sloping).openings()[0].faces()[0].jambs().from, [800.0, 2400.0], 1e-6);
    let curved = coarse("P: N30 E40^5 S30 W40 | B: 1 | A: height=24");
    let fine = room("P: N3000 E4000^500 S3000 W4000 | B: 100 | A: height=2400");
    assert_eq!(canonical(&curved), canonical(&fine));
}

#[test]
fn modules_that_are_turned_alike_anchor_to_one_another_as_a_wing() {
    let plan = plan(&dwelling(&[
        "CIR.a | D: 2000,4000 | B: 50 | (Turn 25) | O: D1@E400 width=900 | { COUPLING b D1 }",
        "BED.b | D: 3000,3000 | B: 50 | (Turn 25) | An: a.E 200 | O: D1@W200 width=900 | { COUPLING a D1 }",
    ]));
    assert_near(plan.openings()[0].faces()[0].outward(), Xy::at_angle(-25.0).into(), 1e-3);
}

#[test]
fn a_room_inside_another_couples_through_its_own_moves() {
    let text = dwelling(&[
        "BED.a | P: N5000 E6000+N700 S5700 W6000 | B: 50 | O: D1@b.4+400 width=900 | \
         { ACCEPTS b } { COUPLING b D1 }",
        "SAN.b | P: N2000 E2500+N292 S1892 S400+W2500 | B: 50 | An: 1,3001 | O: D1@4+400 width=900 | \
         { ENTANGLING a } { COUPLING a D1 }",
    ]);
    let plan = plan(&text);
    assert_eq!(plan.modules()[0].true_outline().corners().len(), 6);
    assert_eq!(plan.openings()[0].wall_depth(), 50);
    assert_eq!(canonical(&canonical(&text)), canonical(&text));
    assert!(canonical(&text).contains("D1@b.4+400"));
    let taken = text.replace("D1@b.4+400 width=900", "D1@b.4+400 width=900; W1@2+500 width=900");
    assert_error(&taken, "ERR_OPENING_OFF_EDGE", "W1");
    assert_error(&text.replace("@b.4", "@c.4"), "ERR_UNDEFINED_REFERENCE", "D1@c");
}

#[test]
fn a_fixture_may_straddle_a_sloping_wall_that_it_entangles() {
    let bench = "{ < bench.bar | D: 1200,400 | An: 4701,901 | { ENTANGLING b } > }";
    let text = pair_with("{ COUPLING b D1 }", &format!("{{ COUPLING b D1 }} {bench}"));
    let plan = plan(&text.replace("{ COUPLING a D1 }", "{ COUPLING a D1 } { ACCEPTS bar }"));
    assert!(
        plan.modules().iter().all(|it| it.true_free_floor().area() < it.true_interior().area())
    );
    assert_error(&text.replace("| { ENTANGLING b }", ""), "ERR_NOT_ENCASED", "bench.bar");
}

#[test]
fn a_turned_stair_must_meet_its_landing() {
    let house = |anchor: &str| {
        dwelling(&[
            "CIR.a | D: 5000,5000 | { < stair.up | D: 1000,2000 | (Turn 45) | A: to=b > }",
            &format!("CIR.b | D: 1000,1000 | An: {anchor} | A: level=1"),
        ])
    };
    assert_eq!(plan(&house("1769,1769")).links().len(), 1);
    // Their boxes still overlap.
    assert_error(&house("1801,1801"), "ERR_LEVEL_LINK", "stair.up");
}

#[test]
fn bad_shapes_and_openings_are_refused_at_their_place() {
    let (perimeter, off) = ("ERR_PERIMETER", "ERR_OPENING_OFF_EDGE");
    let triangle = "P: N3000 S3000+E4000 W4000";
    let on_triangle = |rest: &str| format!("{triangle} | {rest}");
    for (rest, code, at, says) in [
        (
            "P: N3000+E4000 S3000 N3000+W4000 S3000".into(),
            perimeter,
            "P:",
            "at move 3, `N3000+W4000`",
        ),
        ("P: N10+E10 N10+E10 S20 N10+W10 N10+W10 S20".into(), perimeter, "P:", "crosses"),
        ("P: N3000+E4000 S3000+W4000".into(), perimeter, "P:", "retraces"),
        ("P: N2+E4000 S2 W4000".into(), perimeter, "P:", "sliver"),
        ("P: N3000 S3000+E0 W4000".into(), perimeter, "P:", "length of 0"),
        ("P: N3000 S2990+E4000 W4000".into(), perimeter, "P:", "ends 10 north"),
        ("P: N3000 E4000^0 S3000 W4000".into(), perimeter, "P:", "does not bow"),
        ("P: N300 E4000^-900 S300 W4000".into(), perimeter, "P:", "crosses"),
        (format!("{triangle}; @5000,0 N90 S90+E90 W90"), perimeter, "P:", "several pieces"),
        ("P: N30 SE30,40 W40".into(), "ERR_SYNTAX", "SE30", "`N3000+E1200`"),
        (on_triangle("(Rotate 22.5)"), "ERR_SYNTAX", "22.5", "`(Turn 22.5)`"),
        ("P: N3000+S10".into(), "ERR_SYNTAX", "S10", "north and south"),
        ("P: N3 E1^900000000 S3 W1".into(), "ERR_LIMIT", "P:", "corners"),
        ("P: N3 E1^9000000000000000000 S3 W1".into(), "ERR_LIMIT", "P:", "corners"),
        ("P: N2000000000+E9 N2000000000+E9".into(), "ERR_LIMIT", "P:", "corner"),
        (on_triangle("B: 1000"), "ERR_BORDER", "B:", "no clear interior"),
        (on_triangle("B: @50,50 N3000 S3000+E3000 W3000"), "ERR_BORDER", "B:", "outside"),
        (on_triangle("O: D1@4+0 width=900"), off, "D1", "move 4, which"),
        (on_triangle("O: D1@2+4200 width=900"), off, "D1", "is 5000 long"),
        (on_triangle("O: D1@2-5 width=900"), off, "D1", "from -5"),
        (on_triangle("O: D1@N400 width=900"), off, "D1", "`@2+400`"),
        (on_triangle("O: D1@2+400 inset=5"), "ERR_ATTRIBUTE", "D1", "no `inset`"),
        (on_triangle("O: D1@400 width=900"), "ERR_SYNTAX", "400", "`D1@W300`"),
        (
            on_triangle("O: D1@2+400 width=900; D2@2+1200 width=900"),
            "ERR_OPENING_OVERLAP",
            "D2",
            "by 100",
        ),
        (on_triangle("(Turn 361)"), "ERR_SYNTAX", "361", "full turn"),
        (on_triangle("(Turn 1.0000001)"), "ERR_SYNTAX", "1.0", "decimals"),
        ("D: 4000,2 | (Turn 10)".into(), perimeter, "LIV.a", "sliver"),
    ] {
        let error = only_error(&room(&rest), code, at);
        let said = format!("{} {}", error.message(), error.hint().unwrap_or_default());
        assert!(said.contains(says), "{rest}: {said}");
    }
}
