//! The language reference stays true.

use planisyn::{FixtureClass, format};

use crate::support::findings;

const REFERENCE: &str = include_str!("../../../docs/planisyn.md");

#[test]
fn every_example_is_tidy_and_has_no_findings() {
    let reference = REFERENCE.replace("\r\n", "\n");
    let examples: Vec<_> = reference
        .split("```psyn")
        .skip(1)
        .filter_map(|rest| rest.split_once('\n')?.1.split("```").next())
        .collect();
    assert!(!examples.is_empty());
    for example in examples {
        assert_eq!(findings(example), [], "{example}");
        assert_eq!(format(example).unwrap(), example);
    }
}

#[test]
fn every_known_class_is_listed_with_its_home() {
    for class in FixtureClass::ALL {
        let heading =
            class.home().map_or("| none |".to_owned(), |home| format!("| `{home}_fixture` |"));
        let mut rows = REFERENCE.lines().filter(|line| line.starts_with(&heading));
        assert!(rows.any(|row| row.contains(&format!("`{}`", class.name()))), "{class:?}");
    }
}
