//! Loose parts to dwellings.

mod entrances;
mod flood;
mod gaps;
mod naming;
mod rooms;
mod solids;
mod support;
mod untidy;
mod words;
