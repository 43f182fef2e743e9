//! What an IFC file says of an element beyond what the proofs need.

/// A product's own coordinate system, in world metres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    /// A 4 by 4 matrix, column by column.
    pub(super) matrix: [f64; 16],
}

impl Placement {
    /// The direction of the product's X axis, which runs along a door's width.
    pub fn x_axis(&self) -> [f64; 3] {
        self.column(0)
    }

    /// The direction of the product's Y axis, towards which a door opens.
    pub fn y_axis(&self) -> [f64; 3] {
        self.column(1)
    }

    /// The direction of the product's Z axis.
    pub fn z_axis(&self) -> [f64; 3] {
        self.column(2)
    }

    /// The product's origin.
    pub fn origin(&self) -> [f64; 3] {
        self.column(3)
    }

    /// The world position of a point given in the product's own coordinates, in metres.
    pub fn to_world(&self, [x, y, z]: [f64; 3]) -> [f64; 3] {
        let m = &self.matrix;
        std::array::from_fn(|row| m[row] * x + m[4 + row] * y + m[8 + row] * z + m[12 + row])
    }

    fn column(&self, index: usize) -> [f64; 3] {
        std::array::from_fn(|row| self.matrix[4 * index + row])
    }
}

/// The value of a property.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum PropertyValue {
    /// A label, an identifier or a text.
    Text(String),
    /// A length, converted to metres.
    Length(f64),
    /// Any other number, as the file writes it.
    Number(f64),
    /// True or false.
    Boolean(bool),
}

/// One single-valued property, or one quantity.
#[derive(Clone, Debug, PartialEq)]
pub struct Property {
    pub(super) set: String,
    pub(super) name: String,
    pub(super) value: PropertyValue,
    /// The number of its set, which tells one panel of a door from the next.
    pub(crate) record: u32,
    pub(crate) is_of_type: bool,
}

impl Property {
    /// The name of the property set.
    pub fn set(&self) -> &str {
        &self.set
    }

    /// The name within the set.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The value.
    pub fn value(&self) -> &PropertyValue {
        &self.value
    }
}

/// The attributes of an element, a storey or a building that the proofs do not use.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Product {
    pub(super) step_id: u32,
    pub(super) guid: String,
    pub(super) name: Option<String>,
    pub(super) description: Option<String>,
    pub(super) object_type: Option<String>,
    pub(super) type_name: Option<String>,
    pub(super) operation_type: Option<String>,
    pub(super) overall_width: Option<f64>,
    pub(super) overall_height: Option<f64>,
    pub(super) placement: Option<Placement>,
    pub(super) properties: Vec<Property>,
    /// The rings of a curved space, in world metres, more closely than its mesh has them.
    pub(crate) profile: Vec<Vec<[f64; 2]>>,
}

impl Product {
    /// The number after `#` in the file.
    pub fn step_id(&self) -> u32 {
        self.step_id
    }

    /// The GlobalId.
    pub fn guid(&self) -> &str {
        &self.guid
    }

    /// IFC's `Name`.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// IFC's `Description`.
    pub fn description(&self) -> Option<&str> {
        self.description.as_deref()
    }

    /// IFC's `ObjectType`.
    pub fn object_type(&self) -> Option<&str> {
        self.object_type.as_deref()
    }

    /// The name of the type object.
    pub fn type_name(&self) -> Option<&str> {
        self.type_name.as_deref()
    }

    /// How a door opens, such as `SINGLE_SWING_LEFT`, from the door or else its type.
    pub fn operation_type(&self) -> Option<&str> {
        self.operation_type.as_deref()
    }

    /// A door's or window's `OverallWidth`, in metres.
    pub fn overall_width(&self) -> Option<f64> {
        self.overall_width
    }

    /// A door's or window's `OverallHeight`, in metres.
    pub fn overall_height(&self) -> Option<f64> {
        self.overall_height
    }

    /// The product's own coordinate system.
    pub fn placement(&self) -> Option<&Placement> {
        self.placement.as_ref()
    }

    /// The properties that [`ReadOptions`](crate::ReadOptions) asked for: the product's own, then
    /// its type's.
    pub fn properties(&self) -> &[Property] {
        &self.properties
    }

    /// One of [`Self::properties`].
    pub fn property(&self, set: &str, name: &str) -> Option<&PropertyValue> {
        let is_named = |property: &&Property| property.set == set && property.name == name;
        self.properties.iter().find(is_named).map(Property::value)
    }
}
