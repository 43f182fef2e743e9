//! Each request, to the feature that answers it.

use lsp_server::{ErrorCode, Request, RequestId};
use lsp_types::{Position, Range};
use serde::Deserialize;
use serde_json::{Value, json, to_value};

use super::{Event, Server, Stage};
use crate::client::Abilities;
use crate::document::Document;
use crate::features::{actions, completion, hover, names, outline, repairs};
use crate::refusal::{Refusal, guarded};
use crate::search::Search;

impl Server {
    pub(super) fn request(&mut self, Request { id, method, params }: Request) {
        let outcome = match (self.stage, method.as_str()) {
            (Stage::Starting, "initialize") => return self.initialize(id, &params),
            (Stage::Starting, _) => {
                Err(Refusal::new(ErrorCode::ServerNotInitialized, "send `initialize` first"))
            }
            (Stage::ShutDown, _) | (_, "initialize") => Err(Refusal::new(
                ErrorCode::InvalidRequest,
                format!("it is too late for `{method}`"),
            )),
            (_, "shutdown") => {
                self.abandon_search(|_| true);
                self.stage = Stage::ShutDown;
                Ok(Value::Null)
            }
            (_, "textDocument/codeAction") => match guarded(|| self.actions(&id, &params)) {
                Ok(None) => return self.answer_from_search(),
                outcome => outcome.map(Value::from),
            },
            _ => guarded(|| self.query(&method, &params)),
        };
        self.client.answer(id, outcome);
    }

    fn initialize(&mut self, id: RequestId, params: &Value) {
        self.stage = Stage::Serving;
        self.client.abilities = Abilities::of(&params["capabilities"]);
        let root = params["workspaceFolders"][0]["uri"].as_str().or(params["rootUri"].as_str());
        self.settings.set_root(root.unwrap_or_default());
        let capabilities = json!({
            // With the whole text each time, one lost message cannot garble those that follow.
            "textDocumentSync": {"openClose": true, "change": 1, "save": true},
            "hoverProvider": true,
            "completionProvider": {"triggerCharacters": ["^", ".", "="]},
            "definitionProvider": true,
            "referencesProvider": true,
            "renameProvider": {"prepareProvider": true},
            "documentSymbolProvider": true,
            "documentFormattingProvider": true,
            "codeActionProvider": {"codeActionKinds": ["quickfix"]},
        });
        let about = json!({"name": "recpol", "version": env!("CARGO_PKG_VERSION")});
        self.client.answer(id, Ok(json!({"capabilities": capabilities, "serverInfo": about})));
        self.configure(&params["initializationOptions"]);
    }

    fn document(&self, params: &Value) -> Result<&Document, Refusal> {
        let uri = <&str>::deserialize(&params["textDocument"]["uri"])?;
        self.documents.get(uri).ok_or_else(|| match self.out_of_step.contains_key(uri) {
            true => Refusal::new(ErrorCode::ContentModified, "its last change could not be read"),
            false => Refusal::new(ErrorCode::InvalidParams, format!("`{uri}` is not open")),
        })
    }

    fn query(&self, method: &str, params: &Value) -> Result<Value, Refusal> {
        let abilities = self.client.abilities;
        let place = || -> Result<_, Refusal> {
            let document = self.document(params)?;
            Ok((document, document.text.offset(Position::deserialize(&params["position"])?)))
        };
        Ok(match method {
            "textDocument/hover" => {
                to_value(place().map(|(document, at)| hover::at(document, at, abilities.markdown))?)
            }
            "textDocument/completion" => {
                to_value(place().map(|(document, at)| completion::at(document, at))?)
            }
            "textDocument/definition" => {
                to_value(place().map(|(document, at)| names::definition(document, at))?)
            }
            "textDocument/references" => {
                let (document, at) = place()?;
                let with_declaration = params["context"]["includeDeclaration"] == true;
                to_value(names::references(document, at, with_declaration))
            }
            "textDocument/prepareRename" => {
                to_value(place().map(|(document, at)| names::renamable(document, at))?)
            }
            "textDocument/rename" => {
                let (document, at) = place()?;
                to_value(names::rename(document, at, <&str>::deserialize(&params["newName"])?)?)
            }
            "textDocument/documentSymbol" if abilities.nested_outline => {
                to_value(outline::nested(self.document(params)?))
            }
            "textDocument/documentSymbol" => to_value(outline::flat(self.document(params)?)),
            "textDocument/formatting" => {
                // A text with a syntax error is left as it is. Its diagnostics say why.
                let document = self.document(params)?;
                let tidy = document.format(document.source()).ok();
                to_value(tidy.map(|tidy| document.text.edits_to(&tidy)))
            }
            _ => {
                let why = format!("there is no request `{method}`");
                return Err(Refusal::new(ErrorCode::MethodNotFound, why));
            }
        }?)
    }

    /// The quick fixes, or `None` if the request has been left with the search for repairs.
    fn actions(&mut self, id: &RequestId, params: &Value) -> Result<Option<Value>, Refusal> {
        let document = self.document(params)?;
        let span = document.text.span(Range::deserialize(&params["range"])?);
        let kinds = params["context"]["only"].as_array();
        if kinds.is_some_and(|kinds| !kinds.iter().any(|kind| kind == "quickfix" || kind == "")) {
            return Ok(Some(json!([])));
        }
        let Some(dwelling) = repairs::dwelling_at(document, span) else {
            return Ok(Some(to_value(actions::at(document, span, &[]))?));
        };
        if !self.search.as_ref().is_some_and(|it| it.uri == document.uri && it.dwelling == dwelling)
        {
            let events = self.events.clone();
            let search = Search::start(document, dwelling, move |found| {
                _ = events.send(Event::Found(found))
            });
            self.abandon_search(|_| true);
            self.search = Some(search);
        }
        if let Some(search) = &mut self.search {
            search.ask(id.clone(), span);
        }
        Ok(None)
    }
}
