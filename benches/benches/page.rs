//! The server's share of an edit on the page: from the request to the JSON of its findings and drawing.

use recpol_benches::{Target, median, peak_memory_mb, report, time, twelve_rooms};
use recpol_web::Session;
use serde_json::{Value, json};

/// As the command has.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const EDITS: usize = 10_000;
/// By then the history is full.
const SETTLED: usize = 1_000;
const ROUNDS: usize = 41;
const FRAME_MS: f64 = 16.0;
/// So many edits of the house would take minutes. These take the same path, rules and all.
const BEDSIT: &str = "< DWL.bedsit | A: category=fully_accessible |
  { < BED.room | D: 4800,4600 | B: 50 | O: D1@S500 width=950 swing=in hinge=low threshold=0 |
      { < bed.queen | D: 2100,1530 | An: @0,1650 | A: front=E > }
  > }
>";

fn ask(session: &mut Session, request: &Value) -> String {
    let reply = session.answer(request.to_string().as_bytes()).unwrap();
    assert!(reply.contains(r#""refused":null"#), "{request}: {reply:.200}");
    reply
}

fn edit(thing: &str, change: Value) -> Value {
    json!({"do": "edit", "thing": thing, "change": change})
}

fn moved(thing: &str, by: [i64; 2]) -> Value {
    edit(thing, json!({"kind": "move", "by": by}))
}

fn session_on(text: &str) -> (Session, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan.psyn");
    std::fs::write(&path, text).unwrap();
    let mut session = Session::new(Default::default(), Vec::new());
    session.open(&path).unwrap();
    (session, folder)
}

fn main() {
    // First, or the house's peak would hide any growth.
    memory();
    speed();
}

fn speed() {
    let (mut session, _folder) = session_on(&twelve_rooms());
    let start: Value = serde_json::from_str(&ask(&mut session, &json!({"do": "start"}))).unwrap();
    assert!(start["view"]["plan"]["dwellings"][0]["verdict"].is_string());
    let things = start["view"]["plan"]["things"].as_array().unwrap();
    let first = |kind: &str, words: &str| {
        let is_it =
            |it: &&Value| it["kind"] == kind && it["words"].as_str().unwrap().contains(words);
        things.iter().find(is_it).unwrap()["id"].as_str().unwrap()
    };
    let (bed, door, wall) =
        (first("fixture", "queen"), first("door", "between"), first("wall", ""));

    for (name, request) in [
        ("a bed moved", moved(bed, [0, 50])),
        ("a bed dragged into a wall", moved(bed, [700, 30_000])),
        ("a door narrowed", edit(door, json!({"kind": "width", "to": "800"}))),
        ("a partition moved", moved(wall, [20, 20])),
    ] {
        let bytes = request.to_string().into_bytes();
        let round = |_| {
            let seconds = time(|| session.answer(&bytes));
            // This is refused unless the edit was made.
            ask(&mut session, &json!({"do": "undo"}));
            seconds * 1e3
        };
        let milliseconds = median((0..ROUNDS).map(round));
        report(
            &format!("{name}, to findings and drawing, ms"),
            milliseconds,
            Target::AtMost(FRAME_MS),
        );
    }
}

fn memory() {
    let (mut session, _folder) = session_on(BEDSIT);
    let mut peak_after = |edits: std::ops::Range<usize>| {
        for at in edits {
            ask(&mut session, &moved("queen", [0, if at / 20 % 2 == 0 { 5 } else { -5 }]));
        }
        peak_memory_mb()
    };
    if let (Some(settled), Some(last)) = (peak_after(0..SETTLED), peak_after(SETTLED..EDITS)) {
        println!("peak memory: {settled:.1} MB after {SETTLED} edits, {last:.1} MB after {EDITS}");
        report("peak memory, the later over the earlier", last / settled, Target::AtMost(1.05));
    }
}
