//! The original PlanScript compiler's command line.

use std::ffi::OsString;
use std::fmt::Write;
use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Parser;
use plan_draw::{Drawing, Findings};
use recpol_syntax::{Diagnostic, LineIndex};

use crate::input::read_text;
use crate::language::extension;
use crate::{Status, output};

const NO_SOLVER: &str = "the JSON intent solver is not part of this program, which compiles .psc files; \
    to make layouts from a brief, see `recpol generate --help`";

/// Compile a PlanScript file. `recpol` does this and more
#[derive(Parser)]
#[command(name = "planscript", version, override_usage = "planscript [compile] FILE.psc [OPTIONS]")]
struct Arguments {
    /// The plan
    file: PathBuf,
    /// Write a drawing
    #[arg(long, value_name = "OUT")]
    svg: Option<PathBuf>,
    /// Write the rooms, walls and openings
    #[arg(long, value_name = "OUT")]
    json: Option<PathBuf>,
    /// Draw dimension strings
    #[arg(long)]
    dimensions: bool,
    /// Leave the rooms unnamed
    #[arg(long)]
    no_labels: bool,
    /// Write no drawing, even with --svg
    #[arg(long)]
    no_svg: bool,
}

pub(crate) fn run() -> Result<Status> {
    let mut words: Vec<OsString> = std::env::args_os().collect();
    match words.get(1).and_then(|word| word.to_str()) {
        Some("compile") => drop(words.remove(1)),
        Some("solve" | "intent-schema") => bail!(NO_SOLVER),
        _ if words.len() < 2 => words.push("--help".into()),
        _ => {}
    }
    match Arguments::try_parse_from(words) {
        Ok(arguments) if extension(&arguments.file) == "json" => bail!(NO_SOLVER),
        Ok(arguments) => compile(&arguments),
        Err(usage) => {
            let _ = usage.print();
            Ok(Status::passed_if(!usage.use_stderr()))
        }
    }
}

fn compile(arguments: &Arguments) -> Result<Status> {
    let text = read_text(&arguments.file)??;
    let (plan, findings) = planscript::compile(&text).into_parts();
    let (path, lines) = (std::path::absolute(&arguments.file)?, LineIndex::new(&text));
    for finding in &findings {
        let (line, column) = lines.position(finding.span().unwrap_or_default().start());
        let hint = finding.hint().map(|hint| format!(" ({hint})")).unwrap_or_default();
        output::remark(&output::printable(&format!(
            "{}:{line}:{column}: {finding}{hint}\n",
            path.display()
        )));
    }
    let errors = findings.iter().filter(|finding| Diagnostic::is_error(finding)).count();
    let Some(plan) = plan.filter(|_| errors == 0) else {
        output::remark(&format!("Compilation failed with {errors} error(s).\n"));
        return Ok(Status::Failed);
    };

    let mut summary = String::from("Compilation successful!\n");
    let mut write = |kind: &str, path: &PathBuf, contents: String| -> Result<()> {
        output::ensure_distinct(&arguments.file, path)?;
        output::write_file(path, contents.as_bytes())?;
        Ok(writeln!(summary, "  {kind} written to: {}", path.display())?)
    };
    if let Some(path) = arguments.svg.as_ref().filter(|_| !arguments.no_svg) {
        let options = plan_draw::Options::default()
            .dimensions(arguments.dimensions)
            .labels(!arguments.no_labels);
        write("SVG", path, Drawing::of_script(&plan, &Findings::default(), &options)?.to_svg())?;
    }
    if let Some(path) = &arguments.json {
        write("JSON", path, plan.to_json())?;
    }
    let (rooms, walls, openings) = (plan.rooms().len(), plan.walls().len(), plan.openings().len());
    output::print(&format!(
        "{summary}  Rooms: {rooms}\n  Walls: {walls}\n  Openings: {openings}\n"
    ))?;
    Ok(Status::Passed)
}
