//! PlaniSyn dwellings, with a panel for each storey.

mod fittings;
mod front;
mod openings;
mod storey;
mod walls;

use planisyn::world::CellSet;
use planisyn::{ModuleType, PlacedModule, Plan};

pub(crate) use self::storey::Storey;
use crate::findings::{Callout, Markup, Place, Subjects};
use crate::layout::scale;
use crate::layout::sheet::Sheet;
use crate::layout::units::{Units, counted};
use crate::scene::Bounds;
use crate::{Error, Findings, Options};

const NOTE: &str = "Dimensions are in millimetres, to the centre lines of walls. \
                    Figures in rooms are clear of the walls.";
/// How far the outline round an opening that a finding names stands from its centre line.
const OPENING_MARGIN: i64 = 120;

pub(crate) fn sheet(
    plans: &[Plan],
    findings: &Findings,
    options: &Options,
) -> Result<Sheet, Error> {
    options.admit(plans.iter().map(pieces).sum())?;
    let storeys = Storey::all(plans);
    let pixel = scale::for_building(Bounds::around(plans.iter().map(extent)));
    let mut panels =
        storeys.iter().map(|storey| storey.draw(pixel, options)).collect::<Result<Vec<_>, _>>()?;

    let markup = Markup::draw(findings, &Block { plans, storeys: &storeys }, &mut panels);
    for (storey, panel) in storeys.iter().zip(&mut panels) {
        storey.label(panel, options);
        storey.facades().draw(panel, Units::Millimetres, options.dimensions);
        if storeys.len() == 1 {
            panel.title.clear();
        }
    }
    let key = markup.number(&mut panels, options);

    let modules = || plans.iter().flat_map(Plan::modules);
    let indoors = || modules().filter(|module| is_indoors(module));
    let area = indoors().map(|module| module.interior().area() as f64).sum();
    let (rooms, area) = (counted(indoors().count(), "room"), Units::Millimetres.area(area));
    Ok(Sheet {
        title: if let [plan] = plans {
            title(plan).to_owned()
        } else {
            counted(plans.len(), "dwelling")
        },
        summary: match storeys.len() {
            1 => format!("{rooms}, {area}"),
            count => format!("{rooms} on {count} storeys, {area}"),
        },
        contents: modules().map(|it| it.label().unwrap_or(it.name()).to_owned()).collect(),
        panels,
        is_stacked: true,
        pixel,
        units: Units::Millimetres,
        note: NOTE.to_owned(),
        north: north(plans),
        key,
    })
}

/// What a plan counts for against the limit.
pub(crate) fn pieces(plan: &Plan) -> usize {
    let rooms =
        plan.modules().iter().map(|it| it.outline().rect_count().max(it.interior().rect_count()));
    let fixtures = plan.fixtures().iter().map(|fixture| fixture.cells().rect_count());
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
    let fixtures = plan.fixtures().iter().map(|fixture| fixture.cells().bounds());
    Bounds::around(fixtures.chain([plan.bounds()]).map(Bounds::from))
}

fn title(plan: &Plan) -> &str {
    plan.label().unwrap_or(plan.name())
}

/// The dwellings of a sheet, in which findings' subjects are looked up.
struct Block<'a> {
    plans: &'a [Plan],
    storeys: &'a [Storey<'a>],
}

impl Block<'_> {
    /// Names are unique only within a dwelling, so one that is not qualified by a dwelling's is
    /// looked for in the dwelling that the finding is about.
    fn locate(&self, callout: &Callout, subject: &str) -> Option<(i64, CellSet)> {
        let qualified = self.plans.iter().find_map(|plan| {
            find(plan, subject.strip_prefix(plan.name())?.strip_prefix(['.', '/'])?)
        });
        let home = self.plans.iter().rev().find(|plan| callout.is_about(plan));
        let bare = || home.into_iter().chain(self.plans).find_map(|plan| find(plan, subject));
        qualified.or_else(bare)
    }
}

impl Subjects for Block<'_> {
    fn panel_of(&self, level: i64) -> Option<usize> {
        self.storeys.binary_search_by_key(&level, |storey| storey.number).ok()
    }

    fn places(&self, callout: &Callout, subject: &str) -> Vec<Place> {
        let place = |(level, cells): (i64, CellSet)| {
            Some(Place::new(self.panel_of(level)?, (&cells).into()))
        };
        self.locate(callout, subject).and_then(place).into_iter().collect()
    }
}

/// The level and the cells of a module, a fixture, or an opening such as `hall.D1`.
fn find(plan: &Plan, name: &str) -> Option<(i64, CellSet)> {
    if let Some(module) = plan.module(name) {
        return Some((module.level(), module.outline().clone()));
    }
    if let Some(fixture) = plan.fixtures().iter().find(|fixture| fixture.name() == name) {
        return Some((plan.modules()[fixture.module()].level(), fixture.cells().clone()));
    }
    let (module, opening) = name.split_once('.')?;
    let mut faces = plan.openings().iter().flat_map(|opening| opening.faces());
    let face =
        faces.find(|it| it.name() == opening && plan.modules()[it.module()].name() == module)?;
    let cells = face.segment().strip(OPENING_MARGIN).hull(face.segment().strip(-OPENING_MARGIN));
    Some((plan.modules()[face.module()].level(), cells.into()))
}
