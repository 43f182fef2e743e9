//! Encodings, damage and crowds.

use plan_dxf::Options;

use crate::sketch::Sketch;
use crate::support::{refusal, try_read};

/// The flat with its walls on a layer whose name is these bytes.
fn named(header: &str, name: &[u8]) -> Vec<u8> {
    let mut sketch = Sketch::flat();
    sketch.header = header.into();
    sketch.to_string().split("WALLS").map(str::as_bytes).collect::<Vec<_>>().join(name)
}

fn binary(text: &str) -> Vec<u8> {
    let mut bytes = b"AutoCAD Binary DXF\r\n\x1a\0".to_vec();
    for group in text.lines().collect::<Vec<_>>().chunks(2) {
        let code: u16 = group[0].parse().unwrap();
        bytes.extend(code.to_le_bytes());
        match code {
            10..=59 => bytes.extend(group[1].parse::<f64>().unwrap().to_le_bytes()),
            _ => bytes.extend(group[1].bytes().chain([0])),
        }
    }
    bytes
}

#[test]
fn text_is_read_in_its_code_page_or_in_what_it_evidently_is() {
    let header = |version, page| format!("9\n$ACADVER\n1\n{version}\n9\n$DWGCODEPAGE\n3\n{page}\n");
    let old = |page| header("AC1009", page);
    let utf8 = String::from_utf8(named(&old("ANSI_1252"), "Wände".as_bytes())).unwrap();
    for (bytes, name) in [
        (named(&old("ANSI_1252"), b"W\xe4nde"), "Wände"),
        (named(&old("DOS850"), b"W\x84nde"), "Wände"),
        (named(&old("ANSI_1251"), b"\xf1\xf2\xe5\xed\xfb"), "стены"),
        (named(&old("ANSI_936"), b"\xc7\xbd"), "墙"),
        (named(&old("ANSI_1252"), br"\U+5899"), "墙"),
        (named(&header("AC1032", "ANSI_1252"), "墙".as_bytes()), "墙"),
        (named(&header("AC1032", "ANSI_1252"), b"W\xe4nde"), "Wände"),
        (format!("\u{feff}{}", utf8.replace('\n', "\r\n")).into_bytes(), "Wände"),
        (utf8.replace('\n', "\r").into_bytes(), "Wände"),
        (format!("\u{feff}{utf8}").encode_utf16().flat_map(u16::to_le_bytes).collect(), "Wände"),
        (utf8.replace('\n', " \t\r\n").into_bytes(), "Wände"),
        (utf8.replace("0\nEOF\n", "").into_bytes(), "Wände"),
        (binary(&Sketch::flat().to_string()), "WALLS"),
    ] {
        let read = try_read(bytes, &Options::default()).unwrap();
        assert_eq!(read.role(name), ("walls", "name"));
        read.assert_is_flat();
    }
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_refused() {
    let text = Sketch::flat().to_string();
    let end = text.rfind("ENDSEC").unwrap() + 5;
    let binary = binary(&text);
    let cuts = (0..end)
        .map(|it| &text.as_bytes()[..it])
        .chain((0..binary.len() - 8).step_by(7).map(|it| &binary[..it]));
    for bytes in cuts {
        assert_eq!(refusal(bytes, &Options::default()).code(), "ERR_DXF_UNREADABLE");
    }
}

#[test]
fn damage_is_refused_with_its_line() {
    let text = Sketch::flat().to_string();
    let line = text.lines().position(|it| it == "8000").unwrap() + 1;
    for bad in ["8000,5", "NaN", "1e999", ""] {
        let finding = refusal(text.replacen("8000", bad, 1), &Options::default());
        assert_eq!(finding.message(), format!("line {line} should be a number, and is `{bad}`"));
    }
    let finding = refusal(text.replacen("8000", "8000\nhello", 1), &Options::default());
    assert_eq!(
        finding.message(),
        format!("line {} should be a group code, and is `hello`", line + 1)
    );
}

#[test]
fn a_dwg_is_told_how_to_become_a_dxf() {
    let finding = refusal(b"AC1032\0\0\0\0\0", &Options::default());
    assert!(
        finding.message().contains("DWG") && finding.hint().unwrap().contains("save it as DXF")
    );
}

#[test]
fn the_limits_on_size_and_work_hold() {
    let mut heap = Sketch::flat();
    for at in (0..600).map(f64::from) {
        heap.line("WALLS", [at, 0.0], [8000.0 - at, 5000.0]);
    }
    for (options, words) in [
        (Options::default().with_size_limit(1000), "size limit"),
        (Options::default().with_point_limit(1000), "entities"),
        (Options::default().with_work_limit(100_000), "work limit"),
    ] {
        let finding = refusal(heap.to_string(), &options);
        assert!(finding.code() == "ERR_LIMIT" && finding.message().contains(words), "{finding}");
    }
}

#[test]
fn any_value_changed_gives_a_plan_that_resolves_or_a_refusal() {
    const VALUES: [&str; 10] =
        ["0", "-1", "1e-9", "1e10", "1e300", "4050", "299.5", "ARC", "INSERT", "WALLS"];
    let rounds = std::env::var("RECPOL_ROUNDS").map_or(60, |it| it.parse().unwrap());
    let lines: Vec<&str> = include_str!("../../../examples/flat.dxf").lines().collect();
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    let mut next = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    let mut plans = 0;
    for _ in 0..rounds {
        let mut changed = lines.clone();
        for _ in 0..=next(5) {
            let other = lines[next(lines.len()) | 1];
            changed[next(lines.len()) | 1] =
                if next(2) == 0 { VALUES[next(VALUES.len())] } else { other };
        }
        plans += usize::from(try_read(changed.join("\n"), &Options::default()).is_ok());
    }
    assert!(plans > rounds / 5 && plans < rounds, "{plans}");
}
