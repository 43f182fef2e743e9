//! Every code that the command can give: those of files, and those of its searches.

use eyes_proofs::Tolerances;
use recpol_syntax::Code;

/// By the part of the product that gives them.
pub(crate) fn families() -> Vec<(&'static str, Vec<Code>)> {
    let mut families = recpol::shell::families();
    families.push(("Fixing plans", plan_repair::codes::ALL.to_vec()));
    families.push(("Generating layouts", plan_generate::codes::ALL.to_vec()));
    families
}

pub(crate) fn codes() -> impl Iterator<Item = Code> {
    families().into_iter().flat_map(|(_, codes)| codes)
}

/// Each tolerance's name, its default with the unit, and its meaning.
pub(crate) fn tolerances() -> impl Iterator<Item = (&'static str, String, &'static str)> {
    Tolerances::all()
        .map(|it| (it.name(), format!("{} {}", it.default_value(), it.unit()), it.meaning()))
}
