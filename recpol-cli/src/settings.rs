//! The flags that several commands share, and the files that they name.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use planisyn::Units;
use planisyn::room_types::RoomTypes;
use planisyn::rules::Pack;
use recpol_syntax::{Diagnostics, closest};

use crate::drawings::DrawingFlags;
use crate::input::{Input, read_text};
use crate::language::{Language, extension, extensions};
use crate::output;

#[derive(clap::Args, Default)]
pub(crate) struct RulesFlag {
    /// A rule pack: a name from `recpol rules`, or your own TOML file. It may be given several times
    #[arg(long, value_name = "PACK")]
    rules: Vec<PathBuf>,
    /// The units of findings and drawings, if not those of each pack
    #[arg(long, value_enum, ignore_case = true)]
    units: Option<UnitsName>,
}

impl RulesFlag {
    pub(crate) fn options(&self) -> Result<recpol::Options> {
        let named =
            self.rules.iter().enumerate().filter(|&(at, it)| !self.rules[..at].contains(it));
        let packs = named.map(|(_, name)| load_pack(name)).collect::<Result<Vec<_>>>()?;
        let units = self.units.map(|name| match name {
            UnitsName::Metric => Units::Metric,
            UnitsName::Imperial => Units::Imperial,
        });
        Ok(recpol::Options::default().with_packs(packs).with_units(units))
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum UnitsName {
    Metric,
    Imperial,
}

#[derive(clap::Args)]
pub(crate) struct ReachFlag {
    /// Shade the floor that a route reaches from an entrance: one this wide, or as the rules require
    #[arg(long, value_name = "MM", value_parser = clap::value_parser!(u32).range(1..))]
    reach: Option<Option<u32>>,
}

/// How wide the route is whose floor a drawing shades.
#[derive(Clone, Copy)]
pub(crate) enum Reach {
    AsTheRulesRequire,
    Millimetres(u32),
}

impl ReachFlag {
    pub(crate) fn reach(&self, inputs: &[Input]) -> Result<Option<Reach>> {
        if self.reach.is_some() && !inputs.iter().any(|input| input.language.has_rooms()) {
            bail!("--reach needs rooms: give a {} file", extensions(Language::has_rooms));
        }
        Ok(self.reach.map(|width| width.map_or(Reach::AsTheRulesRequire, Reach::Millimetres)))
    }
}

#[derive(clap::Args, Default)]
#[command(next_help_heading = "Rooms from PlanScript and imported files")]
pub(crate) struct ImportFlags {
    /// Your own table from room names to module types
    #[arg(long, value_name = "FILE.toml")]
    room_types: Option<PathBuf>,
    /// Leave out an imported file's furniture and sanitary ware
    #[arg(long)]
    no_fixtures: bool,
    /// What to take off an imported door's overall width to estimate its clear width
    #[arg(long, value_name = "MM")]
    door_allowance: Option<u32>,
    /// The widest gap between walls to close, where rooms are found from them; 100 unless given
    #[arg(long, value_name = "MM", value_parser = clap::value_parser!(u32).range(1..=400))]
    gap_tolerance: Option<u32>,
    #[command(flatten)]
    drawing: DrawingFlags,
}

/// How to read and judge files.
pub(crate) struct Settings {
    pub(crate) options: recpol::Options,
    pub(crate) reach: Option<Reach>,
    /// Whether to show progress while one file is read.
    pub(crate) progress: bool,
}

impl Settings {
    pub(crate) fn new(rules: &RulesFlag, flags: &ImportFlags, inputs: &[Input]) -> Result<Self> {
        let options = rules.options()?;
        if !options.packs().is_empty() && !inputs.iter().any(|input| input.language.has_rooms()) {
            bail!("a rule pack needs rooms: give a {} file", extensions(Language::has_rooms));
        }
        let room_types = load_room_types(flags.room_types.as_deref())?;
        let mut import = plan_import::Options::default()
            .with_room_types(room_types)
            .with_fixtures(!flags.no_fixtures);
        if let Some(millimetres) = flags.door_allowance {
            import = import.with_door_allowance(millimetres);
        }
        if let Some(millimetres) = flags.gap_tolerance {
            import = import.with_gap_tolerance(millimetres);
        }
        let options = options.with_import(import).with_dxf(flags.drawing.options(inputs)?);
        Ok(Self { options, reach: None, progress: inputs.len() <= 2 })
    }
}

/// Reads a file that a command needs before it can run, showing what is wrong with it.
pub(crate) fn load<T>(
    path: &Path,
    parse: impl FnOnce(&str) -> Result<T, Diagnostics>,
) -> Result<T> {
    let (text, errors) = match read_text(path)? {
        Ok(text) => match parse(&text) {
            Ok(value) => return Ok(value),
            Err(errors) => (text, errors),
        },
        Err(error) => (String::new(), error.into()),
    };
    output::remark_on(&path.display().to_string(), &text, &errors);
    bail!("cannot use {}: it has {}", path.display(), output::count(errors.len(), "error"))
}

/// The built-in table, unless a file is named.
pub(crate) fn load_room_types(path: Option<&Path>) -> Result<RoomTypes> {
    path.map_or_else(|| Ok(RoomTypes::default()), |path| load(path, RoomTypes::from_toml))
}

/// A built-in pack by its name, or else a file.
pub(crate) fn load_pack(name: &Path) -> Result<Pack> {
    let written = name.to_string_lossy();
    if let Some(pack) = Pack::builtin(&written.to_ascii_lowercase()) {
        return Ok(pack.clone());
    }
    if extension(name) == "toml" || name.exists() {
        return load(name, Pack::parse);
    }
    match closest(&written, Pack::builtin_names()) {
        Some(meant) => bail!("there is no rule pack `{written}`; did you mean `{meant}`?"),
        None => {
            let names = Pack::builtin_names().collect::<Vec<_>>().join(", ");
            bail!("there is no rule pack `{written}`; give a .toml file, or one of {names}")
        }
    }
}
