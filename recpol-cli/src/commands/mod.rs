//! One file a subcommand: its arguments, and the few calls that carry it out.

pub(crate) mod canon;
pub(crate) mod check;
pub(crate) mod convert;
pub(crate) mod diff;
pub(crate) mod dissect;
pub(crate) mod draw;
pub(crate) mod explain;
pub(crate) mod fix;
pub(crate) mod fmt;
pub(crate) mod generate;
pub(crate) mod inspect;
pub(crate) mod learn;
pub(crate) mod lsp;
pub(crate) mod open;
pub(crate) mod place;
pub(crate) mod rules;
