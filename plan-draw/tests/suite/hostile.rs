//! Text that looks like markup, and plans that are empty, tiny or vast.

use plan_draw::planisyn::syntax::Diagnostic;
use plan_draw::planisyn::{Dwelling, Module, ModuleType, Outline};
use plan_draw::{Drawing, Error, Findings, Format, Options};

use crate::picture::{entities, flaws, size, words};
use crate::{bare_world, dwelling, example, script};

/// A drawing in which `text` is the room's name, the title and a finding's message.
pub(crate) fn saying(text: &str) -> Drawing {
    let room = Module::new(ModuleType::Living, "room", Outline::rectangle(9000, 3000));
    let plan =
        Dwelling::new("d").with_label(text).with_module(room.with_label(text)).resolve().unwrap();
    let findings = Findings::new(&[Diagnostic::error("E", text)]);
    Drawing::of_plans(&[plan], &findings, &Options::default()).unwrap()
}

#[test]
fn markup_stays_text_in_svg() {
    let text = "</text><script>x(\"&amp;\")</script>]]>";
    let drawing = saying(text);
    assert_eq!(words(&drawing, "labels")[0], text);
    assert!(!drawing.to_svg().contains("<script"));
}

#[test]
fn control_characters_are_replaced_and_cannot_start_a_dxf_record() {
    let drawing = saying("a\0b\u{1b}\u{202e}c\r\n0\nEOF\u{ffff}");
    assert_eq!(words(&drawing, "labels")[0], "a�b�c 0 EOF�");
    assert_eq!(drawing.to_dxf().lines().filter(|line| *line == "EOF").count(), 1);
}

#[test]
fn dxf_s_own_codes_are_disarmed() {
    let written = |text| entities(&saying(text), "A-AREA-IDEN", "TEXT").remove(0).text;
    assert_eq!(written("50% a^J \\U+0041"), "50% a^ J \\U+005CU+0041");
    assert_eq!(written("%%d"), "%%%%%%d");
}

#[test]
fn a_name_of_any_length_is_cut_to_fit() {
    for text in
        ["x".repeat(100_000), "word ".repeat(20_000), "\u{301}".repeat(1000), " ".to_owned()]
    {
        let drawing = saying(&text);
        assert!(drawing.to_svg().len() < 20_000);
        assert_eq!(flaws(&drawing), [""; 0]);
    }
}

#[test]
fn nothing_to_draw_is_an_error() {
    let options = Options::default();
    assert_eq!(Drawing::of_plans(&[], &Findings::default(), &options).unwrap_err(), Error::Empty);
    assert_eq!(Drawing::contact_sheet(&[], &options).unwrap_err(), Error::Empty);
}

#[test]
fn the_limit_admits_as_many_pieces_as_it_says() {
    let source = "< DWL.d | { < BED.a | D: 3000,3000 | An: 1,1 | O: D1@S300 width=900 > } >";
    assert!(dwelling(source, None, &Options::default().with_limit(2)).is_ok());
    let refusal = dwelling(source, None, &Options::default().with_limit(1)).unwrap_err();
    assert!(refusal.to_string().starts_with("ERR_LIMIT: "));
    let cottage = script(&example("cottage.psc"), &Options::default().with_limit(3));
    assert!(matches!(cottage, Err(Error::Limit { limit: 3, .. })));
}

#[test]
fn a_plan_of_any_size_gives_a_page_of_a_sane_one() {
    let options = Options::default().dimensions(true);
    let room = |size, rest| {
        dwelling(
            &format!("< DWL.d | {{ < BED.a | D: {size} | An: 1,1 {rest} > }} >"),
            None,
            &options,
        )
    };
    let block = |size| {
        let source = format!(
            "< s^S | {{ MakeShape 1,1 : {size} }} > < f^F | {{ CallShape < s^S > }} >
             < i^I | {{ CallForm < f^F > }} ; {{ Place 1,1 }} >"
        );
        bare_world(&source, &options)
    };
    let plot = |size| {
        script(
            &format!("plan {{ footprint rect (0, 0) ({size}) room a {{ rect (0, 0) ({size}) }} }}"),
            &options,
        )
    };
    let drawings = [
        room("1,1", ""),
        room("4,3", "| O: D1@S1 width=1"),
        room("1,900000000", ""),
        room("900000000,900000000", "| { < stair.s | D: 800000000,800000000 | An: @0,0 > }"),
        room("3000,3000", "| { < bed.lost | D: 900,2000 | An: @800000000,0 > }"),
        block("1,1"),
        block("1000000000,1"),
        plot("0.0001, 0.0001"),
        plot("900000, 2"),
    ];
    for (index, drawing) in drawings.into_iter().enumerate() {
        let drawing = drawing.unwrap();
        assert!(size(&drawing).iter().all(|side| (100.0..5000.0).contains(side)), "{index}");
        assert!(drawing.to_svg().len() < 100_000, "{index}");
        assert_eq!(flaws(&drawing), [""; 0], "{index}");
    }
}

#[test]
fn the_same_plan_gives_the_same_bytes() {
    let draw =
        || dwelling(&example("typical.psyn"), Some("ada-2010"), &Options::default()).unwrap();
    let (first, second) = (draw(), draw());
    for format in ["SVG", "dxf"].map(|it| Format::from_extension(it).unwrap()) {
        assert_eq!(first.to_bytes(format), second.to_bytes(format));
    }
    assert_eq!(Format::from_extension("pdf"), None);
}
