//! The formatter, the printer and the canonical form.

use planisyn::world::{CellSet, Point, Rect, Side};
use planisyn::{
    Anchor, Border, Dwelling, Fixture, Interaction, Module, ModuleType, Opening, OpeningKind,
    Outline, format, parse,
};

use crate::support::{FLAT, dwelling, flat_with};

fn canonical(text: &str) -> String {
    parse(text).unwrap().canonical().unwrap()
}

#[test]
fn layout_and_spelling_are_tidied() {
    let untidy = FLAT.replace('\n', "\t").replace(" | ", "|").replace(": ", ":");
    assert_eq!(format(&untidy).unwrap(), FLAT);
    assert_eq!(
        format("<DWL.a|(rotate \u{2212}1)(MIRROR X)[soft D>=1][actor:\"Ann\",\"a carer\"]>")
            .unwrap(),
        "< DWL.a | (Rotate -1) (Mirror X) |\n  [SOFT D >= 1] [actor: Ann, \"a carer\"]\n>\n"
    );
}

#[test]
fn comments_order_and_blank_lines_are_kept() {
    let text = "\
# The title.

< DWL.flat |  # after the head
  # Before a room.
  { < LIV.b | An: 1,1 |  # after a group
      D: 900,900 |
      O: D1@S0 width=800;  # after an opening
         # Before an opening.
         W1@N0 width=800
      # Before the end.
  > }  # after a room

  \"\"\" Two
lines \"\"\"
  { < LIV.a | D: 900,900 | An: b.E 0 | A: label=\"# not a comment\" > }
>  # after a dwelling

# Before a dwelling.
< DWL.next >
# The end.
";
    assert_eq!(format(text).unwrap(), text);
    assert_eq!(format(&text.replace('\n', "\r\n")).unwrap(), text);
}

#[test]
fn a_text_with_syntax_errors_is_not_formatted() {
    assert_eq!(format(&flat_with("B: 60", "B: ?")).unwrap_err().len(), 1);
}

#[test]
fn a_built_dwelling_prints_as_it_would_be_written() {
    let door = |id, side, offset, width| {
        Opening::new(OpeningKind::Door, id, side, offset).with_width(width)
    };
    let lobby = Module::covering(ModuleType::Entry, "lobby", &Rect::sized(2000, 4000).into())
        .with_border(60)
        .with_opening(door(1, Side::South, 500, 920))
        .with_opening(door(2, Side::East, 400, 900))
        .with_interaction(Interaction::coupling("bedroom", "D2"));
    let bed = Fixture::new("bed", "single", Outline::rectangle(1000, 2000))
        .with_anchor(Anchor::Surface(Point::new(2500, 1880)));
    let bedroom = Module::new(ModuleType::Bedroom, "bedroom", Outline::rectangle(4200, 4000))
        .with_border(60)
        .with_anchor(Anchor::edge("lobby", Side::East, 0))
        .with_opening(door(1, Side::West, 400, 900))
        .with_interaction(Interaction::coupling("lobby", "D1"))
        .with_fixture(bed);
    let flat = Dwelling::new("flat").with_modules([lobby, bedroom]);
    assert_eq!(flat.to_string(), FLAT);
    assert_eq!(FLAT.parse(), Ok(flat));
}

#[test]
fn an_exact_interior_survives_printing() {
    let outline = CellSet::from(Rect::new(100, 100, 200, 200));
    let pier = CellSet::from(Rect::new(100, 140, 120, 160));
    let column = CellSet::from(Rect::new(150, 150, 160, 160));
    let interior = outline.inset(5).difference(&pier).difference(&column);
    let room = Module::covering(ModuleType::Living, "a", &outline)
        .with_border(Border::between(&outline, &interior));
    let reread: Dwelling = Dwelling::new("d").with_module(room).to_string().parse().unwrap();
    assert_eq!(reread.resolve().unwrap().modules()[0].interior(), &interior);
}

#[test]
fn the_route_taken_leaves_no_trace_in_the_canonical_form() {
    let expected = canonical(FLAT);
    assert!(expected.starts_with("# PlaniSyn 1.0\n"));
    for (old, new) in [
        ("D: 2000,4000", "P: W2000 S1000 S3000 E2000 N4000"),
        ("An: lobby.E 0", "An: 2001,1"),
        ("B: 60", "B: @60,60 N3880 E1880 S3880 W1880"),
        ("D: 1000,2000", "D: 2000,1000 | (Rotate 3)"),
        ("An: 1,1", "A: level=0 # the ground floor\n"),
        ("COUPLING lobby D1 }", "COUPLING ENT.lobby D1 } { ENGAGING lobby }"),
        ("width=920", "leaf=single inset=0 width=920"),
    ] {
        assert_eq!(canonical(&flat_with(old, new)), expected, "{new}");
    }
    assert_eq!(
        canonical(&flat_with("D2@E400", "D2@E400 swing=out")),
        canonical(&flat_with("D1@W400", "D1@W400 swing=in")),
    );
    assert_eq!(
        canonical(&dwelling(&["LIV.a | D: 5,5 | [W=0] [D = 0]", "LIV.b | D: 5,5 | An: a.N"])),
        canonical(&dwelling(&["LIV.b | D: 5,5 | An: 1,6", "LIV.a | D: 5,5 | [D=0][W = 0][D=0]"])),
    );
}

#[test]
fn a_change_of_meaning_changes_the_canonical_form() {
    for (old, new) in [
        ("B: 60", "B: 60 N61"),
        ("@2500", "@2501"),
        ("width=920", "width=~920"),
        ("width=920", "width=920 threshold=0"),
        ("ENT.lobby", "CIR.lobby"),
        ("An: 1,1", "A: use=unknown"),
        ("An: 1,1", "[actor: visitor]"),
        ("1880 >", "1880 | A: mount=flush >"),
        ("flat |", "flat | A: north=30 |"),
        ("flat |", "flat | { LEVEL 0 elevation=0 }"),
    ] {
        assert_ne!(canonical(&flat_with(old, new)), canonical(FLAT), "{new}");
    }
}
