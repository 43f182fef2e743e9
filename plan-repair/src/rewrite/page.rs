//! A text in which one dwelling is being changed.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::LazyLock;

use planisyn::rules::Pack;
use planisyn::{Dwelling, Module, Options, Piece, PieceKind, Plan};

use super::figures::{Style, has_inches};
use super::likeness::Likeness;

/// To resolve what can be resolved takes a check, which need not try a dwelling's own pack.
static NO_RULES: LazyLock<Option<Pack>> = LazyLock::new(|| Pack::parse("name = 'none'").ok());

#[derive(Clone)]
pub(super) struct Page {
    pub(super) text: String,
    /// Which of its dwellings.
    at: usize,
    /// That dwelling as it was declared before any change.
    pub(super) declared: Dwelling,
    pub(super) likeness: Likeness,
    /// The last text that was resolved, and its plan. Most steps change nothing.
    resolved: RefCell<(String, Option<Plan>)>,
}

pub(super) fn child(piece: &Piece, kind: PieceKind) -> Option<&Piece> {
    piece.pieces().iter().find(|it| it.kind() == kind)
}

pub(super) fn named<'a>(piece: &'a Piece, kind: PieceKind, name: &str) -> Option<&'a Piece> {
    piece.pieces().iter().find(|it| it.kind() == kind && it.name() == name)
}

/// The piece of one kind in what the printer makes of a module, in millimetres.
pub(super) fn printed(module: Module, kind: PieceKind) -> Option<String> {
    let text = Dwelling::new("printed").with_module(module).to_string();
    let all = planisyn::pieces(&text).ok()?;
    let piece = child(child(all.first()?, PieceKind::Declaration)?, kind)?;
    Some(text[piece.span().range()].to_owned())
}

fn is_in_inches(text: &str, piece: &Piece) -> bool {
    piece.kind() == PieceKind::Outline && has_inches(&text[piece.span().range()])
        || piece.pieces().iter().any(|it| is_in_inches(text, it))
}

impl Page {
    pub(super) fn new(text: String, at: usize) -> Option<Self> {
        let declared = planisyn::parse(&text).ok()?.into_dwellings().into_iter().nth(at)?;
        let likeness =
            Likeness { is_rounded: is_in_inches(&text, planisyn::pieces(&text).ok()?.get(at)?) };
        Some(Self { text, at, declared, likeness, resolved: RefCell::default() })
    }

    /// What the text now declares.
    pub(super) fn model(&self) -> Option<Dwelling> {
        planisyn::parse(&self.text).ok()?.into_dwellings().into_iter().nth(self.at)
    }

    /// As much as now resolves.
    pub(super) fn plan(&self) -> Option<Plan> {
        let mut last = self.resolved.borrow_mut();
        if last.0 != self.text {
            let whole = planisyn::parse(&self.text).and_then(|it| it.resolve());
            let plans = whole.unwrap_or_else(|_| {
                let options = Options::default().lenient(true).with_pack(NO_RULES.as_ref());
                planisyn::check(&self.text, &options).into_plans()
            });
            let own = plans.into_iter().find(|plan| plan.name() == self.declared.name());
            *last = (self.text.clone(), own);
        }
        last.1.clone()
    }

    pub(super) fn dwelling(&self) -> Option<Piece> {
        planisyn::pieces(&self.text).ok()?.into_iter().nth(self.at)
    }

    /// The declaration of a room or a fixture.
    pub(super) fn declaration(&self, name: &str) -> Option<Piece> {
        let dwelling = self.dwelling()?;
        let mut all = [&dwelling].into_iter().chain(dwelling.pieces());
        all.find_map(|it| named(it, PieceKind::Declaration, name)).cloned()
    }

    pub(super) fn of(&self, piece: &Piece) -> &str {
        &self.text[piece.span().range()]
    }

    /// The text of one group of a declaration, or nothing.
    pub(super) fn group(&self, name: &str, kind: PieceKind) -> &str {
        let span = self.declaration(name).and_then(|it| child(&it, kind).map(Piece::span));
        span.map_or("", |span| &self.text[span.range()])
    }

    /// The style of some text that is in, or is to go in, a declaration.
    pub(super) fn style(&self, text: &str, name: &str) -> Style {
        Style::of(text, self.group(name, PieceKind::Outline), self.declared.cell())
    }

    pub(super) fn replace(&mut self, range: Range<usize>, with: &str) {
        self.text.replace_range(range, with);
    }

    /// Replaces a group of a declaration, or adds it after those that give its shape and its place.
    pub(super) fn set_group(&mut self, name: &str, kind: PieceKind, text: &str) -> Option<()> {
        let own = self.declaration(name)?;
        if let Some(old) = child(&own, kind) {
            self.replace(old.span().range(), text);
            return Some(());
        }
        let order =
            [PieceKind::Outline, PieceKind::Border, PieceKind::Transform, PieceKind::Anchor];
        let earlier = order.split(|&it| it == kind).next()?;
        let end = own.pieces().iter().rfind(|it| earlier.contains(&it.kind()))?.span().end();
        self.replace(end..end, &format!(" | {text}"));
        Some(())
    }

    /// Removes each group of one kind from a declaration, with the bar before it.
    pub(super) fn drop_groups(&mut self, name: &str, kind: PieceKind) -> Option<()> {
        for piece in self.declaration(name)?.pieces().iter().rev().filter(|it| it.kind() == kind) {
            let before = self.text[..piece.span().start()].trim_end_matches(' ');
            let start =
                before.strip_suffix('|').map_or(before, |it| it.trim_end_matches(' ')).len();
            self.replace(start..piece.span().end(), "");
        }
        Some(())
    }

    /// Sets an attribute in the `A:` of a declaration.
    pub(super) fn set_attribute(&mut self, name: &str, key: &str, value: &str) -> Option<()> {
        let own = self.declaration(name)?;
        let all = || {
            own.pieces()
                .iter()
                .filter(|it| it.kind() == PieceKind::Attributes)
                .flat_map(Piece::pieces)
        };
        match (all().find(|it| it.name() == key), all().next()) {
            (Some(old), _) => self.replace(old.span().range(), &format!("{key}={value}")),
            (None, Some(first)) => self
                .replace(first.span().start()..first.span().start(), &format!("{key}={value}; ")),
            (None, None) => {
                self.set_group(name, PieceKind::Attributes, &format!("A: {key}={value}"))?
            }
        }
        Some(())
    }

    /// Removes an attribute from the `A:` of a declaration, and that group too if it has no other.
    pub(super) fn drop_attribute(&mut self, name: &str, key: &str) -> Option<()> {
        let own = self.declaration(name)?;
        let all = child(&own, PieceKind::Attributes)?.pieces();
        let at = all.iter().position(|it| it.name() == key)?;
        let range = match (all[..at].last(), all.get(at + 1)) {
            (Some(before), _) => before.span().end()..all[at].span().end(),
            (None, Some(after)) => all[at].span().start()..after.span().start(),
            (None, None) => return self.drop_groups(name, PieceKind::Attributes),
        };
        self.replace(range, "");
        Some(())
    }

    /// Takes a declaration out, with its line if it has that to itself. A comment after it is left.
    pub(super) fn cut(&mut self, name: &str) -> Option<String> {
        let span = self.declaration(name)?.span();
        let taken = self.text[span.range()].to_owned();
        let (before, after) = (
            self.text[..span.start()].trim_end_matches([' ', '\t']),
            self.text[span.end()..].trim_start_matches([' ', '\t']),
        );
        let next_line = after
            .strip_prefix("\r\n")
            .or(after.strip_prefix('\n'))
            .filter(|_| before.ends_with('\n'));
        let range = next_line.map_or(span.start()..self.text.len() - after.len(), |rest| {
            before.len()..self.text.len() - rest.len()
        });
        self.replace(range, "");
        Some(taken)
    }

    /// Nests a declaration last in a room.
    pub(super) fn paste(&mut self, room: &str, declaration: &str) -> Option<()> {
        let own = self.declaration(room)?;
        let closer = own.span().start() + self.of(&own).rfind('>')?;
        let before = self.text[..closer].trim_end_matches([' ', '\t']);
        let (at, text) = match before.ends_with('\n') {
            true => {
                let ending = if before.ends_with("\r\n") { "\r\n" } else { "\n" };
                (
                    before.len(),
                    format!("{}    {declaration}{ending}", &self.text[before.len()..closer]),
                )
            }
            false => (closer, format!("{declaration} ")),
        };
        let last = own
            .pieces()
            .last()
            .filter(|it| it.kind() != PieceKind::Declaration)
            .map(|it| it.span().end());
        let lacks_a_bar = last.filter(|&end| self.text[end..closer].trim().is_empty());
        self.replace(at..at, &text);
        lacks_a_bar.into_iter().for_each(|end| self.replace(end..end, " |"));
        Some(())
    }

    /// Makes a change, and keeps it only if the plan then passes a test.
    pub(super) fn attempt(
        &mut self,
        change: impl FnOnce(&mut Self) -> Option<()>,
        is_right: impl Fn(&Plan) -> bool,
    ) -> bool {
        let was = self.text.clone();
        let is_kept = change(self).and_then(|()| self.plan()).is_some_and(|plan| is_right(&plan));
        if !is_kept {
            self.text = was;
        }
        is_kept
    }
}
