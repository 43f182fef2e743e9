//! Conditions, measures and rule packs.

mod cases;
mod conditions;
mod deletions;
mod examples;
mod fixtures;
mod geometry;
mod groups;
mod layout;
mod packs;
mod reach;
mod reports;
mod route_oracle;
mod routes;
mod scale;
mod sketch;
mod steps;
mod symmetry;
mod thresholds;
mod totals;
mod turning;
mod unliveable;
mod verdicts;
