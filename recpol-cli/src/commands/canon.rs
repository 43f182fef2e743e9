//! `recpol canon`.

use anyhow::{Result, bail};
use recpol_world::World;

use crate::analysis::on_text;
use crate::input::OneFile;
use crate::language::Language;
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    file: OneFile,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let input = arguments.file.input()?;
    let canonical = match input.language {
        Language::Recpol => on_text(&input, |text| Ok(text.parse::<World>()?.canonical())),
        Language::Planisyn => on_text(&input, |text| planisyn::parse(text)?.canonical()),
        Language::Planscript => on_text(&input, planscript::canonical),
        _ => {
            bail!(
                "only the text languages have a canonical form; try `recpol convert FILE -o OUT.psyn`"
            )
        }
    }?;
    output::print(canonical.as_deref().unwrap_or_default())?;
    Ok(Status::passed_if(canonical.is_some()))
}
