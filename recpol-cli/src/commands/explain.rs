//! `recpol explain`.

use anyhow::{Result, bail};
use eyes_proofs::Proof;
use planisyn::rules::Pack;
use recpol::shell::describe_code;
use recpol_syntax::closest;

use crate::{Status, catalogue, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A code such as ERR_CYCLE, INV-I-01, E201 or P05, a rule's id, or `tolerances`.
    /// With none, lists the codes
    code: Option<String>,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    output::print(&arguments.code.as_deref().map_or_else(|| Ok(list()), explain)?)?;
    Ok(Status::Passed)
}

fn list() -> String {
    let codes = catalogue::codes().map(|code| (code.name(), code.summary()));
    let proofs = Proof::all().map(|proof| (proof.code(), proof.what()));
    codes.chain(proofs).map(|(name, summary)| format!("{name:32} {summary}\n")).collect()
}

fn explain(name: &str) -> Result<String> {
    if let Some(code) = catalogue::codes().find(|code| code.name().eq_ignore_ascii_case(name)) {
        return Ok(describe_code(code));
    }
    if let Some(text) = recpol::catalogue::explain(name) {
        return Ok(text);
    }
    if name.eq_ignore_ascii_case("tolerances") {
        let line = |(name, default, meaning)| format!("{name:20} {default:10} {meaning}\n");
        return Ok(catalogue::tolerances().map(line).collect());
    }
    let rules = Pack::builtins().flat_map(Pack::rules).map(|rule| rule.id());
    let known = catalogue::codes().map(|code| code.name()).chain(Proof::all().map(Proof::code));
    match closest(name, known.chain(rules)) {
        Some(meant) => bail!("there is no code `{name}`; did you mean `{meant}`?"),
        None => bail!(
            "there is no code `{name}`; `recpol explain` lists them, and `recpol rules PACK` a pack's rules"
        ),
    }
}
