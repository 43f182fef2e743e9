//! What can be measured on a plan, each with a witness that can be drawn.
//!
//! The functions here work on any set of cells. Conditions and rule packs reach them by name:
//! [`Measure::all`] lists the names.
//!
//! ```
//! use planisyn::measure::{largest_square, turning_diameter};
//! use planisyn::world::{CellSet, Rect};
//!
//! let room = CellSet::from(Rect::sized(4300, 4430));
//! let floor = room.difference(&Rect::new(1700, 2330, 3230, 4430).into());
//! assert_eq!(turning_diameter(&floor), 2430);
//! assert_eq!(largest_square(&floor).map(Rect::width), Some(2330));
//! ```

mod access;
mod catalogue;
mod door;
mod doorway;
mod effort;
mod fixture;
mod mark;
mod names;
mod network;
mod pinch;
mod portals;
pub(crate) mod reading;
pub(crate) mod registry;
mod room;
mod route;
mod shape;
mod stance;
pub(crate) mod survey;
pub(crate) mod tally;
mod trace;
mod travel;
mod witness;
mod zone;

pub use self::mark::{Mark, Shape};
pub(crate) use self::names::{listed, room_noun};
pub use self::registry::Measure;
pub use self::route::route_widths;
pub use self::shape::circle::{Circle, largest_circle};
pub use self::shape::clearance::{Clearance, clear_space};
pub use self::shape::fit::{fit_rectangle, largest_square};
pub use self::stance::fronts;
use crate::world::CellSet;

/// The diameter of the [largest circle](largest_circle) on `floor`, or 0 if it is empty.
pub fn turning_diameter(floor: &CellSet) -> i64 {
    largest_circle(floor).map_or(0, Circle::diameter)
}
