//! What a caller can ask of the reader.

use std::fmt;
use std::sync::Arc;

use super::candidate::Candidate;

/// How far meshing has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub(super) done: usize,
    pub(super) total: usize,
}

impl Progress {
    /// Products meshed so far.
    pub fn done(&self) -> usize {
        self.done
    }

    /// Products to mesh in all.
    pub fn total(&self) -> usize {
        self.total
    }
}

/// Options for [`read_with`](crate::read_with).
#[derive(Clone)]
#[must_use]
pub struct ReadOptions<'a> {
    pub(super) size_limit: u64,
    pub(super) property_sets: Vec<String>,
    pub(super) property_classes: Vec<String>,
    pub(super) space_boundaries: bool,
    /// Which products to mesh, if not all.
    pub(crate) is_meshed: Option<fn(&Candidate<'_>) -> bool>,
    pub(super) progress: Option<Arc<dyn Fn(Progress) + Send + Sync + 'a>>,
}

impl<'a> ReadOptions<'a> {
    /// The size limit unless another is set: 2 GiB.
    pub const DEFAULT_SIZE_LIMIT: u64 = 2 << 30;

    /// The default size limit, and nothing read that the proofs do not need.
    pub fn new() -> Self {
        Self {
            size_limit: Self::DEFAULT_SIZE_LIMIT,
            property_sets: Vec::new(),
            property_classes: Vec::new(),
            space_boundaries: false,
            is_meshed: None,
            progress: None,
        }
    }

    /// The most bytes that the file may have, zipped or unzipped.
    pub fn with_size_limit(mut self, bytes: u64) -> Self {
        self.size_limit = bytes;
        self
    }

    /// Also reads the property set of this name, for
    /// [`Product::property`](crate::Product::property).
    pub fn with_property_set(mut self, name: &str) -> Self {
        self.property_sets.push(name.to_owned());
        self
    }

    /// Also reads every property set and quantity set of the products of a class, such as
    /// `IfcDoor`.
    pub fn with_properties_of(mut self, class: &str) -> Self {
        self.property_classes.push(class.to_owned());
        self
    }

    /// Whether to read space boundaries, as [`Relation::Bounds`](eyes_proofs::Relation::Bounds).
    pub fn with_space_boundaries(mut self, wanted: bool) -> Self {
        self.space_boundaries = wanted;
        self
    }

    /// Calls `report` after each batch of products is meshed, from a worker thread.
    pub fn with_progress(mut self, report: impl Fn(Progress) + Send + Sync + 'a) -> Self {
        self.progress = Some(Arc::new(report));
        self
    }
}

impl Default for ReadOptions<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for ReadOptions<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ReadOptions")
            .field("size_limit", &self.size_limit)
            .field("property_sets", &self.property_sets)
            .field("property_classes", &self.property_classes)
            .field("space_boundaries", &self.space_boundaries)
            .finish_non_exhaustive()
    }
}
