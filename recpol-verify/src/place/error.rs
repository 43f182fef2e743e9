//! The two ways for a search to fail.

use recpol_world::Instance;
use recpol_world::syntax::{Code, Diagnostic};

use crate::codes;

/// The most Instances that a message about a failed search points at.
const POINTED_AT: usize = 6;

/// Why there is no [`Placement`](crate::Placement).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum PlaceError {
    /// None exists: `ERR_NO_PLACEMENT`.
    Impossible(Diagnostic),
    /// None was found, but one may exist: `ERR_PLACEMENT_UNDECIDED`.
    Undecided(Diagnostic),
}

impl PlaceError {
    pub(super) fn impossible(instances: &[&Instance], why: &str) -> Self {
        Self::Impossible(about(codes::NO_PLACEMENT, "no placement exists for", instances, why))
    }

    pub(super) fn undecided(instances: &[&Instance], why: &str) -> Self {
        Self::Undecided(about(
            codes::PLACEMENT_UNDECIDED,
            "no placement was found for",
            instances,
            why,
        ))
    }

    /// The finding.
    pub fn diagnostic(&self) -> &Diagnostic {
        match self {
            Self::Impossible(finding) | Self::Undecided(finding) => finding,
        }
    }
}

fn about(code: Code, verdict: &str, instances: &[&Instance], why: &str) -> Diagnostic {
    let who = match instances {
        [only] => format!("`{}`", only.id()),
        [first, second] => format!("`{}` and `{}` together", first.id(), second.id()),
        _ => format!("these {} Instances together", instances.len()),
    };
    let mut error = Diagnostic::error(code, format!("{verdict} {who}: {why}"))
        .at(instances.first().and_then(|first| first.span()));
    for other in instances.iter().take(POINTED_AT).skip(1) {
        error = error.with_related(other.span(), "competes with it");
    }
    let hint = if code == codes::NO_PLACEMENT {
        "widen a range, or let an Instance turn with `{ RangeRotate 0,1,2,3 }`"
    } else {
        "narrow the ranges, or place some of the Instances by hand"
    };
    instances.iter().map(|it| it.id()).fold(error, Diagnostic::with_subject).with_hint(hint)
}

impl std::fmt::Display for PlaceError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.diagnostic().fmt(f)
    }
}

impl std::error::Error for PlaceError {}
