//! What a designer asks for.

mod read;
mod schema;

use std::str::FromStr;

use planisyn::syntax::{Diagnostic, Diagnostics, Limits, Span};

use crate::item::Item;
use crate::kind::Kind;
use crate::sides::Sides;
use crate::way::Way;

/// A footprint, a list of rooms and a rule pack, read from TOML.
///
/// ```
/// let text = "size = [6000, 5000]\n[[room]]\nname = 'main'\ntype = 'LIV'\nmin_aera = 20";
/// let errors = text.parse::<plan_generate::Brief>().unwrap_err();
/// assert_eq!(errors[0].hint(), Some("did you mean `min_area`?"));
/// ```
#[derive(Clone, Debug)]
pub struct Brief {
    pub(crate) name: String,
    /// Millimetres, to the centre lines of the outside walls.
    pub(crate) size: [i32; 2],
    pub(crate) size_span: Span,
    pub(crate) wall: i32,
    pub(crate) entry: usize,
    pub(crate) entry_span: Option<Span>,
    pub(crate) has_porch: bool,
    pub(crate) party_walls: Sides,
    pub(crate) rules: Option<(String, Span)>,
    pub(crate) cut_outs: Vec<CutOut>,
    pub(crate) rooms: Vec<Room>,
    pub(crate) notes: Vec<Diagnostic>,
}

/// A corner that is missing from the footprint.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CutOut {
    pub(crate) corner: Sides,
    pub(crate) size: [i32; 2],
}

/// One room. Lengths are clear millimetres and areas clear square millimetres.
#[derive(Clone, Debug)]
pub(crate) struct Room {
    pub(crate) name: String,
    pub(crate) kind: Kind,
    /// `None` for a room that the brief does not describe.
    pub(crate) span: Option<Span>,
    pub(crate) min_area: f64,
    pub(crate) max_area: f64,
    pub(crate) min_width: Option<f64>,
    pub(crate) max_proportion: Option<f64>,
    /// The outside walls that it must be on.
    pub(crate) on: Sides,
    /// The ways that its window may face: none if it must have no window, `None` to go by its kind.
    pub(crate) window: Option<Sides>,
    /// Other rooms, by their place in the brief. Each pair is listed on one side only.
    pub(crate) opens_to: Vec<(usize, Way)>,
    pub(crate) fixtures: Option<Vec<Item>>,
}

impl Room {
    /// A room of which nothing more is asked.
    pub(crate) fn new(name: &str, kind: Kind) -> Self {
        Self {
            name: name.to_owned(),
            kind,
            span: None,
            min_area: 0.0,
            max_area: f64::INFINITY,
            min_width: None,
            max_proportion: None,
            on: Sides::default(),
            window: None,
            opens_to: Vec::new(),
            fixtures: None,
        }
    }
}

impl Brief {
    /// The version of the format that this crate reads. A brief may state it as `version`.
    pub const VERSION: i64 = 1;

    /// Reads a brief.
    ///
    /// # Errors
    /// Each thing that is wrong with it, located in `text`.
    pub fn parse(text: &str) -> Result<Self, Diagnostics> {
        Self::parse_with(text, &Limits::default())
    }

    /// Reads a brief under the caller's limits.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse).
    pub fn parse_with(text: &str, limits: &Limits) -> Result<Self, Diagnostics> {
        limits.check_text(text.len())?;
        planisyn::syntax::with_plain_toml(text, |text| read::brief(&schema::parse(text)?, limits))
    }

    /// The name of the dwelling, as written. It can be any one line of text.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The value of `rules`: a built-in pack, or a file that the caller must load.
    pub fn rules(&self) -> Option<&str> {
        self.rules.as_ref().map(|(name, _)| name.as_str())
    }
}

impl FromStr for Brief {
    type Err = Diagnostics;

    fn from_str(text: &str) -> Result<Self, Diagnostics> {
        Self::parse(text)
    }
}
