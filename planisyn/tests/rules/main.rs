//! Conditions, measures and rule packs.

mod conditions;
mod examples;
mod fixtures;
mod geometry;
mod packs;
mod reports;
mod route_oracle;
mod routes;
mod scale;
mod sketch;
mod symmetry;
mod thresholds;
