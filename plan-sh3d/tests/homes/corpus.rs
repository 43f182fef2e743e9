//! The twelve homes in the folder that `RECPOL_CORPUS` names: as they are, bare, and made untidy.

use std::path::PathBuf;

use plan_sh3d::Options;
use planisyn::geometry::{Region, Xy};
use planisyn::{ModuleType, OpeningKind};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, Writer};

use crate::support::*;

/// How far a wall's end or a door is moved at most, in centimetres.
const SLIP: f64 = 5.0;

fn homes() -> Vec<(String, Vec<u8>)> {
    let corpus = std::env::var_os("RECPOL_CORPUS").expect("RECPOL_CORPUS names the corpus folder");
    let files = std::fs::read_dir(PathBuf::from(corpus).join("sweet-home")).unwrap();
    let paths = files.map(|entry| entry.unwrap().path());
    let name = |path: &PathBuf| path.file_stem().unwrap().to_string_lossy().into_owned();
    let mut homes: Vec<_> = paths.map(|path| (name(&path), std::fs::read(path).unwrap())).collect();
    homes.sort();
    assert_eq!(homes.len(), 12);
    homes
}

type Attributes = Vec<(String, String)>;

/// With each element's attributes changed, and without those for which `change` is false.
fn edited(xml: &str, mut change: impl FnMut(&str, &mut Attributes) -> bool) -> String {
    let (mut reader, mut writer) = (Reader::from_str(xml), Writer::new(Vec::new()));
    reader.config_mut().expand_empty_elements = true;
    loop {
        match reader.read_event().unwrap() {
            Event::Eof => return String::from_utf8(writer.into_inner()).unwrap(),
            Event::Start(start) => {
                let (name, own) = (start.name().into_inner(), start.attributes().flatten());
                let mut attributes =
                    own.map(|it| (it.key.into_inner().into(), it.value.into())).collect();
                if change(name, &mut attributes) {
                    let pairs = attributes.iter().map(|(key, value)| format!(" {key}='{value}'"));
                    let content = name.to_owned() + &pairs.collect::<String>();
                    writer
                        .write_event(Event::Start(BytesStart::from_content(content, name.len())))
                        .unwrap();
                } else {
                    reader.read_to_end(start.name()).unwrap();
                }
            }
            event => writer.write_event(event).unwrap(),
        }
    }
}

fn bare(xml: &str) -> String {
    edited(xml, |name, attributes| {
        attributes.retain(|(key, _)| key != "name");
        !matches!(name, "room" | "label")
    })
}

fn number(attributes: &Attributes, name: &str) -> f64 {
    attributes.iter().find(|it| it.0 == name).map_or(0.0, |it| it.1.parse().unwrap())
}

fn shift(attributes: &mut Attributes, names: [&str; 2], by: Xy) {
    for (name, by) in names.into_iter().zip([by.x, by.y]) {
        let moved = number(attributes, name) + by;
        attributes.retain(|it| it.0 != name);
        attributes.push((name.to_owned(), moved.to_string()));
    }
}

/// No wall is joined, each end overshoots or stops short, and each door is off its wall.
fn untidy(xml: &str, seed: u64) -> String {
    let mut next = numbers(seed);
    let mut slip = move || (2.0 * next() - 1.0) * SLIP;
    edited(xml, |name, attributes| {
        if name == "wall" {
            let at = |[x, y]: [&str; 2]| Xy::new(number(attributes, x), number(attributes, y));
            let ends = [["xStart", "yStart"], ["xEnd", "yEnd"]];
            let along = (at(ends[1]) - at(ends[0])).unit();
            ends.into_iter().for_each(|end| shift(attributes, end, along * slip()));
            attributes.retain(|(key, _)| !key.starts_with("wallAt"));
        } else if name == "doorOrWindow" {
            let along = Xy::at_angle(number(attributes, "angle").to_degrees());
            shift(attributes, ["x", "y"], along.left() * (2.0 * slip()) + along * (slip() / 2.0));
        }
        true
    })
}

fn read_xml(xml: &str) -> Read {
    read_file(xml.as_bytes(), &Options::default())
}

/// The share of the floor indoors that is found again, and how much else is, as a share of it.
fn same_floor(whole: &Read, again: &Read) -> (f64, f64) {
    let (mut all, mut same, mut more) = (0.0, 0.0, 0.0);
    for level in -2..4 {
        let floor = |read: &Read, with_outdoors: bool| {
            let rooms = read.rooms().filter(|it| it.level() == level);
            let rooms = rooms.filter(|it| with_outdoors || it.kind() != ModuleType::External);
            Region::combine(rooms.map(|it| it.true_interior()), [])
        };
        let (indoors, found) = (floor(whole, false), floor(again, true));
        all += indoors.area();
        same += indoors.intersection(&found).area();
        more += found.difference(&floor(whole, true)).area();
    }
    (same / all, more / all)
}

/// With door frames, as a box in one is a door only while it has its name.
fn doors(read: &Read) -> usize {
    let passages = read.openings(OpeningKind::Passage);
    read.openings(OpeningKind::Door).len()
        + passages.iter().filter(|it| it.height().is_some()).count()
}

#[test]
#[ignore = "needs RECPOL_CORPUS"]
fn every_home_converts_and_gives_the_same_floor_bare_and_untidy() {
    let mut misses = Vec::new();
    for (seed, (name, file)) in (1..).zip(homes()) {
        let (whole, xml) = (read_file(&file, &Options::default()), unzipped(&file));
        let losses = ["WARN_OPENING_LEFT_OUT", "WARN_LEVELS_NOT_JOINED", "WARN_SPACES_OVERLAP"];
        let lost = losses.into_iter().filter(|code| whole.says(code, ""));
        misses.extend(lost.map(|code| format!("{name}: {code}")));
        assert_eq!(whole.plans.len(), 1, "{name}");
        let untidy = untidy(&xml, seed);
        for (how, xml) in
            [("bare", bare(&xml)), ("bare and untidy", bare(&untidy)), ("untidy", untidy)]
        {
            let again = read_xml(&xml);
            let (same, more) = same_floor(&whole, &again);
            let (doors, wanted) = (doors(&again), doors(&whole));
            let line = format!(
                "{name}, {how}: {same:.3} the same, {more:.3} more, {doors} of {wanted} doors"
            );
            println!("{line}");
            misses.extend((same < 0.95 || more > 0.05 || doors != wanted).then_some(line));
        }
    }
    assert!(misses.is_empty(), "{misses:#?}");
}
