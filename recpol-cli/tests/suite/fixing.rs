//! `recpol fix`.

use serde_json::Value;

use crate::corpus::{corpus, wants_all_flats};
use crate::sandbox::Sandbox;

/// It has a narrow door and a bed in the wrong place.
const HOME: &str = "# Our home
< DWL.home |
  { < ENT.hall | D: 1.5m,4m | B: 50 | O: D1@S200 width=900 > }
  { < BED.main | D: 3.6m,4m | B: 50 | An: hall.E 0 |
      { < bed.double | D: 1.4m,2m | An: wall E 0.5m > }  # By the window
  > }
  { DOOR hall main 100 from N width=70cm swing=main hinge=N }
>
";
const PACK: &str = "name = 'ours'
[[rule]]\nid = 'DOOR'\napplies_to = 'BED.door'\nrequire = 'clear_width >= 800'
[[rule]]\nid = 'BED'\napplies_to = 'bed'\nrequire = 'clear_other_side >= 750'";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("home.psyn", HOME).write("ours.toml", PACK);
    sandbox
}

fn mended() -> String {
    HOME.replace("0.5m", "0.75m").replace("70cm", "80cm")
}

#[test]
fn the_typical_house_takes_four_works_and_no_wall() {
    let sandbox = Sandbox::new();
    let report =
        sandbox.recpol("fix examples/typical.psyn --format json -o out.psyn").exits(0).json();
    let works = report["dwellings"][0]["answers"][0]["works"].as_array().unwrap();
    assert!(
        works.len() <= 4
            && works.iter().all(|it| it["trade"] != "walls" && it["mends"][0]["number"].is_u64())
    );
    sandbox.recpol("check out.psyn --require-complete").exits(0);
    let old = sandbox.read("examples/typical.psyn");
    assert_eq!(
        sandbox.read("out.psyn").lines().filter(|line| !old.contains(line)).count(),
        works.len()
    );
}

#[test]
fn writing_in_place_changes_only_the_figures_concerned() {
    let sandbox = sandbox();
    let saved = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    sandbox.write("home.psyn", saved(HOME));
    sandbox.recpol("fix home.psyn --rules ours.toml --write").exits(0).says("mends (2) BED");
    assert_eq!(sandbox.read("home.psyn"), saved(&mended()));
    sandbox
        .recpol("fix home.psyn --rules ours.toml --write")
        .exits(0)
        .says("nothing to mend; it passes");
}

#[test]
fn the_works_are_drawn_and_any_format_gives_a_plan() {
    let sandbox = sandbox();
    sandbox.recpol("fix home.psyn --rules ours.toml -o works.svg -o works.dxf").exits(0);
    let svg = sandbox.read("works.svg");
    assert!(
        ["<g id=\"removed\">", "<g id=\"new\">", ">B</text>", "After 2 alterations"]
            .iter()
            .all(|it| svg.contains(it))
    );
    assert!(sandbox.read("works.dxf").contains("A-DEMO"));
    sandbox.recpol("convert home.psyn -o home.ifc").exits(0);
    sandbox.recpol("fix home.ifc --rules ours.toml -o out.psyn").exits(0);
    sandbox.recpol("check out.psyn --rules ours.toml").exits(0);
}

#[test]
fn a_partial_answer_fails_and_says_what_is_in_the_way() {
    let sandbox = sandbox();
    let run =
        sandbox.recpol("fix home.psyn --rules ours.toml --only furniture -o out.psyn").exits(1);
    run.says("cannot be done, because that door is not to be changed").says("with 1 error left");
    assert_eq!(sandbox.read("out.psyn"), HOME.replace("0.5m", "0.75m"));
    sandbox.recpol("fix home.psyn --rules ours.toml --keep double").exits(1).says("not found: ");
    sandbox
        .recpol("fix home.psyn --rules ours.toml --effort 1")
        .exits(1)
        .says("not found in the time");
}

#[test]
fn an_alternative_can_be_chosen_and_costs_can_be_changed() {
    let sandbox = sandbox();
    sandbox.write("ours.toml", "name = 'nib'\n[[rule]]\nid = 'NIB'\napplies_to = 'BED.door'\nrequire = 'NOT hinged OR pull_nib >= 300'");
    sandbox
        .write("home.psyn", HOME.replace("hinge=N", "hinge=S"))
        .write("costs.toml", "move_door = 1");
    sandbox
        .recpol("fix home.psyn --rules ours.toml --count 2 --choose 2 -o out.psyn")
        .exits(0)
        .says("Answer 2");
    assert!(sandbox.read("out.psyn").contains("leaf=sliding"));
    sandbox
        .recpol("fix home.psyn --rules ours.toml --costs costs.toml")
        .exits(0)
        .says("A. move the door");
}

#[test]
fn what_cannot_be_done_is_refused_and_nothing_is_written() {
    let sandbox = sandbox();
    let broken = HOME.replace("hall.E 0", "100,100");
    sandbox.write("broken.psyn", &broken).write("costs.toml", "move_dor = 1");
    sandbox
        .recpol("fix broken.psyn --rules ours.toml --write")
        .exits(1)
        .says("error[ERR_")
        .says("its own faults");
    assert_eq!(sandbox.read("broken.psyn"), broken);
    for (flags, why) in [
        ("", "add --rules"),
        ("--rules ours.toml --keep doubel", "did you mean `double`?"),
        ("--rules ours.toml --only paint", "furniture, joinery, plumbing, walls"),
        ("--rules ours.toml --costs costs.toml", "did you mean `move_door`?"),
        ("--rules ours.toml -o out.txt", "name it .psyn, .svg, .png or .dxf"),
        ("--rules ours.toml -o home.psyn", "is the input"),
        ("--rules ours.toml --only furniture --choose 9 --write", "there is no answer 9"),
    ] {
        sandbox.recpol(&format!("fix home.psyn {flags}")).exits(2).says(why);
    }
    sandbox
        .recpol("fix examples/cottage.psc --rules ours.toml --write")
        .exits(2)
        .says("only a .psyn file");
    sandbox.recpol("fix examples/warehouse.rp").exits(2).says("no rooms");
    assert_eq!(sandbox.read("home.psyn"), HOME);
}

/// Two of the flats that can be mended, or every flat if `RECPOL_FLATS` is `all`.
#[test]
#[ignore = "needs the corpus named by RECPOL_CORPUS"]
fn real_flats_are_made_to_pass() {
    let (folder, is_all) = (corpus("flats/ifc"), wants_all_flats());
    let mut flats: Vec<_> = folder.read_dir().unwrap().map(|it| it.unwrap().path()).collect();
    flats.retain(|path| {
        is_all || ["7464-2", "868-2"].iter().any(|it| path.ends_with(format!("flat-{it}.ifc")))
    });
    let (sandbox, mut failing, mut mended) = (Sandbox::new(), 0, 0);
    for flat in flats {
        sandbox.write("flat.ifc", std::fs::read(&flat).unwrap());
        let before = sandbox.recpol("check flat.ifc --rules part-m4-2 --proofs M01 --format json");
        let run = sandbox.recpol("fix flat.ifc --rules part-m4-2 -o out.psyn");
        let after = sandbox.recpol("check out.psyn --rules part-m4-2 --format json");
        assert_eq!(run.status, after.status, "{}\n{run:#?}", flat.display());
        let outcomes = |report: Value| {
            Vec::from_iter(
                report["files"][0]["rules"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .flat_map(|it| it["outcomes"].as_array().unwrap().clone()),
            )
        };
        for (was, now) in outcomes(before.json()).iter().zip(outcomes(after.json())) {
            assert!(
                now["incomplete"] == false || was["incomplete"] == true,
                "{}: {now}",
                flat.display()
            );
        }
        failing += usize::from(before.status == Some(1));
        mended += usize::from(before.status == Some(1) && run.status == Some(0));
    }
    println!("{mended} of {failing} are made to pass");
    assert!(failing > 0 && mended * 100 >= failing * if is_all { 70 } else { 100 });
}
