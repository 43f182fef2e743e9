//! Fixtures that have moved, turned, come or gone.

use planisyn::geometry::Xy;
use planisyn::world::Point;
use planisyn::{Anchor, Module, ModuleType, Outline, PieceKind, PlacedFixture, Plan};

use super::axes::{Axes, letter, nearest_side};
use super::likeness::faces_alike;
use super::page::{Page, printed};
use super::rooms::{set_corner, set_offset};
use crate::layout::fixture_named;
use crate::shape::{point, xy};

/// One fixture may be anchored to another, so this many passes are made over them.
const PASSES: usize = 4;

fn namesake<'a>(plan: &'a Plan, other: &PlacedFixture) -> Option<&'a PlacedFixture> {
    fixture_named(plan, other.name()).map(|at| &plan.fixtures()[at])
}

pub(super) fn rewrite(page: &mut Page, original: &Plan, wanted: &Plan) -> Option<()> {
    for old in original.fixtures() {
        let new = namesake(wanted, old).filter(|new| new.class() == old.class());
        if new.is_none_or(|new| new.module() != old.module()) {
            let text = page.cut(old.name())?;
            if let Some(new) = new {
                page.paste(wanted.modules()[new.module()].name(), &text)?;
                start_afresh(page, new, false)?;
            }
        }
    }
    for new in wanted.fixtures() {
        let old = namesake(original, new).filter(|old| old.class() == new.class());
        if old.is_none() {
            let room = wanted.modules()[new.module()].name();
            let size = page.style("", room).length(page.declared.cell());
            page.paste(
                room,
                &format!("{{ < {}.{} | D: {size},{size} > }}", new.written_class(), new.name()),
            )?;
            start_afresh(page, new, false)?;
        }
        if let Some(lip) =
            new.threshold().filter(|_| new.threshold() != old.and_then(PlacedFixture::threshold))
        {
            page.set_attribute(new.name(), "threshold", &page.style("0", "").length(lip))?;
        }
        if let Some(rise) = new.rise().filter(|_| new.rise() != old.and_then(PlacedFixture::rise)) {
            page.set_attribute(new.name(), "rise", &page.style("", new.name()).length(rise))?;
        }
        let is_mounted_otherwise =
            |now: &Plan| namesake(now, new).is_some_and(|it| it.mount() != new.mount());
        if old.is_none_or(|old| old.threshold() != new.threshold())
            && page.plan().is_some_and(is_mounted_otherwise)
        {
            page.set_attribute(new.name(), "mount", new.mount().word())?;
        }
    }
    shift_together(page, wanted);
    for _ in 0..PASSES {
        let mut is_settled = true;
        for new in wanted.fixtures() {
            let now = page.plan()?;
            if !page.likeness.has_fixture(now, new) {
                let now = namesake(now, new).cloned();
                let _ = place(page, new, now.as_ref());
                is_settled = false;
            }
        }
        if is_settled {
            break;
        }
    }
    Some(())
}

/// A wall takes many fixtures with it. Those that are placed by figures alone do not depend on one
/// another, so one resolve shows whether they have all come right.
fn shift_together(page: &mut Page, wanted: &Plan) -> Option<()> {
    let (now, likeness) = (page.plan()?, page.likeness);
    let astray = wanted.fixtures().iter().filter(|it| !likeness.has_fixture(now, it));
    let shifts = Vec::from_iter(astray.filter_map(|new| {
        let old = namesake(now, new).filter(|old| faces_alike(old, new))?;
        let is_plain = likeness.is_moved(old.footprint(), step(old, new), new.footprint())
            && !is_anchored_to_a_wall(page, new.name());
        Some((new, corner_after(page, new, step(old, new)).filter(|_| is_plain)?))
    }));
    let shift = |page: &mut Page| {
        let mut all = shifts.iter();
        all.try_for_each(|&(it, (at, is_a_cell))| set_corner(page, it.name(), at, is_a_cell, false))
    };
    let are_right = |plan: &Plan| shifts.iter().all(|it| likeness.has_fixture(plan, it.0));
    page.attempt(|page| page.at_once(shift), are_right).then_some(())
}

/// Changes as little of its declaration as will put a fixture where it is wanted.
fn place(page: &mut Page, wanted: &PlacedFixture, now: Option<&PlacedFixture>) -> Option<()> {
    let likeness = page.likeness;
    let is_right = |plan: &Plan| likeness.has_fixture(plan, wanted);
    let is_alike = now.is_some_and(|now| {
        likeness.is_moved(now.footprint(), step(now, wanted), wanted.footprint())
    });
    let is_on_a_wall = is_anchored_to_a_wall(page, wanted.name());
    if is_on_a_wall && page.attempt(|page| along_its_wall(page, wanted), is_right) {
        return Some(());
    }
    if !is_on_a_wall && is_alike {
        let kept = |page: &mut Page, is_exact| {
            if now.is_some_and(|now| !faces_alike(now, wanted)) {
                set_front(page, wanted)?;
            }
            settle(page, wanted, is_exact)
        };
        if [false, true]
            .into_iter()
            .any(|is_exact| page.attempt(|page| kept(page, is_exact), is_right))
        {
            return Some(());
        }
    }
    let afresh = |page: &mut Page, is_exact| {
        start_afresh(page, wanted, is_exact).and_then(|()| settle(page, wanted, is_exact))
    };
    [false, true]
        .into_iter()
        .any(|is_exact| page.attempt(|page| afresh(page, is_exact), is_right))
        .then_some(())
}

fn step(from: &PlacedFixture, to: &PlacedFixture) -> Xy {
    to.footprint().bounds().middle() - from.footprint().bounds().middle()
}

fn anchor(page: &Page, name: &str) -> Option<Option<Anchor>> {
    let model = page.model()?;
    let mut all = model.modules().iter().flat_map(Module::fixtures);
    all.find(|it| it.name() == name).map(|it| it.anchor().cloned())
}

/// The text is asked, since a model that was typed in inches has such anchors worked out already.
fn is_anchored_to_a_wall(page: &Page, name: &str) -> bool {
    let place = page.group(name, PieceKind::Anchor).split_once(':').unwrap_or_default().1;
    matches!(place.split_whitespace().next(), Some("wall" | "corner"))
}

fn axes(page: &Page, fixture: &PlacedFixture) -> Axes {
    Axes::of_room(&page.declared, &page.declared.modules()[fixture.module()])
}

/// Says which side its front is, in the frame of its own transforms.
fn set_front(page: &mut Page, wanted: &PlacedFixture) -> Option<()> {
    let model = page.model()?;
    let own =
        model.modules()[wanted.module()].fixtures().iter().find(|it| it.name() == wanted.name())?;
    let side = nearest_side(axes(page, wanted).local(wanted.facing()?).turned(-own.turn()));
    page.set_attribute(wanted.name(), "front", letter(side.transformed(own.transform().inverse())))
}

/// Writes its shape as it lies in its room, and leaves it an anchor that can put it anywhere.
fn start_afresh(page: &mut Page, wanted: &PlacedFixture, is_exact: bool) -> Option<()> {
    let (name, axes) = (wanted.name(), axes(page, wanted));
    let angle = axes.local(wanted.axis()).angle();
    let turn = ((angle - (angle / 90.0).round() * 90.0) * 1000.0).round() / 1000.0;
    let shape = wanted.footprint().map(|corner| axes.local(corner).turned(-turn));
    let corner = shape.bounds().min;
    let outline = Outline::of_region(&shape.map(|it| it - corner));
    let text = printed(Module::new(ModuleType::Living, "shape", outline), PieceKind::Outline)?;
    let text =
        page.style(page.group(name, PieceKind::Outline), name).exact(is_exact).respelt(&text);
    page.set_group(name, PieceKind::Outline, &text)?;
    page.drop_groups(name, PieceKind::Transform)?;
    if turn != 0.0 {
        page.set_group(name, PieceKind::Transform, &format!("(Turn {})", -turn))?;
    }
    if is_anchored_to_a_wall(page, name)
        || !matches!(anchor(page, name)?, Some(Anchor::Point(_) | Anchor::Surface(_)))
    {
        set_corner(page, name, Point::ORIGIN, false, false)?;
    }
    if wanted.facing().is_some() { set_front(page, wanted) } else { Some(()) }
}

/// Where an anchor of figures alone must be for a step, and whether that is a cell of the dwelling.
fn corner_after(page: &Page, fixture: &PlacedFixture, step: Xy) -> Option<(Point, bool)> {
    let (at, axes, is_a_cell) = match anchor(page, fixture.name())?? {
        Anchor::Point(at) => (at, Axes::of_dwelling(&page.declared), true),
        Anchor::Surface(at) => (at, axes(page, fixture), false),
        _ => return None,
    };
    Some((point(xy(at) * page.declared.cell() as f64 + axes.local(step)), is_a_cell))
}

/// Adds to its anchor whatever it is out by.
fn settle(page: &mut Page, wanted: &PlacedFixture, is_exact: bool) -> Option<()> {
    let (name, cell) = (wanted.name(), page.declared.cell());
    for _ in 0..3 {
        let step = step(namesake(page.plan()?, wanted)?, wanted);
        if point(step) == Point::ORIGIN {
            break;
        }
        let in_room = axes(page, wanted).local(step);
        match (corner_after(page, wanted, step), anchor(page, name)?) {
            (Some((at, is_a_cell)), _) => set_corner(page, name, at, is_a_cell, is_exact)?,
            (_, Some(Anchor::Edge { side, offset, .. }))
                if in_room.dot(xy(side.outward())).abs() < 0.5 =>
            {
                set_offset(page, name, offset * cell + (in_room.x + in_room.y).round() as i64)?;
            }
            _ => set_corner(page, name, Point::ORIGIN, false, is_exact)?,
        }
    }
    Some(())
}

/// Keeps `An: wall N`, with a new distance from the same end.
fn along_its_wall(page: &mut Page, wanted: &PlacedFixture) -> Option<()> {
    let (name, old) = (wanted.name(), page.group(wanted.name(), PieceKind::Anchor).to_owned());
    let words: Vec<&str> = old.split_once(':')?.1.split_whitespace().collect();
    let (wall, end, typed) = match words[..] {
        ["corner", sides] => (sides.get(..1)?, sides.get(1..), String::new()),
        ["wall", wall, ref typed @ .., "from", end] => (wall, Some(end), typed.join(" ")),
        ["wall", wall, ref typed @ ..] => (wall, None, typed.join(" ")),
        _ => return None,
    };
    let (style, from) =
        (page.style(&typed, name), end.map(|end| format!(" from {end}")).unwrap_or_default());
    page.set_group(name, PieceKind::Anchor, &format!("An: wall {wall} 0{from}"))?;
    let distance = step(namesake(page.plan()?, wanted)?, wanted).length().round() as i64;
    page.set_group(
        name,
        PieceKind::Anchor,
        &format!("An: wall {wall} {}{from}", style.length(distance)),
    )
}
