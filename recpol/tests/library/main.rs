//! The library as an embedder uses it.

mod analysis;
mod pdf;
mod repeats;
mod reports;
mod sarif;

use recpol::{Analysis, Format, Language, Options, Pack};

const HUT: &str = "< DWL.hut | { < ENT.hall | D: 2000,4000 | B: 50 | O: D1@S500 width=700 > } >";

fn under(pack: &str) -> Options {
    Options::default().with_packs([Pack::builtin(pack).unwrap().clone()])
}

fn example(name: &str, options: &Options) -> Analysis {
    let path = format!("{}/../examples/{name}", env!("CARGO_MANIFEST_DIR"));
    recpol::check(name, Language::of(name).unwrap(), std::fs::read(path).unwrap(), options)
}

/// An example as an IFC model.
#[cfg(feature = "ifc")]
fn exported(name: &str) -> String {
    let analysis = example(name, &Options::default());
    plan_ifc::export::write(&analysis.plans().unwrap(), &Default::default()).unwrap()
}

fn report(analysis: &Analysis, format: Format) -> String {
    String::from_utf8(analysis.report(format)).unwrap()
}

fn psyn(text: &str, options: &Options) -> Analysis {
    recpol::check("a.psyn", Language::Planisyn, text, options)
}
