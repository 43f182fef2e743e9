use recpol_syntax::format;

#[track_caller]
fn formats(source: &str, expected: &str) {
    assert_eq!(format(source).unwrap(), expected);
    assert_eq!(format(expected).unwrap(), expected, "formatting again changed it");
}

#[test]
fn spelling_is_made_regular() {
    formats(
        "\u{feff}<i^A|{callform f^A}\t{PLACE\u{a0}\u{2212}02 , 1}{stretch 3 x}{decllane <i^A>;i^B 1,1,w bilateral};>",
        "< i^A |
   { CallForm < f^A > } ;
   { Place -2,1 } ;
   { Stretch 3 ; X } ;
   { DeclLane i^A i^B 1,1,W BILATERAL }
>
",
    );
}

#[test]
fn lanes_keep_their_case_even_when_they_look_like_keywords() {
    formats(
        "<f^A|{ConsOccupancy full x,E1,full}>",
        "< f^A | { ConsOccupancy Full ; x,E1,full } >\n",
    );
}

#[test]
fn references_with_predicates_get_lines_of_their_own() {
    formats(
        "<f^A|{MakeCompound s^A <s^B|{TransPivot 1}{Translate 0,2}>}[Tag  a>=(1)]@b>",
        "< f^A |
   { MakeCompound
      < s^A > ;
      < s^B |
         { TransPivot 1 } ;
         { Translate 0,2 }
      >
   } ;
   [ Tag a>= ( 1 ) ] ;
   @b
>
",
    );
}

#[test]
fn comments_stay_by_what_they_describe() {
    formats(
        "# head\r\n\r\n\r\n\"\"\"doc\r\n  < text\"\"\"\r\n<i^A| # why\r{Rotate # inner\n 1} ; # turned\n\n# next\n{Place 1,1}\n# last\n> #\tend\u{a0}\u{2212}",
        "# head

\"\"\"doc
  < text\"\"\"
< i^A | # why
   # inner
   { Rotate 1 } ; # turned
   # next
   { Place 1,1 }
   # last
> #\tend\u{a0}\u{2212}
",
    );
}

#[test]
fn broken_text_is_not_formatted() {
    assert_eq!(format("< s^A > < s^B").unwrap_err().len(), 1);
}
