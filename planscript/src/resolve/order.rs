//! An order in which every room and zone comes after those that it is placed by.

use planisyn::syntax::Diagnostic;
use planisyn::world::codes;

use super::references::{Node, Scope};
use crate::findings::Findings;

/// The most names of a cycle that its message lists.
const NAMES_SHOWN: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unseen,
    /// On the path being followed, at this depth.
    Open(usize),
    Done,
}

struct Search<'s, 'd, 'a> {
    scope: &'s Scope<'d, 'a>,
    states: Vec<State>,
    /// Each with what it still needs. Chains are long, so this stands in for recursion.
    path: Vec<(Node, std::vec::IntoIter<Node>)>,
    order: Vec<Node>,
}

/// Leaves out what names something unknown. Cycles are reported; their members are listed, but
/// one of them comes before something that it needs.
pub(super) fn order(scope: &Scope<'_, '_>, findings: &mut Findings) -> Vec<Node> {
    let (rooms, zones) = (scope.document.rooms.len(), scope.document.zones.len());
    let states = vec![State::Unseen; rooms + zones];
    let mut search =
        Search { scope, states, path: Vec::new(), order: Vec::with_capacity(rooms + zones) };
    for root in (0..rooms).map(Node::Room).chain((0..zones).map(Node::Zone)) {
        search.enter(root, findings);
        while let Some((node, needs)) = search.path.last_mut() {
            match (*node, needs.next()) {
                (_, Some(needed)) => search.enter(needed, findings),
                (node, None) => search.leave(node),
            }
        }
    }
    search.order
}

impl Search<'_, '_, '_> {
    fn state(&mut self, node: Node) -> &mut State {
        match node {
            Node::Room(room) => &mut self.states[room],
            Node::Zone(zone) => &mut self.states[self.scope.document.rooms.len() + zone],
        }
    }

    fn enter(&mut self, node: Node, findings: &mut Findings) {
        match *self.state(node) {
            State::Done => {}
            State::Open(depth) => findings.push(self.cycle(node, depth)),
            State::Unseen => match self.scope.needs(node, findings) {
                Some(needs) => {
                    *self.state(node) = State::Open(self.path.len());
                    self.path.push((node, needs.into_iter()));
                }
                None => *self.state(node) = State::Done,
            },
        }
    }

    fn leave(&mut self, node: Node) {
        *self.state(node) = State::Done;
        self.path.pop();
        self.order.push(node);
    }

    fn cycle(&self, node: Node, depth: usize) -> Diagnostic {
        let name = self.scope.name_of(node);
        let members =
            self.path[depth..].iter().map(|&(member, _)| self.scope.name_of(member).value);
        let mut chain: Vec<&str> = members.take(NAMES_SHOWN).collect();
        chain.extend((self.path.len() - depth > NAMES_SHOWN).then_some("..."));
        let message =
            format!("`{0}` is placed by itself: {1} -> {0}", name.value, chain.join(" -> "));
        Diagnostic::error(codes::CYCLE, message)
            .at(name.span)
            .with_subject(name.value)
            .with_hint("give one of them coordinates of its own")
    }
}
