//! Every code that the command can give, gathered from the libraries' registries.

use std::fmt::Write;

use eyes_proofs::{Proof, Tolerances};
use planisyn::rules::{Pack, Rule};
use recpol_syntax::Code;

/// The codes of the languages, by the part of the product that gives them.
pub(crate) fn families() -> Vec<(&'static str, Vec<Code>)> {
    vec![
        ("Every language", recpol_syntax::codes::ALL.to_vec()),
        ("RecPol evaluation", recpol_world::codes::ALL.to_vec()),
        ("RecPol invariants", recpol_verify::INVARIANTS.iter().map(|it| it.code()).collect()),
        ("RecPol verification and placement", recpol_verify::codes::ALL.to_vec()),
        ("PlaniSyn and rule packs", planisyn::all_codes().collect()),
        ("PlanScript", planscript::codes::ALL.to_vec()),
        (
            "Building models",
            plan_ifc::all_codes().chain(crate::building::ALL.iter().copied()).collect(),
        ),
        ("Sweet Home 3D", plan_sh3d::codes::ALL.to_vec()),
        ("DXF drawings", plan_dxf::codes::ALL.to_vec()),
        ("Fixing plans", plan_repair::codes::ALL.to_vec()),
        ("Generating layouts", plan_generate::codes::ALL.to_vec()),
    ]
}

pub(crate) fn codes() -> impl Iterator<Item = Code> {
    families().into_iter().flat_map(|(_, codes)| codes)
}

/// The built-in rules with this id. Several packs may share one, with other figures.
pub(crate) fn rules(id: &str) -> impl Iterator<Item = (&'static Pack, &'static Rule)> {
    Pack::builtins().filter_map(move |pack| Some((pack, pack.rule(id)?)))
}

/// A line on what a code or a proof means.
pub(crate) fn summary(name: &str) -> Option<&'static str> {
    let of_code = codes().find(|code| code.name() == name).map(Code::summary);
    of_code.or_else(|| Some(Proof::find(name)?.what()))
}

/// What a rule asks, as a sentence in the expression language.
pub(crate) fn requirement(rule: &Rule) -> String {
    let which = if rule.one_is_enough() { "at least one" } else { "each" };
    let when = rule.when().map(|when| format!(" where {when}")).unwrap_or_default();
    let group = rule.group().map(|name| format!("for the one {}, ", name.replace('_', " ")));
    format!(
        "{}{which} {}{when}: {}",
        group.unwrap_or_default(),
        rule.applies_to().join(" or "),
        rule.requirement()
    )
}

pub(crate) fn describe_rule(rule: &Rule) -> String {
    let mut text = format!(
        "{} ({}): {}\n    {}\n",
        rule.id(),
        rule.severity(),
        rule.title(),
        requirement(rule)
    );
    for line in [rule.citation().as_deref(), rule.note()].into_iter().flatten() {
        let _ = writeln!(text, "    {line}");
    }
    text
}

pub(crate) fn describe_proof(proof: &Proof) -> String {
    format!(
        "Tier {}, {}. {}\n\n{}\n",
        u8::from(proof.tier()),
        proof.severity(),
        proof.what(),
        proof.why()
    )
}

/// Each tolerance's name, its default with the unit, and its meaning.
pub(crate) fn tolerances() -> impl Iterator<Item = (&'static str, String, &'static str)> {
    Tolerances::all()
        .map(|it| (it.name(), format!("{} {}", it.default_value(), it.unit()), it.meaning()))
}
