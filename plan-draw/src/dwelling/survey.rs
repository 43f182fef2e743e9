//! The walls of each room, measured once however many corners and openings it has.

use planisyn::{PlacedModule, Plan};
use rstar::primitives::{GeomWithData, Line};
use rstar::{RTree, RTreeObject};

use super::front::stances;
use super::{is_indoors, known_use};
use crate::scene::{Edge, Frame, Oblong, xy};
use crate::symbols::door::Served;
use crate::symbols::fixture::Stance;

/// Half of the thickest wall, in millimetres. Floor that is farther behind an edge is elsewhere.
const DEEPEST: f64 = 600.0;
/// In millimetres.
const WIDEST_PIER: f64 = 2000.0;
/// The two faces of a wall are within this many degrees. Chords of a curve need not be parallel.
const ALONGSIDE: f64 = 15.0;
/// Edges that overlap by less than this many millimetres only meet, but for rounding.
const MEETING: f64 = 0.99;

/// A plan, with the shell of each module that has walls and the stance of each fixture.
pub(crate) struct Survey<'a> {
    pub(super) plan: &'a Plan,
    pub(super) stances: Vec<Stance>,
    shells: Vec<Option<Shell>>,
}

impl<'a> Survey<'a> {
    pub(crate) fn new(plan: &'a Plan) -> Self {
        let shells = plan.modules().iter().map(|it| is_indoors(it).then(|| Shell::new(it)));
        Self { plan, stances: stances(plan), shells: shells.collect() }
    }

    /// `None` for a module that is out of doors.
    pub(super) fn shell(&self, module: usize) -> Option<&Shell> {
        self.shells[module].as_ref()
    }
}

type Lines<T> = RTree<GeomWithData<Line<[f64; 2]>, T>>;

fn lines<T>(edges: impl Iterator<Item = Edge>, data: impl Fn(Edge) -> T) -> Lines<T> {
    let line =
        |edge: Edge| GeomWithData::new(Line::new(edge.from.into(), edge.to.into()), data(edge));
    RTree::bulk_load(edges.map(line).collect())
}

/// What lies between a room's outline and its interior.
pub(super) struct Shell {
    pub(super) served: Served,
    /// The edges of the interior.
    faces: Lines<Edge>,
    /// The edges of the outline, each with the depth of most of the wall behind it.
    edges: Lines<(Edge, f64)>,
}

impl Shell {
    fn new(module: &PlacedModule) -> Self {
        let interior = module.true_interior();
        let mut shell = Self {
            served: Served::new(interior, known_use(module)),
            faces: lines(interior.edges(), |it| it),
            edges: RTree::new(),
        };
        shell.edges = lines(module.true_outline().edges(), |it| (it, shell.depth_behind(it)));
        shell
    }

    /// The depth of most of the wall behind an edge, so that a niche or a pier does not count.
    fn depth_behind(&self, edge: Edge) -> f64 {
        let weight = |(part, depth): &(Edge, f64)| (part.length().round() as i64, -*depth as i64);
        self.faces_behind(edge, edge).max_by_key(weight).map_or(0.0, |(_, depth)| depth)
    }

    /// The edge of the outline that `part` is on, with its depth.
    pub(super) fn edge_with(&self, part: Edge) -> (Edge, f64) {
        self.edges.nearest_neighbor(&part.middle().into()).map_or((part, 0.0), |it| it.data)
    }

    /// How far to the left of the middle of an opening the outline is, where it curves.
    pub(super) fn bow(&self, jambs: Edge) -> f64 {
        /// Less than this many millimetres comes of rounding.
        const LEAST: f64 = 2.5;
        let nearest = self.edge_with(jambs).0.nearest(jambs.middle());
        let bow = Frame::along(jambs).to_local(nearest).y;
        if bow.abs() < LEAST { 0.0 } else { bow }
    }

    /// The stretches of `edge` that meet `part` and are long enough to be walls of their own depth.
    pub(super) fn stretches(&self, edge: Edge, part: Edge) -> impl Iterator<Item = (Edge, f64)> {
        self.faces_behind(edge, part).filter(|(stretch, _)| stretch.length() > WIDEST_PIER)
    }

    /// Each face of the interior behind `part`, as its stretch of `edge` and its distance from it.
    fn faces_behind(&self, edge: Edge, part: Edge) -> impl Iterator<Item = (Edge, f64)> {
        let frame = Frame::along(edge);
        let [first, second] = [part.from, part.to].map(|it| frame.to_local(it).x);
        let (low, high) = (first.min(second), first.max(second));
        let corners = [xy(low, -1.0), xy(high, DEEPEST)].map(|it| frame.to_world(it));
        let behind = Oblong::holding(corners, frame.x_axis()).envelope();
        let faces = self.faces.locate_in_envelope_intersecting(&behind).map(|it| it.data);
        faces.filter_map(move |face| {
            let [from, to] = [face.from, face.to].map(|it| frame.to_local(it));
            let is_alongside = (to - from).unit().x > ALONGSIDE.to_radians().cos();
            let (start, end) = (from.x.max(0.0), to.x.min(edge.length()));
            let depth = from.y + (to.y - from.y) * (start.midpoint(end) - from.x) / (to.x - from.x);
            let is_behind =
                end.min(high) - start.max(low) > MEETING && (-1.0..DEEPEST).contains(&depth);
            let [start, end] = [start, end].map(|it| frame.to_world(xy(it, 0.0)));
            (is_alongside && is_behind).then_some((Edge::new(start, end), depth.max(0.0)))
        })
    }
}
