//! One person's work, as requests and replies. It knows nothing of HTTP.

mod answer;
mod reply;
mod request;

use std::io;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use recpol::draw::{self, Format};
use recpol::planisyn::Plan;
use recpol::{Analysis, Options, Pack};

pub(crate) use self::reply::Reply;
use self::reply::{FileView, View};
use crate::disk::Disk;
use crate::origin::{Version, language_of};
use crate::refusal::Refusal;
use crate::standards::Standards;
use crate::view::{PlanView, whole_plans};
use crate::work::Work;

/// One person's work: the file that is open, its changes, and the standard that it is held to.
pub struct Session {
    standards: Standards,
    work: Option<Work>,
    /// What the present version comes to, and the last that was whole.
    analysis: Option<Arc<Analysis>>,
    last_good: Option<Arc<Analysis>>,
    dwelling: usize,
    reach: Option<i64>,
    /// Those that were found at this revision.
    fixes: Vec<Plan>,
    /// It goes up whenever the view changes.
    revision: u64,
    files_opened: u64,
    /// Raised from outside to end a search for fixes.
    pub(crate) stop: Arc<AtomicBool>,
}

impl std::fmt::Debug for Session {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Session").field("revision", &self.revision).finish_non_exhaustive()
    }
}

impl Session {
    /// With nothing open. Files are read with `reading`, which should name no pack, and are held to
    /// `packs` until another standard is chosen on the page.
    pub fn new(reading: Options, packs: Vec<Pack>) -> Self {
        Self {
            standards: Standards::new(reading, packs),
            work: None,
            analysis: None,
            last_good: None,
            dwelling: 0,
            reach: None,
            fixes: Vec::new(),
            revision: 0,
            files_opened: 0,
            stop: Arc::default(),
        }
    }

    /// Opens a file and follows it as it changes. If it is PlaniSyn, saving writes to it. No other
    /// file is ever read or written.
    ///
    /// # Errors
    /// If it cannot be read, or is not of a kind that has rooms. Faults in it are shown on the page.
    pub fn open(&mut self, path: impl AsRef<Path>) -> io::Result<()> {
        let path = path.as_ref();
        let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
        let refused = |why: Refusal| io::Error::new(io::ErrorKind::InvalidInput, why.0);
        let disk = Disk::open(path, language_of(&name).map_err(refused)?.size_limit())?;
        self.start_on(&name, disk.bytes().clone(), Some(disk)).map(drop).map_err(refused)
    }

    /// Opens a file that was dropped on the page. Its name is only a label.
    pub(crate) fn receive(&mut self, name: &str, bytes: Arc<[u8]>) -> Reply {
        let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
        let outcome = self.start_on(name, bytes, None).map(|said| self.shown(said));
        outcome.unwrap_or_else(|why| Reply { refused: Some(why), ..Reply::default() })
    }

    fn start_on(
        &mut self,
        name: &str,
        bytes: Arc<[u8]>,
        disk: Option<Disk>,
    ) -> Result<String, Refusal> {
        let reading = self.standards.reading();
        let version = Version::read(name, language_of(name)?, bytes, reading);
        self.work = Some(Work::new(version, reading.clone(), disk));
        (self.dwelling, self.files_opened) = (0, self.files_opened + 1);
        self.check();
        Ok(format!("Opened {name}"))
    }

    /// The name and the bytes of a download, by its extension.
    pub(crate) fn export(&mut self, extension: &str) -> Result<(String, Vec<u8>), Refusal> {
        let name = self.work()?.present().origin.named(extension);
        let bytes = match extension {
            "psyn" => {
                let bytes = self.work()?.to_bytes()?;
                self.work_mut()?.handed_over();
                self.revision += 1;
                bytes
            }
            "pdf" => self.analysis()?.report(recpol::Format::Pdf),
            _ => {
                let format = Format::from_extension(extension).ok_or("there is no such format")?;
                self.analysis()?.drawing(&draw::Options::default())?.to_bytes(format)?
            }
        };
        Ok((name, bytes))
    }

    fn work(&self) -> Result<&Work, Refusal> {
        self.work.as_ref().ok_or_else(|| "no file is open".into())
    }

    fn work_mut(&mut self) -> Result<&mut Work, Refusal> {
        self.work.as_mut().ok_or_else(|| "no file is open".into())
    }

    fn analysis(&self) -> Result<&Analysis, Refusal> {
        self.analysis.as_deref().ok_or_else(|| "no file is open".into())
    }

    /// The dwelling that is chosen.
    fn plan(&self) -> Result<&Plan, Refusal> {
        let plans = whole_plans(self.analysis()?).unwrap_or_default();
        plans
            .get(self.dwelling)
            .or(plans.last())
            .ok_or_else(|| "mend the file's errors first".into())
    }

    fn check(&mut self) {
        let options = self.standards.options();
        self.analysis = self.work.as_ref().map(|work| work.present().check(options, self.reach));
        if self.analysis.as_deref().and_then(whole_plans).is_some() {
            self.last_good.clone_from(&self.analysis);
        }
        self.fixes.clear();
        self.revision += 1;
    }

    fn shown(&self, said: impl Into<Option<String>>) -> Reply {
        let view = self.view(self.analysis.as_deref());
        Reply { said: said.into(), view: Some(view), ..Reply::default() }
    }

    fn view(&self, analysis: Option<&Analysis>) -> View {
        let file = |work: &Work| FileView {
            name: work.present().origin.name.clone(),
            serial: self.files_opened,
            has_text: work.present().has_text(),
            has_sheet: work.present().origin.drawing.is_some(),
            is_changed: work.is_changed(),
            has_rival: work.has_rival(),
            saves_in_place: work.saves_in_place(),
            can_undo: work.history.can_undo(),
            can_redo: work.history.can_redo(),
        };
        View {
            revision: self.revision,
            standard: self.standards.chosen(),
            reach: self.reach,
            file: self.work.as_ref().map(file),
            plan: analysis.map(|it| PlanView::new(it, self.dwelling, self.last_good.as_deref())),
        }
    }
}
