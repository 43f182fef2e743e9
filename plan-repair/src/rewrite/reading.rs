//! One state of a text, which is parsed and resolved at most once however much is asked of it.

use std::cell::OnceCell;
use std::sync::LazyLock;

use planisyn::rules::Pack;
use planisyn::syntax::Diagnostics;
use planisyn::{Document, Options, Piece, Plan};

/// To resolve what can be resolved takes a check, which need not try a dwelling's own pack.
static NO_RULES: LazyLock<Option<Pack>> = LazyLock::new(|| Pack::parse("name = 'none'").ok());

#[derive(Default)]
pub(super) struct Reading {
    pub(super) text: String,
    pieces: OnceCell<Vec<Piece>>,
    document: OnceCell<Result<Document, Diagnostics>>,
    whole: OnceCell<Result<Vec<Plan>, Diagnostics>>,
    partial: OnceCell<Vec<Plan>>,
}

impl Reading {
    pub(super) fn new(text: String) -> Self {
        Self { text, ..Self::default() }
    }

    /// There are none if it has a syntax error.
    pub(super) fn pieces(&self) -> &[Piece] {
        self.pieces.get_or_init(|| planisyn::pieces(&self.text).unwrap_or_default())
    }

    pub(super) fn document(&self) -> Result<&Document, &Diagnostics> {
        self.document.get_or_init(|| planisyn::parse(&self.text)).as_ref()
    }

    /// Its plans, if nothing has to be left out of them.
    pub(super) fn whole(&self) -> Result<&[Plan], &Diagnostics> {
        self.whole.get_or_init(|| self.document().map_err(Diagnostics::clone)?.resolve()).as_deref()
    }

    /// As much as resolves.
    pub(super) fn plans(&self) -> &[Plan] {
        let partial = || {
            let options = Options::default().lenient(true).with_pack(NO_RULES.as_ref());
            match self.document() {
                Ok(document) => document.check(&options).into_plans(),
                Err(_) => planisyn::check(&self.text, &options).into_plans(),
            }
        };
        self.whole().unwrap_or_else(|_| self.partial.get_or_init(partial))
    }
}
