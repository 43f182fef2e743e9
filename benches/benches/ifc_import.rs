//! What converting a model to PlaniSyn text adds to reading it. Needs `RECPOL_CORPUS`.

use std::path::Path;

use plan_ifc::import::{self, Options};
use recpol_benches::{Target, race, report};

const MODELS: [&str; 5] =
    ["fzk-haus", "fzk-haus-turned", "sample-house", "duplex-architecture", "office-a"];
const ROUNDS: usize = 15;

fn main() {
    let Some(corpus) = std::env::var_os("RECPOL_CORPUS") else {
        return println!("skipped: RECPOL_CORPUS is not set");
    };
    for model in MODELS {
        let path = Path::new(&corpus).join(format!("ifc/{model}.ifc"));
        let bytes = std::fs::read(path).expect("the model can be read");
        // The import reads the file itself, with the properties that a plain read passes over.
        let (reading, importing) = race(
            ROUNDS,
            || plan_ifc::read(&bytes).expect("the model is sound"),
            || {
                let imported = import::read(&bytes, &Options::default());
                imported.expect("the model has spaces").document().to_string()
            },
        );
        println!("{model}: read in {:.1} ms, as text in {:.1} ms", reading * 1e3, importing * 1e3);
        report(&format!("{model}, import over read"), importing / reading, Target::AtMost(1.5));
    }
}
