//! Running the proofs.

use std::fmt;

use crate::report::Report;
use crate::scene::Scene;
use crate::{Model, Proof, SurfaceFunction, Tolerances, UnknownProof, Vocabulary};

const DEFAULT_FINDING_LIMIT: usize = 10_000;
const DEFAULT_NEIGHBOUR_LIMIT: usize = 4096;
const DEFAULT_WORK_LIMIT: u64 = 50_000_000;

/// Which proofs to run, how strictly, and against what.
///
/// ```
/// use eyes_proofs::{Check, Model};
///
/// let report = Check::new().only(["tier1", "P05"])?.except(["P04"])?.run(&Model::new());
/// let ran: Vec<_> = report.outcomes().iter().map(|outcome| outcome.proof().id()).collect();
/// assert_eq!(ran, ["P01", "P02", "P03", "P05"]);
/// # Ok::<(), eyes_proofs::UnknownProof>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Check<'a> {
    proofs: Vec<&'static Proof>,
    pub(crate) tolerances: Tolerances,
    pub(crate) reference: Option<&'a Model>,
    pub(crate) vocabulary: Option<&'a Vocabulary>,
    pub(crate) surface: Option<&'a dyn SurfaceFunction>,
    pub(crate) finding_limit: usize,
    pub(crate) neighbour_limit: usize,
    pub(crate) work_limit: u64,
}

impl<'a> Check<'a> {
    /// Every proof, with the default tolerances. Those of tier 4 are skipped until they are given
    /// something to compare with.
    pub fn new() -> Self {
        Self {
            proofs: Proof::all().collect(),
            tolerances: Tolerances::default(),
            reference: None,
            vocabulary: None,
            surface: None,
            finding_limit: DEFAULT_FINDING_LIMIT,
            neighbour_limit: DEFAULT_NEIGHBOUR_LIMIT,
            work_limit: DEFAULT_WORK_LIMIT,
        }
    }

    /// Keeps only some proofs, each named by id (`P05`), name, code or tier (`tier2`).
    ///
    /// # Errors
    /// If a name is that of no proof or tier.
    pub fn only(
        mut self,
        names: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self, UnknownProof> {
        let chosen = Proof::select(names)?;
        self.proofs.retain(|proof| chosen.contains(proof));
        Ok(self)
    }

    /// Leaves out some proofs, named as for [`Self::only`].
    ///
    /// # Errors
    /// If a name is that of no proof or tier.
    pub fn except(
        mut self,
        names: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self, UnknownProof> {
        let dropped = Proof::select(names)?;
        self.proofs.retain(|proof| !dropped.contains(proof));
        Ok(self)
    }

    /// Replaces the tolerances.
    pub fn with_tolerances(mut self, tolerances: Tolerances) -> Self {
        self.tolerances = tolerances;
        self
    }

    /// The model that the checked one should reproduce, for P29, P30 and P31.
    pub fn with_reference(mut self, reference: &'a Model) -> Self {
        self.reference = Some(reference);
        self
    }

    /// Sizes and patterns learned from sound models, for P24 and P33.
    pub fn with_vocabulary(mut self, vocabulary: &'a Vocabulary) -> Self {
        self.vocabulary = Some(vocabulary);
        self
    }

    /// The design surface that elements should lie on, for P32.
    pub fn with_surface(mut self, surface: &'a dyn SurfaceFunction) -> Self {
        self.surface = Some(surface);
        self
    }

    /// The findings after which a proof stops and says so: 10,000 unless set, and at least one.
    pub fn with_finding_limit(mut self, findings: usize) -> Self {
        self.finding_limit = findings.max(1);
        self
    }

    /// The most neighbours that one element is compared with: 4,096 unless set. An element with
    /// more is skipped, so that a heap of copies cannot take quadratic time.
    pub fn with_neighbour_limit(mut self, neighbours: usize) -> Self {
        self.neighbour_limit = neighbours;
        self
    }

    /// The most steps that a proof takes over one subject: 50 million unless set. A step is about
    /// one comparison of two boxes. A subject that needs more is skipped, and so are those after it
    /// if many do, so that the work of a proof is at worst in proportion to the model.
    pub fn with_work_limit(mut self, steps: u64) -> Self {
        self.work_limit = steps;
        self
    }

    /// Runs the proofs on all cores. The report does not depend on how many there are.
    pub fn run(&self, model: &Model) -> Report {
        let scene = Scene::new(model, self);
        let tally = |proof: &Proof| proof.prove(&scene).cut_to(self.finding_limit);
        Report::new(model, self, self.proofs.iter().map(|&proof| (proof, tally(proof))))
    }
}

impl Default for Check<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Check<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Check")
            .field("proofs", &self.proofs)
            .field("tolerances", &self.tolerances)
            .finish_non_exhaustive()
    }
}
