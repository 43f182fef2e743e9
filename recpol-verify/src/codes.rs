//! The codes that verification and placement can give, other than the
//! [`INVARIANTS`](crate::INVARIANTS).

recpol_world::syntax::codes! {
    /// An edge that must latch has nothing to latch to.
    ///
    /// Every unit edge of a `Required` segment needs another Instance's edge on the same grid line,
    /// in the same lane: facing it, or, if one of the two is internal, facing the same way.
    LATCH_REQUIRED = "ERR_LATCH_REQUIRED";

    /// An edge that must not latch does.
    ///
    /// Leave a gap of at least one cell, or put the two Instances in different lanes.
    LATCH_FORBIDDEN = "ERR_LATCH_FORBIDDEN";

    /// A placed Instance is outside one of its ranges.
    ///
    /// `RangePlace` bounds its anchor, `RangeFit` its cells, `RangeRotate` and `RangeMirror` its
    /// orientation, and `RangeStretch` its length. Drop its `Place` and `recpol place` will search.
    RANGE_VIOLATION = "ERR_RANGE_VIOLATION";

    /// The two ends of a bilateral lane share no boundary.
    ///
    /// They must abut along at least one unit edge. Meeting at a corner is not enough.
    LANE_NOT_ADJACENT = "ERR_LANE_NOT_ADJACENT";

    /// The edge that a lane names is not on the boundary that its ends share.
    ///
    /// The cell counts from the bottom-left of the Instance that declares the lane, as it is placed.
    LANE_EDGE = "WARN_LANE_EDGE";

    /// The boundary between two Instances is shorter than a `ConsBilateral` requires.
    ///
    /// `OPENING_WIDTH_MIN` measures its longest straight run, and `SHARED_LENGTH_MIN` all of it.
    BILATERAL = "ERR_BILATERAL";

    /// A semantic interface is broken.
    ///
    /// If either end of a bilateral lane exports names, both must export one in common. A Shape that
    /// a Form declares `PRIVATE` may be held only by Forms that declare it or hold that Form.
    SEMANTIC_INTERFACE = "ERR_SEMANTIC_INTERFACE";

    /// There is no way to place some Instances inside their ranges.
    ///
    /// The search ruled out every position, orientation and length that the ranges leave open.
    NO_PLACEMENT = "ERR_NO_PLACEMENT";

    /// The search stopped without finding a placement or ruling one out.
    ///
    /// Narrow the ranges, place some Instances by hand, or allow more steps.
    PLACEMENT_UNDECIDED = "ERR_PLACEMENT_UNDECIDED";

    /// An Instance is left unplaced, because nothing says where it may go.
    ///
    /// Give it a `RangePlace` or a `RangeFit`.
    NO_RANGE = "WARN_NO_RANGE";
}
