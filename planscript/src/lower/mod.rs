//! A plan as a PlaniSyn dwelling, so that it can be measured and held to a standard.

mod floor;
mod grid;
mod openings;
mod sloping;

use planisyn::room_types::RoomTypes;
use planisyn::room_types::codes::UNKNOWN_ROOM_TYPE;
use planisyn::syntax::{Diagnostic, Limits, Span};
use planisyn::world::Side;
use planisyn::{Dwelling, Module, ModuleType};
use rustc_hash::FxHashSet;

use self::floor::Floor;
use crate::findings::Findings;
use crate::geometry::Point;
use crate::length::MILLIMETRE;
use crate::{Courtyard, Plan, Room, Wall, assertions, codes};

/// What a room of unknown use stands as. It is marked, so rules for this type pass it by.
const STAND_IN: ModuleType = ModuleType::Living;

/// What a plan with no name is called.
const UNNAMED: &str = "plan";

/// A plan as a dwelling, and what was lost or assumed on the way.
#[derive(Clone, Debug)]
#[must_use]
pub struct Lowering {
    dwelling: Option<Dwelling>,
    findings: Vec<Diagnostic>,
}

impl Lowering {
    /// The dwelling, whose parts carry their places in the PlanScript source.
    /// `None` if one of the findings is an error.
    pub fn dwelling(&self) -> Option<&Dwelling> {
        self.dwelling.as_ref()
    }

    /// What was assumed, approximated or left out, in source order.
    pub fn findings(&self) -> &[Diagnostic] {
        &self.findings
    }

    /// The dwelling and the findings.
    pub fn into_parts(self) -> (Option<Dwelling>, Vec<Diagnostic>) {
        (self.dwelling, self.findings)
    }
}

impl Plan {
    /// The plan as a PlaniSyn dwelling on a millimetre grid.
    ///
    /// Each room becomes a module of the type that its name or label tells, with half of each wall
    /// as its border. A courtyard becomes an `EXT` module, and an opening between two rooms
    /// or a door on to a courtyard becomes a coupling. The door `front` has the name `D_front`, and
    /// keeps its own as its [written name](planisyn::Opening::written_name).
    ///
    /// ```
    /// use planscript::planisyn::{ModuleType, room_types::RoomTypes};
    ///
    /// let source = "plan { footprint rect (0, 0) (4, 3) room bed1 { rect (0, 0) (4, 3) } }";
    /// let lowered = planscript::compile(source).into_result()?.lower(&RoomTypes::default());
    /// let kind = lowered.dwelling().map(|dwelling| dwelling.modules()[0].kind());
    /// assert_eq!(kind, Some(ModuleType::Bedroom));
    /// # Ok::<(), planscript::syntax::Diagnostics>(())
    /// ```
    pub fn lower(&self, types: &RoomTypes) -> Lowering {
        self.lower_with(types, &Limits::default())
    }

    /// Like [`lower`](Self::lower), within other limits.
    pub fn lower_with(&self, types: &RoomTypes, limits: &Limits) -> Lowering {
        let mut findings = Findings::new(limits);
        findings.unit = self.unit;
        assertions::overlaps(self, true, &mut findings);
        assertions::overlapping_courtyards(self, &mut findings);
        if findings.errors() > 0 {
            let why =
                "a dwelling's rooms cannot overlap, so the plan cannot be measured or converted";
            let findings = findings.finish().into_iter().map(|fault| fault.with_note(why));
            return Lowering { dwelling: None, findings: findings.collect() };
        }
        let dwelling = dwelling(self, types, &mut findings);
        let findings = findings.finish();
        let dwelling = (!findings.iter().any(Diagnostic::is_error)).then_some(dwelling);
        Lowering { dwelling, findings }
    }
}

/// A module with its outline.
struct Space {
    module: Module,
    floor: Floor,
}

fn dwelling(plan: &Plan, types: &RoomTypes, findings: &mut Findings) -> Dwelling {
    let mut walls: Vec<Vec<(&Wall, Side)>> = vec![Vec::new(); plan.rooms.len()];
    for wall in &plan.walls {
        wall.faces().for_each(|face| walls[face.room as usize].push((wall, wall.side(face))));
    }
    // Rooms come first, so that a room's index is its space's.
    let mut spaces: Vec<Option<Space>> = plan
        .rooms
        .iter()
        .zip(&walls)
        .map(|(room, walls)| self::room(room, walls, types, findings))
        .collect();
    let mut taken: FxHashSet<String> =
        plan.rooms.iter().map(|room| room.name().to_owned()).collect();
    for yard in &plan.courtyards {
        spaces.push(courtyard(yard, unique(yard.name(), &mut taken), findings));
    }
    openings::add(plan, &mut spaces, findings);
    findings.extend(rounding(plan));

    let name = plan.name().map(planisyn::to_name).filter(|name| name != "_");
    let mut dwelling = Dwelling::new(unique(name.as_deref().unwrap_or(UNNAMED), &mut taken))
        .with_written_name(plan.name().filter(|name| !name.trim().is_empty()).unwrap_or(UNNAMED));
    if let Some(label) = plan.name() {
        dwelling = dwelling.with_label(label);
    }
    let dwelling = dwelling.with_modules(spaces.into_iter().flatten().map(|space| space.module));
    if dwelling.modules().is_empty() {
        let fault =
            Diagnostic::error(codes::NO_AREA, "this plan has no room to make a dwelling of");
        findings.push(fault.at(plan.span));
    }
    dwelling.with_north(plan.site.map(|_| 0)).at(plan.span)
}

/// PlanScript has a set of names for each kind of thing, and a dwelling has one for all.
fn unique(name: &str, taken: &mut FxHashSet<String>) -> String {
    let mut name = name.to_owned();
    while !taken.insert(name.clone()) {
        name.push('_');
    }
    name
}

fn room(
    room: &Room,
    walls: &[(&Wall, Side)],
    types: &RoomTypes,
    findings: &mut Findings,
) -> Option<Space> {
    let floor = Floor::of(&room.outline, &room.name, room.span, findings)?;
    let border = floor.border(walls, &room.name, room.span, findings)?;
    let kind = types.classify_any(std::iter::once(room.name()).chain(room.label()));
    if kind.is_none() {
        findings.push(unknown_type(room));
    }
    let module = floor
        .module(kind.unwrap_or(STAND_IN), room.name())
        .with_unknown_use(kind.is_none())
        .with_border(border);
    Some(Space { module: labelled(module, room.label()).at(room.span), floor })
}

fn unknown_type(room: &Room) -> Diagnostic {
    let name = room.name();
    let note =
        format!("it stands as {STAND_IN}, but no rule for one kind of room is applied to it");
    Diagnostic::warning(UNKNOWN_ROOM_TYPE, format!("`{name}` is not a known kind of room"))
        .at(room.span)
        .with_subject(name)
        .with_note(note)
        .with_hint("name it for what it is, or list it under [names] in a room types file")
}

fn courtyard(yard: &Courtyard, name: String, findings: &mut Findings) -> Option<Space> {
    let floor = Floor::of(&yard.outline, &yard.name, yard.span, findings)?;
    let module = floor.module(ModuleType::External, name);
    Some(Space { module: labelled(module, yard.label()).at(yard.span), floor })
}

fn labelled(module: Module, label: Option<&str>) -> Module {
    match label {
        Some(label) => module.with_label(label),
        None => module,
    }
}

fn left_out(name: &str, span: Span, why: &str) -> Diagnostic {
    let message = format!("`{name}` is left out of the dwelling: {why}");
    Diagnostic::warning(codes::LEFT_OUT, message).at(span).with_subject(name)
}

/// One note for the whole plan, since in feet nearly every corner is between millimetres.
fn rounding(plan: &Plan) -> Option<Diagnostic> {
    let is_between = |corner: Point| corner.x % MILLIMETRE != 0 || corner.y % MILLIMETRE != 0;
    let room = plan.rooms.iter().find(|room| room.outline.points().any(is_between))?;
    let message = "corners are moved to the nearest millimetre, starting with this room's";
    Some(Diagnostic::note(codes::APPROXIMATED, message).at(room.span))
}
