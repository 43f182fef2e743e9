use plan_generate::Brief;
use plan_generate::planisyn::syntax::Limits;

const ROOM: &str = "[[room]]\nname = 'hall'\ntype = 'ENT'\n";

/// Checks the first error: the text that it points at, and words from its message or hint.
fn assert_error(text: &str, at: &str, words: &str) {
    let errors = Brief::parse(text).unwrap_err();
    let said = format!("{} / {}", errors[0], errors[0].hint().unwrap_or_default());
    assert!(said.contains(words), "`{words}` is not in `{said}`");
    assert_eq!(&text[errors[0].span().unwrap().range()], at, "{said}");
}

#[test]
fn faults_of_the_whole_are_located() {
    let cases = [
        ("size = [13, 9000]", "13", "for 13 metres, write 13000"),
        ("size = [9000]", "[9000]", "two numbers"),
        ("size = [9000, 8000, 2400]", "[9000, 8000, 2400]", "two numbers"),
        ("size = [9000.5, 8000]", "9000.5", "whole millimetres"),
        ("size = [nan, 8000]", "nan", "must be from 500"),
        ("size = [9000, '8 yd']", "'8 yd'", "not a length with a unit"),
        ("size = [9000, '8in']", "'8in'", "must be from 500"),
        ("size = [9000, true]", "[9000, true]", "a length is a number of millimetres"),
        ("size = [9000, 8000]\nentyr = 'S'", "entyr", "did you mean `entry`?"),
        ("size = [9000, 8000]\nentry = 'up'", "'up'", "not a side"),
        ("version = 2\nstoreys = 2", "2", "is of version 2, and this release reads only version 1"),
        ("version = 'one'", "'one'", "write `version = 1`"),
        ("version = 0", "0", "write `version = 1`"),
        (
            "size = [9000, 8000]\ncut_out = [{ corner = 'NS', size = [900, 900] }]",
            "'NS'",
            "not a corner",
        ),
        (
            "size = [9000, 8000]\ncut_out = [{ corner = 'NE', size = [9000, 900] }]",
            "[9000, 900]",
            "narrower",
        ),
        (
            "size = [9000, 8000]\ncut_out = [{ corner = 'NE', size = [5000, 900] }, { corner = 'NW', size = [4000, 900] }]",
            "'NW'",
            "meets an earlier one",
        ),
    ];
    for (head, at, words) in cases {
        assert_error(&format!("{head}\n{ROOM}"), at, words);
    }
    assert_error("size = [9000, 8000]", "[9000, 8000]", "no rooms");
    assert!(Brief::parse(ROOM).unwrap_err()[0].message().contains("missing key `size`"));
}

#[test]
fn faults_of_a_room_are_located() {
    let long_name = format!("'bed{}'", "1".repeat(100));
    let cases = [
        ("min_area = -1", "-1", "must be from 0"),
        ("min_area = 9\nmax_area = 8", "8", "below the `min_area`"),
        ("colour = 'red'", "colour", "the keys are name, type"),
        ("doors = ['hall']", "'hall'", "itself"),
        ("doors = ['attic']", "'attic'", "there is no room `attic`"),
        (
            "doors = ['bed2']\n[[room]]\nname = 'bed1'\ntype = 'BED'",
            "'bed2'",
            "did you mean `bed1`?",
        ),
        (
            "doors = ['lounge']\n[[room]]\nname = 'den'\ntype = 'LIV'",
            "'lounge'",
            "there is no room",
        ),
        ("doors = ['wc']\nopen_to = [\"wc\"]", "\"wc\"", "both `doors` and `open_to`"),
        (&format!("doors = [{long_name}]"), &long_name, "one line of 1 to 100"),
        ("window = 3", "3", "true, false, or a side"),
        ("position = 'é'", "'é'", "neither a side nor a corner"),
        ("fixtures = ['showr']", "'showr'", "did you mean `shower`?"),
        ("[[room]]\nname = \"hall\"\ntype = 'LIV'", "\"hall\"", "two rooms are called"),
        ("[[room]]\nname = ' '\ntype = 'BED'", "' '", "one line of 1 to 100"),
        ("[[room]]\nname = 'a'\ntype = 'bedroom'", "'bedroom'", "did you mean `BED`?"),
    ];
    for (tail, at, words) in cases {
        assert_error(&format!("size = [9000, 8000]\n{ROOM}{tail}"), at, words);
    }
}

#[test]
fn one_run_reports_every_fault_of_meaning() {
    let text = format!("size = [9, 8000]\nentry = 'X'\n{ROOM}doors = ['attic']");
    assert_eq!(Brief::parse(&text).unwrap_err().len(), 3);
}

#[test]
fn what_is_too_large_or_too_deep_is_refused() {
    let crowd = format!("size = [9000, 8000]\n{}", ROOM.repeat(33));
    assert_eq!(Brief::parse(&crowd).unwrap_err()[0].code(), "ERR_LIMIT");
    assert_eq!(
        Brief::parse(&format!("size = {}", "[".repeat(100_000))).unwrap_err()[0].code(),
        "ERR_SYNTAX"
    );
}

#[test]
fn ordinary_spellings_are_read() {
    let text = "\u{feff}version = '1'\r\nname = 'flat'\r\nsize = [9_000, 8000.0]\r\nentry = 'north'\r\n\
                rules = 'ada-2010'\r\nroom = [{ name = 'Hall', type = 'ent', position = 'ne' }]";
    let brief = Brief::parse(text).unwrap();
    assert_eq!((brief.name(), brief.rules()), ("flat", Some("ada-2010")));
}

#[test]
fn a_long_name_is_not_repeated_for_every_fault() {
    let (name, clashes) = ("x".repeat(10_000), ["hall"; 100]);
    let text = format!(
        "size = [9000, 8000]\n{ROOM}[[room]]\nname = '{name}'\ntype = 'LIV'\n\
         doors = ['hall']\nopen_to = {clashes:?}"
    );
    let errors = Brief::parse(&text).unwrap_err();
    assert!(errors.iter().map(|error| error.message().len()).sum::<usize>() < text.len());

    let capped = Brief::parse_with(&text, &Limits::default().with_findings(5)).unwrap_err();
    assert_eq!((capped.len(), capped[5].code()), (6, "ERR_LIMIT"));
}

#[test]
fn a_length_may_have_a_unit() {
    // 29ft 6.5in is 9004.3 mm, and a cut-out must be narrower than that.
    let brief = |cut: &str| {
        let head = "size = ['29ft 6.5in', '8 m']\nwall = '4.5in'";
        format!("{head}\ncut_out = [{{ corner = 'NE', size = {cut} }}]\n{ROOM}min_width = '120cm'")
    };
    assert!(Brief::parse(&brief("[9003, '3ft']")).is_ok());
    assert_error(&brief("[9004, '3ft']"), "[9004, '3ft']", "narrower");
}
