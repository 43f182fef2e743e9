//! A level landing outside an entrance. Few files draw one, and most standards ask what is there.

use recpol::planisyn::geometry::{Edge, Region, Xy};
use recpol::planisyn::{
    self, Dwelling, Interaction, Module, ModuleType, Opening, Piece, PieceKind, PlacedOpening,
    Plan, WidthBasis,
};

use super::length::millimetres;
use super::unused_name;
use crate::refusal::Refusal;

/// The text with a landing of a size such as `1500 x 1200`, centred on the door, and its name.
pub(super) fn added(
    text: &str,
    plan: &Plan,
    door: &PlacedOpening,
    size: &str,
) -> Result<(String, String), Refusal> {
    let [face] = door.faces() else { return Err("it has a room on each side".into()) };
    let (width, depth) =
        size.split_once(['x', 'X', '×']).ok_or("give its width and depth, as in 1500 x 1200")?;
    // Rounding the corners of one that slopes must not leave it too small for its own size.
    let spare = if face.outward() == face.outward().round() { 0.0 } else { 3.0 };
    let along = face.jambs().direction() * (millimetres(width, 1)? as f64 + spare);
    let out = face.outward() * (millimetres(depth, 1)? as f64 + spare);
    let start = (face.jambs().middle() - along / 2.0).round();
    let floor = Region::polygon([Xy::ZERO, along, along + out, out].map(|it| start + it));

    let (name, room) = (unused_name(plan, "landing"), &plan.modules()[face.module()]);
    let cells = floor.map(|corner| corner / plan.cell() as f64);
    let [from, to] = [face.jambs().from, face.jambs().to].map(|end| end / plan.cell() as f64);
    let far_side = Opening::on_edge(door.kind(), 1, &cells, Edge::new(from, to))
        .with_width(
            (door.width_basis() != WidthBasis::Unstated).then(|| door.width() / plan.cell()),
        )
        .estimated(door.width_basis() == WidthBasis::Estimated);
    let landing = Module::covering_region(ModuleType::External, &name, &cells)
        .with_interaction(Interaction::coupling(room.name(), far_side.name()))
        .with_opening(far_side)
        .with_level(Some(room.level()).filter(|&level| level != 0))
        .with_floor(room.floor().map(|height| height / plan.cell()));
    let by_hand = "this plan needs its landing to be written in the text";
    let coupling = format!("{{ COUPLING {name} {} }}", face.name());
    let changed = with_module(text, plan, landing)
        .and_then(|text| with_part(&text, plan, room.name(), &coupling))
        .ok_or(by_hand)?;

    // The dwelling's own anchor, turn or level may have taken it elsewhere.
    let plans = planisyn::parse(&changed)?.resolve()?;
    let now = plans.iter().find(|it| it.name() == plan.name()).ok_or(by_hand)?;
    let placed = now.module(&name).ok_or(by_hand)?;
    let off = placed.true_outline().bounds().min.distance(floor.bounds().min);
    if off > 2.0 * plan.cell() as f64 || placed.level() != room.level() {
        return Err(by_hand.into());
    }
    let report = planisyn::check(&changed, &Default::default());
    let is_a_clash = |it: &&recpol::Diagnostic| {
        it.is(planisyn::verify::DISJOINTNESS) && it.subjects().iter().any(|it| it.ends_with(&name))
    };
    match report.findings().iter().find(is_a_clash) {
        Some(clash) => Err(clash.message().into()),
        None => Ok((changed, name)),
    }
}

/// With one more line, at the end of a dwelling.
fn with_module(text: &str, plan: &Plan, module: Module) -> Option<String> {
    let printed = Dwelling::new("printed").with_module(module).to_string();
    let declaration = printed.get(printed.find('{')?..=printed.rfind('}')?)?;
    let line = Vec::from_iter(declaration.split_whitespace()).join(" ");
    let (before, after) = text.split_at(closer(text, &declaration_of(text, plan)?)?);
    Some(format!("{before}  {line}\n{after}"))
}

/// With one more part, at the end of a room.
fn with_part(text: &str, plan: &Plan, room: &str, part: &str) -> Option<String> {
    let dwelling = declaration_of(text, plan)?;
    let room = dwelling
        .pieces()
        .iter()
        .find(|it| it.kind() == PieceKind::Declaration && it.name() == room)?;
    let (last, closer) = (room.pieces().last()?, closer(text, room)?);
    let (end, mut text) = (last.span().end(), text.to_owned());
    let is_parted =
        last.kind() == PieceKind::Declaration || text[end..closer].trim_start().starts_with('|');
    text.insert_str(closer, &format!("{part} "));
    if !is_parted {
        text.insert_str(end, " |");
    }
    Some(text)
}

fn declaration_of(text: &str, plan: &Plan) -> Option<Piece> {
    planisyn::pieces(text).ok()?.into_iter().find(|it| it.name() == plan.name())
}

fn closer(text: &str, declaration: &Piece) -> Option<usize> {
    text[..declaration.span().end()].rfind('>')
}
