//! The codes that reading text can give, and those that every layer shares.

crate::codes! {
    /// The text does not follow the grammar.
    ///
    /// The message names what was expected. Reading resumes at the next block, so one run reports
    /// every broken block.
    SYNTAX = "ERR_SYNTAX";

    /// A predicate starts with a word that is not a verb.
    ///
    /// Verbs ignore letter case. An applied grammar's own predicates go in `[ ]` or `( )`.
    UNKNOWN_VERB = "ERR_UNKNOWN_VERB";

    /// The file is not text in an encoding that can be read.
    ///
    /// UTF-8, UTF-16 and Windows-1252 are read. Save the file as UTF-8.
    ENCODING = "ERR_ENCODING";

    /// The input is past a limit on size, depth or count.
    ///
    /// The message names the limit. Nothing past it was checked, so this is an error in lenient
    /// mode too. A library caller can raise each limit through `Limits`.
    LIMIT = "ERR_LIMIT";

    /// No applied grammar claims an extension predicate.
    ///
    /// The core keeps the predicate, formats it and prints it in the canonical form, but gives it
    /// no meaning. Whatever it asks for is not checked.
    UNCLAIMED_EXTENSION = "WARN_UNCLAIMED_EXTENSION";

    /// Something could not be checked.
    ///
    /// It has neither passed nor failed. The message gives the reason.
    NOT_CHECKED = "NOT_CHECKED";
}
