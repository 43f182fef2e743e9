//! From a file's bytes to a [`Home`].

mod container;
mod elements;
mod pieces;
mod values;
mod xml;

use planisyn::syntax::Diagnostic;

pub(crate) use self::values::place;
use crate::Limits;
use crate::home::Home;

pub(crate) fn read(bytes: &[u8], limits: &Limits) -> Result<Home, Diagnostic> {
    let wanted = [&elements::KINDS[..], &pieces::KINDS].concat();
    elements::home(&xml::parse(&container::text(bytes, limits)?, &wanted, limits)?, limits)
}
