//! What each code, proof and rule means, gathered from the libraries' registries.

use std::fmt::Write;

use eyes_proofs::Proof;
use planisyn::rules::{Pack, Rule};
use planisyn::syntax::Code;
use planisyn::{verify, world};

/// The codes, by the part of the product that gives them.
pub fn families() -> Vec<(&'static str, Vec<Code>)> {
    #[cfg(feature = "ifc")]
    let of_models = plan_ifc::all_codes();
    #[cfg(not(feature = "ifc"))]
    let of_models = plan_import::codes::ALL.iter().copied();
    vec![
        ("Every language", planisyn::syntax::codes::ALL.to_vec()),
        ("RecPol evaluation", world::codes::ALL.to_vec()),
        ("RecPol invariants", verify::INVARIANTS.iter().map(|it| it.code()).collect()),
        ("RecPol verification and placement", verify::codes::ALL.to_vec()),
        ("PlaniSyn and rule packs", planisyn::all_codes().collect()),
        ("PlanScript", planscript::codes::ALL.to_vec()),
        ("Building models", of_models.chain(crate::codes::ALL.iter().copied()).collect()),
        ("Sweet Home 3D", plan_sh3d::codes::ALL.to_vec()),
        ("DXF drawings", plan_dxf::codes::ALL.to_vec()),
    ]
}

/// The codes that a file's findings can have, beside those of proofs and the ids of rules.
pub fn codes() -> impl Iterator<Item = Code> {
    families().into_iter().flat_map(|(_, codes)| codes)
}

/// What a code, a proof or a built-in rule means, as plain text of a few lines.
pub fn explain(name: &str) -> Option<String> {
    if let Some(code) = codes().find(|code| code.name().eq_ignore_ascii_case(name)) {
        return Some(describe_code(code));
    }
    if let Some(proof) = Proof::find(name) {
        return Some(format!("{}: {}", proof.code(), describe_proof(proof)));
    }
    let in_pack = |(pack, rule): (&Pack, _)| format!("In {}, {}", pack.name(), describe_rule(rule));
    rules(name).map(in_pack).reduce(|all, one| all + "\n" + &one)
}

/// The built-in rules with this id. Several packs may share one, with other figures.
pub(crate) fn rules(id: &str) -> impl Iterator<Item = (&'static Pack, &'static Rule)> {
    Pack::builtins().filter_map(move |pack| Some((pack, pack.rule(id)?)))
}

/// What a rule asks, as a sentence in the expression language.
pub fn requirement(rule: &Rule) -> String {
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

/// A code's name and summary, then its explanation.
pub fn describe_code(code: Code) -> String {
    format!("{code}: {}\n\n{}\n", code.summary(), code.explanation())
}

/// A rule's id, severity and title, then what it asks and where its figure is from.
pub fn describe_rule(rule: &Rule) -> String {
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

/// A proof's tier and severity, what it holds, and why.
pub fn describe_proof(proof: &Proof) -> String {
    format!(
        "Tier {}, {}. {}\n\n{}\n",
        u8::from(proof.tier()),
        proof.severity(),
        proof.what(),
        proof.why()
    )
}
