//! What the page is answered. `page/types.d.ts` has the same shapes.

use serde::Serialize;

use crate::change::stock::Stock;
use crate::fixes::Fix;
use crate::refusal::Refusal;
use crate::samples::Sample;
use crate::view::{PlanView, SheetView};

#[derive(Default, Serialize)]
pub(crate) struct Reply {
    /// What was done, as a sentence with no stop.
    pub(super) said: Option<String>,
    pub(super) refused: Option<Refusal>,
    /// The id of a thing that is new.
    pub(super) added: Option<String>,
    pub(super) view: Option<View>,
    pub(super) catalogue: Option<Catalogue>,
    pub(super) fixes: Option<Vec<Fix>>,
    pub(super) text: Option<String>,
    pub(super) sheet: Option<SheetView>,
}

/// What there is to choose from, which never changes.
#[derive(Serialize)]
pub(super) struct Catalogue {
    pub(super) standards: Vec<String>,
    pub(super) samples: &'static [Sample],
    pub(super) stock: &'static [Stock],
    pub(super) uses: &'static [[&'static str; 2]],
    pub(super) extensions: Vec<&'static str>,
}

#[derive(Serialize)]
pub(super) struct View {
    pub(super) revision: u64,
    pub(super) standard: usize,
    pub(super) reach: Option<i64>,
    pub(super) file: Option<FileView>,
    pub(super) plan: Option<PlanView>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct FileView {
    pub(super) name: String,
    /// How many files have been opened, so that the page can tell a new one of the same name.
    pub(super) serial: u64,
    pub(super) has_text: bool,
    pub(super) has_sheet: bool,
    pub(super) is_changed: bool,
    pub(super) has_rival: bool,
    pub(super) saves_in_place: bool,
    pub(super) can_undo: bool,
    pub(super) can_redo: bool,
}
