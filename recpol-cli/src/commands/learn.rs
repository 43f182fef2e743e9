//! `recpol learn`.

use std::path::PathBuf;

use anyhow::Result;
use eyes_proofs::Vocabulary;

use crate::full::read_model;
use crate::input::ManyFiles;
use crate::language::is_building;
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    models: ManyFiles,
    /// The vocabulary
    #[arg(short, long, value_name = "OUT.json")]
    output: PathBuf,
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let mut vocabulary = Vocabulary::new();
    let inputs = arguments.models.inputs(is_building)?;
    output::ensure_no_model(&arguments.output, &inputs)?;
    for input in &inputs {
        match read_model(input)? {
            Ok(model) => vocabulary
                .learn(&input.path.file_name().unwrap_or_default().to_string_lossy(), &model),
            Err(error) => {
                output::remark_on(&input.name(), "", &[error]);
                return Ok(Status::Failed);
            }
        }
    }
    output::write_file(&arguments.output, vocabulary.to_json().as_bytes())?;
    let (patterns, models) = (
        output::count(vocabulary.pattern_count(), "pattern"),
        output::count(inputs.len(), "model"),
    );
    output::print(&format!(
        "learned {patterns} and the sizes of {} classes from {models}\n",
        vocabulary.class_count()
    ))?;
    Ok(Status::Passed)
}
