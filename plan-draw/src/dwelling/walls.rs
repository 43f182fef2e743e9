//! The walls of a storey, which a plan gives only as the space between outlines and interiors.

use planisyn::PlacedOpening;

use super::storey::Room;
use super::survey::{Shell, Survey};
use crate::Error;
use crate::scene::{Edge, Region, merged};

/// A gap between two outer halves that is twice this many millimetres or less comes of rounding.
const SLIT: f64 = 1.5;
/// A room of one rectangle has walls of fewer corners than this, once its openings are cut.
const CORNERS_A_PIECE: usize = 16;

/// Works out walls at one scale.
#[derive(Clone, Copy)]
pub(super) struct Mason {
    /// Half the thickness that a wall is given where the plan gives it none.
    pub(super) least_depth: f64,
    /// The most pieces in the drawing.
    pub(super) limit: usize,
}

impl Mason {
    /// Every wall, before its openings are cut.
    ///
    /// An outline is a centre line, so each wall is mirrored about it. That gives an outside wall
    /// its outer half. Between two rooms the mirror image is lost in the neighbour's own half.
    pub(super) fn walls(self, rooms: &[Room<'_>]) -> Result<Region, Error> {
        let (mut mirrored, mut floors, mut inner) = (Vec::new(), Vec::new(), Vec::new());
        for (module, shell) in rooms.iter().filter_map(|room| Some((room.module, room.shell?))) {
            let outline = module.true_outline();
            mirrored.extend(self.mirrored(outline, shell));
            let is_thin = |edge| shell.edge_with(edge).1 < self.least_depth;
            let mut floor = module.true_interior().clone();
            if outline.edges().any(is_thin) {
                let margin = |edge| if is_thin(edge) { self.least_depth } else { 0.0 };
                floor = floor.intersection(&outline.inset(margin));
            }
            inner.push(outline.difference(&floor));
            floors.push(floor);
        }
        let outer = self.union(mirrored)?.inset(|_| SLIT).difference(&self.union(floors)?);
        // The inner halves add to that only where rooms overlap.
        self.union([outer, self.union(inner)?])
    }

    /// A room with the outer halves of its walls, and a little more.
    fn mirrored(self, outline: &Region, shell: &Shell) -> Vec<Region> {
        let depth = |edge| shell.edge_with(edge).1.max(self.least_depth);
        let deeper = outline.edges().flat_map(|edge| {
            shell.stretches(edge, edge).filter(move |&(_, own)| own > depth(edge) + SLIT)
        });
        let deeper = deeper.map(|(part, own)| Region::strip(part, -own).outset(|_| SLIT));
        deeper.chain([outline.outset(|edge| depth(edge) + SLIT)]).collect()
    }

    /// How deep the wall is behind an opening's first face, and in front of it.
    pub(super) fn depths(self, survey: &Survey<'_>, opening: &PlacedOpening) -> [f64; 2] {
        let indoor = |index: usize| {
            let face = opening.faces().get(index)?;
            Some((face, survey.shell(face.module())?))
        };
        let centre = opening.faces()[0].jambs().middle();
        [(0, 1), (1, 0)].map(|(own, other)| {
            let depth = match (indoor(own), indoor(other)) {
                (Some((face, _)), _) => (centre - face.inner_jambs().middle()).dot(face.outward()),
                (None, Some((face, shell))) => outer_depth(shell, face.jambs()),
                (None, None) => 0.0,
            };
            depth.max(self.least_depth)
        })
    }

    pub(super) fn union(self, parts: impl IntoIterator<Item = Region>) -> Result<Region, Error> {
        let most = self.limit.saturating_mul(CORNERS_A_PIECE);
        merged(parts, most).ok_or(Error::Limit { limit: self.limit })
    }
}

/// The depth of the outer half of the wall that `part` is on.
fn outer_depth(shell: &Shell, part: Edge) -> f64 {
    let (edge, usual) = shell.edge_with(part);
    shell.stretches(edge, part).map(|(_, depth)| depth).fold(usual, f64::max)
}
