//! The editor: what it can show, and what is sent to it.

use std::io::{self, Write};

use lsp_server::{Message, Notification, RequestId, Response};
use lsp_types::{Diagnostic, MessageType, PublishDiagnosticsParams, ShowMessageParams, Uri};
use serde::Serialize;
use serde_json::{Value, json};

use crate::refusal::Refusal;

#[derive(Clone, Copy, Default)]
pub(crate) struct Abilities {
    pub(crate) markdown: bool,
    pub(crate) nested_outline: bool,
}

impl Abilities {
    /// Only what is needed is read, so that an odd value elsewhere cannot keep an editor out.
    pub(crate) fn of(capabilities: &Value) -> Self {
        let own = &capabilities["textDocument"];
        let formats = own["hover"]["contentFormat"].as_array();
        Self {
            markdown: formats.is_some_and(|all| all.iter().any(|it| it == "markdown")),
            nested_outline: own["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
        }
    }
}

/// Gathers messages, so that only [`Client::flush`] can fail.
#[derive(Default)]
pub(crate) struct Client {
    pub(crate) abilities: Abilities,
    unsent: Vec<u8>,
}

impl Client {
    pub(crate) fn flush(&mut self, output: &mut dyn Write) -> io::Result<()> {
        output.write_all(&std::mem::take(&mut self.unsent))?;
        output.flush()
    }

    pub(crate) fn answer(&mut self, id: RequestId, outcome: Result<Value, Refusal>) {
        self.send(match outcome {
            Ok(result) => Response::new_ok(id, result),
            Err(refusal) => Response::new_err(id, refusal.code as i32, refusal.message),
        });
    }

    /// A `Response` cannot have the null id that JSON-RPC asks for here.
    pub(crate) fn refuse_unreadable(&mut self, id: &Value, refusal: &Refusal) {
        let error = json!({"code": refusal.code as i32, "message": refusal.message});
        let body = json!({"jsonrpc": "2.0", "id": id, "error": error}).to_string();
        self.unsent.extend(format!("Content-Length: {}\r\n\r\n{body}", body.len()).bytes());
    }

    pub(crate) fn publish(&mut self, uri: Uri, version: Option<i32>, diagnostics: Vec<Diagnostic>) {
        let params = PublishDiagnosticsParams { uri, version, diagnostics };
        self.notify("textDocument/publishDiagnostics", params);
    }

    pub(crate) fn show_error(&mut self, message: String) {
        self.notify("window/showMessage", ShowMessageParams { kind: MessageType::Error, message });
    }

    fn notify(&mut self, method: &str, params: impl Serialize) {
        self.send(Notification::new(method.to_owned(), params));
    }

    fn send(&mut self, message: impl Into<Message>) {
        // Writing JSON to memory cannot fail.
        let _ = message.into().write(&mut self.unsent);
    }
}
