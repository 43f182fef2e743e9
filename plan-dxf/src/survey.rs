//! What a drawing offers to choose from, and its lines as they were drawn.

use planisyn::OpeningKind;
use planisyn::geometry::Edge;
use serde::Serialize;

use crate::Drawing;
use crate::layers::{Basis, Role};
use crate::parts::Placing;
use crate::walls::clipped;

/// In millimetres: how far the lines that are shown may be from a curve.
const CHORD_ERROR: f64 = 5.0;
/// No more are shown of one layer or one level.
const MOST_LINES: usize = 200_000;

/// The unit, the layers and the plans of a drawing. `recpol inspect` prints it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Survey {
    /// The symbol of the unit that it is read in.
    pub unit: String,
    /// That of the unit that its header states.
    pub header_unit: Option<String>,
    /// Those that have anything on them, by name.
    pub layers: Vec<LayerSurvey>,
    /// In reading order.
    pub plans: Vec<PlanSurvey>,
}

/// One layer of a drawing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LayerSurvey {
    /// Its name.
    pub name: String,
    /// How many entities are on it, with those in blocks.
    pub entities: usize,
    /// What it is read as: `walls`, `doors`, `windows`, `openings`, `railings`, `rooms`, `stairs`,
    /// `fixtures`, `text`, `hidden` or `unread`.
    pub role: &'static str,
    /// What tells that: its `name`, its `shapes`, or an `option`.
    pub by: &'static str,
}

/// One plan on a sheet.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PlanSurvey {
    /// What [`Part::Plan`](crate::Part::Plan) calls it.
    pub number: usize,
    /// The text that says which storey it is, if the plans are stacked.
    pub title: Option<String>,
    /// A box round it in the drawing's own coordinates: left, bottom, right and top.
    pub region: [f64; 4],
    /// How many doors it has.
    pub doors: usize,
}

impl Drawing {
    /// Its unit, layers and plans.
    pub fn survey(&self) -> Survey {
        let layers =
            self.sheet.layers.iter().zip(&self.roles.layers).filter(|it| it.0.entities > 0);
        let mut layers: Vec<_> = layers
            .map(|(layer, &(role, basis))| LayerSurvey {
                name: layer.name.clone(),
                entities: layer.entities,
                role: role.name(),
                by: match basis {
                    Basis::Given => "option",
                    Basis::Name => "name",
                    Basis::Shape => "shapes",
                },
            })
            .collect();
        layers.sort_by(|a, b| a.name.cmp(&b.name));
        let plan = |(at, &plan)| {
            let placing = Placing::flat(plan);
            let [[left, bottom], [right, top]] =
                [placing.bounds.min, placing.bounds.max].map(|it| self.drawn(it));
            let doors = self.fabric.openings.iter().filter(|it| it.kind == OpeningKind::Door);
            PlanSurvey {
                number: at + 1,
                title: self
                    .titles
                    .as_deref()
                    .and_then(|all| all.get::<usize>(at))
                    .map(|it| it.words.clone()),
                region: [left, bottom, right, top],
                doors: doors.filter(|it| placing.holds(it.hole.jambs())).count(),
            }
        };
        Survey {
            unit: self.guess.unit.to_string(),
            header_unit: self.sheet.stated_unit.map(|unit| unit.to_string()),
            layers,
            plans: self.plans.iter().enumerate().map(plan).collect(),
        }
    }

    /// Every line on a layer of the survey, in the drawing's own coordinates, to choose a layer or a
    /// region by. Curves are chords, and blocks are in their places.
    pub fn lines_on(&self, layer: &str) -> Vec<Edge> {
        let layer = self.sheet.layers.iter().position(|it| it.name == layer);
        let scale = self.guess.unit.millimetres();
        let own = self.sheet.outlines().filter(|it| Some(it.layer) == layer);
        let edges = own.flat_map(|it| it.edges(CHORD_ERROR)).take(MOST_LINES);
        edges.map(|it| Edge::new(it.from / scale, it.to / scale)).collect()
    }

    /// The lines in and round each plan that is read, by the number of its level, in the coordinates
    /// of its [parts](Self::to_parts). Drawn under the plan, they show a misreading at a glance.
    pub fn source(&self) -> Vec<(i64, Vec<Edge>)> {
        /// In millimetres.
        const SURROUNDINGS: f64 = 600.0;
        let level = |placing: Placing| {
            let window = placing.bounds.grown(SURROUNDINGS);
            let shown = self.sheet.outlines().filter(|it| {
                window.meets(it.bounds())
                    && !matches!(self.roles.of(&self.sheet, it), Role::Hidden | Role::Remark)
            });
            let edges = shown.flat_map(|it| it.edges(CHORD_ERROR)).take(MOST_LINES);
            (
                placing.level,
                edges.filter_map(|it| Some(clipped(it, window)?.moved(placing.step))).collect(),
            )
        };
        self.placings().unwrap_or_default().into_iter().map(level).collect()
    }
}
