//! `recpol rules`.

use std::fmt::Write;
use std::path::PathBuf;

use anyhow::Result;
use planisyn::rules::Pack;
use recpol::shell::describe_rule;

use crate::output::{Listing, Versioned};
use crate::settings::load_pack;
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// A built-in pack's name, or your own TOML file. With none, lists the built-in packs
    pack: Option<PathBuf>,
    /// The form of the listing
    #[arg(long, value_enum, default_value = "human", ignore_case = true)]
    format: Listing,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let chosen = arguments.pack.as_deref().map(load_pack).transpose()?;
    let packs: Vec<&Pack> =
        chosen.as_ref().map_or_else(|| Pack::builtins().collect(), |pack| vec![pack]);
    let text = match (arguments.format, &chosen) {
        (Listing::Json, _) => {
            output::json(&Versioned::new(std::collections::BTreeMap::from([("packs", packs)])))?
        }
        (Listing::Human, Some(pack)) => output::printable(&describe(pack)?),
        (Listing::Human, None) => {
            let line = |pack: &&Pack| {
                format!("{:27} {:3} rules  {}\n", pack.name(), pack.rules().len(), pack.title())
            };
            packs.iter().map(line).collect()
        }
    };
    output::print(&text)?;
    Ok(Status::Passed)
}

fn describe(pack: &Pack) -> Result<String> {
    let mut text = format!("{}: {}\n", pack.name(), pack.title());
    text.extend(pack.description().map(|description| format!("{description}\n")));
    text.extend(pack.rules().iter().map(|rule| format!("\n{}", describe_rule(rule))));
    let omissions: Vec<String> =
        pack.not_checked().iter().map(|it| format!("{}: {}", it.what(), it.why())).collect();
    for (heading, lines) in [("Not checked", &omissions[..]), ("Sources", pack.references())] {
        if !lines.is_empty() {
            write!(text, "\n{heading}:\n  - {}\n", lines.join("\n  - "))?;
        }
    }
    Ok(format!("{text}\n{}\n", Pack::NOTICE))
}
