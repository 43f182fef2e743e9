//! What is asked of the user before a drawing is read, and what is owned up to after.

use std::collections::BTreeSet;

use plan_import::text::listed;
use plan_import::{Parts, Subject};
use planisyn::OpeningKind;
use planisyn::geometry::{Bounds, Xy};
use planisyn::syntax::{Diagnostic, Limits};

use crate::layers::{Basis, Role};
use crate::openings::Sign;
use crate::parts::{Placing, STOREY_HEIGHT};
use crate::{Drawing, Part, codes};

/// A message lists this many plans.
const LISTED: usize = 6;
/// In millimetres: the longest side of a plan.
const LONGEST: f64 = 1e7;

impl Drawing {
    /// The position of the one plan to read, or nothing if all are.
    pub(crate) fn choice(&self) -> Result<Option<usize>, Diagnostic> {
        let count = self.plans.len();
        if count == 0 {
            return Err(self.no_plan());
        }
        if let Some(rival) = self.guess.rival {
            let (unit, size) =
                (self.guess.unit, self.plans[0].size() / self.guess.unit.millimetres());
            let [a, b] = [unit, rival].map(|unit| {
                let Xy { x, y } = size * unit.millimetres() / 1000.0;
                format!("{}, which makes the plan {x:.1} by {y:.1} m", unit.plural())
            });
            let message = format!("the unit of the drawing may be {a}, or {b}");
            let hint = format!("say which, with --unit {unit} or --unit {rival}");
            return Err(Diagnostic::error(codes::DXF_AMBIGUOUS, message).with_hint(hint));
        }
        if self.plans.iter().any(|plan| plan.size().x.max(plan.size().y) > LONGEST) {
            return Err(Limits::exceeded("the box round the walls", "length", "10 km")
                .with_hint("give the --unit, or leave stray lines out with --region X1,Y1,X2,Y2"));
        }
        let (code, message) = match self.options.part {
            Some(Part::Plan(number)) if (1..=count).contains(&number) => {
                return Ok(Some(number - 1));
            }
            Some(Part::Plan(number)) => (
                codes::DXF_NO_MATCH,
                format!("--region asks for plan {number}, and the sheet has {count}"),
            ),
            _ if count == 1 || self.titles.is_some() => return Ok(None),
            _ => (codes::DXF_AMBIGUOUS, format!("the sheet has {count} plans")),
        };
        let note = |finding: Diagnostic, (plan, number): (&Bounds, usize)| {
            let Xy { x, y } = plan.size() / 1000.0;
            finding.with_note(format!(
                "plan {number} is {x:.1} by {y:.1} m, within {}",
                self.corners(*plan)
            ))
        };
        let finding = Diagnostic::error(code, message).with_hint(
            "choose one with --region and its number, or give two corners as --region X1,Y1,X2,Y2",
        );
        Err(self.plans.iter().zip(1..=LISTED).fold(finding, note))
    }

    fn no_plan(&self) -> Diagnostic {
        let walls = self.layers(|role, basis| {
            matches!(role, Role::Wall | Role::WallFill) && basis != Basis::Shape
        });
        let message = match self.roles.window {
            _ if walls.is_empty() => {
                "no layer is named for walls, or has walls and doors drawn on it".to_owned()
            }
            Some(_) => format!("{} has no walls round a room within --region", listed(walls)),
            None => format!("{} has no walls that could go round a room", listed(walls)),
        };
        let finding =
            Diagnostic::error(codes::DXF_NO_PLAN, format!("no floor plan was found: {message}"))
                .with_hint(
                    "`recpol inspect` lists the layers; name those of the walls with --wall-layers",
                );
        let kinds: BTreeSet<&str> = self.sheet.unread.keys().map(|it| it.1.as_str()).collect();
        let notes = [
            ("these kinds of entity are not read, so export them as lines", Vec::from_iter(kinds)),
            (
                "these blocks are not in the file, so bind them in",
                self.sheet.missing.iter().map(String::as_str).collect(),
            ),
        ];
        let notes = notes.into_iter().filter(|it| !it.1.is_empty());
        notes.fold(finding, |finding, (text, names)| {
            finding.with_note(format!("{text}: {}", listed(names)))
        })
    }

    /// Adds a note for each thing that was assumed, and a warning for each that was lost.
    pub(crate) fn tell(&self, placings: &[Placing], parts: &mut Parts) {
        let is_in_plan = |point: Xy| placings.iter().any(|it| it.bounds.contains(point));
        self.tell_unit(parts);
        self.tell_layers(&is_in_plan, parts);
        self.tell_region(placings, parts);

        let mut lose = |text: &str, name: &str| {
            parts.remark(plan_import::codes::PART_LEFT_OUT, text, &Subject::new(name, ""));
        };
        for name in &self.sheet.missing {
            lose("left out, being in another file or in none; bind it into the drawing", name);
        }
        for (layer, kind) in self.sheet.unread.keys() {
            if !matches!(self.roles.layers[*layer].0, Role::Remark | Role::Elsewhere | Role::Hidden)
            {
                let name = format!("{kind} on {}", self.sheet.layers[*layer].name);
                lose(
                    "left out, having no lines that can be read; explode it before exporting",
                    &name,
                );
            }
        }
        for &hinge in self.fabric.strays.iter().filter(|&&it| is_in_plan(it)) {
            lose("left out, being in no wall", &format!("door at {}", self.place(hinge)));
        }
        for name in self.layers_in_plan(Role::Ramp, &is_in_plan) {
            lose("left out, since a drawing does not give the slope of a ramp", name);
        }
    }

    fn tell_unit(&self, parts: &mut Parts) {
        let unit = self.guess.unit;
        let why = match self.sheet.stated_unit {
            _ if self.options.unit.is_some() => return,
            Some(stated) if stated == unit => "as its header says".to_owned(),
            Some(stated) => {
                format!("as its doors and walls show, though its header says {}", stated.plural())
            }
            None => "as its doors and walls show".to_owned(),
        };
        parts.assume(
            format!("the drawing is taken to be in {}, {why}", unit.plural()),
            "--unit overrides this",
        );
    }

    fn tell_layers(&self, is_in_plan: &impl Fn(Xy) -> bool, parts: &mut Parts) {
        for (basis, why) in [(Basis::Name, "by name"), (Basis::Shape, "by their pairs of lines")] {
            let walls = self
                .layers(|role, own| matches!(role, Role::Wall | Role::WallFill) && own == basis);
            if !walls.is_empty() {
                let what = format!("the walls are taken from {}, {why}", listed(walls));
                parts.assume(what, "--wall-layers overrides this");
            }
        }
        let doors = || {
            let all = self.fabric.openings.iter();
            all.filter(|it| it.kind == OpeningKind::Door && is_in_plan(it.hole.jambs().middle()))
        };
        let mut layers =
            BTreeSet::from_iter(self.layers(|role, _| matches!(role, Role::Door | Role::Opening)));
        layers.extend(doors().filter_map(|it| match it.sign {
            Sign::Swing(layer) => Some(self.sheet.layers[layer].name.as_str()),
            _ => None,
        }));
        if !self.roles.are_doors_given && !layers.is_empty() {
            parts.assume(
                format!("the doors are taken from {}", listed(layers)),
                "--door-layers overrides this",
            );
        }
        if let gaps @ 1.. = doors().filter(|it| it.sign == Sign::Gap).count() {
            let what = format!(
                "each gap in a wall that is as wide as a door is taken for one: {gaps} in all"
            );
            parts.assume(what, "if the doors are drawn, name their layers with --door-layers");
        }
        let unread = self.layers_in_plan(Role::Unknown, is_in_plan);
        if !unread.is_empty() {
            let what = format!("nothing is taken to stand in the way on {}", listed(unread));
            let remedy =
                "add walls to --wall-layers, and put furniture on a layer that is named for it";
            parts.assume(what, remedy);
        }
    }

    fn tell_region(&self, placings: &[Placing], parts: &mut Parts) {
        if placings.len() > 1 {
            let titles = listed(placings.iter().filter_map(|it| it.title));
            let what = format!(
                "the plans titled {titles} are taken as storeys {STOREY_HEIGHT} mm apart, and laid \
                 so that most of their walls agree"
            );
            parts.assume(what, "--region and a number reads one plan alone");
        }
        let is_read = |edge| placings.iter().any(|it| it.holds(edge));
        if self.options.part.is_none() && !self.fabric.edges().all(is_read) {
            let read: Vec<String> = self.plans.iter().map(|&it| self.corners(it)).collect();
            let what = format!(
                "the walls outside {} are taken to be no part of the plan",
                read.join(" and ")
            );
            parts.assume(what, "--region X1,Y1,X2,Y2 overrides this");
        }
    }

    fn layers(&self, is_wanted: impl Fn(Role, Basis) -> bool) -> Vec<&str> {
        let layers = self.sheet.layers.iter().zip(&self.roles.layers);
        layers
            .filter(|(_, (role, basis))| is_wanted(*role, *basis))
            .map(|it| it.0.name.as_str())
            .collect()
    }

    fn layers_in_plan(&self, role: Role, is_in_plan: &impl Fn(Xy) -> bool) -> Vec<&str> {
        let strokes = self.sheet.outlines().filter(|it| self.roles.of(&self.sheet, it) == role);
        let layers: BTreeSet<usize> =
            strokes.filter(|it| is_in_plan(it.corners[0].at)).map(|it| it.layer).collect();
        layers.into_iter().map(|at| self.sheet.layers[at].name.as_str()).collect()
    }

    /// A point in the drawing's own coordinates, to about a millimetre.
    pub(crate) fn drawn(&self, point: Xy) -> [f64; 2] {
        let scale = self.guess.unit.millimetres();
        let steps = 10f64.powf(scale.log10().round());
        [point.x, point.y].map(|it| (it / scale * steps).round() / steps + 0.0)
    }

    pub(crate) fn place(&self, point: Xy) -> String {
        let [x, y] = self.drawn(point);
        format!("{x},{y}")
    }

    fn corners(&self, plan: Bounds) -> String {
        let plan = Placing::flat(plan).bounds;
        format!("{},{}", self.place(plan.min), self.place(plan.max))
    }
}
