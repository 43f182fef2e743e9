//! Containers in which an edit copies or allocates only what it touches.

mod names;
mod shared_vec;
mod slot_map;

pub(crate) use names::Names;
pub(crate) use shared_vec::SharedVec;
pub(crate) use slot_map::SlotMap;
