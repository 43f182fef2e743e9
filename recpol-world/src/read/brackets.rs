//! A core verb in square brackets, which reads as an extension predicate and so does nothing.

use recpol_syntax::{Extension, ExtensionToken, Plane, Verb};

/// How to write `extension` as a core predicate, if it starts with one of `plane`'s verbs.
pub(crate) fn in_braces(extension: &Extension, plane: Plane) -> Option<String> {
    let verb = Verb::from_word(extension.words().first()?)?;
    let is_meant = extension.token() == ExtensionToken::Bracket && verb.planes().contains(&plane);
    is_meant.then(|| extension.to_string().replace('[', "{").replace(']', "}"))
}
