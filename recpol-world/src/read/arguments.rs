//! Taking a predicate's arguments one at a time, as the types that its verb wants.

use recpol_syntax::{Argument, Block, Clause, Diagnostic, Plane, Span, Term, Value, Verb};

use super::{Read, wrong_plane};
use crate::constraint::Keyword;
use crate::{Id, Lane, Point, Rect, codes};

pub(super) struct Arguments<'t, 'a> {
    clause: &'t Clause<'a>,
    rest: &'t [Argument<'a>],
    /// The argument last taken, which errors point at.
    current: Span,
}

impl<'t, 'a> Arguments<'t, 'a> {
    pub(super) fn new(clause: &'t Clause<'a>) -> Self {
        Self { clause, rest: clause.arguments(), current: clause.span() }
    }

    pub(super) fn verb(&self) -> Verb {
        self.clause.verb()
    }

    /// The whole predicate.
    pub(super) fn span(&self) -> Span {
        self.clause.span()
    }

    pub(super) fn peek(&self) -> Option<&'t Value<'a>> {
        self.rest.first().map(Argument::value)
    }

    pub(super) fn take(&mut self) -> Option<&'t Value<'a>> {
        let next = self.rest.split_off_first();
        self.current = next.map_or(self.span(), Argument::span);
        next.map(Argument::value)
    }

    pub(super) fn error(&self, message: String) -> Diagnostic {
        let hint = format!("write it like `{}`", self.verb().example());
        Diagnostic::error(codes::ARGUMENT, message).at(self.current).with_hint(hint)
    }

    pub(super) fn expected(&self, wanted: &str) -> Diagnostic {
        self.error(format!("`{}` needs {wanted} here", self.verb()))
    }

    /// The error for a predicate that cannot stand where it does.
    pub(super) fn misplaced(&self, why: &str, hint: &str) -> Diagnostic {
        let message = format!("`{}` {why}", self.verb());
        Diagnostic::error(codes::ARGUMENT, message).at(self.span()).with_hint(hint)
    }

    pub(super) fn skip(&mut self) {
        self.rest = &[];
    }

    pub(super) fn finish(&mut self) -> Read<()> {
        match self.take() {
            Some(_) => Err(self.error(format!("`{}` takes no more arguments", self.verb()))),
            None => Ok(()),
        }
    }

    /// One or more of something, to the end of the predicate.
    pub(super) fn all<T>(&mut self, mut read: impl FnMut(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let mut items = vec![read(self)?];
        while self.peek().is_some() {
            items.push(read(self)?);
        }
        Ok(items)
    }

    /// One or more of something, joined by commas or as separate arguments.
    fn list<T>(
        &mut self,
        wanted: &str,
        read: impl Fn(&Self, &Term<'a>) -> Read<T>,
    ) -> Read<Vec<T>> {
        let groups = self.all(|this| match this.take() {
            Some(Value::Term(Term::List(items))) => items.iter().map(|it| read(this, it)).collect(),
            Some(Value::Term(Term::Pair(a, b))) => {
                [*a, *b].into_iter().map(|item| read(this, &Term::Integer(item))).collect()
            }
            Some(Value::Term(item)) => Ok(vec![read(this, item)?]),
            _ => Err(this.expected(wanted)),
        })?;
        Ok(groups.into_iter().flatten().collect())
    }

    pub(super) fn integer(&mut self) -> Read<i64> {
        match self.take() {
            Some(Value::Term(Term::Integer(value))) => Ok(*value),
            _ => Err(self.expected("a whole number")),
        }
    }

    pub(super) fn integers(&mut self) -> Read<Vec<i64>> {
        self.list("whole numbers", |this, term| match term {
            Term::Integer(value) => Ok(*value),
            _ => Err(this.expected("whole numbers")),
        })
    }

    pub(super) fn interval(&mut self) -> Read<std::ops::RangeInclusive<i64>> {
        match self.take() {
            Some(&Value::Range(Term::Integer(low), Term::Integer(high))) if low <= high => {
                Ok(low..=high)
            }
            _ => Err(self.expected("the least and the greatest length")),
        }
    }

    pub(super) fn word(&mut self) -> Read<&'a str> {
        match self.take() {
            Some(Value::Term(Term::Word(word))) => Ok(word),
            _ => Err(self.expected("a word")),
        }
    }

    fn keyword_of<K: Keyword>(&self, term: Option<&Term<'_>>) -> Read<K> {
        let written = term.map(Term::to_string).unwrap_or_default();
        K::from_word(&written).ok_or_else(|| {
            let words: Vec<&str> = K::WORDS.iter().map(|(word, _)| *word).collect();
            let error = self.expected(&format!("one of {}", words.join(", ")));
            if written.len() > 2 { error.with_suggestion(&written, words) } else { error }
        })
    }

    pub(super) fn keyword<K: Keyword>(&mut self) -> Read<K> {
        match self.take() {
            Some(Value::Term(term)) => self.keyword_of(Some(term)),
            _ => self.keyword_of(None),
        }
    }

    /// Any keywords that are left.
    pub(super) fn keywords<K: Keyword>(&mut self) -> Read<Vec<K>> {
        match self.peek() {
            Some(_) => self.list("keywords", |this, term| this.keyword_of(Some(term))),
            None => Ok(Vec::new()),
        }
    }

    /// The lanes that are left, or the default one.
    pub(super) fn lanes(&mut self) -> Read<Vec<Lane>> {
        match self.peek() {
            Some(_) => self.list("lane names", |_, term| Ok(term.to_string().into())),
            None => Ok(vec![Lane::default()]),
        }
    }

    pub(super) fn offset(&mut self) -> Read<Point> {
        match self.take() {
            Some(&Value::Term(Term::Pair(x, y))) => Ok(Point::new(x, y)),
            _ => Err(self.expected("an offset")),
        }
    }

    pub(super) fn cell_at(&self, x: i64, y: i64) -> Read<Point> {
        Point::from_index(x, y).ok_or_else(|| {
            Diagnostic::error(codes::ZERO_COORDINATE, format!("there is no cell {x},{y}"))
                .at(self.current)
                .with_hint("cells count from 1, and -1 lies next to 1")
        })
    }

    pub(super) fn cell(&mut self) -> Read<Point> {
        match self.take() {
            Some(&Value::Term(Term::Pair(x, y))) => self.cell_at(x, y),
            _ => Err(self.expected("a cell")),
        }
    }

    pub(super) fn rect(&mut self) -> Read<Rect> {
        let cell = |this: &Self, x, y| this.cell_at(x, y).map(far_cell);
        match self.take() {
            Some(&Value::Term(Term::Pair(x, y))) => cell(self, x, y),
            Some(&Value::Range(Term::Pair(x1, y1), Term::Pair(x2, y2))) => {
                Ok(cell(self, x1, y1)?.hull(cell(self, x2, y2)?))
            }
            _ => Err(self.expected("a range of cells")),
        }
    }

    /// A reference, with whatever predicates it carries.
    pub(super) fn reference(&mut self, planes: &[Plane]) -> Read<&'t Block<'a>> {
        match self.take() {
            Some(Value::Reference(block)) if planes.contains(&block.id().plane()) => Ok(block),
            Some(Value::Reference(block)) => {
                Err(wrong_plane(&block.id().into(), planes).at(block.id().span()))
            }
            _ => Err(self.expected("a reference")),
        }
    }

    /// A reference that carries no predicates.
    pub(super) fn id(&mut self, plane: Plane) -> Read<Id> {
        let block = self.reference(&[plane])?;
        match block.predicates() {
            [] => Ok(block.id().into()),
            _ => Err(self.expected("a plain reference, without predicates,")),
        }
    }
}

/// A cell's rectangle. One beyond the grid is kept just inside it, where the limit still sees it.
fn far_cell(cell: Point) -> Rect {
    let inside = |at: i64| at.clamp(-crate::GRID_END, crate::GRID_END - 1);
    Rect::cell(Point::new(inside(cell.x), inside(cell.y)))
}
