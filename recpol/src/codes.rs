//! The codes of this crate's own diagnostics.

planisyn::syntax::codes! {
    /// A database does not hold the BIMEyes tables.
    ///
    /// It must be an SQLite file with `elements_meta` and `elements_rtree`. The message names what
    /// is missing.
    DATABASE = "ERR_DATABASE";

    /// This program cannot read a file of this kind.
    ///
    /// The `recpol` command reads every kind. A program that embeds the library needs its feature
    /// `ifc` for IFC models, and must read a database from its file itself.
    NO_READER = "ERR_NO_READER";
}
