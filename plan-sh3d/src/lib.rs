//! Sweet Home 3D files as PlaniSyn.
//!
//! [`read`] takes the bytes of a `.sh3d` file, or of the `Home.xml` within one. It turns levels,
//! walls, rooms, doors and furniture into the loose [`Parts`] of [`plan_import`], which makes
//! dwellings of them. Whatever was assumed or left out is in [`Import::findings`].
//!
//! ```
//! let home = "<home>
//!   <wall id='a' xStart='-5' yStart='-5' xEnd='305' yEnd='-5' thickness='10'/>
//!   <doorOrWindow name='Door' x='100' y='-5' width='100' depth='10' height='205'/>
//!   <room name='Bedroom'>
//!     <point x='0' y='0'/><point x='300' y='0'/><point x='300' y='400'/><point x='0' y='400'/>
//!   </room>
//! </home>";
//!
//! let import = plan_sh3d::read(home.as_bytes(), &plan_sh3d::Options::default())?;
//! let plans = import.document().resolve()?;
//! assert_eq!(plans[0].modules()[0].interior().area(), 3000 * 4000);
//! assert_eq!(plans[0].openings()[0].width(), 835);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::print_stdout)]

mod catalogue;
mod ceilings;
mod closets;
pub mod codes;
mod convert;
mod crowding;
mod doors;
mod file;
mod floors;
mod furniture;
mod home;
mod limits;
mod openings;
mod outlines;
mod rooms;
mod site;
mod slack;
mod sorting;
mod stairs;
mod storeys;
mod walls;

pub use limits::Limits;
pub use plan_import;
use plan_import::Parts;
pub use plan_import::{Import, Options};
pub use planisyn;
use planisyn::syntax::Diagnostics;

/// Reads a file within the default [`Limits`], and makes dwellings of it.
///
/// # Errors
/// Those of [`parts`], and `ERR_NO_SPACES` if it has no room and its walls enclose none.
pub fn read(bytes: &[u8], options: &Options) -> Result<Import, Diagnostics> {
    parts(bytes, options, &Limits::default())?.import(options)
}

/// What a file holds, to be [imported](Parts::import) with the same options.
///
/// # Errors
/// `ERR_SH3D` if it cannot be read, and `ERR_LIMIT` if it is past a limit.
pub fn parts(bytes: &[u8], options: &Options, limits: &Limits) -> Result<Parts, Diagnostics> {
    Ok(convert::parts(&file::read(bytes, limits)?, options, limits)?)
}
