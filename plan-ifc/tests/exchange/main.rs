//! IFC to PlaniSyn and back.

mod cad;
mod corpus;
mod doors;
mod dwellings;
mod export;
mod fixtures;
mod random;
mod rooms;
mod support;
