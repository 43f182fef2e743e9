//! From plans to an IFC4 file.
//!
//! Modules become spaces, and the walls, slabs and a flat roof are built round them. What a plan
//! does not give comes from [`Options`]. The same plans always give the same bytes.
//!
//! ```
//! use plan_ifc::export;
//!
//! let text = "< DWL.hut | { < BED.bunks | D: 3100,4100 | B: 50 | O: D1@S500 width=850 > } >";
//! let options = export::Options::default().with_ceiling_height(2400);
//! let file = export::write(&planisyn::parse(text)?.resolve()?, &options)?;
//!
//! let ifc = plan_ifc::read(file.as_bytes())?;
//! let walls = ifc.model().elements().iter().filter(|element| element.class().is_a("IfcWall"));
//! assert_eq!(walls.count(), 4);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod codes;
mod fabric;
mod fixtures;
mod floor;
mod global_ids;
mod openings;
mod options;
mod project;
mod shapes;
mod sloping_walls;
mod square_walls;
mod step;
mod storeys;
mod structure;
mod wall;
mod writer;

use planisyn::Plan;
use planisyn::syntax::{Diagnostic, Diagnostics};

pub use self::options::Options;
use self::writer::Writer;

/// The STEP text of one building that holds all the plans.
///
/// # Errors
/// `ERR_NOTHING_TO_EXPORT` if they have no module between them.
pub fn write(plans: &[Plan], options: &Options) -> Result<String, Diagnostics> {
    let storeys = storeys::stack(plans, options);
    let Some(first) = plans.iter().find(|plan| !plan.modules().is_empty()) else {
        let finding = Diagnostic::error(codes::NOTHING_TO_EXPORT, "the plan has no rooms");
        return Err(finding.with_hint("declare a module in the dwelling").into());
    };
    let mut writer = Writer::new(first);
    let building = project::write(&mut writer, first);
    structure::write(&mut writer, building, &storeys, options);
    Ok(writer.finish(first.name()))
}
