//! How to read and judge files.

use std::fmt;
use std::sync::Arc;

use eyes_proofs::{Check, Model, Vocabulary};
use planisyn::Units;
use planisyn::rules::Pack;

/// How to read and judge files. By default a file is held only to the packs that it names itself,
/// all that an import needs is worked out from it, and no building proof is run.
#[derive(Clone, Default)]
#[must_use]
pub struct Options {
    pub(crate) packs: Vec<Pack>,
    pub(crate) units: Option<Units>,
    pub(crate) import: plan_import::Options,
    pub(crate) dxf: plan_dxf::Options,
    pub(crate) lenient: bool,
    pub(crate) audit: bool,
    proofs: Option<Check<'static>>,
    reference: Option<Arc<Model>>,
    vocabulary: Option<Arc<Vocabulary>>,
    #[cfg_attr(not(feature = "ifc"), expect(dead_code, reason = "only a model has proofs too"))]
    proofs_alone: bool,
    #[cfg_attr(not(feature = "ifc"), expect(dead_code, reason = "only a model is slow to read"))]
    pub(crate) progress: Option<Arc<dyn Fn(usize, usize) + Send + Sync>>,
}

impl Options {
    /// Also holds every dwelling to these packs.
    pub fn with_packs(mut self, packs: impl IntoIterator<Item = Pack>) -> Self {
        self.packs.extend(packs);
        self
    }

    /// The units of findings and drawings, if not those of each pack.
    pub fn with_units(self, units: impl Into<Option<Units>>) -> Self {
        Self { units: units.into(), ..self }
    }

    /// How an imported file becomes dwellings. Its room types serve PlanScript too.
    pub fn with_import(self, import: plan_import::Options) -> Self {
        Self { import, ..self }
    }

    /// The layers, unit and region of a DXF.
    pub fn with_dxf(self, dxf: plan_dxf::Options) -> Self {
        Self { dxf, ..self }
    }

    /// Whether to leave out what is broken, warn of it, and go on.
    pub fn lenient(self, lenient: bool) -> Self {
        Self { lenient, ..self }
    }

    /// Whether also to prove that a RecPol file's canonical form is faithful.
    pub fn audit(self, audit: bool) -> Self {
        Self { audit, ..self }
    }

    /// Runs these proofs on building models. Unless a pack is given too, a model's findings are
    /// then those of the proofs alone.
    pub fn with_proofs(self, proofs: Check<'static>) -> Self {
        Self { proofs: Some(proofs), ..self }
    }

    /// The model that the proofs of tier 4 compare with.
    pub fn with_reference(self, reference: Model) -> Self {
        Self { reference: Some(Arc::new(reference)), ..self }
    }

    /// The sizes and patterns that the proofs of tier 4 compare with.
    pub fn with_vocabulary(self, vocabulary: Vocabulary) -> Self {
        Self { vocabulary: Some(Arc::new(vocabulary)), ..self }
    }

    /// Whether a model that is proved, and held to no pack, may go without its rooms. That is
    /// quicker, but it then has no plans and no drawing.
    pub fn proofs_alone(self, proofs_alone: bool) -> Self {
        Self { proofs_alone, ..self }
    }

    /// Calls `report` as an IFC model is read, from any thread, with the number of products that
    /// are done and their total.
    pub fn with_progress(self, report: impl Fn(usize, usize) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(report)), ..self }
    }

    /// The packs that every dwelling is held to.
    pub fn packs(&self) -> &[Pack] {
        &self.packs
    }

    /// The units that were asked for.
    pub fn units(&self) -> Option<Units> {
        self.units
    }

    /// The proofs to run, with what they compare with.
    pub(crate) fn proofs(&self) -> Option<Check<'_>> {
        let check: Check<'_> = self.proofs.clone()?;
        let check = self.reference.as_deref().into_iter().fold(check, Check::with_reference);
        Some(self.vocabulary.as_deref().into_iter().fold(check, Check::with_vocabulary))
    }

    /// Whether what is found in a model's rooms is reported, and not only what the proofs find.
    #[cfg(feature = "ifc")]
    pub(crate) fn judges_rooms_of_models(&self) -> bool {
        self.proofs.is_none() || !self.packs.is_empty()
    }

    /// Whether a model's rooms are wanted at all.
    #[cfg(feature = "ifc")]
    pub(crate) fn wants_rooms_of_models(&self) -> bool {
        self.judges_rooms_of_models() || !self.proofs_alone
    }

    pub(crate) fn for_dwellings(&self) -> planisyn::Options<'_> {
        planisyn::Options::default()
            .with_packs(&self.packs)
            .with_units(self.units)
            .lenient(self.lenient)
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("packs", &Vec::from_iter(self.packs.iter().map(Pack::name)))
            .field("units", &self.units)
            .field("import", &self.import)
            .field("dxf", &self.dxf)
            .field("lenient", &self.lenient)
            .finish_non_exhaustive()
    }
}
