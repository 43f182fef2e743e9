//! Sweet Home 3D files through each command.

use std::fs;
use std::io::{Cursor, Write};

use crate::sandbox::Sandbox;

const BUNGALOW: &str = "examples/bungalow.sh3d";

fn zipped(name: &str, contents: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(contents).unwrap();
    archive.finish().unwrap().into_inner()
}

fn home_xml(sandbox: &Sandbox) -> String {
    let file = fs::File::open(sandbox.path(BUNGALOW)).unwrap();
    let mut archive = zip::ZipArchive::new(file).unwrap();
    std::io::read_to_string(archive.by_name("Home.xml").unwrap()).unwrap()
}

#[test]
fn a_home_is_judged_drawn_and_inspected() {
    let sandbox = Sandbox::new();
    let judged = sandbox.recpol(&format!("check {BUNGALOW} --rules part-m4-2"));
    judged.exits(1).says("error[M42-BATHROOM-BATH]").says("550 mm deep");
    sandbox.recpol(&format!("draw {BUNGALOW} -o home.svg")).exits(0);
    assert!(sandbox.read("home.svg").contains("Bedroom"));
    let plan = sandbox.shell(&format!("recpol inspect - --language sh3d < {BUNGALOW}")).json();
    let uses = plan["modules"].as_array().unwrap().iter().map(|room| &room["type"]);
    assert_eq!(uses.collect::<Vec<_>>(), ["SAN", "BED", "CIR", "KIT", "LIV"]);
}

#[test]
fn a_home_is_the_same_once_converted_and_differs_once_edited() {
    let sandbox = Sandbox::new();
    sandbox.recpol(&format!("convert {BUNGALOW} -o home.psyn")).exits(0);
    sandbox.recpol(&format!("diff {BUNGALOW} home.psyn")).exits(0);
    let narrowed = home_xml(&sandbox).replace("clear width 860", "clear width 790");
    sandbox.write("narrowed.sh3d", zipped("Home.xml", narrowed.as_bytes()));
    sandbox.recpol(&format!("diff {BUNGALOW} narrowed.sh3d")).exits(1).says("790");
}

#[test]
fn a_folder_gives_each_home_its_own_result() {
    let sandbox = Sandbox::new();
    let whole = fs::read(sandbox.path(BUNGALOW)).unwrap();
    sandbox.write("homes/a.SH3D", &whole).write("homes/b.sh3d", &whole[..500]);
    sandbox.write("homes/c.sh3d", zipped("Home", b"\xAC\xED\0\x05"));
    let run = sandbox.recpol("check homes --format json").exits(1);
    let report = run.says("it stops at byte 500").says("save it again").json();
    let outcomes = report["files"].as_array().unwrap().iter().map(|file| &file["ok"]);
    assert_eq!(outcomes.collect::<Vec<_>>(), [true, false, false]);
    sandbox.recpol("explain ERR_SH3D").exits(0).says("Home.xml");
}
