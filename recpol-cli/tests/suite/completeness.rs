//! Passes, fails and incomplete, in every form of report; several packs; and units.

use crate::sandbox::Sandbox;

const PACK: &str = "name = 'ours'
[[rule]]
id = 'LIP'
applies_to = 'door'
require = 'clear_width >= 813 AND threshold <= 5'
[[rule]]
id = 'STAIR'
applies_to = 'stair'
require = 'width >= 900'
";

/// A sandbox with a hut whose door has these attributes.
fn hut(door: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let plan = format!("< DWL.hut |\n  {{ < LIV.room | D: 4000,4000 | O: D1@S500 {door} > }} >");
    sandbox.write("hut.psyn", plan).write("ours.toml", PACK);
    sandbox
}

#[test]
fn each_verdict_is_in_every_report() {
    let cases = [
        ("width=900 threshold=0", "passes", 0),
        ("width=900", "incomplete", 0),
        ("width=700", "fails", 1),
    ];
    for (door, verdict, status) in cases {
        let sandbox = hut(door);
        let check =
            |flags: &str| sandbox.recpol(&format!("check hut.psyn --rules ours.toml {flags}"));
        let human = check("").exits(status).says(&format!("hut {verdict} under ours"));
        assert_eq!(human.stdout.ends_with("no errors\n"), verdict == "passes");
        let file = &check("--format json").json()["files"][0];
        assert_eq!(
            (&file["rules"][0]["verdict"], &file["ok"]),
            (&verdict.into(), &(status == 0).into())
        );
        check("--format csv").says(&format!("\"hut\",\"ours\",\"{verdict}\",\"LIP\""));
        let capital = verdict[..1].to_uppercase() + &verdict[1..];
        check("--format html").says(&format!("\">{capital}"));
        check("--require-complete").exits(i32::from(verdict != "passes"));
        sandbox.recpol("draw hut.psyn --rules ours.toml -o hut.svg").exits(0);
        assert!(sandbox.read("hut.svg").contains(&capital));
    }
}

#[test]
fn what_to_supply_is_listed_with_its_place() {
    let sandbox = hut("width=900");
    let line = "hut.psyn:2:36: room.D1: give its `threshold` (LIP)";
    sandbox
        .recpol("check hut.psyn --rules ours.toml")
        .says(line)
        .says("incomplete: 1 thing to supply");
    let report = sandbox.recpol("check hut.psyn --rules ours.toml --format json").json();
    let wanted = &report["files"][0]["rules"][0]["wanted"][0];
    assert_eq!((&wanted["subject"], &wanted["line"]), (&"room.D1".into(), &2.into()));
}

#[test]
fn a_pass_on_an_estimate_says_so() {
    hut("width=~900 threshold=0")
        .recpol("check hut.psyn --rules ours.toml")
        .says("estimated door widths");
}

#[test]
fn an_unsound_plan_does_not_pass() {
    let sandbox = hut("width=900 threshold=0 > } { < BED.over | D: 1000,1000 | An: 500,500");
    sandbox.recpol("check hut.psyn --rules ours.toml").exits(1).says("hut fails under ours");
    sandbox
        .recpol("check hut.psyn --rules ours.toml --lenient")
        .exits(0)
        .says("hut incomplete under");
}

#[test]
fn several_packs_give_what_each_gives_alone() {
    let sandbox = Sandbox::new();
    let rules = |flags: &str| {
        sandbox.recpol(&format!("check examples/typical.psyn {flags} --format json")).json()["files"][0]["rules"].clone()
    };
    let both = rules("--rules ada-2010 --rules part-m4-3 --rules ada-2010");
    assert_eq!(
        both.as_array().unwrap()[..],
        [rules("--rules ada-2010")[0].clone(), rules("--rules part-m4-3")[0].clone()]
    );
}

#[test]
fn names_stay_text_in_a_spreadsheet() {
    let sandbox = hut("width=700");
    sandbox.write("=1+1.psyn", sandbox.read("hut.psyn")).write("2-3.psyn", "<");
    let run = sandbox.recpol("check =1+1.psyn 2-3.psyn --rules ours.toml --format csv").exits(1);
    let rows: Vec<&str> = run.stdout.lines().collect();
    assert!(
        rows[1].starts_with("\"'=1+1.psyn\",\"hut\"") && rows[1].contains(",0,1,700,813,\"mm\",")
    );
    assert!(rows[3].starts_with("\"'2-3.psyn\",\"\",\"\",\"fails\""), "{rows:?}");
}

#[test]
fn findings_are_in_inches_on_request_and_their_figures_stay_in_millimetres() {
    let sandbox = hut("width=812 threshold=0");
    let run = sandbox.recpol("check hut.psyn --rules ours.toml --units imperial --format json");
    assert_eq!(run.findings()[0]["measured"], 812);
    run.says("is 31 7/8 in wide; 32 in is required");
}
