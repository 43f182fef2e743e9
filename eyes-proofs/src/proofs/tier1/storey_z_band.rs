//! P04: storey z band.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::geometry::median;
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P04_STOREY_Z_BAND",
    tier: Tier::Element,
    severity: Severity::Error,
    subjects: "elements",
    what: "Every element reaches into its own storey, give or take 500 mm, or its wall or assembly \
        does; it may span other storeys too. A storey runs from its floor to the next floor at \
        least 2 m up. The top and bottom storeys, and storeys of unknown height, run as far as \
        their other elements do without a break.",
    why: "An element on the wrong storey is missing from its plan and its schedules, and is \
        often floating as well.",
    prove,
};

/// A level less than this above another is a step or a datum, not the next storey.
const LOWEST_STOREY: f64 = 2.0;
/// The height of a top storey that holds nothing to go by.
const USUAL_STOREY: f64 = 3.0;
/// The most that the elements of a top storey can stretch it to by their number alone.
const TALLEST_STOREY: f64 = 20.0;
/// Foundations and drains lie this far under the lowest floor with nothing in between.
const BURIED: f64 = 5.0;
/// With fewer elements, the one judged would decide the median.
const QUORUM: usize = 3;

#[derive(Clone, Copy)]
struct Band {
    bottom: f64,
    top: f64,
    is_lowest: bool,
}

fn prove(scene: &Scene<'_>) -> Tally {
    let subjects = scene.members(&[Role::BUILT, &[Role::Room]].concat());
    let bands = bands(scene, &subjects);
    let slack = scene.limits.storey_band;
    let assemblies = assembly_reaches(scene, &subjects, &bands);
    scene.judge_bodies(&subjects, |id, body| {
        let band = scene.model[id].storey().and_then(|storey| bands.get(storey.index()));
        let band = band.ok_or(Skipped("it is on no storey"))?;
        let band = band.ok_or(Skipped("its storey has no height and too few elements"))?;
        let may_be_buried = matches!(
            scene.role(id),
            Role::Footing | Role::Segment | Role::Fitting | Role::Equipment | Role::Other
        );
        let bottom = band.bottom - if band.is_lowest && may_be_buried { BURIED } else { 0.0 };
        let (above, below) = (body.bottom() - band.top, bottom - body.top());
        let (off, side) = if above > below { (above, "above") } else { (below, "below") };
        let is_within =
            |[low, high]: [f64; 2]| body.bottom() <= high + slack && body.top() >= low - slack;
        let is_in_host = |host| {
            scene.has_body(host) && is_within([scene.body(host).bottom(), scene.body(host).top()])
        };
        let whole = || assemblies.get(scene.model.targets(id, Relation::PartOf).first()?);
        if off <= slack
            || scene.model.host(id).is_some_and(is_in_host)
            || whole().is_some_and(|&reach| is_within(reach))
        {
            return Ok(());
        }
        let message = format!("the element is {} {side} its storey", mm(off));
        Violation::new(&[id], message).lengths(off, slack).fail()
    })
}

/// How far down and up the parts of each assembly go from their storey without a break.
fn assembly_reaches(
    scene: &Scene<'_>,
    subjects: &[ElementId],
    bands: &[Option<Band>],
) -> FxHashMap<ElementId, [f64; 2]> {
    let mut parts: FxHashMap<ElementId, (Band, Vec<[f64; 2]>)> = FxHashMap::default();
    for &id in subjects {
        let Some(&whole) = scene.model.targets(id, Relation::PartOf).first() else { continue };
        let band = scene.model[id].storey().and_then(|storey| *bands.get(storey.index())?);
        if let Some(band) = band.filter(|_| scene.has_body(id)) {
            let span = [scene.body(id).bottom(), scene.body(id).top()];
            parts.entry(whole).or_insert((band, Vec::new())).1.push(span);
        }
    }
    let slack = scene.limits.storey_band;
    let reach = |band: Band, spans: &[[f64; 2]]| {
        [reach_down(band.bottom, spans, slack), reach_up(band.top, spans, slack)]
    };
    parts.into_iter().map(|(whole, (band, spans))| (whole, reach(band, &spans))).collect()
}

fn bands(scene: &Scene<'_>, subjects: &[ElementId]) -> Vec<Option<Band>> {
    let storeys = scene.model.storeys();
    let mut spans = vec![Vec::new(); storeys.len()];
    for &id in subjects.iter().filter(|&&id| scene.has_body(id)) {
        if let Some(list) =
            scene.model[id].storey().and_then(|storey| spans.get_mut(storey.index()))
        {
            list.push([scene.body(id).bottom(), scene.body(id).top()]);
        }
    }
    // An empty storey is a datum line, such as the top of a parapet, and bounds nothing.
    let in_use = storeys.iter().zip(&spans).filter(|(_, spans)| !spans.is_empty());
    let mut floors: Vec<f64> = in_use.filter_map(|(storey, _)| storey.elevation()).collect();
    floors.sort_unstable_by(f64::total_cmp);
    let slack = scene.limits.storey_band;
    let both = storeys.par_iter().zip(&spans);
    both.map(|(storey, spans)| band(storey.elevation(), &floors, spans, slack)).collect()
}

fn band(floor: Option<f64>, floors: &[f64], spans: &[[f64; 2]], slack: f64) -> Option<Band> {
    let typical =
        |end: usize| median(spans.iter().map(|s| s[end])).filter(|_| spans.len() >= QUORUM);
    let upwards = |from: f64| reach_up(from, spans, slack);
    let downwards = |from: f64| reach_down(from, spans, slack);
    let Some(floor) = floor else {
        let bottom = typical(0)?;
        let top = upwards(typical(1)?.max(bottom + USUAL_STOREY));
        return Some(Band { bottom: downwards(bottom), top, is_lowest: true });
    };
    let next = floors.get(floors.partition_point(|&other| other < floor + LOWEST_STOREY));
    let top = next.copied().unwrap_or_else(|| {
        let height = typical(1).map_or(0.0, |top| top - floor);
        upwards(floor + height.clamp(USUAL_STOREY, TALLEST_STOREY))
    });
    let is_lowest = floors.first().is_none_or(|&lowest| lowest > floor - LOWEST_STOREY);
    Some(Band { bottom: if is_lowest { downwards(floor) } else { floor }, top, is_lowest })
}

/// How high a stack of elements gets from a height, with no break wider than `slack`. An element
/// joins the stack only if the others already reach it, so it cannot vouch for itself.
fn reach_up(mut reach: f64, spans: &[[f64; 2]], slack: f64) -> f64 {
    let mut spans: Vec<_> = spans.iter().copied().filter(|[_, top]| *top > reach).collect();
    spans.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
    for [bottom, top] in spans {
        if bottom <= reach + slack {
            reach = reach.max(top);
        }
    }
    reach
}

fn reach_down(from: f64, spans: &[[f64; 2]], slack: f64) -> f64 {
    let mirrored: Vec<_> = spans.iter().map(|[bottom, top]| [-top, -bottom]).collect();
    -reach_up(-from, &mirrored, slack)
}
