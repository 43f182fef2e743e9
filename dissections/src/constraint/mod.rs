//! A constraint store: linear constraints are decided as they arrive, products wait for the solver.
//!
//! ```
//! use dissections::constraint::Store;
//!
//! let mut store = Store::new();
//! let (start, middle, end) = (store.variable(), store.variable(), store.variable());
//! let (short, long) = (middle - start, end - middle);
//! assert!(store.require([(end - start).equals(5.0), short.clone().at_least(1.0)]).is_some());
//! assert!(store.require([long.clone().at_least(4.5)]).is_none());
//! assert!(store.require([long.clone().at_least(2.75)]).is_some());
//!
//! store.hold_product(short.clone(), long, 6.0.into());
//! let solution = store.solve().expect("2 by 3 is a solution");
//! assert!((solution.value(&short) - 2.0).abs() < 1e-9);
//! ```

mod linear;
pub(crate) mod newton;
mod store;

pub use linear::{Constraint, Linear, Variable};
pub use store::{Solution, Store};
