//! A text in which one dwelling is being changed.

use std::ops::Range;
use std::rc::Rc;

use planisyn::{Dwelling, Module, Piece, PieceKind, Plan};

use super::figures::{Style, has_inches};
use super::likeness::Likeness;
use super::reading::Reading;

pub(super) struct Page {
    pub(super) reading: Rc<Reading>,
    /// Which of its dwellings.
    at: usize,
    /// That dwelling as it was declared before any change.
    pub(super) declared: Rc<Dwelling>,
    pub(super) likeness: Likeness,
    /// The replacements that wait, while some are being made [at once](Self::at_once).
    queued: Option<Vec<(Range<usize>, String)>>,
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
    pub(super) fn new(reading: Rc<Reading>, at: usize) -> Option<Self> {
        let declared = Rc::new(reading.document().ok()?.dwellings().get(at)?.clone());
        let is_rounded = is_in_inches(&reading.text, reading.pieces().get(at)?);
        Some(Self { reading, at, declared, likeness: Likeness { is_rounded }, queued: None })
    }

    pub(super) fn text(&self) -> &str {
        &self.reading.text
    }

    /// What the text now declares.
    pub(super) fn model(&self) -> Option<&Dwelling> {
        self.reading.document().ok()?.dwellings().get(self.at)
    }

    /// As much as now resolves.
    pub(super) fn plan(&self) -> Option<&Plan> {
        self.reading.plans().iter().find(|plan| plan.name() == self.declared.name())
    }

    pub(super) fn dwelling(&self) -> Option<&Piece> {
        self.reading.pieces().get(self.at)
    }

    /// The declaration of a room or a fixture.
    pub(super) fn declaration(&self, name: &str) -> Option<Piece> {
        let dwelling = self.dwelling()?;
        let mut all = [dwelling].into_iter().chain(dwelling.pieces());
        all.find_map(|it| named(it, PieceKind::Declaration, name)).cloned()
    }

    pub(super) fn of(&self, piece: &Piece) -> &str {
        &self.text()[piece.span().range()]
    }

    /// The text of one group of a declaration, or nothing.
    pub(super) fn group(&self, name: &str, kind: PieceKind) -> &str {
        let span = self.declaration(name).and_then(|it| child(&it, kind).map(Piece::span));
        span.map_or("", |span| &self.text()[span.range()])
    }

    /// The style of some text that is in, or is to go in, a declaration.
    pub(super) fn style(&self, text: &str, name: &str) -> Style {
        Style::of(text, self.group(name, PieceKind::Outline), self.declared.cell())
    }

    pub(super) fn replace(&mut self, range: Range<usize>, with: &str) {
        let text = &self.reading.text;
        match &mut self.queued {
            _ if text[range.clone()] == *with => {}
            Some(queued) => queued.push((range, with.to_owned())),
            None => {
                let text = [&text[..range.start], with, &text[range.end..]].concat();
                self.reading = Rc::new(Reading::new(text));
            }
        }
    }

    /// Makes changes to separate places without parsing the text again after each. None of them
    /// sees another.
    pub(super) fn at_once(&mut self, changes: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        self.queued = Some(Vec::new());
        let mut queued = changes(self).and(self.queued.take())?;
        queued.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut text, mut done) = (String::new(), 0);
        for (range, with) in &queued {
            text.extend([self.text().get(done..range.start)?, with.as_str()]);
            done = range.end;
        }
        self.replace(0..done, &text);
        Some(())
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
            let before = self.text()[..piece.span().start()].trim_end_matches(' ');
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
        let taken = self.text()[span.range()].to_owned();
        let (before, after) = (
            self.text()[..span.start()].trim_end_matches([' ', '\t']),
            self.text()[span.end()..].trim_start_matches([' ', '\t']),
        );
        let next_line = after
            .strip_prefix("\r\n")
            .or(after.strip_prefix('\n'))
            .filter(|_| before.ends_with('\n'));
        let range = next_line.map_or(span.start()..self.text().len() - after.len(), |rest| {
            before.len()..self.text().len() - rest.len()
        });
        self.replace(range, "");
        Some(taken)
    }

    /// Nests a declaration last in a room.
    pub(super) fn paste(&mut self, room: &str, declaration: &str) -> Option<()> {
        let own = self.declaration(room)?;
        let closer = own.span().start() + self.of(&own).rfind('>')?;
        let before = self.text()[..closer].trim_end_matches([' ', '\t']);
        let (at, text) = match before.ends_with('\n') {
            true => {
                let ending = if before.ends_with("\r\n") { "\r\n" } else { "\n" };
                (
                    before.len(),
                    format!("{}    {declaration}{ending}", &self.text()[before.len()..closer]),
                )
            }
            false => (closer, format!("{declaration} ")),
        };
        let last = own
            .pieces()
            .last()
            .filter(|it| it.kind() != PieceKind::Declaration)
            .map(|it| it.span().end());
        let lacks_a_bar = last.filter(|&end| self.text()[end..closer].trim().is_empty());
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
        let was = self.reading.clone();
        let is_kept = change(self).and_then(|()| self.plan()).is_some_and(is_right);
        if !is_kept {
            self.reading = was;
        }
        is_kept
    }
}
