//! What each kind of work costs, beside the others.

use std::collections::BTreeMap;
use std::fmt;

use planisyn::syntax::{Diagnostic, Diagnostics, Limits, Span, with_plain_toml};
use serde::Serialize;
use toml::{Spanned, Value};

use crate::codes::COSTS;

const DEAREST: i64 = 1_000_000;

/// Who does a piece of work, from the least trouble to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Trade {
    /// Whatever can be carried.
    Furniture,
    /// Doors, thresholds and fitted units.
    Joinery,
    /// Whatever has a pipe.
    Plumbing,
    /// Partitions.
    Walls,
}

impl Trade {
    /// Every trade.
    pub const ALL: &'static [Self] = &[Self::Furniture, Self::Joinery, Self::Plumbing, Self::Walls];

    /// Its name, such as `joinery`.
    pub const fn word(self) -> &'static str {
        match self {
            Self::Furniture => "furniture",
            Self::Joinery => "joinery",
            Self::Plumbing => "plumbing",
            Self::Walls => "walls",
        }
    }
}

impl fmt::Display for Trade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.word())
    }
}

/// A kind of work, which has one cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Job {
    MoveFurniture,
    AddFurniture,
    RehangDoor,
    LevelThreshold,
    MoveUnit,
    SlidingDoor,
    WidenDoor,
    MoveDoor,
    MovePlumbing,
    FitPlumbing,
    MoveWall,
}

/// The key, the trade and the usual cost of each job, in their order.
const JOBS: [(&str, Trade, u32); 11] = [
    ("move_furniture", Trade::Furniture, 1),
    ("add_furniture", Trade::Furniture, 2),
    ("rehang_door", Trade::Joinery, 4),
    ("level_threshold", Trade::Joinery, 5),
    ("move_unit", Trade::Joinery, 6),
    ("sliding_door", Trade::Joinery, 8),
    ("widen_door", Trade::Joinery, 10),
    ("move_door", Trade::Joinery, 12),
    ("move_plumbing", Trade::Plumbing, 20),
    ("fit_plumbing", Trade::Plumbing, 30),
    ("move_wall", Trade::Walls, 100),
];

impl Job {
    pub(crate) fn key(self) -> &'static str {
        JOBS[self as usize].0
    }

    pub(crate) fn trade(self) -> Trade {
        JOBS[self as usize].1
    }
}

/// The cost of each kind of work, in any one unit. How far a thing moves only settles ties.
///
/// ```
/// let costs = plan_repair::Costs::parse("move_wall = 40")?;
/// assert_eq!((costs.get("move_wall"), costs.get("move_furniture")), (Some(40), Some(1)));
/// # Ok::<(), planisyn::syntax::Diagnostics>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Costs([u32; JOBS.len()]);

impl Default for Costs {
    fn default() -> Self {
        Self(JOBS.map(|(.., cost)| cost))
    }
}

impl Costs {
    /// Reads costs from TOML. Those that it leaves out are as usual.
    ///
    /// # Errors
    /// Every fault in the text, each with its place.
    pub fn parse(text: &str) -> Result<Self, Diagnostics> {
        type Table = BTreeMap<Spanned<String>, Spanned<Value>>;
        let error = |message: String, at: std::ops::Range<usize>| {
            Diagnostic::error(COSTS, message).at(Span::new(at.start, at.end))
        };
        Limits::default().check_text(text.len())?;
        let table = with_plain_toml(text, |text| {
            toml::from_str::<Table>(text)
                .map_err(|it| error(it.message().to_owned(), it.span().unwrap_or_default()).into())
        })?;
        let (mut costs, mut errors) = (Self::default(), Vec::new());
        for (key, value) in &table {
            let (name, keys) = (key.get_ref(), JOBS.map(|(key, ..)| key));
            let cost = value.get_ref().as_integer().filter(|cost| (1..=DEAREST).contains(cost));
            match (keys.iter().position(|key| key == name), cost) {
                (Some(at), Some(cost)) => costs.0[at] = cost as u32,
                (Some(_), None) => errors.push(error(
                    format!("`{name}` must be a whole number from 1 to {DEAREST}"),
                    value.span(),
                )),
                (None, _) => errors.push(
                    error(format!("`{}` is not a kind of work", name.escape_debug()), key.span())
                        .with_hint(format!("the kinds are {}", keys.join(", ")))
                        .with_suggestion(name, keys),
                ),
            }
        }
        errors.sort_by_key(Diagnostic::span);
        if errors.is_empty() { Ok(costs) } else { Err(errors.into()) }
    }

    /// The cost of the kind of work that a file of costs calls `key`.
    pub fn get(&self, key: &str) -> Option<u32> {
        JOBS.iter().position(|job| job.0 == key).map(|at| self.0[at])
    }

    pub(crate) fn of(&self, job: Job) -> u64 {
        self.0[job as usize].into()
    }
}
