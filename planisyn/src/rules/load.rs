//! A pack from its TOML text.

use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use toml::de::DeTable;

use super::group::Group;
use super::pack::Contents;
use super::rule::{Needed, Stated};
use super::selector::Selector;
use super::table::{Faults, Table, Text, fault, whole_number};
use super::{Confidence, Omission, Pack, Rule};
use crate::Units;
use crate::expr::Requirement;
use crate::expr::compile::Vocabulary;
use crate::measure::registry::Scope;
use crate::measure::tally::{Chosen, Tally};
use crate::syntax::{Diagnostic, Diagnostics, Limits, Severity, Span};

const PACK_KEYS: &[&str] = &[
    "version",
    "name",
    "title",
    "description",
    "extends",
    "without",
    "classes",
    "source",
    "via",
    "confidence",
    "references",
    "reach",
    "headroom",
    "wheeled",
    "lived_in",
    "units",
    "group",
    "rule",
    "not_checked",
];
const RULE_KEYS: &[&str] = &[
    "id",
    "title",
    "applies_to",
    "when",
    "require",
    "satisfied_by",
    "needs",
    "severity",
    "source",
    "clause",
    "via",
    "confidence",
    "note",
    "hint",
    "group",
    "optional",
    "otherwise",
];
const GROUP_KEYS: &[&str] = &["name", "title", "of", "when", "optional"];
const UNITS: &[(&str, Units)] = &[("metric", Units::Metric), ("imperial", Units::Imperial)];
const OMISSION_KEYS: &[&str] = &["what", "why"];
const SEVERITIES: &[(&str, Severity)] =
    &[("error", Severity::Error), ("warning", Severity::Warning)];
const CONFIDENCES: &[(&str, Confidence)] =
    &[("high", Confidence::High), ("medium", Confidence::Medium), ("low", Confidence::Low)];

/// Reads a pack, which may extend any that `parent` finds.
pub(super) fn pack(
    source: &str,
    limits: &Limits,
    parent: fn(&str) -> Option<&'static Pack>,
) -> Result<Pack, Diagnostics> {
    limits.check_text(source.len())?;
    crate::syntax::with_plain_toml(source, |source| read(source, limits, parent))
}

fn read(
    source: &str,
    limits: &Limits,
    parent: fn(&str) -> Option<&'static Pack>,
) -> Result<Pack, Diagnostics> {
    let document = DeTable::parse(source).map_err(|error| {
        fault(error.span().unwrap_or(0..0), format!("this is not TOML: {}", error.message().trim()))
    })?;
    check_version(document.get_ref())?;
    let faults = Faults::default();
    let table = Table::new(document.get_ref(), 0..0, "a pack", PACK_KEYS, &faults);
    let contents = Loader { source, limits, faults: &faults }.contents(&table, parent);
    let mut faults = faults.into_sorted();
    if faults.is_empty() && contents.rules.is_empty() {
        faults.push(
            fault(0..0, "the pack has no rules").with_hint("start each rule with `[[rule]]`"),
        );
    }
    limits.cap_findings(&mut faults);
    if faults.is_empty() { Ok(Pack(Arc::new(contents))) } else { Err(faults.into()) }
}

/// A later format may have other keys, so this comes before any complaint about them.
fn check_version(document: &DeTable<'_>) -> Result<(), Diagnostic> {
    let Some(version) = document.get("version") else { return Ok(()) };
    if whole_number(version.get_ref()) == Some(Pack::VERSION) {
        return Ok(());
    }
    Err(fault(version.span(), "this version of the pack format is not known")
        .with_hint(format!("this release reads `version = {}`", Pack::VERSION)))
}

/// What a rule takes from its pack unless it says otherwise.
#[derive(Clone)]
struct Provenance {
    source: Option<String>,
    via: Option<String>,
    confidence: Option<Confidence>,
}

impl Provenance {
    fn of(table: &Table<'_>) -> Self {
        let confidence = table.choice("confidence", CONFIDENCES);
        Self { source: table.string("source"), via: table.string("via"), confidence }
    }

    fn or(self, other: Self) -> Self {
        let confidence = self.confidence.or(other.confidence);
        Self { source: self.source.or(other.source), via: self.via.or(other.via), confidence }
    }
}

struct Loader<'a> {
    source: &'a str,
    limits: &'a Limits,
    faults: &'a Faults,
}

impl Loader<'_> {
    fn contents(&self, table: &Table<'_>, parent: fn(&str) -> Option<&'static Pack>) -> Contents {
        table.require("name", "our-brief");
        let mut contents =
            table.text("extends").and_then(|name| self.inherited(name, parent)).unwrap_or_default();
        contents.name = table.string("name").unwrap_or_default();
        contents.title = table.string("title").unwrap_or_else(|| contents.name.clone());
        contents.description = table.string("description").or(contents.description);
        contents.reach = table.length("reach").or(contents.reach);
        contents.headroom = table.length("headroom").or(contents.headroom);
        if table.get("wheeled").is_some() {
            contents.is_wheeled = table.flag("wheeled");
        }
        if table.get("lived_in").is_some() {
            contents.is_lived_in = table.flag("lived_in");
        }
        let owned = |key| table.texts(key).into_iter().map(|text| text.value.to_owned());
        contents.references.extend(owned("references"));
        contents.classes.extend(owned("classes"));
        contents.classes.sort_unstable();
        contents.units = table.choice("units", UNITS).or(contents.units);
        for entry in table.tables("group", "a group", GROUP_KEYS) {
            let name = entry.string("name");
            let at = contents.groups.iter().position(|it| Some(&it.name) == name.as_ref());
            let earlier = &contents.groups[..at.unwrap_or(contents.groups.len())];
            match (self.group(&entry, &contents.classes, earlier), at) {
                (Some(group), Some(at)) => contents.groups[at] = group,
                (group, _) => contents.groups.extend(group),
            }
        }
        let inherited = std::mem::take(&mut contents.rules);
        contents.rules = self.rules(table, inherited, &contents);
        let omissions = table.tables("not_checked", "an entry of `not_checked`", OMISSION_KEYS);
        contents.not_checked.extend(omissions.iter().filter_map(|entry| {
            entry.require("what", "Grab rails");
            entry.require("why", "a plan does not show them");
            Some(Omission { what: entry.string("what")?, why: entry.string("why")? })
        }));
        contents
    }

    fn inherited(
        &self,
        name: Text<'_>,
        parent: fn(&str) -> Option<&'static Pack>,
    ) -> Option<Contents> {
        let found = parent(name.value).map(|pack| Contents::clone(&pack.0));
        self.faults.take(found.ok_or_else(|| {
            let names: Vec<&str> = Pack::builtin_names().collect();
            fault(name.span, format!("no built-in pack is called `{}`", name.value))
                .with_hint(format!("the packs are `{}`", names.join("`, `")))
                .with_suggestion(name.value, names)
        }))
    }

    /// The inherited rules less those dropped, each replaced by any of its id, and then the rest.
    fn rules(&self, pack: &Table<'_>, inherited: Vec<Rule>, contents: &Contents) -> Vec<Rule> {
        let key = |id: &str| id.to_ascii_uppercase();
        let mut rules: IndexMap<String, Rule> =
            inherited.into_iter().map(|rule| (key(&rule.id), rule)).collect();
        for id in pack.texts("without") {
            if rules.shift_remove(&key(id.value)).is_none() {
                let message = format!("the pack inherits no rule `{}`", id.value);
                self.faults.add(fault(id.span, message).with_suggestion(id.value, rules.keys()));
            }
        }
        let (defaults, mut declared) = (Provenance::of(pack), FxHashMap::<String, Span>::default());
        for table in pack.tables("rule", "a rule", RULE_KEYS) {
            table.require("id", "OUR-DOORS");
            let id = table.text("id").and_then(|id| self.faults.take(valid_id(id)));
            if let Some(id) = id
                && let Some(first) = declared.insert(key(id.value), id.span)
            {
                let repeated = fault(id.span, format!("two rules have the id `{}`", id.value));
                self.faults
                    .add(repeated.with_related(first, "the first").with_hint("give each its own"));
            }
            let rule = self.rule(&table, id.map_or("", |id| id.value), contents, defaults.clone());
            rules.extend(rule.map(|rule| (key(&rule.id), rule)));
        }
        rules.into_values().collect()
    }

    fn rule(
        &self,
        table: &Table<'_>,
        id: &str,
        Contents { classes, groups, .. }: &Contents,
        defaults: Provenance,
    ) -> Option<Rule> {
        table.require("applies_to", "door");
        table.require("require", "clear_width >= 850");
        let Provenance { source, via, confidence } = Provenance::of(table).or(defaults);
        let severity = table.choice("severity", SEVERITIES).unwrap_or(Severity::Error);
        let one_is_enough =
            table.choice("satisfied_by", &[("every", false), ("one", true)]).unwrap_or(false);
        let [title, clause, note, hint] =
            ["title", "clause", "note", "hint"].map(|key| table.string(key));
        let targets = table.texts("applies_to");
        let selectors =
            self.selectors(&targets, table.get("applies_to")?.span().into(), classes)?;
        let scope = selectors.first()?.scope();
        let group =
            table.text("group").and_then(|it| self.faults.take(group_of(it, scope, groups)));
        // A group can name only those that are chosen before it.
        let known = chosen(&groups[..group.unwrap_or(groups.len())]);
        let vocabulary = Vocabulary { scope, classes, groups: &known };
        let needs = table.text("needs").and_then(|name| self.faults.take(needed(name, vocabulary)));
        let [when, require] = ["when", "require"]
            .map(|key| self.faults.take(self.condition(table.text(key)?, vocabulary)));
        let require = require?;
        let names_a_group = when.iter().chain([&require]).any(|it| it.condition.names_a_group());
        Some(Rule {
            group: group.map(|at| groups[at].name.clone()),
            is_optional: table.flag("optional"),
            is_of_drawing: table
                .choice("otherwise", &[("fails", false), ("incomplete", true)])
                .unwrap_or(false),
            names_a_group,
            id: id.to_owned(),
            title: title.unwrap_or_else(|| require.text.clone()),
            applies_to: targets.iter().map(|target| target.value.to_owned()).collect(),
            selectors,
            when,
            require,
            one_is_enough,
            needs,
            severity,
            source,
            clause,
            via,
            confidence,
            note,
            hint,
        })
    }

    fn group(&self, table: &Table<'_>, classes: &[String], earlier: &[Group]) -> Option<Group> {
        table.require("name", "bathroom");
        table.require("of", "SAN");
        let (name, targets, span) =
            (table.text("name")?, table.texts("of"), table.get("of")?.span());
        let selectors = self.selectors(&targets, span.clone().into(), classes)?;
        let (scope, known) = (selectors.first()?.scope(), chosen(earlier));
        let vocabulary = Vocabulary { scope, classes, groups: &known };
        if !matches!(scope, Scope::Room | Scope::Door) {
            let hint = "name a type of room, as in `of = \"SAN\"`, or `door`";
            self.faults.add(fault(span, "a group is of rooms or of doors").with_hint(hint));
        }
        if !crate::is_name(name.value) || vocabulary.knows(name.value) {
            let hint = "use a word that is no measure and no class, such as `main_bedroom`";
            self.faults.add(fault(name.span, "this cannot be a group's name").with_hint(hint));
        }
        Some(Group {
            name: name.value.to_owned(),
            title: table
                .string("title")
                .unwrap_or_else(|| format!("the {}", name.value.replace('_', " "))),
            of: targets.iter().map(|target| target.value.to_owned()).collect(),
            when: table
                .text("when")
                .and_then(|it| self.faults.take(self.condition(it, vocabulary))),
            selectors,
            is_optional: table.flag("optional"),
        })
    }

    fn selectors(
        &self,
        targets: &[Text<'_>],
        span: Span,
        classes: &[String],
    ) -> Option<Vec<Selector>> {
        let parsed: Vec<_> = targets
            .iter()
            .map(|&target| self.faults.take(Selector::parse(target, classes)))
            .collect();
        let selectors: Vec<Selector> = parsed.into_iter().collect::<Option<_>>()?;
        let scope = selectors.first().map(Selector::scope);
        if scope.is_some() && selectors.iter().all(|selector| Some(selector.scope()) == scope) {
            return Some(selectors);
        }
        let mixed = fault(span, "`applies_to` must name things of one kind");
        self.faults.add(mixed.with_hint("name the dwelling, or rooms, or doors, or fixtures"));
        None
    }

    fn condition(&self, text: Text<'_>, vocabulary: Vocabulary<'_>) -> Result<Stated, Diagnostic> {
        // A string with escapes is not in the file as it reads, so its faults point at all of it.
        let offset =
            self.source.get(text.span.range()).and_then(|written| written.find(text.value));
        let locate = |fault: Diagnostic| if offset.is_some() { fault } else { fault.at(text.span) };
        let start = text.span.start() + offset.unwrap_or(0);
        let requirement =
            Requirement::parse_with(text.value, start, self.limits).map_err(locate)?;
        if requirement.is_soft() {
            return Err(fault(text.span, "a rule cannot be `SOFT`")
                .with_hint("write `severity = \"warning\"`"));
        }
        Ok(Stated {
            condition: vocabulary.compile(&requirement).map_err(locate)?,
            text: requirement.to_string(),
        })
    }
}

fn chosen(groups: &[Group]) -> Vec<Chosen> {
    let each =
        |(at, it): (usize, &Group)| Chosen { at, name: it.name.clone(), title: it.title.clone() };
    groups.iter().enumerate().map(each).collect()
}

/// The position of the group that a rule about things of this `scope` names.
fn group_of(name: Text<'_>, scope: Scope, groups: &[Group]) -> Result<usize, Diagnostic> {
    let at = groups.iter().position(|group| group.name == name.value).ok_or_else(|| {
        fault(name.span, format!("the pack has no group `{}`", name.value))
            .with_hint("declare it with `[[group]]`, a `name` and what it is `of`")
            .with_suggestion(name.value, groups.iter().map(|group| group.name.as_str()))
    })?;
    match (groups[at].selectors.first().map(Selector::scope), scope) {
        (Some(Scope::Room), Scope::Room | Scope::Door | Scope::Fixture) | (_, Scope::Door) => Ok(at),
        _ => Err(fault(name.span, format!("a {} is no part of {}", scope.noun(), groups[at].title))
            .with_hint("a group of rooms has rules about rooms, doors and fixtures, and one of doors about doors")),
    }
}

fn valid_id(id: Text<'_>) -> Result<Text<'_>, Diagnostic> {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || "-_.".contains(c);
    if !id.value.is_empty() && id.value.chars().all(is_allowed) {
        return Ok(id);
    }
    Err(fault(id.span, "this cannot be a rule's id")
        .with_hint("use letters, digits, `-`, `_` and `.`, as in `OUR-DOORS`"))
}

fn needed(name: Text<'_>, vocabulary: Vocabulary<'_>) -> Result<Needed, Diagnostic> {
    let tally = vocabulary.tally(name.value).ok_or_else(|| {
        fault(name.span, format!("`{}` is not something that can be drawn", name.value))
            .with_hint("name a fixture class, or `fixture` for any")
            .with_suggestion(name.value, Tally::names(name.value))
    })?;
    Ok(Needed { name: name.value.to_owned(), tally })
}
