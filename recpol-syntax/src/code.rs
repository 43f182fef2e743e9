//! A diagnostic code with its documentation.

use std::borrow::Cow;
use std::fmt;

/// A stable name for one kind of finding, with the text that explains it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Code {
    name: &'static str,
    documentation: &'static str,
}

impl Code {
    /// A code whose documentation opens with a one-line summary. See [`codes!`](crate::codes!).
    pub const fn new(name: &'static str, documentation: &'static str) -> Self {
        Self { name, documentation }
    }

    /// The name, such as `ERR_SYNTAX`.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// One line on what it means.
    pub fn summary(self) -> &'static str {
        self.documentation.lines().next().unwrap_or_default().trim()
    }

    /// Everything after the summary, as Markdown.
    pub fn explanation(self) -> String {
        // A doc comment's lines keep the space that follows the slashes.
        let lines = self.documentation.lines().map(|line| line.strip_prefix(' ').unwrap_or(line));
        lines.skip(1).collect::<Vec<_>>().join("\n").trim().to_owned()
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

impl From<Code> for Cow<'static, str> {
    fn from(code: Code) -> Self {
        Cow::Borrowed(code.name)
    }
}

/// Declares a registry of [`Code`]s: a constant for each, and `ALL` to list them.
///
/// A code's doc comment is also its explanation at run time, so the two cannot drift apart.
///
/// ```
/// recpol_syntax::codes! {
///     /// An aisle is too narrow.
///     ///
///     /// Move the bays apart.
///     NARROW_AISLE = "ERR_NARROW_AISLE";
/// }
/// assert_eq!(ALL[0].summary(), "An aisle is too narrow.");
/// assert_eq!(NARROW_AISLE.explanation(), "Move the bays apart.");
/// ```
#[macro_export]
macro_rules! codes {
    ($($(#[doc = $doc:literal])+ $constant:ident = $name:literal;)+) => {
        $(
            $(#[doc = $doc])+
            pub const $constant: $crate::Code = $crate::Code::new($name, concat!($($doc, "\n"),+));
        )+
        /// Every code of this registry.
        pub const ALL: &[$crate::Code] = &[$($constant),+];
    };
}
