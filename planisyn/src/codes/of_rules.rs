//! The codes of conditions and rule packs, which are public as `rules::codes`.

crate::syntax::codes! {
    /// A condition names something that is not a measure, a count or a fixture class.
    ///
    /// A slip is never taken for a count of nothing. A class is known if the language has it, the
    /// dwelling has a fixture of it, or a pack lists it under `classes`.
    UNKNOWN_MEASURE = "ERR_UNKNOWN_MEASURE";

    /// A condition uses a measure in a way that has no meaning.
    ///
    /// It has the wrong number of arguments, a figure in the wrong unit, or a word that the measure
    /// never takes. Lengths are in millimetres unless they end in `m`. Areas end in `m2`.
    CONDITION = "ERR_CONDITION";

    /// A soft prerequisite does not hold.
    ///
    /// `[SOFT W >= 1]` only warns. Leave out `SOFT` to make it fail the dwelling.
    SOFT_PREREQUISITE = "WARN_PREREQUISITE";

    /// A rule pack cannot be read.
    ///
    /// It is not TOML, lacks a key that it needs, or has a key or a value that the format does not
    /// know. Nothing is checked against a pack that has an error.
    PACK = "ERR_PACK";
}
