//! Resolving an Instance.

use std::sync::Arc;

use recpol_syntax::{Diagnostic, Limits, Plane};

use super::{locate, stretch_fit};
use crate::constraint::Range;
use crate::define::InstanceStep;
use crate::entity::{Obligations, Pose};
use crate::limit::too_far;
use crate::{Entity, Instance, InstanceDef, Ranges, Relation, codes};

/// `needs` holds its source, and then each other Instance that it is stretched to fit.
pub(super) fn resolve(
    definition: &InstanceDef,
    needs: &[&Entity],
    limits: &Limits,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Entity, Diagnostic> {
    let (form, mut pose) = match needs[0] {
        Entity::Form(form) => (form.clone(), Pose::new(Arc::clone(&form.0.body))),
        Entity::Instance(source) => (source.form().clone(), source.pose().clone()),
        Entity::Shape(shape) => return Err(crate::read::wrong_plane(shape.id(), &[Plane::Form])),
    };
    let obligations = obligations(definition, limits)?;
    let mut targets = needs[1..].iter().filter_map(|entity| entity.as_instance());
    for step in &definition.steps {
        let transform = match &step.value {
            InstanceStep::Transform(transform) => Ok(*transform),
            InstanceStep::Fit(fit) if *fit.0 == *definition.id() => {
                let message =
                    format!("`{}` is stretched to fit itself, which does nothing", *fit.0);
                warnings.push(
                    Diagnostic::warning(codes::STRETCHFIT_SELF_REFERENCE, message).at(step.span),
                );
                continue;
            }
            InstanceStep::Fit(fit) => {
                let Some(target) = targets.next() else { continue };
                let unbounded = Ranges::default();
                let ranges = obligations.as_deref().map_or(&unbounded, |it| &it.ranges);
                stretch_fit::measure(target, &fit.1, ranges)
            }
        };
        let done = transform.and_then(|transform| pose.apply(transform, limits));
        done.map_err(|error| locate(error, step.span))?;
    }
    Instance::new((&definition.header).into(), form, pose, obligations).map(Entity::Instance)
}

fn obligations(
    definition: &InstanceDef,
    limits: &Limits,
) -> Result<Option<Arc<Obligations>>, Diagnostic> {
    if definition.ranges.is_empty() && definition.relations.is_empty() {
        return Ok(None);
    }
    for range in &definition.ranges {
        let cells = match &range.value {
            Range::Fit(zone) if zone.cells().is_empty() && zone.instances().is_empty() => {
                return Err(
                    Diagnostic::error(codes::CONTRADICTION, "this zone is empty").at(range.span)
                );
            }
            Range::Fit(zone) => zone.cells(),
            Range::Place(cells) => cells,
            _ => continue,
        };
        too_far([cells.bounds().min(), cells.bounds().max()], limits)
            .map_err(|e| e.at(range.span))?;
    }
    for relation in &definition.relations {
        let wrong = match &relation.value {
            Relation::Bilateral { least: Some(..=0), .. } => "a least length must be 1 or more",
            relation if matches!(relation.named(), [a, b] if a == b) => {
                "both ends are one Instance"
            }
            _ => continue,
        };
        return Err(Diagnostic::error(codes::ARGUMENT, wrong).at(relation.span));
    }
    let mut relations = definition.relations.to_vec();
    relations.sort();
    relations.dedup();
    let ranges = Ranges::resolve(&definition.ranges, limits.rectangles)?;
    Ok(Some(Arc::new(Obligations { ranges, relations })))
}
