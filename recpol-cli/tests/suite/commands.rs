use std::process::Command;

use crate::sandbox::{OVERLAP, RECPOL, Sandbox};

const RULES: &str = "--rules sda-fully-accessible";

#[test]
fn every_example_is_sound_tidy_and_drawable() {
    let sandbox = Sandbox::new();
    let report = sandbox.recpol("check examples --format json").exits(1).json();
    let failing = report["files"].as_array().unwrap().iter().filter(|file| file["ok"] == false);
    assert_eq!(failing.map(|file| &file["path"]).collect::<Vec<_>>(), ["examples/typical.psyn"]);
    sandbox.recpol("fmt --check examples").exits(0);
    sandbox.recpol(&format!("check examples/house.psyn {RULES}")).exits(0);
    for name in ["house.psyn", "cottage.psc", "warehouse.rp"] {
        sandbox.recpol(&format!("draw examples/{name} -o out.svg")).exits(0);
        assert!(sandbox.read("out.svg").starts_with("<svg"));
        let canonical = sandbox.recpol(&format!("canon examples/{name}")).exits(0).stdout;
        assert_eq!(
            sandbox.write(name, &canonical).recpol(&format!("canon {name}")).stdout,
            canonical
        );
    }
}

#[test]
fn what_cannot_run_exits_with_two_and_says_why() {
    let sandbox = Sandbox::new();
    sandbox.write("notes.txt", "").write("empty/.keep", "").write("bad.toml", "name = 3");
    for (line, why) in [
        ("check missing.rp", "cannot read missing.rp"),
        ("check notes.txt", "cannot tell the language"),
        ("check empty", "no file"),
        ("check -", "--language"),
        (
            "check examples/house.psyn --rules sda-fully-accesible",
            "did you mean `sda-fully-accessible`",
        ),
        ("check examples/house.psyn --rules bad.toml", "bad.toml:1:"),
        ("check examples/warehouse.rp --rules ada-2010", "needs rooms"),
        ("check examples/house.psyn --proofs P05", "run on .ifc"),
        ("draw examples/house.psyn -o out.pdf", ".svg, .png or .dxf"),
        ("draw examples/house.psyn -o nowhere/out.svg", "folder does not exist"),
        ("convert examples/warehouse.rp -o out.ifc", "it converts to .rp, .json"),
        ("convert examples/house.psyn -o examples/house.psyn", "is the input"),
        ("check -o examples/house.psyn examples/typical.psyn", "the name of a plan"),
        ("diff examples/house.psyn examples/warehouse.rp", "not the same kind"),
        ("explain ERR_CYLCE", "did you mean `ERR_CYCLE`"),
        ("dissect --rects 500 --count", "ERR_LIMIT"),
    ] {
        assert_eq!(sandbox.recpol(line).exits(2).says(why).stdout, "", "{line}");
    }
}

#[test]
fn one_unreadable_file_does_not_hide_the_others() {
    let sandbox = Sandbox::new();
    sandbox
        .write("a.rp", OVERLAP)
        .recpol("check missing.rp a.rp")
        .exits(2)
        .says("INV-I-01")
        .says("missing.rp");
}

#[test]
fn what_was_never_looked_at_does_not_pass_in_silence() {
    let yard = "< DWL.a | { < EXT.yard | D: 3000,3000 > } >";
    let pack = "name = 'beds'\n[[rule]]\nid = 'BED'\napplies_to = 'bed'\nrequire = 'double'";
    let sandbox = Sandbox::new();
    sandbox.write("a.psyn", yard).write("beds.toml", pack);
    sandbox.recpol("check a.psyn --rules beds.toml").says("no rule of");
    Sandbox::new().write("a.rp", "").recpol("check a.rp").exits(0).says("nothing to check");
}

#[test]
fn a_missed_rule_of_any_pack_does_not_fail_a_drawing() {
    let room =
        |category| format!("{{ < BED.b | D: 900,900 | O: D1@S100 width=500 | {category} > }}");
    let dwelling = |name, x, category| {
        format!("< DWL.{name} | An: {x},1 | A: category={category} | {} >", room(""))
    };
    let two_packs = dwelling("a", 1, "robust") + &dwelling("b", 9000, "fully_accessible");
    let one_room = format!("< DWL.a | {} >", room("A: category=fully_accessible"));
    for text in [two_packs, one_room] {
        let sandbox = Sandbox::new();
        sandbox.write("a.psyn", text).recpol("check a.psyn").exits(1).says("SDA-DOOR-WIDTH");
        assert_eq!(sandbox.recpol("draw a.psyn -o a.svg").exits(0).stderr, "");
    }
}

#[test]
fn a_pack_is_listed_with_the_keys_of_its_file() {
    let listed = Sandbox::new().recpol("rules sda-fully-accessible --format json").exits(0).json();
    let rules = listed["packs"][0]["rules"].as_array().unwrap();
    let circle = rules.iter().find(|rule| rule["id"] == "SDA-LIVING-CIRCLE").unwrap();
    assert_eq!([&circle["satisfied_by"], &circle["needs"]], ["one", "fixture"]);
}

#[test]
fn lenient_checking_only_warns() {
    let sandbox = Sandbox::new();
    sandbox
        .write("a.rp", OVERLAP)
        .recpol("check a.rp --lenient --audit")
        .exits(0)
        .says("warning[INV-I-01]");
}

#[test]
fn standard_input_needs_only_its_language() {
    let sandbox = Sandbox::new();
    let piped = |line: &str, text| sandbox.run(Command::new(RECPOL).args(line.split(' ')), text);
    piped("check - --language recpol", OVERLAP).exits(1).says("-:4:1");
    assert_eq!(piped("fmt - --language rp", "<s^A>").exits(0).stdout, "< s^A >\n");
}

#[test]
fn inspect_prints_a_model_that_check_would_fail() {
    let sandbox = Sandbox::new();
    let model = sandbox.write("a.rp", OVERLAP).recpol("inspect a.rp").exits(0).json();
    assert_eq!(model["entities"][3]["bbox"], serde_json::json!([3, 1, 5, 2]));
    let partial = sandbox
        .write("b.rp", format!("{OVERLAP} < i^C | {{ CallForm f^No }} >"))
        .recpol("inspect b.rp");
    assert_eq!(partial.exits(1).says("ERR_UNDEFINED_REFERENCE").json(), model);
}

#[test]
fn a_room_lost_to_a_slip_is_an_error_and_not_a_smaller_plan() {
    let plan = |neighbour| {
        format!(
            "plan {{ footprint rect (0, 0) (9, 9)\nroom bed {{ rect (0, 0) (4, 4) }}
             room bath {{ rect size (2, 2) attach east_of {neighbour} align top gap 0 }} }}"
        )
    };
    let sandbox = Sandbox::new();
    sandbox.write("old.psc", plan("bed")).write("new.psc", plan("bde"));
    sandbox.recpol("inspect old.psc").exits(0);
    sandbox.recpol("inspect new.psc").exits(1).says("`bde`");
    assert_eq!(sandbox.recpol("diff old.psc new.psc").exits(1).says("`bde`").stdout, "");
}

#[test]
fn what_lowering_assumes_is_said_by_convert_and_not_by_diff() {
    let sandbox = Sandbox::new();
    sandbox.write("a.psc", "plan { footprint rect (0, 0) (9, 9)\nroom zq { rect (0, 0) (4, 4) } }");
    sandbox.recpol("convert a.psc -o a.psyn").exits(0).says("not a known kind of room");
    assert_eq!(sandbox.recpol("diff a.psc a.psc").exits(0).stderr, "");
}

#[test]
fn place_keeps_comments_and_its_result_passes() {
    let sandbox = Sandbox::new();
    let placed = sandbox
        .recpol("place examples/warehouse.rp")
        .exits(0)
        .says("# Aisles may be shared")
        .stdout;
    let model = sandbox.write("placed.rp", placed).recpol("inspect placed.rp").json();
    assert!(model["entities"].as_array().unwrap().iter().all(|entity| entity["bbox"].is_array()));
    sandbox.recpol("check placed.rp").exits(0);
    let cramped = OVERLAP.replace("Place 3,1", "RangePlace 1,1 : 3,2");
    assert_eq!(
        sandbox
            .write("a.rp", cramped)
            .recpol("place a.rp")
            .exits(1)
            .says("ERR_NO_PLACEMENT")
            .stdout,
        ""
    );
}

#[test]
fn conversions_keep_the_rooms() {
    let sandbox = Sandbox::new();
    for name in ["house.psyn", "cottage.psc"] {
        sandbox.recpol(&format!("convert examples/{name} -o out.rp")).exits(0);
        sandbox.recpol("check out.rp --audit").exits(0);
        sandbox.recpol(&format!("convert examples/{name} -o out.psyn")).exits(0);
        sandbox.recpol(&format!("diff examples/{name} out.psyn")).exits(0);
        sandbox.recpol(&format!("convert examples/{name} -o out.ifc")).exits(0);
        sandbox.recpol("check out.ifc").exits(0).says("P05_NO_DUPLICATE_POSITION");
        sandbox.recpol("convert out.ifc -o back.psyn --no-fixtures").exits(0);
        let rooms = |file| {
            sandbox.recpol(&format!("inspect {file}")).json()["modules"].as_array().unwrap().len()
        };
        assert_eq!(rooms("back.psyn"), rooms("out.psyn"));
    }
}

#[test]
fn an_ifc_file_is_held_to_a_pack_compared_and_learned_from() {
    let sandbox = Sandbox::new();
    sandbox.recpol("convert examples/typical.psyn -o a.ifc").exits(0);
    sandbox.write("hut.psyn", "< DWL.hut | { < ENT.hall | D: 2000,4000 | O: D1@S500 > } >");
    sandbox.recpol("convert hut.psyn -o b.ifc").exits(0);
    let findings =
        sandbox.recpol(&format!("check a.ifc {RULES} --format json")).exits(1).findings();
    assert!(
        findings.iter().any(|it| it["measured"] == 1100 && it["required"] == 1200),
        "{findings:#?}"
    );
    sandbox.recpol(&format!("draw a.ifc {RULES} -o a.svg")).exits(0);
    assert!(sandbox.read("a.svg").contains("Narrowest point"));
    sandbox.recpol("diff b.ifc b.ifc").exits(0);
    sandbox.recpol("diff a.ifc b.ifc").exits(1);
    sandbox.recpol("learn a.ifc b.ifc -o words.json").exits(0);
    let report = sandbox
        .recpol("check b.ifc --vocabulary words.json --proofs P33 --format json")
        .exits(0)
        .json();
    let proofs = report["files"][0]["proofs"].as_array().unwrap();
    assert_eq!(proofs.iter().filter(|proof| proof["proven"] != 0).count(), 1);
    sandbox.write("tables.db", "").recpol("check tables.db").exits(1).says("elements_meta");
}

#[test]
fn diff_speaks_in_the_models_terms_and_serves_git() {
    let sandbox = Sandbox::new();
    sandbox.write("a.rp", OVERLAP).write("b.rp", OVERLAP.replace("3,1 }", "4,1 }"));
    assert_eq!(
        sandbox.recpol("diff a.rp b.rp").exits(1).stdout,
        "~ i^B: moved by 1,0, from 3,1 to 4,1\n"
    );
    assert_eq!(sandbox.recpol("diff a.rp a.rp --format json").exits(0).json()["same"], true);
    sandbox.write(".gitattributes", "*.rp diff=recpol\n");
    let git = "git init -q && git add a.rp && cp b.rp a.rp && git -c 'diff.recpol.command=recpol diff --git' diff";
    sandbox.shell(git).exits(0).says("recpol diff a.rp\n~ i^B: moved");
}

#[test]
fn generated_layouts_pass_the_checker_and_an_earlier_runs_are_kept_and_pointed_out() {
    let sandbox = Sandbox::new();
    let generate = |count| {
        let flags = format!("-o out --count {count} --effort 1 --time-limit 120");
        sandbox.recpol(&format!("generate examples/briefs/studio.toml {flags}")).exits(0)
    };
    sandbox.write("out/layout-1.psyn", "");
    assert!(!generate(2).stderr.contains("earlier run"));
    sandbox.recpol("check out").exits(0).says("2 files");
    assert!(sandbox.read("out/layouts.svg").contains("layout-2.psyn"));

    sandbox.write("out/layout-2.psyn", "# mine");
    generate(1).says("also holds 1 layout from an earlier run");
    assert_eq!(sandbox.read("out/layout-2.psyn"), "# mine");
}

#[test]
fn a_dissection_is_recpol_and_a_closed_pipe_is_no_error() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.recpol("dissect --rects 5 --count").stdout, "92\n");
    sandbox.recpol("dissect --rects 5 --size 3x3 --bricks --pick 26 -o one.rp").exits(0);
    sandbox.recpol("check one.rp").exits(0);
    sandbox.recpol("dissect --rects 2 --pick 3").exits(2).says("no design 3");
    assert_eq!(sandbox.shell("(recpol dissect --rects 11; echo $? >&2) | head -n 1").stderr, "0\n");
}

#[test]
fn the_fonts_licences_travel_with_the_command() {
    Sandbox::new().recpol("licences").exits(0).says("DejaVu").says("Unifont");
}

#[test]
fn every_kind_of_code_is_explained() {
    let sandbox = Sandbox::new();
    for (code, words) in
        [("inv-i-01", "disjointness"), ("E201", "overlap"), ("P05", "Tier 2"), ("tolerances", "mm")]
    {
        sandbox.recpol(&format!("explain {code}")).exits(0).says(words);
    }
    let packs = sandbox.recpol("rules --format json").json();
    assert_eq!(
        packs["packs"].as_array().unwrap().len(),
        planisyn::rules::Pack::builtin_names().count()
    );
    let id = packs["packs"][0]["rules"][0]["id"].as_str().unwrap();
    sandbox.recpol(&format!("explain {id}")).exits(0).says(id);
    sandbox.recpol("completions bash").exits(0).says("--lenient");
}

#[test]
fn the_planscript_command_keeps_the_originals_manners() {
    let sandbox = Sandbox::new();
    sandbox
        .shell("planscript compile examples/cottage.psc --svg a.svg --json a.json --dimensions")
        .exits(0)
        .says("Rooms:");
    assert!(sandbox.read("a.svg").contains("<svg") && sandbox.read("a.json").contains("\"walls\""));
    sandbox.shell("planscript examples/cottage.psc --svg b.svg --no-svg").exits(0);
    sandbox
        .write("bad.psc", "plan { room }")
        .shell("planscript bad.psc --svg b.svg")
        .exits(1)
        .says("bad.psc:1:");
    assert!(!sandbox.path("b.svg").exists());
    sandbox.shell("planscript missing.psc").exits(1);
    sandbox.shell("planscript examples/cottage.psc --frobnicate").exits(1);
    sandbox.shell("planscript solve house.intent.json").exits(1).says("intent solver");
    sandbox.shell("planscript").exits(0).says("Usage");
}
