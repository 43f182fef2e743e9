//! A language server for RecPol, PlaniSyn and PlanScript.
//!
//! [`serve`] speaks the Language Server Protocol over any pair of streams. It gives diagnostics,
//! quick fixes, hover, completion, definitions, references, renaming, an outline and formatting.
//!
//! ```
//! let frame = |json: &str| format!("Content-Length: {}\r\n\r\n{json}", json.len());
//! let session = [
//!     r#"{"id": 1, "method": "initialize", "params": {"capabilities": {}}}"#,
//!     r#"{"method": "textDocument/didOpen", "params": {"textDocument": {"uri": "file:///a.psyn",
//!         "languageId": "planisyn", "version": 1, "text": "< DWL.flat | A: levle=1 >"}}}"#,
//! ];
//! let input = std::io::Cursor::new(session.map(frame).concat());
//!
//! let mut output = Vec::new();
//! recpol_lsp::serve(input, &mut output, recpol::Options::default())?;
//! assert!(String::from_utf8_lossy(&output).contains("did you mean `level`?"));
//! # Ok::<(), std::io::Error>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod client;
mod document;
mod features;
mod index;
mod refusal;
mod search;
mod server;
mod settings;
mod text;
mod transport;

use std::io::{self, Read, Write};

/// Serves one editor until it says `exit` or closes `input`, and gives whether it asked for a
/// `shutdown` first. The protocol wants an exit status of 0 if it did, and 1 if not.
///
/// Documents are checked under `options`, and under any more rule packs that the editor's settings
/// name. Those packs are the only files that are read. A message that cannot be read is answered
/// with an error, and serving goes on.
///
/// `input` is read on a thread of its own, which ends when the stream does.
///
/// # Errors
/// If either stream fails.
pub fn serve(
    input: impl Read + Send + 'static,
    mut output: impl Write,
    options: recpol::Options,
) -> io::Result<bool> {
    server::run(Box::new(input), &mut output, options)
}
