//! A DXF drawing as it was drawn, to pick its layers, unit and region over.

use std::fmt::Write;

use recpol::dxf::{Drawing, Survey, Unit};
use recpol::planisyn::geometry::{Bounds, Edge, Xy};
use serde::Serialize;

use super::{sides, whole};

/// Shared out among the layers.
const MOST_LINES: usize = 200_000;

#[derive(Serialize)]
pub(crate) struct SheetView {
    survey: Survey,
    /// The point of the drawing that the paths count from. A browser is not exact far from its own.
    origin: [f64; 2],
    /// The millimetres in one of the drawing's units.
    scale: f64,
    /// The part to show first, in the drawing's own coordinates.
    bounds: [f64; 4],
    /// For each layer of the survey, its lines as an SVG path, in millimetres with y downwards.
    paths: Vec<String>,
}

impl SheetView {
    pub(crate) fn new(drawing: &Drawing) -> Self {
        let survey = drawing.survey();
        let scale = survey.unit.parse().map_or(1.0, Unit::millimetres);
        let mut layers: Vec<Vec<Edge>> =
            survey.layers.iter().map(|layer| drawing.lines_on(&layer.name)).collect();
        let mut most = MOST_LINES;
        while layers.iter().map(|lines| lines.len().min(most)).sum::<usize>() > MOST_LINES {
            most /= 2;
        }
        layers.iter_mut().for_each(|lines| lines.truncate(most));

        let bounds =
            most_of(layers.iter().flatten().flat_map(|line| [line.from, line.to]).collect());
        let plans = survey.plans.iter().map(|plan| plan.region);
        let plans = plans.map(|[a, b, c, d]| Bounds::between(Xy::new(a, b), Xy::new(c, d)));
        let bounds = plans.fold(bounds, Bounds::hull);
        let path = |lines: &Vec<Edge>| {
            let (mut path, mut pen) = (String::new(), None);
            for line in lines {
                let [from, to] = [line.from, line.to].map(|end| whole((end - bounds.min) * scale));
                if pen != Some(from) {
                    let _ = write!(path, "M{} {}", from[0], from[1].saturating_neg());
                }
                let _ = write!(path, "L{} {}", to[0], to[1].saturating_neg());
                pen = Some(to);
            }
            path
        };
        let paths = layers.iter().map(path).collect();
        Self { survey, origin: bounds.min.into(), scale, bounds: sides(bounds), paths }
    }
}

/// The box round all but the outermost hundredth, since sheets have strays far from the rest.
fn most_of(mut points: Vec<Xy>) -> Bounds {
    let mut range = |along: fn(&Xy) -> f64| {
        points.sort_unstable_by(|a, b| along(a).total_cmp(&along(b)));
        let strays = points.len() / 200;
        [points.get(strays), points.iter().nth_back(strays)].map(|it| it.map_or(0.0, along))
    };
    let ([left, right], [bottom, top]) = (range(|it| it.x), range(|it| it.y));
    Bounds::between(Xy::new(left, bottom), Xy::new(right, top))
}
