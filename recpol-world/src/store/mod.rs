//! Containers whose clones share their contents, so that an edit copies only what it touches.

mod names;
mod shared_vec;

pub(crate) use names::Names;
pub(crate) use shared_vec::SharedVec;
