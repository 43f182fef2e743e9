//! The changes that can be made to a plan.

mod door;
mod draft;
mod editor;
mod fixture;
mod partition;
mod vocabulary;
mod wall;

pub(crate) use self::draft::{Draft, faults, own_errors};
pub use self::editor::Editor;
pub use self::partition::{Partition, partitions};
pub(crate) use self::partition::{Shift, Side, partitions_of};
pub use self::vocabulary::Edit;
