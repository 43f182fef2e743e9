//! Saying less never turns a failure into a pass, unless what goes was at fault or in the way.
//!
//! The failing dwellings are those of the packs' cases. A sample of the deletions is tried, or with
//! `RECPOL_EVERY_DELETION=1` all of them, which wants a release build.

use planisyn::rules::{Pack, Report, Status, Verdict};
use planisyn::{Options, Plan, check};

use crate::cases::{Ending, cases};

/// The sample has one case in this many, and this many deletions from the rooms that fail.
const ONE_CASE_IN: usize = 6;
const FROM_EACH: usize = 2;

/// A canonical text, which has one thing on each line.
struct Lines(Vec<Line>);

#[derive(Clone)]
struct Line {
    room: String,
    /// Of the fixture, the opening or the room that it declares, or of the opening that it couples.
    name: String,
    text: String,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Fixture,
    Opening,
    Coupling,
    Other,
}

struct Deletion {
    /// The lines that it takes, or takes the attribute from.
    lines: Vec<usize>,
    attribute: Option<String>,
}

impl Lines {
    fn of(text: &str) -> Self {
        let (canonical, mut room) =
            (planisyn::parse(text).unwrap().canonical().unwrap(), String::new());
        let line = |text: &str| {
            let bare = text.trim().trim_start_matches("O: ");
            let declared = bare.split([' ', '.']).nth(3).unwrap_or_default();
            let (kind, name) = match bare.split_once('@') {
                Some((name, _)) if !name.contains(' ') => (Kind::Opening, name),
                _ if bare.starts_with("{ COUPLING") => (Kind::Coupling, declared),
                _ if text.starts_with("      { <") => (Kind::Fixture, declared),
                _ if text.starts_with("  { <") => {
                    room = declared.to_owned();
                    (Kind::Other, declared)
                }
                _ => (Kind::Other, ""),
            };
            let text = if kind == Kind::Opening { bare.trim_end_matches([';', '|']) } else { text };
            Line { room: room.clone(), name: name.to_owned(), text: text.to_owned(), kind }
        };
        Self(canonical.lines().map(line).collect())
    }

    /// Each fixture, each opening with both its sides, and each attribute of anything.
    fn deletions(&self, plan: &Plan) -> Vec<Deletion> {
        let all = || self.0.iter().enumerate();
        let others = all().filter(|(_, line)| matches!(line.kind, Kind::Fixture | Kind::Other));
        let openings = plan.openings().iter().map(|opening| {
            let is_of = |line: &Line| {
                let mut faces = opening.faces().iter();
                faces.any(|it| {
                    plan.modules()[it.module()].name() == line.room && it.name() == line.name
                })
            };
            Vec::from_iter(all().filter(|(_, line)| is_of(line)).map(|(at, _)| at))
        });
        let mut deletions = Vec::new();
        for lines in others.map(|(at, _)| vec![at]).chain(openings) {
            let first =
                lines.iter().map(|&at| &self.0[at]).find(|it| it.kind != Kind::Coupling).unwrap();
            let whole = (first.kind != Kind::Other).then_some(None);
            let keys = attributes(&first.text).map(|it| it.split('=').next().map(str::to_owned));
            let each = keys.chain(whole);
            deletions.extend(each.map(|attribute| Deletion { lines: lines.clone(), attribute }));
        }
        deletions
    }

    fn without(&self, deletion: &Deletion) -> String {
        let kept = self.0.iter().enumerate().filter_map(|(at, line)| {
            if !deletion.lines.contains(&at) {
                return Some(line.clone());
            }
            let key = format!("{}=", deletion.attribute.as_ref()?);
            let words = line.text.split(' ').filter(|word| !word.starts_with(&key));
            let text = Vec::from_iter(words).join(" ").replace("; >", " >").replace("; |", " |");
            Some(Line { text: text.replace("| A: >", ">").replace("| A: |", "|"), ..line.clone() })
        });
        let lines = Vec::from_iter(kept);
        let runs = lines.chunk_by(|a, b| a.kind == Kind::Opening && b.kind == Kind::Opening);
        let print = |run: &[Line]| match run[0].kind {
            Kind::Opening => {
                format!("O: {} |\n", Vec::from_iter(run.iter().map(|it| &*it.text)).join("; "))
            }
            _ => format!("{}\n", run[0].text),
        };
        runs.map(print).collect::<String>().replace("|\n  > }", "\n  > }")
    }
}

fn attributes(line: &str) -> impl Iterator<Item = &str> {
    let words = line.split(' ').map(|word| word.trim_end_matches(';'));
    words.filter(|word| word.starts_with(char::is_lowercase) && word.contains('='))
}

/// The plan and its report, if it has no fault of its own.
fn judged(text: &str, pack: &Pack) -> Option<(Plan, Report)> {
    let checked = check(text, &Options::default().with_pack(pack));
    checked.rule_reports().next().map(|(plan, report)| (plan.clone(), report.clone()))
}

/// Whether what was deleted is what made `before` fail.
fn was_to_blame(
    deletion: &Deletion,
    case: &Lines,
    sound: &Lines,
    [before, after]: [&Report; 2],
) -> bool {
    let mut lines = deletion.lines.iter().map(|&at| &case.0[at]);
    let Some(key) = &deletion.attribute else {
        let mut errors =
            before.findings().iter().map(|it| it.diagnostic()).filter(|it| it.is_error());
        return errors.all(|error| {
            let is_named = |line: &Line| {
                let names = [line.name.clone(), format!("{}.{}", line.room, line.name)];
                error.subjects().iter().any(|subject| names.contains(subject))
            };
            // With an obstacle gone the rule is met, and not merely left with less to look at.
            let passed = |report: &Report| report.outcome(error.code()).unwrap().passed();
            lines.clone().any(is_named) || passed(after) > passed(before)
        });
    };
    lines.any(|line| {
        let value = attributes(&line.text).find(|it| it.starts_with(&format!("{key}=")));
        let twin = sound
            .0
            .iter()
            .find(|it| (&it.room, &it.name, it.kind) == (&line.room, &line.name, line.kind));
        value.is_some_and(|value| {
            twin.is_none_or(|twin| attributes(&twin.text).all(|it| it != value))
        })
    })
}

#[test]
fn no_other_deletion_turns_a_failure_into_a_pass() {
    let is_sample = std::env::var_os("RECPOL_EVERY_DELETION").is_none();
    let all = Pack::builtins().flat_map(|pack| cases(pack).into_iter().map(move |it| (pack, it)));
    let failing = all.filter(|(_, case)| case.ends == Ending::Failed);
    let (mut tried, mut mended, mut wrong) = (0, 0, Vec::new());
    for (number, (pack, case)) in
        failing.step_by(if is_sample { ONE_CASE_IN } else { 1 }).enumerate()
    {
        let (lines, sound) = (Lines::of(&case.text(pack)), Lines::of(&case.unchanged(pack)));
        let nothing = Deletion { lines: Vec::new(), attribute: None };
        let (plan, before) = judged(&lines.without(&nothing), pack).unwrap();
        assert!(before.count(Status::Failed) > 0, "{case:?}");
        if before.verdict() != Verdict::Fails {
            continue;
        }
        let mut deletions = lines.deletions(&plan);
        if is_sample {
            let subjects = before.findings().iter().flat_map(|it| it.diagnostic().subjects());
            deletions.retain(|it| subjects.clone().any(|name| *name == lines.0[it.lines[0]].room));
            let skipped = (number * 7).checked_rem(deletions.len()).unwrap_or(0);
            deletions.rotate_left(skipped);
            deletions.truncate(FROM_EACH);
        }
        for deletion in deletions {
            let text = lines.without(&deletion);
            planisyn::parse(&text).unwrap_or_else(|errors| panic!("{errors}\n{text}"));
            let passing = judged(&text, pack).filter(|it| it.1.verdict() == Verdict::Passes);
            tried += 1;
            match passing {
                Some((_, after)) if was_to_blame(&deletion, &lines, &sound, [&before, &after]) => {
                    mended += 1
                }
                Some(_) => wrong.push(format!(
                    "{} {}: {:?} of {}",
                    pack.name(),
                    case.rule,
                    deletion.attribute,
                    lines.0[deletion.lines[0]].text.trim()
                )),
                None => {}
            }
        }
    }
    println!("{tried} deletions, of which {mended} took away what was to blame");
    assert!(wrong.is_empty() && mended > 0, "{}", wrong.join("\n"));
}
