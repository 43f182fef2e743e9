//! The checks behind INV-P-01 to INV-P-06, one a file.
//!
//! No text or builder call can break them, so their tests forge the evidence instead.

pub(crate) mod boundary;
pub(crate) mod canonical;
pub(crate) mod connectivity;
pub(crate) mod identity;
pub(crate) mod level;
pub(crate) mod phantom;

/// Runs a check on an entity of one world as though it were in another.
#[cfg(test)]
fn transplanted(
    check: fn(&recpol_world::World, &recpol_world::Entity) -> Result<(), String>,
    donor: &str,
    host: &str,
) -> Result<(), String> {
    let donor: recpol_world::World = donor.parse().unwrap();
    check(&host.parse().unwrap(), donor.entities().last().unwrap())
}
