use std::env;
use std::path::PathBuf;

use plan_draw::Options;

use crate::drawings_in;
use crate::picture::{flaws, words};

fn corpus() -> PathBuf {
    env::var_os("RECPOL_CORPUS").expect("RECPOL_CORPUS names the corpus").into()
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn every_plan_of_the_corpus_is_legible() {
    for folder in
        ["planisyn", "planscript/examples", "planscript/faults", "recpol/buildings", "recpol/cases"]
    {
        for has_dimensions in [false, true] {
            let drawings =
                drawings_in(&corpus().join(folder), &Options::default().dimensions(has_dimensions));
            assert!(!drawings.is_empty(), "{folder}");
            for (name, drawing) in drawings {
                assert_eq!(flaws(&drawing), [""; 0], "{name}");
            }
        }
    }
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn no_name_of_a_real_room_is_cut_short() {
    for folder in ["planscript/examples", "recpol/buildings"] {
        for (name, drawing) in drawings_in(&corpus().join(folder), &Options::default()) {
            let labels = words(&drawing, "labels");
            assert!(!labels.is_empty() && !labels.concat().contains('…'), "{name}: {labels:?}");
        }
    }
}
