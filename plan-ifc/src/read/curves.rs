//! Curves as points, with circular arcs followed far more closely than the mesher follows them.

use std::f64::consts::TAU;

use ifc_lite_core::{AttributeValue, DecodedEntity, EntityDecoder, IfcSchema, IfcType};
use ifc_lite_geometry::{ProfileProcessor, TessellationQuality};
use planisyn::geometry::Xy;

use super::records::Records;

/// How far a chord may be from its arc, in metres.
const SAGITTA: f64 = 0.25e-3;
/// However large an arc is, it has no more chords than this.
const MOST_CHORDS: f64 = 2000.0;

/// Follows the curves of a file. Points are in metres, on the curve's own axes.
pub(super) struct Tracer<'a, 'b> {
    pub(super) records: &'a Records<'b>,
    pub(super) decoder: EntityDecoder<'b>,
    pub(super) metres_per_unit: f64,
    sampler: ProfileProcessor,
}

impl<'a, 'b> Tracer<'a, 'b> {
    pub(super) fn new(records: &'a Records<'b>, metres_per_unit: f64) -> Self {
        let sampler = ProfileProcessor::new(IfcSchema::new());
        Self { records, decoder: records.decoder(), metres_per_unit, sampler }
    }

    pub(super) fn follow(&mut self, entity: &DecodedEntity, name: &str) -> Vec<DecodedEntity> {
        self.records.follow(entity, name, &mut self.decoder)
    }

    pub(super) fn trace(&mut self, curve: &DecodedEntity) -> Option<Vec<[f64; 3]>> {
        if curve.ifc_type != IfcType::IfcCompositeCurve {
            return self.trace_one(curve);
        }
        let mut points: Vec<[f64; 3]> = Vec::new();
        for segment in self.follow(curve, "Segments") {
            let parent = self.follow(&segment, "ParentCurve").pop()?;
            let mut part = self.trace_one(&parent)?;
            if self.records.choice_of(&segment, "SameSense") == Some("F") {
                part.reverse();
            }
            points.extend(part);
        }
        Some(points)
    }

    fn trace_one(&mut self, curve: &DecodedEntity) -> Option<Vec<[f64; 3]>> {
        let quality = TessellationQuality::Highest;
        let samples = self.sampler.get_curve_points(curve, &mut self.decoder, quality).ok()?;
        let in_metres = samples.into_iter().map(|point| point * self.metres_per_unit);
        let samples: Vec<[f64; 3]> = in_metres.map(|point| [point.x, point.y, point.z]).collect();
        let (count, height) = (samples.len(), samples.first()?[2]);
        let is_circle = |curve: &DecodedEntity| curve.ifc_type == IfcType::IfcCircle;
        let finer = if is_circle(curve) || self.follow(curve, "BasisCurve").iter().any(is_circle) {
            // In two halves, since the ends of a whole circle are one point.
            let at = |quarters: usize| plan(samples[(count - 1) * quarters / 4]);
            let halves = [[0, 1, 2], [2, 3, 4]].map(|half| arc(half.map(at)));
            Some(if count < 5 { arc([0, 2, 4].map(at)) } else { halves.concat() })
        } else {
            self.indexed_arcs(curve)
        };
        Some(finer.map_or(samples, |points| points.iter().map(|it| [it.x, it.y, height]).collect()))
    }

    /// An `IfcIndexedPolyCurve` that lists its segments.
    fn indexed_arcs(&mut self, curve: &DecodedEntity) -> Option<Vec<Xy>> {
        let segments = self.records.attribute(curve, "Segments")?.as_list()?;
        let list = self.follow(curve, "Points").pop()?;
        let coordinates = self.records.attribute(&list, "CoordList")?.as_list()?;
        let point = |index: &AttributeValue| {
            let at = usize::try_from(index.as_int()?).ok()?.checked_sub(1)?;
            let [x, y, ..] = coordinates.get(at)?.as_list()? else { return None };
            Some(Xy::new(x.as_float()?, y.as_float()?) * self.metres_per_unit)
        };
        let mut points = Vec::new();
        for segment in segments {
            let indices = segment.unwrap_typed();
            let corners: Vec<Xy> = indices.as_list()?.iter().map(point).collect::<Option<_>>()?;
            match corners[..] {
                [a, b, c] if segment.typed_value("IFCARCINDEX").is_some() => {
                    points.extend(arc([a, b, c]));
                }
                _ => points.extend(corners),
            }
        }
        Some(points)
    }
}

pub(super) fn plan([x, y, _]: [f64; 3]) -> Xy {
    Xy::new(x, y)
}

/// The ends of the chords of the arc through three points.
pub(super) fn arc([start, via, end]: [Xy; 3]) -> Vec<Xy> {
    let (a, b) = (via - start, end - start);
    let centre = start + (a * b.dot(b) - b * a.dot(a)).left() / (2.0 * a.cross(b));
    let (from, to, way) = (start - centre, end - centre, a.cross(b).signum());
    let sweep = (way * from.cross(to).atan2(from.dot(to))).rem_euclid(TAU);
    let chords = (sweep * (from.length() / (8.0 * SAGITTA)).sqrt()).ceil();
    if !(2.0..).contains(&chords) || !chords.is_finite() {
        return vec![start, via, end];
    }
    let chords = chords.min(MOST_CHORDS);
    let at =
        |chord: u32| centre + from.turned((way * sweep * f64::from(chord) / chords).to_degrees());
    (0..chords as u32).map(at).chain([end]).collect()
}
