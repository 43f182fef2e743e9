//! DXF drawings in every command.

use serde_json::json;

use crate::sandbox::Sandbox;

const FLAT: &str = "examples/flat.dxf";

#[test]
fn every_command_takes_a_drawing() {
    let sandbox = Sandbox::new();
    sandbox.recpol(&format!("check {FLAT}")).exits(0).says("centimetres");
    sandbox.recpol(&format!("check {FLAT} --rules sda-fully-accessible")).exits(1);
    sandbox.recpol(&format!("convert {FLAT} -o flat.psyn")).exits(0);
    sandbox.recpol(&format!("diff {FLAT} flat.psyn")).exits(0);
    sandbox.shell(&format!("recpol check - --language dxf < {FLAT}")).exits(0);
}

#[test]
fn the_source_is_drawn_on_request() {
    let sandbox = Sandbox::new();
    for (flag, is_shown) in [("", false), ("--source", true)] {
        sandbox.recpol(&format!("draw {FLAT} {flag} -o flat.svg")).exits(0);
        assert_eq!(sandbox.read("flat.svg").contains("<g id=\"source\">"), is_shown);
    }
    sandbox.recpol("draw examples/house.psyn --source -o house.svg").exits(2);
}

#[test]
fn inspect_lists_what_there_is_to_choose_from_even_if_a_choice_is_wrong() {
    let sandbox = Sandbox::new();
    let survey = sandbox.recpol(&format!("inspect {FLAT}")).exits(0).json();
    assert_eq!(survey["modules"].as_array().unwrap().len(), 4);
    assert_eq!(survey["plans"][0]["region"], json!([-10.0, -10.0, 940.0, 760.0]));
    let wrong = sandbox.recpol(&format!("inspect {FLAT} --wall-layers A-WAL")).exits(1);
    assert_eq!(wrong.says("ERR_DXF_NO_MATCH").json()["layers"], survey["layers"]);
}

#[test]
fn flags_overrule_the_guesses() {
    let sandbox = Sandbox::new();
    let flags = "--wall-layers *wall,a-w* --door-layers a-door --unit cm --region -5,-5,999,999";
    let run = sandbox.recpol(&format!("check {FLAT} {flags}")).exits(0);
    assert!(!run.stdout.contains("overrides this"), "{run:#?}");
    sandbox.recpol(&format!("check {FLAT} --region 2")).exits(1).says("the sheet has 1");
    sandbox.recpol(&format!("check {FLAT} --unit yards")).exits(2).says("give mm, cm");
    sandbox.recpol("check examples/house.psyn --unit ft").exits(2).says("need a .dxf file");
}
