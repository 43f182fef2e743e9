//! Finds the other party of each interaction, and checks that both sides declare it.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::context::Context;
use super::joint::Named;
use super::layout::{Declared, Layout};
use super::slot::Slot;
use crate::InteractionKind::{self, Accepts, Coupling, Engaging, Entangling};
use crate::syntax::{Diagnostic, Span};
use crate::{Interaction, codes};

type Declarations<'a> = SmallVec<[&'a Interaction; 1]>;

/// The couplings of two modules, as each declares them. Either list may be empty.
pub(super) struct Couplings<'a> {
    pub(super) modules: [usize; 2],
    pub(super) sides: [Declarations<'a>; 2],
}

/// An entangling that its receiver accepts.
pub(super) struct Reach {
    pub(super) from: Slot,
    pub(super) into: usize,
    pub(super) span: Option<Span>,
}

/// The interactions of a dwelling, between things that are in its plan.
#[derive(Default)]
pub(super) struct Interactions<'a> {
    /// Each pair once.
    pub(super) engagings: Vec<([usize; 2], Option<Span>)>,
    pub(super) couplings: Vec<Couplings<'a>>,
    pub(super) entanglings: Vec<Reach>,
    /// Openings, by module and name, that couple to something broken.
    pub(super) dangling: Vec<(usize, &'a str)>,
}

impl<'a> Interactions<'a> {
    pub(super) fn new(
        layout: &Layout<'a>,
        joints: &'a [Named],
        slots: &[Slot],
        context: &mut Context,
    ) -> Self {
        let mut found = Self::default();
        let mut declared = found.gather(layout, slots, context);
        for Named { items: [a, b], couplings, .. } in joints {
            for (key, coupling) in
                [(*a, *b, Coupling), (*b, *a, Coupling)].into_iter().zip(couplings)
            {
                declared.entry(key).or_default().push(coupling);
            }
        }
        for (&(from, to, kind), declarations) in &declared {
            let (span, has) = (declarations[0].span(), |key| declared.contains_key(&key));
            let answers = declared.get(&(to, from, answer(kind)));
            let [own, other] = [from, to].map(|at| layout.items[at].declared);
            match (kind, slots[from], slots[to]) {
                (Coupling, Slot::Module(a), Slot::Module(b)) if a < b || answers.is_none() => {
                    let sides = [declarations.clone(), answers.cloned().unwrap_or_default()];
                    found.couplings.push(Couplings { modules: [a, b], sides });
                }
                // Coupling extends engaging, so it answers for it.
                (Engaging, ..) if has((to, from, Coupling)) || has((from, to, Coupling)) => {}
                (_, _, Slot::Void) | (_, Slot::Void, _) | (Coupling, ..) => {}
                _ if answers.is_none() => context.report(one_sided(kind, own, other).at(span)),
                (Engaging, Slot::Module(a), Slot::Module(b)) if a < b => {
                    found.engagings.push(([a, b], span));
                }
                (Entangling, ..) if from < to && has((to, from, Entangling)) => {
                    context.report(mutual(own, other).at(span));
                }
                (Entangling, from, Slot::Module(into)) => {
                    found.entanglings.push(Reach { from, into, span });
                }
                _ => {}
            }
        }
        found
    }

    /// The well-formed declarations, by the items that they are from and to.
    fn gather(
        &mut self,
        layout: &Layout<'a>,
        slots: &[Slot],
        context: &mut Context,
    ) -> IndexMap<(usize, usize, InteractionKind), Declarations<'a>, FxBuildHasher> {
        let mut declared = IndexMap::<_, Declarations, _>::default();
        for (from, item) in layout.items.iter().enumerate() {
            for interaction in item.declared.interactions() {
                let to = layout.scope.find(&interaction.other, interaction.span(), context);
                let to =
                    to.filter(|&to| context.keep(admit(interaction, from, to, layout)).is_some());
                if let Some(to) = to {
                    declared.entry((from, to, interaction.kind)).or_default().push(interaction);
                }
                if to.is_none_or(|to| slots[to] == Slot::Void) {
                    self.dangling.extend(slots[from].module().zip(interaction.opening()));
                }
            }
        }
        declared
    }
}

/// What the other party must declare.
fn answer(kind: InteractionKind) -> InteractionKind {
    match kind {
        Entangling => Accepts,
        Accepts => Entangling,
        symmetric => symmetric,
    }
}

/// Checks that the parties are on the planes that the interaction needs.
fn admit(
    interaction: &Interaction,
    from: usize,
    to: usize,
    layout: &Layout,
) -> Result<(), Diagnostic> {
    let [own, other] = [from, to].map(|at| layout.items[at].declared);
    let (kind, name, other_name) = (interaction.kind, &own.identity().name, &other.identity().name);
    let (message, hint) = if from == to {
        (format!("`{name}` names itself in `{kind}`"), "name the other party")
    } else if own.container().is_some() && kind != Entangling {
        let message = format!("`{name}` is a fixture, so it cannot declare `{kind}`");
        (message, "move this to the module that holds it")
    } else if other.container().is_some() && kind != Accepts {
        (format!("`{kind}` needs a module, but `{other_name}` is a fixture"), "name its module")
    } else if own.container() == Some(to) || other.container() == Some(from) {
        let message = format!("one of `{name}` and `{other_name}` already encases the other");
        (message, "remove this; entangling is for reaching into another module")
    } else {
        return Ok(());
    };
    let finding = Diagnostic::error(codes::NESTING, message).at(interaction.span());
    Err(finding.with_subject(name).with_hint(hint))
}

fn one_sided(kind: InteractionKind, own: Declared, other: Declared) -> Diagnostic {
    let (name, other_name) = (&own.identity().name, &other.identity().name);
    let message =
        format!("`{name}` declares `{kind} {other_name}`, but `{other_name}` does not answer");
    Diagnostic::error(codes::ONE_SIDED, message)
        .with_related(other.identity().origin.0, "the other party")
        .with_subject(name)
        .with_subject(other_name)
        .with_hint(format!("add `{{ {} {name} }}` to `{other_name}`", answer(kind)))
}

fn mutual(own: Declared, other: Declared) -> Diagnostic {
    let (name, other) = (&own.identity().name, &other.identity().name);
    Diagnostic::error(
        codes::NOT_ENTANGLED,
        format!("`{name}` and `{other}` each entangle the other"),
    )
    .with_subject(name)
    .with_subject(other)
    .with_hint("the cells that they share belong to one of them; keep that one's `ENTANGLING`")
}
