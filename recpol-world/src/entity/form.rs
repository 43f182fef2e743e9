use std::sync::Arc;

use super::Identity;
use crate::{Body, CellSet, Id, Located, TransformInterface, Visibility};

/// Members with their constraints and interfaces, with the bottom-left at the origin.
/// It is cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Form(pub(crate) Arc<FormData>);

#[derive(Debug)]
pub(crate) struct FormData {
    pub(crate) identity: Identity,
    pub(crate) body: Arc<Body>,
    /// With every latch as written. One that is implied here may not be in a Form that holds this.
    pub(crate) as_member: Arc<Body>,
    pub(crate) names: Vec<Located<(Id, Visibility)>>,
    pub(crate) admits: Located<TransformInterface>,
}

impl PartialEq for FormData {
    fn eq(&self, other: &Self) -> bool {
        (&self.identity, &self.body, &self.names, self.admits)
            == (&other.identity, &other.body, &other.names, other.admits)
    }
}

impl Eq for FormData {}

impl Form {
    pub(super) fn identity(&self) -> &Identity {
        &self.0.identity
    }

    /// Its members and latches. Forms inside it are flattened to their Shapes.
    pub fn body(&self) -> &Body {
        &self.0.body
    }

    /// The cells of all its members.
    pub fn cells(&self) -> &CellSet {
        self.body().cells()
    }

    /// The names in its semantic interface and in those of the Forms inside it, sorted.
    pub fn names(&self) -> &[Located<(Id, Visibility)>] {
        &self.0.names
    }

    /// How it declares a name, if it does.
    pub fn visibility(&self, name: &Id) -> Option<Visibility> {
        let at = self.names().binary_search_by(|declared| declared.0.cmp(name)).ok()?;
        Some(self.names()[at].1)
    }

    /// The transforms that it and the Forms inside it admit.
    pub fn admits(&self) -> &Located<TransformInterface> {
        &self.0.admits
    }
}
