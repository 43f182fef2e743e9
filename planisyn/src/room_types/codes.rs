//! The codes that the table of room types can give.

crate::syntax::codes! {
    /// A room's name does not tell what kind of room it is.
    ///
    /// Rules apply by module type, so those for its real type were not applied. Rename the room,
    /// or list its name in a room types file:
    ///
    /// ```toml
    /// version = 1
    /// [names]
    /// BED = ["cubby"]
    /// ```
    UNKNOWN_ROOM_TYPE = "WARN_UNKNOWN_ROOM_TYPE";

    /// A room types file cannot be read.
    ///
    /// It is TOML with `version = 1` and the tables `[names]` and `[hints]`, each of which lists
    /// words or phrases under `ENT`, `CIR`, `SAN`, `BED`, `LIV`, `KIT`, `SVC` or `EXT`.
    ROOM_TYPES = "ERR_ROOM_TYPES";
}
