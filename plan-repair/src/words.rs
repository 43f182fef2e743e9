//! An edit in plain words.

use planisyn::geometry::Xy;
use planisyn::{Face, Hinge, Leaf, PlacedFixture, PlacedOpening, Plan, Swing, Units};

use crate::edit::{Edit, Shift};
use crate::grain::WORTHWHILE;
use crate::layout::{Layout, door_named, fixture_named};

/// A move of less than this along one axis is left unsaid.
const SLIGHT: f64 = 4.0;
/// A fixture this near to a wall is against it.
const AGAINST: f64 = 10.0;

/// The plan before and after some edits.
pub(crate) struct Change<'a> {
    pub(crate) before: &'a Layout,
    pub(crate) after: &'a Layout,
    pub(crate) units: Units,
}

/// The nearest of eight points, such as `north-east`, as [works](crate::Work::words) are worded.
/// North is up the page.
pub fn compass(way: Xy) -> &'static str {
    let points =
        ["east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east"];
    points[(way.angle() / 45.0).round().rem_euclid(8.0) as usize % 8]
}

pub(crate) fn listed(items: &[impl AsRef<str>]) -> String {
    let words: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match words.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => words.concat(),
    }
}

/// `the linen cupboard`, or where the name is no adjective, `the wc` or `wc_2`.
fn noun(fixture: &PlacedFixture) -> String {
    match (fixture.name(), fixture.written_class()) {
        (name, class) if name == class => format!("the {class}"),
        (name, class) if name.contains(class) => name.to_owned(),
        (name, class) if name.chars().all(|it| it.is_ascii_lowercase()) => {
            format!("the {name} {class}")
        }
        (name, class) => format!("the {class} {name}"),
    }
}

fn room_of<'a>(plan: &'a Plan, fixture: &PlacedFixture) -> &'a str {
    plan.modules()[fixture.module()].name()
}

/// The way from the middle of a door to one jamb.
fn jamb(face: &Face, hinge: Hinge) -> &'static str {
    compass(face.jambs().direction() * if hinge == Hinge::Low { -1.0 } else { 1.0 })
}

impl Change<'_> {
    /// A sentence with no capital and no full stop.
    pub(crate) fn describe(&self, edit: &Edit) -> Option<String> {
        let (before, after) = (&self.before.plan, &self.after.plan);
        let door =
            || door_named(after, edit.subject()).map(|(at, face)| (&after.openings()[at], face));
        let fixture = || fixture_named(after, edit.subject());
        Some(match edit {
            Edit::Move { .. } => self.moved(fixture_named(before, edit.subject())?, fixture()?),
            Edit::Fit { class, size, replaces, room, .. } => {
                let [width, depth] = size.map(|it| self.units.length(it));
                let new = format!(
                    "a {}{class} of {width} by {depth}",
                    if class == "shower" { "level " } else { "" }
                );
                let place = self.place(fixture()?);
                match replaces.as_ref().and_then(|name| fixture_named(before, name)) {
                    Some(old) => format!(
                        "swap {} in {room} for {new}, {place}",
                        noun(&before.fixtures()[old])
                    ),
                    None => format!("put {new} in {room}, {place}"),
                }
            }
            Edit::Rehang { .. } => {
                self.rehung(&before.openings()[door_named(before, edit.subject())?.0], door()?.0)?
            }
            Edit::Widen { by, .. } => {
                let ((door, face), more) = (door()?, by[0] + by[1]);
                let [was, now] =
                    [door.width() - more, door.width()].map(|it| self.units.length(it));
                let [low, high] = [Hinge::Low, Hinge::High].map(|it| jamb(face, it));
                let side = match by {
                    [0, _] => format!("on its {high} side"),
                    [_, 0] => format!("on its {low} side"),
                    _ => format!("{} of that on its {low} side", self.units.length(by[0])),
                };
                format!("widen {} from {was} to {now}, {side}", self.door(door))
            }
            Edit::MoveDoor { by, .. } => {
                let (door, face) = door()?;
                let way = jamb(face, if *by < 0 { Hinge::Low } else { Hinge::High });
                format!("move {} {} {way}", self.door(door), self.units.length(by.abs()))
            }
            Edit::Remove { .. } | Edit::SetUse { .. } | Edit::SetRise { .. } => return None,
            Edit::Threshold { .. } => match door() {
                Some((door, _)) => format!("level the threshold of {}", self.door(door)),
                None => {
                    let shower = &after.fixtures()[fixture()?];
                    format!(
                        "lay {} in {} level with the floor",
                        noun(shower),
                        room_of(after, shower)
                    )
                }
            },
            Edit::MoveWall { room, line, by } => {
                let shift = Shift::new(before, room, *line, *by).ok()?;
                let names = |sides: &[crate::edit::Side]| {
                    listed(&Vec::from_iter(sides.iter().map(|it| before.modules()[it.room].name())))
                };
                let (far, way) = (self.units.length(by.abs()), compass(shift.step()));
                let carried: Vec<_> = shift
                    .carried(self.before)
                    .iter()
                    .map(|it| noun(&before.fixtures()[it.0]))
                    .collect();
                let with = if carried.is_empty() {
                    String::new()
                } else {
                    format!(", with {}", listed(&carried))
                };
                let pushed = shift.pushed(before).ok()?.into_iter().map(|(at, step)| {
                    let far = self.units.length(step.length().round() as i64);
                    format!("; {} goes {far} {}", self.door(&before.openings()[at]), compass(step))
                });
                let pushed: String = pushed.collect();
                format!(
                    "move the wall of {} {far} {way}, into {}{with}{pushed}",
                    names(&shift.gainers),
                    names(&shift.losers)
                )
            }
        })
    }

    fn door(&self, door: &PlacedOpening) -> String {
        let (plan, noun) = (&self.after.plan, door.kind().noun());
        let room = |face: &Face| plan.modules()[face.module()].name();
        match door.faces() {
            [near, far] => {
                let twins = plan
                    .openings()
                    .iter()
                    .filter(|it| it.module() == near.module() && it.other() == door.other());
                let name = if twins.count() > 1 {
                    format!(" {}.{}", room(near), near.name())
                } else {
                    String::new()
                };
                format!("the {noun}{name} between {} and {}", room(near), room(far))
            }
            faces => format!("the outside {noun} {} of {}", door.name(), room(&faces[0])),
        }
    }

    fn rehung(&self, was: &PlacedOpening, now: &PlacedOpening) -> Option<String> {
        let (door, side) = (self.door(now), jamb(&now.faces()[0], now.hinge()?));
        if now.leaf() == Leaf::Sliding {
            return Some(format!("make {door} a sliding one, which slides {side}"));
        }
        let into = now.faces().iter().find(|face| face.swing() == Some(Swing::In));
        let into = into.map_or("outwards".into(), |face| {
            format!("into {}", self.after.plan.modules()[face.module()].name())
        });
        Some(match (was.leaf() == now.leaf(), was.swing() == now.swing()) {
            (true, true) => format!("rehang {door} on its {side} jamb"),
            (true, false) => format!("rehang {door} to open {into}, on its {side} jamb"),
            (false, _) => {
                format!("give {door} one hinged leaf that opens {into}, on its {side} jamb")
            }
        })
    }

    fn moved(&self, was: usize, now: usize) -> String {
        let (before, after) = (&self.before.plan, &self.after.plan);
        let (from, to) = (self.before.hull(was), self.after.hull(now));
        let (name, room) =
            (noun(&before.fixtures()[was]), room_of(before, &before.fixtures()[was]));
        let (end, riders) = (room_of(after, &after.fixtures()[now]), self.before.riders(was));
        let riders: Vec<_> = riders.map(|at| noun(&before.fixtures()[at])).collect();
        let with =
            if riders.is_empty() { String::new() } else { format!(", with {}", listed(&riders)) };
        if end != room {
            return format!("move {name} from {room} to {end}, {}{with}", self.place(now));
        }
        // A move along a sloping wall is one move, and not two.
        let step = to.centre - from.centre;
        let legs = [to.facing, to.facing.right()]
            .map(|axis| axis * axis.dot(step))
            .into_iter()
            .filter(|leg| leg.length() >= SLIGHT.max((step.length() / 50.0).min(AGAINST)));
        let back = format!("against the {} wall", compass(-to.facing));
        let is_pushed_home = (SLIGHT..WORTHWHILE).contains(&-step.dot(to.facing))
            && step.cross(to.facing).abs() < AGAINST
            && from.facing.dot(to.facing) >= 0.999;
        if is_pushed_home && self.place(now).contains(&back) {
            return format!("set {name} in {room} back {back}{with}");
        }
        let legs: Vec<_> = legs
            .map(|leg| {
                format!("{} {}", self.units.length(leg.length().round() as i64), compass(leg))
            })
            .collect();
        match (legs.is_empty(), from.facing.dot(to.facing) < 0.999) {
            (true, _) => format!("turn {name} in {room} to face {}{with}", compass(to.facing)),
            (false, false) => format!("move {name} in {room} {}{with}", listed(&legs)),
            (false, true) => format!("move {name} in {room} to stand {}{with}", self.place(now)),
        }
    }

    /// Where a fixture stands, as a tape would find it.
    fn place(&self, fixture: usize) -> String {
        let (plan, hull) = (&self.after.plan, self.after.hull(fixture));
        let floor = planisyn::geometry::Floor::new(
            plan.modules()[plan.fixtures()[fixture].module()].true_interior().clone(),
        );
        let gap = |way: Xy, half: f64| {
            let ray = planisyn::geometry::Edge::new(hull.centre, hull.centre + way * 1e5);
            (floor.section(ray).first().map_or(0.0, |span| span[1] - half).max(0.0), compass(way))
        };
        let nearer = |way: Xy, half| {
            Some(gap(way, half)).filter(|it| it.0 < gap(-way, half).0).unwrap_or(gap(-way, half))
        };
        let from = |(gap, wall): (f64, &str)| match gap < AGAINST {
            true => format!("against the {wall} wall"),
            false => format!("{} from the {wall} wall", self.units.length(gap.round() as i64)),
        };
        let (behind, beside) = (
            from(nearer(hull.facing, hull.half.y)),
            from(nearer(hull.facing.right(), hull.half.x)),
        );
        format!("facing {}, {behind} and {beside}", compass(hull.facing))
    }
}
