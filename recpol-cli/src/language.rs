//! The kinds of file, as flags and messages name them.

use std::path::Path;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
pub(crate) use recpol::Language;

/// A path's extension in lower case, or nothing.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// Whether it holds solids, on which the building proofs run.
pub(crate) fn is_building(language: Language) -> bool {
    matches!(language, Language::Ifc | Language::Db)
}

/// Takes a language by its name or by an extension.
pub(crate) fn parser() -> impl TypedValueParser<Value = Language> {
    let value = |language: &Language| {
        let others = language.extensions().iter().copied().filter(|&it| it != language.name());
        PossibleValue::new(language.name()).aliases(others)
    };
    PossibleValuesParser::new(Language::ALL.iter().map(value)).try_map(move |word| {
        let found = Language::ALL.iter().find(|it| value(it).matches(&word, true));
        found.copied().ok_or("there is no such language")
    })
}

/// The extensions of the languages that pass a test, as in ".rp, .psyn or .psc".
pub(crate) fn extensions(test: impl Fn(Language) -> bool) -> String {
    let all = Language::ALL.iter().filter(|&&it| test(it)).flat_map(|it| it.extensions());
    one_of(all.map(|it| format!(".{it}")))
}

/// What `--language` takes for standard input, which cannot be a database.
pub(crate) fn names() -> String {
    one_of(Language::ALL.iter().filter(|&&it| it != Language::Db).map(|it| it.name().to_owned()))
}

fn one_of(words: impl Iterator<Item = String>) -> String {
    match &words.collect::<Vec<_>>()[..] {
        [most @ .., last] if !most.is_empty() => format!("{} or {last}", most.join(", ")),
        few => few.concat(),
    }
}
