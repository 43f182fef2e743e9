//! The codes that reading a brief and generating from it can give.

planisyn::syntax::codes! {
    /// A brief has a key, a value or a room name that makes no sense.
    ///
    /// Lengths are in millimetres and areas in square metres. Unknown keys are refused, so that a
    /// misspelt requirement is never dropped.
    BRIEF = "ERR_BRIEF";
    /// No layout of rectangular rooms can meet the brief.
    ///
    /// Either the figures alone rule it out, or every arrangement of the rooms was tried. More time
    /// will not help: enlarge the footprint, or ask for less.
    IMPOSSIBLE = "ERR_IMPOSSIBLE_BRIEF";
    /// No layout was found, but one may exist.
    ///
    /// Either the time ran out, or the arrangements that fit could not be furnished so as to pass
    /// the rules. The message says which, and what failed most often.
    NONE_FOUND = "ERR_NO_LAYOUT_FOUND";
    /// Fewer layouts were found than were asked for.
    ///
    /// The message says whether the time ran out or there were no more distinct ones to find.
    FEWER_FOUND = "WARN_FEWER_LAYOUTS";
    /// The time limit or a cancellation ended the search before its usual end.
    ///
    /// The layouts pass, but another run may get further and give others.
    CUT_SHORT = "WARN_SEARCH_CUT_SHORT";
    /// The layouts have a room that the brief does not describe.
    ///
    /// A door leads to it, and its name tells its type. Give it a `[[room]]` table to choose its size.
    ROOM_ADDED = "NOTE_ROOM_ADDED";
}
