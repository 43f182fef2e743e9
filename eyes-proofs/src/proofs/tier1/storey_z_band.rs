//! P04: storey z band.

use rayon::prelude::*;

use crate::geometry::median;
use crate::proofs::prelude::*;

pub(in crate::proofs) static PROOF: Proof = Proof {
    code: "P04_STOREY_Z_BAND",
    tier: Tier::Element,
    severity: Severity::Error,
    subjects: "elements",
    what: "Every element reaches into its own storey, give or take 500 mm; it may span others \
        too. A storey runs from its floor to the next floor at least 2 m up. The top and \
        bottom storeys, and storeys of unknown height, run as far as their other elements do \
        without a break.",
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
        if off <= slack {
            return Ok(());
        }
        let message = format!("the element is {} {side} its storey", mm(off));
        Violation::new(&[id], message).lengths(off, slack).fail()
    })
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
    let upwards = |from: f64| unbroken_reach(from, spans.to_vec(), slack);
    let downwards =
        |from: f64| -unbroken_reach(-from, spans.iter().map(|[b, t]| [-t, -b]).collect(), slack);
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
fn unbroken_reach(mut reach: f64, mut spans: Vec<[f64; 2]>, slack: f64) -> f64 {
    spans.retain(|[_, top]| *top > reach);
    spans.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
    for [bottom, top] in spans {
        if bottom <= reach + slack {
            reach = reach.max(top);
        }
    }
    reach
}
