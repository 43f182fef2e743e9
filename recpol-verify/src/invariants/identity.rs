//! INV-P-06.

use recpol_world::{Entity, Member, World};

pub(crate) fn check(world: &World, entity: &Entity) -> Result<(), String> {
    let Entity::Form(form) = entity else { return Ok(()) };
    let is_altered = |member: &&Member| {
        world.shape(member.shape().name()).is_some_and(|it| member.derivation(it.cells()).is_none())
    };
    match form.body().members().iter().find(is_altered) {
        Some(member) => Err(format!("has a member that is no transform of `{}`", member.shape())),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::super::transplanted;
    use super::check;

    #[test]
    fn a_source_shape_that_changed_is_caught() {
        let form = "< s^L | { MakeShape 1,1 : 3,1 ; 1,2 : 1,2 } >
            < f^L | { CallShape s^L } { TransPivot 1 } { TransScale 2 ; X } >";
        assert_eq!(transplanted(check, form, form), Ok(()));
        assert!(
            transplanted(check, form, "< s^L | { MakeShape 1,1 : 3,1 ; 2,2 : 2,2 } >").is_err()
        );
    }
}
