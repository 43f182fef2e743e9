//! The library as an embedder uses it.

mod analysis;
mod reports;

use recpol::{Analysis, Language, Options, Pack};

const HUT: &str = "< DWL.hut | { < ENT.hall | D: 2000,4000 | B: 50 | O: D1@S500 width=700 > } >";

fn under(pack: &str) -> Options {
    Options::default().with_packs([Pack::builtin(pack).unwrap().clone()])
}

fn example(name: &str, options: &Options) -> Analysis {
    let path = format!("{}/../examples/{name}", env!("CARGO_MANIFEST_DIR"));
    recpol::check(name, Language::of(name).unwrap(), std::fs::read(path).unwrap(), options)
}

fn psyn(text: &str, options: &Options) -> Analysis {
    recpol::check("a.psyn", Language::Planisyn, text, options)
}
