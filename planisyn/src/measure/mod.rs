//! What can be measured on a plan, each with a witness that can be drawn.
//!
//! Conditions and rule packs reach the measures by name: [`Measure::all`] lists the names. They are
//! taken on true outlines with [`geometry`](crate::geometry). The functions here that take a set of
//! cells are for callers that have one.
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
mod aisle;
mod approach;
mod catalogue;
mod cells;
mod closet;
mod door;
mod doorway;
mod effort;
mod fit;
mod fixture;
mod fixture_size;
mod fixture_zone;
mod ground;
mod leaf;
mod lobby;
mod mark;
mod names;
mod outdoors;
mod pose;
pub(crate) mod reading;
pub(crate) mod registry;
mod room;
mod route;
mod runs;
mod stance;
mod steps;
mod surface;
pub(crate) mod survey;
pub(crate) mod tally;
mod totals;
mod turning;
mod wheels;
mod whole;
mod zone;

pub use self::cells::circle::{Circle, largest_circle};
pub use self::cells::clearance::{Clearance, clear_space};
pub use self::cells::fit::{fit_rectangle, largest_square};
pub use self::ground::stair_wells;
pub use self::mark::{Mark, Shape};
pub(crate) use self::names::{listed, room_noun};
pub use self::registry::Measure;
pub use self::route::{reachable_floor, route_widths};
pub use self::stance::{facings, fronts};
use crate::world::CellSet;

/// The diameter of the [largest circle](largest_circle) on `floor`, or 0 if it is empty.
pub fn turning_diameter(floor: &CellSet) -> i64 {
    largest_circle(floor).map_or(0, Circle::diameter)
}
