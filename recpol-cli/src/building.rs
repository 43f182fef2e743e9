//! Reading building models, and the flags that choose their proofs.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use eyes_proofs::{Check, Model, Tolerances, Vocabulary};
use recpol::Options;

use crate::full::read_model;
use crate::input::{Input, read_text};
use crate::language::is_building;

#[derive(clap::Args, Default)]
pub(crate) struct ToleranceFlags {
    /// Set a tolerance, such as `frame=200`; `recpol explain tolerances` lists them
    #[arg(long = "tolerance", value_name = "NAME=VALUE")]
    settings: Vec<String>,
}

#[derive(clap::Args, Default)]
#[command(next_help_heading = "Building proofs")]
pub(crate) struct ProofFlags {
    /// Run only these proofs, such as `P05,P07` or `tier1`
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    proofs: Vec<String>,
    /// Leave out these proofs
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    skip: Vec<String>,
    /// A reference model, which turns on tier 4
    #[arg(long, value_name = "MODEL")]
    against: Option<PathBuf>,
    /// A vocabulary from `recpol learn`, which turns on tier 4
    #[arg(long, value_name = "FILE.json")]
    vocabulary: Option<PathBuf>,
    #[command(flatten)]
    tolerances: ToleranceFlags,
}

impl ToleranceFlags {
    pub(crate) fn tolerances(&self) -> Result<Tolerances> {
        let mut tolerances = Tolerances::default();
        for setting in &self.settings {
            let pair =
                setting.split_once('=').and_then(|(name, value)| Some((name, value.parse().ok()?)));
            let (name, value) = pair.with_context(|| format!("`{setting}` is not NAME=NUMBER"))?;
            tolerances.set(name, value)?;
        }
        Ok(tolerances)
    }
}

impl ProofFlags {
    /// The options with the proofs to run, and with what those need.
    pub(crate) fn proving(&self, options: Options, inputs: &[Input]) -> Result<Options> {
        let lists = [&self.proofs, &self.skip, &self.tolerances.settings];
        let given = self.against.is_some()
            || self.vocabulary.is_some()
            || lists.iter().any(|it| !it.is_empty());
        if given && !inputs.iter().any(|input| is_building(input.language)) {
            bail!(
                "the building proofs run on .ifc and .db files; `recpol convert FILE -o OUT.ifc` makes one"
            );
        }
        let mut check = Check::new().with_tolerances(self.tolerances.tolerances()?);
        if !self.proofs.is_empty() {
            check = check.only(&self.proofs)?;
        }
        let mut options = options.with_proofs(check.except(&self.skip)?);
        if let Some(path) = &self.against {
            options = options.with_reference(load_model(path)?);
        }
        if let Some(path) = &self.vocabulary {
            options = options.with_vocabulary(load_vocabulary(path)?);
        }
        Ok(options)
    }
}

/// A model that a command needs before it can run.
fn load_model(path: &Path) -> Result<Model> {
    read_model(&Input::new(path, None)?)?.with_context(|| format!("cannot use {}", path.display()))
}

fn load_vocabulary(path: &Path) -> Result<Vocabulary> {
    let unusable = || format!("cannot use {}", path.display());
    Vocabulary::from_json(&read_text(path)?.with_context(unusable)?).with_context(unusable)
}
