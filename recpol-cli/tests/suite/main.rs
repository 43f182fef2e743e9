//! The commands as their users run them.

mod commands;
mod corpus;
mod drawing;
mod files;
mod limits;
mod manual;
mod promises;
mod reports;
mod sandbox;
mod verdicts;
