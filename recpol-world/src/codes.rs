//! The codes that evaluating a document can give.

recpol_syntax::codes! {
    /// A verb's arguments are not the ones that it takes.
    ///
    /// The hint shows the verb written correctly. This code also covers a verb in the wrong place
    /// within its block, and a name built in Rust that text could not spell.
    ARGUMENT = "ERR_ARGUMENT";

    /// A cell has 0 as a coordinate.
    ///
    /// There is no row or column 0: cell -1 lies next to cell 1. An offset, as in `Translate 0,2`,
    /// is not a cell and may be 0.
    ZERO_COORDINATE = "ERR_ZERO_COORDINATE";

    /// A reference names something that is not defined.
    ///
    /// Names are case-sensitive, and `s^A`, `f^A` and `i^A` are three different entities. A
    /// definition may come later in the file.
    UNDEFINED_REFERENCE = "ERR_UNDEFINED_REFERENCE";

    /// One id is defined twice.
    ///
    /// Rename one of them. Lenient evaluation keeps the first.
    DUPLICATE_ENTITY = "ERR_DUPLICATE_ENTITY";

    /// Something is defined in terms of itself.
    ///
    /// The message lists the loop. In RecPol, composites, members, calls and `StretchFit` count;
    /// `RangeFit` and lanes do not, so two Instances may name each other there.
    CYCLE = "ERR_CYCLE";

    /// A verb or a reference is on the wrong plane.
    ///
    /// Shapes are made of cells and Shapes, Forms of Shapes and Forms, and an Instance calls one
    /// Form or Instance. Each verb belongs to one plane.
    PLANE_MISMATCH = "ERR_PLANE_MISMATCH";

    /// A block gives its entity no cells.
    ///
    /// A Shape needs `MakeShape` or `MakeComposite`, a Form needs a member, and an Instance needs
    /// `CallForm` or `CallInstance`. These go in `{ }`: in `[ ]` they are extension predicates.
    EMPTY_ENTITY = "ERR_EMPTY_ENTITY";

    /// A Shape is in several pieces.
    ///
    /// Cells join along edges, not at corners. For separate islands, use a Form.
    NOT_CONTIGUOUS = "ERR_NOT_CONTIGUOUS";

    /// An edge run is not on the boundary.
    ///
    /// Cells count from 1,1 at the bottom-left of the bounding box. `e1` to `e4` are left, top,
    /// right and bottom. Walk indices and corners count clockwise from 1, up the left side. Shapes
    /// fuse along one unbroken run.
    EDGE_RUN = "ERR_EDGE_RUN";

    /// The two runs of a composite differ in length.
    ///
    /// Both must have the same number of unit edges.
    COMPOSITE_LENGTH = "ERR_COMPOSITE_LENGTH";

    /// The two runs of a composite do not face each other.
    ///
    /// `e1` joins `e3` and `e2` joins `e4`, all of them external. A run that turns a corner needs
    /// a partner that turns with it.
    COMPOSITE_CARDINALS = "ERR_COMPOSITE_CARDINALS";

    /// The parts of a composite overlap once their runs are joined.
    ///
    /// Choose other runs, or group the Shapes in a Form, where members may overlap.
    COMPOSITE_OVERLAP = "ERR_COMPOSITE_OVERLAP";

    /// Two declarations of one entity cannot both hold.
    ///
    /// Examples are two occupancy policies in one lane, two latchment policies on one edge, and two
    /// ranges with nothing in common.
    CONTRADICTION = "ERR_CONTRADICTION";

    /// A stretch would squeeze the last band to nothing.
    ///
    /// Only the band at the high end of the axis changes length, and it keeps at least one cell.
    STRETCH_TOO_SHORT = "ERR_STRETCH_TOO_SHORT";

    /// A Form is turned, mirrored or stretched in a way that its `DeclTransIface` forbids.
    ///
    /// This holds for its Instances and for its use as a member, and a Form takes on the
    /// restrictions of the Forms inside it.
    TRANSFORM_INTERFACE = "ERR_TRANSFORM_INTERFACE";

    /// `StretchFit` measures an Instance that has no place.
    ///
    /// Give the target a `Place`.
    STRETCHFIT_UNPLACED_TARGET = "ERR_STRETCHFIT_UNPLACED_TARGET";

    /// `StretchFit` names two points that lie on a diagonal.
    ///
    /// `p1` to `p4` run clockwise from the bottom-left. `p1 : p4` is the width and `p1 : p2` the
    /// height.
    STRETCHFIT_DIAGONAL_POINTS = "ERR_STRETCHFIT_DIAGONAL_POINTS";

    /// The run that `StretchFit` measures turns a corner.
    ///
    /// It needs one straight side, which gives both the length and the axis.
    STRETCHFIT_NON_AXIAL_EDGE = "ERR_STRETCHFIT_NON_AXIAL_EDGE";

    /// The length that `StretchFit` measured is outside `RangeStretch`.
    ///
    /// Widen the range, or measure another side.
    STRETCHFIT_RANGE_VIOLATION = "ERR_STRETCHFIT_RANGE_VIOLATION";

    /// None of the edges that `StretchFit` lists is on the target.
    ///
    /// They are tried in order, in the target's own frame: 1,1 is its bottom-left as it is placed.
    NO_VALID_EDGE_SPEC = "ERR_NO_VALID_EDGE_SPEC";

    /// A `StretchFit` wildcard matches no side of the target.
    ///
    /// `e*` takes the longest straight side that `RangeStretch` permits. `e*X` and `e*Y` look along
    /// one axis only.
    NO_APPLICABLE_EDGE = "ERR_NO_APPLICABLE_EDGE";

    /// An Instance is stretched to fit itself.
    ///
    /// The predicate does nothing.
    STRETCHFIT_SELF_REFERENCE = "WARN_STRETCHFIT_SELF_REFERENCE";

    /// A turn looks like an angle in degrees.
    ///
    /// `Rotate`, `TransPivot` and `RangeRotate` count quarter turns clockwise. `Rotate 90` is ninety
    /// of them, which come to a half turn; a right angle is `Rotate 1`.
    DEGREES = "WARN_DEGREES";

    /// An entity is left out because something that it is made of is broken.
    ///
    /// Only lenient evaluation says this. Nothing about a void entity is checked.
    VOID_ENTITY = "WARN_VOID_ENTITY";
}
