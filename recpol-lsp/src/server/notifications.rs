//! Keeping in step with the editor's documents and settings.

use lsp_server::{Notification, RequestId};
use lsp_types::{DidChangeTextDocumentParams, TextDocumentContentChangeEvent as Change};
use recpol::Language;
use serde::Deserialize;
use serde_json::Value;

use super::{Server, Stage};
use crate::document::{Document, language_of};
use crate::features::diagnostics;
use crate::text::Text;

impl Server {
    pub(super) fn notification(&mut self, Notification { method, params }: Notification) {
        if self.stage != Stage::Serving {
            return;
        }
        let uri = params["textDocument"]["uri"].as_str().unwrap_or_default();
        match method.as_str() {
            "textDocument/didOpen" => self.open(uri, &params["textDocument"]),
            "textDocument/didChange" => match DidChangeTextDocumentParams::deserialize(&params) {
                Ok(change) => self.change(uri, change),
                Err(_) => self.set_aside(uri),
            },
            "textDocument/didClose" => {
                self.forget(uri);
                self.client.publish(uri.into(), None, Vec::new());
            }
            "workspace/didChangeConfiguration" => self.configure(&params["settings"]),
            // A pack of the user's own may have been edited meanwhile.
            "textDocument/didSave" => self.configure(&Value::Null),
            "$/cancelRequest" => {
                if let (Some(search), Ok(id)) =
                    (&mut self.search, RequestId::deserialize(&params["id"]))
                {
                    search.cancel(&id, &mut self.client);
                }
            }
            _ => {}
        }
    }

    fn open(&mut self, uri: &str, item: &Value) {
        let id = item["languageId"].as_str().unwrap_or_default();
        let Some((language, text)) = language_of(uri, id).zip(item["text"].as_str()) else {
            let why =
                format!("cannot open `{uri}`: it is not the text of a .rp, .psyn or .psc file");
            return self.client.show_error(why);
        };
        let version = i32::deserialize(&item["version"]).unwrap_or_default();
        self.forget(uri);
        self.keep(uri, language, version, Text::new(text));
        self.publish();
    }

    fn change(&mut self, uri: &str, params: DidChangeTextDocumentParams) {
        let (Some(language), mut text) = self.forget(uri) else { return };
        for change in params.content_changes {
            text = match change {
                Change::TextDocumentContentChangeWholeDocument(it) => Some(Text::new(&it.text)),
                Change::TextDocumentContentChangePartial(it) => {
                    text.map(|text| text.changed(it.range, &it.text))
                }
            };
        }
        match text {
            Some(text) => self.keep(uri, language, params.text_document.version, text),
            None => self.set_aside(uri),
        }
    }

    fn keep(&mut self, uri: &str, language: Language, version: i32, text: Text) {
        let options = self.settings.options.clone();
        let document = Document::new(uri.into(), language, version, text, options);
        self.documents.insert(uri.to_owned(), document);
        self.unpublished.insert(uri.to_owned());
    }

    /// Gives what is known of a document. The message that opened it may have been lost.
    fn forget(&mut self, uri: &str) -> (Option<Language>, Option<Text>) {
        self.abandon_search(|search| search.uri.as_ref() == uri);
        match self.documents.remove(uri) {
            Some(document) => (Some(document.language), Some(document.text)),
            None => (self.out_of_step.remove(uri).or_else(|| language_of(uri, "")), None),
        }
    }

    /// Sets aside the document that a lost message names, if that may have held its text.
    pub(super) fn lose_step(&mut self, excerpt: &str) {
        let signs = ["didOpen", "languageId", "didChange", "contentChanges"];
        let value = excerpt.split_once("\"uri\"").and_then(|(_, after)| after.split_once(':'));
        if let Some((_, value)) = value
            && let Ok(uri) = String::deserialize(&mut serde_json::Deserializer::from_str(value))
            && signs.iter().any(|sign| excerpt.contains(sign))
        {
            self.set_aside(&uri);
        }
    }

    /// Does nothing more with a document until its whole text comes again.
    fn set_aside(&mut self, uri: &str) {
        if let (Some(language), _) = self.forget(uri) {
            self.out_of_step.insert(uri.to_owned(), language);
            let why = "this file is not checked: its text was too large, or could not be read";
            self.client.publish(uri.into(), None, vec![diagnostics::unchecked(why.to_owned())]);
        }
    }

    pub(super) fn configure(&mut self, given: &Value) {
        let known = std::mem::take(&mut self.settings.faults);
        self.settings.update(given);
        for fault in self.settings.faults.iter().filter(|fault| !known.contains(fault)) {
            self.client.show_error(fault.clone());
        }
        self.abandon_search(|_| true);
        for (uri, document) in &mut self.documents {
            document.set_options(self.settings.options.clone());
            self.unpublished.insert(uri.clone());
        }
    }
}
