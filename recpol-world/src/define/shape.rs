use super::Header;
use crate::{CellSet, EdgeRun, Id, Located, Rect};

/// The definition of a Shape.
///
/// ```
/// use recpol_world::{Id, ShapeDef, Side, World};
///
/// let world = World::build([
///     ShapeDef::rect("A", 2, 3),
///     ShapeDef::composite("Pair", (Id::shape("A"), Side::East), (Id::shape("A"), Side::West)),
/// ])?;
/// assert_eq!(world.shape("Pair").map(|pair| pair.cells().area()), Some(12));
/// # Ok::<(), recpol_world::syntax::Diagnostics>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ShapeDef {
    pub(crate) header: Header,
    pub(crate) geometry: Geometry,
}

#[derive(Clone, Debug)]
pub(crate) enum Geometry {
    Cells(CellSet),
    Composite(Box<[Joint; 2]>),
}

/// One part of a composite, and where it joins the other.
#[derive(Clone, Debug)]
pub(crate) struct Joint {
    pub(crate) shape: Located<Id>,
    pub(crate) run: Located<EdgeRun>,
}

impl ShapeDef {
    /// `MakeShape`: these cells, which must be one piece, moved to the origin.
    pub fn new(name: impl AsRef<str>, cells: impl Into<CellSet>) -> Self {
        Self::of(name, Geometry::Cells(cells.into()))
    }

    /// `MakeShape` of one rectangle.
    pub fn rect(name: impl AsRef<str>, width: i64, height: i64) -> Self {
        Self::new(name, Rect::sized(width, height))
    }

    /// `MakeComposite`: two Shapes fused along a run of each.
    pub fn composite(
        name: impl AsRef<str>,
        first: (Id, impl Into<EdgeRun>),
        second: (Id, impl Into<EdgeRun>),
    ) -> Self {
        let joint =
            |(shape, run)| Joint { shape: Located::new(shape, None), run: Located::new(run, None) };
        let parts = [(first.0, first.1.into()), (second.0, second.1.into())];
        Self::of(name, Geometry::Composite(Box::new(parts.map(joint))))
    }

    pub(crate) fn of(name: impl AsRef<str>, geometry: Geometry) -> Self {
        Self { header: Header::new(Id::shape(name)), geometry }
    }
}
