//! DXF drawings: the flags that say how to read one, and when a folder passes over one.

use std::path::Path;

use anyhow::{Result, bail};
use plan_dxf::{Drawing, Options, Part, Survey, Unit, codes};
use recpol_syntax::Diagnostics;

use crate::input::{Input, read_text_bytes};
use crate::language::Language;
use crate::settings::Settings;
use crate::sources::Reading;

#[derive(clap::Args, Default, PartialEq)]
#[command(next_help_heading = "DXF drawings")]
pub(crate) struct DrawingFlags {
    /// The layers of the walls, with commas between and * for any text; `inspect` lists them
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    wall_layers: Vec<String>,
    /// The layers of the doors, likewise
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    door_layers: Vec<String>,
    /// What 1 stands for in the drawing: mm, cm, dm, m, in or ft
    #[arg(long)]
    unit: Option<Unit>,
    /// The part of the sheet to read: a plan's number from `inspect`, or two opposite corners
    #[arg(long, value_name = "N|X1,Y1,X2,Y2", allow_hyphen_values = true)]
    region: Option<Part>,
}

impl DrawingFlags {
    pub(crate) fn options(&self, inputs: &[Input]) -> Result<Options> {
        if *self != Self::default() && inputs.iter().all(|it| it.language != Language::Dxf) {
            bail!("--wall-layers, --door-layers, --unit and --region need a .dxf file");
        }
        Ok(Options::default()
            .with_wall_layers(&self.wall_layers)
            .with_door_layers(&self.door_layers)
            .with_unit(self.unit)
            .with_part(self.region))
    }
}

pub(crate) fn read(input: &Input, settings: &Settings) -> Result<Reading> {
    let bytes = match read_text_bytes(&input.path)? {
        Ok(bytes) => bytes,
        Err(error) => return Ok(Err(error.into()).into()),
    };
    let (drawing, mismatch) = match Drawing::read(&bytes, &settings.dxf) {
        // It is still surveyed, to show what it has in place of the layer that was asked for.
        Err(error) if error.is(codes::DXF_NO_MATCH) => {
            (Drawing::read(&bytes, &Options::default()), Some(error))
        }
        drawing => (drawing, None),
    };
    let drawing = match drawing {
        Ok(drawing) => drawing,
        Err(error) => return Ok(Err(mismatch.unwrap_or(error).into()).into()),
    };
    let name = input.path.file_stem().filter(|&it| it != "-").unwrap_or("drawing".as_ref());
    let parts = || drawing.to_parts(&name.to_string_lossy(), &settings.import);
    let parts = mismatch.map_or_else(parts, Err).map_err(Diagnostics::from);
    let survey = drawing.survey();
    Ok(Reading {
        import: parts.and_then(|parts| parts.import(&settings.import)),
        excuse: excuse(&drawing, &survey, &input.path),
        survey: serde_json::from_value(serde_json::to_value(survey)?)?,
        source: if settings.shows_source { drawing.source() } else { Vec::new() },
    })
}

/// Sections and details have walls too, but only a plan has doors in them.
fn excuse(drawing: &Drawing, survey: &Survey, path: &Path) -> Option<String> {
    if survey.plans.iter().all(|plan| plan.doors == 0) {
        return Some("no floor plan was found in this drawing".into());
    }
    let mut originals = ["psyn", "psc"].into_iter().map(|it| path.with_extension(it));
    let original = originals.find(|it| drawing.is_from_plan() && it.is_file())?;
    Some(format!("this is a drawing of {}", original.display()))
}
