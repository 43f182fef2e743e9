//! Exact cell sets, and RecPol documents evaluated to immutable worlds.
//!
//! A [`World`] comes from text ([`evaluate`], or `str::parse`) or from definitions written in Rust
//! ([`World::build`]). It holds [`Shape`]s, [`Form`]s and [`Instance`]s whose geometry is a
//! [`CellSet`]. It says what is where; `recpol-verify` says whether that is allowed.
//!
//! ```
//! use recpol_world::{Definition, FormDef, Id, InstanceDef, Point, ShapeDef, World};
//!
//! let built = World::build::<Definition>([
//!     ShapeDef::rect("Pallet", 1200, 800).into(),
//!     FormDef::new("Pallet").member(Id::shape("Pallet")).into(),
//!     InstanceDef::new("P1", Id::form("Pallet")).rotate(1).place(Point::ORIGIN).into(),
//! ])?;
//! let written: World = "
//!     < s^Pallet | { MakeShape 1,1 : 1200,800 } >
//!     < f^Pallet | { CallShape < s^Pallet > } >
//!     < i^P1 | { CallForm < f^Pallet > } ; { Rotate 3 } ; { Place 1,1 } >
//! ".parse()?;
//!
//! // A pallet turned left or right is the same pallet.
//! assert_eq!(built, written);
//! assert_eq!(built.canonical(), written.canonical());
//! # Ok::<(), recpol_world::syntax::Diagnostics>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod canon;
mod cells;
pub mod codes;
mod constraint;
mod define;
mod diff;
mod edge_run;
mod entity;
mod eval;
mod grid;
mod id;
mod inspect;
mod limit;
mod located;
mod options;
mod orientation;
mod read;
mod store;
mod world;

pub use cells::{CellSet, Corner, Margins, Perimeter, Ring};
pub use constraint::{
    Bilateral, Breach, Cascade, Facing, LaneScope, Latch, Latchment, Occupancy, Ranges, Relation,
    StretchRange, TransformInterface, Turns, Visibility, Zone,
};
pub use define::{Definition, FormDef, InstanceDef, MemberDef, ShapeDef, Transform};
pub use diff::{Change, ChangeKind};
pub use edge_run::{Edge, EdgeRun};
pub use entity::{Body, Entity, Form, Instance, Layer, Member, Shape};
pub use eval::{Evaluation, evaluate};
pub use grid::{Axis, GRID_END, Point, Rect, Segment, Side, Symmetry};
pub use id::{Id, Lane};
pub use located::Located;
pub use options::Options;
pub use orientation::Orientation;
pub use recpol_syntax as syntax;
pub use store::Slot;
pub use world::World;
