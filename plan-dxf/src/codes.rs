//! The codes of reading a drawing.

planisyn::syntax::codes! {
    /// The file is not a whole DXF drawing.
    ///
    /// It is cut short, damaged at the line that the message gives, or in another format. Nothing
    /// of it is read, since a wall that is missing could pass a plan that fails. For a DWG, save
    /// the drawing as DXF from the CAD program.
    DXF_UNREADABLE = "ERR_DXF_UNREADABLE";

    /// No floor plan was found in the drawing.
    ///
    /// No layer is named for walls or is drawn like them, or there are none where `--region` says.
    /// `recpol inspect` lists the layers, and `--wall-layers` names those of the walls.
    DXF_NO_PLAN = "ERR_DXF_NO_PLAN";

    /// The drawing can be read in two ways, and both are likely.
    ///
    /// Its doors and walls suit two units, or its sheet has several plans that are not titled as
    /// the storeys of one building. Choose with `--unit` or `--region`.
    DXF_AMBIGUOUS = "ERR_DXF_AMBIGUOUS";

    /// A layer or a plan was asked for that the drawing does not have.
    ///
    /// `recpol inspect` lists both. In the name of a layer `*` stands for any text, and letter
    /// case makes no difference.
    DXF_NO_MATCH = "ERR_DXF_NO_MATCH";
}
