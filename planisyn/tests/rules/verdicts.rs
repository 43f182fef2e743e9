//! Passes, fails and incomplete, and findings in plain words.

use planisyn::rules::{Pack, Verdict};
use planisyn::{Options, Units, check};

use crate::examples::{HOUSE, TWO_STOREY, TYPICAL};
use crate::sketch::{Sketch, large, messages, one_rule, plan, room};

fn verdict(sketch: &Sketch, keys: &str) -> Verdict {
    let pack: Pack = format!("name = 't'\n[[rule]]\nid = 'T'\n{keys}").parse().unwrap();
    pack.check(&plan(&sketch.to_string())).verdict()
}

#[test]
fn only_what_could_fail_makes_it_incomplete() {
    let cases = [
        ("applies_to = 'stair'\nrequire = 'width >= 900'", Verdict::Passes),
        ("applies_to = 'door'\nrequire = 'threshold <= 5'", Verdict::Incomplete),
        ("applies_to = 'door'\nrequire = 'threshold <= 5'\nseverity = 'warning'", Verdict::Passes),
        ("applies_to = 'BED.bed'\nrequire = 'width >= 900'", Verdict::Incomplete),
        ("applies_to = 'BED.bed'\nrequire = 'width >= 900'\noptional = true", Verdict::Passes),
        ("applies_to = 'wc'\nrequire = 'width >= 1'\nsatisfied_by = 'one'", Verdict::Incomplete),
        (
            "applies_to = 'BED'\nwhen = 'bed'\nrequire = 'W'\nsatisfied_by = 'one'",
            Verdict::Incomplete,
        ),
        ("applies_to = 'BED'\nrequire = 'free_square >= 1200'\nneeds = 'bed'", Verdict::Incomplete),
        ("applies_to = 'DWL'\nrequire = 'wc'\notherwise = 'incomplete'", Verdict::Incomplete),
        ("applies_to = 'DWL'\nrequire = 'wc'", Verdict::Fails),
    ];
    for (keys, expected) in cases {
        assert_eq!(verdict(&large("BED"), keys), expected, "{keys}");
    }
}

#[test]
fn a_fault_counts_against_its_own_dwelling_only() {
    let sound = "< DWL.a | { < LIV.a | D: 4000,4000 > } >";
    let unsound =
        "< DWL.b | An: 9001,1 | { < LIV.a | D: 4000,4000 > } { < LIV.b | D: 4000,4000 > } >";
    let pack = one_rule("room", "floor_area >= 1 m2");
    let report = check(&format!("{sound}{unsound}"), &Options::default().with_pack(&pack));
    let verdicts: Vec<_> = report.rule_reports().map(|(_, report)| report.verdict()).collect();
    assert_eq!(verdicts, [Verdict::Passes, Verdict::Fails]);
}

#[test]
fn every_pack_at_once_finds_what_each_finds_alone() {
    let packs: Vec<Pack> = Pack::builtins().cloned().collect();
    let low = TYPICAL.replace("BED.bed2 |", "BED.bed2 | A: height=2010 |");
    for text in [HOUSE, TWO_STOREY, &low] {
        let together = check(text, &Options::default().with_packs(&packs));
        assert_eq!(together.rule_reports().count(), packs.len());
        for (plan, report) in together.rule_reports() {
            assert_eq!(report.diagnostics(), report.pack().check(plan).diagnostics());
        }
    }
}

#[test]
fn the_house_passes() {
    let report = check(HOUSE, &Options::default());
    assert_eq!(report.rule_reports().next().unwrap().1.verdict(), Verdict::Passes);
}

#[test]
fn the_nearest_alternative_is_reported_in_plain_words() {
    let sketch = room("LIV", 3000, 1020).door_at(0, 900, "swing=in hinge=low");
    let report = sketch.under("LIV.door", "pull_space(1000) >= 1000 OR pull_space(300) >= 1200");
    let message =
        "the latch of the door from hall to room is 120 mm from the corner; 300 mm is required";
    assert_eq!(messages(&report), [message]);
    assert!(report.findings()[0].diagnostic().notes().iter().all(|note| !note.contains('`')));
}

#[test]
fn a_miss_never_reads_as_the_figure_in_feet_and_inches() {
    let says = |applies_to, requirement| {
        let pack = one_rule(applies_to, requirement);
        let options = Options::default().with_pack(&pack).with_units(Units::Imperial);
        check(&room("LIV", 3047, 3048).to_string(), &options).findings()[0].message().to_owned()
    };
    assert_eq!(says("LIV", "room_width >= 3048"), "room is 9 ft 11 7/8 in wide; 10 ft is required");
    assert_eq!(
        says("LIV", "floor_area >= 9290304"),
        "room has a floor area of 99.9 sq ft; 100 sq ft is required"
    );
    assert!(says("LIV", "fits(914, 6096)").starts_with("36 in by 20 ft does not fit"));
}

#[test]
fn a_bench_in_a_blind_corner_leaves_nothing_to_supply() {
    let kitchen = |corner: &str| {
        let run = crate::sketch::large("KIT").with(corner, [600, 600], [5400, 5400], "front=S");
        let run = run.with("bench.side", [600, 2000], [5400, 3400], "front=W");
        let rule =
            "[[rule]]\nid = 'T'\napplies_to = ['bench', 'sink']\nrequire = 'clear_front >= 1200'";
        let pack: Pack = format!("name = 't'\n{rule}").parse().unwrap();
        pack.check(&crate::sketch::plan(&run.to_string())).verdict()
    };
    assert_eq!(
        ["bench.corner", "sink.corner"].map(kitchen),
        [Verdict::Passes, Verdict::Incomplete]
    );
}

#[test]
fn a_loss_leaves_it_incomplete_until_its_tag_is_deleted() {
    let whole = crate::sketch::large("LIV");
    assert_eq!(whole.under("LIV", "D >= 1").verdict(), Verdict::Passes);
    let tag = "[lost: \"a pier\"]";
    for (lossy, subject) in [(whole.clone().beside(tag), None), (whole.stating(tag), Some("room"))]
    {
        let report = lossy.under("LIV", "D >= 1");
        assert_eq!(report.verdict(), Verdict::Incomplete);
        let [wanted] = &report.wanted()[..] else { panic!("{:?}", report.wanted()) };
        assert!(wanted.what().ends_with(": a pier") && wanted.subject() == subject);
        assert_eq!(lossy.under("LIV", "D >= 2").verdict(), Verdict::Fails);
    }
}
