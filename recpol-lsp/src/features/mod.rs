//! One file for each thing that an editor can ask. None of them reads or writes a stream.

pub(crate) mod actions;
mod card;
pub(crate) mod completion;
pub(crate) mod diagnostics;
pub(crate) mod hover;
mod measures;
pub(crate) mod names;
pub(crate) mod outline;
pub(crate) mod repairs;
mod spelling;
