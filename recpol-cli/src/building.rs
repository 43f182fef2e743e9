//! Reading building models, and the flags that choose their proofs.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use eyes_proofs::{Check, Model, Tolerances, Vocabulary};
use plan_ifc::{Ifc, ReadOptions};
use recpol_syntax::{Diagnostic, Severity};

use crate::input::{Input, cannot_read, is_stdin, read_bytes, read_text};
use crate::language::Language;
use crate::output;

recpol_syntax::codes! {
    /// A database does not hold the BIMEyes tables.
    ///
    /// It must be an SQLite file with `elements_meta` and `elements_rtree`. The message names what
    /// is missing.
    DATABASE = "ERR_DATABASE";
}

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

/// The proofs to run, with what they need.
pub(crate) struct Proving {
    check: Check<'static>,
    reference: Option<Model>,
    vocabulary: Option<Vocabulary>,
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
    pub(crate) fn proving(&self, inputs: &[Input]) -> Result<Proving> {
        let lists = [&self.proofs, &self.skip, &self.tolerances.settings];
        let given = self.against.is_some()
            || self.vocabulary.is_some()
            || lists.iter().any(|it| !it.is_empty());
        if given && !inputs.iter().any(|input| input.language.is_building()) {
            bail!(
                "the building proofs run on .ifc and .db files; `recpol convert FILE -o OUT.ifc` makes one"
            );
        }
        let mut check = Check::new().with_tolerances(self.tolerances.tolerances()?);
        if !self.proofs.is_empty() {
            check = check.only(&self.proofs)?;
        }
        Ok(Proving {
            check: check.except(&self.skip)?,
            reference: self.against.as_deref().map(load_model).transpose()?,
            vocabulary: self.vocabulary.as_deref().map(load_vocabulary).transpose()?,
        })
    }
}

impl Proving {
    pub(crate) fn run(&self, model: &Model) -> eyes_proofs::Report {
        let mut check: Check<'_> = self.check.clone();
        if let Some(reference) = &self.reference {
            check = check.with_reference(reference);
        }
        if let Some(vocabulary) = &self.vocabulary {
            check = check.with_vocabulary(vocabulary);
        }
        check.run(model)
    }
}

/// A model that a command needs before it can run.
fn load_model(path: &Path) -> Result<Model> {
    read_model(&Input::new(path, None)?, true)?
        .with_context(|| format!("cannot use {}", path.display()))
}

fn load_vocabulary(path: &Path) -> Result<Vocabulary> {
    let unusable = || format!("cannot use {}", path.display());
    Vocabulary::from_json(&read_text(path)?.with_context(unusable)?).with_context(unusable)
}

pub(crate) fn read_ifc(
    input: &Input,
    options: ReadOptions<'_>,
    progress: bool,
) -> Result<Result<Ifc, Diagnostic>> {
    let bar = progress.then(|| output::progress(format!("reading {}", input.name())));
    let bytes = read_bytes(&input.path, ReadOptions::DEFAULT_SIZE_LIMIT)?;
    let name = output::printable(&input.name());
    let options = options.with_progress(move |at| {
        bar.iter().for_each(|bar| {
            bar.set_message(format!("meshing {name}: {} of {}", at.done(), at.total()))
        });
    });
    Ok(bytes.and_then(|bytes| plan_ifc::read_with(&bytes, &options).map_err(Diagnostic::from)))
}

pub(crate) fn read_model(input: &Input, progress: bool) -> Result<Result<Model, Diagnostic>> {
    read_model_with(input, ReadOptions::new(), progress)
}

pub(crate) fn read_model_with(
    input: &Input,
    options: ReadOptions<'_>,
    progress: bool,
) -> Result<Result<Model, Diagnostic>> {
    match input.language {
        Language::Ifc => Ok(read_ifc(input, options, progress)?.map(Ifc::into_model)),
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

/// A proof's finding in the form that every report takes.
pub(crate) fn diagnostic(finding: &eyes_proofs::Finding) -> Diagnostic {
    let severity = if finding.severity() == eyes_proofs::Severity::Error {
        Severity::Error
    } else {
        Severity::Warning
    };
    let mut diagnostic = Diagnostic::new(severity, finding.code(), finding.message());
    for subject in finding.subjects() {
        diagnostic = diagnostic.with_subject(subject.guid()).with_note(subject.to_string());
    }
    match (finding.measured(), finding.required(), finding.unit()) {
        (Some(measured), Some(required), Some(unit)) => {
            diagnostic.with_measurement(measured, required, unit)
        }
        _ => diagnostic,
    }
}
