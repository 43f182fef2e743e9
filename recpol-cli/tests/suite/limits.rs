//! Hostile sizes, each run with its memory, stack and processor time capped.

#![cfg(target_os = "linux")]

use std::fmt::Write;

use crate::sandbox::{Run, Sandbox};

const BOX: &str = "< s^Box | { MakeShape 1,1 : 3,2 } > < f^F0 | { CallShape s^Box } >\n";

/// Within the caps, this many cannot be followed by recursion, nor each be held against each.
const MANY: usize = 25_000;

/// The caps stop a runaway, with room for an unoptimised build. They are not measures of speed.
fn capped(sandbox: &Sandbox, line: &str) -> Run {
    sandbox.shell(&format!(
        "ulimit -d 1000000 && ulimit -s 2048 && ulimit -t 20 && RAYON_NUM_THREADS=2 exec recpol {line}"
    ))
}

fn check(name: &str, text: &str) -> Run {
    capped(Sandbox::new().write(name, text), &format!("check {name} --format json"))
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).fold(String::new(), |mut text, n| {
        writeln!(text, "{}", line(n)).unwrap();
        text
    })
}

#[track_caller]
fn refused(run: Run, limit: &str) {
    let findings = run.exits(1).findings();
    let names_it = |it: &serde_json::Value| {
        it["code"] == "ERR_LIMIT" && it["message"].as_str().unwrap().contains(limit)
    };
    assert!(findings.iter().any(names_it), "{:#?}", &findings[..findings.len().min(3)]);
}

#[test]
fn deep_nesting() {
    refused(check("a.rp", &"< f^A | { MakeCompound ".repeat(MANY)), "nesting");
    refused(check("a.psyn", &"< DWL.a | { ".repeat(MANY)), "nesting");
    let brackets = "(".repeat(MANY);
    refused(
        check("a.psyn", &format!("< DWL.a | {{ < LIV.b | D: 9,9 | [{brackets}D >= 1] > }} >")),
        "nesting",
    );
    check("a.psc", &format!("plan {{ {} }}", "zone z { ".repeat(MANY))).exits(1);
}

#[test]
fn a_form_that_doubles_fifty_times() {
    let doubling = lines(50, |n| format!("< f^F{n} | {{ MakeCompound f^F{0} ; f^F{0} }} >", n - 1));
    refused(check("a.rp", &(BOX.to_owned() + &doubling)), "rectangles");
}

#[test]
fn long_chains_of_references_work() {
    let instances = lines(MANY, |n| {
        format!("< i^I{} | {{ CallInstance i^I{n} }} {{ Translate 3,0 }} >", n - 1)
    });
    check("a.rp", &format!("{BOX}{instances}< i^I{MANY} | {{ CallForm f^F0 }} {{ Place 1,1 }} >"))
        .exits(0);
    check("a.rp", &(lines(MANY, |n| format!("< f^F{n} | {{ Pass f^F{} }} >", n - 1)) + BOX))
        .exits(0);
}

#[test]
fn a_long_cycle_is_one_finding() {
    let ring = lines(MANY, |n| format!("< i^I{n} | {{ CallInstance i^I{} }} >", n % MANY + 1));
    assert_eq!(check("a.rp", &ring).exits(1).findings().len(), 1);
}

#[test]
fn a_heap_of_instances_on_one_spot() {
    let heap = |form: &str| {
        lines(MANY, |n| format!("< i^I{n} | {{ CallForm f^{form} }} {{ Place 1,1 }} >"))
    };
    refused(check("a.rp", &(BOX.to_owned() + &heap("F0"))), "findings");
    let sharing = "< f^Soft | { CallShape s^Box } { ConsOccupancy Partial } { ConsLatchment 1 ; Forbidden } >";
    check("a.rp", &format!("{BOX}{sharing}{}", heap("Soft"))).exits(0);
}

#[test]
fn numbers_that_overflow() {
    for number in ["1000000001", "9223372036854775807", "99999999999999999999999999"] {
        refused(check("a.rp", &format!("< s^A | {{ MakeShape 1,1 : {number},1 }} >")), "limit");
        refused(check("a.psyn", &format!("< DWL.a | {{ < LIV.b | D: {number},9 > }} >")), "limit");
        refused(
            check("a.psc", &format!("plan {{ footprint rect (0, 0) ({number}, 9) }}")),
            "limit",
        );
    }
}

#[test]
fn a_length_that_overflows_in_an_ifc_file_is_a_finding() {
    let sandbox = Sandbox::new();
    sandbox.recpol("convert examples/typical.psyn -o whole.ifc").exits(0);
    let whole = sandbox.read("whole.ifc");
    for length in ["1.E15", "1.E400"] {
        sandbox.write("a.ifc", whole.replacen(",2700.);", &format!(",{length});"), 1));
        let run = capped(&sandbox, "check a.ifc --rules ada-2010 --format json");
        let is_about_it = |it: &serde_json::Value| {
            ["P02_FINITE_COORDS", "M02_HAS_GEOMETRY"].iter().any(|code| it["code"] == *code)
        };
        assert!(run.findings().iter().any(is_about_it), "{length}: {run:#?}");
    }
}

#[test]
fn files_past_their_size_are_refused_unread() {
    let sandbox = Sandbox::new();
    for (name, bytes) in [("a.rp", 256 << 20), ("a.psyn", 256 << 20), ("a.ifc", 2_u64 << 30)] {
        std::fs::File::create(sandbox.path(name)).unwrap().set_len(bytes + 1).unwrap();
        refused(capped(&sandbox, &format!("check {name} --format json")), "size");
    }
}

#[test]
fn a_zip_that_expands_without_end() {
    const STATED_SIZE_OFFSET: usize = 24;
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file("a.ifc", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::copy(&mut std::io::Read::take(std::io::repeat(b' '), 1 << 22), &mut zip).unwrap();
    let mut bytes = zip.finish().unwrap().into_inner();
    let at = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap() + STATED_SIZE_OFFSET;
    let mut stating = |size: u32| {
        bytes[at..at + 4].copy_from_slice(&size.to_le_bytes());
        capped(Sandbox::new().write("a.ifczip", &bytes), "check a.ifczip --format json")
    };
    refused(stating(0xF000_0000), "limit");
    stating(100).exits(1).says("ERR_IFC");
}

#[test]
fn a_truncated_ifc_is_an_error_and_not_a_smaller_building() {
    let sandbox = Sandbox::new();
    sandbox.recpol("convert examples/house.psyn -o whole.ifc").exits(0);
    let whole = sandbox.read("whole.ifc");
    sandbox.write("cut.ifc", &whole[..whole.len() / 2]);
    capped(&sandbox, "check cut.ifc").exits(1).says("truncated");
}
