//! Text in, tree, errors or text out.

mod errors;
mod formatting;
mod tree;
