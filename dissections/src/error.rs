/// Why a request about dissections was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The request makes no sense. The text says why, and what would.
    #[error("{0}")]
    Invalid(String),
    /// The request makes sense but is past a limit. The text names the limit.
    #[error("ERR_LIMIT: {0}")]
    Limit(String),
}
