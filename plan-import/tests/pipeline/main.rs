//! Loose parts to dwellings.

mod flood;
mod gaps;
mod naming;
mod rooms;
mod support;
