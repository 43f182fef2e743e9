//! The `recpol` command.

fn main() {}
