//! The definitions that one plan desugars to. They depend on no other plan.

use super::names;
use crate::syntax::Span;
use crate::world::{
    Bilateral, Cascade, CellSet, Definition, FormDef, Id, InstanceDef, Lane, LaneScope, MemberDef,
    Occupancy, ShapeDef,
};
use crate::{Mount, Plan};

/// A Shape, a Form and an Instance.
const BLOCKS_EACH: usize = 3;

/// What one module declares about another.
#[derive(Clone, Copy)]
enum Link {
    Wall(Option<Span>),
    Opening(i64),
}

pub(super) fn definitions(plan: &Plan) -> Vec<Definition> {
    let mut blocks = Vec::with_capacity(BLOCKS_EACH * (plan.modules.len() + plan.fixtures.len()));
    let id = |name| Id::instance(names::entity(plan.name(), name));
    let ids: Vec<Id> = plan.modules.iter().map(|module| id(module.name())).collect();
    for ((module, own), links) in plan.modules.iter().zip(&ids).zip(links(plan)) {
        let occupancy = (Occupancy::Full, names::lane("level", module.level));
        let mut instance = body(own.name(), &module.outline, occupancy, module.span(), &mut blocks);
        if let Some(interior) = &plan.interior {
            instance = instance.range_fit(interior.clone());
        }
        for (other, link) in links {
            instance = relate(instance, [own.clone(), ids[other].clone()], link);
        }
        blocks.push(instance.into());

        let floor = names::lane("floor", module.level);
        for fixture in module.fixtures.iter().map(|&index| &plan.fixtures[index]) {
            let policy =
                if fixture.mount == Mount::Floor { Occupancy::Full } else { Occupancy::Empty };
            let name = names::entity(plan.name(), fixture.name());
            let instance =
                body(&name, &fixture.cells, (policy, floor.clone()), fixture.span(), &mut blocks)
                    .range_fit(fixture.container(plan).clone())
                    .cascade(own.clone(), Cascade::Next);
            blocks.push(instance.into());
        }
    }
    blocks
}

/// For each module, its links to others. Of a pair, the one whose name sorts first declares them,
/// so that the order of declarations leaves no trace.
fn links(plan: &Plan) -> Vec<Vec<(usize, Link)>> {
    let walls = plan.contacts.iter().map(|contact| (contact.modules, Link::Wall(contact.origin.0)));
    let openings = plan.openings.iter().filter_map(|opening| {
        Some(([opening.module(), opening.other()?], Link::Opening(opening.width())))
    });
    let mut links = vec![Vec::new(); plan.modules.len()];
    for (mut pair, link) in walls.chain(openings) {
        pair.sort_by_key(|&index| plan.modules[index].name());
        links[pair[0]].push((pair[1], link));
    }
    links
}

fn relate(instance: InstanceDef, ends: [Id; 2], link: Link) -> InstanceDef {
    match link {
        Link::Wall(span) => instance.at(span).lane(ends, None, LaneScope::Bilateral),
        Link::Opening(width) => instance.cascade(ends[1].clone(), Cascade::Next).bilateral(
            Bilateral::OpeningWidth.name(),
            ends,
            Some(width),
        ),
    }
}

/// Adds the Shapes and the Form of `cells` to `blocks`, and starts their Instance.
fn body(
    name: &str,
    cells: &CellSet,
    (policy, lane): (Occupancy, Lane),
    span: Option<Span>,
    blocks: &mut Vec<Definition>,
) -> InstanceDef {
    let corner = cells.bounds().min();
    let mut form = FormDef::new(name).at(span).occupancy(policy, lane);
    let mut shape = |name: &str, cells: CellSet| {
        let definition = ShapeDef::new(name, cells).at(span);
        let id = definition.id().clone();
        blocks.push(definition.into());
        MemberDef::new(id)
    };
    if cells.is_connected() {
        form = form.member(shape(name, cells.clone()));
    } else {
        // What a module accepts can cut it in two, and a Shape is one piece.
        for (index, piece) in cells.components().into_iter().enumerate() {
            let offset = piece.bounds().min() - corner;
            form = form.member(shape(&names::piece(name, index), piece).position(offset));
        }
    }
    let instance = InstanceDef::new(name, form.id().clone()).at(span).place(corner);
    blocks.push(form.into());
    instance
}
