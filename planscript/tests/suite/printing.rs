//! The formatter and the canonical form.

use planscript::{canonical, format};
use proptest::prelude::*;

use crate::support::{EXAMPLES, file, findings, plan, seeded};

#[test]
fn the_examples_pass_and_are_tidy() {
    for example in EXAMPLES {
        assert_eq!(findings(example), [""; 0]);
        assert_eq!(format(example).unwrap(), example);
    }
}

#[test]
fn formatting_keeps_comments_names_and_numbers() {
    let untidy = "\n\n// head  \nUNITS   M axis x : right y:up\n\n\n\nPlan\"Two  Words\"\n{\n\n
        footprint POLYGON[(0,0),\n(9.50,0) , # east\n(0,9)]\n  /* a\n     b */
        room Top{RECT(0,0) // why\n(900MM,1)label\"TOP\"\n# last\n\n}
        opening door D{on Top . edge SOUTH at 50 %}assert min_room_area Top>=0.5}# end";
    let tidy = "\
// head
units m
axis x:right y:up

plan \"Two  Words\" {
  footprint polygon [
    (0, 0),
    (9.50, 0), # east
    (0, 9)
  ]
  /* a
     b */
  room Top {
    rect (0, 0) // why
      (900mm, 1)
    label \"TOP\"
    # last
  }
  opening door D { on Top.edge south at 50% }
  assert min_room_area Top >= 0.5
} # end
";
    assert_eq!(format(untidy).unwrap(), tidy);
    assert_eq!(format(tidy).unwrap(), tidy);
    let windows = tidy.replace('\n', "\r\n");
    assert_eq!(format(&windows).unwrap(), windows);
}

#[test]
fn a_run_of_points_keeps_its_line_breaks() {
    let tidy = "plan {\n  footprint polygon (0, 0) (4, 0)\n    (4, 4) (0, 4)\n}\n";
    assert_eq!(format(&tidy.replace("  ", "")).unwrap(), tidy);
}

#[test]
fn a_file_with_a_syntax_error_is_not_printed() {
    assert_eq!(format(&file("room {")).unwrap_err()[0].code(), "ERR_SYNTAX");
    let unplaced = file("room a { rect size (1,1) }");
    assert!(format(&unplaced).is_ok());
    assert_eq!(canonical(&unplaced).unwrap_err()[0].code(), "ERR_PLACEMENT");
}

#[test]
fn one_plan_has_one_canonical_form() {
    let first = "defaults { door_width 1 } plan \"P\" { footprint rect (0,0) (9,4)
        room b { rect size (5,auto) attach east_of a label \"B\" } room a { rect (0,0) (4,4) }
        opening door d { between b and a at 50% swing a } opening window lost { }
        assert no_overlap rooms assert min_room_area a >= 99 assert no_overlap rooms }";
    let second = "units cm plan \"P\" { assert min_room_area a >= 990000 assert no_overlap rooms
        opening window lost { width 120 } opening door d { swing a at 200 width 1m between a and b }
        room a { polygon (0,0) (400,0) (400,400) (0,400) } footprint rect (900,400) (0,0)
        room b { label \"B\" rect center (650,200) size (500,400) } }";
    let expected = "\
units m
plan \"P\" {
  footprint rect (0, 0) (9, 4)
  room a { rect (0, 0) (4, 4) }
  room b { rect (4, 0) (9, 4) label \"B\" }
  opening door d { between a and b on shared_edge at 2 width 1 swing a }
  opening window lost { width 1.2 }
  assert min_room_area a >= 99
  assert no_overlap rooms
}
";
    assert_eq!(canonical(first).unwrap(), expected);
    assert_eq!(canonical(second).unwrap(), expected);
}

/// Each wall and opening by where it is, whatever order they come in.
pub(crate) fn built(source: &str) -> Vec<String> {
    let plan = plan(source);
    let walls = plan
        .walls()
        .iter()
        .map(|wall| format!("{:?}", (wall.start(), wall.end(), wall.thickness())));
    let openings =
        plan.openings().iter().map(|opening| format!("{:?}", (opening.name(), opening.jambs())));
    let mut all: Vec<String> = walls.chain(openings).collect();
    all.sort();
    all
}

#[test]
fn the_canonical_form_builds_the_same() {
    let order_picks_the_wall = file(
        "room a { rect (0,0) (8,4) } room z { rect (0,4) (4,8) } room b { rect (4,4) (8,8) }
         opening door d { on a.edge north }",
    );
    for source in EXAMPLES.into_iter().chain([order_picks_the_wall.as_str()]) {
        let text = canonical(source).unwrap();
        assert_eq!(built(&text), built(source));
        assert_eq!(canonical(&text).unwrap(), text);
        assert_eq!(format(&text).unwrap(), text);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_comment_survives_wherever_it_is_put(
        example in 0..EXAMPLES.len(),
        places in prop::collection::vec((any::<prop::sample::Index>(), 0..4_usize), 1..12),
    ) {
        let mut source = canonical(EXAMPLES[example]).unwrap();
        let outside_text = |at: &usize| source[..*at].matches('"').count().is_multiple_of(2);
        let gaps: Vec<usize> = source.match_indices([' ', ',', ')']).map(|(at, _)| at).filter(outside_text).collect();
        let mut places: Vec<_> = places.iter().map(|(gap, style)| (*gap.get(&gaps), *style)).collect();
        places.sort_unstable();
        for &(at, style) in places.iter().rev() {
            source.insert_str(at, ["#@\n", "/*@*/", "\n//@\n\n", "\n/*@\n*/"][style]);
        }
        let tidy = format(&source).unwrap();
        prop_assert_eq!(tidy.matches('@').count(), places.len());
        prop_assert_eq!(canonical(&tidy).unwrap(), canonical(EXAMPLES[example]).unwrap());
        prop_assert_eq!(format(&tidy).unwrap(), tidy);
    }
}
