//! Placements and extruded solids.

use planisyn::geometry::{Edge, Frame, Region, Xy};

use super::step::{Real, Ref, list};
use super::writer::Writer;
use crate::plane::{NOISE, Oblong, tidy};

/// Decimal places for a length in millimetres, and for a part of a unit vector.
const LENGTH_PLACES: usize = 3;
const DIRECTION_PLACES: usize = 12;

/// A region between two heights.
pub(super) struct Prism {
    pub(super) region: Region,
    pub(super) bottom: i64,
    pub(super) top: i64,
}

impl Writer {
    fn direction(&mut self, along: Xy, z: i64) -> Ref {
        let [x, y] = [along.x, along.y].map(|part| Real(part, DIRECTION_PLACES));
        self.shared(format!("IFCDIRECTION(({x},{y},{z}.))"))
    }

    /// Upright axes that are a frame in plan.
    pub(super) fn axes(&mut self, frame: Frame, z: i64) -> Ref {
        let origin = self.shared(format!("IFCCARTESIANPOINT(({},{z}.))", place(frame.origin())));
        let (up, along) = (self.direction(Xy::ZERO, 1), self.direction(frame.x_axis(), 0));
        self.shared(format!("IFCAXIS2PLACEMENT3D({origin},{up},{along})"))
    }

    pub(super) fn placement(&mut self, within: Option<Ref>, frame: Frame, z: i64) -> Ref {
        let axes = self.axes(frame, z);
        let within = within.map_or("$".to_owned(), |within| within.to_string());
        self.data.add(format_args!("IFCLOCALPLACEMENT({within},{axes})"))
    }

    /// The placement and the shape of prisms that are given in the frame of `within`, with heights
    /// from `z`. The placement is at a corner of their box, and its X axis is along `axis`.
    pub(super) fn solids(&mut self, within: Ref, axis: Xy, z: i64, prisms: &[Prism]) -> (Ref, Ref) {
        let corners: Vec<Xy> = prisms.iter().flat_map(|it| it.region.corners()).copied().collect();
        let whole = Oblong::round(&corners, axis);
        let corner = whole.frame.to_world(Xy::new(whole.along.low, whole.across.low));
        let frame = Frame::new(corner, axis);
        let local =
            |prism: &Prism| Prism { region: prism.region.map(|it| frame.to_local(it)), ..*prism };
        let shape = self.shape(&prisms.iter().map(local).collect::<Vec<_>>());
        (self.placement(Some(within), frame, z), shape)
    }

    /// The placement and the shape of a box that stands `depth` deep to the left of `face`. Its X
    /// axis runs along the face.
    pub(super) fn slab_on(
        &mut self,
        within: Ref,
        face: Edge,
        depth: f64,
        [bottom, top]: [i64; 2],
    ) -> (Ref, Ref) {
        let region = Region::rectangle(Xy::ZERO, Xy::new(face.length(), depth));
        let shape = self.shape(&[Prism { region, bottom: 0, top: top - bottom }]);
        (self.placement(Some(within), Frame::along(face), bottom), shape)
    }

    fn shape(&mut self, prisms: &[Prism]) -> Ref {
        let mut solids = Vec::new();
        for prism in prisms {
            for piece in tidy(&prism.region, NOISE).pieces() {
                let profile = self.profile(&piece);
                let base = self.axes(Frame::WORLD, prism.bottom);
                let (up, depth) = (self.direction(Xy::ZERO, 1), prism.top - prism.bottom);
                solids.push(
                    self.data
                        .add(format_args!("IFCEXTRUDEDAREASOLID({profile},{base},{up},{depth}.)")),
                );
            }
        }
        let (context, solids) = (self.body_context, list(solids));
        let body = self
            .data
            .add(format_args!("IFCSHAPEREPRESENTATION({context},'Body','SweptSolid',{solids})"));
        self.data.add(format_args!("IFCPRODUCTDEFINITIONSHAPE($,$,({body}))"))
    }

    fn profile(&mut self, piece: &Region) -> Ref {
        let curves: Vec<Ref> = piece.rings().map(|ring| self.curve(ring)).collect();
        match &curves[..] {
            [outer, holes @ ..] if !holes.is_empty() => self.shared(format!(
                "IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},{})",
                list(holes)
            )),
            _ => self.shared(format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{})", curves[0])),
        }
    }

    fn curve(&mut self, ring: &[Xy]) -> Ref {
        let point = |&at: &Xy| self.shared(format!("IFCCARTESIANPOINT(({}))", place(at)));
        let points = list(ring.iter().chain(ring.first()).map(point));
        self.shared(format!("IFCPOLYLINE({points})"))
    }
}

fn place(at: Xy) -> String {
    format!("{},{}", Real(at.x, LENGTH_PLACES), Real(at.y, LENGTH_PLACES))
}
