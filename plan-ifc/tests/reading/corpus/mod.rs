//! The public models in the folder that `RECPOL_CORPUS` names, each read once.

mod boxes;
mod planted;
mod unchanged;

use std::path::PathBuf;
use std::sync::OnceLock;

use eyes_proofs::Model;

const NAMES: [&str; 9] = [
    "fzk-haus",
    "fzk-haus-turned",
    "sample-house",
    "duplex-architecture",
    "duplex-electrical",
    "office-a",
    "mep-boiler-hot-water",
    "pcert-house-ifc4",
    "pcert-house-ifc4x3",
];

fn text(file: &str) -> String {
    let corpus = std::env::var_os("RECPOL_CORPUS").expect("RECPOL_CORPUS names the corpus folder");
    std::fs::read_to_string(PathBuf::from(corpus).join("ifc").join(file)).unwrap()
}

fn model(name: &str) -> &'static Model {
    static MODELS: [OnceLock<Model>; NAMES.len()] = [const { OnceLock::new() }; NAMES.len()];
    let position = NAMES.iter().position(|known| *known == name).unwrap();
    MODELS[position].get_or_init(|| {
        plan_ifc::read(text(&format!("{name}.ifc")).as_bytes()).unwrap().into_model()
    })
}
