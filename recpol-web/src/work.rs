//! One file that is open: its versions, and how they stand to what is on disk.

use std::io::ErrorKind;

use recpol::{Language, Options};

use crate::disk::Disk;
use crate::encoding::encode_like;
use crate::history::History;
use crate::origin::Version;
use crate::refusal::Refusal;

pub(crate) struct Work {
    pub(crate) history: History,
    /// How its file is read.
    reading: Options,
    /// The text that was last read or saved, which both sides' changes are changes to.
    base: String,
    /// `None` if it was dropped on the page.
    disk: Option<Disk>,
    /// What the file now holds, if that cannot be joined with the changes made here.
    rival: Option<Version>,
}

impl Work {
    pub(crate) fn new(version: Version, reading: Options, disk: Option<Disk>) -> Self {
        let base = version.text.clone();
        Self { history: History::new(version), reading, base, disk, rival: None }
    }

    pub(crate) fn present(&self) -> &Version {
        self.history.present()
    }

    pub(crate) fn is_changed(&self) -> bool {
        self.present().has_text() && self.present().text != self.base
    }

    pub(crate) fn has_rival(&self) -> bool {
        self.rival.is_some()
    }

    /// Only PlaniSyn is ever written over.
    pub(crate) fn saves_in_place(&self) -> bool {
        self.disk.is_some() && self.present().origin.language == Language::Planisyn
    }

    /// A change that leaves the text as it was is no step.
    pub(crate) fn change(&mut self, text: String, words: String) {
        if text != self.present().text {
            self.history.push(self.present().with_text(text), words);
        }
    }

    /// Starts again from its file, read in another way.
    pub(crate) fn read_again(&mut self, reading: Options, words: String) {
        let origin = &self.present().origin;
        let bytes = self.disk.as_ref().map_or(&origin.bytes, Disk::bytes).clone();
        let version = Version::read(&origin.name, origin.language, bytes, &reading);
        self.reading = reading;
        self.adopt(version, words);
    }

    fn adopt(&mut self, version: Version, words: String) {
        if version.has_text() {
            self.base.clone_from(&version.text);
        }
        self.rival = None;
        self.history.push(version, words);
    }

    /// Takes in what another program has written to the file, and says so. A file that cannot be
    /// read just now may be in the middle of being replaced, so that is no news.
    pub(crate) fn follow_file(&mut self) -> Option<String> {
        self.disk.as_mut()?.read_if_changed(false).ok()?.then(|| self.take_in_file())?
    }

    fn take_in_file(&mut self) -> Option<String> {
        let (origin, bytes) = (self.present().origin.clone(), self.disk.as_ref()?.bytes().clone());
        let theirs = Version::read(&origin.name, origin.language, bytes, &self.reading);
        let words = format!("Reloaded {}", origin.name);
        if !self.is_changed() {
            self.adopt(theirs, words.clone());
            return Some(words);
        }
        match diffy::merge(&self.base, &self.present().text, &theirs.text) {
            Ok(both) if theirs.has_text() => {
                self.rival = None;
                self.history.push(theirs.with_text(both), words.clone());
                self.base = theirs.text;
                Some(words + ", and kept your changes")
            }
            _ => {
                self.rival = Some(theirs);
                Some(format!(
                    "{} was changed elsewhere, in lines that you changed here",
                    origin.name
                ))
            }
        }
    }

    /// The changes made here stay one step back.
    pub(crate) fn yield_to_rival(&mut self) -> Result<String, Refusal> {
        let theirs = self.rival.take().ok_or("the file has no other version")?;
        let words = format!("Reloaded {}", theirs.origin.name);
        self.adopt(theirs, words.clone());
        Ok(words + ". Undo brings your version back")
    }

    /// The text as a file.
    pub(crate) fn to_bytes(&self) -> Result<Vec<u8>, Refusal> {
        let Version { text, origin } = self.present();
        match origin.language {
            _ if !self.present().has_text() => Err("there is no plan to save".into()),
            Language::Planisyn => Ok(encode_like(&origin.bytes, text)),
            _ => Ok(text.clone().into_bytes()),
        }
    }

    /// Notes that the text has been handed over as a download. A file that is watched stays the
    /// base of any merge, since it has not been given these changes.
    pub(crate) fn handed_over(&mut self) {
        if self.disk.is_none() {
            self.base = self.present().text.clone();
        }
    }

    pub(crate) fn save(&mut self) -> Result<String, Refusal> {
        let name = self.present().origin.name.clone();
        let cannot = |why: &dyn std::fmt::Display| Refusal(format!("cannot save {name}: {why}"));
        let in_place = self.saves_in_place();
        let disk = self.disk.as_mut().filter(|_| in_place);
        match disk.ok_or_else(|| cannot(&"download it instead"))?.read_if_changed(true) {
            Ok(true) => drop(self.take_in_file()),
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(cannot(&error)),
            _ => {}
        }
        if self.has_rival() {
            return Err(cannot(&"that would lose what was changed in it elsewhere"));
        }
        let bytes = self.to_bytes()?;
        if let Some(disk) = &mut self.disk {
            disk.write(bytes).map_err(|error| cannot(&error))?;
        }
        self.base = self.present().text.clone();
        Ok(format!("Saved {name}"))
    }
}
