//! Reading IFC. This is the only module that knows ifc-lite, whose interface moves fast.

mod amend;
mod assemble;
pub mod codes;
mod container;
mod crowded;
mod curves;
mod error;
mod labels;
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

use std::panic::{AssertUnwindSafe, catch_unwind};

use eyes_proofs::{ElementId, Model};

pub use error::ReadError;
pub use options::{Progress, ReadOptions};
pub use product::{Placement, Product, Property, PropertyValue};
pub(crate) use properties::{DOOR_LINING, DOOR_PANEL};
use records::Records;

/// An IFC file, read.
#[derive(Clone, Debug, PartialEq)]
pub struct Ifc {
    schema: String,
    model: Model,
    products: Vec<Product>,
    storeys: Vec<Product>,
    building: Option<Product>,
    true_north: Option<[f64; 2]>,
    pub(crate) metres_per_unit: f64,
}

impl Ifc {
    /// The schema that the file declares, such as `IFC4X3_ADD2`.
    pub fn schema(&self) -> &str {
        &self.schema
    }

    /// The building, in world metres whatever the file's unit.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The building alone.
    pub fn into_model(self) -> Model {
        self.model
    }

    /// What the file says of an element beyond what the proofs need.
    ///
    /// # Panics
    /// If the id is from a larger model than [`Self::model`].
    pub fn product(&self, element: ElementId) -> &Product {
        &self.products[element.index()]
    }

    /// The storeys, in the order of [`Model::storeys`].
    pub fn storeys(&self) -> &[Product] {
        &self.storeys
    }

    /// The first `IfcBuilding`.
    pub fn building(&self) -> Option<&Product> {
        self.building.as_ref()
    }

    /// The direction of true north in plan, on the world's axes, if the file states it: by its
    /// map conversion, or else by `TrueNorth`.
    pub fn true_north(&self) -> Option<[f64; 2]> {
        self.true_north
    }
}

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
    let (meshes, survey) = rayon::join(
        || match amend::amended(&records) {
            Some(text) => Records::scan(&text).map(|amended| crowded::meshes(&amended, options)),
            None => Ok(crowded::meshes(&records, options)),
        },
        || assemble::Survey::new(&records, options),
    );
    Ok(survey?.finish(&records, meshes?))
}
