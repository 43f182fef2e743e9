//! An editor with one document open.

use std::io::{BufRead, BufReader, PipeReader, PipeWriter, Read, Write, pipe};
use std::path::Path;
use std::thread::{self, JoinHandle};

use recpol::{Language, Options};
use serde_json::{Value, json};

/// Marks the cursor in a text.
pub(crate) const CURSOR: char = '‸';

pub(crate) struct Session {
    to_server: PipeWriter,
    from_server: BufReader<PipeReader>,
    server: JoinHandle<bool>,
    pub(crate) uri: String,
    pub(crate) text: String,
    cursor: usize,
    pub(crate) diagnostics: Vec<Value>,
    pub(crate) shown: Vec<String>,
}

impl Session {
    pub(crate) fn uninitialized(options: Options) -> Self {
        let ((input, to_server), (from_server, output)) = (pipe().unwrap(), pipe().unwrap());
        let server = thread::spawn(|| recpol_lsp::serve(input, output, options).unwrap());
        let (uri, text, cursor, diagnostics, shown) = Default::default();
        let from_server = BufReader::new(from_server);
        Self { to_server, from_server, server, uri, text, cursor, diagnostics, shown }
    }

    pub(crate) fn with(options: Options) -> Self {
        let mut session = Self::uninitialized(options);
        let own = json!({"hover": {"contentFormat": ["markdown"]},
            "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}});
        session.request("initialize", json!({"capabilities": {"textDocument": own}})).unwrap();
        session
    }

    pub(crate) fn new() -> Self {
        Self::with(Options::default())
    }

    pub(crate) fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.to_server.write_all(bytes.as_ref()).unwrap();
    }

    pub(crate) fn send(&mut self, body: impl ToString) {
        let body = body.to_string();
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()));
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"jsonrpc": "2.0", "method": method, "params": params}));
    }

    pub(crate) fn receive(&mut self) -> Value {
        let mut header = String::new();
        (0..2).for_each(|_| _ = self.from_server.read_line(&mut header).unwrap());
        let length = header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap();
        let mut body = vec![0; length];
        self.from_server.read_exact(&mut body).unwrap();
        let message: Value = serde_json::from_slice(&body).unwrap();
        if let Some(all) = message["params"]["diagnostics"].as_array() {
            self.diagnostics.clone_from(all);
        }
        self.shown.extend(message["params"]["message"].as_str().map(str::to_owned));
        message
    }

    pub(crate) fn response(&mut self) -> Value {
        std::iter::repeat_with(|| self.receive()).find(|it| it.get("id").is_some()).unwrap()
    }

    pub(crate) fn request(&mut self, method: &str, params: Value) -> Result<Value, Value> {
        self.send(json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": params}));
        let response = self.response();
        assert_eq!(response["id"], 1, "{response}");
        response.get("result").cloned().ok_or_else(|| response["error"].clone())
    }

    /// Takes in all that the server has to say so far.
    pub(crate) fn settle(&mut self) {
        self.request("nothing", Value::Null).unwrap_err();
    }

    pub(crate) fn open(&mut self, extension: &str, marked: &str) -> &mut Self {
        self.uri = format!("file:///plans/a.{extension}");
        (self.cursor, self.text) = (marked.find(CURSOR).unwrap_or(0), marked.replace(CURSOR, ""));
        let item = json!({"uri": self.uri, "languageId": "", "version": 1, "text": self.text});
        self.notify("textDocument/didOpen", json!({"textDocument": item}));
        self.receive();
        self
    }

    pub(crate) fn move_to(&mut self, position: &Value) -> &mut Self {
        self.cursor = self.offset(position);
        self
    }

    pub(crate) fn params(&self) -> Value {
        let before = &self.text[..self.cursor];
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        let position = json!({"line": before.matches('\n').count(), "character": column});
        let range = json!({"start": position, "end": position});
        json!({"textDocument": {"uri": self.uri}, "position": position, "range": range})
    }

    /// Asks about the place of the cursor.
    pub(crate) fn ask(&mut self, feature: &str) -> Value {
        self.request(&format!("textDocument/{feature}"), self.params()).unwrap()
    }

    /// The text afterwards, or why not.
    pub(crate) fn rename(&mut self, name: &str) -> Result<String, String> {
        let mut params = self.params();
        params["newName"] = name.into();
        let edit =
            self.request("textDocument/rename", params).map_err(|it| string(&it["message"]))?;
        Ok(self.edited(&edit["changes"][&self.uri]))
    }

    fn offset(&self, position: &Value) -> usize {
        let [line, column] =
            ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
        let start: usize = self.text.split_inclusive('\n').take(line).map(str::len).sum();
        let units = Vec::from_iter(self.text[start..].encode_utf16().take(column));
        start + String::from_utf16(&units).unwrap().len()
    }

    pub(crate) fn under(&self, range: &Value) -> &str {
        &self.text[self.offset(&range["start"])..self.offset(&range["end"])]
    }

    pub(crate) fn edited(&self, edits: &Value) -> String {
        let place = |edit: &Value, end: &str| self.offset(&edit["range"][end]);
        let (mut text, mut edits) = (self.text.clone(), list(edits));
        edits.sort_by_key(|edit| place(edit, "start"));
        for edit in edits.iter().rev() {
            text.replace_range(place(edit, "start")..place(edit, "end"), &string(&edit["newText"]));
        }
        text
    }

    pub(crate) fn errors(&self) -> Vec<String> {
        let errors = self.diagnostics.iter().filter(|it| it["severity"] == 1);
        errors.map(|it| string(&it["code"])).collect()
    }

    /// Whether it had been shut down.
    pub(crate) fn exit(mut self) -> bool {
        self.notify("exit", Value::Null);
        self.server.join().unwrap()
    }
}

pub(crate) fn string(value: &Value) -> String {
    value.as_str().unwrap().to_owned()
}

pub(crate) fn list(value: &Value) -> Vec<Value> {
    value.as_array().unwrap().clone()
}

/// The extension and the text of each example in the three languages.
pub(crate) fn examples() -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples");
    let mut paths = Vec::from_iter(folder.read_dir().unwrap().map(|entry| entry.unwrap().path()));
    paths.retain(|path| Language::of(path).is_some_and(Language::is_text));
    paths.sort();
    let read = |path: &Path| {
        (path.extension().unwrap().display().to_string(), std::fs::read_to_string(path).unwrap())
    };
    paths.iter().map(|path| read(path)).collect()
}
