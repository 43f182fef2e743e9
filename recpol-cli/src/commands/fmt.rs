//! `recpol fmt`.

use anyhow::{Result, bail};
use recpol_syntax::decode;

use crate::input::{Input, ManyFiles, is_stdin, read_text_bytes};
use crate::language::Language;
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    files: ManyFiles,
    /// Change nothing; list the files that are not tidy, and fail if there are any
    #[arg(long)]
    check: bool,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let inputs = arguments.files.inputs(Language::is_text)?;
    let statuses = inputs.iter().map(|input| Status::of(tidy(input, arguments.check)));
    Ok(statuses.max().unwrap_or(Status::Passed))
}

fn tidy(input: &Input, only_check: bool) -> Result<Status> {
    let format = match input.language {
        Language::Recpol => recpol_syntax::format,
        Language::Planisyn => planisyn::format,
        Language::Planscript => planscript::format,
        _ => bail!("{} is not in a text language", input.name()),
    };
    let bytes = read_text_bytes(&input.path)?;
    let text = bytes.as_deref().map_err(Clone::clone).and_then(decode);
    let tidy = match text.as_deref().map_err(|error| error.clone().into()).and_then(format) {
        Ok(tidy) => tidy,
        Err(errors) => {
            output::remark_on(&input.name(), text.as_deref().unwrap_or_default(), &errors);
            return Ok(Status::Failed);
        }
    };
    let is_tidy = bytes.as_deref() == Ok(tidy.as_bytes());
    match (only_check, is_tidy) {
        (true, false) => {
            output::print(&output::printable(&format!("{} is not tidy\n", input.name())))?
        }
        (false, _) if is_stdin(&input.path) => output::print(&tidy)?,
        (false, false) => output::write_file(&input.path, tidy.as_bytes())?,
        (_, true) => {}
    }
    Ok(Status::passed_if(is_tidy || !only_check))
}
