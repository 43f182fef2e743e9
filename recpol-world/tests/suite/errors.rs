use recpol_world::syntax::Limits;
use recpol_world::{Definition, FormDef, Id, Occupancy, Options, ShapeDef, World, codes, evaluate};

const PRELUDE: &str = "
    < s^Box | { MakeShape 1,1 : 4,2 } >  < f^Box | { CallShape s^Box } >
    < s^Cup | { MakeShape 1,1 : 3,1 ; 1,2 : 1,3 ; 3,2 : 3,3 } >  < f^Cup | { CallShape s^Cup } >
    < f^Rigid | { CallShape s^Box } { DeclTransIface NO_STRETCH } >
    < i^Cup | { CallForm f^Cup } { Place 1,1 } >  < i^Loose | { CallForm f^Box } >";

/// A block, the one error that it gives, and the text that the error points at.
const CASES: &[(&str, &str, &str)] = &[
    ("< i^X | { CallForm f^Box } { Place 3 } >", "ERR_ARGUMENT", "3"),
    ("< i^X | { CallForm f^Box } { Rotate 1 2 } >", "ERR_ARGUMENT", "2"),
    ("< i^X | { CallForm f^Box } { Mirror Z } >", "ERR_ARGUMENT", "Z"),
    ("< i^X | { CallForm f^Box } { CallForm f^Cup } >", "ERR_ARGUMENT", "{ CallForm f^Cup }"),
    ("< f^X | { TransPivot 1 } { CallShape s^Box } >", "ERR_ARGUMENT", "{ TransPivot 1 }"),
    ("< f^X | { CallShape s^Box } { TransScale 0 } >", "ERR_ARGUMENT", "{ TransScale 0 }"),
    ("< s^X | { MakeComposite s^Box s^Box } >", "ERR_ARGUMENT", "s^Box"),
    ("< s^X | { MakeShape 1,1 : 0,2 } >", "ERR_ZERO_COORDINATE", "1,1 : 0,2"),
    ("< f^X | { CallShape s^Nope } >", "ERR_UNDEFINED_REFERENCE", "s^Nope"),
    (
        "< i^X | { CallForm f^Box } { RangeFit i^Nope } >",
        "ERR_UNDEFINED_REFERENCE",
        "{ RangeFit i^Nope }",
    ),
    ("< s^Box | { MakeShape 1,1 } >", "ERR_DUPLICATE_ENTITY", "< s^Box | { MakeShape 1,1 } >"),
    ("< f^X | { Pass f^X } >", "ERR_CYCLE", "< f^X | { Pass f^X } >"),
    ("< f^X | { CallShape f^Box } >", "ERR_PLANE_MISMATCH", "f^Box"),
    ("< f^X | { CallShape s^Box } { Place 1,1 } >", "ERR_PLANE_MISMATCH", "{ Place 1,1 }"),
    ("< s^X >", "ERR_EMPTY_ENTITY", "< s^X >"),
    ("< f^X >", "ERR_EMPTY_ENTITY", "< f^X >"),
    (
        "< s^X | { MakeShape 1,1 ; 2,2 } >",
        "ERR_NOT_CONTIGUOUS",
        "< s^X | { MakeShape 1,1 ; 2,2 } >",
    ),
    (
        "< f^X | { CallShape s^Box } { ConsLatchment 2,1,e3 1 } >",
        "ERR_EDGE_RUN",
        "{ ConsLatchment 2,1,e3 1 }",
    ),
    (
        "< f^X | { CallShape s^Box } { ConsLatchment 99999999999999,1,e2 1 } >",
        "ERR_EDGE_RUN",
        "{ ConsLatchment 99999999999999,1,e2 1 }",
    ),
    (
        "< s^X | { MakeComposite < s^Box | { EdgeRun 7 : 8 } > < s^Box | { EdgeRun 1 } > } >",
        "ERR_COMPOSITE_LENGTH",
        "{ EdgeRun 1 }",
    ),
    (
        "< s^X | { MakeComposite < s^Box | { EdgeRun 2 } > < s^Box | { EdgeRun 1 } > } >",
        "ERR_COMPOSITE_CARDINALS",
        "{ EdgeRun 1 }",
    ),
    (
        "< s^X | { MakeComposite < s^Cup | { EdgeRun 1,3,e3 } > < s^Box | { EdgeRun 1 } > } >",
        "ERR_COMPOSITE_OVERLAP",
        "{ EdgeRun 1 }",
    ),
    (
        "< f^X | { CallShape s^Box } { ConsOccupancy 0 } { ConsOccupancy 1 } >",
        "ERR_CONTRADICTION",
        "{ ConsOccupancy 1 }",
    ),
    (
        "< f^X | { CallShape s^Box } { ConsLatchment 1 : 2 0 } { ConsLatchment 2 1 } >",
        "ERR_CONTRADICTION",
        "{ ConsLatchment 2 1 }",
    ),
    (
        "< i^X | { CallForm f^Box } { RangeRotate 0 } { RangeRotate 1 } >",
        "ERR_CONTRADICTION",
        "{ RangeRotate 1 }",
    ),
    ("< i^X | { CallForm f^Cup } { Stretch 2 X } >", "ERR_STRETCH_TOO_SHORT", "{ Stretch 2 X }"),
    ("< f^X | { Pass f^Rigid } { TransScale 2 } >", "ERR_TRANSFORM_INTERFACE", "f^Rigid"),
    (
        "< i^X | { CallForm f^Box } { StretchFit i^Loose e* } >",
        "ERR_STRETCHFIT_UNPLACED_TARGET",
        "{ StretchFit i^Loose e* }",
    ),
    (
        "< i^X | { CallForm f^Box } { StretchFit i^Cup p2 : p4 } >",
        "ERR_STRETCHFIT_DIAGONAL_POINTS",
        "{ StretchFit i^Cup p2 : p4 }",
    ),
    (
        "< i^X | { CallForm f^Box } { StretchFit i^Cup 1 : 4 } >",
        "ERR_STRETCHFIT_NON_AXIAL_EDGE",
        "{ StretchFit i^Cup 1 : 4 }",
    ),
    (
        "< i^X | { CallForm f^Box } { StretchFit i^Cup 1 : 4 ; 99 } >",
        "ERR_NO_VALID_EDGE_SPEC",
        "{ StretchFit i^Cup 1 : 4 ; 99 }",
    ),
    (
        "< i^X | { CallForm f^Box } { StretchFit i^Cup e* } { RangeStretch 4 : 9 } >",
        "ERR_NO_APPLICABLE_EDGE",
        "{ StretchFit i^Cup e* }",
    ),
    (
        "< i^X | { CallForm f^Box } { StretchFit i^Cup 1 : 3 } { RangeStretch 1 : 9 X } >",
        "ERR_STRETCHFIT_RANGE_VIOLATION",
        "{ StretchFit i^Cup 1 : 3 }",
    ),
    ("< i^X | { CallForm f^Box } { Place 999999998,1 } >", "ERR_LIMIT", "{ Place 999999998,1 }"),
    (
        "< i^X | { CallForm f^Box } { Stretch 9223372036854775807 X } >",
        "ERR_LIMIT",
        "{ Stretch 9223372036854775807 X }",
    ),
    (
        "< s^X | { MakeShape 9223372036854775807,1 } >",
        "ERR_LIMIT",
        "< s^X | { MakeShape 9223372036854775807,1 } >",
    ),
];

#[test]
fn each_error_has_its_code_and_place() {
    for &(block, code, place) in CASES {
        let source = format!("{PRELUDE} {block}");
        let errors = source.parse::<World>().unwrap_err();
        let found: Vec<_> =
            errors.iter().map(|it| (it.code(), &source[it.span().unwrap().range()])).collect();
        assert_eq!(found, [(code, place)], "{block}");
    }
    for code in codes::ALL.iter().map(|code| code.name()).filter(|code| code.starts_with("ERR")) {
        assert!(CASES.iter().any(|case| case.1 == code), "no case gives {code}");
    }
}

fn codes_of(source: &str, options: &Options) -> Vec<String> {
    evaluate(source, options)
        .findings()
        .iter()
        .map(|it| format!("{} {}", it.severity(), it.code()))
        .collect()
}

#[test]
fn strict_reports_one_whole_pass_and_lenient_goes_on() {
    let source = "
        < s^Split | { MakeShape 1,1 ; 3,3 } >
        < f^Lost | { CallShape s^Splt } >
        < i^Zero | { CallForm f^Lost } { Place 0,1 } >
        < i^Victim | { CallForm f^Lost } >
        < s^Fine | { MakeShape 1,1 } >";
    assert_eq!(
        codes_of(source, &Options::default()),
        ["error ERR_UNDEFINED_REFERENCE", "error ERR_ZERO_COORDINATE"]
    );
    assert_eq!(source.parse::<World>().unwrap_err()[0].hint(), Some("did you mean `s^Split`?"));

    let expected = [
        "ERR_NOT_CONTIGUOUS",
        "ERR_UNDEFINED_REFERENCE",
        "ERR_ZERO_COORDINATE",
        "WARN_VOID_ENTITY",
    ];
    assert_eq!(
        codes_of(source, &Options::default().lenient(true)),
        expected.map(|code| format!("warning {code}"))
    );
    let lenient = evaluate(source, &Options::default().lenient(true));
    assert!(!lenient.is_whole());
    assert_eq!(
        lenient.world().unwrap().entities().map(|it| it.id().name()).collect::<Vec<_>>(),
        ["Fine"]
    );
}

#[test]
fn a_block_with_a_syntax_error_is_void_and_not_undefined() {
    let source = "< s^A | { MakeShape ? } > < f^A | { CallShape s^A } >";
    assert_eq!(codes_of(source, &Options::default()), ["error ERR_SYNTAX"]);
    assert_eq!(
        codes_of(source, &Options::default().lenient(true)),
        ["warning ERR_SYNTAX", "warning WARN_VOID_ENTITY"]
    );
}

#[test]
fn names_that_text_could_not_spell_are_refused() {
    let form = FormDef::new("A").member(Id::shape("A")).occupancy(Occupancy::Full, "a } { b");
    for broken in [Definition::from(ShapeDef::rect("two words", 1, 1)), form.into()] {
        let errors = World::build([ShapeDef::rect("A", 1, 1).into(), broken]).unwrap_err();
        assert!(errors[0].is(codes::ARGUMENT), "{errors}");
    }
}

#[test]
fn geometry_that_multiplies_is_stopped_at_the_limit() {
    let mut options = Options::default().lenient(true);
    options.limits.rectangles = 500;
    let bars = |bar: fn(i64) -> String| (1..=40).map(bar).collect::<Vec<_>>().join(";");
    let lattice = format!(
        "< s^A | {{ MakeShape {} ; {} }} >",
        bars(|n| format!("1,{0} : 80,{0}", 2 * n)),
        bars(|n| format!("{0},1 : {0},80", 2 * n)),
    );
    // Few bands this way up, and quadratically many after a quarter turn.
    let comb = format!(
        "< s^A | {{ MakeShape 1,1 : 1,80 ; {} }} > < f^A | {{ CallShape s^A }} {{ TransPivot 1 }} >",
        bars(|n| format!("1,{0} : {0},{0}", 2 * n)),
    );
    for source in [lattice, comb] {
        assert_eq!(codes_of(&source, &options), ["error ERR_LIMIT"]);
        assert!(source.parse::<World>().is_ok());
    }
}

#[test]
fn what_multiplies_across_blocks_lanes_or_members_is_stopped_too() {
    let options = Options::default().with_limits(Limits::default().with_rectangles(500));
    let list = |count: i64, item: &dyn Fn(i64) -> String| (1..=count).map(item).collect::<String>();
    let rows = |count| list(count, &|n| format!("1,{0} : 80,{0};", 2 * n));
    let columns = |count| list(count, &|n| format!("{0},1 : {0},80;", 2 * n));
    let zones = list(9, &|n| {
        format!("< i^Z{n} | {{ CallForm f^Box }} {{ RangeFit {} {} }} >", rows(9), columns(9))
    });
    let anchors = format!(
        "< i^X | {{ CallForm f^Box }} {{ RangePlace {} }} {{ RangePlace {} }} >",
        rows(30),
        columns(30)
    );
    let latch_lanes = format!(
        "< s^X | {{ MakeShape 1,1 : 1,80; {} }} > < f^X | {{ CallShape s^X }} {{ ConsLatchment 1 1 {} }} >",
        rows(20),
        list(20, &|n| format!("lane{n} "))
    );
    let wide_forms = list(2, &|n| {
        let (members, lanes) = ("s^Box ".repeat(30), list(30, &|n| format!("lane{n} ")));
        format!("< f^W{n} | {{ MakeCompound {members} }} {{ ConsOccupancy Full {lanes} }} >")
    });
    for blocks in [zones, anchors, latch_lanes, wide_forms] {
        let source = format!("{PRELUDE} {blocks}");
        assert_eq!(codes_of(&source, &options), ["error ERR_LIMIT"], "{blocks}");
        assert!(source.parse::<World>().is_ok());
    }
}

#[test]
fn turns_that_look_like_degrees_get_a_warning() {
    let warnings = |block: &str| codes_of(&format!("{PRELUDE} {block}"), &Options::default());
    for block in [
        "< i^X | { CallForm f^Box } { Rotate 90 } >",
        "< i^X | { CallForm f^Box } { RangeRotate 0,90,180,270 } >",
        "< f^X | { CallShape s^Box } { TransPivot -90 } >",
    ] {
        assert_eq!(warnings(block), ["warning WARN_DEGREES"], "{block}");
    }
    assert!(warnings("< i^X | { CallForm f^Box } { Rotate 0 } { Rotate 5 } >").is_empty());
}

#[test]
fn of_two_definitions_the_first_counts_even_if_it_does_not_parse() {
    let source = "< s^A | { MakeShape ? } > < s^A | { MakeShape 1,1 } >";
    let evaluation = evaluate(source, &Options::default().lenient(true));
    assert_eq!(evaluation.world().unwrap().entities().count(), 0);
    assert_eq!(evaluation.findings()[1].span().unwrap().end(), source.len());
}

#[test]
fn a_core_verb_in_square_brackets_is_told_what_to_write() {
    let first = |block: &str| {
        let source = format!("{PRELUDE} {block}");
        let found = evaluate(&source, &Options::default()).findings()[0].clone();
        assert!(source[found.span().unwrap().range()].starts_with('['));
        (found.is_error(), found.hint().and_then(|it| it.split('`').nth(1)).map(String::from))
    };
    for (block, is_error, meant) in [
        ("< s^X | [ MakeShape 1,1 : 4,3 ] >", true, "{ MakeShape 1,1 : 4,3 }"),
        (
            "< f^X | [callshape <s^Box|[TransPivot 1]>] >",
            true,
            "{ callshape <s^Box| { TransPivot 1 } > }",
        ),
        ("< i^X | [ Tag ] ; [ CallForm f^Box ] ; [ Place 1,1 ] >", true, "{ CallForm f^Box }"),
        ("< i^X | { CallForm f^Box } ; [ Place 1,1 ] >", false, "{ Place 1,1 }"),
    ] {
        assert_eq!(first(block), (is_error, Some(meant.to_owned())));
    }
    assert_eq!(first("< f^X | { CallShape s^Box } [ StretchFit bench 1200 ] >"), (false, None));
}
