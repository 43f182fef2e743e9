//! What the page asks for. `page/types.d.ts` has the same shapes.

use recpol::dxf;
use serde::Deserialize;

use crate::change::Change;
use crate::refusal::Refusal;

#[derive(Debug, Deserialize)]
#[serde(tag = "do", rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Request {
    /// Everything, for a page that has just loaded.
    Start {},
    /// Whatever has happened since this revision, here or to the file.
    Poll {
        revision: u64,
    },
    Sample {
        name: String,
    },
    Standard {
        at: usize,
    },
    Dwelling {
        at: usize,
    },
    /// The width of route to shade the floor for.
    Reach {
        width: Option<String>,
    },
    /// What a change would come to. Nothing is kept.
    Preview {
        thing: String,
        change: Change,
    },
    Edit {
        thing: String,
        change: Change,
    },
    Undo {},
    Redo {},
    FindFixes {},
    /// One of those that were found at this revision.
    ApplyFix {
        at: usize,
    },
    Text {},
    /// The text in place of the one at this revision.
    SetText {
        text: String,
        revision: u64,
    },
    Sheet {},
    ReadSheet {
        choices: SheetChoices,
    },
    Save {},
    /// The file's own version, in place of changes that clash with it.
    Reload {},
}

/// How to read a DXF drawing. What is left out is worked out from it.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SheetChoices {
    walls: Vec<String>,
    doors: Vec<String>,
    unit: Option<String>,
    region: Option<String>,
}

impl SheetChoices {
    pub(super) fn options(&self) -> Result<dxf::Options, Refusal> {
        Ok(dxf::Options::default()
            .with_wall_layers(&self.walls)
            .with_door_layers(&self.doors)
            .with_unit(self.unit.as_deref().map(str::parse::<dxf::Unit>).transpose()?)
            .with_part(self.region.as_deref().map(str::parse::<dxf::Part>).transpose()?))
    }
}
