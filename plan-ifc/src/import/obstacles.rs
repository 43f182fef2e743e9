//! Solids that are neither walls nor fixtures, and take floor all the same: a chimney, a radiator,
//! a riser, a proxy with no telling name.

use eyes_proofs::{ElementId, Relation};
use plan_import::{Object, words};
use planisyn::geometry::{Edge, Region, Xy};
use planisyn::syntax::Code;

use super::codes;
use super::frame::{Source, title};
use super::solid::Solid;
use crate::plane::{Oblong, Span, filled, hull, is_thicker, largest_piece, round, tidy};
use crate::stated;

const CLASSES: [&str; 4] =
    ["IfcChimney", "IfcBuildingElementProxy", "IfcProxy", "IfcDistributionFlowElement"];
/// These are in the way only as risers. The others serve a fixture, and are under it.
const RUNS: [&str; 2] = ["IfcFlowSegment", "IfcFlowFitting"];
/// Words in the names of proxies that mark free space or the ground.
const MARKERS: &str = "clearance turning circulation manoeuv maneuv bewegungsfl wendekreis void \
    provision durchbruch volume zone origin nullpunkt marker terrain topo gelände gelaende";

/// What is between these heights over the floor is in the way, in millimetres from the height at
/// which walls are cut. That is from the toes to the shoulders of someone seated.
const TOES: i64 = -350;
const SHOULDERS: i64 = 650;
/// What starts higher than this over that cut, in millimetres, is on a wall or on something.
const KNEES: i64 = 250;
/// What is nowhere this long in plan, in millimetres, is a socket or a valve, unless it is a riser.
const SMALLEST: f64 = 200.0;
/// Pieces no further apart than twice this, in millimetres, are one thing, as a radiator's fins are.
const BETWEEN_PIECES: f64 = 100.0;
/// What is no thicker than this, in millimetres, is taken as its box.
const SLIM: f64 = 900.0;
/// What is thicker than this, in millimetres, is a volume that holds rooms, and no thing in one.
const THICKEST: f64 = 2500.0;
/// A mesh with more triangles is not taken apart.
const MOST_TRIANGLES: usize = 2000;

/// An object, or else what is to be said of its element.
pub(super) type Found = Result<Object, (Code, &'static str)>;

/// A `column` for what an element takes of each floor, given where the walls of each are cut.
pub(super) fn of(source: &Source, id: ElementId, cuts: &[i64]) -> Vec<Found> {
    let mut found = Vec::new();
    let Some(body) = may_be_in_the_way(source, id).then(|| source.solid(id)).flatten() else {
        return found;
    };
    let is_run = RUNS.iter().any(|class| source.model[id].class().is_a(class));
    for &cut in cuts.iter().filter(|&&cut| body.bottom < cut + KNEES && body.top > cut + TOES) {
        let is_riser = body.bottom <= cut && body.top >= cut + SHOULDERS;
        if is_run && !is_riser {
            continue;
        }
        let band = Span::new((cut + TOES) as f64, (cut + SHOULDERS) as f64);
        for footprint in footprints(&body, band, source.x_axis(id)) {
            if is_thicker(&footprint, THICKEST) {
                let text = "taken for a volume or for the ground, and not for an obstacle";
                found.push(Err((codes::ASSUMED, text)));
            } else if is_riser || footprint.bounds().size().length() >= SMALLEST {
                let column = Object::new("column", footprint)
                    .with_subject(source.subject(id))
                    .with_label(title(&source.model[id]))
                    .with_heights(body.bottom.max(round(band.low)), body.top);
                found.push(Ok(column));
            }
        }
    }
    found
}

fn may_be_in_the_way(source: &Source, id: ElementId) -> bool {
    let (element, product) = (&source.model[id], source.product(id));
    let is_no_obstacle = |name: &str| {
        let lower = name.to_lowercase();
        MARKERS.split(' ').any(|word| lower.contains(word))
            || words::opening(name).is_some()
            || words::fixture(name).is_some()
    };
    let names = [Some(element.name()), product.type_name(), element.predefined_type()];
    let is_proxy = element.class().name().ends_with("Proxy");
    CLASSES.iter().any(|class| element.class().is_a(class))
        && !element.specific_class().is_a("IfcSanitaryTerminal")
        && !stated::is_exported(product)
        && source.model.targets(id, Relation::Fills).is_empty()
        && !(is_proxy && names.into_iter().flatten().any(is_no_obstacle))
}

/// What a solid covers between two heights, each in one piece.
fn footprints(body: &Solid, band: Span, own_axis: Option<Xy>) -> Vec<Region> {
    let boxed = |points: Vec<Xy>| {
        Oblong::tightest(&hull(points), own_axis.into_iter().chain([Xy::X])).lengthways()
    };
    let covered = |piece: &Solid| {
        let within = piece.vertices.iter().filter(|it| (band.low..=band.high).contains(&it.1));
        let rims = band.ends().into_iter().flat_map(|height| piece.section(height));
        let points: Vec<Xy> = within.map(|it| it.0).chain(rims.map(|it| it.from)).collect();
        match (!points.is_empty()).then(|| boxed(points)) {
            None => Region::default(),
            Some(oblong) if oblong.thickness() <= SLIM => oblong.region(),
            Some(oblong) => cut_through(piece, band).unwrap_or_else(|| oblong.region()),
        }
    };
    let pieces = (body.triangles.len() <= MOST_TRIANGLES).then(|| body.pieces());
    let pieces = pieces.map_or_else(|| vec![covered(body)], |it| it.iter().map(covered).collect());
    let shape = Region::combine(&pieces, []);
    let footprint = |group: Region| {
        let own = shape.intersection(&group);
        let oblong = boxed(own.corners().to_vec());
        match oblong.thickness() <= SLIM {
            true => oblong.region(),
            false => largest_piece(&tidy(&group.inset(|_| BETWEEN_PIECES).union(&own), 1.0)),
        }
    };
    let groups = shape.outset(|_| BETWEEN_PIECES).pieces().into_iter();
    groups.map(footprint).filter(|it| is_thicker(it, 1.0)).collect()
}

/// The outline of a plain solid, such as an L of cupboards, half way up its part of a band.
fn cut_through(piece: &Solid, band: Span) -> Option<Region> {
    const PEN: f64 = 0.5;
    let heights = band.shared(Span::new(piece.bottom as f64, piece.top as f64))?;
    let line = |cut: &Edge| {
        let on = cut.direction() * PEN;
        Region::strip(Edge::new(cut.from - on, cut.to + on).moved(on.right()), 2.0 * PEN)
    };
    let cuts =
        (piece.triangles.len() <= MOST_TRIANGLES).then(|| piece.section(heights.middle()))?;
    let lines: Vec<Region> = cuts.iter().filter(|cut| cut.length() > 0.0).map(line).collect();
    let shape = tidy(&filled(&Region::combine(&lines, [])), PEN / 4.0).inset(|_| PEN);
    // A table top or a mass on legs covers more than any one cut shows.
    (2.0 * shape.area() >= piece.shadow().area()).then_some(shape)
}
