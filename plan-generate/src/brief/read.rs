//! From TOML's values to a brief that makes sense, with every fault reported.

use std::ops::RangeInclusive;

use dissections::Enumerator;
use planisyn::syntax::{Diagnostic, Diagnostics, Limits, Span, closest};
use planisyn::world::Side;

use super::schema::{self, Amount, File, Length, Number, Pair, Window, Word, span};
use super::{Brief, CutOut, Room};
use crate::codes::{BRIEF, ROOM_ADDED};
use crate::item::Item;
use crate::kind::Kind;
use crate::sides::{SIDES, Sides, number, opposite};
use crate::way::Way;

const DEFAULT_WALL: f64 = 100.0;
const MAX_NAME: usize = 100;
const MAX_FIXTURES: usize = 12;
const SQUARE_METRE: f64 = 1e6;

/// The values that a number may take, and its unit.
type Range = (RangeInclusive<f64>, &'static str);
const LENGTH: Range = (500.0..=200_000.0, " millimetres");
const WALL: Range = (20.0..=1000.0, " millimetres");
const AREA: Range = (0.0..=40_000.0, " square metres");
const PROPORTION: Range = (1.1..=50.0, "");

pub(super) fn brief(file: &File, limits: &Limits) -> Result<Brief, Diagnostics> {
    let parts = file.room.len() + file.cut_out.len();
    if parts > Enumerator::MAX_RECTS {
        let subject = format_args!("a brief of {parts} rooms and cut-outs");
        let last = file.room.last().map(|room| span(&room.name));
        return Err(Limits::exceeded(subject, "room", Enumerator::MAX_RECTS).at(last).into());
    }
    let mut reader = Reader { most_errors: limits.findings, ..Reader::default() };
    let brief = reader.brief(file);
    reader.errors.sort_by_key(|error| error.span().map(Span::start));
    limits.cap_findings(&mut reader.errors);
    if reader.errors.is_empty() { Ok(brief) } else { Err(reader.errors.into()) }
}

/// After a fault it goes on with a stand-in value, so that one run finds them all.
#[derive(Default)]
struct Reader {
    errors: Vec<Diagnostic>,
    /// Past this many, names are no longer looked up.
    most_errors: usize,
    notes: Vec<Diagnostic>,
}

fn error(message: impl Into<String>, at: Span) -> Diagnostic {
    Diagnostic::error(BRIEF, message).at(at)
}

impl Reader {
    fn brief(&mut self, file: &File) -> Brief {
        let size = self.pair("size", &file.size);
        let wall = file.wall.as_ref().map_or(DEFAULT_WALL, |wall| self.length("wall", wall, WALL));
        if file.room.is_empty() {
            let hint = "add a `[[room]]` table with a `name` and a `type`";
            self.errors.push(error("the brief has no rooms", span(&file.size)).with_hint(hint));
        }
        let mut rooms: Vec<Room> = file.room.iter().map(|room| self.room(room)).collect();
        self.refuse_repeated_names(&rooms);
        for (index, room) in file.room.iter().enumerate() {
            for (names, way) in [(&room.doors, Way::Door), (&room.open_to, Way::Passage)] {
                names.iter().for_each(|name| self.open(&mut rooms, index, name, way));
            }
        }
        Brief {
            name: file.name.as_ref().map_or("dwelling".to_owned(), |name| self.name(name)),
            size,
            size_span: span(&file.size),
            // Each room takes half of a wall, in whole millimetres.
            wall: (wall / 2.0).ceil() as i32 * 2,
            entry: file
                .entry
                .as_ref()
                .map_or(number(Side::South), |side| self.side(side.get_ref(), span(side))),
            entry_span: file.entry.as_ref().map(span),
            has_porch: file.porch,
            party_walls: file
                .party_walls
                .iter()
                .map(|side| self.side(side.get_ref(), span(side)))
                .collect(),
            rules: file.rules.as_ref().map(|name| (name.get_ref().clone(), span(name))),
            cut_outs: self.cut_outs(&file.cut_out, size),
            rooms,
            notes: std::mem::take(&mut self.notes),
        }
    }

    fn room(&mut self, room: &schema::Room) -> Room {
        let mut optional = |key, value: &Option<Number>, range| {
            value.as_ref().map(|value| self.number(key, value, range))
        };
        let min_area = optional("min_area", &room.min_area, AREA).unwrap_or(0.0);
        let max_area = optional("max_area", &room.max_area, AREA).unwrap_or(f64::INFINITY);
        let max_proportion = optional("max_proportion", &room.max_proportion, PROPORTION);
        let min_width =
            room.min_width.as_ref().map(|it| self.length("min_width", it, LENGTH).ceil());
        if let Some(at) = room.max_area.as_ref().filter(|_| max_area < min_area) {
            self.errors
                .push(error(format!("`max_area` is below the `min_area` of {min_area}"), span(at)));
        }
        Room {
            span: Some(span(&room.name)),
            min_area: min_area * SQUARE_METRE,
            max_area: max_area * SQUARE_METRE,
            min_width,
            max_proportion,
            on: room.position.as_ref().map(|at| self.position(at)).unwrap_or_default(),
            window: room.window.as_ref().map(|window| match window.get_ref() {
                Window::Wanted(true) => Sides::ALL,
                Window::Wanted(false) => Sides::default(),
                Window::Facing(side) => Sides::default().with(self.side(side, span(window))),
            }),
            fixtures: room.fixtures.as_ref().map(|names| self.fixtures(names)),
            ..Room::new(&self.name(&room.name), self.kind(&room.kind))
        }
    }

    fn number(&mut self, key: &str, value: &Number, (range, unit): Range) -> f64 {
        let (found, least, most) = (*value.get_ref(), *range.start(), *range.end());
        if range.contains(&found) {
            return found;
        }
        let message = format!("`{key}` must be from {least} to {most}{unit}");
        let mut fault = error(message, span(value));
        if unit == LENGTH.1 && range.contains(&(found * 1000.0)) {
            fault = fault.with_hint(format!("for {found} metres, write {:.0}", found * 1000.0));
        }
        self.errors.push(fault);
        least
    }

    /// In millimetres. One that is typed with a unit goes to the nearest.
    fn length(&mut self, key: &str, value: &Length, range: Range) -> f64 {
        let millimetres = match value.get_ref() {
            Amount::Millimetres(number) => *number,
            Amount::WithUnit(text) => match text.parse::<planisyn::Length>() {
                Ok(length) => length.nearest_millimetre() as f64,
                Err(fault) => {
                    let hint =
                        "write a number of millimetres, or text such as \"3.6m\" or \"12ft 6in\"";
                    self.errors.push(error(fault.message(), span(value)).with_hint(hint));
                    *range.0.end()
                }
            },
        };
        self.number(key, &Number::new(value.span(), millimetres), range)
    }

    fn pair(&mut self, key: &str, pair: &Pair) -> [i32; 2] {
        let [width, height] = pair.get_ref().as_slice() else {
            let message = format!("`{key}` is two numbers: west to east, then south to north");
            self.errors.push(error(message, span(pair)).with_hint("for example `[13000, 9500]`"));
            return [*LENGTH.0.end() as i32; 2];
        };
        [width, height].map(|side| {
            let length = self.length(key, side, LENGTH);
            if length.fract() != 0.0 {
                self.errors.push(error(format!("`{key}` is in whole millimetres"), span(side)));
            }
            length as i32
        })
    }

    fn name(&mut self, name: &Word) -> String {
        let text = name.get_ref();
        if text.trim().is_empty()
            || text.chars().count() > MAX_NAME
            || text.contains(char::is_control)
        {
            self.errors.push(error(
                format!("a name is one line of 1 to {MAX_NAME} characters"),
                span(name),
            ));
        }
        name.get_ref().clone()
    }

    fn kind(&mut self, tag: &Word) -> Kind {
        let text = tag.get_ref().trim();
        Kind::ALL.into_iter().find(|kind| kind.tag().eq_ignore_ascii_case(text)).unwrap_or_else(
            || {
                let tags = Kind::ALL.map(Kind::tag);
                let fault = error(format!("`{text}` is not a type of room"), span(tag))
                    .with_hint(format!("the types are {}", tags.join(", ")));
                self.errors.push(
                    fault.with_suggestion(
                        Kind::named_by(text).map_or(text, |kind| kind.tag()),
                        tags,
                    ),
                );
                Kind::Living
            },
        )
    }

    fn side(&mut self, text: &str, at: Span) -> usize {
        read_side(text).unwrap_or_else(|| {
            let fault = error(format!("`{text}` is not a side"), at);
            self.errors.push(fault.with_hint("the sides are N, E, S and W"));
            0
        })
    }

    /// A side or a corner.
    fn position(&mut self, position: &Word) -> Sides {
        let text = position.get_ref();
        let side = read_side(text).map(|side| Sides::default().with(side));
        side.or_else(|| read_corner(text)).unwrap_or_else(|| {
            let fault = error(format!("`{text}` is neither a side nor a corner"), span(position));
            self.errors.push(fault.with_hint("write N, E, S or W, or NE, SE, SW or NW"));
            Sides::default()
        })
    }

    fn fixtures(&mut self, names: &[Word]) -> Vec<Item> {
        if let Some(extra) = names.get(MAX_FIXTURES) {
            let subject = format_args!("a room of {} fixtures", names.len());
            self.errors.push(Limits::exceeded(subject, "fixture", MAX_FIXTURES).at(span(extra)));
        }
        let known = Item::ALL.map(Item::name);
        let read = |name: &Word| {
            let item = Item::ALL.into_iter().find(|item| item.name() == name.get_ref());
            if item.is_none() {
                let fault = error(format!("there is no fixture `{}`", name.get_ref()), span(name))
                    .with_hint(format!("the fixtures are {}", known.join(", ")));
                self.errors.push(fault.with_suggestion(name.get_ref(), known));
            }
            item
        };
        names.iter().take(MAX_FIXTURES).filter_map(read).collect()
    }

    fn cut_outs(&mut self, tables: &[schema::CutOut], whole: [i32; 2]) -> Vec<CutOut> {
        let mut cut_outs: Vec<CutOut> = Vec::new();
        for table in tables {
            let size = self.pair("size", &table.size);
            let Some(corner) = read_corner(table.corner.get_ref()) else {
                let fault = error(
                    format!("`{}` is not a corner", table.corner.get_ref()),
                    span(&table.corner),
                );
                self.errors.push(fault.with_hint("the corners are NE, SE, SW and NW"));
                continue;
            };
            let meets = |other: &CutOut| {
                let same_end = |axis: usize| corner.has(axis) == other.corner.has(axis);
                (0..2).all(|axis| same_end(axis) || size[axis] + other.size[axis] >= whole[axis])
            };
            if size[0] >= whole[0] || size[1] >= whole[1] {
                let message = "a cut-out must be narrower and shorter than the footprint";
                self.errors.push(error(message, span(&table.size)));
            } else if cut_outs.iter().any(meets) {
                self.errors.push(error("this cut-out meets an earlier one", span(&table.corner)));
            }
            cut_outs.push(CutOut { corner, size });
        }
        cut_outs
    }

    fn refuse_repeated_names(&mut self, rooms: &[Room]) {
        for (index, room) in rooms.iter().enumerate() {
            if let Some(first) = rooms[..index].iter().find(|other| other.name == room.name) {
                let fault =
                    Diagnostic::error(BRIEF, format!("two rooms are called `{}`", room.name));
                self.errors.push(fault.at(room.span).with_related(first.span, "the first"));
            }
        }
    }

    /// Records that room `from` opens to the room called `name`.
    fn open(&mut self, rooms: &mut Vec<Room>, from: usize, name: &Word, way: Way) {
        if self.errors.len() > self.most_errors {
            return;
        }
        let known = rooms.iter().position(|room| room.name == *name.get_ref());
        let Some(to) = known.or_else(|| self.infer(rooms, name)) else { return };
        if to == from {
            return self.errors.push(error("a room cannot open to itself", span(name)));
        }
        let (first, second) = (from.min(to), from.max(to));
        match rooms[first].opens_to.iter().find(|(other, _)| *other == second) {
            None => rooms[first].opens_to.push((second, way)),
            Some(&(_, earlier)) if earlier != way => {
                // Only the name at hand is quoted, or a long one could be copied for each short one.
                let name_here = name.get_ref();
                let message = format!(
                    "`{name_here}` is joined to this room under both `doors` and `open_to`"
                );
                self.errors.push(error(message, span(name)));
            }
            Some(_) => {}
        }
    }

    /// Adds a room that only a door names, if the name tells its type. Where the brief describes a
    /// room of that type or of a like name, the name is more likely a slip, and is refused.
    fn infer(&mut self, rooms: &mut Vec<Room>, name: &Word) -> Option<usize> {
        let text = name.get_ref().as_str();
        let described = || rooms.iter().filter(|room| room.span.is_some());
        let names = || described().map(|room| room.name.as_str());
        let is_new = |kind: &Kind| described().all(|room| room.kind != *kind);
        let has_space = rooms.len() < Enumerator::MAX_RECTS;
        let kind = Kind::named_by(text)
            .filter(is_new)
            .filter(|_| has_space && closest(text, names()).is_none());
        let Some(kind) = kind else {
            let fault = error(format!("there is no room `{text}`"), span(name))
                .with_hint("give it a `[[room]]` table");
            self.errors.push(fault.with_suggestion(text, names()));
            return None;
        };
        let message =
            format!("`{text}` is not described, so it is taken to be a {} room", kind.tag());
        self.notes.push(Diagnostic::note(ROOM_ADDED, message).at(span(name)).with_subject(text));
        rooms.push(Room::new(&self.name(name), kind));
        Some(rooms.len() - 1)
    }
}

/// `N` or `north`, in any case.
fn read_side(text: &str) -> Option<usize> {
    SIDES.iter().position(|side| {
        let word = format!("{side:?}");
        [&word, &word[..1]].iter().any(|form| form.eq_ignore_ascii_case(text.trim()))
    })
}

/// Two letters such as `NE`.
fn read_corner(text: &str) -> Option<Sides> {
    let (first, second) =
        text.trim().split_at_checked(1).filter(|(_, second)| second.len() == 1)?;
    let (first, second) = (read_side(first)?, read_side(second)?);
    (first != second && first != opposite(second)).then(|| [first, second].into_iter().collect())
}
