//! The resolved model as plain data, for JSON and other formats.

mod rows;
mod shapes;

use serde::Serialize;

use self::rows::{DwellingRow, FixtureRow, LinkRow, ModuleRow, OpeningRow};
use crate::resolve::resolve;
use crate::syntax::{Diagnostic, Diagnostics};
use crate::{Options, Plan, text};

/// The version of the layout that an [`Inspection`] serialises to.
const FORMAT_VERSION: u32 = 1;

/// Resolves a text as far as it can be, whether or not it would pass a check.
///
/// No pack is applied. If the options are lenient, it also goes on past what cannot be read.
///
/// # Errors
/// If the text cannot be read, or no dwelling in it can be resolved.
pub fn inspect(source: &str, options: &Options) -> Result<Inspection, Diagnostics> {
    let (document, mut errors) = text::read_all(source, options.limits());
    if !errors.is_empty() && !options.is_lenient() {
        return Err(errors.into());
    }
    let mut resolution = resolve(&document.dwellings, options.limits());
    if !resolution.is_whole {
        options.limits().cap_findings(&mut resolution.findings);
        errors.extend(resolution.findings.into_iter().filter(Diagnostic::is_error));
        errors.sort_by_key(|error| (error.span().is_none(), error.span()));
    }
    if resolution.plans.is_empty() {
        return Err(errors.into());
    }
    Ok(Inspection { losses: errors, ..Inspection::of(&resolution.plans) })
}

/// Every dwelling, module, fixture, opening and level link, with its measures. It is there to be
/// serialised; Rust callers read a [`Plan`].
///
/// Lengths are millimetres. A box is `[x1, y1, x2, y2]`, its first and last cell on a millimetre
/// grid that has no row or column 0. What is not square also has its true corners, as `[x, y]` from
/// the origin.
#[derive(Clone, Debug, Serialize)]
pub struct Inspection {
    version: u32,
    dwellings: Vec<DwellingRow>,
    modules: Vec<ModuleRow>,
    fixtures: Vec<FixtureRow>,
    openings: Vec<OpeningRow>,
    links: Vec<LinkRow>,
    #[serde(skip)]
    losses: Vec<Diagnostic>,
}

impl Inspection {
    /// The inspection of these plans.
    pub fn of(plans: &[Plan]) -> Self {
        fn rows<T, Row>(
            plans: &[Plan],
            of: fn(&Plan) -> &[T],
            row: fn(&Plan, &T) -> Row,
        ) -> Vec<Row> {
            plans.iter().flat_map(|plan| of(plan).iter().map(move |each| row(plan, each))).collect()
        }
        Self {
            version: FORMAT_VERSION,
            dwellings: plans.iter().map(DwellingRow::of).collect(),
            modules: rows(plans, Plan::modules, ModuleRow::of),
            fixtures: rows(plans, Plan::fixtures, FixtureRow::of),
            openings: rows(plans, Plan::openings, OpeningRow::of),
            links: rows(plans, Plan::links, LinkRow::of),
            losses: Vec::new(),
        }
    }

    /// The errors that kept parts of the text out of it. They are not serialised.
    pub fn losses(&self) -> &[Diagnostic] {
        &self.losses
    }
}
