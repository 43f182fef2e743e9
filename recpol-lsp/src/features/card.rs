//! The text of a hover, in Markdown or plain.

use std::fmt::Display;

use lsp_types::{MarkupContent, MarkupKind};

/// Paragraphs and lists. Names, labels and packs are users' text, so nothing given is markup but
/// a pair of backticks.
pub(super) struct Card {
    is_markdown: bool,
    text: String,
}

impl Card {
    pub(super) fn new(is_markdown: bool) -> Self {
        Self { is_markdown, text: String::new() }
    }

    pub(super) fn heading(&mut self, name: &str, about: &str) {
        let (name, about) = (self.literal(name.trim()), self.literal(about));
        let name = if self.is_markdown { format!("**{name}**") } else { name };
        self.add(if about.is_empty() { name } else { format!("{name}: {about}") }, "\n\n");
    }

    pub(super) fn paragraph(&mut self, text: &str) {
        self.add(self.literal(text), "\n\n");
    }

    pub(super) fn row(&mut self, name: &str, value: impl Display) {
        let is_in_list = self.text.lines().next_back().is_some_and(|line| line.starts_with("- "));
        let row = format!("- {}", self.literal(&format!("{name}: {value}")));
        self.add(row, if is_in_list { "\n" } else { "\n\n" });
    }

    fn add(&mut self, text: String, gap: &str) {
        self.text.extend([if self.text.is_empty() { "" } else { gap }, &text]);
    }

    fn literal(&self, text: &str) -> String {
        let text = text.replace(char::is_control, " ");
        if !self.is_markdown {
            return text;
        }
        let pieces = Vec::from_iter(text.split('`'));
        let has_pairs = pieces.len() % 2 == 1 && !text.contains("``");
        if !has_pairs {
            return escaped(&text);
        }
        let piece = |(at, piece): (usize, &str)| match at % 2 {
            0 => escaped(piece),
            _ => format!("`{piece}`"),
        };
        pieces.into_iter().enumerate().map(piece).collect()
    }

    pub(super) fn finish(self) -> Option<MarkupContent> {
        let kind = if self.is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
        (!self.text.is_empty()).then_some(MarkupContent { kind, value: self.text })
    }
}

fn escaped(text: &str) -> String {
    let is_markup = |letter: char| "\\`*_[]<>#&|~$".contains(letter);
    text.chars().flat_map(|it| is_markup(it).then_some('\\').into_iter().chain([it])).collect()
}
