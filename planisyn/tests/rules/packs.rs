//! Reading packs.

use planisyn::Category;
use planisyn::expr::Comparison;
use planisyn::rules::{Confidence, Pack};

const RULE: &str =
    "[[rule]]\nid = \"A\"\napplies_to = \"door\"\nrequire = \"clear_width >= 850\"\n";

fn sound() -> String {
    format!("name = \"ours\"\n{RULE}")
}

/// The text that the only fault points at, and its hint.
#[track_caller]
fn fault(text: &str) -> (String, String) {
    let faults = Pack::parse(text).unwrap_err();
    assert_eq!(faults.len(), 1, "{faults}");
    (
        text[faults[0].span().unwrap().range()].to_owned(),
        faults[0].hint().unwrap_or_default().to_owned(),
    )
}

#[test]
fn every_built_in_rule_says_where_it_comes_from() {
    assert!(Pack::builtins().map(Pack::name).eq(Pack::builtin_names()));
    assert_eq!(Pack::builtins().count(), 17);
    for pack in Pack::builtins() {
        assert!(
            pack.description().is_some()
                && !pack.references().is_empty()
                && !pack.not_checked().is_empty()
        );
        let is_second_hand =
            ["sda", "livable", "ndss"].iter().any(|it| pack.name().starts_with(it));
        for rule in pack.rules() {
            assert!(rule.source().is_some() && rule.title() != rule.requirement(), "{}", rule.id());
            assert!(rule.via().is_some() || !is_second_hand, "{}", rule.id());
            assert!(
                rule.via().is_none() || rule.confidence() < Some(Confidence::High),
                "{}",
                rule.id()
            );
        }
    }
    assert!(Pack::builtin("sda-common").is_none());
}

#[test]
fn each_category_has_its_pack() {
    for &category in Category::ALL {
        assert_eq!(
            Pack::for_category(category).name(),
            format!("sda-{}", category.word().replace('_', "-"))
        );
    }
}

#[test]
fn figures_can_be_read_back() {
    let pack = Pack::builtin("sda-fully-accessible").unwrap();
    let [bound] = &pack.rule("sda-bedroom-door-inside").unwrap().bounds()[..] else { panic!() };
    assert_eq!((bound.measure(), bound.arguments()), ("space_inside", &[1540][..]));
    assert_eq!((bound.comparison(), bound.figure()), (Comparison::AtLeast, 1450));
}

#[test]
fn a_pack_can_replace_drop_and_add_to_another() {
    let replacing = RULE.replace("\"A\"", "\"M43-HALL\"");
    let text = format!(
        "name = 'ours'\nextends = 'part-m4-3'\nwithout = ['M43-KITCHEN']\n{replacing}{RULE}"
    );
    let (pack, parent) = (Pack::parse(&text).unwrap(), Pack::builtin("part-m4-3").unwrap());
    assert_eq!(pack.rules().len(), parent.rules().len());
    assert_eq!(
        pack.rule("M43-HALL").map(|rule| (rule.requirement(), rule.clause())),
        Some(("clear_width >= 850", None))
    );
    assert!(pack.rule("M43-KITCHEN").is_none() && pack.rule("A").is_some());
}

#[test]
fn each_fault_has_its_place_and_says_what_to_write() {
    let cases = [
        ("require =", "severty = \"warning\"\nrequire =", "severty", "did you mean `severity`?"),
        ("require =", "severity = \"warnin\"\nrequire =", "\"warnin\"", "did you mean `warning`?"),
        ("require =", "clause = 2.1\nrequire =", "2.1", "put it in double quotes"),
        ("require =", "needs = \"bde\"\nrequire =", "\"bde\"", "did you mean `bed`?"),
        ("require =", "when = \"entrnace\"\nrequire =", "entrnace", "did you mean `entrance`?"),
        ("clear_width", "clear_widht", "clear_widht", "did you mean `clear_width`?"),
        (
            "clear_width",
            "clear_\\u0077idht",
            "\"clear_\\u0077idht >= 850\"",
            "did you mean `clear_width`?",
        ),
        (
            "clear_width",
            "SOFT clear_width",
            "\"SOFT clear_width >= 850\"",
            "write `severity = \"warning\"`",
        ),
        ("clear_width", "clear_front", "clear_front", "state the condition on a fixture"),
        ("\"door\"", "\"BED.dor\"", "\"BED.dor\"", "did you mean `door`?"),
        (
            "\"door\"",
            "[\"door\", \"BED\"]",
            "[\"door\", \"BED\"]",
            "name the dwelling, or rooms, or doors, or fixtures",
        ),
        ("\"door\"", "[]", "[]", "name the dwelling, or rooms, or doors, or fixtures"),
        ("id = \"A\"\n", "", "[[rule]]", "add a line such as `id = \"OUR-DOORS\"`"),
        ("[[rule]]", "[[rules]]", "rules", "did you mean `rule`?"),
        ("name", "extends = \"ada-2001\"\nname", "\"ada-2001\"", "did you mean `ada-2010`?"),
        (
            "name",
            "extends = \"ada-2010\"\nwithout = \"ADA-ROUT\"\nname",
            "\"ADA-ROUT\"",
            "did you mean `ADA-ROUTE`?",
        ),
        ("name", "version = 2\nnovel = 1\nname", "2", "this release reads `version = 1`"),
    ];
    for (sound_part, broken_part, place, hint) in cases {
        assert_eq!(
            fault(&sound().replace(sound_part, broken_part)),
            (place.to_owned(), hint.to_owned())
        );
    }
    assert_eq!(fault(&(sound() + RULE)).1, "give each its own");
    assert_eq!(fault("name = 'empty'").1, "start each rule with `[[rule]]`");
    assert_eq!(Pack::parse("name = 'a\n").unwrap_err()[0].code(), "ERR_PACK");
}

#[test]
fn every_fault_is_reported_in_one_run() {
    let broken = RULE.replace("clear_width", "wdth");
    let text = format!("titel = 'x'\n{broken}{}", broken.replace("\"A\"", "\"B C\""));
    assert_eq!(Pack::parse(&text).unwrap_err().len(), 5);
}

#[test]
fn a_class_of_ones_own_must_be_listed() {
    let text = sound().replace("\"door\"", "\"piano\"").replace("clear_width", "clear_front");
    assert!(fault(&text).1.contains("`classes`"));
    assert!(Pack::parse(&format!("classes = ['piano']\n{text}")).is_ok());
}

#[test]
fn files_from_windows_read_the_same() {
    let text = format!("\u{feff}{}", sound().replace('\n', "\r\n"));
    assert_eq!(Pack::parse(&text).unwrap().rules()[0].requirement(), "clear_width >= 850");
    assert_eq!(fault(&text.replace("clear_width", "clear_widht")).0, "clear_widht");
}

#[test]
fn deeply_nested_toml_is_refused() {
    assert!(Pack::parse(&format!("name = {}", "[".repeat(100_000))).is_err());
}

#[test]
fn a_pasted_pack_reads_as_it_was_meant() {
    let read = |head: &str, tail: &str| {
        let text = format!(
            "{head}\nname = 'p'\n[[rule]]\nid = 'A'\napplies_to = 'door'\nrequire = 'clear_width >= 850'\n{tail}"
        );
        Pack::parse(&text).map(|pack| (pack.route_width(), pack.rules()[0].severity()))
    };
    let plain = read("version = 1\nreach = 914", "severity = 'warning'\noptional = true").unwrap();
    assert_eq!(plain, (Some(914), planisyn::syntax::Severity::Warning));
    for version in ["\"1\"", "1.0", "' 1.0'"] {
        let head = format!("version = {version}\nreach = '36in'\nunits = 'Metric'");
        assert_eq!(read(&head, "severity = 'Warning'\noptional = 'True'").unwrap(), plain);
    }
    for wrong in
        ["version = '2'", "version = 1.5", "version = 'one'", "reach = '36'in", "reach = 'wide'"]
    {
        assert!(read(wrong, "").is_err(), "{wrong}");
    }
}
