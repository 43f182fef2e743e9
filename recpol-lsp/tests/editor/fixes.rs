//! Quick fixes.

use recpol::Options;
use serde_json::{Value, json};

use crate::session::{Session, list, string};

const PACK: &str =
    "name = 'ours'\n[[rule]]\nid = 'DOOR'\napplies_to = 'door'\nrequire = 'clear_width >= 850'";
const HUTS: &str = "< DWL.other | An: 20001,1 | { < ENT.hall | D: 3m,3m | O: D1@S500 width=70cm leaf=sliding > } >\r
< DWL.hut |  # 🛏\r
  { < ENT.hall | D: 3m,3m | B: 50 | O: D1@S500 width=80cm leaf=sliding > }\r
  { < BED.Küche | D: 3m,3m | B: 50 | An: hall.E 0 > }\r
  { DOOR hall Küche wi‸dth=750 leaf=sliding }\r
>";

fn under_pack() -> Session {
    Session::with(Options::default().with_packs([PACK.parse().unwrap()]))
}

/// Each title, with the text afterwards.
fn fixes(session: &mut Session) -> Vec<(String, String)> {
    let actions = list(&session.ask("codeAction"));
    let fix =
        |it: &Value| (string(&it["title"]), session.edited(&it["edit"]["changes"][&session.uri]));
    actions.iter().map(fix).collect()
}

#[test]
fn each_suggestion_mends_the_slip_and_no_word_near_it() {
    let flat = "< DWL.a | { < ENT.bed1 | D: 3m,3m | [floor_area > 1] [activity: a] > }
        { < BED.bed2 | D: 3m,3m | An: ENT.bed1.E | (Mirror X) |
          { < stair.stair | D: 1m,1m | A: mount=floor; to=upper > } { < basin.basni | D: 9,9 | An: corner NE > } > }
        { < CIR.upper | D: 3m,3m | An: 3001,1 | A: level=1 > }
        { DOOR bed1 bed2 width=900 swing=bed1 } >";
    let script = "plan { footprint rect (0, 0) (9, 9) room hall { rect (0, 0) (3, 3) }
        room b { rect size (3, 3) attach east_of hall } }";
    let core = "< s^Box | { MakeShape 1,1 } > < f^A | { CallShape < s^Box > } { ConsOccupancy Partial ; a } >";
    let mut session = Session::new();
    for (extension, sound, right, wrong) in [
        ("psyn", flat, "bed2 width", "bedd2 width"),
        ("psyn", flat, "bed1 bed2 width=900 swing=bed1", "bde1 bed2 width=900 swing=bde1"),
        ("psyn", flat, "ENT.bed1.E", "BED.bed1.E"),
        ("psyn", flat, "ENT.bed1.E", "ENT.bedd1.E"),
        ("psyn", flat, "to=upper", "to=uper"),
        ("psyn", flat, "mount=", "muont="),
        ("psyn", flat, "=floor", "=flor"),
        ("psyn", flat, "basin.", "basni."),
        ("psyn", flat, "CIR.", "CIRC."),
        ("psyn", flat, "DOOR", "door"),
        ("psyn", flat, "Mirror", "Miror"),
        ("psyn", flat, "activity", "activty"),
        ("psyn", flat, "floor_area", "flor_area"),
        ("psc", script, "east_of", "east_off"),
        ("psc", script, "of hall", "of hal"),
        ("psc", script, "attach", "atach"),
        ("rp", core, "CallShape", "CallShap"),
        ("rp", core, "s^Box >", "s^Bx >"),
        ("rp", core, "Partial", "Partail"),
    ] {
        session.open(extension, &sound.replacen(right, wrong, 1));
        let suggesting =
            session.diagnostics.iter().find(|it| string(&it["message"]).contains("did you mean"));
        let start = suggesting.unwrap_or_else(|| panic!("{wrong}: {:?}", session.diagnostics))["range"]["start"].clone();
        let found = fixes(session.move_to(&start));
        assert_eq!(Vec::from_iter(found.iter().map(|it| &it.1)), [sound], "{wrong}");
    }
}

#[test]
fn a_repair_is_offered_for_the_error_alone_and_for_its_whole_dwelling() {
    let mut session = under_pack();
    let found = fixes(session.open("psyn", HUTS));
    let [(one, alone), (all, together)] = &found[..] else { panic!("{found:?}") };
    assert!(one.starts_with("Widen ") && all.starts_with("Mend 2 errors of hut: "), "{one}\n{all}");
    let changed = |new: &str| {
        HUTS.replace('‸', "").split('\n').zip(new.split('\n')).filter(|(a, b)| a != b).count()
    };
    assert_eq!((changed(alone), changed(together)), (1, 2));
    assert_eq!(session.errors().len(), 3);
    assert_eq!(session.open("psyn", alone).errors().len(), 2);
    assert_eq!(session.open("psyn", together).errors().len(), 1);
}

#[test]
fn nothing_is_offered_where_nothing_is_wrong_or_for_another_kind() {
    let mut session = under_pack();
    assert_eq!(fixes(session.open("psyn", &HUTS.replacen("# ", "# ‸", 1))), []);
    let mut params = session.open("psyn", HUTS).params();
    params["context"] = json!({"only": ["source.organizeImports"]});
    assert_eq!(session.request("textDocument/codeAction", params), Ok(json!([])));
}

#[test]
fn a_search_keeps_nobody_waiting_and_gives_way_to_a_cancel_or_an_edit() {
    let typical =
        include_str!("../../../examples/typical.psyn").replace("DOOR hall bath", "DO‸OR hall bath");
    let mut session = Session::new();
    let params = session.open("psyn", &typical).params();
    let document = json!({"uri": session.uri, "version": 2});
    // They are written at once, so that each is read before the search can end.
    let messages = [
        json!({"id": 7, "method": "textDocument/codeAction", "params": params}),
        json!({"id": 8, "method": "textDocument/codeAction", "params": params}),
        json!({"id": 9, "method": "textDocument/definition", "params": params}),
        json!({"method": "$/cancelRequest", "params": {"id": 8}}),
        json!({"method": "textDocument/didChange",
            "params": {"textDocument": document, "contentChanges": [{"text": ""}]}}),
    ];
    let frame = |it: Value| format!("Content-Length: {}\r\n\r\n{it}", it.to_string().len());
    session.write(messages.map(frame).concat());
    let answers =
        [(); 3].map(|()| session.response()).map(|it| json!([it["id"], it["error"]["code"]]));
    assert_eq!(json!(answers), json!([[9, null], [8, -32800], [7, -32801]]));
}
