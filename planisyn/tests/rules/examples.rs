//! The examples do what their comments say.

use planisyn::rules::{Pack, Status, Verdict};
use planisyn::syntax::Severity;
use planisyn::{Options, check};

use crate::sketch::plan;

pub(crate) const HOUSE: &str = include_str!("../../../examples/house.psyn");
pub(crate) const TYPICAL: &str = include_str!("../../../examples/typical.psyn");
pub(crate) const TWO_STOREY: &str = include_str!("../../../examples/two-storey.psyn");
const CO_OP: &str = include_str!("../../../examples/packs/co-op.toml");

/// The messages of every error and warning, under a pack or else the dwelling's category.
fn complaints(text: &str, pack: Option<&Pack>) -> Vec<String> {
    let findings = check(text, &Options::default().with_pack(pack)).into_findings();
    findings
        .iter()
        .filter(|it| it.severity() != Severity::Note)
        .map(|it| it.message().to_owned())
        .collect()
}

#[test]
fn the_house_passes_with_no_room_or_door_left_unchecked() {
    assert_eq!(complaints(HOUSE, None), [""; 0]);
    let report = Pack::builtin("sda-fully-accessible").unwrap().check(&plan(HOUSE));
    assert_eq!(report.count(Status::Passed), 34);
    let mut unchecked = report.outcomes().iter().flat_map(|outcome| outcome.unchecked());
    assert!(unchecked.all(|entry| entry.subjects().is_empty()));
}

#[test]
fn the_typical_house_fails_in_four_ways() {
    assert_eq!(
        complaints(TYPICAL, None),
        [
            "the door from hall to bath is 820 mm wide; 900 mm is required",
            "the route to bed2 narrows to 1100 mm beside the linen cupboard; 1200 mm is required",
            "the queen bed in bed1 has 1285 mm clear on its more open side; 1540 mm is required",
            "the largest free circle in living is 2034 mm across; 2250 mm is required",
        ]
    );
}

#[test]
fn the_town_house_passes_unless_a_lift_is_wanted() {
    assert_eq!(complaints(TWO_STOREY, None), [""; 0]);
    assert_eq!(complaints(TWO_STOREY, Pack::builtin("livable-housing")), [""; 0]);
    let robust = complaints(TWO_STOREY, Pack::builtin("sda-robust"));
    assert!(
        !robust.is_empty() && robust.iter().all(|message| message.contains("the only way is by"))
    );
}

#[test]
fn the_american_flat_passes() {
    let flat = plan(include_str!("../../../examples/us-flat.psyn"));
    assert_eq!(Pack::builtin("ada-2010").unwrap().check(&flat).verdict(), Verdict::Passes);
}

#[test]
fn the_example_pack_parts_the_two_houses() {
    let pack: Pack = CO_OP.parse().unwrap();
    assert_eq!(complaints(HOUSE, Some(&pack)), [""; 0]);
    assert_eq!(complaints(TYPICAL, Some(&pack)).len(), 2);
}

#[test]
fn the_tutorial_ends_with_a_clean_house() {
    let blocks = include_str!("../../../docs/tutorial.md").split("```");
    let last = blocks.filter(|block| block.starts_with("psyn")).last().unwrap();
    let (_, plan) = last.split_once('\n').unwrap();
    let findings = check(plan, &Options::default()).into_findings();
    assert!(matches!(&findings[..], [only] if only.severity() == Severity::Note), "{findings:#?}");
}
