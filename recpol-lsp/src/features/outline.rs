//! What a file declares, as a tree or as a list.

use lsp_types::{BaseSymbolInformation, DocumentSymbol, SymbolInformation, SymbolKind};
use recpol::syntax::Plane;

use crate::document::Document;
use crate::index::{Kind, Symbol};

#[expect(deprecated, reason = "the field must be given, if only as `None`")]
pub(crate) fn nested(document: &Document) -> Vec<DocumentSymbol> {
    let symbols = &document.index().symbols;
    let (mut children, mut roots) = (vec![Vec::new(); symbols.len()], Vec::new());
    // From the end, since all of a symbol's children come after it.
    for (at, symbol) in symbols.iter().enumerate().rev() {
        let mut own = std::mem::take(&mut children[at]);
        own.reverse();
        symbol.parent.map_or(&mut roots, |parent| &mut children[parent]).push(DocumentSymbol {
            name: symbol.label.clone(),
            detail: Some(symbol.detail.clone()),
            kind: icon(symbol.kind),
            tags: None,
            deprecated: None,
            range: document.text.range(symbol.extent),
            selection_range: document.text.range(symbol.name),
            children: Some(own),
        });
    }
    roots.reverse();
    roots
}

#[expect(deprecated, reason = "the field must be given, if only as `None`")]
pub(crate) fn flat(document: &Document) -> Vec<SymbolInformation> {
    let symbols = &document.index().symbols;
    let entry = |symbol: &Symbol| SymbolInformation {
        deprecated: None,
        location: document.location(symbol.extent),
        base_symbol_information: BaseSymbolInformation {
            name: symbol.label.clone(),
            kind: icon(symbol.kind),
            tags: None,
            container_name: symbol.parent.map(|parent| symbols[parent].label.clone()),
        },
    };
    symbols.iter().map(entry).collect()
}

fn icon(kind: Kind) -> SymbolKind {
    match kind {
        Kind::Dwelling => SymbolKind::Module,
        Kind::Zone => SymbolKind::Namespace,
        Kind::Room | Kind::Courtyard | Kind::Entity(Plane::Form) => SymbolKind::Class,
        Kind::Fixture => SymbolKind::Field,
        Kind::Opening => SymbolKind::Interface,
        Kind::Entity(Plane::Shape) => SymbolKind::Struct,
        Kind::Entity(Plane::Instance) => SymbolKind::Object,
    }
}
