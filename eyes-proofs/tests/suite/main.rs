//! The crate through its public interface. Each proof is passed by a small house and broken in it.

mod comparing;
#[cfg(feature = "sqlite")]
mod database;
mod doorways;
mod elements;
mod house;
mod limits;
mod neighbours;
mod plumbing;
mod reference;
mod rooms;
mod running;
mod shapes;
