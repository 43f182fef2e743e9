//! A refusal for each thing that a quick build leaves out.

use std::io;

use anyhow::{Result, bail};
use eyes_proofs::Model;
use planisyn::Plan;
use planisyn::syntax::Diagnostics;
use recpol::{Diagnostic, Options};

use crate::input::Input;

fn without<T>(what: &str) -> Result<T> {
    bail!("this build has no {what}; build it again without --no-default-features")
}

pub(crate) fn read_model(_: &Input) -> Result<Result<Model, Diagnostic>> {
    without("reader of building models")
}

pub(crate) use read_model as read_model_to_compare;

pub(crate) fn to_ifc(_: &[Plan]) -> Result<Result<String, Diagnostics>> {
    without("writer of IFC")
}

pub(crate) fn ensure_png() -> Result<()> {
    without("writer of PNG")
}

pub(crate) fn serve(_: Options) -> Result<io::Result<bool>> {
    without("language server")
}
