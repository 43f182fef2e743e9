//! One text for every way of writing the same plan.

use std::collections::BTreeMap;

use planisyn::syntax::{Diagnostic, Diagnostics, Limits};

use crate::findings::Findings;
use crate::geometry::Point;
use crate::length::exact_decimal;
use crate::resolve::{self, Resolved};
use crate::tree::{Assertion, Document, Name, OpeningDef, Orientation, Outlook, value};
use crate::{Hemisphere, Opening, Outline, Plan, Room, Zone, codes, parser};

/// The decimal places of a metre that a nanometre takes.
const NANO: u32 = 9;

/// The plan as PlanScript that compiles to the same rooms, walls and openings, and is the same
/// however they were written.
///
/// It is in metres, with every room at its coordinates, every width given and everything sorted by
/// name. Rooms keep their order only where that order picks the wall for an opening.
///
/// ```
/// let by_corners = "plan { footprint rect (0, 0) (4, 3) room a { rect (4, 3) (0, 0) } }";
/// let by_size = "units cm plan { room a { rect at (0, 0) size (400, 3m) }
///                               footprint rect (0, 0) (400, 300) }";
/// assert_eq!(planscript::canonical(by_corners)?, planscript::canonical(by_size)?);
/// # Ok::<(), planscript::syntax::Diagnostics>(())
/// ```
///
/// # Errors
/// The findings, if something could not be read or placed. An assertion that fails is no obstacle.
pub fn canonical(source: &str) -> Result<String, Diagnostics> {
    canonical_with(source, &Limits::default())
}

/// Like [`canonical`], within other limits.
///
/// # Errors
/// The findings, if something could not be read or placed.
pub fn canonical_with(source: &str, limits: &Limits) -> Result<String, Diagnostics> {
    let mut findings = Findings::new(limits);
    let text = parser::parse(source, limits, &mut findings).and_then(|mut document| {
        let resolved = resolve::resolve(&mut document, &mut findings)?;
        Some(write(&document, &resolved))
    });
    let findings = findings.finish();
    let is_assertion = |finding: &Diagnostic| {
        finding.is(codes::OPENING_ON_NO_WALL) || finding.is(codes::OPENING_PAST_WALL)
    };
    let whole = findings.iter().all(|finding| !finding.is_error() || is_assertion(finding));
    text.filter(|_| whole).ok_or_else(|| findings.into())
}

fn write(document: &Document<'_>, resolved: &Resolved<'_>) -> String {
    let plan = &resolved.plan;
    let mut text = String::from("units m\n");
    if let Some(site) = plan.site {
        let half = if site.hemisphere == Hemisphere::North { "north" } else { "south" };
        text += &format!("site {{ street {} hemisphere {half} }}\n", site.street);
    }
    text += &plan.name().map_or("plan {\n".into(), |name| format!("plan \"{name}\" {{\n"));
    let yards = plan
        .courtyards
        .iter()
        .map(|yard| space("courtyard", yard.name(), yard.label(), &yard.outline));
    let assertions = document.assertions.iter().map(|assertion| self::assertion(assertion.value));
    let mut assertions = sorted(assertions);
    assertions.dedup();
    let sections = [
        vec![format!("footprint {}", shape(&plan.footprint))],
        rooms_and_zones(plan, resolved.order_matters),
        sorted(yards),
        thicknesses(document),
        openings(document, plan),
        assertions,
    ];
    for line in sections.iter().flatten() {
        text += &format!("  {line}\n");
    }
    text + "}\n"
}

fn sorted(lines: impl Iterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<String> = lines.collect();
    lines.sort_unstable();
    lines
}

fn rooms_and_zones(plan: &Plan, keep_order: bool) -> Vec<String> {
    let lines_of = |rooms: &[Room]| {
        let lines =
            rooms.iter().map(|room| space("room", room.name(), room.label(), &room.outline));
        if keep_order { lines.collect() } else { sorted(lines) }
    };
    let mut lines = lines_of(&plan.rooms[..plan.rooms.partition_point(|room| room.zone.is_none())]);
    let mut zones: Vec<&Zone> = plan.zones.iter().collect();
    if !keep_order {
        zones.sort_unstable_by_key(|zone| zone.name());
    }
    for zone in zones {
        lines.push(format!("zone {} {{", zone.name));
        let label = zone.label().map(|label| format!("label \"{label}\""));
        let inside = label.into_iter().chain(lines_of(&plan.rooms[zone.rooms()]));
        lines.extend(inside.map(|line| format!("  {line}")));
        lines.push("}".into());
    }
    lines
}

fn space(keyword: &str, name: &str, label: Option<&str>, outline: &Outline) -> String {
    let label = label.map(|label| format!(" label \"{label}\"")).unwrap_or_default();
    format!("{keyword} {name} {{ {}{label} }}", shape(outline))
}

/// A polygon keeps its points as they are, because they decide where its walls end and their order.
fn shape(outline: &Outline) -> String {
    if *outline == Outline::of_rect(outline.rect) {
        return format!("rect {} {}", point(outline.rect.min()), point(outline.rect.max()));
    }
    let points: Vec<String> = outline.points().map(point).collect();
    format!("polygon {}", points.join(" "))
}

fn point(point: Point) -> String {
    format!("({}, {})", metres(point.x), metres(point.y))
}

fn metres(nanometres: i64) -> String {
    exact_decimal(nanometres.into(), NANO)
}

fn thicknesses(document: &Document<'_>) -> Vec<String> {
    // Of two for one side, the later counts.
    let last: BTreeMap<_, _> = (document.thicknesses.iter())
        .map(|clause| {
            ((clause.value.wall.of.value, clause.value.wall.side), clause.value.thickness)
        })
        .collect();
    let line =
        |((room, side), thickness)| format!("wall_thickness {room}.{side} {}", metres(thickness));
    last.into_iter().map(line).collect()
}

fn openings(document: &Document<'_>, plan: &Plan) -> Vec<String> {
    let mut placed = plan.openings.iter().peekable();
    sorted(document.openings.iter().map(|written| {
        let placed = placed.next_if(|opening| opening.span == written.span);
        opening(written, placed, document.width_of(written), plan)
    }))
}

/// One that is on no wall keeps only what makes it so.
fn opening(written: &OpeningDef<'_>, placed: Option<&Opening>, width: i64, plan: &Plan) -> String {
    let mut clauses = Vec::new();
    clauses
        .extend(value(written.between).map(|[a, b]| {
            format!("between {} and {}", a.value.min(b.value), a.value.max(b.value))
        }));
    clauses.extend(match value(written.on()) {
        Some(edge) => Some(format!("on {}.edge {}", edge.of.value, edge.side)),
        None => written.between.map(|_| "on shared_edge".into()),
    });
    // Stored canonical text gives no position for these, which is to say the middle.
    let is_implied = |opening: &&Opening| {
        let middle = (plan.walls[opening.wall()].length().0 + 1) / 2;
        opening.is_loosely_placed && opening.position == middle
    };
    let position = placed.filter(|opening| !is_implied(opening)).map(|opening| opening.position);
    clauses.extend(position.map(|position| format!("at {}", metres(position))));
    clauses.push(format!("width {}", metres(width)));
    clauses.extend(written.sill.map(|sill| format!("sill {}", metres(sill))));
    clauses.extend(
        placed.and_then(Opening::swing).map(|room| format!("swing {}", plan.rooms[room].name)),
    );
    format!("opening {} {} {{ {} }}", written.kind, written.name.value, clauses.join(" "))
}

fn assertion(assertion: Assertion<'_>) -> String {
    let claim = match assertion {
        Assertion::NoOverlap => "no_overlap rooms".into(),
        Assertion::Inside(room) => {
            format!("inside footprint {}", room.map_or("all_rooms", |room: Name<'_>| room.value))
        }
        Assertion::MinArea(room, area) => {
            format!("min_room_area {} >= {}", room.value, exact_decimal(area.doubled / 2, 2 * NANO))
        }
        Assertion::OpeningsOnWalls => "openings_on_walls".into(),
        Assertion::RoomsConnected => "rooms_connected".into(),
        Assertion::Orientation(room, wanted) => {
            format!("orientation {} {}", room.value, orientation(wanted))
        }
    };
    format!("assert {claim}")
}

fn orientation(orientation: Orientation) -> String {
    match orientation {
        Orientation::HasWindow(Outlook::Towards(side)) => format!("has_window {side}"),
        Orientation::HasWindow(Outlook::Street) => "has_window street".into(),
        Orientation::HasWindow(Outlook::GoodSun) => "has_window good_sun".into(),
        Orientation::NearStreet => "near street".into(),
        Orientation::AwayFromStreet => "away_from street".into(),
        Orientation::GardenView => "garden_view".into(),
    }
}
