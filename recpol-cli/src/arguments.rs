//! The command line.

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use crate::commands::{
    canon, check, convert, diff, dissect, draw, explain, fix, fmt, generate, inspect, learn, lsp,
    open, place, rules,
};
use crate::{Status, output};

const AFTER_HELP: &str = "\
Files: .rp RecPol, .psyn PlaniSyn, .psc PlanScript, .ifc and .ifczip, .db (BIMEyes tables).
Also imported: .sh3d (Sweet Home 3D), .dxf (CAD drawings).
Exit status: 0 no errors; 1 the input has errors, or there are differences; 2 it could not run.

Start with: recpol check house.psyn --rules sda-fully-accessible";

/// Floor plans as text, with proofs
#[derive(Parser)]
#[command(name = "recpol", version, after_help = AFTER_HELP)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Verify files or folders
    Check(check::Arguments),
    /// Find the cheapest works that make a home comply
    Fix(fix::Arguments),
    /// See a plan and its findings in a browser, and change it there
    Open(open::Arguments),
    /// Draw a plan as SVG, PNG or DXF
    Draw(draw::Arguments),
    /// Tidy files in place, keeping comments and order
    Fmt(fmt::Arguments),
    /// Print the canonical form: the same bytes for the same meaning
    Canon(canon::Arguments),
    /// Print the resolved model as JSON, even where `check` would fail it
    Inspect(inspect::Arguments),
    /// Convert to RecPol, PlaniSyn, IFC or JSON
    Convert(convert::Arguments),
    /// Say what changed, in the model's terms
    Diff(diff::Arguments),
    /// Place a RecPol file's unplaced Instances inside their ranges
    Place(place::Arguments),
    /// Write layouts that meet a brief and pass its rules, best first
    Generate(generate::Arguments),
    /// Enumerate the ways to cut a rectangle into rectangles
    Dissect(dissect::Arguments),
    /// Learn a vocabulary of patterns from building models, for `check --vocabulary`
    Learn(learn::Arguments),
    /// Document a code, an invariant, a proof or a rule
    Explain(explain::Arguments),
    /// List the rule packs, or one pack's rules
    Rules(rules::Arguments),
    /// Serve an editor, by the Language Server Protocol on standard input and output
    Lsp(lsp::Arguments),
    /// Print the licences of the fonts that are compiled in
    Licences,
    /// Print a shell's completion script
    Completions {
        /// The shell
        shell: Shell,
    },
}

impl Command {
    pub(crate) fn run(self) -> Result<Status> {
        match self {
            Self::Check(arguments) => check::run(&arguments),
            Self::Fix(arguments) => fix::run(&arguments),
            Self::Open(arguments) => open::run(&arguments),
            Self::Draw(arguments) => draw::run(&arguments),
            Self::Fmt(arguments) => fmt::run(&arguments),
            Self::Canon(arguments) => canon::run(&arguments),
            Self::Inspect(arguments) => inspect::run(&arguments),
            Self::Convert(arguments) => convert::run(&arguments),
            Self::Diff(arguments) => diff::run(&arguments),
            Self::Place(arguments) => place::run(&arguments),
            Self::Generate(arguments) => generate::run(&arguments),
            Self::Dissect(arguments) => dissect::run(&arguments),
            Self::Learn(arguments) => learn::run(&arguments),
            Self::Explain(arguments) => explain::run(&arguments),
            Self::Rules(arguments) => rules::run(&arguments),
            Self::Lsp(arguments) => lsp::run(&arguments),
            Self::Licences => output::print(plan_draw::FONT_NOTICES).map(|()| Status::Passed),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "recpol", &mut script);
                output::print(&String::from_utf8_lossy(&script))?;
                Ok(Status::Passed)
            }
        }
    }
}
