//! The figures of whatever a name stands for.

use recpol::planisyn::geometry::{Region, Xy};
use recpol::planisyn::measure::route_widths;
use recpol::planisyn::world::{Entity, World};
use recpol::planisyn::{Inspection, PlacedFixture, PlacedOpening, Plan, Units, WidthBasis};
use recpol::planscript::{self, Length};
use recpol::syntax::Span;

use super::card::Card;
use crate::document::Document;
use crate::index::{Kind, Symbol};

/// Adds nothing for what an error has kept out of the plan.
pub(super) fn describe(document: &Document, symbol: &Symbol, card: &mut Card) {
    let analysis = document.analysis();
    let is_it = |span: Option<Span>| span.is_some_and(|span| span.to(symbol.name) == span);
    if let Some(world) = analysis.world() {
        entity(world, &is_it, card);
    }
    let script = analysis.script();
    if let Some(plan) = script {
        of_script(plan, &is_it, card);
    }
    let Some(report) = analysis.dwellings() else { return };
    let Some(plan) =
        report.plans().iter().rfind(|it| is_it(it.span()) || it.span() < Some(symbol.name))
    else {
        return;
    };
    let of_pack =
        report.rule_reports().find(|it| it.0.name() == plan.name()).map(|it| it.1.units());
    let units = document.options.units().or(of_pack).unwrap_or_default();
    match symbol.kind {
        Kind::Dwelling => {
            for judgement in analysis.judgements().iter().filter(|it| is_it(it.plan().span())) {
                card.row(judgement.report().pack().name(), judgement.verdict());
            }
        }
        Kind::Room | Kind::Courtyard => {
            let at = plan.modules().iter().position(|it| is_it(it.span()));
            at.into_iter().for_each(|at| room(plan, at, units, card));
        }
        Kind::Fixture => {
            let found = plan.fixtures().iter().find(|it| is_it(it.span()));
            found.into_iter().for_each(|it| fixture(plan, it, units, card));
        }
        Kind::Opening if script.is_none() => {
            let has_face = |it: &&PlacedOpening| it.faces().iter().any(|face| is_it(face.span()));
            plan.openings()
                .iter()
                .find(has_face)
                .into_iter()
                .for_each(|it| opening(it, units, card));
        }
        _ => {}
    }
}

fn size(region: &Region, units: Units) -> String {
    let size = region.bounds().size();
    let [x, y] = [size.x, size.y].map(|length| units.length(length.round() as i64));
    format!("{x} by {y}")
}

fn room(plan: &Plan, at: usize, units: Units, card: &mut Card) {
    let module = &plan.modules()[at];
    module.label().into_iter().for_each(|label| card.row("Label", label));
    let interior = module.true_interior();
    if interior.is_square() && interior.corners().len() == 4 {
        card.row("Between the walls", size(interior, units));
    }
    // These are the figures of `recpol inspect`, so the two cannot disagree.
    let inspection = serde_json::to_value(Inspection::of(std::slice::from_ref(plan)));
    let figure = |key: &str| inspection.as_ref().ok()?["modules"][at][key].as_i64();
    let rows = [
        ("Floor area", figure("floor_area").map(|it| units.area(it))),
        ("Free floor", figure("clear_area").map(|it| units.area(it))),
        ("Largest circle within it", figure("turning_diameter").map(|it| units.length(it))),
        ("Widest route to it, doorways apart", route_widths(plan)[at].map(|it| units.length(it))),
        ("Ceiling", module.height().map(|it| units.length(it))),
        ("Level", (module.level() != 0).then(|| module.level().to_string())),
    ];
    rows.into_iter()
        .filter_map(|(name, it)| Some((name, it?)))
        .for_each(|(name, it)| card.row(name, it));
}

fn fixture(plan: &Plan, fixture: &PlacedFixture, units: Units, card: &mut Card) {
    fixture.label().into_iter().for_each(|label| card.row("Label", label));
    card.row("In", plan.modules()[fixture.module()].name());
    let (footprint, axis) = (fixture.footprint(), fixture.axis());
    let upright = footprint.map(|it| Xy::new(it.dot(axis), axis.cross(it)));
    card.row("Size", size(&upright, units));
    card.row("Mount", fixture.mount());
    fixture.front().into_iter().for_each(|side| card.row("Front", side));
}

fn opening(opening: &PlacedOpening, units: Units, card: &mut Card) {
    let width = units.length(opening.width());
    match opening.width_basis() {
        WidthBasis::Unstated => card.row("Width", "not given"),
        WidthBasis::Estimated => card.row("Width, estimated", width),
        _ => card.row("Width", width),
    }
    card.row("Wall", units.length(opening.wall_depth()));
    opening.threshold().into_iter().for_each(|it| card.row("Threshold", units.length(it)));
    if opening.is_entrance() {
        card.paragraph("It is an entrance.");
    }
}

fn of_script(plan: &planscript::Plan, is_it: &dyn Fn(Option<Span>) -> bool, card: &mut Card) {
    let unit = plan.unit();
    let rounded = |figure: f64| (figure * 1e3).round() / 1e3;
    let length = |length: Length| format!("{} {unit}", rounded(length.in_unit(unit)));
    let rooms = plan.rooms().iter().map(|it| (it.span(), it.outline()));
    let courtyards = plan.courtyards().iter().map(|it| (it.span(), it.outline()));
    let mut outlines = rooms.chain(courtyards).chain([(plan.span(), plan.footprint())]);
    if let Some((_, outline)) = outlines.find(|(span, _)| is_it(Some(*span))) {
        let area = rounded(outline.area().in_unit(unit));
        card.row("Area to the centre lines", format_args!("{area} {unit}²"));
    }
    if let Some(opening) = plan.openings().iter().find(|it| is_it(Some(it.span()))) {
        card.row("Width", length(opening.width()));
        card.row("Centre, along its wall", length(opening.position()));
    }
}

fn entity(world: &World, is_it: &dyn Fn(Option<Span>) -> bool, card: &mut Card) {
    let Some(entity) = world.entities().find(|it| is_it(it.span())) else { return };
    let cells = entity.cells();
    let bounds = cells.bounds();
    card.row("Size", format_args!("{} by {}", bounds.width(), bounds.height()));
    card.row("Cells", cells.area());
    if let Entity::Instance(instance) = entity {
        let [x1, y1, x2, y2] = bounds.indices();
        let place = instance.bounds().map(|_| format!("{x1},{y1} : {x2},{y2}"));
        card.row("Place", place.as_deref().unwrap_or("none yet"));
    }
}
