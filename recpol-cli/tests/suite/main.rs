//! The commands as their users run them.

mod commands;
mod completeness;
mod corpus;
mod drawing;
mod dxf;
mod files;
mod fixing;
mod folders;
mod ifc_faults;
mod limits;
mod manual;
mod promises;
mod reports;
mod sandbox;
mod sweet_home;
mod verdicts;
