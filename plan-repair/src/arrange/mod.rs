//! Laying out one room so that each fixture has the floor that it needs.
//!
//! This works on rectangles, in far less time than a check takes. It only proposes: the checker
//! judges what it gives, and whatever fails there is [learnt](Needs::learn) for the next try.

mod needs;
mod piece;
mod room;
mod solve;
mod spots;
mod wants;
mod way;

pub(crate) use self::needs::Needs;
pub(crate) use self::room::{Arrival, Task};
pub(crate) use self::solve::{Arrangement, arrange};
