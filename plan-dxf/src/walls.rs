//! The lines and bodies of walls, with their open ends closed.

use planisyn::geometry::{Bounds, Edge, Region, Xy};

use crate::layers::{Basis, Role, Roles, shapes};
use crate::lines::{Budget, Lines, is_parallel};
use crate::openings::swings::Swing;
use crate::sheet::{Sheet, Stroke};

/// In millimetres, as are the rest: how far a chord may be from its arc.
pub(crate) const CHORD_ERROR: f64 = 1.0;
/// A polyline that is this wide is a wall. A thinner one has only been given the width of a pen.
const WIDEST_PEN: f64 = 72.0;
/// A fill that is thicker than this on the whole is a floor.
const THICKEST_BODY: f64 = 900.0;
/// An end is loose if no other line comes this near to it.
const JOINT: f64 = 12.0;
/// Two faces that end this near to level, and this far apart, are the end of one wall.
const LEVEL: f64 = 40.0;
const THICKNESS: std::ops::RangeInclusive<f64> = 30.0..=620.0;
/// A wall that is drawn as one line is given an end of twice this, for a door to fit to.
const STUB: f64 = 20.0;

pub(crate) struct Walls<'a> {
    /// What is drawn, then what closes its ends, and then the edges of the bodies and the stubs.
    pub(crate) lines: Lines<'a>,
    strokes: usize,
    pub(crate) bodies: Vec<Region>,
}

impl<'a> Walls<'a> {
    /// Any of the `swings` that are among the walls are left out of them.
    pub(crate) fn new(sheet: &Sheet, roles: &Roles, swings: &[Swing], budget: &'a Budget) -> Self {
        let (mut edges, mut mixed, mut bodies) = (Vec::new(), Vec::new(), Vec::new());
        for stroke in roles.strokes(sheet, |role| role == Role::Wall).filter(|it| !it.is_dashed) {
            let own = budget.edges(stroke, CHORD_ERROR);
            if stroke.width > WIDEST_PEN && stroke.width < THICKEST_BODY {
                bodies.push(widened(&own.collect::<Vec<_>>(), stroke));
            } else if roles.layers[stroke.layer].1 == Basis::Shape {
                mixed.extend(own);
            } else {
                edges.extend(own);
            }
        }
        let is_wall = |rings: &&Vec<Stroke>| {
            let is_mixed = roles.layers[rings[0].layer].1 == Basis::Shape;
            matches!(roles.of(sheet, &rings[0]), Role::Wall | Role::WallFill) && !is_mixed
        };
        for rings in sheet.fills.iter().filter(is_wall) {
            let body = region(rings, budget);
            if 2.0 * body.area() <= THICKEST_BODY * body.edges().map(Edge::length).sum::<f64>() {
                bodies.push(body);
            }
        }
        let mut edges = without(swings, edges, budget);
        edges.extend(shapes::walls_among(without(swings, mixed, budget), budget));
        if let Some(window) = roles.window {
            edges = edges.into_iter().filter_map(|edge| clipped(edge, window)).collect();
            let window = Region::rectangle(window.min, window.max);
            bodies.iter_mut().for_each(|body| *body = body.intersection(&window));
        }
        bodies.retain(|body| !body.is_empty());
        Self::closed(edges, bodies, budget)
    }

    pub(crate) fn of_lines(edges: Vec<Edge>, budget: &'a Budget) -> Self {
        Self::closed(edges, Vec::new(), budget)
    }

    fn closed(mut edges: Vec<Edge>, bodies: Vec<Region>, budget: &'a Budget) -> Self {
        // Each is there once, from its lesser end.
        let order = |a: Xy, b: Xy| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y));
        edges
            .iter_mut()
            .filter(|it| order(it.from, it.to).is_gt())
            .for_each(|it| *it = it.reversed());
        edges.sort_unstable_by(|a, b| order(a.from, b.from).then(order(a.to, b.to)));
        edges.dedup();

        // The line round a hatch adds nothing to it but work.
        let rims = Lines::new(bodies.iter().flat_map(Region::edges).collect(), budget);
        edges.retain(|it| {
            !rims.round(it.from, CHORD_ERROR).any(|rim| rim.1.distance(it.to) <= CHORD_ERROR)
        });

        let drawn = edges.len();
        edges.extend(rims.edges);
        let lines = Lines::new(edges, budget);
        let (caps, stubs) = ends(&lines, drawn);
        let strokes = drawn + caps.len();
        if caps.is_empty() && stubs.is_empty() {
            return Self { lines, strokes, bodies };
        }
        let edges = [&lines.edges[..drawn], &caps, &lines.edges[drawn..], &stubs].concat();
        Self { lines: Lines::new(edges, budget), strokes, bodies }
    }

    /// The lines that are no part of a body.
    pub(crate) fn strokes(&self) -> &[Edge] {
        &self.lines.edges[..self.strokes]
    }
}

/// The area that some rings go round.
pub(crate) fn region(rings: &[Stroke], budget: &Budget) -> Region {
    let ring = |ring| budget.edges(ring, CHORD_ERROR).map(|edge| edge.from).collect::<Vec<_>>();
    let rings: Vec<_> = rings.iter().map(ring).collect();
    // A scribble may cross itself as often as it has pairs of edges.
    let corners: usize = rings.iter().map(Vec::len).sum();
    if budget.spend(corners.saturating_mul(corners) / 16) {
        Region::from_rings(rings)
    } else {
        Region::default()
    }
}

pub(crate) fn clipped(edge: Edge, Bounds { min, max }: Bounds) -> Option<Edge> {
    let part = edge.clipped(|it| it.x, min.x, max.x)?.clipped(|it| it.y, min.y, max.y)?;
    (part.from != part.to).then_some(part)
}

/// The ground that a wide polyline covers.
fn widened(edges: &[Edge], stroke: &Stroke) -> Region {
    const SHARPEST_MITRE: f64 = -0.8;
    let half = stroke.width / 2.0;
    let strip =
        |edge: &Edge| Region::strip(edge.moved(edge.direction().right() * half), stroke.width);
    let next = edges
        .iter()
        .cycle()
        .skip(1)
        .take(edges.len().saturating_sub(usize::from(!stroke.is_closed())));
    let joint = |(before, after): (&Edge, &Edge)| {
        let outward = half * before.direction().cross(after.direction()).signum();
        let [a, b] = [before, after].map(|edge| edge.direction().right());
        let mitre = (a + b) / (1.0 + a.dot(b).max(SHARPEST_MITRE));
        Region::polygon([-mitre / 2.0, a, mitre, b].map(|it| before.to + it * outward))
    };
    let parts: Vec<_> = edges.iter().map(strip).chain(edges.iter().zip(next).map(joint)).collect();
    Region::combine(&parts, [])
}

fn without(swings: &[Swing], edges: Vec<Edge>, budget: &Budget) -> Vec<Edge> {
    let mut among = swings.iter().filter(|swing| swing.role == Role::Wall).peekable();
    if among.peek().is_none() {
        return edges;
    }
    let lines = Lines::new(edges, budget);
    let mut is_door = vec![false; lines.edges.len()];
    among.flat_map(|swing| swing.lines(&lines)).for_each(|at| is_door[at] = true);
    lines.edges.into_iter().zip(is_door).filter(|it| !it.1).map(|it| it.0).collect()
}

/// Lines across the loose ends of pairs of faces, and stubs across those of single lines. Only the
/// first so many lines are looked at.
fn ends(lines: &Lines, count: usize) -> (Vec<Edge>, Vec<Edge>) {
    let both_ways = |(at, edge): (usize, &Edge)| [(at, *edge), (at, edge.reversed())];
    let is_loose = |&(own, edge): &(usize, Edge)| {
        // A face may be drawn twice, and neither copy closes the other.
        let is_copy = |other: Edge| {
            is_parallel(edge, other) && other.distance(edge.at(edge.length() + 2.0 * JOINT)) > JOINT
        };
        edge.length() > 2.0 * JOINT
            && lines.round(edge.to, JOINT).all(|(at, other)| at == own || is_copy(other))
    };
    let loose = lines.edges[..count].iter().enumerate().flat_map(both_ways).filter(is_loose);
    let loose: Vec<Edge> = loose.map(|it| it.1).collect();
    let tips =
        Lines::new(loose.iter().map(|it| Edge::new(it.to, it.to)).collect(), lines.boxes.budget);

    let (mut caps, mut stubs) = (Vec::new(), Vec::new());
    for &own in &loose {
        let near = tips.near(Bounds::between(own.to, own.to).grown(*THICKNESS.end()));
        let alongside = near.map(|(at, _)| loose[at]).filter(|other| {
            let step = other.to - own.to;
            own.direction().dot(other.direction()) > 0.98
                && step.dot(own.direction()).abs() <= LEVEL
                && THICKNESS.contains(&step.length())
        });
        let steps: Vec<Xy> = alongside.map(|other| other.to - own.to).collect();
        let on_left = steps.iter().filter(|&&step| own.direction().cross(step) > 0.0);
        let nearest = on_left.min_by(|a, b| a.length().total_cmp(&b.length()));
        caps.extend(nearest.map(|&step| Edge::new(own.to, own.to + step)));
        if steps.is_empty() {
            let half = own.direction().left() * STUB;
            stubs.push(Edge::new(own.to - half, own.to + half));
        }
    }
    (caps, stubs)
}
