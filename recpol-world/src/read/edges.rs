//! Reading an edge, and each way to write a run of them.

use recpol_syntax::{Term, Value};

use super::{Arguments, Read};
use crate::constraint::Keyword;
use crate::{Axis, Edge, EdgeRun, Facing, Side};

const RUNS: &str = "a run is `e1 : e4`, `c1 : c2`, `p1 : p4`, `5 : 8`, `3,1,e3 : 3,4,e3` or `e*`";

/// One end of a run.
#[derive(Clone, Copy)]
enum End {
    Edge(Edge),
    Index(i64),
    Side(Side),
    Corner(usize),
    Point(u8),
    Longest(Option<Axis>),
}

impl Arguments<'_, '_> {
    pub(super) fn edge(&mut self) -> Read<Edge> {
        match self.take() {
            Some(Value::Term(term)) => self.edge_of(term).map(|(edge, _)| edge),
            _ => Err(self.expected("an edge")),
        }
    }

    pub(super) fn edge_run(&mut self) -> Read<(EdgeRun, Facing)> {
        let (first, last) = match self.take() {
            Some(Value::Range(first, last)) => (first, last),
            Some(Value::Term(only)) => (only, only),
            _ => return Err(self.expected("a run of edges")),
        };
        let ((from, facing), (to, last_facing)) = (self.end(first)?, self.end(last)?);
        let run = match (from, to) {
            (End::Edge(a), End::Edge(b)) => EdgeRun::Edges(a, b),
            (End::Index(a), End::Index(b)) => EdgeRun::Indices(a, b),
            (End::Side(a), End::Side(b)) => EdgeRun::Sides(a, b),
            (End::Corner(a), End::Corner(b)) => EdgeRun::Corners(a, b),
            (End::Point(a), End::Point(b)) => EdgeRun::Points(a, b),
            (End::Longest(a), End::Longest(b)) if a == b => EdgeRun::Longest(a),
            _ => {
                let message = format!("`{first}` and `{last}` cannot be the two ends of one run");
                return Err(self.error(message).with_hint(RUNS));
            }
        };
        if facing != last_facing {
            let error = self.error("one end of this run is internal and the other external".into());
            return Err(error.with_hint("put a minus sign before both ends, or before neither"));
        }
        Ok((run, facing))
    }

    fn end(&self, term: &Term<'_>) -> Read<(End, Facing)> {
        let (word, facing) = match *term {
            Term::Integer(index) => return Ok((End::Index(index), Facing::External)),
            Term::List(_) => return self.edge_of(term).map(|(it, facing)| (End::Edge(it), facing)),
            _ => signed(term).ok_or_else(|| self.expected("a run of edges").with_hint(RUNS))?,
        };
        let unknown =
            |noun: &str, hint| self.error(format!("there is no {noun} `{term}`")).with_hint(hint);
        let end = match (word.split_once('*'), numbered(word)) {
            (Some((_, axis)), _) if axis.len() <= 1 => End::Longest(Axis::from_word(axis)),
            (_, Some(('e', cardinal @ 1..=4))) => End::Side(Side::ALL[cardinal - 1]),
            (_, Some(('p', point @ 1..=4))) => End::Point(point as u8),
            (_, Some(('c', corner))) => End::Corner(corner),
            (_, Some(('e', _))) => {
                return Err(unknown("side", "`e1` to `e4` face left, up, right and down"));
            }
            (_, Some(('p', _))) => {
                return Err(unknown("point", "`p1` to `p4` go clockwise from the bottom-left"));
            }
            _ => return Err(self.expected("a run of edges").with_hint(RUNS)),
        };
        Ok((end, facing))
    }

    fn edge_of(&self, term: &Term<'_>) -> Read<(Edge, Facing)> {
        if let Term::List(items) = term
            && let [Term::Integer(x), Term::Integer(y), cardinal] = &**items
            && let Some((word, facing)) = signed(cardinal)
            && let Some(side) = Side::from_word(word)
        {
            return Ok((Edge { cell: self.cell_at(*x, *y)?, side }, facing));
        }
        Err(self.expected("an edge, such as `1,1,e1`,"))
    }
}

fn signed<'a>(term: &Term<'a>) -> Option<(&'a str, Facing)> {
    match *term {
        Term::Word(word) => Some((word, Facing::External)),
        Term::Negated(word) => Some((word, Facing::Internal)),
        _ => None,
    }
}

/// The letter, in lower case, and the number of a word such as `C12`.
fn numbered(word: &str) -> Option<(char, usize)> {
    let mut rest = word.chars();
    Some((rest.next()?.to_ascii_lowercase(), rest.as_str().parse().ok()?))
}
