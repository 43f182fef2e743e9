//! The smallest change that makes a home comply.
//!
//! An [`Edit`] moves a fixture, a door or a partition, and an [`Editor`] makes edits to a plan or
//! says why they would break it. [`repair`] searches for the cheapest edits that meet a rule pack, and
//! [`rewrite`] puts a changed plan back into its PlaniSyn text, touching only the lines concerned.
//!
//! ```
//! use plan_repair::{Options, repair};
//! use planisyn::rules::Pack;
//!
//! let pack = Pack::parse(
//!     "name = 'ours'
//!      [[rule]]
//!      id = 'DOOR'
//!      applies_to = 'door'
//!      require = 'clear_width >= 850'",
//! )?;
//! let text = "< DWL.hut | { < LIV.den | D: 3m,3m | B: 50 | O: D1@S50 width=80cm leaf=sliding > } >";
//! let plans = planisyn::parse(text)?.resolve()?;
//!
//! let outcome = repair(&plans[0], &Options::default().with_pack(&pack), |_| {})?;
//! let words = outcome.best().works()[0].words();
//! assert_eq!(words, "widen the outside door D1 of den from 800 mm to 850 mm, on its east side");
//!
//! let mended = plan_repair::rewrite(text, &[outcome.best().plan().clone()])?;
//! assert_eq!(mended, text.replace("80cm", "85cm"));
//! # Ok::<(), planisyn::syntax::Diagnostics>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod arrange;
mod classes;
pub mod codes;
mod concern;
mod costs;
mod edit;
mod grain;
mod judge;
mod layout;
mod nuisance;
mod obstacle;
mod options;
mod pins;
mod problem;
mod propose;
mod repair;
mod rewrite;
mod search;
mod shape;
mod words;
mod work;

pub use costs::{Costs, Trade};
pub use edit::{Edit, Editor, Partition, partitions};
pub use obstacle::{Certainty, Obstacle};
pub use options::{Options, Progress};
pub use pins::can_keep;
pub use planisyn;
pub use repair::{Answer, Outcome, repair};
pub use rewrite::rewrite;
pub use words::compass;
pub use work::Work;
