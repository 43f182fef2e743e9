//! The codes that PlaniSyn adds to those of the core.
//!
//! Syntax, overlap and reference errors keep their RecPol codes.

pub(crate) mod of_rules;

crate::syntax::codes! {
    /// An outline is not one closed shape.
    ///
    /// A `P:` walk must end where it starts and must not cross or retrace itself, and each hole
    /// must lie inside it. Every length is at least 1, an arc bows by at least 1, and an outline
    /// that slopes is no sliver. The hint gives the moves that would close an open walk.
    PERIMETER = "ERR_PERIMETER";

    /// A border leaves no clear interior, or puts it outside the outline.
    ///
    /// `B:` is in cells, like every length, so on a coarse grid it is a small number.
    BORDER = "ERR_BORDER";

    /// An attribute is unknown, repeated or out of place, or has a value that it cannot take.
    ///
    /// A misspelt attribute is never ignored. The hint gives the nearest one, or lists them.
    ATTRIBUTE = "ERR_ATTRIBUTE";

    /// A declaration or an interaction is at the wrong level of nesting.
    ///
    /// A file holds dwellings, a dwelling holds modules and a module holds fixtures. Modules
    /// engage, couple and accept; a module or a fixture can entangle. For a room inside another,
    /// declare both in the dwelling and use `ENTANGLING`.
    NESTING = "ERR_NESTING";

    /// Only one party declares an interaction.
    ///
    /// `ENGAGING` and `COUPLING` are declared by both modules, and `ENTANGLING` is answered by
    /// `ACCEPTS`. The hint gives the missing line.
    ONE_SIDED = "ERR_ONE_SIDED";

    /// Two modules engage or couple, but share no wall.
    ///
    /// Their outlines, which are wall centre lines, must meet along an edge on one level. An edge
    /// anchor such as `An: hall.E 0` keeps them together.
    NOT_ADJACENT = "ERR_NOT_ADJACENT";

    /// The two sides of a coupling describe different openings.
    ///
    /// They must agree in kind, position and width, and in whatever else both of them state. An
    /// opening couples one pair of modules.
    OPENING_MISMATCH = "ERR_OPENING_MISMATCH";

    /// An opening does not lie wholly on one edge of its module.
    ///
    /// The offset is from the south or west end of the module's bounding box to the near jamb.
    /// In a sloping or curved wall it is from the start of a move, as in `D1@3+400`. The hint gives
    /// the offsets that fit.
    OPENING_OFF_EDGE = "ERR_OPENING_OFF_EDGE";

    /// Two openings of one module take the same stretch of wall.
    ///
    /// Move one along, or give a `sill` and a `height` that put one above the other.
    OPENING_OVERLAP = "ERR_OPENING_OVERLAP";

    /// A fixture is not inside its module, or a module is not inside its dwelling's outline.
    ///
    /// What is nested must keep within its container's clear interior. A fixture that reaches into
    /// the next room says so with `ENTANGLING`.
    NOT_ENCASED = "ERR_NOT_ENCASED";

    /// An entangling does not reach into the module that accepts it, or leaves nothing of it.
    ///
    /// The two must be on one level and share at least one cell of the receiver's clear interior.
    /// Only one of a pair can reach into the other.
    NOT_ENTANGLED = "ERR_NOT_ENTANGLED";

    /// A stair, ramp or lift cannot lead where it says.
    ///
    /// `to=` names a module on another level, whose outline overlaps or touches the fixture in plan.
    LEVEL_LINK = "ERR_LEVEL_LINK";

    /// A hard prerequisite does not hold.
    ///
    /// The finding gives the figure found and the figure required.
    PREREQUISITE = "ERR_PREREQUISITE";

    /// An opening is in a wall between two modules, but does not couple them.
    ///
    /// It leads nowhere, and is not an entrance. Declare it in both modules with `COUPLING`.
    UNCOUPLED_OPENING = "WARN_UNCOUPLED_OPENING";

    /// Part of an opening runs into the wall beside it.
    ///
    /// Offsets count from the centre line of that wall, so start at least its border away.
    OPENING_IN_CORNER = "WARN_OPENING_IN_CORNER";

    /// A fixture's class looks like a slip for a known one.
    ///
    /// Any lower-case word is a class, but rules only find the classes that they name, and common words for those.
    UNKNOWN_CLASS = "WARN_UNKNOWN_CLASS";
}
