//! The extension predicate that PlaniSyn claims in RecPol text.

use planisyn::expr::Requirement;
use planisyn::syntax::{Diagnostic, Extension, ExtensionToken, Extensions, codes};
use planisyn::world::World;

const STRETCH_FIT: &str = "StretchFit";

pub(crate) fn registry() -> Extensions {
    let mut registry = Extensions::new();
    // A plain word is never refused by an empty registry.
    registry.claim("PlaniSyn", ExtensionToken::Bracket, STRETCH_FIT).ok();
    registry
}

/// What PlaniSyn has to say of each predicate that it claims.
pub(crate) fn findings(world: &World) -> Vec<Diagnostic> {
    let (registry, all) = (registry(), world.entities().flat_map(|entity| entity.extensions()));
    all.filter(|it| registry.owner(it).is_some()).map(finding).collect()
}

fn finding(predicate: &Extension) -> Diagnostic {
    let finding = match predicate.words().join(" ").parse::<Requirement>() {
        Ok(read) if predicate.words().len() > 2 => {
            let message =
                format!("`[ {read} ]` is recorded, but RecPol has no fixtures to measure");
            Diagnostic::note(codes::NOT_CHECKED, message)
                .with_hint("write it in a room of a PlaniSyn file to have it checked")
        }
        _ => Diagnostic::warning(codes::NOT_CHECKED, format!("`{predicate}` cannot be read"))
            .with_hint("write it as in `[ StretchFit bench_width 1200 ]`"),
    };
    finding.at(predicate.span())
}
