//! Reading an `i^` block.

use recpol_syntax::{Block, Plane, Term, Value, Verb};

use super::{Arguments, Read, Reader};
use crate::{Cascade, Id, InstanceDef, LaneScope, Located, Transform, Zone};

impl Reader {
    /// Fills in `instance` where it lies, since it is large. Says whether the block calls a source.
    pub(super) fn instance(&mut self, block: &Block<'_>, instance: &mut InstanceDef) -> bool {
        instance.header.move_to(Some(block.span()));
        let mut called = false;
        self.clauses(block, Plane::Instance, |reader, arguments| {
            instance.header.move_to(Some(arguments.span()));
            let planes: &[Plane] = match arguments.verb() {
                Verb::CallForm => &[Plane::Form],
                Verb::CallInstance => &[Plane::Instance],
                Verb::Instantiate => &[Plane::Form, Plane::Instance],
                Verb::DeclLane | Verb::ConsBilateral | Verb::DeclVerifIface => {
                    return relation(instance, arguments);
                }
                _ => return reader.step_or_range(instance, arguments),
            };
            if std::mem::replace(&mut called, true) {
                let hint = "an Instance has one source; group Forms with `MakeCompound`";
                return Err(arguments.misplaced("would give this Instance a second source", hint));
            }
            reader.call(instance, arguments.reference(planes)?);
            Ok(())
        });
        called
    }

    /// The source, and the transforms written inside the reference to it.
    fn call(&mut self, instance: &mut InstanceDef, source: &Block<'_>) {
        instance.source = Located::new(source.id().into(), Some(source.id().span()));
        self.clauses(source, source.id().plane(), |_, arguments| {
            let Some(transform) = transform(arguments)? else {
                let hint = "only turns, mirrors and an Instance's own transforms can go here";
                return Err(arguments.misplaced("cannot go inside a call", hint));
            };
            instance.header.move_to(Some(arguments.span()));
            instance.push_transform(transform);
            Ok(())
        });
    }

    fn step_or_range(
        &mut self,
        instance: &mut InstanceDef,
        arguments: &mut Arguments<'_, '_>,
    ) -> Read<()> {
        match arguments.verb() {
            Verb::StretchFit => {
                let target = arguments.id(Plane::Instance)?;
                let runs = arguments.all(|arguments| Ok(arguments.edge_run()?.0))?;
                update(instance, |it| it.stretch_fit(target, runs));
            }
            Verb::RangePlace => {
                let cells = self.cells(arguments)?;
                update(instance, |it| it.range_place(cells));
            }
            Verb::RangeFit => {
                let (mut rects, mut ids) = (Vec::new(), Vec::new());
                arguments.all(|zone| match zone.peek() {
                    Some(Value::Reference(_)) => zone.id(Plane::Instance).map(|id| ids.push(id)),
                    _ => zone.rect().map(|rect| rects.push(rect)),
                })?;
                let zone = Zone::new(self.union(rects, arguments.span())?, ids);
                update(instance, |it| it.range_fit(zone));
            }
            Verb::RangeRotate => {
                let turns = arguments.integers()?;
                update(instance, |it| it.range_rotate(turns));
            }
            Verb::RangeMirror => {
                let axes = arguments.keywords()?;
                update(instance, |it| it.range_mirror(axes));
            }
            Verb::RangeStretch => {
                let (lengths, axes) = (arguments.interval()?, arguments.keywords()?);
                let unnamed = axes.is_empty().then_some(None);
                for axis in axes.into_iter().map(Some).chain(unnamed) {
                    update(instance, |it| it.range_stretch(lengths.clone(), axis));
                }
            }
            _ => {
                if let Some(transform) = transform(arguments)? {
                    instance.push_transform(transform);
                }
            }
        }
        Ok(())
    }
}

/// Runs a builder method, which takes the definition whole.
fn update(instance: &mut InstanceDef, method: impl FnOnce(InstanceDef) -> InstanceDef) {
    let stand_in = InstanceDef::new("", Id::form(""));
    *instance = method(std::mem::replace(instance, stand_in));
}

fn transform(arguments: &mut Arguments<'_, '_>) -> Read<Option<Transform>> {
    Ok(Some(match arguments.verb() {
        Verb::Place => Transform::Place(arguments.cell()?),
        Verb::Translate => Transform::Translate(arguments.offset()?),
        Verb::Rotate | Verb::TransPivot => Transform::Rotate(arguments.integer()?),
        Verb::Mirror | Verb::TransReflect => Transform::Mirror(arguments.keyword()?),
        Verb::Stretch => Transform::Stretch(arguments.integer()?, arguments.keyword()?),
        _ => return Ok(None),
    }))
}

fn relation(instance: &mut InstanceDef, arguments: &mut Arguments<'_, '_>) -> Read<()> {
    let ends = |arguments: &mut Arguments<'_, '_>| -> Read<[Id; 2]> {
        Ok([arguments.id(Plane::Instance)?, arguments.id(Plane::Instance)?])
    };
    match arguments.verb() {
        Verb::DeclLane => {
            let ends = ends(arguments)?;
            let has_edge = matches!(arguments.peek(), Some(Value::Term(Term::List(_))));
            let edge = has_edge.then(|| arguments.edge()).transpose()?;
            let scope: LaneScope = arguments.keyword()?;
            update(instance, |it| it.lane(ends, edge, scope));
        }
        Verb::ConsBilateral => {
            let (predicate, ends) = (arguments.word()?, ends(arguments)?);
            let least = arguments.peek().map(|_| arguments.integer()).transpose()?;
            update(instance, |it| it.bilateral(predicate, ends, least));
        }
        _ => {
            let (other, cascade): (Id, Cascade) =
                (arguments.id(Plane::Instance)?, arguments.keyword()?);
            update(instance, |it| it.cascade(other, cascade));
        }
    }
    Ok(())
}
