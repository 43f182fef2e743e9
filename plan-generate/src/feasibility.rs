//! The reasons for which a brief is plainly impossible, found before any search.

use planisyn::syntax::Diagnostic;

use crate::brief::Brief;
use crate::codes::IMPOSSIBLE;
use crate::programme::{Need, Programme, with_walls};
use crate::sides::SIDES;

pub(crate) fn obstacles(brief: &Brief, programme: &Programme) -> Vec<Diagnostic> {
    let rooms = &programme.rooms[programme.cut_outs..];
    let of_rooms = rooms.iter().filter_map(|need| {
        let found =
            too_big(programme, need).or_else(|| cramped(need)).or_else(|| unlit(programme, need));
        Some(found?.at(need.span).with_subject(&need.name))
    });
    let of_whole = [area(brief, programme), blind_entry(brief), too_many_doors(brief)];
    of_whole.into_iter().flatten().chain(of_rooms).collect()
}

/// Square millimetres as square metres, to one decimal place.
fn square_metres(area: f64) -> f64 {
    (area / 1e5).round() / 10.0
}

/// The least size of each room, for a designer to see where the floor goes.
pub(crate) fn least_sizes(programme: &Programme) -> String {
    let mut rooms: Vec<&Need> = programme.rooms[programme.cut_outs..].iter().collect();
    rooms.sort_by_key(|need| need.listed);
    let size = |need: &Need| {
        let ([short, long], area) = (need.least, square_metres(need.min_area));
        format!("{} {short} by {long} mm and {area} m²", need.name)
    };
    let sizes: Vec<String> = rooms.into_iter().map(size).collect();
    format!(
        "with their fixtures, doors and clearances, the rooms are at least: {}",
        sizes.join("; ")
    )
}

fn impossible(message: String) -> Diagnostic {
    Diagnostic::error(IMPOSSIBLE, message)
}

fn area(brief: &Brief, programme: &Programme) -> Option<Diagnostic> {
    let rooms = || programme.rooms[programme.cut_outs..].iter();
    let (wall, footprint) = (f64::from(programme.wall), programme.footprint());
    let asked: f64 = brief.rooms.iter().map(|room| room.min_area).sum();
    let least: f64 = rooms().map(|need| with_walls(need.min_area, wall)).sum();
    // The most wall goes with the longest shape that is allowed.
    let walled = |need: &Need| {
        let short = (need.max_area / need.max_proportion).sqrt();
        (short + wall) * (short * need.max_proportion + wall)
    };
    let most: f64 = rooms().map(walled).sum();
    let has = square_metres(footprint);
    let (needed, error) = if asked > footprint {
        let needed = square_metres(asked);
        (needed, impossible(format!("the rooms need {needed} m² and the footprint has {has}")))
    } else if least > footprint {
        let needed = square_metres(least);
        let message = format!(
            "with walls and fixtures the rooms need {needed} m² and the footprint has {has}"
        );
        (needed, impossible(message).with_note(least_sizes(programme)))
    } else if most < footprint {
        let most = square_metres(most);
        let message = format!("the rooms can fill only {most} m² and the footprint has {has}");
        return Some(
            impossible(message).at(brief.size_span).with_hint("remove a `max_area`, or add a room"),
        );
    } else {
        return None;
    };
    let hint = "enlarge `size`, lower a `min_area` or drop a room";
    Some(error.at(brief.size_span).with_measurement(has, needed, "m²").with_hint(hint))
}

fn too_big(programme: &Programme, need: &Need) -> Option<Diagnostic> {
    let [width, height] = programme.size.map(|side| f64::from((side - programme.wall).max(0)));
    let [short, long] = need.least;
    (short > width.min(height) || long > width.max(height)).then(|| {
        impossible(format!(
            "`{}` needs {short} by {long} mm and the footprint is {width} by {height} inside its walls",
            need.name
        ))
    })
}

fn cramped(need: &Need) -> Option<Diagnostic> {
    (need.min_area > need.max_area).then(|| {
        let [least, most] = [need.min_area, need.max_area].map(square_metres);
        let message =
            format!("`{}` needs {least} m² from wall to wall and may have only {most}", need.name);
        impossible(message).with_hint("raise its `max_area`, or give it fewer `fixtures`")
    })
}

fn unlit(programme: &Programme, need: &Need) -> Option<Diagnostic> {
    let cut_outs = &programme.rooms[..programme.cut_outs];
    let has_air = |side: usize| {
        !programme.party_walls.has(side) || cut_outs.iter().any(|cut| cut.on.has(side))
    };
    if !need.window.is_empty() && !need.window.iter().any(has_air) {
        let message = format!(
            "`{}` needs a window, and every wall that could have it is a party wall",
            need.name
        );
        return Some(impossible(message).with_hint("change its `window`, or `party_walls`"));
    }
    None
}

fn blind_entry(brief: &Brief) -> Option<Diagnostic> {
    brief.party_walls.has(brief.entry).then(|| {
        impossible(format!(
            "the entrance is on the {} side, which is a party wall",
            SIDES[brief.entry]
        ))
        .at(brief.entry_span.unwrap_or(brief.size_span))
        .with_hint("set `entry` to another side")
    })
}

/// Euler's bound: doors between rooms on one floor form a planar graph.
fn too_many_doors(brief: &Brief) -> Option<Diagnostic> {
    let rooms = brief.rooms.len();
    let doors: usize = brief.rooms.iter().map(|room| room.opens_to.len()).sum();
    let most = (3 * rooms).saturating_sub(6);
    (rooms >= 3 && doors > most).then(|| {
        impossible(format!(
            "{doors} pairs of rooms must meet, and of {rooms} rooms on one floor at most {most} can"
        ))
        .at(brief.rooms[0].span)
        .with_hint("list fewer `doors`")
    })
}
