//! How one room opens to another.

/// What a stretch of wall between two rooms is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    Door,
    /// An opening with no leaf.
    Passage,
    /// A window on a cut-out, which is the `host`.
    Window,
}
