//! A document's text, and the way between its bytes and the editor's positions.

use lsp_types::{Position, Range, TextEdit};
use recpol::syntax::Span;

/// Text as the checkers take it, in which everything has the position that it has in the editor.
pub(crate) struct Text {
    /// Every line ends in LF.
    content: String,
    /// What ends the editor's first line.
    line_end: &'static str,
    line_starts: Vec<usize>,
    /// Where each character outside ASCII ends: in bytes, and in UTF-16 code units.
    wide: Vec<(usize, usize)>,
}

impl Text {
    pub(crate) fn new(written: &str) -> Self {
        let first_end = written.find(['\r', '\n']).map_or("", |at| &written[at..]);
        let line_end = ["\r\n", "\r"].into_iter().find(|end| first_end.starts_with(end));
        // A checker drops a byte-order mark, which an editor counts. This blank is as long.
        let body = written.strip_prefix('\u{feff}');
        let content = body.map_or_else(|| written.to_owned(), |body| format!("\u{200b}{body}"));
        let content = content.replace("\r\n", "\n").replace('\r', "\n");

        let later_lines = content.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = std::iter::once(0).chain(later_lines).collect();
        let (mut wide, mut excess) = (vec![(0, 0)], 0);
        for (at, letter) in content.char_indices().filter(|(_, letter)| !letter.is_ascii()) {
            excess += letter.len_utf8() - letter.len_utf16();
            wide.push((at + letter.len_utf8(), at + letter.len_utf8() - excess));
        }
        Self { content, line_end: line_end.unwrap_or("\n"), line_starts, wide }
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.content
    }

    /// The same with one range replaced.
    pub(crate) fn changed(&self, range: Range, new: &str) -> Self {
        let mut content = self.content.clone();
        content.replace_range(self.span(range).range(), new);
        Self { line_end: self.line_end, ..Self::new(&content) }
    }

    fn units_before(&self, offset: usize) -> usize {
        let (bytes, units) = self.wide[self.wide.partition_point(|it| it.0 <= offset) - 1];
        units + (offset - bytes)
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let offset = self.content.floor_char_boundary(offset);
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let character = self.units_before(offset) - self.units_before(self.line_starts[line]);
        Position { line: line as u32, character: character as u32 }
    }

    /// A position past the end of its line means that end, and one inside a character its start.
    pub(crate) fn offset(&self, position: Position) -> usize {
        let line = position.line as usize;
        let Some(&start) = self.line_starts.get(line) else { return self.content.len() };
        let end = self.line_starts.get(line + 1).map_or(self.content.len(), |next| next - 1);
        let wanted = self.units_before(start).saturating_add(position.character as usize);
        let (bytes, units) = self.wide[self.wide.partition_point(|it| it.1 <= wanted) - 1];
        self.content.floor_char_boundary(bytes.saturating_add(wanted - units).min(end))
    }

    pub(crate) fn range(&self, span: Span) -> Range {
        Range { start: self.position(span.start()), end: self.position(span.end()) }
    }

    pub(crate) fn span(&self, range: Range) -> Span {
        Span::new(self.offset(range.start), self.offset(range.end))
    }

    pub(crate) fn edit(&self, span: Span, new: &str) -> TextEdit {
        TextEdit { range: self.range(span), new_text: new.replace('\n', self.line_end) }
    }

    /// What makes it `new`. As much as can be is left alone, so that the cursor keeps its place.
    pub(crate) fn edits_to(&self, new: &str) -> Vec<TextEdit> {
        let new_lines = Vec::from_iter(new.split('\n'));
        if new_lines.len() != self.line_starts.len() {
            return Vec::from_iter(self.edit_between(0, &self.content, new));
        }
        let lines = self.line_starts.iter().zip(self.content.split('\n')).zip(new_lines);
        lines.filter_map(|((&start, old), new)| self.edit_between(start, old, new)).collect()
    }

    fn edit_between(&self, start: usize, old: &str, new: &str) -> Option<TextEdit> {
        fn shared(pairs: impl Iterator<Item = (char, char)>) -> usize {
            pairs.take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
        }
        let head = shared(old.chars().zip(new.chars()));
        let tail = shared(old[head..].chars().rev().zip(new[head..].chars().rev()));
        let span = Span::new(start + head, start + old.len() - tail);
        (old != new).then(|| self.edit(span, &new[head..new.len() - tail]))
    }
}

/// Whether two spans share a byte or an end.
pub(crate) fn touch(a: Span, b: Span) -> bool {
    a.start() <= b.end() && b.start() <= a.end()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_are_those_of_a_walk_through_the_text() {
        let text = Text::new("\u{feff}aü🛏€\r\n\r🚪🚪e\u{301}\nz");
        let mut place = Position::default();
        for (at, letter) in text.as_str().char_indices() {
            assert_eq!((text.position(at), text.offset(place)), (place, at));
            place = match letter {
                '\n' => Position { line: place.line + 1, character: 0 },
                _ => Position { character: place.character + letter.len_utf16() as u32, ..place },
            };
        }
        assert_eq!(place, Position { line: 3, character: 1 });
    }

    #[test]
    fn a_position_that_is_no_place_goes_to_the_one_before() {
        let text = Text::new("a🛏b\nü");
        let offset = |line, character| text.offset(Position { line, character });
        assert_eq!([offset(0, 2), offset(0, 5), offset(0, u32::MAX), offset(9, 0)], [1, 6, 6, 9]);
    }

    #[test]
    fn edits_give_the_new_text() {
        let texts = ["", "ü", "üü", "ö\nü\n", "ä\nü🛏\n", "aa\n\naa", "aaa"];
        for (old, new) in texts.iter().flat_map(|old| texts.map(|new| (old, new))) {
            let edits = Text::new(old).edits_to(new);
            let change = |text: Text, it: &TextEdit| text.changed(it.range, &it.new_text);
            assert_eq!(edits.iter().rev().fold(Text::new(old), change).as_str(), new);
            assert_eq!(edits.is_empty(), *old == new);
        }
    }
}
