use std::collections::HashMap;

use recpol::{Format, Language, Options, Report, check};

use crate::{HUT, example, psyn, under};

/// Enough of a reader for what recpol writes.
struct Pdf {
    /// All but the streams.
    skeleton: String,
    /// Those that are text, unpacked: the pages, then the fonts' tables of characters.
    streams: Vec<String>,
}

impl Pdf {
    fn new(mut rest: &[u8]) -> Self {
        let find = |bytes: &[u8], word: &[u8]| bytes.windows(word.len()).position(|it| it == word);
        let (mut skeleton, mut streams) = (String::new(), Vec::new());
        while let Some(start) = find(rest, b"\nstream\n") {
            let end = find(rest, b"\nendstream").unwrap();
            let stream = miniz_oxide::inflate::decompress_to_vec_zlib(&rest[start + 8..end]);
            streams.extend(String::from_utf8(stream.unwrap()));
            skeleton += &String::from_utf8_lossy(&rest[..start]);
            rest = &rest[end + 10..];
        }
        Self { skeleton: skeleton + &String::from_utf8_lossy(rest), streams }
    }

    fn pages(&self) -> impl Iterator<Item = &String> {
        self.streams.iter().filter(|it| it.contains(" BDC\n"))
    }

    /// The words of each page.
    fn texts(&self) -> Vec<String> {
        let number = |hex: &str| u32::from_str_radix(hex.trim_matches(['<', '>']), 16).ok();
        let pair = |line: &str| {
            let (code, character) = line.split_once("> <")?;
            Some((number(code)?, char::from_u32(number(character)?)?))
        };
        let tables = self.streams.iter().filter(|it| it.contains("begincmap"));
        let tables: Vec<HashMap<_, _>> =
            tables.map(|it| it.lines().filter_map(pair).collect()).collect();
        let words = |page: &String| {
            let (mut words, mut table) = (String::new(), 0);
            for line in page.lines() {
                table = if line.ends_with(" Tf") {
                    usize::from(line.starts_with("/Bold"))
                } else {
                    table
                };
                if let Some(string) = line.strip_suffix(" Tj") {
                    let codes = bytes_of(string);
                    words.extend(
                        codes
                            .chunks(2)
                            .map(|it| tables[table][&(u32::from(it[0]) << 8 | u32::from(it[1]))]),
                    );
                    words.push(' ');
                }
            }
            words
        };
        self.pages().map(words).collect()
    }
}

/// A string in either of PDF's spellings.
fn bytes_of(string: &str) -> Vec<u8> {
    let inner = &string[1..string.len() - 1];
    if string.starts_with('<') {
        return (0..inner.len())
            .step_by(2)
            .map(|at| u8::from_str_radix(&inner[at..at + 2], 16).unwrap())
            .collect();
    }
    let (mut bytes, mut rest) = (Vec::new(), inner.as_bytes());
    while let [first, after @ ..] = rest {
        let byte;
        (byte, rest) = match (first, after) {
            (b'\\', [a @ b'0'..=b'3', b, c, after @ ..]) => {
                ((a - b'0') << 6 | (b - b'0') << 3 | (c - b'0'), after)
            }
            (b'\\', [letter, after @ ..]) => {
                let control = b"btn\0fr".iter().position(|it| it == letter);
                (control.map_or(*letter, |at| 8 + at as u8), after)
            }
            _ => (*first, after),
        };
        bytes.push(byte);
    }
    bytes
}

#[test]
fn it_has_the_verdict_every_finding_what_to_supply_and_the_plan() {
    let analysis = example("bungalow.sh3d", &under("livable-housing"));
    let bytes = analysis.report(Format::Pdf);
    assert!(bytes.starts_with(b"%PDF-") && bytes == analysis.report(Format::Pdf));
    let pages = Pdf::new(&bytes).texts();
    assert!(pages[0].starts_with("Plan check bungalow.sh3d "), "{}", pages[0]);
    let all = pages.concat();
    assert!(analysis.findings().iter().all(|it| all.contains(it.message())));
    assert!(pages[0].to_lowercase().contains(&format!(" {}: ", analysis.verdict().unwrap())));
    let judgements = analysis.judgements();
    let wanted = judgements[0].wanted();
    assert!(!wanted.is_empty() && wanted.iter().all(|it| all.contains(it.what())));
    let tasks = all.split("☐ ").skip(1);
    let has = |it: &recpol::Wanted, task: &str| {
        task.contains(it.what()) && task.contains(it.subject().unwrap_or(""))
    };
    assert!(wanted.iter().all(|it| tasks.clone().any(|task| has(it, task))));
    assert!(tasks.count() < wanted.len());
    assert_eq!(all.matches("when printed on A4 at actual size").count(), 1);
    assert!(all.ends_with(&format!("Page {0} of {0} ", pages.len())));
}

#[test]
fn a_room_measures_on_paper_what_the_stated_scale_says() {
    let script =
        "units m\nplan { footprint rect (0, 0) (13, 7)\n room living { rect (0, 0) (13, 7) } }";
    for (language, text, options, size, scale, ratio) in [
        (Language::Planisyn, HUT, Options::default(), [2000.0, 4000.0], "1:20 ", 20.0),
        (Language::Planisyn, HUT, under("ada-2010"), [2000.0, 4000.0], "1/2″ = 1′-0″ ", 24.0),
        (Language::Planscript, script, Options::default(), [13000.0, 7000.0], "1:100 ", 100.0),
    ] {
        let pdf = Pdf::new(&check("a", language, text, &options).report(Format::Pdf));
        let texts = pdf.texts();
        let stated = texts.iter().position(|it| it.contains(&format!("Scale {scale}")));
        let page = pdf.pages().nth(stated.unwrap_or_else(|| panic!("{texts:?}"))).unwrap();
        let extent = |shape: &str, axis: usize| {
            let corners = shape.lines().filter(|it| it.ends_with(" m") || it.ends_with(" l"));
            let along = corners.map(|it| it.split(' ').nth(axis).unwrap().parse::<f64>().unwrap());
            (along.clone().fold(0.0, f64::max) - along.fold(f64::MAX, f64::min)) / 72.0 * 25.4
        };
        let is_room = |shape: &str| {
            (0..2).all(|axis| (extent(shape, axis) - size[axis] / ratio).abs() < 0.01)
        };
        assert!(page.split("\nQ").any(is_room), "{scale}");
        // Nothing else changes the size of what is drawn.
        assert!(!page.contains(" cm\n") && !pdf.skeleton.contains("UserUnit"));
        assert!(pdf.skeleton.contains("/PrintScaling /None"));
    }
}

#[test]
fn users_text_stays_text() {
    let label = ") Tj /JavaScript (\\\\ endstream Bühne Спальня 寝室";
    let text = HUT.replace("ENT.hall |", &format!("ENT.hall | A: label=\"{label}\" |"));
    let name = "a) /OpenAction (\u{1b}\nb 寝室 ☃.psyn";
    let pdf =
        Pdf::new(&check(name, Language::Planisyn, text, &Options::default()).report(Format::Pdf));
    let words = pdf.texts().concat();
    assert!(words.contains("a) /OpenAction (\u{fffd} b 寝室 ☃.psyn"), "{words}");
    assert!(words.contains("JavaScript") && words.contains("Спальня"), "{words}");
    assert!(!pdf.pages().any(|it| it.contains("JavaScript")));
    assert!(!pdf.skeleton.contains("/OpenAction") && !pdf.skeleton.contains("/JavaScript"));
}

#[test]
fn several_files_start_with_their_verdicts_and_a_broken_one_has_its_errors() {
    let report = Report::new(Format::Pdf);
    report.add(0, &psyn("< DWL", &Options::default()));
    report.add(1, &example("warehouse.rp", &Options::default()));
    let pages = Pdf::new(&report.into_bytes()).texts();
    assert!(pages[0].contains("a.psyn Fails: 2 errors warehouse.rp Passes: "), "{}", pages[0]);
    assert!(pages[1].contains("No drawing") && pages[2].contains("not held to any standard"));
    assert!(pages[3].contains("Not to a standard scale"));
}
