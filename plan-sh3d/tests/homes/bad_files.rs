use plan_sh3d::{Limits, Options};

use crate::support::*;

/// The code, the message and the hint.
fn refusal_within(bytes: &[u8], limits: &Limits) -> String {
    let errors = plan_sh3d::parts(bytes, &Options::default(), limits).unwrap_err();
    format!("{}: {}; {}", errors[0].code(), errors[0].message(), errors[0].hint().unwrap_or(""))
}

#[track_caller]
fn is_refused(bytes: impl AsRef<[u8]>, words: &str) {
    let refusal = refusal_within(bytes.as_ref(), &Limits::default());
    assert!(refusal.contains(words), "{refusal}");
}

#[test]
fn what_is_not_a_home_is_told_what_it_is() {
    is_refused("", "ERR_SH3D: the file is empty");
    is_refused("0\nSECTION\n", "neither a zip archive nor XML");
    is_refused("version https://git-lfs.github.com/spec/v1", "git lfs pull");
    is_refused("<svg/>", "line 1 of Home.xml: <svg> is not <home>");
    is_refused(zipped("flat.sh3d", BUNGALOW), "unzip it first");
    is_refused(zipped("Home.xml", BUNGALOW), "its Home.xml is not XML");
}

#[test]
fn a_file_from_before_the_xml_is_to_be_saved_again() {
    is_refused(zipped("Home", b"\xAC\xED\0\x05"), "5.3 or later, and save it again");
    is_refused(b"\xAC\xED\0\x05", "5.3 or later, and save it again");
}

#[test]
fn a_file_that_is_cut_anywhere_is_refused_with_a_place() {
    for length in (2..BUNGALOW.len()).step_by(13) {
        is_refused(&BUNGALOW[..length], &format!("it stops at byte {length}"));
    }
    let xml = unzipped(BUNGALOW);
    for length in (1..xml.trim_end().len()).step_by(41) {
        is_refused(&xml[..length], "truncated");
        is_refused(&xml[..length], &format!("line {} ", xml[..length].lines().count()));
    }
}

#[test]
fn a_changed_byte_is_found() {
    let mut file = BUNGALOW.to_vec();
    file[300] ^= 1;
    is_refused(file, "its Home.xml is damaged by byte");
}

#[test]
fn a_zip_is_not_unzipped_past_the_limit_whatever_size_it_states() {
    let mut limits = Limits::default();
    limits.xml_bytes = 10_000;
    let mut file = zipped("Home.xml", home(&[&" ".repeat(100_000)]).as_bytes());
    assert!(
        refusal_within(&file, &limits).starts_with("ERR_LIMIT: Home.xml is past the size limit")
    );
    let directory = file.windows(4).rposition(|it| it == b"PK\x01\x02").unwrap();
    for size in [22, directory + 24] {
        file[size..size + 4].copy_from_slice(&100u32.to_le_bytes());
    }
    let refusal = refusal_within(&file, &limits);
    assert!(refusal.contains("is damaged by byte") || refusal.contains("size limit"), "{refusal}");
}

#[test]
fn entities_are_refused_and_escapes_are_read() {
    let doubling = "<?xml version='1.0'?>\n<!DOCTYPE home [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>";
    is_refused(format!("{doubling}<home name='&b;'/>"), "line 2 of Home.xml: it has a DOCTYPE");
    is_refused(home(&["<room name='&b;'/>"]), "line 2 of Home.xml: <room> is damaged");
    is_refused(home(&["", "<label x='0' y='0'><text>&b;</text></label>"]), "line 3 of Home.xml");
    let read = read(&[&room([0, 0], [300, 300], "name='K&#xFC;che &amp;&#10;&quot;Bar&quot;'")]);
    assert!(read.import.document().to_string().contains(r#"label="Küche & \"Bar\"""#));
}

#[test]
fn groups_that_nest_for_ever_meet_the_limit() {
    let groups = "<furnitureGroup>\n".repeat(100_000);
    is_refused(
        home(&[&groups]),
        "<furnitureGroup> on line 129 of Home.xml is past the nesting limit",
    );
}

#[test]
fn each_count_has_its_limit() {
    type Lower = fn(&mut Limits);
    let cases: [(&str, Lower); 4] = [
        ("wall limit of 7", |it| it.walls = 7),
        ("room limit of 1", |it| it.rooms = 1),
        ("furniture limit of 9", |it| it.pieces = 9),
        ("element limit of 30", |it| it.elements = 30),
    ];
    for (words, lower) in cases {
        let mut limits = Limits::default();
        lower(&mut limits);
        let refusal = refusal_within(BUNGALOW, &limits);
        assert!(refusal.starts_with("ERR_LIMIT") && refusal.contains(words), "{refusal}");
    }
    is_refused(home(&[&"<level/>".repeat(201)]), "level limit of 200");
    let attributes: String = (0..300).map(|at| format!(" a{at}=''")).collect();
    is_refused(format!("<home{attributes}/>"), "has over 256 attributes");
}

#[test]
fn a_heap_meets_the_limit_and_as_many_things_in_a_row_do_not() {
    let chairs = |step: i32| {
        (0..700)
            .map(|at| piece("chair", [100 + at * step, 200], [40, 40, 90], ""))
            .collect::<String>()
    };
    let star = (0..700).map(|at| wall([at, 0], [700 - at, 500], 5, "")).collect::<String>();
    let zigzag = (0..700).map(|at| format!("<point x='{}' y='{}'/>", at % 2 * 900, at * 337 % 700));
    is_refused(home(&[&chairs(0)]), "round (100, 200) cm is past the overlap limit of 200000");
    is_refused(home(&[&wall([0, 0], [0, 500], 5, ""), &star]), "overlap limit");
    let mut limits = Limits::default();
    limits.overlaps = 5000;
    let scribble = home(&["<room>", &zigzag.collect::<String>(), "</room>"]);
    assert!(refusal_within(scribble.as_bytes(), &limits).contains("overlap limit"));
    assert!(
        plan_sh3d::parts(home(&[&chairs(50)]).as_bytes(), &Options::default(), &limits).is_ok()
    );
}

#[test]
fn a_bad_value_is_named_with_its_line() {
    for (element, words) in [
        (wall([0, 0], [1, 0], -5, ""), "<wall> has thickness='-5', which is negative"),
        (wall([0, 0], [1, 0], 5, "height='2,5'"), "<wall> has height='2,5', which is not a number"),
        (wall([0, 0], [1, 0], 5, "height='NaN'"), "<wall> has height='NaN', which is not a number"),
        (
            wall([0, 0], [1, 0], 5, "height='1e30'"),
            "<wall> has height='1e30', which is out of range",
        ),
        (
            wall([0, 0], [1, 0], 5, "arcExtent='7'"),
            "<wall> has arcExtent='7', which is a whole turn",
        ),
        (wall([0, 0], [1, 0], 5, "level='up'"), "<wall> has level='up', which is no level"),
        (wall([0, 0], [1, 0], 5, "xEnd='2'"), "<wall> is damaged"),
        (
            door([0, 0], "modelMirrored='yes'"),
            "<doorOrWindow> has modelMirrored='yes', which is not",
        ),
        ("<room><point x='1'/></room>".to_owned(), "<point> has no `y`"),
    ] {
        is_refused(home(&[&element]), &format!("ERR_SH3D: line 2 of Home.xml: {words}"));
    }
    is_refused("<home/>\n<home/>", "line 2 of Home.xml: <home> comes after the end");
}

#[test]
fn a_home_with_no_room_says_so() {
    for elements in [String::new(), partition()] {
        let errors = plan_sh3d::read(home(&[&elements]).as_bytes(), &Options::default());
        assert_eq!(errors.unwrap_err()[0].code(), "ERR_NO_SPACES");
    }
}

#[test]
fn other_encodings_and_line_ends_mean_the_same() {
    let text = |bytes: &[u8]| read_file(bytes, &Options::default()).import.document().to_string();
    let xml = home(&[&room([0, 0], [300, 300], "name='Küche'")]);
    let marked = format!("\u{feff}{}", xml.replace('\n', "\r\n"));
    let wide: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = xml.chars().map(|letter| letter as u8).collect();
    for bytes in [marked.as_bytes(), &wide, &latin] {
        assert_eq!(text(&zipped("Home.xml", bytes)), text(xml.as_bytes()));
    }
}

#[test]
fn odd_figures_give_an_error_or_a_sound_plan() {
    let xml = unzipped(BUNGALOW);
    let values: Vec<&str> = xml.split('\'').collect();
    let figures: Vec<usize> =
        (0..values.len()).filter(|&at| values[at].parse::<f64>().is_ok()).collect();
    let odd = ["0", "-1", "0.001", "3.1415927", "6.28", "450", "999999", "-999999"];
    let mut next = numbers(7);
    for _ in 0..20 {
        let mut changed = values.clone();
        for _ in 0..4 {
            changed[figures[(next() * figures.len() as f64) as usize]] =
                odd[(next() * 8.0) as usize];
        }
        let file = changed.join("'");
        if let Ok(import) = plan_sh3d::read(file.as_bytes(), &Options::default()) {
            assert!(import.document().resolve().is_ok(), "{file}");
        }
    }
}
