//! Nondeterministic functions as values, and rewrite rules made from them.
//!
//! | The paper | Here | Meaning |
//! | --- | --- | --- |
//! | `f <> g` | `f >> g` | `g` of every value of `f` |
//! | `f <+> g` | `f \| g` | The values of `f`, then those of `g` |
//! | `f<*>` | `f.repeat()` | `f` applied zero or more times |
//! | `f<~>` | `!f` | Passes what `f` has no value for |
//! | `d // f` | `f.apply(d)` | The values, computed as they are asked for |
//! | `rule(f)`, `rule1(f)` | [`rule`], [`rule1`] | `f` applied inside a [`Multiset`] |
//!
//! ```
//! use dissections::algebra::Function;
//!
//! let step = Function::map(|n: u32| n * 2) | Function::map(|n: u32| n * 3);
//! let products = (step >> Function::filter(|n| *n < 10)).repeat();
//! assert_eq!(products.apply(1).collect::<Vec<_>>(), [1, 2, 4, 8, 6, 3, 6, 9]);
//! ```

mod function;
mod rewrite;

pub use function::{Function, Values};
pub use rewrite::{Multiset, pattern, rule, rule1};
