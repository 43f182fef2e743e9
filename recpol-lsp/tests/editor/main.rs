//! The server, driven over pipes. `tests/client` has the same done by a real client.

mod completion;
mod fixes;
mod hover;
mod names;
mod protocol;
mod session;
mod untidy;
