use std::process::Command;

use serde_json::json;

use crate::sandbox::{OVERLAP, Sandbox};

const TYPICAL: &str = "check examples/typical.psyn --rules sda-fully-accessible";

const HOSTILE: &str = "< DWL.flat | A: label=\"</title><script>document.title='run'</script>\" |
  { < ENT.hall | A: label=\"<script>\" | D: 2000,4000 | B: 50 | O: D1@S500 width=700 label=\"<img src=x onerror=alert(1)>\u{1b}[2J\" > } >";

#[test]
fn findings_read_like_rustcs() {
    let sandbox = Sandbox::new();
    sandbox
        .write("overlap.rp", OVERLAP)
        .write("slips.rp", "< s^A | { MakeShap 1,1 } >\n< s^B | { MakeShape 1,1 >\n");
    insta::assert_snapshot!(sandbox.recpol("check overlap.rp slips.rp").exits(1).stdout);
}

#[test]
fn colour_is_for_terminals_and_users_text_cannot_drive_one() {
    let sandbox = Sandbox::new();
    sandbox.write("a.psyn", HOSTILE);
    let with = |variables: &str| {
        sandbox.shell(&format!("{variables} recpol check a.psyn --rules ada-2010")).stdout
    };
    assert!(
        !with("").contains('\u{1b}') && !with("CLICOLOR_FORCE=1 NO_COLOR=1").contains('\u{1b}')
    );
    let coloured = with("CLICOLOR_FORCE=1");
    assert!(coloured.contains('\u{1b}') && !coloured.contains("\u{1b}[2J"));
}

#[test]
fn json_has_the_promised_fields() {
    let report =
        Sandbox::new().write("a.rp", OVERLAP).recpol("check a.rp --format json").exits(1).json();
    let (file, finding) = (&report["files"][0], &report["files"][0]["findings"][0]);
    assert_eq!(json!([report["version"], file["path"], file["ok"]]), json!([1, "a.rp", false]));
    let fields = ["code", "severity", "subjects", "line", "column", "measured", "required", "unit"];
    assert_eq!(
        json!(fields.map(|field| &finding[field])),
        json!(["INV-I-01", "error", ["i^A", "i^B"], 4, 1, 2, 0, "cells"])
    );
}

#[test]
fn sarif_carries_the_same_findings() {
    let sandbox = Sandbox::new();
    let findings = sandbox.recpol(&format!("{TYPICAL} --format json")).findings();
    let log = sandbox.recpol(&format!("{TYPICAL} --format sarif")).exits(1).json();
    let (run, results) = (&log["runs"][0], log["runs"][0]["results"].as_array().unwrap());
    assert_eq!((&log["version"], results.len()), (&json!("2.1.0"), findings.len()));
    for (result, finding) in results.iter().zip(&findings) {
        assert_eq!(
            result["locations"][0]["physicalLocation"]["region"]["startLine"],
            finding["line"]
        );
        assert!(
            run["tool"]["driver"]["rules"]
                .as_array()
                .unwrap()
                .iter()
                .any(|rule| rule["id"] == finding["code"])
        );
    }
    sandbox.write("my plans/ü#1.rp", OVERLAP);
    sandbox.shell("recpol check 'my plans' --format sarif").says("\"my%20plans/%C3%BC%231.rp\"");
}

#[test]
fn html_links_each_finding_and_keeps_users_text_as_text() {
    let sandbox = Sandbox::new();
    let page = sandbox
        .write("a.psyn", HOSTILE)
        .recpol(&format!("{TYPICAL} a.psyn --format html"))
        .exits(1)
        .stdout;
    assert!(!page.contains("<script") && !page.contains("<img") && page.contains("&lt;script&gt;"));
    let targets: Vec<_> =
        page.split("href=\"").skip(1).map(|after| after.split_once('"').unwrap().0).collect();
    assert!(targets.len() > 5);
    for target in targets {
        assert_eq!(
            page.matches(&format!(" id=\"{}\"", target.strip_prefix('#').unwrap())).count(),
            1,
            "{target}"
        );
    }
}

#[test]
fn a_pdf_is_the_same_in_a_file_and_down_a_pipe() {
    let line = "recpol check examples/cottage.psc --reach 800 --format pdf";
    let run =
        Sandbox::new().shell(&format!("{line} -o a.pdf; {line} | cmp - a.pdf && head -c 5 a.pdf"));
    assert_eq!(run.exits(0).stdout, "%PDF-");
}

#[test]
#[ignore = "needs Poppler's pdftotext and pdftoppm"]
fn another_reader_finds_the_words_of_a_pdf_and_prints_its_plan_true_to_scale() {
    let sandbox = Sandbox::new();
    let plan = "< DWL.a | { < LIV.b | A: label=\"Bühne 寝室\" | D: 6000,8000 | B: 100 > } >";
    sandbox.write("a.psyn", plan).recpol("check a.psyn --format pdf -o a.pdf").exits(0);
    let read = sandbox.shell("pdftotext a.pdf -").exits(0);
    assert_eq!(read.says("Bühne 寝室").says("Scale 1:50 when printed on A4").stderr, "");

    // Ten dots to a millimetre.
    sandbox.shell("pdftoppm -f 2 -singlefile -r 254 -gray a.pdf page").exits(0);
    let image = std::fs::read(sandbox.path("page.pgm")).unwrap();
    let [_, size, _, dots] = Vec::from_iter(image.splitn(4, |&it| it == b'\n'))[..] else {
        panic!()
    };
    let width: usize = str::from_utf8(size).unwrap().split(' ').next().unwrap().parse().unwrap();
    let runs = dots.chunks(width).flat_map(|row| row.split(|&grey| grey > 80));
    let wall = runs.map(<[u8]>::len).max().unwrap();
    // The size is to the centre lines, and half of each wall is outside those.
    assert!(
        width.abs_diff(2100) <= 1 && wall.abs_diff((6000 + 2 * 100) * 10 / 50) <= 3,
        "{width}, {wall}"
    );
}

fn python(sandbox: &Sandbox, script: &str, file: &str) {
    let interpreter = std::env::var_os("RECPOL_PYTHON").unwrap_or_else(|| "python3".into());
    let script = format!("{}/tests/{script}", env!("CARGO_MANIFEST_DIR"));
    sandbox.run(Command::new(interpreter).args([&script, file]), "").exits(0);
}

#[test]
#[ignore = "needs Python with jsonschema, and the SARIF schema"]
fn sarif_is_valid() {
    let sandbox = Sandbox::new();
    sandbox.write("a.rp", OVERLAP).write("b.ifc", "not IFC");
    sandbox.recpol(&format!("{TYPICAL} a.rp b.ifc --format sarif -o log.sarif")).exits(1);
    python(&sandbox, "validate_sarif.py", "log.sarif");
}

#[test]
#[ignore = "needs Chromium, and Python with Playwright and axe"]
fn html_works_in_a_browser() {
    let sandbox = Sandbox::new();
    sandbox
        .write("a.psyn", HOSTILE)
        .recpol(&format!("{TYPICAL} a.psyn --format html -o report.html"))
        .exits(1);
    python(&sandbox, "browse_report.py", "report.html");
}
