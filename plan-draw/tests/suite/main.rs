//! Drawings are judged from the outside, by reading back the files that they write.

mod corpus;
mod dwellings;
mod dxf;
mod findings;
mod hostile;
mod images;
mod picture;
#[cfg(feature = "png")]
mod png;
mod reach;
mod scripts;
mod skew;
mod stairs;
mod text;
mod worlds;

use std::fs;
use std::path::{Path, PathBuf};

use plan_draw::planisyn::rules::Pack;
use plan_draw::planisyn::{verify, world};
use plan_draw::{Drawing, Error, Findings, Options, planisyn, planscript};

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn example(name: &str) -> String {
    fs::read_to_string(repository().join("examples").join(name)).unwrap()
}

fn dwelling(source: &str, pack: Option<&str>, options: &Options) -> Result<Drawing, Error> {
    let pack = pack.map(|name| Pack::builtin(name).unwrap());
    let report = planisyn::check(source, &planisyn::Options::default().with_pack(pack));
    Drawing::of_plans(report.plans(), &Findings::from(&report), options)
}

/// With no findings and the default options. The plan may miss rules, but must be sound.
fn sound(source: &str) -> Drawing {
    let report = planisyn::check(source, &planisyn::Options::default());
    assert_eq!(report.findings().iter().find(|it| it.code().starts_with("ERR_")), None);
    Drawing::of_plans(report.plans(), &Findings::default(), &Options::default()).unwrap()
}

fn script(source: &str, options: &Options) -> Result<Drawing, Error> {
    let compiled = planscript::compile(source);
    let plan = compiled.plan().ok_or(Error::Empty)?;
    Drawing::of_script(plan, &Findings::new(compiled.findings()), options)
}

fn bare_world(source: &str, options: &Options) -> Result<Drawing, Error> {
    let report = verify::check(source, &world::Options::default());
    let world = report.world().ok_or(Error::Empty)?;
    Drawing::of_world(world, &Findings::new(report.findings()), options)
}

/// Each plan in a folder that has something to draw, with its file's name.
fn drawings_in(folder: &Path, options: &Options) -> Vec<(String, Drawing)> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.sort();
    let draw = |path: &PathBuf| {
        let source = || fs::read_to_string(path).unwrap();
        let drawing = match path.extension()?.to_str()? {
            "psyn" => dwelling(&source(), Some("sda-fully-accessible"), options),
            "psc" => script(&source(), options),
            "rp" => bare_world(&source(), options),
            _ => return None,
        };
        let name = path.file_name()?.to_string_lossy().into_owned();
        (!matches!(drawing, Err(Error::Empty))).then(|| (name, drawing.unwrap()))
    };
    paths.iter().filter_map(draw).collect()
}
