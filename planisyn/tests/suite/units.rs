//! Lengths with units.

use planisyn::{Length, format};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{
    FLAT, assert_error, canonical, codes, dwelling, findings, fixture, flat_with, only_error, plan,
};

#[test]
fn a_length_is_exact_and_prints_as_it_was_typed() {
    for (typed, millimetres, printed) in [
        ("1.2m", 1200.0, "1.2m"),
        ("120 cm", 1200.0, "120cm"),
        ("0.50mm", 0.5, "0.5mm"),
        ("32in", 812.8, "32in"),
        ("0.03125in", 0.79375, "0.03125in"),
        ("3ft", 914.4, "3ft"),
        ("3ft6in", 1066.8, "3ft 6in"),
        ("-3\u{a0}ft 6.5 in", -1079.5, "-3ft 6.5in"),
    ] {
        let length: Length = typed.parse().unwrap();
        assert_eq!((length.millimetres(), length.to_string().as_str()), (millimetres, printed));
    }
    for wrong in [
        "",
        "12",
        "m",
        "1.m",
        "3m2",
        "3ft2",
        "3ft 6",
        "1m 2in",
        "1.0000001in",
        &format!("{}m", "9".repeat(50)),
    ] {
        assert!(wrong.parse::<Length>().is_err(), "{wrong}");
    }
}

#[test]
fn units_mean_what_millimetres_do() {
    let typed = FLAT
        .replace("2000,4000", "2m,400cm")
        .replace("=900", "=0.9 m")
        .replace("An: 1,1", "An: 0m,0");
    assert_eq!(canonical(&typed), canonical(FLAT));
    assert_eq!(canonical(&typed.replace("B: 60", "B: 60.1mm")), canonical(FLAT));
}

#[test]
fn the_formatter_keeps_them() {
    let tidy = "\
< DWL.home |
  { < LIV.a | P: N3ft 6in E36in S3ft+W1in^2in W900; @1m,1000 N1m | B: 2in N6in | An: 0ft,1 |
      A: height=8ft |
      O: D1@W1ft 6in width=~32in;
         W1@2+1.5m sill=90cm |
      [room_width >= 3ft 6in AND fits(30in, 1.2 m)]
      { < wc.b | D: 3ft,36in | An: wall N 18in from E > }
  > }
  { DOOR a c 4in from N width=32in }
>
";
    assert_eq!(format(tidy).unwrap(), tidy);
    let untidy = tidy.replace("3ft 6in", "3 ft6.0 in").replace("3ft,36in", "3ft , 036in");
    assert_eq!(format(&untidy).unwrap(), tidy);
}

#[test]
fn a_coarse_grid_takes_whole_cells_wherever_it_is_stated() {
    let text = "< DWL.a | { < LIV.b | D: 3m,40 | A: height=240cm > } A: cell=10cm >";
    assert!(canonical(text).contains("D: 30,40 | An: 1,1 | A: height=24"));
    let error = only_error(&text.replace("3m", "10ft"), "ERR_ATTRIBUTE", "10ft");
    assert!(error.message().contains("3048 mm") && error.hint().unwrap().contains("`3000mm`"));
    assert_error(&text.replace("240cm", "8ft"), "ERR_ATTRIBUTE", "height=8ft");
    assert_error(&text.replace("10cm", "1in"), "ERR_ATTRIBUTE", "cell=1in");
    let both = format!("{text} < DWL.c | An: 20ft,0 | {{ < LIV.d | D: 32in,1000 > }} >");
    assert!(canonical(&both).contains("D: 30,40") && canonical(&both).contains("D: 813,1000"));
}

#[test]
fn other_notations_get_one_error_that_shows_this_one() {
    for wrong in ["3'6\"", "3'-6\"", "36\"", "3’6”", "3 feet", "3ft-6in", "3/4in", "3ft 6", "2.5"]
    {
        for (old, new) in [("2000,4000", format!("{wrong},4000")), ("=920", format!("={wrong}"))] {
            let error = only_error(&flat_with(old, &new), "ERR_SYNTAX", wrong);
            assert!(error.hint().unwrap().contains("`3ft 6in`"), "{error:?}");
        }
    }
    assert_error(&flat_with("2000,4000", "80,160in"), "ERR_SYNTAX", "80,160in");
    let error = only_error(&flat_with("B: 60", "[room_width >= 7 feet]"), "ERR_SYNTAX", "feet");
    assert!(error.hint().unwrap().contains("`3ft 6in`"));
    assert_error(&flat_with("B: 60", "A: level=1m"), "ERR_ATTRIBUTE", "level");
    assert_error(
        &flat_with("B: 60", "P: N1ft E1ft S1ft W11in").replace("D: 2000,4000 |", ""),
        "ERR_PERIMETER",
        "P:",
    );
    assert_eq!(codes(&flat_with("2000,4000", "1in,9223372036854775807")), ["ERR_LIMIT"]);
}

#[test]
fn a_figure_between_two_millimetres_is_met_by_both() {
    let holds = |width: i64, condition: &str| {
        findings(&dwelling(&[&format!("LIV.a | D: {width},3000 | [{condition}]")])).is_empty()
    };
    for (comparison, expected) in [
        (">=", [false, true, true, true]),
        ("<=", [true, true, true, false]),
        ("=", [false, true, true, false]),
        (">", [false, false, false, true]),
        ("<", [true, false, false, false]),
        ("!=", [true, false, false, true]),
    ] {
        let condition = format!("room_width {comparison} 2ft 8in");
        assert_eq!([811, 812, 813, 814].map(|it| holds(it, &condition)), expected, "{condition}");
        let negated = [811, 812, 813, 814].map(|it| !holds(it, &format!("NOT {condition}")));
        assert_eq!(negated, expected, "NOT {condition}");
    }
    assert!(holds(1524, "room_width >= 5ft") && !holds(1523, "room_width >= 152.4cm"));
    assert!(!holds(900, "D >= 0in"));
}

#[test]
fn the_american_flat_is_tidy_and_sound() {
    let text = include_str!("../../../examples/us-flat.psyn").replace("\r\n", "\n");
    assert_eq!(findings(&text), []);
    assert_eq!(format(&text).unwrap(), text);
}

/// So many eighths of an inch.
fn eighths(count: i64) -> String {
    format!("{}in", count as f64 / 8.0)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(13),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Two rooms fill the notch of a third, a passage and a run of fixtures each fill a wall, and
    /// one room is drawn upside down.
    #[test]
    fn what_meets_in_inches_meets_in_millimetres(
        [a, b, c, d] in [500..900_i64, 500..900, 500..900, 500..900],
        (wall, start, unit) in (9..40_i64, 0..99_i64, 100..200_i64),
        turn in prop::sample::select(vec!["", "(Mirror X)", "(Rotate 1)", "(Rotate 2)", "(Turn 20)"]),
    ) {
        let [ia, ib, ic, id, iw, is, iu] = [a, b, c, d, wall, start, unit].map(eighths);
        let [tall, wide, clear, rest] = [a + b + c, c + d, a - 2 * wall, d - 2 * wall - unit].map(eighths);
        let (notch, door) = (eighths(a + b), eighths(a + b - wall - unit));
        let text = format!(
            "< DWL.home | {turn}
               {{ < LIV.big | P: N{tall} E{wide} S{ic} W{id} S{notch} W{ic} | B: {iw} | An: {is},{is} |
                    O: D1@E{door} width={iu}; P1@5+{} width={clear} |
                    {{ COUPLING upper D1 }} {{ COUPLING lower P1 }} > }}
               {{ < KIT.lower | D: {id},{ia} | B: {iw} | An: {},{is} | O: P1@W{iw} width={clear} |
                    {{ COUPLING big P1 }}
                    {{ < bench.first | D: {iu},1ft | An: corner NE > }}
                    {{ < bench.second | D: {rest},1ft | An: first.W > }} > }}
               {{ < BED.upper | D: {id},{ib} | B: {iw} | (Rotate 2) | An: lower.N | O: D1@E{iw} width={iu} |
                    {{ COUPLING big D1 }} > }}
               {{ PASSAGE lower upper width={} }}
             >",
            eighths(b + wall), eighths(start + c), eighths(d - 2 * wall),
        );
        prop_assert_eq!(findings(&text), [], "{}", text);
        let placed = plan(&text);
        if turn.is_empty() {
            let nearest = |count: i64| ((count * 3175 + 500) / 1000) as f64;
            let floor = placed.modules()[1].true_interior().bounds();
            prop_assert_eq!([floor.min.x, floor.max.y], [start + c + wall, start + a - wall].map(nearest));
            prop_assert_eq!(fixture(&placed, "second").footprint().bounds().min.x, floor.min.x);
        }
    }
}
