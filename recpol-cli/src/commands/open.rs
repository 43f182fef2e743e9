//! `recpol open`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use recpol_web::{Server, Session};

use crate::input::Input;
use crate::settings::{ImportFlags, RulesFlag, Settings};
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The plan. Without one, the page offers examples and a place to drop a file
    file: Option<PathBuf>,
    /// Only print the page's address
    #[arg(long)]
    no_browser: bool,
    /// The port of 127.0.0.1 to listen on, if not any that is free
    #[arg(long)]
    port: Option<u16>,
    #[command(flatten)]
    rules: RulesFlag,
    #[command(flatten)]
    import: ImportFlags,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let input = arguments.file.as_deref().map(|path| Input::new(path, None)).transpose()?;
    // The page can change the standard, so it is told of the packs apart from the rest.
    let reading = Settings::new(&RulesFlag::default(), &arguments.import, input.as_slice())?;
    let rules = arguments.rules.options()?;
    let mut session = Session::new(reading.options.with_units(rules.units()), rules.packs().into());
    if let Some(Input { path, .. }) = &input {
        session.open(path).with_context(|| format!("cannot open {}", path.display()))?;
    }
    let server = Server::bind(session, arguments.port.unwrap_or(0)).context("cannot listen")?;
    output::print(&format!("{}\n", server.address()))?;
    if !arguments.no_browser && open::that_detached(server.address()).is_err() {
        output::remark("No browser could be started, so open that address in one.\n");
    }
    output::remark("Press Ctrl-C to stop, once you have saved.\n");
    match server.run()? {}
}
