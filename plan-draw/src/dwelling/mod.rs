//! PlaniSyn dwellings, with a panel for each storey.

mod fittings;
mod front;
mod openings;
mod storey;
mod subjects;
mod survey;
mod walls;

use std::collections::BTreeSet;

use planisyn::{ModuleType, PlacedModule, Plan};

pub(crate) use self::storey::Storey;
use self::subjects::Block;
pub(crate) use self::survey::Survey;
use crate::findings::Markup;
use crate::layout::sheet::Sheet;
use crate::layout::units::{Units, counted};
use crate::layout::{Panel, scale};
use crate::scene::{Bounds, Colour, Layer, Region, Stroke, Style, Upright, xy};
use crate::{Error, Findings, Options};

pub(crate) fn sheet(
    plans: &[Plan],
    findings: &Findings,
    options: &Options,
) -> Result<Sheet, Error> {
    options.admit(plans.iter().map(pieces).sum())?;
    let units = Units::of(options);
    let surveys: Vec<_> = plans.iter().map(Survey::new).collect();
    let storeys = Storey::all(&surveys);
    let pixel = scale::for_building(Bounds::around(plans.iter().map(extent)), storeys.len());
    let pixel = options.pixel().unwrap_or(pixel);
    let mut panels = Storey::draw_all(&storeys, pixel, options)?;

    let markup = Markup::draw(findings, &Block { plans, storeys: &storeys, pixel }, &mut panels);
    for (storey, panel) in storeys.iter().zip(&mut panels) {
        storey.label(panel, options);
        storey.facades().draw(panel, units, options.dimensions);
        // Last, so that the dimensions keep close to the plan.
        draw_source(panel, storey.number, options);
        if storeys.len() == 1 {
            panel.title.clear();
        }
    }
    let key = markup.number(&mut panels, options);

    let modules = || plans.iter().flat_map(Plan::modules);
    let indoors = || modules().filter(|module| is_indoors(module));
    let area = indoors().map(|module| module.true_interior().area()).sum();
    let (rooms, area) = (counted(indoors().count(), "room"), units.area(area));
    Ok(Sheet {
        title: if let [plan] = plans {
            title(plan).to_owned()
        } else {
            counted(plans.len(), "dwelling")
        },
        summary: match indoors().map(PlacedModule::level).collect::<BTreeSet<_>>().len() {
            ..=1 => format!("{rooms}, {area}"),
            count => format!("{rooms} on {count} storeys, {area}"),
        },
        contents: modules().map(|it| it.label().unwrap_or(it.name()).to_owned()).collect(),
        panels,
        is_stacked: true,
        pixel,
        units,
        note: format!(
            "Dimensions are in {}, to the centre lines of walls. Figures in rooms are clear of the walls.",
            units.name()
        ),
        north: north(plans),
        key,
    })
}

fn draw_source(panel: &mut Panel, level: i64, options: &Options) {
    let lines = options.source.iter().filter(|line| line.0 == level).map(|(_, ends)| {
        let [from, to] = ends.map(|[x, y]| xy(x as f64, y as f64));
        Stroke::line(from, to)
    });
    panel.canvas.draw(Layer::Source, Style::line(Colour::SOURCE, 0.6), lines);
}

/// What a plan counts for against the limit.
pub(crate) fn pieces(plan: &Plan) -> usize {
    let count = |region: &Region| region.corners().len().div_ceil(4);
    let rooms =
        plan.modules().iter().map(|it| count(it.true_outline()).max(count(it.true_interior())));
    let fixtures = plan.fixtures().iter().map(|fixture| count(fixture.footprint()));
    rooms.chain(fixtures).sum::<usize>() + plan.openings().len()
}

/// The north of the first plan that gives one, or else the grid's.
pub(crate) fn north<'a>(plans: impl IntoIterator<Item = &'a Plan>) -> Option<f64> {
    Some(plans.into_iter().find_map(Plan::north).unwrap_or(0) as f64)
}

fn is_indoors(module: &PlacedModule) -> bool {
    module.kind() != ModuleType::External
}

fn known_use(module: &PlacedModule) -> Option<ModuleType> {
    (!module.has_unknown_use()).then(|| module.kind())
}

/// The box round all of it. A fixture that fails its checks may be anywhere.
pub(crate) fn extent(plan: &Plan) -> Bounds {
    let fixtures = plan.fixtures().iter().map(|fixture| fixture.footprint());
    let rooms = plan.modules().iter().map(PlacedModule::true_outline);
    Bounds::around(fixtures.chain(rooms).chain(plan.true_outline()).map(Region::bounds))
}

fn title(plan: &Plan) -> &str {
    plan.label().unwrap_or(plan.name())
}
