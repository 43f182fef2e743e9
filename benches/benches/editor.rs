//! A keystroke to its diagnostics, through the language server's pipes.

use std::error::Error;
use std::io::{BufRead, BufReader, PipeReader, PipeWriter, Read, Write, pipe};
use std::thread;

use recpol::{Language, Options, Pack};
use recpol_benches::{Target, best, median, peak_memory_mb, report, time, twelve_rooms};
use serde_json::{Value, json};

const URI: &str = "file:///house.psyn";
const EDITS: usize = 10_000;

type Outcome<T> = Result<T, Box<dyn Error>>;

struct Editor(PipeWriter, BufReader<PipeReader>);

impl Editor {
    /// Sends a message, and gives the next that comes back.
    fn exchange(&mut self, message: &Value) -> Outcome<Value> {
        let body = message.to_string();
        self.0.write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())?;
        let mut header = String::new();
        self.1.read_line(&mut header)?;
        self.1.read_line(&mut header)?;
        let mut body = vec![0; header.trim().trim_start_matches("Content-Length: ").parse()?];
        self.1.read_exact(&mut body)?;
        Ok(serde_json::from_slice(&body)?)
    }

    /// Whether a door is then too narrow.
    fn type_in(&mut self, text: &str, version: usize) -> Outcome<bool> {
        let document = json!({"uri": URI, "version": version});
        let params = json!({"textDocument": document, "contentChanges": [{"text": text}]});
        let answer =
            self.exchange(&json!({"method": "textDocument/didChange", "params": params}))?;
        assert_eq!(answer["params"]["version"], version);
        let diagnostics = answer["params"]["diagnostics"].as_array().ok_or("no diagnostics")?;
        Ok(diagnostics.iter().any(|it| it["code"] == "SDA-DOOR-WIDTH"))
    }
}

fn main() -> Outcome<()> {
    let options = Options::default().with_packs(Pack::builtin("sda-fully-accessible").cloned());
    // Each keystroke makes a door of the house too narrow, or wide enough again.
    let house = twelve_rooms();
    let texts = [house.clone(), house.replace("D2@S1025 width=950", "D2@S1025 width=850")];

    let ((input, to_server), (from_server, output)) = (pipe()?, pipe()?);
    let served = options.clone();
    thread::spawn(move || recpol_lsp::serve(input, output, served));
    let mut editor = Editor(to_server, BufReader::new(from_server));
    editor.exchange(&json!({"id": 1, "method": "initialize", "params": {}}))?;
    let item = json!({"uri": URI, "languageId": "planisyn", "version": 0, "text": house});
    editor
        .exchange(&json!({"method": "textDocument/didOpen", "params": {"textDocument": item}}))?;

    let (mut times, mut early_peak) = (Vec::with_capacity(EDITS), None);
    for version in 1..=EDITS {
        let mut fails = Ok(false);
        times.push(time(|| fails = editor.type_in(&texts[version % 2], version)));
        assert_eq!(fails?, version % 2 == 1);
        if version == EDITS / 10 {
            early_peak = peak_memory_mb();
        }
    }
    times.sort_by(f64::total_cmp);
    let typical = median(times.iter().copied());
    report("a keystroke to diagnostics, 12 rooms, median ms", typical * 1e3, Target::AtMost(10.0));
    report("the same, 99th percentile", times[EDITS * 99 / 100] * 1e3, Target::AtMost(10.0));
    let alone = best(300, || recpol::check(URI, Language::Planisyn, &house, &options));
    report("the best keystroke, over the check alone", times[0] / alone, Target::AtMost(1.5));
    if let Some((early, late)) = early_peak.zip(peak_memory_mb()) {
        report("peak memory after 10,000 edits, over 1,000", late / early, Target::AtMost(1.1));
    }
    Ok(())
}
