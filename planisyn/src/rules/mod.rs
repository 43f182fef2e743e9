//! Rule packs: the figures of an accessibility standard, checked against a plan.
//!
//! A [`Pack`] is a TOML file, built in or your own. Checking a [`Plan`](crate::Plan) gives a
//! [`Report`], in which each rule has passed, failed or not been checked for a stated reason.
//!
//! ```
//! use planisyn::rules::Pack;
//!
//! let pack = Pack::parse(
//!     r#"
//!     name = "ours"
//!     extends = "livable-housing"
//!
//!     [[rule]]
//!     id = "OURS-BEDROOM"
//!     applies_to = "BED"
//!     require = "floor_area >= 10 m2"
//!     "#,
//! )?;
//! let bound = &pack.rule("OURS-BEDROOM").unwrap().bounds()[0];
//! assert_eq!((bound.measure(), bound.figure()), ("floor_area", 10_000_000));
//! # Ok::<(), planisyn::syntax::Diagnostics>(())
//! ```

mod builtin;
mod check;
pub mod codes;
mod doubts;
mod group;
mod load;
mod pack;
mod prerequisite;
mod report;
mod rule;
mod selector;
mod subjects;
mod table;
mod trial;
mod verdict;

pub(crate) use self::check::run as check_all;
pub use self::pack::{Omission, Pack};
pub use self::prerequisite::prerequisites;
pub use self::report::{Finding, Outcome, Report, Status, Unchecked};
pub use self::rule::{Bound, Confidence, Rule};
pub use self::verdict::{Verdict, Wanted};
