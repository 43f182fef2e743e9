//! Plans that are titled as the storeys of one building, and how to lay them over each other.

use planisyn::geometry::{Bounds, Edge, Xy};

use crate::layers::Words;
use crate::lines::is_parallel;
use crate::sheet::Text;

/// The most plans that are stacked, and the most titles that are tried on them.
const MOST_STOREYS: usize = 64;
const MOST_TITLES: usize = 512;
const LONGEST_TITLE: usize = 48;
const ATTIC: i32 = 1000;

/// Titles that tell a storey by themselves, with its rank.
const WHOLE: [(i32, &str); 4] = [
    (-1, "basement cellar keller* untergeschoss ug kg sotano seminterrato interrato kelder sol"),
    (0, "erdgeschoss eg rdc chaussee downstairs"),
    (1, "upstairs obergeschoss og etage verdieping"),
    (ATTIC, "dachgeschoss dg combles"),
];
const STOREY: &str = "floor level storey story stock* geschoss ebene niveau planta piso nivel \
                      piano andar pavimento grond plan";
/// Words that tell it with one of those.
const ORDINALS: [(i32, &str); 6] = [
    (0, "ground main lower baja terra terreo begane"),
    (1, "first upper primer* primo primeir* alta premier eerste erste*"),
    (2, "second segund* secondo deuxieme tweede zweite*"),
    (3, "third tercer* terzo terceir* troisieme derde dritte*"),
    (4, "fourth"),
    (ATTIC, "attic loft"),
];

#[derive(Clone, Debug)]
pub(crate) struct Title {
    pub(crate) words: String,
    /// Higher storeys have higher ranks, and those under the ground have negative ones.
    pub(crate) rank: i32,
}

fn rank(text: &str) -> Option<i32> {
    if text.chars().count() > LONGEST_TITLE {
        return None;
    }
    let words = Words::new(text);
    let tokens = text.split(|it: char| !it.is_ascii_digit() && !"-:/".contains(it));
    let number = tokens.filter_map(|it| it.parse::<i8>().ok()).next().map(i32::from);
    let row = |table: &[(i32, &str)]| table.iter().find(|row| words.have(row.1)).map(|row| row.0);
    let whole = row(&WHOLE);
    let is_storey = words.have(STOREY) || whole == Some(1) || text.chars().all(char::is_alphabetic);
    match whole {
        Some(-1) => Some(-number.unwrap_or(1).abs()),
        Some(rank @ (0 | ATTIC)) => Some(rank),
        _ if !is_storey || text.contains('+') => None,
        // "Plan 2" is no storey, though "Floor plan 2" is.
        _ if words.have("plan") && !words.have("floor level") => row(&ORDINALS).or(whole),
        _ => row(&ORDINALS).or(number).or(whole),
    }
}

/// A title for each plan, if each has one of a storey of its own. They are all over their plans, all
/// under them, or just the nearest.
pub(crate) fn titles<'a>(
    plans: &[Bounds],
    texts: impl Iterator<Item = &'a Text>,
) -> Option<Vec<Title>> {
    if !(2..=MOST_STOREYS).contains(&plans.len()) {
        return None;
    }
    let outside = texts.filter(|text| !plans.iter().any(|plan| plan.contains(text.middle)));
    let ranked: Vec<_> =
        outside.filter_map(|it| Some((it, rank(&it.words)?))).take(MOST_TITLES).collect();
    let distance = |plan: Bounds, at: Xy| {
        at.distance(Xy::new(at.x.clamp(plan.min.x, plan.max.x), at.y.clamp(plan.min.y, plan.max.y)))
    };
    let sides: [fn(Bounds, Xy) -> bool; 3] =
        [|plan, at| at.y > plan.max.y, |plan, at| at.y < plan.min.y, |_, _| true];
    let assign = |is_on_side: fn(Bounds, Xy) -> bool| {
        let nearest = |&plan: &Bounds| {
            let near = ranked.iter().filter(|it| is_on_side(plan, it.0.middle));
            let near = near.map(|it| (distance(plan, it.0.middle), it));
            near.filter(|it| it.0 <= plan.size().length()).min_by(|a, b| a.0.total_cmp(&b.0))
        };
        let chosen: Vec<_> = plans.iter().map(nearest).collect::<Option<_>>()?;
        let ranks: std::collections::BTreeSet<i32> = chosen.iter().map(|it| it.1.1).collect();
        (ranks.len() == plans.len()).then(|| (chosen.iter().map(|it| it.0).sum::<f64>(), chosen))
    };
    let (_, chosen) = sides.into_iter().filter_map(assign).min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(
        chosen
            .into_iter()
            .map(|(_, (text, rank))| Title { words: text.words.clone(), rank: *rank })
            .collect(),
    )
}

/// The step that lays the most of one plan's longest walls on another's.
pub(crate) fn overlay(mut lower: Vec<Edge>, mut upper: Vec<Edge>) -> Xy {
    /// Of each plan's walls, so many give steps to try, and so many judge them.
    const TRIED: usize = 12;
    const JUDGES: usize = 48;
    const SAME: f64 = 5.0;
    for edges in [&mut lower, &mut upper] {
        edges.sort_by(|a, b| b.length().total_cmp(&a.length()));
        edges.truncate(JUDGES);
    }
    let pairs = |count: usize| {
        let lower = &lower;
        let all = upper
            .iter()
            .take(count)
            .flat_map(move |&own| lower.iter().take(count).map(move |&it| (it, own)));
        all.filter(|&(a, b)| is_parallel(a, b))
    };
    let shared = |step: Xy| -> f64 {
        let on = |(below, own): (Edge, Edge)| {
            let local = planisyn::geometry::Frame::along(below).edge_to_local(own.moved(step));
            let part = local.clipped(|it| it.x, 0.0, below.length())?;
            (part.middle().y.abs() <= SAME).then(|| part.length())
        };
        pairs(JUDGES).filter_map(on).sum()
    };
    let steps = pairs(TRIED)
        .flat_map(|(a, b)| [a.bounds().min - b.bounds().min, a.bounds().max - b.bounds().max]);
    let best = steps.map(|step| (shared(step), step)).max_by(|a, b| a.0.total_cmp(&b.0));
    best.map_or(Xy::ZERO, |it| it.1)
}

#[cfg(test)]
mod tests {
    #[test]
    fn titles_tell_ranks() {
        for (title, rank) in [
            ("GROUND FLOOR PLAN 1:50", Some(0)),
            ("First floor", Some(1)),
            ("Level -1", Some(-1)),
            ("Level 2", Some(2)),
            ("Grundriss 2. OG", Some(2)),
            ("Erdgeschoss M 1:100", Some(0)),
            ("Planta alta", Some(1)),
            ("Rez-de-chaussée", Some(0)),
            ("Plan 2", None),
            ("Floor plan 1:100", None),
            ("floor +180", None),
            ("Bedroom 2", None),
        ] {
            assert_eq!(super::rank(title), rank, "{title}");
        }
    }
}
