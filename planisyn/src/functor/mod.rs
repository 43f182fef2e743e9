//! The wrapping functor: a plan as ordinary RecPol, and the core's verdict as findings on the plan.
//!
//! | PlaniSyn | RecPol |
//! | --- | --- |
//! | a module | a Shape, a Form that is `Full` in its level's lane, and a placed Instance |
//! | a fixture | the same in the lane of its level's floor, but `Empty` unless it stands on it |
//! | encasing | `RangeFit` in the container's clear interior, and a cascade |
//! | engaging | a bilateral `DeclLane` |
//! | coupling | that, `ConsBilateral OPENING_WIDTH_MIN` and a cascade |
//! | entangling | the receiver's Shape less the intruder, or a wider `RangeFit` for a fixture |
//!
//! In a plan that is not all square, each Shape and range is a [stand-in](stand_in).

mod explain;
mod lower;
mod names;
mod source;
mod source_map;
mod stand_in;

use self::source_map::SourceMap;
use crate::syntax::{Diagnostic, Diagnostics, Limits};
use crate::world::{self, Evaluation, World};
use crate::{Plan, verify};

/// The bands of a stand-in that is only verified, and of one that may be looked at too.
const BANDS_TO_VERIFY: u8 = 1;
const BANDS_TO_KEEP: u8 = 32;

fn evaluate(plans: &[Plan], bands: u8, limits: &Limits) -> Result<Evaluation, Diagnostic> {
    let mut options = world::Options::default();
    options.limits = *limits;
    let stand_ins = stand_in::of_plans(plans, bands, limits)?;
    let of_plan =
        |(at, plan)| lower::definitions(plan, stand_ins.get(at).map_or(&[], Vec::as_slice));
    Ok(World::from_definitions(plans.iter().enumerate().flat_map(of_plan), &options))
}

/// What the core finds wrong with the geometry of these plans.
pub(crate) fn verify(plans: &[Plan], limits: &Limits) -> Vec<Diagnostic> {
    let findings = match evaluate(plans, BANDS_TO_VERIFY, limits) {
        Ok(evaluation) => verify::Report::from(evaluation).into_findings(),
        Err(past_limit) => return vec![past_limit],
    };
    if findings.is_empty() {
        return findings;
    }
    let map = SourceMap::new(plans);
    findings.into_iter().filter_map(|finding| map.carry_back(finding)).collect()
}

/// The plans of one document as a world of the core, on a millimetre grid.
///
/// The module `hall` of the dwelling `flat` is the Instance `i^flat__hall`.
///
/// # Errors
/// If two Instances would have one name, or past a limit. Overlaps and the like are for the core to find in
/// the result.
pub fn to_world(plans: &[Plan]) -> Result<World, Diagnostics> {
    to_world_with(plans, &Limits::default())
}

/// As [`to_world`], under other limits.
///
/// # Errors
/// As [`to_world`].
pub fn to_world_with(plans: &[Plan], limits: &Limits) -> Result<World, Diagnostics> {
    evaluate(plans, BANDS_TO_KEEP, limits)?.into_result()
}
