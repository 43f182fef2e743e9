//! A large model from a small one: the same house on plot after plot of one project.

use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::io::{BufWriter, Seek, Write};
use std::path::Path;

use crate::Outcome;

const PLOTS_IN_A_ROW: u32 = 12;
/// The width and depth of a plot, in the file's unit, which must be the metre.
const PLOT: [u32; 2] = [20, 35];
const ID_DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
const ID_LENGTH: usize = 22;
/// How a placement starts that is relative to nothing.
const ROOT_PLACEMENT: &str = "IFCLOCALPLACEMENT($";

/// Writes copies of a house until the file has so many bytes, and says how many that took.
/// The house must have one record on each line.
pub(crate) fn write(house: &str, bytes: u64, path: &Path) -> Outcome<u32> {
    let (header, data) = house.split_once("DATA;").ok_or("the house has no data")?;
    let records: Vec<(u32, &str)> = data.lines().filter_map(record).collect();
    let shared = of_the_project(&records);
    let last = records.iter().map(|record| record.0).max().unwrap_or(0);
    let [point, axes, plot] = [1, 2, 3].map(|added| last + added);

    let mut file = BufWriter::new(File::create(path)?);
    writeln!(file, "{header}DATA;")?;
    let mut houses = 0;
    while file.stream_position()? < bytes {
        let own = |id: u32| if shared.contains(&id) { id } else { id + houses * plot };
        let [x, y] = [houses % PLOTS_IN_A_ROW * PLOT[0], houses / PLOTS_IN_A_ROW * PLOT[1]];
        writeln!(file, "#{}=IFCCARTESIANPOINT(({x}.,{y}.,0.));", own(point))?;
        writeln!(file, "#{}=IFCAXIS2PLACEMENT3D(#{},$,$);", own(axes), own(point))?;
        writeln!(file, "#{}={ROOT_PLACEMENT},#{});", own(plot), own(axes))?;
        for &(id, body) in records.iter().filter(|(id, _)| houses == 0 || !shared.contains(id)) {
            let body = match body.strip_prefix(ROOT_PLACEMENT) {
                Some(rest) => format!("IFCLOCALPLACEMENT(#{plot}{rest}"),
                None => with_fresh_id(body, own(id)),
            };
            writeln!(file, "#{}={}", own(id), renumbered(&body, own))?;
        }
        houses += 1;
    }
    writeln!(file, "ENDSEC;\nEND-ISO-10303-21;")?;
    file.flush()?;
    Ok(houses)
}

fn record(line: &str) -> Option<(u32, &str)> {
    let (id, body) = line.strip_prefix('#')?.split_once('=')?;
    Some((id.trim().parse().ok()?, body.trim()))
}

/// The project with its units, contexts and history, which every plot has in common.
fn of_the_project(records: &[(u32, &str)]) -> HashSet<u32> {
    let bodies: HashMap<u32, &str> = records.iter().copied().collect();
    let projects = records.iter().filter(|(_, body)| body.starts_with("IFCPROJECT("));
    let (mut pending, mut found) = (Vec::from_iter(projects.map(|it| it.0)), HashSet::new());
    while let Some(id) = pending.pop() {
        if let Some(body) = bodies.get(&id).filter(|_| found.insert(id)) {
            renumbered(body, |other| {
                pending.push(other);
                other
            });
        }
    }
    found
}

/// With each reference replaced, though not what looks like one within a string.
fn renumbered(body: &str, mut new: impl FnMut(u32) -> u32) -> String {
    let mut text = String::with_capacity(2 * body.len());
    for piece in body.split_inclusive('#') {
        let is_reference = text.ends_with('#') && text.matches('\'').count().is_multiple_of(2);
        let rest = piece.trim_start_matches(|it: char| it.is_ascii_digit());
        match piece[..piece.len() - rest.len()].parse() {
            Ok(id) if is_reference => text.extend([&new(id).to_string(), rest]),
            _ => text.push_str(piece),
        }
    }
    text
}

/// With the end of its GlobalId, if it has one, made from its record's number.
fn with_fresh_id(body: &str, number: u32) -> String {
    let mut body = body.to_owned();
    let end = body.find("('").map(|quote| quote + 2 + ID_LENGTH);
    if let Some(end) = end.filter(|&end| body.get(end..end + 3) == Some("',#")) {
        let digit = |place: u32| char::from(ID_DIGITS[(number >> (6 * place)) as usize % 64]);
        body.replace_range(end - 6..end, &String::from_iter((0..6).map(digit)));
    }
    body
}
