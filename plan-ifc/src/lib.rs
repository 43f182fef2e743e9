//! IFC models in and out of recpol.
//!
//! [`read()`] turns the bytes of an IFC2X3, IFC4 or IFC4X3 file, zipped or not, into a
//! [`eyes_proofs::Model`] with meshes, storeys, rooms, openings and pipe systems. [`import`]
//! turns that into PlaniSyn, and [`export`] writes plans as IFC4.
//!
//! ```
//! let file = "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
//! #1=IFCCARTESIANPOINT((0.,0.,0.));
//! #2=IFCAXIS2PLACEMENT3D(#1,$,$);
//! #3=IFCLOCALPLACEMENT($,#2);
//! #4=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,0.25);
//! #5=IFCDIRECTION((0.,0.,1.));
//! #6=IFCEXTRUDEDAREASOLID(#4,#2,#5,2.5);
//! #7=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#6));
//! #8=IFCPRODUCTDEFINITIONSHAPE($,$,(#7));
//! #9=IFCWALL('0wall00000000000000000',$,'North',$,$,#3,#8,$,$);
//! ENDSEC;END-ISO-10303-21;";
//!
//! let ifc = plan_ifc::read(file.as_bytes())?;
//! let wall = &ifc.model().elements()[0];
//! assert_eq!(wall.name(), "North");
//! assert_eq!(wall.bounds().unwrap().size(), [4.0, 0.25, 2.5]);
//! # Ok::<(), plan_ifc::ReadError>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod classes;
pub mod export;
pub mod import;
mod read;
mod stated;

pub use eyes_proofs;
pub use plan_import;
use plan_import::plane;
pub use planisyn;
pub use read::{
    Ifc, Placement, Product, Progress, Property, PropertyValue, ReadError, ReadOptions, codes,
    read, read_with,
};

/// Every code that this crate adds to those of [`planisyn::all_codes`].
pub fn all_codes() -> impl Iterator<Item = planisyn::syntax::Code> {
    [codes::ALL, import::codes::ALL, export::codes::ALL].into_iter().flatten().copied()
}
