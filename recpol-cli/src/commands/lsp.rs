//! `recpol lsp`.

use std::io::{self, ErrorKind, IsTerminal};
use std::path::PathBuf;

use anyhow::{Result, bail};

use crate::Status;
use crate::full::serve;
use crate::settings::{RulesFlag, load_room_types};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    rules: RulesFlag,
    /// Your own table from PlanScript's room names to module types
    #[arg(long, value_name = "FILE.toml")]
    room_types: Option<PathBuf>,
    /// Some editors pass this. There is no other transport
    #[arg(long, hide = true)]
    stdio: bool,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let room_types = load_room_types(arguments.room_types.as_deref())?;
    let import = plan_import::Options::default().with_room_types(room_types);
    let options = arguments.rules.options()?.with_import(import);
    if io::stdin().is_terminal() {
        bail!("`recpol lsp` is for an editor to start; to check a file here, use `recpol check`");
    }
    match serve(options)? {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(Status::Failed),
        was_shut_down => Ok(Status::passed_if(was_shut_down?)),
    }
}
