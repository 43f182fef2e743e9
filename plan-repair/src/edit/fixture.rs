//! Fixtures moved, turned, fitted, removed and levelled.

use planisyn::geometry::Xy;
use planisyn::syntax::Diagnostic;
use planisyn::world::Side;
use planisyn::{Anchor, Dwelling, Fixture, Mount, Outline, Plan};

use super::vocabulary::Edit;
use crate::classes;
use crate::codes::EDIT;
use crate::layout::{Layout, fixture_named, room_named};
use crate::shape::{Oblong, point, xy};

/// A turn of less than this many degrees from a right angle is rounding.
const LEAST_TURN: f64 = 0.005;

pub(super) fn missing(what: &str, name: &str) -> Diagnostic {
    Diagnostic::error(EDIT, format!("there is no {what} `{}`", name.escape_debug()))
}

fn movable(plan: &Plan, name: &str) -> Result<usize, Diagnostic> {
    let at = fixture_named(plan, name).ok_or_else(|| missing("fixture", name))?;
    let fixed =
        || Diagnostic::error(EDIT, format!("`{name}` is part of the building, and stays put"));
    classes::moving(&plan.fixtures()[at]).map(|_| at).ok_or_else(fixed)
}

/// A fixture is moved from where the `original` has it, whatever a wall has done with it since.
pub(super) fn apply(
    edits: &[Edit],
    (layout, original): (&Layout, &Dwelling),
    dwelling: &mut Dwelling,
) -> Result<(), Diagnostic> {
    let plan = &layout.plan;
    let room = |name: &str| room_named(plan, name).ok_or_else(|| missing("room", name));
    let has_own =
        |name: &str| edits.iter().any(|it| matches!(it, Edit::Move { .. }) && it.subject() == name);
    for edit in edits {
        match edit {
            Edit::Move { fixture, room: name, centre, facing } => {
                let host = movable(plan, fixture)?;
                let from = layout.hull(host);
                let to = Oblong { centre: *centre, facing: facing.unit(), ..from };
                let riders = layout.riders(host).filter(|&at| !has_own(plan.fixtures()[at].name()));
                for at in riders.chain([host]) {
                    let own = &plan.fixtures()[at];
                    let declared = original.modules()[own.module()].fixtures().iter();
                    for declared in declared.filter(|it| it.name() == own.name()) {
                        let corners = own.footprint().corners().iter();
                        let carried =
                            |&centre| Oblong { centre, ..from }.carried(&from, &to).centre;
                        let moved = turned(
                            declared.clone(),
                            from.facing,
                            to.facing,
                            at == host && classes::has_a_front(own.class()),
                        );
                        put(dwelling, room(name)?, anchored(moved, corners.map(carried)));
                    }
                }
            }
            Edit::Fit { fixture, class, size, replaces, room: name, centre, facing } => {
                if let Some(old) = replaces {
                    movable(plan, old)?;
                    remove(dwelling, old, None);
                }
                let new = Fixture::new(class, fixture, Outline::rectangle(size[0], size[1]))
                    .with_threshold((class == "shower").then_some(0))
                    .with_mount(
                        is_built_in(plan, room(name)?, class, *centre).then_some(Mount::Overhead),
                    );
                let half = Xy::new(size[0] as f64, size[1] as f64) / 2.0;
                let place = Oblong { centre: *centre, facing: facing.unit(), half }.region();
                let new = turned(new, Xy::Y, facing.unit(), classes::has_a_front(class));
                dwelling.modules_mut()[room(name)?]
                    .add_fixture(anchored(new, place.corners().iter().copied()));
            }
            _ => {}
        }
    }
    edits.iter().try_for_each(|edit| match edit {
        Edit::Threshold { subject, height } if !subject.contains('.') => {
            set_lip(dwelling, subject, *height)
        }
        Edit::SetRise { fixture, rise } => {
            let mut all = dwelling.modules_mut().iter_mut().flat_map(|room| room.fixtures_mut());
            let own =
                all.find(|it| it.name() == fixture).ok_or_else(|| missing("fixture", fixture))?;
            *own = own.clone().with_rise(*rise);
            Ok(())
        }
        Edit::Remove { fixture } => {
            fixture_named(plan, fixture).ok_or_else(|| missing("fixture", fixture))?;
            remove(dwelling, fixture, None);
            Ok(())
        }
        _ => Ok(()),
    })
}

fn is_built_in(plan: &Plan, room: usize, class: &str, centre: Xy) -> bool {
    let mut all = plan.modules()[room].fixtures().iter().map(|&at| &plan.fixtures()[at]);
    all.any(|it| classes::is_set_into(class, it.class()) && it.footprint().contains(centre))
}

fn set_lip(dwelling: &mut Dwelling, name: &str, height: i64) -> Result<(), Diagnostic> {
    let mut all = dwelling.modules_mut().iter_mut().flat_map(|room| room.fixtures_mut());
    let shower = all.find(|it| it.name() == name && it.class() == "shower");
    let shower = shower.ok_or_else(|| missing("shower", name))?;
    // Its lip now says whether it can be wheeled over.
    *shower = shower.clone().with_threshold(height).with_mount(None);
    Ok(())
}

/// Turned from facing one way to facing another. It may be made to say which side its front is.
fn turned(fixture: Fixture, from: Xy, to: Xy, states_front: bool) -> Fixture {
    let unturned = from.turned(-fixture.turn());
    let along = |side: &Side| xy(side.outward()).dot(unturned);
    let front = Side::ALL.into_iter().max_by(|a, b| along(a).total_cmp(&along(b)));
    let front = fixture.front().or(front.filter(|_| states_front));
    let whole = fixture.turn() + from.cross(to).atan2(from.dot(to)).to_degrees();
    let square = (whole / 90.0).round() * 90.0;
    let whole = if (whole - square).abs() < LEAST_TURN {
        square
    } else {
        (whole * 1000.0).round() / 1000.0
    };
    let by = whole - fixture.turn();
    fixture.with_front(front).turned(by)
}

/// Anchored so that it has these corners.
fn anchored(fixture: Fixture, corners: impl Iterator<Item = Xy>) -> Fixture {
    let bounds = planisyn::geometry::Bounds::of(corners).unwrap_or_default();
    fixture.with_anchor(Anchor::Point(point(bounds.middle() - bounds.size().round() / 2.0)))
}

/// Puts a fixture in a room, in place of the one of its name.
fn put(dwelling: &mut Dwelling, room: usize, fixture: Fixture) {
    remove(dwelling, fixture.name(), Some(room));
    let fixtures = dwelling.modules_mut()[room].fixtures_mut();
    match fixtures.iter_mut().find(|it| it.name() == fixture.name()) {
        Some(old) => *old = fixture,
        None => fixtures.push(fixture),
    }
}

fn remove(dwelling: &mut Dwelling, name: &str, unless_in: Option<usize>) {
    for (_, room) in
        dwelling.modules_mut().iter_mut().enumerate().filter(|it| Some(it.0) != unless_in)
    {
        room.fixtures_mut().retain(|fixture| fixture.name() != name);
    }
}
