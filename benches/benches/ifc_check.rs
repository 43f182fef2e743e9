//! A whole check of each corpus model, beside IfcOpenShell only tessellating it.
//!
//! Needs `RECPOL_CORPUS`, and `ifcopenshell` in the Python that `RECPOL_PYTHON` names.

use std::path::{Path, PathBuf};
use std::process::Command;

use eyes_proofs::Check;
use recpol_benches::{Target, best, report};

const ROUNDS: usize = 2;

/// From the file on disk to the text of the report.
fn check(path: &Path) -> String {
    let bytes = std::fs::read(path).expect("the model can be read");
    let ifc = plan_ifc::read(&bytes).expect("the model is sound");
    Check::new().run(ifc.model()).to_string()
}

/// IfcOpenShell's best seconds to open the file, and to mesh it once open, by its own clock.
fn peer(path: &Path) -> Option<[f64; 2]> {
    let python = std::env::var_os("RECPOL_PYTHON").unwrap_or("python3".into());
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("peers/ifcopenshell_tessellate.py");
    let numbers = [rayon::current_num_threads(), ROUNDS].map(|number| number.to_string());
    let output = Command::new(python).arg(script).arg(path).args(numbers).output().ok()?;
    serde_json::from_slice(&output.stdout).ok()
}

fn main() {
    let Some(corpus) = std::env::var_os("RECPOL_CORPUS") else {
        return println!("skipped: RECPOL_CORPUS is not set");
    };
    let folder = std::fs::read_dir(Path::new(&corpus).join("ifc")).expect("the corpus has models");
    let mut paths: Vec<PathBuf> = folder.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "ifc"));
    paths.sort();

    let (mut all_ours, mut all_theirs) = (0.0, 0.0);
    for path in &paths {
        let name = path.file_stem().unwrap_or_default().display();
        let before = best(ROUNDS, || check(path));
        let Some([opening, meshing]) = peer(path) else {
            println!("{name}: {:.1} ms; IfcOpenShell did not run", before * 1e3);
            continue;
        };
        let (ours, theirs) = (before.min(best(ROUNDS, || check(path))), opening + meshing);
        let [ours_ms, opening_ms, meshing_ms] =
            [ours, opening, meshing].map(|seconds| seconds * 1e3);
        println!(
            "{name}: {ours_ms:.1} ms; IfcOpenShell opens in {opening_ms:.0} ms, meshes in {meshing_ms:.0} ms"
        );
        report(&format!("{name}, times faster"), theirs / ours, Target::AtLeast(10.0));
        (all_ours, all_theirs) = (all_ours + ours, all_theirs + theirs);
    }
    if all_ours > 0.0 {
        report("all models, times faster", all_theirs / all_ours, Target::AtLeast(10.0));
    }
}
