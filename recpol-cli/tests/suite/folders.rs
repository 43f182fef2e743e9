//! What a folder passes over, and how the reports say so.

use crate::sandbox::Sandbox;

const WASHER: &str =
    "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n8\n0\n10\n0\n20\n0\n40\n5\n0\nENDSEC\n0\nEOF\n";

/// A folder with a plan that passes.
fn job() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("job/house.psyn", sandbox.read("examples/house.psyn"));
    sandbox
}

#[test]
fn drawings_that_add_no_plan_are_not_checked() {
    let sandbox = job();
    sandbox.write("job/washer.dxf", WASHER).write("job/site.dwg", "AC1032\0\0");
    sandbox.recpol("draw job/house.psyn -o job/plan.dxf").exits(0);
    for flags in ["--require-complete", "--wall-layers A-WALL"] {
        let run = sandbox.recpol(&format!("check job {flags}")).exits(0);
        run.says("passed over: no floor plan")
            .says("passed over: recpol made this")
            .says("house.psyn: no errors; 2 other files not checked\n");
    }
    // The first release had neither the mark nor this layer. Any other is somebody's own work.
    let unmarked = sandbox.read("job/plan.dxf").replace("\nrecpol: ", "\n");
    for (layer, others) in [("A-AREA-ZONE", "2 other files"), ("Survey", "1 other file")] {
        sandbox.write("job/plan.dxf", unmarked.replace("A-AREA-NETT", layer));
        sandbox.recpol("check job").says(&format!("; {others} not checked"));
    }
    sandbox.recpol("check job/washer.dxf").exits(1).says("ERR_DXF_NO_PLAN");
    sandbox.recpol("check job/site.dwg").exits(1).says("save it as DXF");

    sandbox.write("parts/washer.dxf", WASHER);
    sandbox.recpol("check parts --rules ndss").exits(0).says("1 file: not checked\n");
    let page = sandbox.recpol("check parts --format html").says(">Not checked<").stdout;
    assert!(!page.contains("Passes"));
}

#[test]
fn a_drawing_that_gives_no_dwelling_leaves_a_folder_of_plans_incomplete_and_fails_one_of_drawings()
{
    let flat = Sandbox::new().read("examples/flat.dxf");
    for (name, text, flags, why) in [
        ("cut.dxf", &flat[..2000], "", "cut short"),
        ("flat.dxf", &flat[..], "--wall-layers A-WAL", "A-WAL"),
        ("home.sh3d", "PK", "", "home.sh3d"),
    ] {
        let sandbox = job();
        sandbox.write(&format!("job/{name}"), text).write(&format!("drawings/{name}"), text);
        let check = |line: &str| sandbox.recpol(&format!("check {line} {flags}"));
        check("job").exits(0).says(why).says("1 of 2 files incomplete: not everything was checked");
        let report = check("job --require-complete --format json").exits(1).json();
        let mut files = report["files"].as_array().unwrap().iter();
        assert!(files.any(|it| it["verdict"] == "incomplete" && it["ok"] == true), "{report}");
        check("job --format csv").says("\"incomplete\",\"\",\"The file").says("\"passed over: ");
        check("drawings").exits(1).says(why);
        check(&format!("job/{name}")).exits(1).says(why);
    }
}

#[cfg(unix)]
#[test]
fn a_drawing_that_cannot_be_reached_does_not_stop_a_folder_of_plans() {
    let run = job().shell("ln -s gone.dxf job/survey.dxf && recpol check job");
    run.exits(0).says("passed over: cannot read").says("incomplete");
}

#[test]
fn a_drawing_that_is_read_is_judged_beside_the_plans() {
    let sandbox = job();
    sandbox.write("job/flat.dxf", sandbox.read("examples/flat.dxf"));
    sandbox.recpol("check job --rules sda-fully-accessible").exits(1).says("1 of 2 files fail");
}
