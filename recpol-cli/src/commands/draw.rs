//! `recpol draw`.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use plan_draw::Format;

use crate::analysis::{Remarks, analyse};
use crate::full::ensure_png;
use crate::input::OneFile;
use crate::language::{Language, extension};
use crate::settings::{ImportFlags, ReachFlag, RulesFlag, Settings};
use crate::{Status, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    file: OneFile,
    /// The drawing: .svg, .png or .dxf
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Dimension every wall, not only the overall size
    #[arg(long)]
    dimensions: bool,
    /// Leave the rooms unnamed
    #[arg(long)]
    no_labels: bool,
    /// Show the lines of a DXF faintly under what was understood of them
    #[arg(long)]
    source: bool,
    #[command(flatten)]
    rules: RulesFlag,
    #[command(flatten)]
    reach: ReachFlag,
    #[command(flatten)]
    import: ImportFlags,
}

/// Showing where rules are missed is the job, so only faults of the plan itself fail it.
pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let (input, path) = (arguments.file.input()?, &arguments.output);
    if extension(path) == "png" {
        ensure_png()?;
    }
    let format = Format::from_extension(&extension(path)).with_context(|| {
        format!("cannot draw to {}: name it .svg, .png or .dxf", path.display())
    })?;
    if input.language == Language::Db {
        bail!("a database holds boxes and no rooms; draw the IFC file that it came from");
    }
    if arguments.source && input.language != Language::Dxf {
        bail!("--source shows the lines of a drawing: give a .dxf file");
    }
    output::ensure_distinct(&input.path, path)?;
    let inputs = std::slice::from_ref(&input);
    let settings = Settings {
        reach: arguments.reach.reach(inputs)?,
        ..Settings::new(&arguments.rules, &arguments.import, inputs)?
    };
    let analysis = analyse(&input, &settings)?;
    let is_sound = analysis.remark_on_faults();
    let options =
        plan_draw::Options::default().dimensions(arguments.dimensions).labels(!arguments.no_labels);
    let source = analysis.dxf().filter(|_| arguments.source).into_iter().flat_map(|it| it.source());
    let options = source.fold(options, |options, (level, lines)| options.with_source(level, lines));
    match analysis.drawing(&options) {
        Err(plan_draw::Error::Empty) if !is_sound => {}
        drawing => output::write_file(path, &drawing?.to_bytes(format)?)?,
    }
    Ok(Status::passed_if(is_sound))
}
