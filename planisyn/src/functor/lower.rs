//! The definitions that one plan desugars to. They depend on no other plan.

use rustc_hash::FxHashMap;

use super::names;
use super::stand_in::StandIn;
use crate::figure::Figure;
use crate::syntax::Span;
use crate::world::{
    Bilateral, Cascade, CellSet, Definition, FormDef, Id, InstanceDef, Lane, LaneScope, MemberDef,
    Occupancy, ShapeDef,
};
use crate::{Mount, PlacedFixture, PlacedModule, Plan};

/// A Shape, a Form and an Instance.
const BLOCKS_EACH: usize = 3;

/// What one module declares about another.
#[derive(Clone, Copy)]
enum Link {
    Wall(Option<Span>),
    /// With its width, unless a stand-in is all that the core has to measure.
    Opening(Option<i64>),
}

/// The lanes of one level.
struct Lanes {
    modules: Lane,
    floor: Lane,
}

/// They are made a module or a fixture at a time, so that those of a large plan are never all held at once.
pub(super) fn definitions(plan: &Plan, stand_ins: &[StandIn]) -> impl Iterator<Item = Definition> {
    let mut lanes: FxHashMap<i64, Lanes> = FxHashMap::default();
    let seen = move |at: usize, own: &Figure, container: Option<&Figure>| match stand_ins.get(at) {
        Some(stand_in) => stand_in.clone(),
        None => {
            StandIn { cells: own.cells().clone(), range: container.map(|it| it.cells().clone()) }
        }
    };
    plan.modules.iter().zip(links(plan)).enumerate().flat_map(move |(at, (module, links))| {
        let lanes = lanes.entry(module.level).or_insert_with(|| Lanes {
            modules: names::lane("level", module.level),
            floor: names::lane("floor", module.level),
        });
        let mut blocks = Vec::with_capacity(BLOCKS_EACH);
        let shape = seen(at, &module.outline, plan.interior.as_ref());
        let own = add_module(plan, (module, shape), &links, &lanes.modules, &mut blocks);
        let floor = lanes.floor.clone();
        let of_fixture = move |&index: &usize| {
            let each = &plan.fixtures[index];
            let shape =
                seen(plan.modules.len() + index, &each.figure, Some(plan.container_of(each)));
            fixture(plan, (each, shape), &own, &floor)
        };
        blocks.into_iter().chain(module.fixtures.iter().flat_map(of_fixture))
    })
}

/// Adds a module's own blocks, and gives the id of its Instance.
fn add_module(
    plan: &Plan,
    (module, shape): (&PlacedModule, StandIn),
    links: &[(usize, Link)],
    lane: &Lane,
    blocks: &mut Vec<Definition>,
) -> Id {
    let name = |module: &PlacedModule| names::entity(plan.name(), module.name());
    let occupancy = (Occupancy::Full, lane.clone());
    let mut instance = body(&name(module), shape, occupancy, module.span(), blocks);
    let own = instance.id().clone();
    for &(other, link) in links {
        let other = Id::instance(name(&plan.modules[other]));
        instance = relate(instance, [own.clone(), other], link);
    }
    blocks.push(instance.into());
    own
}

fn fixture(
    plan: &Plan,
    (fixture, shape): (&PlacedFixture, StandIn),
    container: &Id,
    lane: &Lane,
) -> Vec<Definition> {
    let mut blocks = Vec::with_capacity(BLOCKS_EACH);
    let policy = if fixture.mount == Mount::Floor { Occupancy::Full } else { Occupancy::Empty };
    let name = names::entity(plan.name(), fixture.name());
    let instance = body(&name, shape, (policy, lane.clone()), fixture.span(), &mut blocks)
        .cascade(container.clone(), Cascade::Next);
    blocks.push(instance.into());
    blocks
}

/// For each module, its links to others. Of a pair, the one whose name sorts first declares them,
/// so that the order of declarations leaves no trace.
fn links(plan: &Plan) -> Vec<Vec<(usize, Link)>> {
    let walls = plan.contacts.iter().map(|contact| (contact.modules, Link::Wall(contact.origin.0)));
    let openings = plan.openings.iter().filter_map(|opening| {
        Some((
            [opening.module(), opening.other()?],
            Link::Opening((!plan.is_skew).then(|| opening.width())),
        ))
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
        Link::Opening(None) => instance.cascade(ends[1].clone(), Cascade::Next),
        Link::Opening(width) => instance.cascade(ends[1].clone(), Cascade::Next).bilateral(
            Bilateral::OpeningWidth.name(),
            ends,
            width,
        ),
    }
}

/// Adds the Shapes and the Form of some cells to `blocks`, and starts their Instance.
fn body(
    name: &str,
    StandIn { cells, range }: StandIn,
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
        form = form.member(shape(name, cells));
    } else {
        // A Shape is one piece, which a stand-in is not, nor always a module that accepts others.
        for (index, piece) in cells.components().into_iter().enumerate() {
            let offset = piece.bounds().min() - corner;
            form = form.member(shape(&names::piece(name, index), piece).position(offset));
        }
    }
    let instance = InstanceDef::new(name, form.id().clone()).at(span).place(corner);
    blocks.push(form.into());
    range.into_iter().fold(instance, InstanceDef::range_fit)
}
