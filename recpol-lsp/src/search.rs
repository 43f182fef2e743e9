//! The search for repairs, which may take seconds and so runs beside the session.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use lsp_server::{ErrorCode, RequestId};
use lsp_types::Uri;
use recpol::syntax::Span;

use crate::client::Client;
use crate::document::Document;
use crate::features::actions;
use crate::features::repairs::{self, Repair};
use crate::refusal::{Refusal, guarded};

/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

/// One dwelling's search. Editors ask at each move of the cursor, so the result is kept.
pub(crate) struct Search {
    pub(crate) uri: Uri,
    pub(crate) dwelling: usize,
    is_abandoned: Arc<AtomicBool>,
    repairs: Option<Vec<Repair>>,
    waiting: Vec<(RequestId, Span)>,
}

/// What a search came to.
pub(crate) struct Found {
    is_abandoned: Arc<AtomicBool>,
    repairs: Vec<Repair>,
}

impl Search {
    pub(crate) fn start(
        document: &Document,
        dwelling: usize,
        deliver: impl FnOnce(Found) + Send + 'static,
    ) -> Self {
        let is_abandoned = Arc::new(AtomicBool::new(false));
        let (analysis, options) = (document.analysis().clone(), document.options.clone());
        let flag = is_abandoned.clone();
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            let repairs = guarded(|| Ok(repairs::find(&analysis, dwelling, &options, &flag)));
            deliver(Found { is_abandoned: flag, repairs: repairs.unwrap_or_default() });
        });
        let repairs = thread.is_err().then(Vec::new);
        Self { uri: document.uri.clone(), dwelling, is_abandoned, repairs, waiting: Vec::new() }
    }

    /// Adds a request for the actions at `span`.
    pub(crate) fn ask(&mut self, id: RequestId, span: Span) {
        self.waiting.push((id, span));
    }

    /// Keeps a result, unless it is that of an earlier search.
    pub(crate) fn take(&mut self, found: Found) {
        if Arc::ptr_eq(&found.is_abandoned, &self.is_abandoned) {
            self.repairs = Some(found.repairs);
        }
    }

    /// Answers those who wait, if it has ended.
    pub(crate) fn answer(&mut self, document: &Document, client: &mut Client) {
        let Some(repairs) = &self.repairs else { return };
        for (id, span) in self.waiting.drain(..) {
            let actions = || Ok(serde_json::to_value(actions::at(document, span, repairs))?);
            client.answer(id, guarded(actions));
        }
    }

    pub(crate) fn cancel(&mut self, id: &RequestId, client: &mut Client) {
        for (id, _) in self.waiting.extract_if(.., |(waiting, _)| waiting == id) {
            client.answer(id, Err(Refusal::new(ErrorCode::RequestCanceled, "cancelled")));
        }
    }

    pub(crate) fn abandon(mut self, client: &mut Client) {
        for (id, _) in self.waiting.drain(..) {
            let why = "the search for repairs was overtaken";
            client.answer(id, Err(Refusal::new(ErrorCode::ContentModified, why)));
        }
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        self.is_abandoned.store(true, Ordering::Relaxed);
    }
}
