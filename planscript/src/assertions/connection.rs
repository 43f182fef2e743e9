//! `assert rooms_connected`.

use std::cmp::Reverse;

use planisyn::syntax::Diagnostic;

use crate::findings::Findings;
use crate::{Plan, codes};

/// The most rooms of a group that its message lists.
const NAMES_SHOWN: usize = 5;

/// Reports each group of rooms but the largest.
pub(super) fn check(plan: &Plan, findings: &mut Findings) {
    let mut groups = groups(plan);
    groups.sort_by_key(|group| Reverse(group.len()));
    let Some((main, others)) = groups.split_first() else { return };
    findings.extend(others.iter().map(|group| cut_off(plan, group, main[0])));
}

/// The rooms that shared walls join, each group in the plan's order.
fn groups(plan: &Plan) -> Vec<Vec<usize>> {
    let mut neighbours = vec![Vec::new(); plan.rooms.len()];
    for wall in &plan.walls {
        if let Some(second) = wall.second {
            neighbours[wall.first.room as usize].push(second.room as usize);
            neighbours[second.room as usize].push(wall.first.room as usize);
        }
    }
    let mut seen = vec![false; plan.rooms.len()];
    let mut flood = |start| {
        let (mut group, mut waiting) = (Vec::new(), vec![start]);
        while let Some(room) = waiting.pop() {
            if !std::mem::replace(&mut seen[room], true) {
                group.push(room);
                waiting.extend(&neighbours[room]);
            }
        }
        group.sort_unstable();
        group
    };
    (0..plan.rooms.len()).map(&mut flood).filter(|group| !group.is_empty()).collect()
}

fn cut_off(plan: &Plan, group: &[usize], main: usize) -> Diagnostic {
    let names = group.iter().map(|&room| plan.rooms[room].name());
    let mut listed =
        format!("`{}`", names.clone().take(NAMES_SHOWN).collect::<Vec<_>>().join("`, `"));
    if group.len() > NAMES_SHOWN {
        listed += &format!(" and {} more", group.len() - NAMES_SHOWN);
    }
    let message = format!("no chain of shared walls joins {listed} to `{}`", plan.rooms[main].name);
    let fault = Diagnostic::error(codes::DISCONNECTED, message)
        .at(plan.rooms[group[0]].span)
        .with_hint("close the gap, or join them by a hall");
    names.fold(fault, Diagnostic::with_subject)
}
