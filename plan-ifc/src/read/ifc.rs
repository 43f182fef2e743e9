//! What reading gives.

use eyes_proofs::{ElementId, Model};

use super::Product;

/// An IFC file, read.
#[derive(Clone, Debug, PartialEq)]
pub struct Ifc {
    pub(super) schema: String,
    pub(super) model: Model,
    pub(super) products: Vec<Product>,
    pub(super) storeys: Vec<Product>,
    pub(super) building: Option<Product>,
    pub(super) true_north: Option<[f64; 2]>,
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
