use plan_repair::planisyn::geometry::Xy;
use plan_repair::planisyn::{Hinge, ModuleType, Plan, Swing};
use plan_repair::{Edit, Editor, rewrite};

use crate::chance::{Dice, Menu};
use crate::support::*;

/// The lines that some edits leave in a text, which it did not have.
fn new_lines(text: &str, edits: impl Fn(&Plan) -> Vec<Edit>) -> Vec<String> {
    let before = plan(text);
    let new = rewrite(text, &[edited(&before, &edits(&before))]).unwrap();
    new.lines()
        .filter(|line| !text.lines().any(|old| old == *line))
        .map(|line| line.trim().to_owned())
        .collect()
}

#[test]
fn a_fixture_keeps_its_kind_of_anchor() {
    let lines = new_lines(FLAT, |plan| {
        let slides = [("double", 100.0), ("robe", 150.0), ("wc", 50.0), ("basin", 200.0)];
        slides.map(|(name, by)| nudge(plan, name, [by, 0.0])).into()
    });
    assert_eq!(
        lines,
        [
            "{ < bed.double | D: 1400,2000 | An: wall E 1000 > }",
            "{ < robe.robe | D: 600,500 | An: wall S 150 from W > }",
            "{ < wc.wc | D: 400,700 | An: wall N 300 from E > }",
            "{ < basin.basin | D: 600,450 | An: @1000,1750 | A: front=S > }",
        ]
    );
}

#[test]
fn a_fixture_that_turns_or_leaves_its_room_is_placed_afresh() {
    let lines = new_lines(FLAT, |_| {
        vec![Edit::move_fixture("desk", "main", Xy::new(1750.0, 1400.0), Xy::X)]
    });
    assert_eq!(lines, ["{ < desk.desk | D: 600,1400 | An: @0,650 | A: front=E > }"]);
}

#[test]
fn a_door_is_changed_where_it_is_written() {
    let lines = new_lines(FLAT, |_| {
        let joint =
            [Edit::widen("bath.D1", [50, 50]), Edit::rehang("bath.D1", Swing::Out, Hinge::High)];
        [&joint[..], &[Edit::move_door("hall.D2", 300), Edit::slide("hall.D2", Hinge::High)]]
            .concat()
    });
    assert_eq!(
        lines,
        [
            "D2@W2300 width=900 |",
            "O: D1@E2300 width=900 leaf=sliding hinge=high threshold=0 |",
            "{ DOOR hall bath 50 from S width=900 swing=hall hinge=N threshold=0 }",
        ]
    );
}

#[test]
fn rooms_keep_their_anchors_and_comments_when_a_wall_moves() {
    let lines = new_lines(FLAT, |plan| vec![Edit::move_wall(&wall(plan, "bath", "main"), 50)]);
    assert_eq!(
        lines,
        [
            "{ < BED.main | D: 3400,3250 | B: 50 | An: hall.E 0 |  # At the front",
            "{ < bed.double | D: 1400,2000 | An: wall E 900 > }",
            "{ < SAN.bath | D: 3400,2350 | B: 50 | An: main.N 0 |",
            "{ < basin.basin | D: 600,450 | An: @1200,1800 | A: front=S > }",
            "{ DOOR hall main 50 from N width=800 swing=main hinge=N threshold=0 }",
            "{ DOOR hall bath 150 from S width=800 swing=bath hinge=S threshold=0 }",
        ]
    );
}

#[test]
fn lengths_stay_in_their_units_and_on_their_grid() {
    let lines = new_lines(include_str!("../../../examples/us-flat.psyn"), |plan| {
        vec![nudge(plan, "couch", [-152.0, 0.0]), Edit::widen("bedroom.D1", [51, 0])]
    });
    assert!(
        lines[0].ends_with("An: wall S 1ft 6in from E > }")
            && lines[1].contains("6in from N width=36in"),
        "{lines:?}"
    );

    let coarse = "< DWL.flat | A: cell=50 | { < LIV.den | D: 80,60 | O: D1@S10 width=16 > } >";
    assert!(
        new_lines(coarse, |_| vec![Edit::widen("den.D1", [50, 50])])[0].contains("D1@S9 width=18")
    );
    let off_the_grid = edited(&plan(coarse), &[Edit::widen("den.D1", [0, 30])]);
    assert_eq!(rewrite(coarse, &[off_the_grid]).unwrap_err()[0].code(), "ERR_REWRITE");
}

#[test]
fn a_new_fixture_takes_the_place_of_an_old_one() {
    let text = "< DWL.flat |\r\n  { < SAN.wet | D: 2m,2m |\r\n      { < bath.bath | D: 1.7m,0.7m > }\r\n  > }\r\n>\r\n";
    let shower = Edit::fit("shower", "shower", [1000, 900], "wet", Xy::new(1500.0, 450.0), Xy::Y);
    let new = rewrite(text, &[edited(&plan(text), &[shower.in_place_of("bath")])]).unwrap();
    assert_eq!(
        new,
        text.replace(
            "bath.bath | D: 1.7m,0.7m",
            "shower.shower | D: 1m,0.9m | An: @1m,0m | A: threshold=0; front=N"
        )
    );
}

#[test]
fn a_use_is_changed_wherever_it_is_written_but_in_labels_and_comments() {
    let text = "< DWL.flat |
  { < LIV.a | D: 3m,3m | A: label=\"LIV.a #1\"; use=unknown > }  # LIV.a
  { < LIV.ab | D: 3m,3m | An: LIV.a.E 0 | A: use=unknown > }
  { < LIV.c | D: 3m,3m | An: LIV.ab.E 0 | A: use=unknown; height=2400 > }
>";
    let set = |room, kind| new_lines(text, |_| vec![Edit::set_use(room, kind)]);
    assert_eq!(
        set("a", ModuleType::Bedroom),
        [
            "{ < BED.a | D: 3m,3m | A: label=\"LIV.a #1\" > }  # LIV.a",
            "{ < LIV.ab | D: 3m,3m | An: BED.a.E 0 | A: use=unknown > }"
        ]
    );
    assert_eq!(set("ab", ModuleType::Living), ["{ < LIV.ab | D: 3m,3m | An: LIV.a.E 0 > }"]);
    assert_eq!(
        set("c", ModuleType::Kitchen),
        ["{ < KIT.c | D: 3m,3m | An: LIV.ab.E 0 | A: height=2400 > }"]
    );
}

#[test]
fn what_a_plan_leaves_out_can_be_filled_in() {
    let text = "< DWL.flat |
  { < SAN.wet | D: 3000,3000 |
      O: D1@S500 width=~800 |
      { < shower.shower | D: 900,900 | An: corner NW > }
      { < bench.bench | D: 1800,600 | An: corner NE > }
  > }
>";
    let lines = new_lines(text, |_| {
        let basin = Edit::fit("basin", "basin", [500, 400], "wet", Xy::new(2000.0, 2700.0), -Xy::Y);
        vec![
            Edit::widen("wet.D1", [0, 0]),
            Edit::threshold("wet.D1", 12),
            Edit::threshold("shower", 60),
            basin,
        ]
    });
    assert_eq!(
        lines,
        [
            "O: D1@S500 width=800 threshold=12 |",
            "{ < shower.shower | D: 900,900 | An: corner NW | A: threshold=60 > }",
            "{ < basin.basin | D: 500,400 | An: @1750,2500 | A: mount=overhead; front=S > }"
        ]
    );
}

#[test]
fn a_fixture_goes_with_its_line_and_what_was_anchored_to_it_stays() {
    let without =
        |text: &str| rewrite(text, &[edited(&plan(text), &[Edit::remove("sofa")])]).unwrap();
    let line = "      { < sofa.sofa | D: 2000,900 | An: wall W 300 > }\n";
    assert_eq!(without(FLAT), FLAT.replace(line, ""));
    let anchored = flat_with(&[("An: @1700,600", "An: sofa.E 300")]);
    assert_eq!(without(&anchored), flat_with(&[(line, ""), ("@1700,600", "@900,600")]));
}

/// A rewrite that comes back has been resolved and compared with its plan.
#[test]
fn any_sound_edit_can_be_written_back() {
    let skew = include_str!("../../../examples/skew.psyn");
    let seeds = std::env::var("RECPOL_SEEDS").map_or(6, |it| it.parse().unwrap());
    for text in [
        FLAT,
        &turned(FLAT, "(Mirror X) (Rotate 1)"),
        skew,
        include_str!("../../../examples/us-flat.psyn"),
    ] {
        let before = plan(text);
        assert_eq!(rewrite(text, std::slice::from_ref(&before)).unwrap(), text);
        let (menu, mut dice) = (Menu::of(&before), Dice(1));
        let editor = Editor::new(&before).unwrap();
        let sound = std::iter::repeat_with(|| menu.draw(&mut dice, true)).flatten();
        for (edit, after) in
            sound.filter_map(|it| Some((it.clone(), editor.apply(&[it]).ok()?))).take(seeds)
        {
            let new = rewrite(text, &[after]).unwrap_or_else(|it| panic!("{it}\n{edit:?}\n{text}"));
            assert_eq!(new.matches('#').count(), text.matches('#').count());
        }
    }
}
