//! The formats that are imported: from a file to dwellings, by way of `plan-import`.

use anyhow::{Result, bail};
use plan_import::Import;
use planisyn::geometry::Edge;
use recpol_syntax::Diagnostics;
use serde_json::{Map, Value};

use crate::building::read_ifc;
use crate::drawings;
use crate::input::{Input, read_bytes};
use crate::language::Language;
use crate::settings::Settings;

/// A Sweet Home 3D file holds its models and textures too, so it may be far larger than its home.
const SWEET_HOME_BYTES: u64 = 1 << 30;

/// What a reader made of a file.
pub(crate) struct Reading {
    pub(crate) import: Result<Import, Diagnostics>,
    /// Why it is passed over if it is only found in a folder, such as that it holds no plan.
    pub(crate) excuse: Option<String>,
    /// What `inspect` gives besides the dwellings, even if there are none.
    pub(crate) survey: Map<String, Value>,
    /// The lines that it was read from, by level, if the settings ask for them.
    pub(crate) source: Vec<(i64, Vec<Edge>)>,
}

impl From<Result<Import, Diagnostics>> for Reading {
    fn from(import: Result<Import, Diagnostics>) -> Self {
        Self { import, excuse: None, survey: Map::new(), source: Vec::new() }
    }
}

pub(crate) fn read(input: &Input, settings: &Settings) -> Result<Reading> {
    Ok(match input.language {
        Language::Ifc => ifc(input, settings)?.into(),
        Language::Sh3d => sweet_home(input, settings)?.into(),
        Language::Dxf => drawings::read(input, settings)?,
        _ => bail!("{} is not in a format that is imported", input.name()),
    })
}

fn ifc(input: &Input, settings: &Settings) -> Result<Result<Import, Diagnostics>> {
    let ifc = read_ifc(input, plan_ifc::import::read_options(), settings.progress)?;
    Ok(ifc
        .map_err(Diagnostics::from)
        .and_then(|it| plan_ifc::import::convert(&it, &settings.import)))
}

fn sweet_home(input: &Input, settings: &Settings) -> Result<Result<Import, Diagnostics>> {
    let bytes = read_bytes(&input.path, SWEET_HOME_BYTES)?;
    Ok(bytes.map_err(Diagnostics::from).and_then(|it| plan_sh3d::read(&it, &settings.import)))
}
