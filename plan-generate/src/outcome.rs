use planisyn::Dwelling;
use planisyn::syntax::Diagnostic;

use crate::score::Score;

/// A dwelling that meets its brief and passes its rules.
#[derive(Clone, Debug)]
pub struct Layout {
    pub(crate) dwelling: Dwelling,
    pub(crate) score: Score,
    pub(crate) warnings: Vec<Diagnostic>,
    /// Each room of the programme, between centre lines.
    pub(crate) bounds: Vec<[f64; 4]>,
}

impl Layout {
    /// The dwelling. It displays as PlaniSyn.
    pub fn dwelling(&self) -> &Dwelling {
        &self.dwelling
    }

    /// How good it is.
    pub fn score(&self) -> Score {
        self.score
    }

    /// What the checker warned of. There were no errors.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// The text of a `.psyn` file: the dwelling, under a comment that gives its score.
    pub fn to_text(&self) -> String {
        format!("# Score {}\n{}\n", self.score, self.dwelling.to_string().trim_end())
    }
}

/// What a search found.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub(crate) layouts: Vec<Layout>,
    pub(crate) notes: Vec<Diagnostic>,
}

impl Outcome {
    /// The layouts, best first. There is at least one.
    pub fn layouts(&self) -> &[Layout] {
        &self.layouts
    }

    /// Warnings and notes on the brief and the search, such as that fewer were found than asked for.
    pub fn notes(&self) -> &[Diagnostic] {
        &self.notes
    }
}
