use std::sync::atomic::{AtomicBool, Ordering};

use plan_repair::planisyn::rules::{Pack, Verdict};
use plan_repair::{Certainty, Costs, Edit, Options, Outcome, Trade, repair};

use crate::support::*;

const NARROW_DOOR: (&str, &str) = ("from S width=800", "from S width=700");
const BED_TO_ONE_SIDE: (&str, &str) = ("An: wall E >", "An: wall E 500 >");

fn small() -> Options<'static> {
    Options::default().with_pack(&*PACK)
}

fn left(outcome: &Outcome) -> Vec<(Certainty, &str)> {
    outcome.best().obstacles().iter().map(|it| (it.certainty(), it.reason())).collect()
}

#[test]
fn a_plan_that_passes_is_left_alone() {
    let outcome = fix(FLAT, small());
    assert_eq!(
        (words(outcome.best()), outcome.best().verdict(), outcome.checks()),
        (vec![], Verdict::Passes, 1)
    );
}

#[test]
fn each_work_says_what_it_mends() {
    let text =
        flat_with(&[NARROW_DOOR, BED_TO_ONE_SIDE, ("hinge=N threshold=0", "hinge=N threshold=40")]);
    let outcome = fix(&text, small());
    let works = outcome
        .best()
        .works()
        .iter()
        .map(|it| (it.words(), Vec::from_iter(it.mends().iter().map(|it| it.code()))));
    assert_eq!(
        Vec::from_iter(works),
        [
            ("level the threshold of the door between hall and main", vec!["LIP"]),
            (
                "widen the door between hall and bath from 700 mm to 800 mm, on its north side",
                vec!["WIDTH"]
            ),
            ("move the double bed in main 300 mm north", vec!["BED"]),
        ]
    );
    assert_eq!((outcome.best().cost(), outcome.best().verdict()), (16, Verdict::Passes));
}

#[test]
fn a_wall_moves_when_nothing_cheaper_will_do_unless_it_is_kept() {
    let wide = rule("ENT", "room_width >= 1400");
    let options = || Options::default().with_pack(&wide);
    for text in [FLAT, &turned(FLAT, "(Turn 20)")] {
        let outcome = fix(text, options());
        assert!(outcome.best().is_mended() && outcome.best().cost() == 100);
        assert_honest(&plan(text), outcome.best().plan());
    }
    assert!(
        words(fix(FLAT, options().keeping("main/hall")).best())[0]
            .ends_with("100 mm west, into lounge")
    );
    assert!(
        words(fix(FLAT, options().keeping("lounge")).best())[0]
            .contains("100 mm east, into main and bath")
    );
    let neither = fix(FLAT, options().only(&[Trade::Furniture, Trade::Joinery]));
    assert_eq!(left(&neither), [(Certainty::Impossible, "no wall of hall may be moved")]);
}

#[test]
fn a_wall_gives_way_so_that_a_door_can_move_from_its_corner() {
    let sound = plan(FLAT);
    let spoilt = edited(&sound, &[Edit::move_wall(&wall(&sound, "lounge", "hall"), 340)]);
    assert!(repair(&spoilt, &small(), |_| {}).unwrap().best().is_mended());
}

#[test]
fn costs_and_pins_choose_between_ways() {
    let text =
        flat_with(&[("swing=main hinge=N", "swing=main hinge=S"), ("100 from S", "400 from S")]);
    let nib = rule("BED.door", "NOT hinged OR pull_nib >= 300");
    let kinds = |options: Options| {
        Vec::from_iter(
            fix(&text, options.with_pack(&nib))
                .best()
                .works()
                .iter()
                .map(|it| it.kind().to_owned()),
        )
    };
    assert_eq!(kinds(Options::default()), ["rehang_door"]);
    assert_eq!(
        kinds(Options::default().with_costs(Costs::parse("rehang_door = 9").unwrap())),
        ["sliding_door"]
    );
    assert_eq!(kinds(Options::default().keeping("main.D1")), ["move_wall"]);

    let others = fix(&text, Options::default().with_pack(&nib).with_count(3));
    let kinds =
        Vec::from_iter(others.answers().iter().map(|it| (it.works()[0].kind(), it.is_mended())));
    assert_eq!(kinds, [("rehang_door", true), ("sliding_door", true), ("move_door", true)]);
}

#[test]
fn what_can_be_mended_is_mended_and_the_rest_is_explained() {
    let outcome =
        fix(&flat_with(&[NARROW_DOOR, BED_TO_ONE_SIDE]), small().only(&[Trade::Furniture]));
    assert_eq!(words(outcome.best()), ["move the double bed in main 300 mm north"]);
    assert_eq!(left(&outcome), [(Certainty::Impossible, "that door is not to be changed")]);
    assert_eq!(outcome.best().verdict(), Verdict::Fails);

    for (applies_to, require, certainty) in [
        ("DWL", "BED >= 2", Certainty::Impossible),
        ("bed", "short_side <= 900", Certainty::Impossible),
        ("LIV", "sofa = 0", Certainty::Impossible),
        ("ENT.door", "clear_width >= 4000", Certainty::NotFound),
    ] {
        let outcome = fix(FLAT, Options::default().with_pack(&rule(applies_to, require)));
        assert_eq!((left(&outcome)[0].0, words(outcome.best())), (certainty, vec![]), "{require}");
    }
}

#[test]
fn a_search_that_is_cut_short_says_so() {
    let text = flat_with(&[NARROW_DOOR, BED_TO_ONE_SIDE]);
    let brief = fix(&text, small().with_effort(1));
    assert_eq!((brief.best().works().len(), left(&brief)[0].0), (1, Certainty::Unfinished));

    let flag = AtomicBool::new(false);
    let mut seen = Vec::new();
    let outcome = repair(&plan(&text), &small().with_cancel(&flag), |at| {
        seen.push((at.errors(), at.checks()));
        flag.store(true, Ordering::Relaxed);
    });
    let outcome = outcome.unwrap();
    assert!(outcome.was_cancelled() && seen[0] == (2, 2) && seen.len() < 4, "{seen:?}");
    assert_eq!(left(&outcome), [(Certainty::Unfinished, "the search was cancelled")]);
}

#[test]
fn a_failure_is_never_hidden() {
    // Outwards there would be no floor drawn, and so nothing to fail.
    let text = "< DWL.flat | { < ENT.hall | D: 1100,3000 | B: 50 | O: D1@S100 width=900 swing=in hinge=low > } >";
    let outcome = fix(text, Options::default().with_pack(&rule("door", "pull_nib >= 300")));
    assert_eq!((words(outcome.best()), outcome.best().verdict()), (vec![], Verdict::Fails));
}

#[test]
fn a_door_is_not_widened_behind_a_cupboard() {
    let text =
        "< DWL.flat | { < LIV.den | D: 3000,3000 | B: 50 | O: D1@S50 width=700 leaf=sliding |
        { < cupboard.press | D: 900,500 | An: wall S 700 > } > } >";
    let outcome = fix(text, Options::default().with_pack(&rule("door", "opening_width >= 850")));
    assert_eq!(words(outcome.best())[1], "move the press cupboard in den 150 mm east");
}

#[test]
fn a_fitting_that_a_rule_asks_for_is_put_in_at_the_size_that_the_rules_ask() {
    let text = "< DWL.flat | { < SAN.wet | D: 2400,2400 | B: 50 | O: D1@S100 width=800 leaf=sliding |
        { < bath.bath | D: 1700,700 | An: corner NW > } { < wc.wc | D: 400,700 | An: wall E 300 > } > } >";
    let pack: Pack = "name = 'wet'
        [[rule]]\nid = 'SHOWER'\napplies_to = 'SAN'\nrequire = 'shower'
        [[rule]]\nid = 'SIZE'\napplies_to = 'shower'\nrequire = 'short_side >= 1200'"
        .parse()
        .unwrap();
    let outcome = fix(text, Options::default().with_pack(&pack));
    assert!(
        words(outcome.best())[0]
            .starts_with("swap the bath in wet for a level shower of 1200 mm by 1200 mm")
    );
    assert_eq!(outcome.best().verdict(), Verdict::Passes);
}

#[test]
fn a_plans_own_conditions_are_met_and_kept() {
    let text = flat_with(&[("O: W1@S1000 width=1200 |", "[turning_diameter >= 1500]")]);
    let outcome = fix(&text, Options::default());
    assert!(
        outcome.errors() == 1 && outcome.best().is_mended() && outcome.best().cost() == 1,
        "{:?}",
        words(outcome.best())
    );
}

#[test]
fn a_plan_with_faults_and_an_unknown_pin_are_refused() {
    let overlapping = flat_with(&[("An: @1700,600", "An: @200,600")]);
    let errors = repair(&plan(&overlapping), &small(), |_| {}).unwrap_err();
    assert!(errors[0].message().contains("overlap"), "{errors}");
    let errors = repair(&plan(FLAT), &small().keeping("sofaa"), |_| {}).unwrap_err();
    assert_eq!(errors[0].hint(), Some("did you mean `sofa`?"));
}

#[test]
fn a_compact_bath_is_fitted_only_where_a_full_one_has_no_place() {
    let fitted = |side: i64| {
        let text = format!(
            "< DWL.d | {{ < SAN.wet | D: {side},{side} | O: D1@S100 width=800 swing=out hinge=low > }} >"
        );
        let outcome = fix(&text, Options::default().with_pack(&rule("SAN", "bath")));
        words(outcome.best()).concat()
    };
    assert!(fitted(1800).starts_with("put a bath of 1700 mm by 700 mm"), "{}", fitted(1800));
    assert!(fitted(1600).starts_with("put a bath of 1500 mm by 700 mm"), "{}", fitted(1600));
}

#[test]
fn a_full_room_that_is_in_the_way_is_moved_along_whole() {
    let text = "< DWL.d |
      { < KIT.galley | D: 2000,1700 | B: 50 |
          { < bench.bench | D: 1900,600 | An: wall N > } > }
      { < SAN.wet | D: 2000,1800 | B: 50 | An: galley.N 0 |
          { < bath.bath | D: 700,1700 | An: corner SW | A: front=E > } > }
      { < LIV.den | D: 2000,4000 | B: 50 | An: wet.N 0 > } >";
    let pack = rule("bench", "clear_front >= 1200");
    let outcome = fix(text, Options::default().with_pack(&pack));
    let works = words(outcome.best());
    assert!(outcome.best().is_mended() && works.len() == 2, "{works:?}");
    assert!(works.iter().all(|it| it.starts_with("move the wall")), "{works:?}");
}

#[test]
fn nothing_is_moved_by_a_hair_if_it_has_room() {
    let moved = |wall: i64| {
        let text = format!(
            "< DWL.d | {{ < BED.room | D: 4000,4000 | {{ < bed.bed | D: 1000,2000 | An: wall N {wall} > }} > }} >"
        );
        let pack = rule("bed", "clear_other_side >= 750");
        words(fix(&text, Options::default().with_pack(&pack)).best()).concat()
    };
    assert_eq!(moved(745), "move the bed in room 50 mm east");
    assert_eq!(moved(600), "move the bed in room 150 mm east");
}
