//! IFC to PlaniSyn and back.

mod cad;
mod corpus;
mod curves;
mod door_widths;
mod doors;
mod dwellings;
mod export;
mod fixtures;
mod flats;
mod floors;
mod heights;
mod lean;
mod no_spaces;
mod obstacles;
mod random;
mod rooms;
mod skew;
mod skew_homes;
mod support;
