//! An opening in world millimetres, with a face in each module that declares it.

use smallvec::SmallVec;

use crate::figure::xy;
use crate::geometry::{Edge, Region, Xy};
use crate::model::{Identity, Origin, WrittenName};
use crate::segment::advanced;
use crate::syntax::Span;
use crate::world::{Rect, Segment};
use crate::{Hinge, Leaf, OpeningKind, Swing};

/// How far an opening's width can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum WidthBasis {
    /// `width=900`.
    Stated,
    /// `width=~900`: worked out from something else, such as the size of the frame.
    Estimated,
    /// No width is given. The opening is drawn one cell wide and cannot be measured.
    Unstated,
}

/// An opening as one of its modules sees it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Face {
    pub(crate) module: usize,
    pub(crate) name: String,
    pub(crate) origin: Origin,
    pub(crate) segment: Segment,
    pub(crate) depth: i64,
    /// The truth, if `segment` and `depth` are only near it.
    pub(crate) slope: Option<Box<Slope>>,
    pub(crate) swing: Option<Swing>,
}

/// Where a face is in a module that is not square.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Slope {
    /// From low to high.
    pub(crate) jambs: Edge,
    pub(crate) outward: Xy,
    pub(crate) depth: f64,
    /// How far a curved outline is in front of the middle of the jambs.
    pub(crate) bow: f64,
}

// No coordinate is NaN.
impl Eq for Slope {}

impl Face {
    /// The module.
    pub fn module(&self) -> usize {
        self.module
    }

    /// What that module calls the opening, such as `D1`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Where that module declares it.
    pub fn span(&self) -> Option<Span> {
        self.origin.0
    }

    /// On the module's outline, from the [low](Hinge::Low) jamb to the [high](Hinge::High) one. It
    /// is exactly as long as the opening is wide.
    pub fn jambs(&self) -> Edge {
        let ends = [self.segment.start(), self.segment.end()];
        let square = Edge::new(xy(ends[0].min(ends[1])), xy(ends[0].max(ends[1])));
        self.slope.as_ref().map_or(square, |slope| slope.jambs)
    }

    /// [The jambs](Self::jambs) on the inside of the wall.
    pub fn inner_jambs(&self) -> Edge {
        let depth = self.slope.as_ref().map_or(self.depth as f64, |slope| slope.depth);
        self.jambs().moved(self.outward() * -depth)
    }

    /// The unit vector straight out of the module.
    pub fn outward(&self) -> Xy {
        self.slope.as_ref().map_or(xy(self.segment.side().outward()), |slope| slope.outward)
    }

    /// From jamb to jamb on the module's outline, facing out of the module. In a sloping wall it is
    /// the nearest segment of the same length to [the jambs](Self::jambs).
    pub fn segment(&self) -> Segment {
        self.segment
    }

    /// The module's share of the wall here: from its outline to its clear interior.
    pub fn depth(&self) -> i64 {
        self.depth
    }

    /// From jamb to jamb on the inside of the wall, facing out of the module.
    pub fn inner(&self) -> Segment {
        advanced(self.segment, -self.depth)
    }

    /// Whether the door opens into this module or away from it, if either side says.
    pub fn swing(&self) -> Option<Swing> {
        self.swing
    }
}

/// A door, window or passage of a [`Plan`](crate::Plan), with what both its sides say of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlacedOpening {
    pub(crate) identity: Identity,
    pub(crate) written_name: WrittenName,
    pub(crate) kind: OpeningKind,
    /// Never empty.
    pub(crate) faces: SmallVec<[Face; 2]>,
    pub(crate) basis: WidthBasis,
    pub(crate) leaf: Option<Leaf>,
    pub(crate) hinge: Option<Hinge>,
    pub(crate) threshold: Option<i64>,
    pub(crate) sill: Option<i64>,
    pub(crate) height: Option<i64>,
    pub(crate) external: bool,
}

impl PlacedOpening {
    identity_getters!();
    written_name_getter!();

    /// Door, window or passage.
    pub fn kind(&self) -> OpeningKind {
        self.kind
    }

    /// One face, or two if it couples. The module that is declared first comes first.
    pub fn faces(&self) -> &[Face] {
        &self.faces
    }

    /// Its face in this module.
    pub fn face_in(&self, module: usize) -> Option<&Face> {
        self.faces.iter().find(|face| face.module == module)
    }

    /// The module of its first face, which gives it its name.
    pub fn module(&self) -> usize {
        self.faces[0].module
    }

    /// The module that it couples [that one](Self::module) to.
    pub fn other(&self) -> Option<usize> {
        self.faces.get(1).map(Face::module)
    }

    /// From jamb to jamb on the wall's centre line, facing out of [its module](Self::module).
    pub fn segment(&self) -> Segment {
        self.faces[0].segment
    }

    /// The clear width.
    pub fn width(&self) -> i64 {
        self.segment().length()
    }

    /// How far the width can be trusted.
    pub fn width_basis(&self) -> WidthBasis {
        self.basis
    }

    /// The depth of its faces together. An outside wall counts only up to its centre line.
    pub fn wall_depth(&self) -> i64 {
        self.faces.iter().map(Face::depth).sum()
    }

    /// The hole through that depth of wall. It is empty where the wall has no thickness.
    pub fn gap(&self) -> Rect {
        let reveals = self.faces.iter().map(|face| face.segment.strip(-face.depth));
        reveals.reduce(Rect::hull).unwrap_or_default()
    }

    /// The hole through that depth of wall, at whatever angle the wall runs. In a curved wall
    /// it is a rectangle deep enough to go right through.
    pub fn true_gap(&self) -> Region {
        let near = self.faces[0].inner_jambs();
        let outer = |face: &Face| {
            face.jambs().moved(face.outward() * face.slope.as_ref().map_or(0.0, |slope| slope.bow))
        };
        let far = self.faces.get(1).map_or(outer(&self.faces[0]), Face::inner_jambs);
        Region::polygon([near.from, near.to, far.to, far.from])
    }

    /// How a door is built. One that does not say has a single leaf.
    pub fn leaf(&self) -> Leaf {
        self.leaf.unwrap_or(Leaf::Single)
    }

    /// Which way a door opens, seen from [its module](Self::module).
    pub fn swing(&self) -> Option<Swing> {
        self.faces[0].swing
    }

    /// The end of the [segment](Self::segment) that a door hangs on.
    pub fn hinge(&self) -> Option<Hinge> {
        self.hinge
    }

    /// The height of the step or lip across it.
    pub fn threshold(&self) -> Option<i64> {
        self.threshold
    }

    /// The height of its bottom edge above the floor.
    pub fn sill(&self) -> Option<i64> {
        self.sill
    }

    /// Its own clear height.
    pub fn height(&self) -> Option<i64> {
        self.height
    }

    /// Whether it is in an outside wall: one side has no module of this dwelling, or an `EXT`.
    pub fn is_external(&self) -> bool {
        self.external
    }

    /// Whether it is an uncoupled door or passage in an outside wall.
    pub fn is_entrance(&self) -> bool {
        self.external && self.faces.len() == 1 && self.kind.is_traversable()
    }
}
