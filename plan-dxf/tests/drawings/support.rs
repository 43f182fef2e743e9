//! Reads a drawing through to its plans.

use plan_dxf::{Drawing, Options, Survey, plan_import};
use planisyn::syntax::Diagnostic;
use planisyn::{OpeningKind, PlacedModule, PlacedOpening, Plan};

use crate::sketch::{AREAS, Sketch};

pub(crate) struct Read {
    pub(crate) survey: Survey,
    pub(crate) plans: Vec<Plan>,
    pub(crate) findings: Vec<Diagnostic>,
}

pub(crate) fn try_read(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Read, Diagnostic> {
    let (drawing, usual) =
        (Drawing::read(bytes.as_ref(), options)?, plan_import::Options::default());
    let import = drawing.to_parts("flat", &usual)?.import(&usual).map_err(|it| it[0].clone())?;
    let plans = import.document().resolve().unwrap();
    Ok(Read { survey: drawing.survey(), plans, findings: import.findings().to_vec() })
}

#[track_caller]
pub(crate) fn read(sketch: &Sketch) -> Read {
    read_with(sketch, &Options::default())
}

#[track_caller]
pub(crate) fn read_with(sketch: &Sketch, options: &Options) -> Read {
    try_read(sketch.to_string(), options).unwrap()
}

#[track_caller]
pub(crate) fn refusal(bytes: impl AsRef<[u8]>, options: &Options) -> Diagnostic {
    try_read(bytes, options).err().expect("it is refused")
}

impl Read {
    pub(crate) fn of(plans: Vec<Plan>, like: &Self) -> Self {
        Self { plans, survey: like.survey.clone(), findings: Vec::new() }
    }

    pub(crate) fn rooms(&self) -> impl Iterator<Item = &PlacedModule> {
        self.plans.iter().flat_map(Plan::modules)
    }

    /// In square metres, from the least.
    pub(crate) fn areas(&self) -> Vec<f64> {
        let mut areas: Vec<f64> = self.rooms().map(|it| it.true_interior().area() / 1e6).collect();
        areas.sort_by(f64::total_cmp);
        areas
    }

    /// From the narrowest.
    pub(crate) fn openings(&self, kind: OpeningKind) -> Vec<&PlacedOpening> {
        let mut all: Vec<_> =
            self.plans.iter().flat_map(Plan::openings).filter(|it| it.kind() == kind).collect();
        all.sort_by_key(|it| it.width());
        all
    }

    pub(crate) fn widths(&self, kind: OpeningKind) -> Vec<i64> {
        self.openings(kind).iter().map(|it| it.width()).collect()
    }

    fn messages(&self) -> Vec<&str> {
        self.findings.iter().map(Diagnostic::message).collect()
    }

    pub(crate) fn says(&self, words: &str) -> bool {
        self.findings.iter().any(|it| it.message().contains(words))
    }

    pub(crate) fn role(&self, layer: &str) -> (&str, &str) {
        self.survey.layers.iter().find(|it| it.name == layer).map(|it| (it.role, it.by)).unwrap()
    }

    #[track_caller]
    pub(crate) fn assert_areas(&self, expected: &[f64], share: f64) {
        let areas = self.areas();
        let agree = areas.iter().zip(expected).all(|(a, b)| (a - b).abs() <= share * b);
        assert!(
            agree && areas.len() == expected.len(),
            "{areas:?} for {expected:?}\n{:#?}",
            self.messages()
        );
    }

    /// That it has the rooms of the usual flat, and its doors less the allowance.
    #[track_caller]
    pub(crate) fn assert_is_flat(&self) {
        self.assert_areas(&AREAS, 0.003);
        let widths = self.widths(OpeningKind::Door);
        let agree = widths.iter().zip([700, 800, 900]).all(|(a, b)| (a - b).abs() <= 2);
        assert!(agree && widths.len() == 3, "{widths:?}\n{:#?}", self.messages());
    }
}
