//! Halls with so many rooms that measuring each against the whole would take quadratic time.

use std::fmt::Write;

use planisyn::Plan;
use planisyn::rules::{Pack, Report, Status};
use planisyn::syntax::Limits;

use crate::sketch::{measured, messages, one_rule, status};

const TOO_INTRICATE: &str = "the plan is too intricate to measure within the limit on work";

/// A hall 1500 wide, with a bedroom off it every 3 m and a cupboard just past each doorway.
fn hall(rooms: i64, opening: char, depth: impl Fn(i64) -> i64) -> String {
    let (mut openings, mut contents, mut beside) = (String::new(), String::new(), String::new());
    for at in 0..rooms {
        let (south, depth) = (at * 3000, depth(at));
        write!(openings, "; {opening}{at}@E{} width=950", south + 200).unwrap();
        write!(
            contents,
            "{{ COUPLING r{at} {opening}{at} }} {{ < cupboard.c{at} | D: {depth},600 | An: @0,{} > }}",
            south + 2000
        )
        .unwrap();
        write!(
            beside,
            "{{ < BED.r{at} | D: 3000,3000 | B: 50 | An: hall.E {south} |
                  O: {opening}1@W200 width=950 | {{ COUPLING hall {opening}1 }} > }}"
        )
        .unwrap();
    }
    format!(
        "< DWL.d | {{ < ENT.hall | D: 1600,{} | B: 50 | O: D9999@S300 width=950{openings} |
           {contents} > }} {beside} >",
        rooms * 3000
    )
}

/// Work is allowed in proportion to the limit on rectangles, so a low one stands for a vast plan.
fn under_limit(text: &str, rectangles: usize) -> Plan {
    let mut limits = Limits::default();
    limits.rectangles = rectangles;
    planisyn::parse(text).unwrap().resolve_with(&limits).unwrap().remove(0)
}

fn routes(plan: &Plan) -> Report {
    one_rule("BED", "route_width >= 1200").check(plan)
}

/// Each cupboard is 1 mm deeper than the last, so the route to each room has a width of its own.
fn tapering(rectangles: usize) -> Plan {
    under_limit(&hall(40, 'D', |at| 310 + at), rectangles)
}

#[test]
fn within_the_limit_every_width_is_exact() {
    let report = routes(&tapering(Limits::default().rectangles));
    let widths = report.findings().iter().map(|it| it.diagnostic().measurement().unwrap());
    assert!(widths.map(|width| width.measured() as i64).eq((1152..=1190).rev()));
    assert!(messages(&report).iter().all(|message| message.contains("beside the cupboard")));
}

#[test]
fn past_it_a_narrow_route_still_fails_with_a_true_bound() {
    let report = routes(&tapering(25_000));
    assert_eq!((report.outcomes()[0].failed(), measured(&report)), (39, 1190));
    let last = report.findings().last().unwrap().diagnostic();
    assert!(last.message().contains(" mm or less; 1200 mm is required"), "{last}");
    assert!((1152.0..1200.0).contains(&last.measurement().unwrap().measured()));
}

#[test]
fn with_no_work_left_a_route_is_not_checked() {
    let report = routes(&tapering(100));
    assert_eq!(report.outcomes()[0].reason().unwrap(), TOO_INTRICATE);
    assert_eq!(report.outcomes()[0].passed(), 0);
}

#[test]
fn an_intricate_hall_does_not_keep_plain_rooms_from_being_measured() {
    let report = one_rule("room", "turning_diameter >= 1000").check(&tapering(100));
    let outcome = &report.outcomes()[0];
    assert_eq!((status(&report), outcome.passed()), (Status::NotChecked, 40));
    assert_eq!(outcome.unchecked()[0].subjects(), ["hall"]);
}

#[test]
fn hundreds_of_rooms_on_one_hall_are_all_judged() {
    for opening in ['D', 'P'] {
        let plan = crate::sketch::plan(&hall(200, opening, |at| 300 + at % 2));
        let report = Pack::builtin("sda-fully-accessible").unwrap().check(&plan);
        let route = report.outcome("SDA-ROUTE").unwrap();
        assert_eq!((route.passed(), route.failed()), (3, 198));
        let on_route = report.findings().iter().filter(|it| it.diagnostic().code() == "SDA-ROUTE");
        assert_eq!(on_route.count(), 1, "the rooms beyond one pinch share one finding");
        assert!(report.diagnostics().iter().all(|it| !it.message().contains(TOO_INTRICATE)));
    }
}

#[test]
fn a_long_way_is_given_its_own_pinch_and_not_an_earlier_one() {
    let depth = |at| [(60, 400), (90, 500)].iter().find(|it| it.0 == at).map_or(100, |it| it.1);
    let report = routes(&crate::sketch::plan(&hall(120, 'D', depth)));
    let [first, second] = messages(&report)[..] else { panic!("{:?}", messages(&report)) };
    assert!(first.contains("23 more narrows to 1100 mm beside the cupboard c60"), "{first}");
    assert!(second.contains("22 more narrows to 1000 mm beside the cupboard c90"), "{second}");
}

#[test]
fn a_clear_space_runs_the_length_of_a_long_hall() {
    let plan = crate::sketch::plan(&hall(40, 'D', |at| if at == 30 { 400 } else { 100 }));
    let report = one_rule("ENT.door", "space_inside >= 200 m").check(&plan);
    assert_eq!(measured(&report), 30 * 3000 + 2000);
}

#[test]
fn a_circle_in_an_open_plan_may_be_far_larger_than_its_room() {
    let text = "< DWL.d |
        { < LIV.south | D: 30000,15000 | O: P1@N0 width=30000 | { COUPLING strip P1 } > }
        { < KIT.strip | D: 30000,100 | An: south.N 0 | O: P1@S0 width=30000; P2@N0 width=30000 |
            { COUPLING south P1 } { COUPLING north P2 } > }
        { < LIV.north | D: 30000,15000 | An: strip.N 0 | O: P1@S0 width=30000 | { COUPLING strip P1 } > } >";
    let report = one_rule("KIT", "open_turning_diameter = 30000").check(&crate::sketch::plan(text));
    assert_eq!(status(&report), Status::Passed);
}
