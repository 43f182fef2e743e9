//! The codes of PlanScript's own findings. Those that start with `E` are the original compiler's.
//!
//! Faults that every language can have keep their shared codes: `ERR_SYNTAX`, `ERR_LIMIT`,
//! `ERR_UNDEFINED_REFERENCE`, `ERR_DUPLICATE_ENTITY` and `ERR_CYCLE`.

planisyn::syntax::codes! {
    /// A polygon crosses or touches itself.
    ///
    /// List its corners in the order that you would walk past them, in either direction.
    SELF_CROSSING = "E102";

    /// A polygon has fewer than three points.
    ///
    /// For a rectangle by two corners, write `rect` in place of `polygon`.
    TOO_FEW_POINTS = "E103";

    /// A room is not wholly inside the footprint.
    ///
    /// `assert inside footprint` asks for this check. It goes by area, so a room that bridges a
    /// notch fails even if all its corners are inside.
    OUTSIDE_FOOTPRINT = "E130";

    /// Two rooms cover the same floor.
    ///
    /// `assert no_overlap rooms` asks for this check. Rooms may share a wall or a corner.
    OVERLAP = "E201";

    /// A door or window is on no wall.
    ///
    /// The rooms that it is between do not touch, or the room has no wall on that side.
    /// It is left out of the plan. This is an error under `assert openings_on_walls`, and
    /// otherwise a warning.
    OPENING_ON_NO_WALL = "E310";

    /// A door or window runs past the end of its wall.
    ///
    /// `at` gives its centre, from the west or south end, and a wall ends where the neighbour
    /// changes. This is an error under `assert openings_on_walls`, and otherwise a warning.
    OPENING_PAST_WALL = "E311";

    /// A room is smaller than `assert min_room_area` asks.
    ///
    /// The area is taken to the centre lines of the walls, in the square of the plan's unit.
    TOO_SMALL = "E501";

    /// A room, courtyard or footprint has no area.
    ///
    /// Its width or height is zero, all its points are on one line, or it is a sloping sliver less
    /// than 1.5 mm wide.
    NO_AREA = "E502";

    /// `assert orientation` is used without a site.
    ///
    /// Add `site { street south }` before the plan.
    NO_SITE = "E601";

    /// A room has no window on the side that `has_window` asks for.
    ///
    /// `morning_sun` is east, `afternoon_sun` is west, and `good_sun` is towards the equator.
    NO_WINDOW = "E602";

    /// A room is not near the street.
    ///
    /// `near street` wants it within 0.5 m of the street side of the box around the footprint.
    NOT_NEAR_STREET = "E603";

    /// A room is not away from the street.
    ///
    /// `away_from street` wants it within 0.5 m of the back of the box around the footprint.
    NOT_AWAY_FROM_STREET = "E604";

    /// A room has no view of the garden.
    ///
    /// `garden_view` wants a window on the side that faces away from the street.
    NO_GARDEN_VIEW = "E605";

    /// A room covers part of a courtyard.
    ///
    /// A courtyard is open to the sky. This is always checked.
    COURTYARD_OVERLAP = "E701";

    /// Some rooms are cut off from the rest.
    ///
    /// `assert rooms_connected` wants a chain of shared walls from every room to every other.
    /// A shared corner is not enough, and doors are not needed.
    DISCONNECTED = "E801";

    /// A room's clauses do not say where it goes.
    ///
    /// For example, `rect size` has no `attach`, or `fill between` names rooms with no gap.
    PLACEMENT = "ERR_PLACEMENT";

    /// A clause is valid but has no effect.
    ///
    /// It is overruled by a later one, or does not apply where it stands, as with `gap` on a room
    /// that is not attached. Remove it, or change the plan so that it applies.
    NO_EFFECT = "WARN_NO_EFFECT";

    /// Two openings take the same stretch of a wall.
    ///
    /// Move one of them with `at`.
    OPENINGS_CLASH = "WARN_OPENINGS_CLASH";

    /// An opening given by a room's side is on a wall to the next room.
    ///
    /// Where a side is shared in part, `on ROOM.edge SIDE` means the first shared stretch, as in
    /// the original compiler. Add `between ROOM and OTHER` to say that it is meant.
    INSIDE_WALL = "NOTE_INSIDE_WALL";

    /// A shape does not fit PlaniSyn's millimetre grid exactly.
    ///
    /// Corners move to the nearest millimetre. PlanScript's own checks and drawings use them as
    /// they are written.
    APPROXIMATED = "WARN_APPROXIMATED";

    /// Part of a plan has no counterpart in PlaniSyn, so rules and conversions do not see it.
    ///
    /// The message says why: a door may run past the end of its wall, for example. A room that is
    /// reached only through such a door counts as unreachable.
    LEFT_OUT = "WARN_LEFT_OUT";
}
