//! What the page is told of a plan. `page/types.d.ts` has the same shapes.

mod findings;
mod sheet;
mod things;
mod wanted;

use recpol::draw::{self, Drawing, Findings, Storey};
use recpol::planisyn::geometry::{Bounds, Xy};
use recpol::planisyn::{Plan, Units};
use recpol::{Analysis, Verdict};
use serde::Serialize;

use self::findings::FindingView;
pub(crate) use self::sheet::SheetView;
use self::things::ThingView;
pub(crate) use self::things::USES;
use self::wanted::WantedView;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct PlanView {
    /// Whether it has errors that leave no whole plan to check or to edit.
    is_broken: bool,
    /// The name of the file whose drawing stands in for it.
    stand_in: Option<String>,
    /// Why there is no drawing.
    undrawn: Option<String>,
    units: Units,
    route_width: Option<i64>,
    dwellings: Vec<DwellingView>,
    dwelling: usize,
    /// The rest is of the dwelling that is chosen, apart from the findings.
    storeys: Vec<StoreyView>,
    things: Vec<ThingView>,
    wanted: Vec<WantedView>,
    /// What its standards ask for that no plan shows.
    unchecked: Vec<String>,
    findings: Vec<FindingView>,
    /// How many more findings there are than are listed.
    unlisted: usize,
}

#[derive(Serialize)]
struct DwellingView {
    name: String,
    verdict: Option<Verdict>,
    /// The verdict in words, with what it rests on.
    summary: String,
    /// The title of the pack that gives that verdict.
    standard: String,
}

#[derive(Serialize)]
pub(crate) struct StoreyView {
    level: i64,
    name: String,
    /// Where the picture lies, in millimetres: left, bottom, right and top.
    bounds: [f64; 4],
    svg: String,
}

/// Its plans, if nothing was left out of them.
pub(crate) fn whole_plans(analysis: &Analysis) -> Option<&[Plan]> {
    let report = analysis.dwellings().filter(|report| report.is_whole())?;
    Some(report.plans()).filter(|plans| !plans.is_empty())
}

pub(crate) fn units(analysis: &Analysis) -> Units {
    let mut reports = analysis.dwellings().into_iter().flat_map(|it| it.rule_reports());
    reports.next().map(|(_, report)| report.units()).unwrap_or_default()
}

/// With text that can be read when one dwelling fills a laptop's screen, and ids of its own.
pub(crate) fn drawing_options(plans: &[Plan]) -> draw::Options {
    /// In pixels.
    const DWELLING: f64 = 560.0;
    const SITE: f64 = 8000.0;
    /// In millimetres.
    const FINEST: f64 = 11.0;
    let extent = |plan: &Plan| {
        plan.modules().iter().map(|room| room.true_outline().bounds()).reduce(Bounds::hull)
    };
    let side = |bounds: Bounds| bounds.size().x.max(bounds.size().y);
    let extents = plans.iter().filter_map(extent);
    let site = extents.clone().reduce(Bounds::hull).map_or(0.0, side) / SITE;
    let pixel = extents.map(|it| side(it) / DWELLING).fold(site.max(FINEST), f64::max);
    draw::Options::default().finding_list(false).with_id_prefix("drawn-").with_pixel(pixel)
}

/// Those that a dwelling reaches, or else all.
pub(crate) fn storeys(all: &[Storey], plan: Option<&Plan>) -> Vec<StoreyView> {
    let is_reached = |storey: &&Storey| {
        plan.is_none_or(|plan| plan.modules().iter().any(|room| room.level() == storey.level()))
    };
    let view = |storey: &Storey| StoreyView {
        level: storey.level(),
        name: storey.name().to_owned(),
        bounds: sides(storey.bounds()),
        svg: storey.drawing().to_svg(),
    };
    all.iter().filter(is_reached).map(view).collect()
}

fn sides(Bounds { min, max }: Bounds) -> [f64; 4] {
    [min.x, min.y, max.x, max.y]
}

fn whole(point: Xy) -> [i64; 2] {
    [point.x.round() as i64, point.y.round() as i64]
}

impl PlanView {
    /// `last_good` is drawn in place of an analysis that is broken.
    pub(crate) fn new(analysis: &Analysis, dwelling: usize, last_good: Option<&Analysis>) -> Self {
        let plans = whole_plans(analysis).unwrap_or_default();
        let dwelling = dwelling.min(plans.len().saturating_sub(1));
        let plan = plans.get(dwelling);
        let stand_in = last_good.filter(|_| plan.is_none());
        let drawn = stand_in.unwrap_or(analysis);
        let options = drawing_options(drawn.dwellings().map_or(&[], |it| it.plans()));
        let units = units(drawn);
        let options = options.with_units(units);
        let drawing = match stand_in.and_then(whole_plans) {
            Some(plans) => Drawing::of_plans(plans, &Findings::default(), &options),
            None => analysis.drawing(&options),
        };
        let drawn = drawing.as_ref().map(Drawing::storeys).unwrap_or_default();

        let judgements = analysis.judgements();
        let of = |plan: &Plan| {
            Vec::from_iter(judgements.iter().filter(|it| it.plan().name() == plan.name()))
        };
        let dwellings = plans.iter().map(|plan| {
            let own = of(plan);
            let worst =
                own.iter().max_by_key(|it| (it.verdict(), it.report().rests_on_estimates()));
            DwellingView {
                name: plan.label().unwrap_or(plan.name()).to_owned(),
                verdict: worst.map(|it| it.verdict()),
                summary: worst.map(|it| it.summary()).unwrap_or_default(),
                standard: worst.map_or("", |it| it.report().pack().title()).to_owned(),
            }
        });
        let own = plan.map(of).unwrap_or_default();
        let omissions = own.iter().flat_map(|it| it.report().pack().not_checked());
        let findings = findings::all(analysis, plans, &drawn);
        Self {
            is_broken: plan.is_none(),
            stand_in: stand_in.map(|it| it.name().to_owned()),
            undrawn: drawing.err().map(|error| error.to_string()),
            units,
            route_width: analysis.route_width(),
            dwellings: dwellings.collect(),
            dwelling,
            storeys: storeys(&drawn, plan),
            things: plan.map(things::all).unwrap_or_default(),
            wanted: plan.map(|plan| wanted::all(plan, &own)).unwrap_or_default(),
            unchecked: omissions.map(|it| it.what().to_owned()).collect(),
            unlisted: analysis.findings().len() - findings.len(),
            findings,
        }
    }
}
