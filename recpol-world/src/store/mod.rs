//! Containers in which an edit copies or allocates only what it touches.
//!
//! Those that a world holds own what is being written, and share it once they are sealed, so that
//! no write has to ask whether it is alone.

mod mentions;
mod names;
mod rare;
mod shared_vec;
mod slot;
mod slot_map;

pub(crate) use mentions::Mentions;
pub(crate) use names::Names;
pub(crate) use rare::Rare;
pub(crate) use shared_vec::SharedVec;
pub use slot::Slot;
pub(crate) use slot_map::SlotMap;
