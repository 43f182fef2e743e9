//! The whole pipeline, and what comes out of it.

use planisyn::geometry::Region;
use planisyn::syntax::{Diagnostic, Diagnostics, Severity};
use planisyn::{BindingKind, Document, Dwelling};

use crate::draft::{Draft, GlobalIds};
use crate::enclosure::Search;
use crate::floors::{Floors, KNEE};
use crate::layer::Layer;
use crate::naming::Namer;
use crate::notes::Notes;
use crate::survey::{self, Surveyed};
use crate::walls::Walls;
use crate::{Options, Parts, clearing, codes, snap};

/// A dwelling lists this many losses, and counts the rest. A sheet may have thousands of both.
const LOSSES_LISTED: usize = 10;

/// A file as PlaniSyn, with what was assumed on the way.
#[derive(Clone, Debug)]
pub struct Import {
    document: Document,
    findings: Vec<Diagnostic>,
    global_ids: GlobalIds,
}

impl Import {
    /// The dwellings, each with a `lost:` tag for what was lost. Printing them gives the text.
    pub fn document(&self) -> &Document {
        &self.document
    }

    /// The dwellings alone.
    pub fn into_document(self) -> Document {
        self.document
    }

    /// Warnings, for what was lost, and then notes, for what was assumed. Their subjects are the
    /// file's own identifiers.
    pub fn findings(&self) -> &[Diagnostic] {
        &self.findings
    }

    /// The file's own identifier, such as a GlobalId, behind a subject of a finding on the document:
    /// a module or a fixture by its name, or an opening as `module.D1`. A name that two dwellings
    /// have gives nothing, which can happen only in a file that was written from plans.
    pub fn global_id(&self, subject: &str) -> Option<&str> {
        self.global_ids.get(subject)
    }
}

/// Writes what was lost into each dwelling, so that its text cannot pass where the file could not.
fn with_losses(document: Document, findings: &[Diagnostic]) -> Document {
    // `use=unknown` says that one already.
    let is_loss = |it: &&Diagnostic| it.severity() != Severity::Note && !it.is(codes::UNKNOWN_USE);
    let mut messages = findings.iter().filter(is_loss).map(Diagnostic::message);
    let mut losses: Vec<String> =
        messages.by_ref().take(LOSSES_LISTED).map(str::to_owned).collect();
    if let more @ 1.. = messages.count() {
        losses.push(format!("{more} more, which a check of the original file lists"));
    }
    let noted =
        |own| losses.iter().fold(own, |own: Dwelling, it| own.with_binding(BindingKind::Lost, it));
    document.into_dwellings().into_iter().map(noted).collect()
}

impl Parts {
    /// The dwellings that these parts make.
    ///
    /// # Errors
    /// `ERR_NO_SPACES` if there is no space with a floor, and the walls enclose no room.
    pub fn import(self, options: &Options) -> Result<Import, Diagnostics> {
        self.import_surveyed(options, |_, _| Vec::new())
    }

    /// As [`import`](Self::import), for a file that has floors and roofs of its own. `survey` is
    /// given the rooms that the walls add to one storey, and its height, and answers for each.
    ///
    /// # Errors
    /// As for [`import`](Self::import).
    #[doc(hidden)]
    pub fn import_surveyed(
        mut self,
        options: &Options,
        survey: impl Fn(&[&Region], i64) -> Vec<Surveyed>,
    ) -> Result<Import, Diagnostics> {
        let mut notes = std::mem::take(&mut self.notes);
        self.complete(options, &mut notes)?;
        survey::apply(&mut self, survey);
        let draft = Draft::new(&self.storeys, &self.spaces, &mut notes);
        let draft = draft
            .ok_or_else(|| Diagnostic::error(codes::NO_SPACES, "no room has a floor to measure"))?;
        let (document, global_ids) = draft.finish(&self, options, &mut notes);
        let findings = notes.finish();
        Ok(Import { document: with_losses(document, &findings), findings, global_ids })
    }

    /// The floor of each room, without the work of making dwellings. A reader can try a choice of
    /// walls with it, or find the plans on a sheet.
    pub fn rooms(&self, options: &Options) -> Vec<Region> {
        self.rooms_with_heights(options).into_iter().map(|(floor, _)| floor).collect()
    }

    /// As [`rooms`](Self::rooms), each with the height of its floor.
    #[doc(hidden)]
    pub fn rooms_with_heights(&self, options: &Options) -> Vec<(Region, i64)> {
        let mut parts = self.clone();
        let found = parts.complete(options, &mut Notes::default());
        found.map_or(Vec::new(), |()| {
            parts.spaces.into_iter().map(|it| (it.region, it.floor)).collect()
        })
    }

    /// The heights at which walls count, one for each floor, from the lowest. A reader of solids
    /// adds its storeys and spaces, and then cuts its walls at these.
    pub fn cut_heights(&self) -> Vec<i64> {
        Floors::possible(&self.storeys, &self.spaces).elevations().map(|it| it + KNEE).collect()
    }

    /// Puts the openings in their walls, adds the rooms that are missing, and names the nameless.
    fn complete(&mut self, options: &Options, notes: &mut Notes) -> Result<(), Diagnostic> {
        let floors = Floors::possible(&self.storeys, &self.spaces);
        let walls = Walls::new(&self.walls, floors.elevations(), []);
        snap::settle(&mut self.openings, &floors, &walls);
        clearing::cut_back(self, &floors, notes);

        let layers = Layer::all(self, &floors);
        let search = Search { parts: self, layers: &layers, walls: &walls, options };
        let found = search.rooms(notes);
        if found.spaces.is_empty() && layers.iter().all(|layer| layer.spaces.is_empty()) {
            return Err(search.failure());
        }
        let namer = |layer| Namer::new(layer, &found.doorways, &self.objects, options);
        let namers: Vec<Namer> = layers.iter().map(namer).collect();
        let mut spaces = Vec::new();
        for space in self.spaces.iter().chain(&found.spaces) {
            match space.title.is_empty() {
                true => spaces.extend(namers[floors.of(&self.storeys, space)].name(space, notes)),
                false => spaces.push(space.clone()),
            }
        }
        self.spaces = spaces;
        self.openings.extend(found.doorways);
        Ok(())
    }
}
