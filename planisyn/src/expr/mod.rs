//! The `[ ]` expression language, shared by prerequisites and rule packs.
