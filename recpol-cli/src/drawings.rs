//! The flags that say how to read a DXF drawing.

use anyhow::{Result, bail};
use plan_dxf::{Options, Part, Unit};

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
