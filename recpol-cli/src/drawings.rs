//! DXF drawings: the flags that say how to read one, and when a folder passes over one.

use std::path::Path;

use anyhow::{Result, bail};
use plan_dxf::{Drawing, Options, Part, Unit};

use crate::input::Input;
use crate::language::Language;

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

/// Why a drawing that is only found in a folder is passed over. Sections and details have walls too,
/// but only a plan has doors in them.
pub(crate) fn excuse(drawing: &Drawing, path: &Path) -> Option<String> {
    if drawing.survey().plans.iter().all(|plan| plan.doors == 0) {
        return Some("no floor plan was found in this drawing".into());
    }
    let mut originals = ["psyn", "psc"].into_iter().map(|it| path.with_extension(it));
    // The first release left no mark on its drawings, but gave them these layers.
    let has_layer = |name: &&str| drawing.survey().layers.iter().any(|it| it.name == *name);
    let is_ours = drawing.is_from_plan() || ["A-WALL", "A-AREA"].iter().all(has_layer);
    let original = originals.find(|it| is_ours && it.is_file())?;
    Some(format!("this is a drawing of {}", original.display()))
}
