//! `recpol check` and `recpol convert` on IFC models, beside ifc-lite meshing them and no more.
//!
//! Each side is a whole process with the command's allocator. The models are those in
//! `RECPOL_CORPUS`, and an estate that is tiled from one of them. An argument picks models by name.

mod estate;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};

use ifc_lite_processing::{Features, ProcessingRequest, process, run_on_geometry_pool};
use recpol_benches::Target::AtMost;
use recpol_benches::{peak_memory_mb, report, time};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The first argument of each side. Given either of the last two, this program is the command.
const SIDES: [&str; 3] = ["mesh", "check", "convert"];
const ROUNDS: usize = 5;

const ESTATE: &str = "estate";
const ESTATE_HOUSE: &str = "duplex-architecture.ifc";
const ESTATE_BYTES: u64 = 200_000_000;
const ESTATE_ROUNDS: usize = 1;

type Outcome<T> = Result<T, Box<dyn Error>>;

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
}

/// ifc-lite at its quickest: in one batch, with no properties or layers, and nothing freed.
fn mesh(path: &str) -> Outcome<ExitCode> {
    let bytes = std::fs::read(path)?;
    let features = Features::default().properties(false).presentation_layers(false);
    let request = ProcessingRequest::full_pass().features(features);
    let meshed = run_on_geometry_pool(|| process(&bytes, &request, &mut ()))?;
    assert!(!meshed.meshes.is_empty());
    std::mem::forget((meshed, bytes));
    Ok(ExitCode::SUCCESS)
}

fn run(side: &str, model: &Path, folder: &Path) -> Outcome<Cost> {
    let mut command = Command::new(std::env::current_exe()?);
    command.arg(side).arg(model).stdout(Stdio::null());
    if side == "convert" {
        command.arg("-o").arg(folder.join("converted.psyn"));
    }
    let mut output = None;
    let seconds = time(|| output = Some(command.output()));
    let output = output.ok_or("it did not start")??;
    let said = String::from_utf8_lossy(&output.stderr);
    match (output.status.code(), said.lines().last().map(str::parse)) {
        (Some(0 | 1), Some(Ok(megabytes))) if !said.contains("ERR_IFC") => {
            Ok(Cost { seconds, megabytes })
        }
        _ => Err(format!("{side} failed: {said}").into()),
    }
}

/// Each side's best time and its highest peak. They take turns, since a machine's speed drifts.
fn costs(model: &Path, rounds: usize, folder: &Path) -> Outcome<[Cost; 3]> {
    let mut costs = [Cost { seconds: f64::INFINITY, megabytes: 0.0 }; 3];
    for _ in 0..rounds {
        for (side, cost) in SIDES.into_iter().zip(&mut costs) {
            let Cost { seconds, megabytes } = run(side, model, folder)?;
            cost.seconds = cost.seconds.min(seconds);
            cost.megabytes = cost.megabytes.max(megabytes);
        }
    }
    Ok(costs)
}

fn report_times(name: &str, [mesh, check, convert]: [f64; 3]) {
    println!("{name}: ifc-lite meshes in {:.1} ms", mesh * 1e3);
    report("  check, over meshing", check / mesh, AtMost(1.3));
    report("  convert, over meshing", convert / mesh, AtMost(1.0));
}

fn compare(corpus: &Path, is_wanted: impl Fn(&str) -> bool) -> Outcome<()> {
    let folder = tempfile::tempdir()?;
    let mut paths: Vec<PathBuf> = corpus.read_dir()?.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "ifc"));
    paths.sort();
    let mut totals = [0.0; 3];
    for path in &paths {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        if is_wanted(&name) {
            let seconds = costs(path, ROUNDS, folder.path())?.map(|cost| cost.seconds);
            report_times(&name, seconds);
            totals = [0, 1, 2].map(|side| totals[side] + seconds[side]);
        }
    }
    if totals[0] > 0.0 {
        report_times("all of those", totals);
    }
    if is_wanted(ESTATE) {
        let (house, path) = (corpus.join(ESTATE_HOUSE), folder.path().join("estate.ifc"));
        let houses = estate::write(&std::fs::read_to_string(house)?, ESTATE_BYTES, &path)?;
        let size = path.metadata()?.len() as f64 / 1e6;
        let costs = costs(&path, ESTATE_ROUNDS, folder.path())?;
        report_times(&format!("{houses} houses in {size:.0} MB"), costs.map(|cost| cost.seconds));
        let [mesh, check, convert] = costs.map(|cost| cost.megabytes / size);
        println!("  ifc-lite's peak memory, over the file's size: {mesh:.2}");
        report("  that of check", check, AtMost(5.0));
        report("  that of convert", convert, AtMost(5.0));
    }
    Ok(())
}

fn main() -> Outcome<ExitCode> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|it| it != "--bench").collect();
    let status = match &arguments[..] {
        [side, path] if side == SIDES[0] => mesh(path)?,
        [side, ..] if SIDES.contains(&side.as_str()) => recpol_cli::recpol(),
        names => {
            let is_wanted = |model: &str| names.iter().all(|name| model.contains(name));
            match std::env::var_os("RECPOL_CORPUS") {
                Some(corpus) => compare(&Path::new(&corpus).join("ifc"), is_wanted)?,
                None => println!("skipped: RECPOL_CORPUS is not set"),
            }
            return Ok(ExitCode::SUCCESS);
        }
    };
    eprintln!("{}", peak_memory_mb().unwrap_or(f64::NAN));
    Ok(status)
}
