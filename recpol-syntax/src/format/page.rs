//! The formatter's output, which weaves the source's comments back between the lines.

use std::collections::VecDeque;

use crate::Span;
use crate::token::{self, is_blank};

const INDENT: &str = "   ";

pub(super) struct Page<'a> {
    source: &'a str,
    comments: VecDeque<Span>,
    text: String,
    /// Whether the last line is code with no comment after it yet.
    ends_in_code: bool,
}

impl<'a> Page<'a> {
    pub(super) fn new(source: &'a str) -> Self {
        let comments = token::comments(source).collect();
        Self { source, comments, text: String::with_capacity(source.len()), ends_in_code: false }
    }

    /// Writes the line for the source at `span`. Comments from within it move to just above it.
    pub(super) fn line(&mut self, depth: usize, code: &str, span: Span) {
        self.comments_before(span.start(), depth);
        self.keep_gap(span.start(), depth);
        while let Some(comment) = self.comments.pop_front_if(|c| c.start() < span.end()) {
            self.own_line_comment(comment, depth);
        }
        self.push(depth, code);
        self.ends_in_code = true;
    }

    /// Writes the bracket that ends `span`, after the comments that are still inside.
    pub(super) fn closing_line(&mut self, depth: usize, code: &str, span: Span) {
        self.comments_before(span.end(), depth + 1);
        self.push(depth, code);
        self.ends_in_code = true;
    }

    pub(super) fn finish(mut self) -> String {
        self.comments_before(self.source.len(), 0);
        self.text
    }

    fn comments_before(&mut self, offset: usize, depth: usize) {
        while let Some(comment) = self.comments.pop_front_if(|c| c.start() < offset) {
            let written = &self.source[comment.range()];
            let trails = self.line_breaks_before(comment.start()) == 0 && written.starts_with('#');
            if trails && self.ends_in_code {
                self.text.pop();
                self.text.extend([" ", written.trim_end(), "\n"]);
                self.ends_in_code = false;
            } else {
                self.keep_gap(comment.start(), depth);
                self.own_line_comment(comment, depth);
            }
        }
    }

    fn own_line_comment(&mut self, comment: Span, depth: usize) {
        let written = self.source[comment.range()].trim_end();
        self.push(depth, &written.replace("\r\n", "\n").replace('\r', "\n"));
        self.ends_in_code = false;
    }

    /// Keeps one blank line between top-level items that had any.
    fn keep_gap(&mut self, offset: usize, depth: usize) {
        if depth == 0 && !self.text.is_empty() && self.line_breaks_before(offset) > 1 {
            self.text.push('\n');
        }
    }

    fn line_breaks_before(&self, offset: usize) -> usize {
        let before = &self.source[..offset];
        let gap = &before[before.trim_end_matches(is_blank).len()..];
        gap.matches(['\n', '\r']).count() - gap.matches("\r\n").count()
    }

    fn push(&mut self, depth: usize, line: &str) {
        self.text.extend(std::iter::repeat_n(INDENT, depth).chain([line, "\n"]));
    }
}
