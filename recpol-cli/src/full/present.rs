//! Building models, PNG and the language server.

use std::io;

use anyhow::{Context, Result, bail};
use eyes_proofs::Model;
use plan_ifc::{Ifc, ReadOptions, export};
use planisyn::Plan;
use planisyn::syntax::Diagnostics;
use recpol::codes::DATABASE;
use recpol::{Diagnostic, Options};

use crate::input::{Input, cannot_read, is_stdin, read_bytes};
use crate::language::Language;
use crate::output::meshing;

pub(crate) fn read_model(input: &Input) -> Result<Result<Model, Diagnostic>> {
    read_model_with(input, ReadOptions::new())
}

/// With the attributes that `diff` looks at.
pub(crate) fn read_model_to_compare(input: &Input) -> Result<Result<Model, Diagnostic>> {
    read_model_with(input, plan_ifc::import::read_options())
}

fn read_model_with(input: &Input, options: ReadOptions<'_>) -> Result<Result<Model, Diagnostic>> {
    match input.language {
        Language::Ifc => {
            let show = meshing(&input.name());
            let options = options.with_progress(move |at| show(at.done(), at.total()));
            let read = |bytes: Vec<u8>| Ok(plan_ifc::read_with(&bytes, &options)?);
            let bytes = read_bytes(&input.path, input.language.size_limit())?;
            Ok(bytes.and_then(read).map(Ifc::into_model))
        }
        Language::Db if is_stdin(&input.path) => {
            bail!("a database cannot be read from standard input")
        }
        Language::Db => {
            std::fs::File::open(&input.path).with_context(|| cannot_read(&input.path))?;
            Ok(eyes_proofs::read_database(&input.path)
                .map_err(|it| Diagnostic::error(DATABASE, it.to_string())))
        }
        _ => bail!("{} is not a building model: give an .ifc, .ifczip or .db file", input.name()),
    }
}

pub(crate) fn to_ifc(plans: &[Plan]) -> Result<Result<String, Diagnostics>> {
    Ok(export::write(plans, &Default::default()))
}

pub(crate) fn ensure_png() -> Result<()> {
    Ok(())
}

/// Whether the editor shut the server down in good order.
pub(crate) fn serve(options: Options) -> Result<io::Result<bool>> {
    Ok(recpol_lsp::serve(io::stdin(), io::stdout().lock(), options))
}
