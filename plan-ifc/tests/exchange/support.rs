//! What the tests share.

use plan_ifc::import::{self, Import};
use planisyn::geometry::{Floor, Region, Xy};
use planisyn::syntax::{Code, Severity};
use planisyn::world::{CellSet, Rect};
use planisyn::{OpeningKind, PlacedFixture, PlacedModule, Plan};

use crate::cad::{Area, Cad};

pub(crate) struct Imported {
    pub(crate) import: Import,
    pub(crate) text: String,
    pub(crate) plans: Vec<Plan>,
}

impl Imported {
    pub(crate) fn of(cad: &Cad) -> Self {
        Self::read(&cad.bytes(), &import::Options::default())
    }

    pub(crate) fn read(bytes: &[u8], options: &import::Options) -> Self {
        Self::checked(import::read(bytes, options).unwrap())
    }

    /// Holds that the printed text is tidy and passes the check. The one warning that a model can
    /// earn is for a door that is half in the wall of another room.
    pub(crate) fn checked(import: Import) -> Self {
        let text = import.document().to_string();
        let report = planisyn::check(&text, &planisyn::Options::default());
        let is_fault = |it: &&planisyn::syntax::Diagnostic| {
            let is_of_the_model =
                it.is(planisyn::codes::UNCOUPLED_OPENING) && it.message().starts_with("door");
            it.severity() != Severity::Note && !is_of_the_model
        };
        let faults: Vec<_> =
            report.findings().iter().filter(is_fault).map(|it| it.message()).collect();
        assert!(faults.is_empty(), "{faults:#?}\n{text}");
        assert_eq!(planisyn::format(&text).unwrap(), text);
        Self { plans: report.plans().to_vec(), import, text }
    }

    pub(crate) fn modules(&self) -> impl Iterator<Item = &PlacedModule> {
        self.plans.iter().flat_map(Plan::modules)
    }

    pub(crate) fn module(&self, name: &str) -> &PlacedModule {
        let found = self.modules().find(|module| module.name() == name);
        found.unwrap_or_else(|| panic!("no `{name}` in\n{}", self.text))
    }

    pub(crate) fn fixture(&self, name: &str) -> &PlacedFixture {
        let found = self.plans.iter().flat_map(Plan::fixtures).find(|it| it.name() == name);
        found.unwrap_or_else(|| panic!("no `{name}` in\n{}", self.text))
    }

    /// What the import itself warns of.
    pub(crate) fn warnings(&self) -> Vec<&str> {
        let warnings = self.import.findings().iter().filter(|it| it.severity() != Severity::Note);
        warnings.map(|finding| finding.message()).collect()
    }

    /// The GlobalIds that findings with this code are about.
    pub(crate) fn subjects(&self, code: Code) -> Vec<&str> {
        let findings = self.import.findings().iter().filter(|finding| finding.is(code));
        findings.flat_map(|finding| finding.subjects()).map(String::as_str).collect()
    }

    /// Each opening of a kind as the names of its rooms, such as `bath+hall`.
    pub(crate) fn joins(&self, kind: OpeningKind) -> Vec<String> {
        let mut joins = Vec::new();
        for plan in &self.plans {
            for opening in plan.openings().iter().filter(|opening| opening.kind() == kind) {
                let faces = opening.faces().iter();
                let mut names: Vec<_> =
                    faces.map(|face| plan.modules()[face.module()].name()).collect();
                names.sort_unstable();
                joins.push(names.join("+"));
            }
        }
        joins.sort_unstable();
        joins
    }
}

pub(crate) fn cells([x0, y0, x1, y1]: Area) -> CellSet {
    Rect::new(x0, y0, x1, y1).into()
}

/// The diameter of the largest circle in a region.
pub(crate) fn circle(region: &Region) -> f64 {
    Floor::new(region.clone()).largest_circle().map_or(0.0, |circle| circle.diameter)
}

/// Whether no part of `inner` is further than `slack` outside `outer`.
pub(crate) fn is_within(inner: &Region, outer: &Region, slack: f64) -> bool {
    inner.difference(&outer.outset(|_| slack)).area() < 0.01
}

/// Holds that each of two regions is within `slack` of the other.
#[track_caller]
pub(crate) fn assert_alike(a: &Region, b: &Region, slack: f64) {
    assert!(is_within(a, b, slack) && is_within(b, a, slack), "{a:?}\n{b:?}");
}

pub(crate) fn turned(corners: Vec<Xy>, degrees: f64) -> Region {
    Region::polygon(corners.into_iter().map(|corner| corner.turned(degrees)))
}

/// Walls far to the south-west, long enough to hold the building to its axes.
pub(crate) fn with_square_wing(mut cad: Cad) -> Cad {
    (0..24).for_each(|nth| {
        _ = cad.wall([-90_000, -60_000 - nth * 1000, -60_000, -59_800 - nth * 1000])
    });
    cad
}

/// A hall and, 100 to the east of it, a bedroom, with 300 thick walls round them.
pub(crate) fn two_rooms(mut cad: Cad) -> Cad {
    cad.space("Hall", [0, 0, 2000, 4000]);
    cad.space("Bedroom", [2100, 0, 6000, 4000]);
    for wall in [
        [-300, -300, 6300, 0],
        [-300, 4000, 6300, 4300],
        [-300, 0, 0, 4000],
        [6000, 0, 6300, 4000],
        [2000, 0, 2100, 4000],
    ] {
        cad.wall(wall);
    }
    cad
}

/// What export and import must keep of the rooms, doors and fixtures, a line for each.
pub(crate) fn essentials(plans: &[Plan]) -> Vec<String> {
    let mut lines = Vec::new();
    for plan in plans {
        let name = |module: usize| plan.modules()[module].name();
        for module in plan.modules() {
            let kind = (module.kind(), module.has_unknown_use(), module.category());
            let place = (module.level(), module.interior());
            lines.push(format!(
                "{} {} {:?} {kind:?} {place:?}",
                plan.name(),
                module.name(),
                module.label()
            ));
        }
        for door in plan.openings().iter().filter(|opening| opening.kind() == OpeningKind::Door) {
            let face = |face: &planisyn::Face| {
                (name(face.module()), face.name().to_owned(), face.segment().side(), face.swing())
            };
            let mut faces: Vec<_> = door.faces().iter().map(face).collect();
            faces.sort_unstable();
            let span = (door.segment().low(), door.width(), door.width_basis());
            let make = (door.leaf(), door.hinge(), door.threshold(), door.label());
            lines.push(format!("door {faces:?} {span:?} {make:?}"));
        }
        for item in plan.fixtures() {
            let place = (name(item.module()), item.cells(), item.mount(), item.front());
            lines.push(format!("{}.{} {place:?} {:?}", item.class(), item.name(), item.label()));
        }
        let link =
            |link: &planisyn::LevelLink| format!("{} to {}", name(link.from()), name(link.to()));
        lines.extend(plan.links().iter().map(link));
    }
    lines.sort_unstable();
    lines
}

/// Holds that two lists are equal, showing only the lines that differ.
#[track_caller]
pub(crate) fn assert_same(before: &[String], after: &[String], context: &str) {
    let only = |a: &[String], b: &[String]| -> Vec<String> {
        a.iter().filter(|line| !b.contains(line)).cloned().collect()
    };
    assert!(
        before == after,
        "lost {:#?}\ngained {:#?}\n{context}",
        only(before, after),
        only(after, before)
    );
}
