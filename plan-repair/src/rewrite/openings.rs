//! Doors that have changed, and any opening whose room has changed under it.

use planisyn::geometry::Edge;
use planisyn::{
    Face, Hinge, Leaf, Module, Opening, Outline, Piece, PieceKind, PlacedOpening, Plan, Swing,
    WidthBasis,
};

use super::axes::{Axes, letter, nearest_side};
use super::figures::figures;
use super::likeness::{Likeness, namesake};
use super::page::{Page, named, printed};

/// Where one side of an opening is declared, or both.
#[derive(Clone, Copy)]
enum Line<'a> {
    /// In the `O:` of the room of this face.
    Own(&'a Face),
    /// By this one of the dwelling's `DOOR` and `PASSAGE` lines.
    Joint(usize),
}

/// One opening, as it was and as it is wanted.
struct Change<'a> {
    /// The plan that it is wanted in.
    plan: &'a Plan,
    was: &'a PlacedOpening,
    wanted: &'a PlacedOpening,
    lines: Vec<Line<'a>>,
}

pub(super) fn rewrite(page: &mut Page, original: &Plan, wanted: &Plan) -> Option<()> {
    let mut joints: Vec<_> = original
        .openings()
        .iter()
        .filter(|it| is_joint(page, original, it))
        .map(|it| it.faces()[0].span())
        .collect();
    joints.sort();
    let change = |door| {
        let was = namesake(original, (wanted, door))?;
        let lines = match joints.iter().position(|&span| span == was.faces()[0].span()) {
            Some(at) => vec![Line::Joint(at)],
            None => door.faces().iter().map(Line::Own).collect(),
        };
        Some(Change { plan: wanted, was, wanted: door, lines })
    };
    let changes: Vec<Change> = wanted.openings().iter().map(change).collect::<Option<_>>()?;
    seat_together(page, original, &changes);
    // One opening may be in the way of another until it has moved too.
    for change in changes.iter().chain(&changes) {
        if !change.is_made(page.likeness, page.plan()?) {
            let _ = [false, true].into_iter().any(|is_exact| change.write(page, is_exact));
        }
    }
    Some(())
}

/// A wall puts many openings out, and a text resolves slowly until the last is right. So those
/// that have only a new place on their room's outline are tried all at once.
fn seat_together(page: &mut Page, original: &Plan, changes: &[Change]) {
    let (mut astray, likeness) = (Vec::new(), page.likeness);
    for change in changes.iter().filter(|it| it.changed_keys().next().is_none()) {
        let is_out = |line: &&Line| {
            let Line::Own(now) = **line else { return false };
            let outline = |plan: &Plan| plan.modules()[now.module()].true_outline().clone();
            change.was.face_in(now.module()).is_some_and(|was| {
                (was.jambs(), outline(original)) != (now.jambs(), outline(change.plan))
                    && change.seated(page, original, was) != change.seated(page, change.plan, now)
            })
        };
        astray.extend(change.lines.iter().filter(is_out).map(|&line| (change, line)));
    }
    let seat = |page: &mut Page| {
        astray.iter().try_for_each(|&(change, line)| change.place(page, line, 1, false))
    };
    let are_made = |plan: &Plan| astray.iter().all(|it| it.0.is_made(likeness, plan));
    page.attempt(|page| page.at_once(seat), are_made);
}

fn is_joint(page: &Page, plan: &Plan, door: &PlacedOpening) -> bool {
    let room =
        page.declared.modules().iter().find(|it| it.name() == plan.modules()[door.module()].name());
    room.is_some_and(|room| room.openings().iter().all(|it| it.name() != door.faces()[0].name()))
}

/// Sets or removes an attribute of an opening or a joint.
fn set(page: &mut Page, piece: &Piece, key: &str, value: Option<&str>) {
    let end = || page.text()[..piece.span().end()].trim_end_matches('}').trim_end().len();
    match (named(piece, PieceKind::Attribute, key), value) {
        (Some(old), Some(value)) => page.replace(old.span().range(), &format!("{key}={value}")),
        (Some(old), None) => page.replace(
            page.text()[..old.span().start()].trim_end_matches(' ').len()..old.span().end(),
            "",
        ),
        (None, Some(value)) => {
            let at =
                named(piece, PieceKind::Attribute, "width").map_or_else(end, |it| it.span().end());
            page.replace(at..at, &format!(" {key}={value}"));
        }
        (None, None) => {}
    }
}

/// Where the words of a piece end and its attributes start.
fn head(page: &Page, piece: &Piece) -> std::ops::Range<usize> {
    let end = piece.pieces().first().map_or(piece.span().end(), |it| it.span().start());
    piece.span().start()..page.text()[..end].trim_end_matches('}').trim_end().len()
}

impl Change<'_> {
    fn room(&self, face: &Face) -> &str {
        self.plan.modules()[face.module()].name()
    }

    fn piece(&self, page: &Page, line: Line) -> Option<Piece> {
        match line {
            Line::Own(face) => {
                named(&page.declaration(self.room(face))?, PieceKind::Opening, face.name()).cloned()
            }
            Line::Joint(at) => page
                .dwelling()?
                .pieces()
                .iter()
                .filter(|it| it.kind() == PieceKind::Joint)
                .nth(at)
                .cloned(),
        }
    }

    fn axes(&self, page: &Page, face: &Face) -> Axes {
        Axes::of_room(&page.declared, &page.declared.modules()[face.module()])
    }

    fn is_made(&self, likeness: Likeness, now: &Plan) -> bool {
        likeness.has_opening(now, (self.plan, self.wanted))
    }

    /// Tries each way to write its place, until one puts it where it is wanted.
    fn write(&self, page: &mut Page, is_exact: bool) -> bool {
        let likeness = page.likeness;
        let is_right = |plan: &Plan| self.is_made(likeness, plan);
        let ways = [
            [0, 0],
            [1, 1],
            [2, 2],
            [2, 3],
            [3, 2],
            [3, 3],
            [1, 2],
            [2, 1],
            [1, 3],
            [3, 1],
            [0, 1],
            [1, 0],
        ];
        let mut ways = ways.into_iter().filter(|way| self.lines.len() == 2 || way[0] == way[1]);
        ways.any(|way| {
            let change = |page: &mut Page| {
                self.attributes(page, is_exact)?;
                self.lines
                    .iter()
                    .zip(way)
                    .try_for_each(|(&line, way)| self.place(page, line, way, is_exact))
            };
            page.attempt(change, is_right)
        })
    }

    fn changed_keys(&self) -> impl Iterator<Item = &'static str> + use<> {
        let (was, now) = (self.was, self.wanted);
        let changes = [
            ("threshold", was.threshold() != now.threshold()),
            ("hinge", was.hinge() != now.hinge()),
            ("swing", was.swing() != now.swing()),
            ("leaf", was.leaf() != now.leaf()),
            ("width", (was.width(), was.width_basis()) != (now.width(), now.width_basis())),
        ];
        changes.into_iter().filter(|it| it.1).map(|it| it.0)
    }

    /// Each that has changed is set wherever it is written, or else where most is said.
    fn attributes(&self, page: &mut Page, is_exact: bool) -> Option<()> {
        let now = self.wanted;
        for key in self.changed_keys() {
            let pieces: Vec<Piece> =
                self.lines.iter().map(|&line| self.piece(page, line)).collect::<Option<_>>()?;
            let has = |at: usize| named(&pieces[at], PieceKind::Attribute, key).is_some();
            let fullest =
                (0..pieces.len()).max_by_key(|&at| (has(at), pieces[at].pieces().len()))?;
            for at in (0..pieces.len()).filter(|&at| has(at) || at == fullest || key == "width") {
                let (line, piece) = (self.lines[at], self.piece(page, self.lines[at])?);
                let old = named(&piece, PieceKind::Attribute, key).map_or("", |it| page.of(it));
                let style = page.style(old, self.room(&now.faces()[0])).exact(is_exact);
                let value = match key {
                    "width" => Some(format!(
                        "{}{}",
                        if now.width_basis() == WidthBasis::Estimated { "~" } else { "" },
                        style.length(now.width())
                    )),
                    "threshold" => now
                        .threshold()
                        .map(|lip| if lip == 0 { "0".into() } else { style.length(lip) }),
                    "leaf" => {
                        Some(now.leaf()).filter(|&it| it != Leaf::Single).map(|it| it.word().into())
                    }
                    "swing" => self.swing(line).map(str::to_owned),
                    _ => self.hinge(page, line).map(str::to_owned),
                };
                set(page, &piece, key, value.as_deref());
            }
        }
        Some(())
    }

    fn swing(&self, line: Line) -> Option<&str> {
        match line {
            Line::Own(face) => face.swing().map(Swing::word),
            Line::Joint(_) => self
                .wanted
                .faces()
                .iter()
                .find(|it| it.swing() == Some(Swing::In))
                .map(|it| self.room(it)),
        }
    }

    fn hinge(&self, page: &Page, line: Line) -> Option<&'static str> {
        let jambs = self.wanted.faces()[0].jambs();
        let from_hinge = if self.wanted.hinge()? == Hinge::Low { jambs } else { jambs.reversed() };
        Some(match line {
            Line::Own(face) => {
                let [from, to] =
                    [from_hinge.from, from_hinge.to].map(|it| self.axes(page, face).local(it));
                Hinge::at(Edge::new(from, to), from).word()
            }
            Line::Joint(_) => letter(nearest_side(
                Axes::of_dwelling(&page.declared).local(-from_hinge.direction()),
            )),
        })
    }

    /// Leaves its place as it is, writes it afresh, or adds to its offset as either jamb has moved.
    fn place(&self, page: &mut Page, line: Line, way: usize, is_exact: bool) -> Option<()> {
        let range = head(page, &self.piece(page, line)?);
        let face = match line {
            Line::Own(face) => face,
            Line::Joint(_) => &self.wanted.faces()[0],
        };
        let (old, cell) = (page.text()[range.clone()].to_owned(), page.declared.cell());
        // The offset is the last figure, and a name may have digits in it.
        let start = match line {
            Line::Own(_) => old.find('@')? + 1 + old.split_once('@')?.1.find('+').unwrap_or(0),
            Line::Joint(_) => {
                old.len() - after_words(&old, if old.contains(" wall ") { 5 } else { 3 }).len()
            }
        };
        let style = page.style(&old[start..], self.room(face)).exact(is_exact);
        match (way, line) {
            (0, _) => {}
            (1, Line::Own(face)) => {
                let seated = self.seated(page, self.plan, face);
                let text = printed(
                    Module::new(planisyn::ModuleType::Living, "room", Outline::rectangle(1, 1))
                        .with_opening(seated.clone()),
                    PieceKind::Opening,
                )?;
                let place = text
                    .split(' ')
                    .next()?
                    .split_once('@')?
                    .1
                    .trim_end_matches(|it: char| it.is_ascii_digit());
                // The inset comes later in the text, so it is set while the range still holds.
                let inset = seated.inset().map(|it| style.length(it));
                set(page, &self.piece(page, line)?, "inset", inset.as_deref());
                page.replace(
                    range,
                    &format!("{}@{place}{}", face.name(), style.length(seated.offset())),
                );
            }
            (1, Line::Joint(_)) => {
                let from =
                    old.rfind(" from ").filter(|&at| at >= start).map_or("", |at| &old[at..]);
                page.replace(range, &format!("{} 0{from}", &old[..start]));
                let first =
                    namesake(page.plan()?, (self.plan, self.wanted))?.faces()[0].jambs().middle();
                let distance = style.length(first.distance(face.jambs().middle()).round() as i64);
                page.replace(
                    head(page, &self.piece(page, line)?),
                    &format!("{} {distance}{from}", &old[..start]),
                );
            }
            _ => {
                let (was, now) = (self.was.face_in(face.module())?.jambs(), face.jambs());
                let more = if way == 2 { now.from - was.from } else { was.to - now.to }
                    .dot(now.direction());
                let offset = figures(&old[start..], cell).pop()?;
                let at = range.start + start;
                page.replace(
                    at + offset.range.start..at + offset.range.end,
                    &style.length((offset.millimetres + more).round() as i64),
                );
            }
        }
        Some(())
    }

    /// Its place on the outline of its room, if that is walked as the printer would walk it.
    fn seated(&self, page: &Page, plan: &Plan, face: &Face) -> Opening {
        let outline = plan.modules()[face.module()].true_outline();
        let local = self.axes(page, face).within(outline);
        let jambs = Edge::new(local(face.jambs().from), local(face.jambs().to));
        Opening::on_edge(self.wanted.kind(), 1, &outline.map(local), jambs)
    }
}

/// What follows the first few words of a joint.
fn after_words(text: &str, count: usize) -> &str {
    let skip = |rest: &'_ str| {
        rest.len() - rest.trim_start().trim_start_matches(|it: char| !it.is_whitespace()).len()
    };
    (0..count).fold(text.trim_start_matches('{'), |rest, _| &rest[skip(rest)..])
}
