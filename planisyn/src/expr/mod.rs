//! The language of `[ ]`: conditions on a dwelling, a room, a door or a fixture.
//!
//! Prerequisites and rule packs share it. This module reads and prints it; what the names mean is
//! settled when a condition is checked, since a dwelling may bring fixture classes of its own.
//!
//! ```
//! use planisyn::expr::Requirement;
//!
//! let wish: Requirement = "soft if level_transition then handrail>=1".parse()?;
//! assert!(wish.is_soft());
//! assert_eq!(wish.to_string(), "SOFT IF level_transition THEN handrail >= 1");
//! # Ok::<(), planisyn::syntax::Diagnostic>(())
//! ```

pub(crate) mod compile;
pub(crate) mod evaluate;
mod explain;
mod lexer;
mod parser;
mod print;
mod tree;

use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

pub use self::tree::{Comparison, Requirement};
use crate::syntax::{Diagnostic, Limits, Span};

impl Requirement {
    /// Reads what stands between `[` and `]`. `offset` is where `text` starts in its file.
    ///
    /// # Errors
    /// `ERR_SYNTAX`, or `ERR_LIMIT` past the default nesting limit.
    pub fn parse(text: &str, offset: usize) -> Result<Self, Diagnostic> {
        Self::parse_with(text, offset, &Limits::default())
    }

    /// As [`Requirement::parse`], under other limits.
    ///
    /// # Errors
    /// `ERR_SYNTAX` or `ERR_LIMIT`.
    pub fn parse_with(text: &str, offset: usize, limits: &Limits) -> Result<Self, Diagnostic> {
        parser::parse(text, Some(offset), limits)
    }

    /// Whether missing it only warns.
    pub fn is_soft(&self) -> bool {
        self.soft
    }

    /// Where it was written, if it was read from a file.
    pub fn span(&self) -> Option<Span> {
        self.place.0
    }
}

/// Reads a requirement that belongs to no file, so its findings carry no place.
impl FromStr for Requirement {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self, Diagnostic> {
        parser::parse(text, None, &Limits::default())
    }
}

/// The canonical spelling, without the brackets.
impl fmt::Display for Requirement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.soft { "SOFT " } else { "" }, self.condition)
    }
}

impl Serialize for Requirement {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
