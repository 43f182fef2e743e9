//! The commands as their users run them.

mod commands;
mod corpus;
mod files;
mod limits;
mod manual;
mod promises;
mod reports;
mod sandbox;
mod verdicts;
