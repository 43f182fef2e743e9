//! Marking findings in two steps: their signs before the rooms are labelled, their numbers after.

use std::collections::BTreeSet;

use planisyn::measure::{Mark, Shape};
use planisyn::syntax::Code;
use planisyn::verify::DISJOINTNESS;
use planisyn::world::Occupancy;
use planscript::codes::{COURTYARD_OVERLAP, OVERLAP};

use super::badge::Badge;
use super::key::Key;
use super::sign::{Sign, Tone};
use super::{Callout, Findings, reach, witness};
use crate::Options;
use crate::layout::Panel;
use crate::scene::{Drawable, Layer, Region};

/// Past this many, findings are counted in the key and not drawn.
pub(super) const MOST_CALLOUTS: usize = 200;
/// A finding that names more things than this is shown on the first of them.
const MOST_SUBJECTS: usize = 8;
/// The codes of findings whose two subjects share floor.
const OVERLAPS: [Code; 3] = [DISJOINTNESS, OVERLAP, COURTYARD_OVERLAP];

/// Where things are on a sheet.
pub(crate) trait Subjects {
    /// The panel that shows a level.
    fn panel_of(&self, level: i64) -> Option<usize>;

    /// Wherever one of a finding's subjects is drawn.
    fn places(&self, callout: &Callout, subject: &str) -> Vec<Place>;
}

pub(crate) struct Place {
    pub(crate) panel: usize,
    pub(crate) region: Region,
    /// The line to draw round it, which for a room is inside its walls.
    pub(crate) ring: Region,
    pub(crate) policy: Occupancy,
}

impl Place {
    pub(crate) fn new(panel: usize, region: Region) -> Self {
        Self { panel, ring: region.clone(), region, policy: Occupancy::Full }
    }

    /// Ringed a little way in from the edge of `floor`.
    pub(crate) fn ringed_within(self, floor: &Region, pixel: f64) -> Self {
        const INSET: f64 = 4.0;
        Self { ring: floor.shrunk(INSET * pixel), ..self }
    }
}

/// Findings whose signs are drawn and whose numbers are yet to be.
pub(crate) struct Markup<'a> {
    findings: &'a Findings,
    /// Each with its panel and the sign that it belongs beside.
    badges: Vec<(Badge, usize, Sign)>,
    key: Key,
}

impl<'a> Markup<'a> {
    pub(crate) fn draw(
        findings: &'a Findings,
        subjects: &impl Subjects,
        panels: &mut [Panel],
    ) -> Self {
        let mut markup = Self { findings, badges: Vec::new(), key: Key::default() };
        for (level, floor) in findings.reach.iter().flat_map(|reach| &reach.floors) {
            if let Some(panel) = subjects.panel_of(*level) {
                reach::shade(&mut panels[panel].canvas, Layer::Reach, floor);
            }
        }
        for (panel, sign) in passes(findings, subjects) {
            markup.mark(&mut panels[panel], &sign, Tone::Pass);
        }
        for callout in findings.callouts.iter().take(MOST_CALLOUTS) {
            let (badge, mut signs) = (Badge::from(callout), signs(callout, subjects));
            for (panel, sign) in &signs {
                panels[*panel].canvas.finding = Some(callout.number);
                markup.mark(&mut panels[*panel], sign, badge.tone);
                panels[*panel].canvas.finding = None;
            }
            if let Some((panel, sign)) = signs.pop() {
                Badge::reserve(&mut panels[panel], &sign);
                markup.badges.push((badge, panel, sign));
            }
        }
        for (alteration, number) in findings.alterations.iter().zip(1..).take(MOST_CALLOUTS) {
            let Some(at) = subjects.panel_of(alteration.level) else { continue };
            let removed =
                alteration.removed.iter().map(|it| (Sign::Removed(it.clone()), Layer::Removed));
            let new = alteration.new.iter().map(|it| (Sign::New(it.clone()), Layer::New));
            for (sign, layer) in removed.chain(new) {
                sign.draw(&mut panels[at], layer, Tone::Work);
                markup.key.explain(&sign, Tone::Work);
            }
            if let Some(region) = alteration.new.last().or(alteration.removed.last()) {
                markup.badges.push((Badge::of_alteration(number), at, Sign::New(region.clone())));
            }
        }
        markup
    }

    fn mark(&mut self, panel: &mut Panel, sign: &Sign, tone: Tone) {
        sign.draw(panel, Layer::Marks, tone);
        self.key.explain(sign, tone);
    }

    /// Puts each number beside its sign, and gives the key to them.
    pub(crate) fn number(mut self, panels: &mut [Panel], options: &Options) -> Key {
        let units = options.units.unwrap_or_default();
        for (badge, panel, sign) in &self.badges {
            badge.place(&mut panels[*panel], sign, units);
        }
        self.key.list(self.findings, options.finding_list, units);
        self.key
    }
}

fn on_panels(marks: &[Mark], subjects: &impl Subjects) -> Vec<(usize, Sign)> {
    let placed = marks.iter().filter_map(|mark| Some((subjects.panel_of(mark.level())?, mark)));
    placed
        .flat_map(|(panel, mark)| witness::signs(mark).into_iter().map(move |it| (panel, it)))
        .collect()
}

/// The circles that pass, each once, and the routes too unless they would hide one that fails, or
/// work to be done.
///
/// Every clearance that passes would bury the plan.
fn passes(findings: &Findings, subjects: &impl Subjects) -> Vec<(usize, Sign)> {
    let mut failures = findings.callouts.iter().flat_map(|callout| &callout.witness);
    let shows_routes = findings.alterations.is_empty()
        && !failures.any(|mark| matches!(mark.shape(), Shape::Route { .. }));
    let mut seen = BTreeSet::new();
    let mut signs = on_panels(&findings.passes, subjects);
    signs.retain(|(panel, sign)| {
        let (anchor, is_circle) = (sign.anchor(), matches!(sign, Sign::Circle { .. }));
        let is_wanted = is_circle || (shows_routes && matches!(sign, Sign::Route { .. }));
        is_wanted && seen.insert((*panel, is_circle, anchor.x as i64, anchor.y as i64))
    });
    signs
}

/// What shows a finding, with the sign to number last: its witness, an overlap, or its subjects.
fn signs(callout: &Callout, subjects: &impl Subjects) -> Vec<(usize, Sign)> {
    let witnessed = on_panels(&callout.witness, subjects);
    if !witnessed.is_empty() {
        return witnessed;
    }
    let names = callout.diagnostic.subjects().iter().take(MOST_SUBJECTS);
    let places: Vec<Vec<Place>> = names.map(|name| subjects.places(callout, name)).collect();
    let clashes = match &places[..] {
        [first, second] if OVERLAPS.iter().any(|&code| callout.diagnostic.is(code)) => {
            clashes(first, second)
        }
        _ => Vec::new(),
    };
    if !clashes.is_empty() {
        return clashes;
    }
    // The first subject is the one at fault. The others only explain it.
    let first = places.into_iter().find(|places| !places.is_empty()).unwrap_or_default();
    first.into_iter().rev().map(|place| (place.panel, Sign::Subject(place.ring))).collect()
}

fn clashes(first: &[Place], second: &[Place]) -> Vec<(usize, Sign)> {
    let pairs = first.iter().flat_map(|a| second.iter().map(move |b| (a, b)));
    let at_odds = pairs.filter(|(a, b)| a.panel == b.panel && !a.policy.tolerates(b.policy));
    let shared = at_odds.map(|(a, b)| (a.panel, a.region.intersection(&b.region)));
    shared
        .filter(|(_, region)| !region.is_empty())
        .map(|(panel, it)| (panel, Sign::Clash(it)))
        .collect()
}
