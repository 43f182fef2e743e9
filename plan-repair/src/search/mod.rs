//! The search for the cheapest edits: one site at a time, and then whatever can be dropped.

mod answers;
mod bench;
mod combine;
mod mend;
mod scheme;

pub(crate) use self::answers::{Found, answers};
pub(crate) use self::bench::{Bench, Node};
