//! Why a drawing could not be made.

/// Why a drawing could not be made. It displays as a whole message.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There is no room, instance or shape.
    #[error("there is nothing to draw")]
    Empty,
    /// There is more to draw than [`Options::with_limit`](crate::Options::with_limit) allows.
    #[error("ERR_LIMIT: the drawing has more than {limit} pieces; draw a part of the plan")]
    #[non_exhaustive]
    Limit {
        /// The limit.
        limit: usize,
    },
    /// The renderer refused the image.
    #[error("the image could not be rendered: {reason}")]
    #[non_exhaustive]
    Render {
        /// The renderer's words.
        reason: String,
    },
}
