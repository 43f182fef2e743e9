//! Why something that was asked for is not done.

use recpol::Diagnostics;
use serde::Serialize;

/// A clause for the person who asked. Nothing has changed.
#[derive(Debug, Serialize)]
pub(crate) struct Refusal(pub(crate) String);

impl From<String> for Refusal {
    fn from(why: String) -> Self {
        Self(why)
    }
}

impl From<&str> for Refusal {
    fn from(why: &str) -> Self {
        Self(why.to_owned())
    }
}

impl From<Diagnostics> for Refusal {
    fn from(all: Diagnostics) -> Self {
        let first = all.iter().find(|it| it.is_error()).or(all.first());
        first.map_or("it cannot be done", |it| it.message()).into()
    }
}

impl From<recpol::draw::Error> for Refusal {
    fn from(error: recpol::draw::Error) -> Self {
        Self(error.to_string())
    }
}
