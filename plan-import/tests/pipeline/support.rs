//! Small buildings to import, and what comes of them.

use plan_import::{Import, Label, Object, Opening, Options, Parts, Space, Wall};
use planisyn::geometry::{Edge, Region, Xy};
use planisyn::syntax::{Code, Severity};
use planisyn::{OpeningKind, PlacedModule, Plan};

/// `[x0, y0, x1, y1]` in millimetres.
pub(crate) type Area = [i32; 4];

/// Parts that are all turned by one angle, with their walls as bodies or as lines.
#[derive(Clone)]
pub(crate) struct Sketch {
    pub(crate) parts: Parts,
    degrees: f64,
    as_lines: bool,
}

impl Sketch {
    pub(crate) fn new(degrees: f64, as_lines: bool) -> Self {
        Self { parts: Parts::new("home"), degrees, as_lines }
    }

    pub(crate) fn square() -> Self {
        Self::new(0.0, false)
    }

    /// Square and skew, each drawn both ways.
    pub(crate) fn each() -> [Self; 4] {
        [(0.0, false), (0.0, true), (31.7, false), (-112.3, true)].map(|(a, b)| Self::new(a, b))
    }

    pub(crate) fn at(&self, x: i32, y: i32) -> Xy {
        Xy::new(x.into(), y.into()).turned(self.degrees)
    }

    pub(crate) fn edge(&self, [x0, y0, x1, y1]: Area) -> Edge {
        Edge::new(self.at(x0, y0), self.at(x1, y1))
    }

    pub(crate) fn region(&self, [x0, y0, x1, y1]: Area) -> Region {
        Region::polygon([[x0, y0], [x1, y0], [x1, y1], [x0, y1]].map(|[x, y]| self.at(x, y)))
    }

    pub(crate) fn walls(mut self, areas: &[Area]) -> Self {
        for body in areas.iter().map(|&area| self.region(area)).collect::<Vec<_>>() {
            match self.as_lines {
                true => body.edges().for_each(|line| self.parts.add_wall(Wall::line(line))),
                false => self.parts.add_wall(Wall::covering(body)),
            }
        }
        self
    }

    /// Walls that are 300 thick round some floor.
    pub(crate) fn shell(self, [x0, y0, x1, y1]: Area) -> Self {
        let (west, south, east, north) = (x0 - 300, y0 - 300, x1 + 300, y1 + 300);
        self.walls(&[
            [west, south, east, y0],
            [west, y1, east, north],
            [west, y0, x0, y1],
            [x1, y0, east, y1],
        ])
    }

    /// An opening whose hole is this area.
    pub(crate) fn hole(&self, kind: OpeningKind, [x0, y0, x1, y1]: Area) -> Opening {
        let (x, y) = ((x0 + x1) / 2, (y0 + y1) / 2);
        let jambs = if x1 - x0 > y1 - y0 { [x0, y, x1, y] } else { [x, y0, x, y1] };
        Opening::in_wall(kind, self.edge(jambs), (x1 - x0).min(y1 - y0).into())
    }

    pub(crate) fn opening(
        mut self,
        kind: OpeningKind,
        area: Area,
        edit: impl Fn(Opening) -> Opening,
    ) -> Self {
        self.parts.add_opening(edit(self.hole(kind, area)));
        self
    }

    pub(crate) fn door(self, area: Area) -> Self {
        self.opening(OpeningKind::Door, area, |door| door)
    }

    pub(crate) fn window(self, area: Area) -> Self {
        self.opening(OpeningKind::Window, area, |window| window.with_heights(900, 1200))
    }

    pub(crate) fn label(mut self, text: &str, [x, y]: [i32; 2]) -> Self {
        self.parts.add_label(Label::new(text, self.at(x, y)));
        self
    }

    pub(crate) fn object(mut self, class: &str, area: Area) -> Self {
        self.parts.add_object(Object::new(class, self.region(area)));
        self
    }

    pub(crate) fn space(mut self, name: &str, area: Area) -> Self {
        self.parts.add_space(Space::new(self.region(area)).with_name(name));
        self
    }

    pub(crate) fn import(self) -> Imported {
        Imported::new(self.parts.import(&Options::default()).unwrap())
    }
}

pub(crate) struct Imported {
    pub(crate) import: Import,
    pub(crate) text: String,
    pub(crate) plans: Vec<Plan>,
}

impl Imported {
    /// Holds that the printed text passes the check.
    pub(crate) fn new(import: Import) -> Self {
        let text = import.document().to_string();
        let report = planisyn::check(&text, &planisyn::Options::default());
        let errors: Vec<_> =
            report.findings().iter().filter(|it| it.is_error()).map(|it| it.message()).collect();
        assert!(errors.is_empty() && report.is_whole(), "{errors:#?}\n{text}");
        Self { plans: report.plans().to_vec(), import, text }
    }

    pub(crate) fn modules(&self) -> impl Iterator<Item = &PlacedModule> {
        self.plans.iter().flat_map(Plan::modules)
    }

    pub(crate) fn module(&self, name: &str) -> &PlacedModule {
        let found = self.modules().find(|module| module.name() == name);
        found.unwrap_or_else(|| panic!("no `{name}` in\n{}", self.text))
    }

    /// Each room as its name, type and area in square metres, such as `hall CIR 8.0`.
    pub(crate) fn rooms(&self) -> Vec<String> {
        let describe = |it: &PlacedModule| {
            let kind = if it.has_unknown_use() { "?".to_owned() } else { it.kind().to_string() };
            format!("{} {kind} {:.1}", it.name(), it.true_interior().area() / 1e6)
        };
        let mut rooms: Vec<String> = self.modules().map(describe).collect();
        rooms.sort_unstable();
        rooms
    }

    /// The areas in tenths of a square metre, from the least.
    pub(crate) fn areas(&self) -> Vec<i64> {
        let mut areas: Vec<_> =
            self.modules().map(|it| (it.true_interior().area() / 1e5).round() as i64).collect();
        areas.sort_unstable();
        areas
    }

    /// Each opening of a kind as the names of its rooms, such as `bath+hall`.
    pub(crate) fn joins(&self, kind: OpeningKind) -> Vec<String> {
        let mut joins = Vec::new();
        for plan in &self.plans {
            for opening in plan.openings().iter().filter(|opening| opening.kind() == kind) {
                let mut names: Vec<_> =
                    opening.faces().iter().map(|it| plan.modules()[it.module()].name()).collect();
                names.sort_unstable();
                joins.push(names.join("+"));
            }
        }
        joins.sort_unstable();
        joins
    }

    /// All that is said under a code.
    pub(crate) fn said(&self, code: Code) -> String {
        let findings = self.import.findings().iter().filter(|it| it.is(code));
        findings.map(|it| it.message()).collect::<Vec<_>>().join("\n")
    }

    pub(crate) fn warnings(&self) -> Vec<&str> {
        let warnings = self.import.findings().iter().filter(|it| it.severity() != Severity::Note);
        warnings.map(|finding| finding.code()).collect()
    }
}

/// A hall of 8 m² with a front door, and 100 to the east of it a bedroom of 16 m², but no wall
/// between them yet.
pub(crate) fn two_rooms(sketch: Sketch) -> Sketch {
    let sketch = sketch.shell([0, 0, 6100, 4000]).door([500, -300, 1500, 0]);
    sketch.label("Hall", [1000, 2000]).label("Bedroom", [4000, 2000])
}
