//! One version of an open file, with what is worked out from it when that is first needed.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::sync::Arc;

use lsp_types::{Location, TextEdit, Uri, WorkspaceEdit};
use recpol::syntax::{self, Span};
use recpol::{Analysis, Diagnostics, Language, Options, planisyn, planscript};

use crate::index::Index;
use crate::text::Text;

pub(crate) struct Document {
    pub(crate) uri: Uri,
    pub(crate) language: Language,
    pub(crate) version: i32,
    pub(crate) text: Text,
    pub(crate) options: Arc<Options>,
    analysis: OnceCell<Arc<Analysis>>,
    index: OnceCell<Index>,
}

impl Document {
    pub(crate) fn new(
        uri: Uri,
        language: Language,
        version: i32,
        text: Text,
        options: Arc<Options>,
    ) -> Self {
        let (analysis, index) = Default::default();
        Self { uri, language, version, text, options, analysis, index }
    }

    pub(crate) fn set_options(&mut self, options: Arc<Options>) {
        self.options = options;
        self.analysis.take();
    }

    pub(crate) fn source(&self) -> &str {
        self.text.as_str()
    }

    pub(crate) fn analysis(&self) -> &Arc<Analysis> {
        self.analysis.get_or_init(|| {
            // One setting serves every language, so a pack is not remarked on where it cannot apply.
            let without_packs = Options::default();
            let options = if self.language.has_rooms() { &*self.options } else { &without_packs };
            Arc::new(recpol::check(self.uri.as_ref(), self.language, self.source(), options))
        })
    }

    pub(crate) fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::of(self.source(), self.language))
    }

    pub(crate) fn location(&self, span: Span) -> Location {
        Location { uri: self.uri.clone(), range: self.text.range(span) }
    }

    pub(crate) fn edited(&self, edits: Vec<TextEdit>) -> WorkspaceEdit {
        let changes = Some(HashMap::from([(self.uri.clone(), edits)]));
        WorkspaceEdit { changes, ..WorkspaceEdit::default() }
    }

    /// A text in its language, tidied.
    pub(crate) fn format(&self, source: &str) -> Result<String, Diagnostics> {
        match self.language {
            Language::Recpol => syntax::format(source),
            Language::Planscript => planscript::format(source),
            _ => planisyn::format(source),
        }
    }
}

/// By the extension, as on the command line, or else by what the editor calls it.
pub(crate) fn language_of(uri: &str, id: &str) -> Option<Language> {
    let named = || match id.to_ascii_lowercase().as_str() {
        "recpol" | "rp" => Some(Language::Recpol),
        "planisyn" | "psyn" => Some(Language::Planisyn),
        "planscript" | "psc" => Some(Language::Planscript),
        _ => None,
    };
    Language::of(uri).filter(|language| language.is_text()).or_else(named)
}
