//! The corners of each kind of entity, seen from above through the blocks that it is in.

use std::f64::consts::{PI, TAU};

use cadkit_core::geom_ops::{
    EllipseArc, arbitrary_axes, ccw_sweep, ellipse_arc, interpolate_fit_points, nurbs_flatten,
};
use cadkit_core::{Entity, EntityKind, HatchEdge, Point3, Transform, Value, Vec3, Vertex};
use planisyn::geometry::{Edge, Xy};

use super::Corner;
use super::stroke::circle;

/// For a whole ellipse, and for each span of a spline.
pub(super) const ELLIPSE_CHORDS: usize = 48;
pub(super) const SPAN_CHORDS: usize = 6;

/// Corners, as they are added.
pub(super) struct Path<'a> {
    view: &'a Transform,
    corners: Vec<Corner>,
}

impl<'a> Path<'a> {
    /// Nothing for an entity that is no single line.
    pub(super) fn of(kind: &EntityKind, view: &'a Transform) -> Option<Vec<Corner>> {
        let mut path = Self { view, corners: Vec::with_capacity(2) };
        match *kind {
            EntityKind::Line { start, end } => path.through([start, end]),
            EntityKind::Polyline { ref vertices, closed, normal } => {
                path.polyline(vertices, closed, normal);
            }
            EntityKind::Circle { center, radius, normal } => {
                path.ellipse(round(center, radius, normal, 0.0, TAU));
                path.close();
            }
            EntityKind::Arc { center, radius, start_angle, end_angle, normal } => {
                path.ellipse(round(center, radius, normal, start_angle, end_angle));
            }
            EntityKind::Ellipse { center, major_axis, ratio, start_param, end_param, normal } => {
                path.ellipse(ellipse_arc(
                    center,
                    major_axis,
                    ratio,
                    normal,
                    start_param,
                    end_param,
                ));
            }
            EntityKind::Spline {
                degree,
                ref knots,
                ref control_points,
                ref weights,
                ref fit_points,
                closed,
            } => {
                if control_points.is_empty() {
                    let (degree, knots, controls) = interpolate_fit_points(fit_points, closed)?;
                    path.spline(degree, &knots, &controls, &[]);
                } else {
                    path.spline(degree, knots, control_points, weights);
                }
            }
            EntityKind::Face { ref points, filled: true } => {
                path.through(points.iter().copied());
                path.close();
            }
            _ => return None,
        }
        Some(path.finish())
    }

    /// One ring of a hatch.
    pub(super) fn ring(edges: &[HatchEdge], normal: Vec3, view: &'a Transform) -> Vec<Corner> {
        // The angles of a clockwise edge are measured clockwise.
        let directed = |arc: EllipseArc, is_anticlockwise: bool| {
            if is_anticlockwise { arc } else { EllipseArc { t0: -arc.t0, t1: -arc.t1, ..arc } }
        };
        let mut path = Self { view, corners: Vec::new() };
        for edge in edges {
            match *edge {
                HatchEdge::Line { start, end } => path.through([start, end]),
                HatchEdge::Arc { center, radius, start_angle, end_angle, ccw } => {
                    path.ellipse(directed(
                        round(center, radius, normal, start_angle, end_angle),
                        ccw,
                    ));
                }
                HatchEdge::Ellipse { center, major_axis, ratio, start_param, end_param, ccw } => {
                    // These are true angles, where an ellipse's own are parameters.
                    let [start, end] =
                        [start_param, end_param].map(|it| (it.sin() / ratio).atan2(it.cos()));
                    let arc = ellipse_arc(center, major_axis, ratio, normal, start, end);
                    path.ellipse(directed(arc, ccw));
                }
                HatchEdge::Spline { degree, ref knots, ref control_points, ref weights } => {
                    path.spline(degree, knots, control_points, weights);
                }
                HatchEdge::Polyline { ref vertices, .. } => path.polyline(vertices, true, normal),
            }
        }
        path.close();
        path.finish()
    }

    /// The parallel lines of an `MLINE`, which cadkit leaves as its groups.
    pub(super) fn multiline(entity: &Entity, view: &'a Transform) -> Vec<Vec<Corner>> {
        const CLOSED: i64 = 2;
        let mut lines: Vec<Self> = Vec::new();
        let (mut vertex, mut mitre) = (Point3::default(), Vec3::ZERO);
        let (mut line, mut is_offset_next, mut is_closed) = (0, false, false);
        for group in groups(entity) {
            let Value::List(group) = group else { continue };
            match group[..] {
                [Value::Int(71), Value::Int(flags)] => is_closed = flags & CLOSED != 0,
                [Value::Int(11), Value::Float(x)] => (vertex.x, line) = (x, 0),
                [Value::Int(21), Value::Float(y)] => vertex.y = y,
                [Value::Int(13), Value::Float(x)] => mitre.x = x,
                [Value::Int(23), Value::Float(y)] => mitre.y = y,
                [Value::Int(74), _] => is_offset_next = true,
                [Value::Int(41), Value::Float(offset)] if is_offset_next => {
                    if line == lines.len() {
                        lines.push(Self { view, corners: Vec::new() });
                    }
                    lines[line].through([vertex.translated(mitre.scaled(offset))]);
                    (line, is_offset_next) = (line + 1, false);
                }
                _ => {}
            }
        }
        lines.iter_mut().filter(|_| is_closed).for_each(Self::close);
        lines.into_iter().map(Self::finish).collect()
    }

    fn push(&mut self, at: Xy, bulge: f64) {
        match self.corners.last_mut() {
            Some(last) if last.at == at => last.bulge = bulge,
            _ => self.corners.push(Corner { at, bulge }),
        }
    }

    fn through(&mut self, points: impl IntoIterator<Item = Point3>) {
        points.into_iter().for_each(|point| self.push(seen(self.view, point), 0.0));
    }

    fn close(&mut self) {
        if let Some(first) = self.corners.first() {
            self.push(first.at, 0.0);
        }
    }

    /// A line that ends where it started, but for rounding, is closed.
    fn finish(mut self) -> Vec<Corner> {
        if let [first, second, .., last] = &mut self.corners[..]
            && first.at.distance(last.at) <= 1e-6 * first.at.distance(second.at)
        {
            last.at = first.at;
        }
        self.corners
    }

    fn polyline(&mut self, vertices: &[Vertex], is_closed: bool, normal: Vec3) {
        let (x_axis, y_axis, _) = arbitrary_axes(normal);
        let way = handedness([x_axis, y_axis].map(|axis| seen_vector(self.view, axis)));
        let last = vertices.first().filter(|_| is_closed);
        let mut vertices = vertices.iter().chain(last).peekable();
        while let Some(vertex) = vertices.next() {
            let at = seen(self.view, vertex.position);
            match (vertices.peek().filter(|_| vertex.bulge.abs() > 1e-9), way) {
                (None, _) => self.push(at, 0.0),
                (Some(_), Some(way)) => self.push(at, vertex.bulge * way),
                (Some(next), None) => {
                    let step = vertex.position.vector_to(next.position);
                    let chord = Edge::new(Xy::ZERO, Xy::new(step.dot(x_axis), step.dot(y_axis)));
                    let (centre, degrees) = circle(chord, vertex.bulge);
                    let spatial = |it: Xy| x_axis.scaled(it.x).plus(y_axis.scaled(it.y));
                    let center = vertex.position.translated(spatial(centre));
                    let (u, v) = (spatial(-centre), spatial(-centre.left()));
                    self.ellipse(EllipseArc { center, u, v, t0: 0.0, t1: degrees.to_radians() });
                    self.corners.pop();
                }
            }
        }
    }

    fn ellipse(&mut self, arc: EllipseArc) {
        let way = handedness([arc.u, arc.v].map(|axis| seen_vector(self.view, axis)));
        let widest = if way.is_some() { 0.6 * PI } else { TAU / ELLIPSE_CHORDS as f64 };
        let pieces = (arc.sweep().abs() / widest).ceil().max(1.0);
        let step = arc.sweep() / pieces;
        let bulge = way.map_or(0.0, |way| way * (step / 4.0).tan());
        for piece in 0..pieces as u32 {
            self.push(seen(self.view, arc.point(arc.t0 + step * f64::from(piece))), bulge);
        }
        self.through([arc.point(arc.t1)]);
    }

    /// Some programs write every outline as a spline, so its straight spans are made whole again.
    fn spline(&mut self, degree: u32, knots: &[f64], controls: &[Point3], weights: &[f64]) {
        let start = self.corners.len();
        for point in nurbs_flatten(degree, knots, controls, weights, SPAN_CHORDS) {
            let at = seen(self.view, point);
            if let [.., a, b] = self.corners[start.min(self.corners.len())..]
                && Edge::new(a.at, at).distance(b.at) <= 1e-7 * a.at.distance(at)
            {
                self.corners.pop();
            }
            self.push(at, 0.0);
        }
    }
}

/// The groups of an entity that cadkit does not model.
pub(super) fn groups(entity: &Entity) -> &[Value] {
    match entity.props.get("dxf.codes") {
        Some(Value::List(groups)) => groups,
        _ => &[],
    }
}

pub(super) fn seen(view: &Transform, point: Point3) -> Xy {
    let Point3 { x, y, .. } = view.apply_point(point);
    Xy::new(x, y)
}

pub(super) fn seen_vector(view: &Transform, vector: Vec3) -> Xy {
    let Vec3 { x, y, .. } = view.apply_vector(vector);
    Xy::new(x, y)
}

fn round(center: Point3, radius: f64, normal: Vec3, start: f64, end: f64) -> EllipseArc {
    let (x_axis, y_axis, _) = arbitrary_axes(normal);
    let (u, v) = (x_axis.scaled(radius), y_axis.scaled(radius));
    EllipseArc { center, u, v, t0: start, t1: start + ccw_sweep(start, end) }
}

/// If circles on these axes stay circles: 1, or -1 if they are mirrored.
fn handedness([u, v]: [Xy; 2]) -> Option<f64> {
    [1.0, -1.0].into_iter().find(|&way| (u.left() * way).distance(v) <= 1e-6 * u.length())
}
