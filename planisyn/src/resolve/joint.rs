//! Turns each door that is declared once into an opening and a coupling in both its rooms.

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Context;
use super::layout::{Declared, Layout};
use super::validate;
use crate::model::{Identity, Joint};
use crate::syntax::Diagnostic;
use crate::{Interaction, OpeningKind, codes};

/// A joint whose rooms are known.
pub(super) struct Named<'a> {
    pub(super) declared: &'a Joint,
    /// Its rooms, as items of the layout.
    pub(super) items: [usize; 2],
    /// What each of them would declare, which names its side of the opening.
    pub(super) couplings: [Interaction; 2],
}

/// The names of openings that one room has declared, and the last number given for each kind.
struct Names<'a> {
    taken: FxHashSet<&'a str>,
    last: FxHashMap<OpeningKind, usize>,
}

impl Names<'_> {
    fn next(&mut self, kind: OpeningKind) -> String {
        let last = self.last.entry(kind).or_default();
        loop {
            *last += 1;
            let name = format!("{kind}{last}");
            if !self.taken.contains(name.as_str()) {
                return name;
            }
        }
    }
}

/// The sound joints of a dwelling. Each takes the first name that is free in each of its rooms.
pub(super) fn name_all<'a>(layout: &Layout<'a>, context: &mut Context) -> Vec<Named<'a>> {
    let mut names: FxHashMap<usize, Names> = FxHashMap::default();
    let name = |declared: &'a Joint| {
        let (opening, span) = (&declared.opening, declared.opening.span());
        let found = declared.rooms.each_ref().map(|room| layout.scope.find(room, span, context));
        let items = [found[0]?, found[1]?];
        let rooms = match items.map(|at| layout.items[at].declared) {
            [Declared::Module(a), Declared::Module(b)] if items[0] != items[1] => [a, b],
            _ => return context.keep(Err(not_two_rooms(declared))),
        };
        let couplings = [0, 1].map(|side| {
            let own = names.entry(items[side]).or_insert_with(|| Names {
                taken: rooms[side].openings.iter().map(|it| it.name()).collect(),
                last: FxHashMap::default(),
            });
            Interaction::coupling(rooms[1 - side].name(), own.next(opening.kind)).at(span)
        });
        context.keep(validate::joint(declared, layout.dwelling.cell, context))?;
        Some(Named { declared, items, couplings })
    };
    layout.dwelling.joints.iter().filter_map(name).collect()
}

impl Named<'_> {
    /// What one of its rooms calls it.
    pub(super) fn identity(&self, side: usize) -> Identity {
        let name = self.couplings[side].opening().unwrap_or_default().to_owned();
        Identity { name, ..self.declared.opening.identity.clone() }
    }
}

fn not_two_rooms(joint: &Joint) -> Diagnostic {
    let ([first, second], noun) = (&joint.rooms, joint.opening.kind.noun());
    Diagnostic::error(codes::NESTING, format!("a {noun} cannot join `{first}` to `{second}`"))
        .at(joint.opening.span())
        .with_hint("name two different modules")
}
