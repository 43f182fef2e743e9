//! Places in a source.

use crate::syntax::Span;

/// Where something was written. It takes no part in equality, so that a value equals its reprint.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Origin(pub(crate) Option<Span>);

impl PartialEq for Origin {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Origin {}
