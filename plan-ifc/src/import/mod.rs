//! From an IFC model to PlaniSyn.
//!
//! Spaces, or else what the walls enclose, become modules, doors and open-plan boundaries couple them, stairs join their levels,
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
mod ceilings;
mod doors;
mod facets;
mod floors;
mod footprint;
mod frame;
mod gross;
mod holes;
mod layers;
mod objects;
mod obstacles;
mod shapes;
mod solid;
mod spaces;
mod survey;
mod voids;
mod walls;

use plan_import::Parts;
pub use plan_import::{Import, Options, codes};
use planisyn::syntax::{Diagnostic, Diagnostics};

use self::floors::Floors;
use self::frame::Source;
use self::survey::Survey;
use crate::{Ifc, Product, ReadOptions, stated};

/// Reads an `.ifc` or `.ifczip` file from its bytes, and converts it.
///
/// # Errors
/// `ERR_IFC` or `ERR_LIMIT` if the file cannot be read, and whatever [`convert`] gives.
pub fn read(bytes: &[u8], options: &Options) -> Result<Import, Diagnostics> {
    let ifc = crate::read_with(bytes, &lean_read_options()).map_err(Diagnostic::from)?;
    convert(&ifc, options)
}

/// What [`convert`] wants of the reader. Without it, the clear widths, panels and
/// linings of doors are not seen.
pub fn read_options<'a>() -> ReadOptions<'a> {
    ReadOptions::new().with_property_set(stated::SET).with_properties_of("IfcDoor")
}

/// As [`read_options`], for a model that is only to be converted. What [`convert`] does not measure
/// is left without a mesh, so the model is not one to prove or to compare.
pub fn lean_read_options<'a>() -> ReadOptions<'a> {
    let mut options = read_options();
    options.is_meshed = Some(shapes::is_measured);
    options
}

/// Converts a model that was read with [`read_options`] or [`lean_read_options`].
///
/// # Errors
/// `ERR_NO_SPACES` if no space of the model has a shape, and its walls enclose no room.
pub fn convert(ifc: &Ifc, options: &Options) -> Result<Import, Diagnostics> {
    let source = Source::new(ifc);
    let mut parts = Parts::new(ifc.building().and_then(Product::name).unwrap_or_default());
    parts.set_north(source.north().unwrap_or(0));
    let floors = Floors::new(&source);
    let mut survey = Survey::new(&source, &floors);
    spaces::read(&source, &floors, &mut survey, &mut parts);
    walls::read(&source, &mut parts);
    apertures::read(&source, &floors, options, &mut parts);
    objects::read(&source, options, &mut parts);
    let import = parts.import_surveyed(options, |rooms, height| survey.found(rooms, height));
    import.map_err(|errors| Vec::from_iter(errors.into_iter().map(advised)).into())
}

/// With what to do about it in the tools that write IFC.
fn advised(error: Diagnostic) -> Diagnostic {
    if !error.is(codes::NO_SPACES) {
        return error;
    }
    error.with_hint(
        "close the walls, or place Rooms (Revit) or Zones (Archicad) in every room and export \
         again with rooms or spaces ticked in the IFC settings",
    )
}
