//! From the syntax tree to the model: what may go where.
//!
//! A module or a fixture with an error in it is left out, so that nothing is checked on a guess.

use std::mem;

use super::amount::Grid;
use super::attributes;
use super::parser::{self, Sink};
use super::parts::Parts;
use super::tree::{Declaration, OpeningItem, Part};
use crate::model::{DWELLING, Identity, Origin, is_class};
use crate::resolve::to_millimetres;
use crate::syntax::{self, Diagnostic, Limits, Span};
use crate::{
    Border, Document, Dwelling, Fixture, Interaction, Level, Module, ModuleType, Opening,
    OpeningKind, Outline, codes,
};

type Errors = Vec<Diagnostic>;

/// The level of nesting that a declaration's type puts it on.
#[derive(Clone, Copy)]
enum Tier {
    Dwelling,
    Module(ModuleType),
    Fixture,
}

/// What can be read of a text, and the errors in the rest.
pub(super) fn document(source: &str, limits: &Limits) -> (Document, Errors) {
    let mut reader = Reader::default();
    let mut parsed = parser::parse(source, limits, &[], &mut reader);
    // A `cell` may come after the lengths that it counts, so a text with units is read again.
    if parsed.has_units {
        let in_ticks = |cell: i64| cell == 1 && parsed.has_fractions;
        let grid = |&cell: &i64| if in_ticks(cell) { Grid::Ticks } else { Grid::Cells(cell) };
        let grids: Vec<_> = mem::take(&mut reader).cells.iter().map(grid).collect();
        let errors = parser::parse(source, limits, &grids, &mut reader).errors;
        let exact = reader.dwellings.iter_mut().filter(|it| in_ticks(it.cell));
        to_millimetres(&mut Vec::from_iter(exact), limits);
        parsed.errors = errors;
    }
    let mut errors = parsed.errors;
    // After a syntax error, a declaration is most likely out of place because a bracket is.
    if errors.is_empty() {
        errors = reader.misplacements;
    }
    errors.append(&mut reader.errors);
    (Document { dwellings: reader.dwellings }, errors)
}

#[derive(Default)]
struct Reader {
    dwellings: Vec<Dwelling>,
    /// The `cell` of each outer declaration, sound or not.
    cells: Vec<i64>,
    /// Those of the dwelling that is open.
    modules: Vec<Module>,
    errors: Errors,
    misplacements: Errors,
}

impl<'a> Sink<'a> for Reader {
    fn take_outer(&mut self, declaration: Declaration<'a>) {
        self.cells.push(cell_of(&declaration));
        let dwelling = self.tier(&declaration).and_then(|tier| match tier {
            Tier::Dwelling => self.dwelling(declaration),
            _ => self.misplaced(&declaration, tier, "outside a dwelling"),
        });
        self.dwellings.extend(dwelling);
    }

    fn take_inner(&mut self, declaration: Declaration<'a>) -> Option<Declaration<'a>> {
        let module = self.tier(&declaration).and_then(|tier| match tier {
            Tier::Module(kind) => self.module(kind, declaration),
            _ => self.misplaced(&declaration, tier, "directly inside a dwelling"),
        });
        self.modules.extend(module);
        None
    }
}

impl Reader {
    fn tier(&mut self, declaration: &Declaration) -> Option<Tier> {
        let kind = declaration.kind;
        let module = ModuleType::from_word(kind).map(Tier::Module);
        let tier = module.or((kind == DWELLING).then_some(Tier::Dwelling));
        let tier = tier.or(is_class(kind).then_some(Tier::Fixture));
        if tier.is_none() && !kind.is_empty() {
            let types: Vec<_> =
                ModuleType::ALL.iter().map(|each| each.word()).chain([DWELLING]).collect();
            let hint =
                format!("the types are {}; a fixture's class is lower-case", types.join(" "));
            let error =
                Diagnostic::error(syntax::codes::SYNTAX, format!("`{kind}` is not a module type"));
            self.errors
                .push(error.at(declaration.head).with_hint(hint).with_suggestion(kind, types));
        }
        tier
    }

    fn misplaced<T>(&mut self, declaration: &Declaration, tier: Tier, place: &str) -> Option<T> {
        let (noun, hint) = match tier {
            Tier::Dwelling => ("dwelling", "declare it at the top of the file"),
            Tier::Module(_) => {
                ("module", "nest it directly in a dwelling: `< DWL.flat | { < ... > } >`")
            }
            Tier::Fixture => {
                ("fixture", "nest it in the module that holds it; module types are capitals")
            }
        };
        let message = format!("the {noun} `{}` is {place}", declaration.name);
        let error = Diagnostic::error(codes::NESTING, message).at(declaration.head);
        self.misplacements.push(error.with_subject(declaration.name).with_hint(hint));
        None
    }

    /// Reports a part that this kind of declaration does not take.
    fn refuse(&mut self, part: Option<Span>, message: &str, hint: &str) {
        let error = |span| Diagnostic::error(codes::NESTING, message).at(span).with_hint(hint);
        self.errors.extend(part.map(error));
    }

    fn refuse_dwelling_parts(&mut self, parts: &Parts) {
        let hint = "describe levels in the dwelling, and put a module on one with `A: level=1`";
        self.refuse(parts.levels.first().and_then(Level::span), "only a dwelling has levels", hint);
        let span = parts.joints.first().and_then(|(joint, _)| joint.opening.span());
        let hint = "move it out of this declaration, to stand beside the rooms that it joins";
        self.refuse(span, "a `DOOR` or `PASSAGE` belongs to the dwelling", hint);
    }

    fn refuse_openings(&mut self, parts: &Parts) {
        let span = parts.openings.first().map(|opening| opening.span);
        self.refuse(
            span,
            "only a module has openings",
            "move `O:` to the module whose wall it is in",
        );
    }

    fn dwelling(&mut self, declaration: Declaration) -> Option<Dwelling> {
        let errors_before = self.errors.len();
        let parts = Parts::of(declaration, &mut self.errors);
        self.refuse_openings(&parts);
        let span = parts.interactions.first().and_then(Interaction::span);
        self.refuse(span, "a dwelling has no interactions", "move this into one of its modules");
        let (border, border_origin) = border(parts.border);
        let Parts { identity, geometry, conditions, levels, .. } = parts;
        let mut own = Dwelling {
            identity,
            geometry,
            conditions,
            levels,
            border,
            border_origin,
            modules: mem::take(&mut self.modules),
            ..Dwelling::new("")
        };
        attributes::apply(&mut own, &parts.attributes, &mut self.errors);
        own.modules.shrink_to_fit();
        let is_sound = !parts.is_damaged && self.errors.len() == errors_before;
        for (mut joint, given) in parts.joints {
            let errors_before = self.errors.len();
            attributes::apply(&mut joint, &given, &mut self.errors);
            own.joints.extend((self.errors.len() == errors_before).then_some(joint));
        }
        is_sound.then_some(own)
    }

    fn module(&mut self, kind: ModuleType, declaration: Declaration) -> Option<Module> {
        let errors_before = self.errors.len();
        let parts = Parts::of(declaration, &mut self.errors);
        self.refuse_dwelling_parts(&parts);
        self.require_outline(&parts);
        let (border, border_origin) = border(parts.border);
        let Parts { identity, geometry, conditions, interactions, .. } = parts;
        let blank = Module::new(kind, "", Outline::rectangle(0, 0));
        let mut own =
            Module { identity, geometry, conditions, interactions, border, border_origin, ..blank };
        attributes::apply(&mut own, &parts.attributes, &mut self.errors);
        own.openings.reserve_exact(parts.openings.len());
        own.openings.extend(parts.openings.iter().filter_map(|item| self.opening(item)));
        let is_sound = !parts.is_damaged && self.errors.len() == errors_before;
        let read = |nested: Declaration| match self.tier(&nested)? {
            Tier::Fixture => self.fixture(nested),
            tier => self.misplaced(&nested, tier, "inside a module"),
        };
        own.fixtures.reserve_exact(parts.nested.len());
        own.fixtures.extend(parts.nested.into_iter().filter_map(read));
        is_sound.then_some(own)
    }

    fn fixture(&mut self, declaration: Declaration) -> Option<Fixture> {
        let errors_before = self.errors.len();
        let blank = Fixture::new(declaration.kind, "", Outline::rectangle(0, 0));
        let parts = Parts::of(declaration, &mut self.errors);
        self.refuse_dwelling_parts(&parts);
        self.refuse_openings(&parts);
        self.require_outline(&parts);
        let span = parts.border.as_ref().map(|(_, span)| *span);
        self.refuse(span, "a fixture has no border", "its outline is its footprint; remove `B:`");
        for nested in &parts.nested {
            self.tier(nested)
                .and_then(|tier| self.misplaced::<()>(nested, tier, "inside a fixture"));
        }
        let Parts { identity, geometry, conditions, interactions, .. } = parts;
        let mut own = Fixture { identity, geometry, conditions, interactions, ..blank };
        attributes::apply(&mut own, &parts.attributes, &mut self.errors);
        let is_sound = !parts.is_damaged && self.errors.len() == errors_before;
        (is_sound && parts.nested.is_empty()).then_some(own)
    }

    fn opening(&mut self, item: &OpeningItem) -> Option<Opening> {
        let split = |&kind: &OpeningKind| Some((kind, item.name.strip_prefix(kind.word())?));
        let Some((kind, id)) = OpeningKind::ALL.iter().find_map(split) else {
            let message = format!("`{}` is not the name of an opening", item.name);
            let hint = "start it with `D` for a door, `W` for a window or `P` for a passage";
            self.errors.push(
                Diagnostic::error(syntax::codes::SYNTAX, message).at(item.span).with_hint(hint),
            );
            return None;
        };
        let mut own = Opening::new(kind, id, item.side, item.offset).at(item.span);
        own.along.clone_from(&item.along);
        attributes::apply(&mut own, &item.attributes, &mut self.errors);
        Some(own)
    }

    fn require_outline(&mut self, parts: &Parts) {
        if parts.geometry.outline.is_none() && !parts.is_damaged {
            let Identity { name, origin, .. } = &parts.identity;
            let error = Diagnostic::error(codes::PERIMETER, format!("`{name}` has no outline"));
            let hint = "add `D: width,height`, or a walk such as `P: N3000 E4000 S3000 W4000`";
            self.errors.push(error.at(origin.0).with_subject(name).with_hint(hint));
        }
    }
}

fn cell_of(declaration: &Declaration) -> i64 {
    let groups = declaration.parts.iter().filter_map(|(part, _)| match part {
        Part::Attributes(attributes) => Some(attributes),
        _ => None,
    });
    groups.flatten().find(|it| it.key == "cell").and_then(|it| it.cell().ok()).unwrap_or(1)
}

fn border(given: Option<(Border, Span)>) -> (Border, Origin) {
    given.map(|(border, span)| (border, Origin(Some(span)))).unwrap_or_default()
}
