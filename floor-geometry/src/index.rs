//! A tree of boxes over edges, which a search can prune as it learns.

use std::ops::{ControlFlow, Range};

use smallvec::SmallVec;

use crate::{Bounds, Edge, Xy};

/// Up to this many edges are quicker to read than to search.
const LEAF: usize = 16;

#[derive(Clone, Debug)]
struct Node {
    bounds: Bounds,
    /// Its edges, in [`EdgeIndex::order`].
    edges: Range<usize>,
    /// The second child of a node that is no leaf. The first is the next node.
    second: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct EdgeIndex {
    pub(crate) edges: Vec<Edge>,
    order: SmallVec<[u32; 2 * LEAF]>,
    nodes: SmallVec<[Node; 3]>,
}

/// What walks the tree.
pub(crate) trait Search {
    /// Whether anything in this box may still matter.
    fn enters(&self, bounds: Bounds) -> bool;

    fn visit(&mut self, at: usize, edge: Edge) -> ControlFlow<()>;
}

impl<E: Fn(Bounds) -> bool, V: FnMut(usize, Edge) -> ControlFlow<()>> Search for (E, V) {
    fn enters(&self, bounds: Bounds) -> bool {
        self.0(bounds)
    }

    fn visit(&mut self, at: usize, edge: Edge) -> ControlFlow<()> {
        self.1(at, edge)
    }
}

impl EdgeIndex {
    pub(crate) fn new(edges: Vec<Edge>) -> Self {
        let mut index =
            Self { order: (0..edges.len() as u32).collect(), nodes: SmallVec::new(), edges };
        index.build(0..index.edges.len());
        index
    }

    fn build(&mut self, range: Range<usize>) -> Bounds {
        let (node, edges) = (self.nodes.len(), &self.edges);
        self.nodes.push(Node { bounds: Bounds::default(), edges: range.clone(), second: 0 });
        let order = &mut self.order[range.clone()];
        let bounds = if order.len() <= LEAF || edges.len() <= 2 * LEAF {
            let boxes = order.iter().map(|&at| edges[at as usize].bounds());
            boxes.reduce(Bounds::hull).unwrap_or_default()
        } else {
            let middle = |at: &u32| edges[*at as usize].middle();
            let size = Bounds::of(order.iter().map(middle)).unwrap_or_default().size();
            let key = |at: &u32| if size.x > size.y { middle(at).x } else { middle(at).y };
            let half = order.len() / 2;
            order.select_nth_unstable_by(half, |a, b| key(a).total_cmp(&key(b)));
            let first = self.build(range.start..range.start + half);
            self.nodes[node].second = self.nodes.len();
            first.hull(self.build(range.start + half..range.end))
        };
        self.nodes[node].bounds = bounds;
        bounds
    }

    pub(crate) fn bounds(&self) -> Bounds {
        self.nodes[0].bounds
    }

    /// Walks the tree, taking the branch that is nearer to `focus` first if there is one.
    pub(crate) fn search(&self, focus: Option<Xy>, search: &mut impl Search) -> ControlFlow<()> {
        self.descend(0, focus, search)
    }

    fn descend(&self, at: usize, focus: Option<Xy>, search: &mut impl Search) -> ControlFlow<()> {
        let node = &self.nodes[at];
        if !search.enters(node.bounds) {
            return ControlFlow::Continue(());
        }
        if node.second == 0 {
            let mut edges = self.order[node.edges.clone()].iter().map(|&edge| edge as usize);
            return edges.try_for_each(|edge| search.visit(edge, self.edges[edge]));
        }
        let mut children = [at + 1, node.second];
        let gap = |child: usize, focus| self.nodes[child].bounds.squared_distance(focus);
        if focus.is_some_and(|focus| gap(children[1], focus) < gap(children[0], focus)) {
            children.reverse();
        }
        children.into_iter().try_for_each(|child| self.descend(child, focus, search))
    }

    /// Whether `holds` of any edge whose box meets `window`.
    pub(crate) fn any_in(
        &self,
        window: Bounds,
        mut holds: impl FnMut(usize, Edge) -> bool,
    ) -> bool {
        let visit = |at, edge: Edge| match edge.bounds().meets(window) && holds(at, edge) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        self.search(None, &mut (|bounds: Bounds| bounds.meets(window), visit)).is_break()
    }

    /// Visits each edge whose box meets `window`.
    pub(crate) fn each_in(&self, window: Bounds, mut visit: impl FnMut(Edge)) {
        self.any_in(window, |_, edge| {
            visit(edge);
            false
        });
    }

    /// The nearest edge to `point`, and its distance.
    pub(crate) fn nearest(&self, point: Xy) -> Option<(usize, f64)> {
        struct Nearest {
            point: Xy,
            squared: f64,
            edge: Option<usize>,
        }
        impl Search for Nearest {
            fn enters(&self, bounds: Bounds) -> bool {
                bounds.squared_distance(self.point) < self.squared
            }

            fn visit(&mut self, at: usize, edge: Edge) -> ControlFlow<()> {
                let step = edge.nearest(self.point) - self.point;
                if step.dot(step) < self.squared {
                    (self.squared, self.edge) = (step.dot(step), Some(at));
                }
                ControlFlow::Continue(())
            }
        }
        let mut nearest = Nearest { point, squared: f64::INFINITY, edge: None };
        let _ = self.search(Some(point), &mut nearest);
        nearest.edge.map(|edge| (edge, nearest.squared.sqrt()))
    }

    /// Whether `point` is inside the rings that the edges make.
    pub(crate) fn encloses(&self, point: Xy) -> bool {
        let ray = Bounds { min: point, max: Xy::new(f64::INFINITY, point.y) };
        let mut is_inside = false;
        self.each_in(ray, |edge| is_inside ^= crate::region::is_crossed_going_east(edge, point));
        is_inside
    }
}
