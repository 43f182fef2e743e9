//! The codes that editing and mending a plan can give.

planisyn::syntax::codes! {
    /// A file of costs has a key or a value that makes no sense.
    ///
    /// Each key names a kind of work, and its value is a whole number from 1 to 1,000,000. Unknown
    /// keys are refused, so that a misspelt cost is never dropped.
    COSTS = "ERR_COSTS";
    /// An edit cannot be made, or something that is to be kept is not in the plan.
    ///
    /// Name a room or a fixture as the plan does, a door as `bath.D1`, and a wall by the rooms on
    /// its two sides, as `hall/bath`. Outside walls, stairs and columns cannot be moved.
    EDIT = "ERR_EDIT";
    /// A change could not be written into the lines of a PlaniSyn text.
    ///
    /// That happens when the text's grid cannot hold a new length, or when a room with a curved or
    /// turned outline changes shape. The changed plan can still be printed afresh, without comments.
    REWRITE = "ERR_REWRITE";
}
