//! Placements and extruded solids.

use planisyn::world::{CellSet, Point, Rect, Ring, Segment, Side};

use super::step::{Ref, list};
use super::writer::Writer;

/// Some cells, between two heights.
pub(super) struct Prism {
    pub(super) cells: CellSet,
    pub(super) bottom: i64,
    pub(super) top: i64,
}

impl Writer {
    fn direction(&mut self, x: i64, y: i64, z: i64) -> Ref {
        self.shared(format!("IFCDIRECTION(({x}.,{y}.,{z}.))"))
    }

    /// Upright axes at a point, with X along `x_axis`.
    pub(super) fn axes(&mut self, at: Point, z: i64, x_axis: Side) -> Ref {
        let origin = self.shared(format!("IFCCARTESIANPOINT(({}.,{}.,{z}.))", at.x, at.y));
        let Point { x, y } = x_axis.outward();
        let (up, along) = (self.direction(0, 0, 1), self.direction(x, y, 0));
        self.shared(format!("IFCAXIS2PLACEMENT3D({origin},{up},{along})"))
    }

    pub(super) fn placement(
        &mut self,
        within: Option<Ref>,
        at: Point,
        z: i64,
        x_axis: Side,
    ) -> Ref {
        let axes = self.axes(at, z, x_axis);
        let within = within.map_or("$".to_owned(), |within| within.to_string());
        self.data.add(format_args!("IFCLOCALPLACEMENT({within},{axes})"))
    }

    /// The placement and the shape of prisms that are given in the frame of `within`.
    pub(super) fn solids(&mut self, within: Ref, prisms: &[Prism]) -> (Ref, Ref) {
        let corner = prisms.iter().map(|prism| prism.cells.bounds()).reduce(Rect::hull);
        let corner = corner.unwrap_or_default().min();
        let local = |prism: &Prism| Prism { cells: prism.cells.translated(-corner), ..*prism };
        let shape = self.shape(&prisms.iter().map(local).collect::<Vec<_>>());
        (self.placement(Some(within), corner, 0, Side::East), shape)
    }

    /// The placement and the shape of a box that stands `depth` deep in front of `face`. Its X axis
    /// runs along the face and its Y axis points the way that the face does.
    pub(super) fn slab_on(
        &mut self,
        within: Ref,
        face: Segment,
        depth: i64,
        [bottom, top]: [i64; 2],
    ) -> (Ref, Ref) {
        let cells = Rect::sized(face.length(), depth).into();
        let shape = self.shape(&[Prism { cells, bottom: 0, top: top - bottom }]);
        (self.placement(Some(within), face.start(), bottom, face.side().turned(1)), shape)
    }

    fn shape(&mut self, prisms: &[Prism]) -> Ref {
        let mut solids = Vec::new();
        for prism in prisms {
            for piece in prism.cells.components() {
                let profile = self.profile(&piece);
                let base = self.axes(Point::ORIGIN, prism.bottom, Side::East);
                let (up, depth) = (self.direction(0, 0, 1), prism.top - prism.bottom);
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

    fn profile(&mut self, piece: &CellSet) -> Ref {
        let curves: Vec<Ref> =
            piece.perimeter().rings().iter().map(|ring| self.curve(ring)).collect();
        match &curves[..] {
            [outer, holes @ ..] if !holes.is_empty() => self.shared(format!(
                "IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},{})",
                list(holes)
            )),
            _ => self.shared(format!("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{})", curves[0])),
        }
    }

    /// Reversed, because IFC's outer curves run anticlockwise.
    fn curve(&mut self, ring: &Ring) -> Ref {
        let corners = ring.runs().iter().chain(ring.runs().first()).rev().map(|run| run.start());
        let point = |at: Point| self.shared(format!("IFCCARTESIANPOINT(({}.,{}.))", at.x, at.y));
        let points = list(corners.map(point));
        self.shared(format!("IFCPOLYLINE({points})"))
    }
}
