//! The pages of the manual that are generated from the registries, and the test that they are
//! current. Run it with `RECPOL_BLESS=1` to rewrite them.

use std::collections::BTreeSet;
use std::fmt::Write;

use eyes_proofs::Proof;
use planisyn::rules::Pack;
use recpol::catalogue::requirement;
use recpol::shell::describe_proof;

use crate::catalogue;

const GENERATED: &str =
    "<!-- Generated from the registries: `RECPOL_BLESS=1 cargo test -p recpol-cli --lib`. -->";

fn cell(text: &str) -> String {
    text.replace('|', "\\|").replace('\n', " ")
}

fn codes() -> String {
    let mut page = format!(
        "{GENERATED}\n# Codes\n\n`recpol explain CODE` prints any of these. See also [proofs](proofs.md) and [rules](rules.md).\n"
    );
    for (family, codes) in catalogue::families() {
        write!(page, "\n## {family}\n").unwrap();
        for code in codes {
            write!(page, "\n### {code}\n\n{}\n\n{}\n", code.summary(), code.explanation()).unwrap();
        }
    }
    page
}

fn proofs() -> String {
    let mut page = format!(
        "{GENERATED}\n# Proofs\n\n[Building proofs](building-proofs.md) says how to run them and read the report.\n"
    );
    for proof in Proof::all() {
        write!(page, "\n### {}\n\n{}", proof.code(), describe_proof(proof)).unwrap();
    }
    page += "\n## Tolerances\n\nSet one with `--tolerance NAME=VALUE`.\n\n| Name | Default | Meaning |\n| --- | --- | --- |\n";
    for (name, default, meaning) in catalogue::tolerances() {
        writeln!(page, "| `{name}` | {default} | {} |", cell(meaning)).unwrap();
    }
    page
}

fn rules() -> String {
    let mut page = format!(
        "{GENERATED}\n# Built-in rules\n\n{} Lengths are in millimetres. [Measures](measures.md) explains the names in them.\n",
        Pack::NOTICE
    );
    for pack in Pack::builtins() {
        write!(
            page,
            "\n## {}\n\n{}. {}\n\n",
            pack.name(),
            pack.title(),
            pack.description().unwrap_or_default()
        )
        .unwrap();
        page += "| Rule | Severity | Requirement | Source |\n| --- | --- | --- | --- |\n";
        for rule in pack.rules() {
            let source = [rule.citation().as_deref(), rule.note()]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(". ");
            let (title, requirement) = (cell(rule.title()), cell(&requirement(rule)));
            writeln!(
                page,
                "| `{}`: {title} | {} | `{requirement}` | {} |",
                rule.id(),
                rule.severity(),
                cell(&source)
            )
            .unwrap();
        }
        page += "\nNot checked:\n\n";
        pack.not_checked()
            .iter()
            .for_each(|it| writeln!(page, "- {}: {}", it.what(), it.why()).unwrap());
        page += "\nSources:\n\n";
        pack.references().iter().for_each(|it| writeln!(page, "- {it}").unwrap());
    }
    page
}

#[test]
fn the_generated_pages_are_current() {
    for (name, page) in [("codes", codes()), ("proofs", proofs()), ("rules", rules())] {
        let path = format!("{}/../docs/{name}.md", env!("CARGO_MANIFEST_DIR"));
        if std::env::var_os("RECPOL_BLESS").is_some() {
            std::fs::write(&path, &page).unwrap();
        }
        assert!(
            std::fs::read_to_string(&path).unwrap() == page,
            "docs/{name}.md is stale. {GENERATED}"
        );
    }
}

#[test]
fn every_code_is_registered_once_and_explained() {
    let mut seen = BTreeSet::new();
    for code in catalogue::codes() {
        assert!(seen.insert(code.name()), "{code} is registered twice");
        assert!(!code.summary().is_empty() && !code.explanation().is_empty(), "{code}");
    }
}
