//! Reading IFC. This is the only module that knows ifc-lite, whose interface moves fast.

mod absurd;
mod amend;
mod assemble;
mod candidate;
pub mod codes;
mod container;
mod curves;
mod error;
mod ifc;
mod index;
mod labels;
mod mesher;
mod meshes;
mod options;
mod outline;
mod pierce;
mod product;
mod profile;
mod properties;
mod reader;
mod records;
mod relations;
mod selection;

use std::panic::{AssertUnwindSafe, catch_unwind};

use amend::Amended;
use assemble::Survey;
pub(crate) use candidate::Candidate;
pub use error::ReadError;
pub use ifc::Ifc;
use mesher::{Meshed, Mesher};
use meshes::Meshes;
pub use options::{Progress, ReadOptions};
pub use product::{Placement, Product, Property, PropertyValue};
pub(crate) use properties::{DOOR_LINING, DOOR_PANEL};
use records::Records;
use rustc_hash::FxHashMap;

/// Reads an `.ifc` or `.ifczip` file from its bytes.
///
/// # Errors
/// If the file is not IFC, is truncated or damaged, or is over the size limit.
pub fn read(bytes: &[u8]) -> Result<Ifc, ReadError> {
    read_with(bytes, &ReadOptions::new())
}

/// Reads an `.ifc` or `.ifczip` file with a size limit, progress reports or property sets.
///
/// # Errors
/// As for [`read()`].
pub fn read_with(bytes: &[u8], options: &ReadOptions<'_>) -> Result<Ifc, ReadError> {
    let text = container::unpack(bytes, options.size_limit)?;
    // Boolean operations recurse deeply, so ifc-lite keeps a pool of threads with large stacks.
    let job = || ifc_lite_processing::run_on_geometry_pool(|| parse(&text, options));
    match catch_unwind(AssertUnwindSafe(job)) {
        Ok(Ok(result)) => result,
        Ok(Err(no_threads)) => Err(ReadError::Mesher { cause: no_threads.to_string() }),
        Err(panic) => {
            let text = panic.downcast_ref::<&str>().copied();
            let cause = text.or(panic.downcast_ref::<String>().map(String::as_str));
            Err(ReadError::Mesher { cause: cause.unwrap_or("no cause given").to_owned() })
        }
    }
}

fn parse(text: &[u8], options: &ReadOptions<'_>) -> Result<Ifc, ReadError> {
    let records = Records::scan(text)?;
    let (survey, amended) =
        rayon::join(|| Survey::new(&records, options), || amend::amended(&records));
    let survey = survey?;
    let meshes = mesh(&records, amended?, &survey, options)?;
    Ok(survey.finish(&records, meshes))
}

fn mesh(
    records: &Records<'_>,
    Amended { text, may_be_far }: Amended,
    survey: &Survey,
    options: &ReadOptions<'_>,
) -> Result<FxHashMap<u32, Meshed>, ReadError> {
    let amended = text.as_deref().map(Records::scan).transpose()?;
    let mesher = Mesher::new(amended.as_ref().unwrap_or(records), may_be_far);
    let mut meshes = Meshes::new(mesher, options);
    match options.is_meshed {
        Some(wanted) => selection::mesh(survey.products(), &survey.relations, wanted, &mut meshes),
        None => meshes.add(|_| true),
    }
    Ok(meshes.finish())
}
