//! Lengths as people type them.

use recpol::planisyn::Length;

use crate::refusal::Refusal;

/// Nothing that is typed on the page is longer than this many millimetres.
const LONGEST: i64 = 100_000;

/// Reads `900`, `90 cm` or `3ft 6in`, which must come to `least` or more.
pub(crate) fn millimetres(typed: &str, least: i64) -> Result<i64, Refusal> {
    let bare: String = typed.split_whitespace().collect();
    let with_unit = || {
        let spelt = bare.replace('"', "in").replace('\'', "ft").replace("ft", "ft ");
        let exact = spelt.parse::<Length>().ok()?.millimetres();
        // As in a plan's text, a gap of 32 in is no wider than 812 mm. A lip goes to the nearest.
        Some(if least > 0 { (exact + 1e-6).floor() } else { exact.round() } as i64)
    };
    match bare.parse().ok().or_else(with_unit) {
        Some(length) if (least..=LONGEST).contains(&length) => Ok(length),
        Some(_) => Err(format!("give a length from {least} mm to {} m", LONGEST / 1000).into()),
        None => Err(format!("`{typed}` is not a length; try 900, 90 cm or 36 in").into()),
    }
}

#[test]
fn lengths_are_read_in_any_unit() {
    let read = |typed| millimetres(typed, 1).ok();
    let typed = ["900", " 90 cm ", "0.9m", "32 in", "32\"", "3ft 6in", "3' 6\""];
    assert_eq!(typed.map(read), [900, 900, 900, 812, 812, 1066, 1066].map(Some));
    assert_eq!(["", "0", "-5", "wide", "1e9", "101 m"].map(read), [None; 6]);
    assert_eq!(millimetres("0", 0).ok(), Some(0));
}
