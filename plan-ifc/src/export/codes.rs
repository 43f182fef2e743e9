//! The codes of an export.

planisyn::syntax::codes! {
    /// The plan has no rooms, so there is no building to write.
    ///
    /// Declare at least one module in a dwelling.
    NOTHING_TO_EXPORT = "ERR_NOTHING_TO_EXPORT";
}
