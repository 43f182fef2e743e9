//! The grammar, on nom. A broken statement is reported and skipped, and the rest is still read.

mod block;
mod fault;
mod file;
mod keywords;
mod plan;
mod slips;
mod spaces;
mod terms;
pub(crate) mod token;

use std::cell::{Cell, OnceCell, RefCell};

use planisyn::syntax::{Diagnostic, Limits, Span};

use crate::Unit;
use crate::findings::Findings;
use crate::tree::Document;

/// What the formatter cannot tell from tokens alone, as offsets in ascending order.
#[derive(Debug, Default)]
pub(crate) struct Marks {
    pub(crate) statements: Vec<usize>,
    pub(crate) names: Vec<usize>,
}

struct Reader<'a, 'f> {
    source: &'a str,
    findings: RefCell<&'f mut Findings>,
    marks: Option<RefCell<Marks>>,
    unit: Cell<Unit>,
    has_read_a_length: Cell<bool>,
    farthest: u64,
    braces_balance: OnceCell<bool>,
}

/// The document, or `None` if it has an error.
pub(crate) fn parse<'a>(
    source: &'a str,
    limits: &Limits,
    findings: &mut Findings,
) -> Option<Document<'a>> {
    Reader::new(source, limits, findings)?.file()
}

/// Where the statements and the names are, or `None` if the document has an error.
pub(crate) fn mark(source: &str, limits: &Limits, findings: &mut Findings) -> Option<Marks> {
    let mut reader = Reader::new(source, limits, findings)?;
    reader.marks = Some(RefCell::default());
    reader.file()?;
    reader.marks.map(RefCell::into_inner)
}

impl<'a, 'f> Reader<'a, 'f> {
    fn new(source: &'a str, limits: &Limits, findings: &'f mut Findings) -> Option<Self> {
        findings.accept(limits.check_text(source.len()))?;
        Some(Self {
            source,
            farthest: findings.farthest().unsigned_abs(),
            findings: RefCell::new(findings),
            marks: None,
            unit: Cell::default(),
            has_read_a_length: Cell::new(false),
            braces_balance: OnceCell::new(),
        })
    }

    /// Where `rest`, which runs to the end of the source, starts.
    fn offset(&self, rest: &str) -> usize {
        self.source.len() - rest.len()
    }

    fn span(&self, start: &str, rest: &str) -> Span {
        Span::new(self.offset(start), self.offset(rest))
    }

    fn mark(&self, at: &str, list: impl FnOnce(&mut Marks) -> &mut Vec<usize>) {
        if let Some(marks) = &self.marks {
            list(&mut marks.borrow_mut()).push(self.offset(at));
        }
    }

    fn report(&self, finding: Diagnostic) {
        self.findings.borrow_mut().push(finding);
    }

    fn errors(&self) -> usize {
        self.findings.borrow().errors()
    }
}
