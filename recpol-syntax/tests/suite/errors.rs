use recpol_syntax::{Limits, LineIndex, codes, parse, parse_with};

/// Each error as `line:column message`.
fn errors(source: &str) -> Vec<String> {
    let index = LineIndex::new(source);
    let located = |error: &recpol_syntax::Diagnostic| {
        let (line, column) = index.position(error.span().unwrap().start());
        format!("{line}:{column} {}", error.message())
    };
    parse(source).errors().iter().map(located).collect()
}

#[test]
fn each_slip_is_named_where_it_is() {
    for (source, expected) in [
        ("< s^A | { Place 1,1 >", "1:21 expected an argument or `}`, found `>`"),
        ("< s^A { Place 1,1 } >", "1:7 expected `|` or `>`, found `{`"),
        ("< A >", "1:3 expected an id, found `A`"),
        ("< S^A >", "1:3 `S^A` is on no plane"),
        ("< s^2A >", "1:3 the name in `s^2A` starts with a digit"),
        ("< s^Küche >", "1:6 expected `|` or `>`, found `ü`"),
        ("< s^A | { } >", "1:11 expected a verb, found `}`"),
        ("< s^A | { Place 1, } >", "1:20 expected a number or a word, found `}`"),
        ("< s^A | { Place 1.5,2 } >", "1:17 `1.5` is not a whole number"),
        ("< s^A | { Place - 1 } >", "1:18 expected a number, found ` `"),
        ("< s^A | { MakeShape 1,1 : } >", "1:27 expected the end of the range, found `}`"),
        ("< s^A | [ a ) >", "1:13 expected `]`, found `)`"),
        ("< s^A | @ x >", "1:10 expected a keyword, found ` `"),
        ("< s^A > \"\"\" open", "1:9 this docstring never ends"),
        ("< s^A |\n", "1:8 expected `{` or `>`, but the block stops here"),
        ("stray < s^A >", "1:1 expected `<`, found `stray`"),
    ] {
        assert_eq!(errors(source), [expected], "{source}");
    }
}

#[test]
fn one_run_reports_every_broken_block_and_keeps_the_rest() {
    let source = "\
< s^NoBrace | { MakeShape 1,1 : 2,2 >
< s^Good1 >
< s^NoAngle | { MakeShape 1,1 : 2,2 }
< s^Good2 >
< i^Neither | { CallForm f^A
< s^Good3 >
< f^Nested |
{ MakeCompound
< s^A | { TransPivot ? } > ;
< s^B >
}
>
< i^Verbs | { CalForm f^A } ; { Plac 1,1 } > < s^Bad | ! > < s^Good4 >
< s^Extension | [ a <= 3 >
< s^Good5 >";
    let lines: Vec<String> =
        errors(source).iter().map(|it| it.split(':').next().unwrap().into()).collect();
    assert_eq!(lines, ["1", "3", "5", "9", "13", "13", "13", "14"]);
    let parsed = parse(source);
    let kept: Vec<_> = parsed.document().blocks().iter().map(|block| block.id().name()).collect();
    assert_eq!(kept, ["Good1", "Good2", "Good3", "Good4", "Good5"]);
    assert_eq!(parsed.broken().len(), 7);
}

#[test]
fn limits_are_refused_by_name() {
    let deep = "< f^A | { MakeCompound ".repeat(100_000);
    let brackets = format!("< s^A | {} >", "[".repeat(100_000));
    let huge = "< i^A | { Rotate 99999999999999999999 } >";
    for (source, name) in [(&*deep, "nesting"), (&*brackets, "nesting"), (huge, "integer")] {
        let parsed = parse(source);
        assert!(parsed.errors()[0].is(codes::LIMIT) && parsed.errors()[0].message().contains(name));
    }
    let mut limits = Limits::default();
    limits.findings = 3;
    let many = "< x > ".repeat(50);
    let capped = parse_with(&many, &limits);
    assert_eq!(capped.errors().len(), 4);
    assert!(capped.errors()[3].message().contains("findings limit of 3"));
    limits.text_bytes = 4;
    assert!(parse_with("< s^A >", &limits).errors()[0].message().contains("size limit of 4"));
}
