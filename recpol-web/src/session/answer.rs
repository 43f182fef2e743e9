//! Each request, carried out.

use std::sync::atomic::Ordering;

use plan_repair::rewrite;
use recpol::Verdict;

use super::Session;
use super::reply::{Catalogue, Reply};
use super::request::Request;
use crate::change::{Change, Made, millimetres, stock};
use crate::fixes::Search;
use crate::refusal::Refusal;
use crate::view::{self, SheetView};
use crate::{origin, samples};

impl Session {
    /// Answers one request of the page's, both as JSON. Their shapes are no promise, and this is
    /// public only for tests and benchmarks.
    ///
    /// # Errors
    /// What is wrong with a request that is malformed.
    #[doc(hidden)]
    pub fn answer(&mut self, request: &[u8]) -> Result<String, String> {
        let request = serde_json::from_slice(request).map_err(|error| error.to_string())?;
        let before = self.revision;
        let reply = self.carry_out(request).unwrap_or_else(|why| Reply {
            refused: Some(why),
            ..if self.revision == before { Reply::default() } else { self.shown(None) }
        });
        serde_json::to_string(&reply).map_err(|error| error.to_string())
    }

    fn carry_out(&mut self, request: Request) -> Result<Reply, Refusal> {
        let nothing = Reply::default();
        match request {
            Request::Start {} => {
                Ok(Reply { catalogue: Some(self.catalogue()), ..self.shown(None) })
            }
            Request::Poll { revision } => {
                match self.work.as_mut().and_then(|it| it.follow_file()) {
                    Some(said) => Ok(self.checked(said)),
                    None if revision != self.revision => Ok(self.shown(None)),
                    None => Ok(nothing),
                }
            }
            Request::Sample { name } => {
                let sample = samples::ALL.iter().find(|it| it.name == name);
                let sample = sample.ok_or("there is no such example")?;
                self.standards.position(sample.pack).and_then(|at| self.standards.choose(at));
                Ok(self.receive(sample.name, sample.bytes.into()))
            }
            Request::Standard { at } => {
                self.standards.choose(at).ok_or("there is no such standard")?;
                Ok(self.checked(None))
            }
            Request::Dwelling { at } => {
                self.dwelling = at;
                Ok(self.checked(None))
            }
            Request::Reach { width } => {
                self.reach = width.map(|typed| millimetres(&typed, 1)).transpose()?;
                Ok(self.checked(None))
            }
            Request::Preview { thing, change } => {
                let made = self.made(&thing, &change)?;
                let version = self.work()?.present().with_text(made.result);
                let view = self.view(Some(&version.check(self.standards.options(), self.reach)));
                Ok(Reply { said: Some(made.words), view: Some(view), ..nothing })
            }
            Request::Edit { thing, change } => {
                let Made { result: text, words, added } = self.made(&thing, &change)?;
                Ok(Reply { added, ..self.changed(text, words)? })
            }
            Request::Undo {} => {
                let words = self.work_mut()?.history.undo().ok_or("there is nothing to undo")?;
                Ok(self.checked(format!("Undone: {words}")))
            }
            Request::Redo {} => {
                let words = self.work_mut()?.history.redo().ok_or("there is nothing to redo")?;
                Ok(self.checked(format!("Redone: {words}")))
            }
            Request::FindFixes {} => self.find_fixes(),
            Request::ApplyFix { at } => {
                let plan = self.fixes.get(at).ok_or("the plan has changed since; look again")?;
                let text = rewrite(&self.work()?.present().text, std::slice::from_ref(plan))?;
                self.changed(text, "Applied the fix".to_owned())
            }
            Request::Text {} => {
                Ok(Reply { text: Some(self.work()?.present().text.clone()), ..self.shown(None) })
            }
            Request::SetText { text, revision } => {
                if revision != self.revision || !self.work()?.present().has_text() {
                    return Err("the plan has changed since this text was shown".into());
                }
                self.changed(text, "Changed the text".to_owned())
            }
            Request::Sheet {} => {
                let drawing = self.work()?.present().origin.drawing.as_ref();
                let sheet = SheetView::new(drawing.ok_or("this is not a DXF drawing")?);
                Ok(Reply { sheet: Some(sheet), ..nothing })
            }
            Request::ReadSheet { choices } => {
                let reading = self.standards.reading().clone().with_dxf(choices.options()?);
                let words = "Read the drawing again".to_owned();
                self.work_mut()?.read_again(reading, words.clone());
                Ok(self.checked(words))
            }
            Request::Save {} => {
                // Even a save that is refused may have found the file changed.
                let outcome = self.work_mut()?.save();
                self.check();
                Ok(self.shown(outcome?))
            }
            Request::Reload {} => {
                let said = self.work_mut()?.yield_to_rival()?;
                Ok(self.checked(said))
            }
        }
    }

    fn checked(&mut self, said: impl Into<Option<String>>) -> Reply {
        self.check();
        self.shown(said)
    }

    fn changed(&mut self, text: String, words: String) -> Result<Reply, Refusal> {
        self.work_mut()?.change(text, words.clone());
        Ok(self.checked(words))
    }

    fn made(&self, thing: &str, change: &Change) -> Result<Made<String>, Refusal> {
        change.make(
            &self.work()?.present().text,
            self.plan()?,
            thing,
            view::units(self.analysis()?),
        )
    }

    fn find_fixes(&mut self) -> Result<Reply, Refusal> {
        self.stop.store(false, Ordering::Relaxed);
        let analysis = self.analysis()?;
        let is_whole = analysis.losses().next().is_none();
        let search = Search {
            packs: self.standards.options().packs(),
            units: view::units(analysis),
            at_best: if is_whole { Verdict::Passes } else { Verdict::Incomplete },
            stop: &self.stop,
        };
        let fixes = search.run(self.plan()?)?;
        self.fixes = fixes.iter().map(|fix| fix.plan.clone()).collect();
        Ok(Reply { fixes: Some(fixes), ..Reply::default() })
    }

    fn catalogue(&self) -> Catalogue {
        Catalogue {
            standards: self.standards.titles(),
            samples: samples::ALL,
            stock: stock::ALL,
            uses: &view::USES,
            extensions: origin::extensions().collect(),
        }
    }
}
