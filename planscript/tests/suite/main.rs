//! The crate's tests, as one binary.

mod assertions;
mod corpus;
mod layout;
mod limits;
mod lowering;
mod openings;
mod oracles;
mod printing;
mod sloping;
mod support;
mod syntax;
