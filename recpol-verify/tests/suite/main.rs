//! Each constraint passed and broken, the scope of an edit, and placement.

mod constraints;
mod placement;
mod scope;
