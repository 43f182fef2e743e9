//! One more edit, folded into those that have been made.

use planisyn::geometry::Edge;

use crate::edit::{Edit, Shift};
use crate::layout::Layout;

/// Whether two lines of a wall are one, give or take its ends.
pub(super) fn is_same_wall(a: Edge, b: Edge) -> bool {
    let across = (b.middle() - a.middle()).cross(a.direction()).abs();
    a.direction().dot(b.direction()) > 0.99
        && across < 12.0
        && a.distance(b.middle()) < b.length() / 4.0
}

/// Adds an edit of the plan as it now stands, so that each thing still has one edit of a kind.
pub(super) fn add(edits: &mut Vec<Edit>, new: Edit, now: &Layout) {
    if let Edit::MoveWall { room, line, by } = &new {
        // What has been moved has a place of its own, which the wall must now take with it.
        for (at, step) in
            Shift::new(&now.plan, room, *line, *by).iter().flat_map(|it| it.carried(now))
        {
            for edit in edits.iter_mut().filter(|it| it.subject() == now.plan.fixtures()[at].name())
            {
                if let Edit::Move { centre, .. } | Edit::Fit { centre, .. } = edit {
                    *centre = *centre + step;
                }
            }
        }
    }
    if !edits.iter_mut().any(|old| old.subject() == new.subject() && absorbs(old, &new)) {
        edits.push(new);
    }
    edits.retain(|edit| !matches!(edit, Edit::MoveDoor { by: 0, .. }));
}

fn absorbs(old: &mut Edit, new: &Edit) -> bool {
    match (&mut *old, new) {
        (
            Edit::Fit { room, centre, facing, .. },
            Edit::Move { room: to, centre: at, facing: way, .. },
        ) => {
            (*room, *centre, *facing) = (to.clone(), *at, *way);
        }
        (Edit::Widen { by, .. }, Edit::Widen { by: more, .. }) => {
            *by = [by[0] + more[0], by[1] + more[1]]
        }
        (Edit::MoveDoor { by, .. }, Edit::MoveDoor { by: more, .. }) => *by += more,
        (Edit::MoveWall { line, by, .. }, Edit::MoveWall { line: now, by: more, .. })
            if is_same_wall(line.moved(line.direction().right() * *by as f64), *now) =>
        {
            *by += more;
        }
        (Edit::Move { .. }, Edit::Move { .. })
        | (Edit::Rehang { .. }, Edit::Rehang { .. })
        | (Edit::Threshold { .. }, Edit::Threshold { .. }) => *old = new.clone(),
        _ => return false,
    }
    true
}
