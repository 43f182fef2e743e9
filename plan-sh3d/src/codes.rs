//! The codes that only a Sweet Home 3D file gives. The rest are [`plan_import::codes`].

use planisyn::syntax::Diagnostic;

planisyn::syntax::codes! {
    /// A file cannot be read as a Sweet Home 3D home.
    ///
    /// It is truncated, damaged or of another format, and the message gives the place. A file from
    /// before version 5.3 has no `Home.xml`: open it in Sweet Home 3D, and save it again.
    UNREADABLE = "ERR_SH3D";

    /// Something in a Sweet Home 3D file is not in the text, as no rule would look at it.
    ///
    /// It is hidden, part of a roof, outside every room, or takes no floor. The message says which.
    /// Check that it names nothing that you meant to be judged.
    PASSED_OVER = "NOTE_PASSED_OVER";
}

pub(crate) fn unreadable(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(UNREADABLE, message)
}
