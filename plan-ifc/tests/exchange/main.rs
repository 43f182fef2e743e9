//! IFC to PlaniSyn and back.

mod cad;
mod corpus;
mod curves;
mod doors;
mod dwellings;
mod export;
mod fixtures;
mod flats;
mod heights;
mod no_spaces;
mod random;
mod rooms;
mod skew;
mod skew_homes;
mod support;
