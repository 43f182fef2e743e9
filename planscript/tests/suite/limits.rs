//! Input that is long, large or broken.

use planscript::planisyn::room_types::RoomTypes;
use planscript::syntax::Limits;
use planscript::{canonical, compile, compile_with, format};
use proptest::prelude::*;

use crate::support::{EXAMPLES, bounds, file, findings, plan, seeded};

fn last_code(source: &str, limits: &Limits) -> Option<String> {
    compile_with(source, limits).findings().last().map(|finding| finding.code().to_owned())
}

#[test]
fn a_long_chain_of_forward_references_needs_no_stack() {
    let link = |at| format!("room r{at} {{ rect size (1,1) attach east_of r{} }}\n", at + 1);
    let chain: String = (0..5_000).map(link).collect();
    let plan = plan(&file(&format!("{chain} room r5000 {{ rect (0,0) (1,1) }}")));
    assert_eq!(bounds(&plan, "r0"), [5_000.0, 0.0, 5_001.0, 1.0]);
}

#[test]
fn deep_braces_need_no_stack() {
    let source = file(&"{".repeat(200_000));
    assert_eq!(findings(&source), ["error ERR_SYNTAX: {"]);
}

#[test]
fn numbers_and_rooms_stay_within_reach() {
    for number in ["1000000.001", "-99999999999", "99999999999999999999999"] {
        let source = file(&format!("room a {{ rect (0,0) (1,{number}) }}"));
        assert_eq!(findings(&source), [format!("error ERR_LIMIT: {number}")]);
    }
    let far = "room a { rect (0,0) (1000000,1) } room b { rect size (1,1) attach east_of a }";
    assert_eq!(findings(&file(far)), ["error ERR_LIMIT: b"]);
    let door =
        "room a { rect (0,0) (9,9) } opening door d { on a.edge east at 9999999999999999999% }";
    assert_eq!(findings(&file(door)), ["error ERR_LIMIT: at 9999999999999999999%"]);
}

#[test]
fn each_limit_can_be_changed() {
    let stack: String = (0..30).map(|at| format!("room r{at} {{ rect (0,0) (9,9) }}")).collect();
    let source = file(&format!("{stack} assert no_overlap rooms"));
    assert_eq!(compile(&source).findings().len(), 30 * 29 / 2);
    let changes: [fn(&mut Limits); 4] = [
        |limits| limits.text_bytes = 100,
        |limits| limits.coordinate = 100,
        |limits| limits.rectangles = 4,
        |limits| limits.findings = 100,
    ];
    for change in changes {
        let mut limits = Limits::default();
        change(&mut limits);
        assert_eq!(last_code(&source, &limits).as_deref(), Some("ERR_LIMIT"));
    }
}

#[test]
fn a_polygon_costs_what_its_sides_meet_and_not_their_square() {
    let polygon = |teeth: usize, tooth: &dyn Fn(usize) -> String, rest: &str| {
        format!("polygon {} {rest}", (0..teeth).map(tooth).collect::<String>())
    };
    // 400 corners each, so 160,000 pairs of sides.
    let mut limits = Limits::default();
    limits.rectangles = 10_000;
    let step = |at| format!("({at}, {0}) ({1}, {0})", 200 - at, at + 1);
    let stairs = polygon(200, &step, "(200, 0) (0, 0)");
    let source = format!(
        "plan {{ footprint {stairs} room bed {{ {stairs} }} assert inside footprint bed }}"
    );
    let plan = compile_with(&source, &limits).into_result().unwrap();
    assert_eq!(plan.lower_with(&RoomTypes::default(), &limits).findings(), []);

    let north = |at| format!("({at}, 0) ({at}, 200) ({at}.5, 200) ({at}.5, 0)");
    let east = |at| format!("(0, {at}) (200, {at}) (200, {at}.5) (0, {at}.5)");
    let (north, east) =
        (polygon(100, &north, "(99.5, -1) (0, -1)"), polygon(100, &east, "(-1, 99.5) (-1, 0)"));
    let combs = file(&format!("room a {{ {north} }} room b {{ {east} }} assert no_overlap rooms"));
    assert_eq!(last_code(&combs, &limits).as_deref(), Some("ERR_LIMIT"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_example_is_reported_in_place_or_still_works(
        example in 0..EXAMPLES.len(),
        start in any::<prop::sample::Index>(),
        length in 0..12_usize,
        patch in "(|[{}()\\[\\],.%\"“”−#*/é\n-]|[0-9]{1,3}|room|/\\*| auto )",
    ) {
        let mut source = EXAMPLES[example].to_owned();
        let start = start.index(source.len());
        source.replace_range(start..source.len().min(start + length), &patch);
        let compiled = compile(&source);
        prop_assert!(compiled.plan().is_some() || !compiled.is_ok());
        for finding in compiled.findings() {
            prop_assert!(source.get(finding.span().unwrap().range()).is_some());
        }
        prop_assert_eq!(format(&source).is_ok(), compiled.plan().is_some());
        if let (true, Some(plan)) = (compiled.is_ok(), compiled.plan()) {
            let tidy = format(&source).unwrap();
            prop_assert_eq!(canonical(&tidy).unwrap(), canonical(&source).unwrap());
            prop_assert_eq!(format(&tidy).unwrap(), tidy);
            let lowered = plan.lower(&RoomTypes::default());
            prop_assert!(lowered.dwelling().is_some() || !lowered.findings().is_empty());
        }
    }
}
