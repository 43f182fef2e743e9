//! The code of a file that cannot be read.

planisyn::syntax::codes! {
    /// The file cannot be read as IFC.
    ///
    /// The message names the cause, and the line where there is one. The file may be truncated or
    /// damaged, follow a schema other than IFC2X3, IFC4 and IFC4X3, or be something else, such as
    /// ifcXML. Nothing in it has been checked. Copy it again, or export it again as `.ifc`.
    UNREADABLE = "ERR_IFC";
}
