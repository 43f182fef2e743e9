//! Stands in for the page.

use std::path::PathBuf;

use recpol::{Options, Pack};
use recpol_web::Session;
use serde_json::{Value, json};

/// A bed that is 300 from the north wall, and a door that is too narrow.
pub(crate) const FLAT: &str = "\
# Our flat
< DWL.flat |
  { < ENT.hall | D: 2000,4000 | B: 50 |
      O: D1@S500 width=950 threshold=0 swing=in hinge=low
  > }
  { < BED.main | D: 4m,4m | B: 50 | An: hall.E 0 |
      { < bed.queen | D: 1500,2000 | An: @1400,1600 | A: front=S > }  # Mum's
  > }

  # The door that sticks
  { DOOR hall main 300 from S width=700 }
>
";

const RULES: &str = "name = 'ours'
    [[rule]]
    id = 'WIDTH'
    applies_to = 'door'
    require = 'clear_width >= 850'
    [[rule]]
    id = 'LIP'
    applies_to = 'door'
    require = 'threshold <= 5'";

pub(crate) struct Page {
    session: Session,
    pub(crate) path: PathBuf,
    pub(crate) view: Value,
    _folder: tempfile::TempDir,
}

impl Page {
    pub(crate) fn on(name: &str, bytes: impl AsRef<[u8]>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(name);
        std::fs::write(&path, bytes).unwrap();
        let mut session = Session::new(Options::default(), vec![Pack::parse(RULES).unwrap()]);
        session.open(&path).unwrap();
        let mut page = Self { session, path, view: Value::Null, _folder: folder };
        page.ask(json!({"do": "start"}));
        page
    }

    pub(crate) fn flat() -> Self {
        Self::on("flat.psyn", FLAT)
    }

    pub(crate) fn ask(&mut self, request: Value) -> Value {
        let reply = self.session.answer(request.to_string().as_bytes()).unwrap();
        let reply: Value = serde_json::from_str(&reply).unwrap();
        if !reply["view"].is_null() && request["do"] != "preview" {
            self.view = reply["view"].clone();
        }
        reply
    }

    /// What it says of something that is done.
    #[track_caller]
    pub(crate) fn does(&mut self, request: Value) -> String {
        let reply = self.ask(request);
        assert!(reply["refused"].is_null(), "{}", reply["refused"]);
        reply["said"].as_str().unwrap_or_default().to_owned()
    }

    #[track_caller]
    pub(crate) fn refuses(&mut self, request: Value) -> String {
        self.ask(request)["refused"].as_str().expect("it was done").to_owned()
    }

    #[track_caller]
    pub(crate) fn edit(&mut self, thing: &str, change: Value) -> String {
        self.does(edit(thing, change))
    }

    pub(crate) fn poll(&mut self) -> String {
        self.does(json!({"do": "poll", "revision": self.view["revision"]}))
    }

    pub(crate) fn text(&mut self) -> String {
        self.ask(json!({"do": "text"}))["text"].as_str().unwrap().to_owned()
    }

    pub(crate) fn verdict(&self) -> &Value {
        &self.view["plan"]["dwellings"][0]["verdict"]
    }

    pub(crate) fn list(&self, name: &str) -> Vec<Value> {
        self.view["plan"][name].as_array().unwrap().clone()
    }

    pub(crate) fn on_disk(&self) -> String {
        std::fs::read_to_string(&self.path).unwrap()
    }

    pub(crate) fn write(&self, bytes: impl AsRef<[u8]>) {
        std::fs::write(&self.path, bytes).unwrap();
    }
}

pub(crate) fn edit(thing: &str, change: Value) -> Value {
    json!({"do": "edit", "thing": thing, "change": change})
}

pub(crate) fn by(east: i64, north: i64) -> Value {
    json!({"kind": "move", "by": [east, north]})
}

pub(crate) fn set(kind: &str, to: &str) -> Value {
    json!({"kind": kind, "to": to})
}
