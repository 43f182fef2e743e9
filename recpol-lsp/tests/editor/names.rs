//! Definitions, references, renaming and the outline.

use recpol::{Language, Options, planisyn, planscript};
use serde_json::Value;

use crate::session::{Session, examples, list, string};

/// Every way that PlaniSyn has to refer to something, and words that only look like one.
const FLATS: &str = r#"# hall
< DWL.left |
  { < ENT.hall | D: 6000,5000 | B: 50 | A: label="hall" |
      O: D1@ensuite.1+1100 width=900; W1@S1.5m width=900 | [activity: hall] [W >= 1]
      { ACCEPTS ensuite } { COUPLING SAN.ensuite D1 }
      { < stair.bed | D: 900,900 | An: corner SW | A: rise=2700; to="CIR.wall" > }
      { < bed.stair | D: 900,900 | An: stair.bed.E 0 > }
  > }
  { < SAN.ensuite | D: 2400,2400 | B: 100 | An: 3601,2601 | O: D1@W1100 width=900 |
      { ENTANGLING hall } { COUPLING hall D1 } > }
  { < CIR.wall | D: 2000,2000 | An: 1,1 | A: level=1 > }
  { < BED.Küche | D: 2000,2000 | An: wall.E 0 | A: level=1 > }
  { DOOR wall BED.Küche wall E width=800 swing=Küche }
>
< DWL.right | An: left.E 0 | { < ENT.hall | D: 3000,3000 > } >"#;

/// A zone and a room of one name, and rooms that are called by keywords.
const NAMESAKES: &str = "plan { footprint rect (0, 0) (20, 20) // room a
  room room { rect (0, 0) (4, 4) label \"room\" }
  zone a { attach east_of room align my bottom with room.bottom room a { rect (0, 0) (4, 4) } }
  zone b { attach north_of a room top { rect (0, 0) (4, 2) } }
  room gap { rect span x from room.left to a.right y (10, 12) }
  room fill { fill between room and gap }
  opening door a { between room and a on shared_edge swing a }
  opening window w { on a.edge south }
  wall_thickness top.north 0.3
  assert inside footprint top assert min_room_area gap >= 1
}";

fn flattened(symbols: &Value) -> Vec<Value> {
    let with_children = |it: Value| [vec![it.clone()], flattened(&it["children"])].concat();
    list(symbols).into_iter().flat_map(with_children).collect()
}

fn meaning(extension: &str, text: &str) -> String {
    match extension {
        "psyn" => planisyn::parse(text).and_then(|it| it.canonical()).unwrap(),
        "psc" => planscript::canonical(text).unwrap(),
        _ => {
            let analysis = recpol::check("", Language::Recpol, text, &Options::default());
            analysis.world().unwrap().canonical()
        }
    }
}

/// The real parsers are the oracle: a reference that is missed dangles, and any other word that
/// is changed alters the meaning.
#[test]
fn renaming_anything_changes_its_name_and_nothing_else() {
    const SUFFIX: &str = "0_0";
    let own = [("psyn", FLATS), ("psc", NAMESAKES)].map(|(a, b)| (a.to_owned(), b.to_owned()));
    let (mut session, mut renamed) = (Session::new(), 0);
    let words = |text: &str| {
        let mut words = Vec::from_iter(text.split([' ', '\n', ';']).map(str::to_owned));
        words.retain(|word| !word.is_empty());
        words.sort();
        words
    };
    for (extension, text) in own.into_iter().chain(examples()) {
        let before = words(&meaning(&extension, &text));
        for symbol in flattened(&session.open(&extension, &text).ask("documentSymbol")) {
            let range = session.move_to(&symbol["selectionRange"]["start"]).ask("prepareRename");
            if range.is_null() {
                continue;
            }
            let new = format!("{}{SUFFIX}", session.under(&range));
            let after = session.rename(&new).unwrap();
            assert_eq!(after.replace(SUFFIX, ""), text);
            let after = meaning(&extension, &after);
            let is_fixed = |it: &&String| !it.starts_with(['D', 'P']);
            let is_kept = match symbol["detail"].as_str() {
                // Doors that are declared once take the names that are free.
                Some("door" | "passage") => {
                    let after = words(&after.replace(SUFFIX, ""));
                    after.iter().filter(is_fixed).eq(before.iter().filter(is_fixed))
                }
                _ => words(&after.replace(SUFFIX, "")) == before,
            };
            assert!(is_kept && after.contains(&new), "{new} in\n{after}");
            renamed += 1;
        }
    }
    assert!(renamed > 150, "{renamed}");
}

#[test]
fn a_name_is_found_in_its_own_dwelling_only() {
    let mut session = Session::new();
    session.open("psyn", &FLATS.replace("ENTANGLING hall", "ENTANGLING ha‸ll"));
    assert_eq!(session.ask("definition")["range"]["start"]["line"], 2);
    let lines =
        list(&session.ask("references")).into_iter().map(|it| it["range"]["start"]["line"].clone());
    assert_eq!(Vec::from_iter(lines), [9, 9]);
    assert_eq!(session.rename("Diele").unwrap().matches("Diele").count(), 3);
}

#[test]
fn an_id_is_one_name_with_its_prefix() {
    let mut session = Session::new();
    session.open("rp", "< s^A | { MakeShape 1,1 : 2,2 } > < f^A | { CallShape < ‸s^A > } ; { ConsOccupancy Full ; A } >");
    assert_eq!(session.ask("definition")["range"]["start"]["character"], 4);
    assert_eq!(session.rename("s^B").unwrap(), session.text.replace("s^A", "s^B"));
}

#[test]
fn a_name_that_would_change_the_meaning_is_refused() {
    let mut session = Session::new();
    let mut refusal = |extension, text: &str, at: &str, new| {
        session.open(extension, &text.replacen(at, &format!("{at}‸"), 1)).rename(new).unwrap_err()
    };
    assert!(refusal("psyn", FLATS, "ENT.hall", "stair").ends_with("on line 7"));
    assert!(refusal("psyn", FLATS, "ENT.hall", "front hall").starts_with("a name is"));
    assert!(refusal("psyn", FLATS, "O: D1", "W2").contains("start with `D`"));
    assert!(refusal("psyn", FLATS, "{ DOOR", "x").contains("no name"));
    let both_ways = FLATS.replace("swing=Küche", "swing=both");
    assert!(refusal("psyn", &both_ways, "BED.Küche", "both").ends_with("on line 13"));
    assert!(refusal("psc", NAMESAKES, "room top", "all_rooms").ends_with("on line 10"));
    assert!(refusal("psc", NAMESAKES, "zone b", "room").ends_with("on line 3"));
    assert!(refusal("psc", NAMESAKES, "room top", "é").contains("A to Z"));
}

#[test]
fn the_outline_outlives_a_missing_bracket() {
    fn sketch(symbols: &Value) -> String {
        let one = |it: &Value| format!("{}({})", string(&it["name"]), sketch(&it["children"]));
        list(symbols).iter().map(one).collect::<String>().replace("()", " ")
    }
    let mut session = Session::new();
    let mut outline =
        |extension, text| sketch(&session.open(extension, text).ask("documentSymbol"));
    let open =
        "< DWL.a | { < BED.b | O: W1@N0 | [W > 1] { < bed.c > } { < SAN.d > } { DOOR b d } >";
    assert_eq!(outline("psyn", open), "a(b(W1 c )d b to d )");
    assert_eq!(
        outline("rp", "< s^A | { MakeShape 1,1 \n< f^B | { CallShape < s^A > } >"),
        "s^A f^B "
    );
    assert_eq!(outline("psc", "plan \"P\" { zone z { room a { rect } } room b {"), "P(z(a )b )");
}
