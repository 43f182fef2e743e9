//! From an IFC model to PlaniSyn.
//!
//! Spaces become modules, doors and open-plan boundaries couple them, stairs join their levels,
//! and furniture and sanitary ware become fixtures. Whatever had to be assumed, adjusted or left
//! out is in [`Import::findings`], with GlobalIds as subjects.
//!
//! ```
//! use plan_ifc::{export, import};
//!
//! let text = "< DWL.hut | { < BED.bunks | D: 3100,4100 | B: 50 | O: D1@S500 width=850 > } >";
//! let file = export::write(&planisyn::parse(text)?.resolve()?, &export::Options::default())?;
//!
//! let imported = import::read(file.as_bytes(), &import::Options::default())?;
//! let plans = imported.document().resolve()?;
//! assert_eq!(plans[0].modules()[0].interior().area(), 3000 * 4000);
//! assert_eq!(plans[0].openings()[0].width(), 850);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod apertures;
mod footprint;
mod frame;
mod objects;
mod solid;
mod spaces;
mod walls;

use planisyn::Document;
use planisyn::syntax::{Diagnostic, Diagnostics};

use self::frame::Source;
use crate::loose::parts::Contents;
use crate::loose::{Draft, GlobalIds, Notes};
pub use crate::loose::{Options, codes};
use crate::{Ifc, Product, ReadOptions, stated};

/// A model as PlaniSyn, with what was assumed on the way.
#[derive(Clone, Debug)]
pub struct Import {
    document: Document,
    findings: Vec<Diagnostic>,
    global_ids: GlobalIds,
}

impl Import {
    /// The dwellings. Printing them gives the text.
    pub fn document(&self) -> &Document {
        &self.document
    }

    /// The dwellings alone.
    pub fn into_document(self) -> Document {
        self.document
    }

    /// Warnings and notes under the [`codes`] of this module. Their subjects are GlobalIds.
    pub fn findings(&self) -> &[Diagnostic] {
        &self.findings
    }

    /// The GlobalId behind a subject of a finding on the document: a module or a fixture by its
    /// name, or an opening as `module.D1`. A name that two dwellings have gives nothing, which can
    /// happen only in a model that this crate exported.
    pub fn global_id(&self, subject: &str) -> Option<&str> {
        self.global_ids.get(subject)
    }
}

/// Reads an `.ifc` or `.ifczip` file from its bytes, and converts it.
///
/// # Errors
/// `ERR_IFC` or `ERR_LIMIT` if the file cannot be read, and whatever [`convert`] gives.
pub fn read(bytes: &[u8], options: &Options) -> Result<Import, Diagnostics> {
    let ifc = crate::read_with(bytes, &read_options()).map_err(Diagnostic::from)?;
    convert(&ifc, options)
}

/// What [`convert`] wants of the reader. Without it, stated clear widths are not seen.
pub fn read_options<'a>() -> ReadOptions<'a> {
    ReadOptions::new().with_property_set(stated::SET).with_properties_of("IfcDoor")
}

/// Converts a model that was read with [`read_options`].
///
/// # Errors
/// `ERR_NO_SPACES` if no space of the model has a shape.
pub fn convert(ifc: &Ifc, options: &Options) -> Result<Import, Diagnostics> {
    let source = Source::new(ifc);
    let mut notes = Notes::default();
    let spaces = spaces::read(&source, &mut notes);
    let draft = Draft::new(&spaces::storeys(&source), &spaces, &mut notes);
    let draft = draft.ok_or_else(|| spaces::none(&source))?;
    let contents = Contents {
        name: ifc.building().and_then(Product::name).unwrap_or_default().to_owned(),
        north: source.north(),
        walls: walls::read(&source, draft.levels()),
        apertures: apertures::read(&source, draft.levels(), options, &mut notes),
        objects: objects::read(&source, options, &mut notes),
    };
    let (document, global_ids) = draft.finish(&contents, options, &mut notes);
    Ok(Import { document, findings: notes.finish(), global_ids })
}
