//! The codes of an import. Their subjects are the file's own identifiers.

planisyn::syntax::codes! {
    /// The file outlines no room, and its walls enclose none.
    ///
    /// The message says where the largest gaps in the walls are. Close them, or outline the rooms:
    /// as Rooms in Revit, Zones in Archicad, or `IfcSpace` from any tool.
    NO_SPACES = "ERR_NO_SPACES";

    /// A space has no shape, or is too small or too far away to be a room.
    ///
    /// It is not in the text, and no rule has looked at it. An unplaced or unenclosed room is the
    /// usual cause.
    SPACE_LEFT_OUT = "WARN_SPACE_LEFT_OUT";

    /// Two spaces of one storey share floor.
    ///
    /// The smaller keeps what they share. A space that would have little or nothing left, such as a
    /// copy or a gross area, is kept whole on a level of its own.
    SPACES_OVERLAP = "WARN_SPACES_OVERLAP";

    /// A space is drawn into its walls, as when rooms are bounded at wall centre lines.
    ///
    /// It could not be cut back to them, so its clear sizes are overstated. Bound rooms at the wall
    /// finish and export again.
    SPACE_IN_WALL = "WARN_SPACE_IN_WALL";

    /// A wall or a railing stands in a space, which was cut back to the floor that it leaves.
    ///
    /// If that parts the space, the largest piece keeps its name. Each other piece is a room if a
    /// door leads to it or something stands in it.
    SPACE_CUT_BACK = "NOTE_SPACE_CUT_BACK";

    /// A space is in several pieces, and becomes a module for each.
    ///
    /// Each piece is measured alone. Draw one space for each room to give them names of their own.
    SHAPE_APPROXIMATED = "NOTE_SHAPE_APPROXIMATED";

    /// Neither a room's name nor its fixtures tell what it is for.
    ///
    /// It is marked `use=unknown`, and the rules for its real type are not applied. Rename it, or
    /// list its name in a room types file.
    UNKNOWN_USE = "WARN_UNKNOWN_USE";

    /// A room's type was told from its fixtures, because its name is not known.
    ///
    /// A narrow, bare room with no name and three ways out is a hall. If the type is wrong, name the
    /// room, or list its name in a room types file.
    USE_FROM_FIXTURES = "NOTE_USE_FROM_FIXTURES";

    /// A door's clear width is its overall width less an allowance.
    ///
    /// The text has `width=~`, and findings on it are marked as estimated. Give the door a length
    /// property called `ClearWidth`, in any property set, to have it measured exactly.
    WIDTH_ESTIMATED = "NOTE_WIDTH_ESTIMATED";

    /// A door, window or doorway was moved, narrowed or taken for an entrance.
    ///
    /// The message says which. An opening must lie within one wall of each room that it serves.
    OPENING_ADJUSTED = "NOTE_OPENING_ADJUSTED";

    /// An inner door with no room beyond it was taken for an entrance, and there are others.
    ///
    /// It may be the door of a flat, or lead to a room that the file lacks, so the verdict is
    /// incomplete. Outline what is beyond it, or mark the door as external.
    ENTRANCE_IN_DOUBT = "WARN_ENTRANCE_IN_DOUBT";

    /// A door, window or doorway is not in the text.
    ///
    /// It has no shape, lies flat like a skylight, is in the wall of no space, leads to a room that
    /// the file lacks, or takes the place of another. No rule has looked at it.
    OPENING_LEFT_OUT = "WARN_OPENING_LEFT_OUT";

    /// A fixture was cut back to its room or to the floor that others leave, or set into another.
    ///
    /// Fixtures stay within the clear interior, and two cannot stand on the same floor. The floor
    /// that they take together is as in the model: what is cut off in another room stays there as
    /// `furniture`.
    FIXTURE_ADJUSTED = "NOTE_FIXTURE_ADJUSTED";

    /// A fixture is not in the text, because it has no shape or stands in no space.
    ///
    /// No rule has looked at it.
    FIXTURE_LEFT_OUT = "WARN_FIXTURE_LEFT_OUT";

    /// A stair, ramp or lift does not join two rooms.
    ///
    /// It needs a space at its foot and one at its head. Without them, no route leads to the rooms
    /// that it serves.
    LEVELS_NOT_JOINED = "WARN_LEVELS_NOT_JOINED";

    /// A room that no door joins to a dwelling was put with the nearest one.
    ///
    /// Roofs, shafts, garages and plant rooms are the usual cases.
    ROOM_ATTACHED = "NOTE_ROOM_ATTACHED";

    /// A room that the file does not outline was found from its walls, or an enclosure was left out.
    ///
    /// Look at it with `recpol draw`. To overrule it, outline the room in the file, or change
    /// `--gap-tolerance`.
    ROOMS_FOUND = "NOTE_ROOMS_FOUND";

    /// A gap between walls, with no door in it, was taken as a doorway or as wall.
    ///
    /// It is a doorway if it is from 500 to 1300 mm wide. The place is in millimetres.
    GAP_CLOSED = "NOTE_GAP_CLOSED";

    /// A room is open to the outdoors through a gap with no door or window in it.
    ///
    /// Nothing says whether it is a way in, so the verdict is incomplete. Put a door or a window
    /// there, or close the wall. The place is in millimetres.
    GAP_TO_OUTSIDE = "WARN_GAP_TO_OUTSIDE";

    /// One floor was divided into rooms, because it holds several names or a kitchen run.
    ///
    /// They are joined by passages as wide as the lines between them. To draw those lines yourself,
    /// outline and name the rooms in the file.
    OPEN_PLAN_DIVIDED = "NOTE_OPEN_PLAN_DIVIDED";

    /// The file leaves something unsaid, and a likely value was taken.
    ///
    /// The message says what was taken, and the hint says how to overrule it.
    ASSUMED = "NOTE_ASSUMED";

    /// Something in the file that may bear on a verdict was not understood.
    ///
    /// It is not in the text, and no rule has looked at it. The message says what it is.
    PART_LEFT_OUT = "WARN_PART_LEFT_OUT";
}
