//! Small dwellings to try rules on.

use std::fmt;

use planisyn::Plan;
use planisyn::rules::{Pack, Report, Status};
use proptest::test_runner::{Config, RngSeed};

/// A hall with its entrance to the south, and one room called `room` to its east.
///
/// Walls have no thickness unless asked for, so every figure is a clear dimension.
#[derive(Clone)]
pub(crate) struct Sketch {
    kind: &'static str,
    size: (i64, i64),
    hall_width: i64,
    /// Its offset up the room's west wall, its width and its other attributes.
    door: (i64, i64, String),
    /// `D`, or `P` if it has no leaf.
    letter: char,
    entrance: String,
    wall: i64,
    in_room: String,
    in_hall: String,
    beside: String,
    room_openings: String,
}

pub(crate) fn room(kind: &'static str, width: i64, height: i64) -> Sketch {
    Sketch {
        kind,
        size: (width, height),
        hall_width: 2500,
        door: (200, 1000, String::new()),
        letter: 'D',
        entrance: "width=950".to_owned(),
        wall: 0,
        in_room: String::new(),
        in_hall: String::new(),
        beside: String::new(),
        room_openings: String::new(),
    }
}

/// A roomy sketch, for rules that are not about the room's size.
pub(crate) fn large(kind: &'static str) -> Sketch {
    room(kind, 6000, 6000)
}

/// A fixture, as `class.name`, with its size, its place and its attributes.
pub(crate) fn fixture(id: &str, [w, h]: [i64; 2], [x, y]: [i64; 2], attributes: &str) -> String {
    let attributes =
        if attributes.is_empty() { String::new() } else { format!("| A: {attributes}") };
    format!("{{ < {id} | D: {w},{h} | An: @{x},{y} {attributes} > }} ")
}

impl Sketch {
    pub(crate) fn hall(self, hall_width: i64) -> Self {
        Self { hall_width, ..self }
    }

    pub(crate) fn door(self, width: i64, attributes: &str) -> Self {
        let offset = self.door.0;
        self.door_at(offset, width, attributes)
    }

    pub(crate) fn door_at(self, offset: i64, width: i64, attributes: &str) -> Self {
        Self { door: (offset, width, attributes.to_owned()), ..self }
    }

    pub(crate) fn doorless(self) -> Self {
        Self { letter: 'P', ..self }
    }

    pub(crate) fn entrance(self, attributes: &str) -> Self {
        Self { entrance: attributes.to_owned(), ..self }
    }

    /// Thickens the wall that the door goes through.
    pub(crate) fn wall(self, wall: i64) -> Self {
        Self { wall, ..self }
    }

    pub(crate) fn with(self, id: &str, size: [i64; 2], at: [i64; 2], attributes: &str) -> Self {
        self.stating(&fixture(id, size, at, attributes))
    }

    /// Adds any text to the room's declaration.
    pub(crate) fn stating(mut self, text: &str) -> Self {
        self.in_room += text;
        self
    }

    pub(crate) fn in_hall(
        mut self,
        id: &str,
        size: [i64; 2],
        at: [i64; 2],
        attributes: &str,
    ) -> Self {
        self.in_hall += &fixture(id, size, at, attributes);
        self
    }

    pub(crate) fn opening(mut self, opening: &str) -> Self {
        self.room_openings += &format!("; {opening}");
        self
    }

    /// Adds any text to the dwelling's declaration.
    pub(crate) fn beside(mut self, text: &str) -> Self {
        self.beside += text;
        self
    }

    pub(crate) fn porch(mut self, depth: i64) -> Self {
        self.in_hall += "{ COUPLING porch D1 }";
        self.beside(&format!(
            "{{ < EXT.porch | D: 5000,{depth} | An: hall.S -2000 | O: D1@N2000 width=950 | {{ COUPLING hall D1 }} > }}"
        ))
    }

    /// Adds a room called `inner` that opens off the room's east wall.
    pub(crate) fn leading_to(self, kind: &str) -> Self {
        self.opening("D9@E200 width=1000").stating("{ COUPLING inner D9 }").beside(&format!(
            "{{ < {kind}.inner | D: 3000,3000 | An: room.E 0 | O: D1@W200 width=1000 | {{ COUPLING room D1 }} > }}"
        ))
    }

    /// Adds a room called `upper` over the hall, and a stair, ramp or lift up to it.
    pub(crate) fn upstairs(self, kind: &str, link: &str, contents: &str) -> Self {
        self.in_hall(&format!("{link}.up"), [1100, 2000], [0, 6000], "to=upper").beside(&format!(
            "{{ < {kind}.upper | D: 4000,10000 | An: 1,1 | A: level=1 | [fixture >= 0] {contents} > }}"
        ))
    }

    pub(crate) fn report(&self, pack: &str) -> Report {
        Pack::builtin(pack).unwrap().check(&plan(&self.to_string()))
    }

    /// How one rule ends that requires this of these things.
    pub(crate) fn under(&self, applies_to: &str, requirement: &str) -> Report {
        one_rule(applies_to, requirement).check(&plan(&self.to_string()))
    }
}

impl fmt::Display for Sketch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            kind,
            hall_width,
            letter,
            entrance,
            wall,
            in_room,
            in_hall,
            beside,
            room_openings,
            ..
        } = self;
        let ((width, height), (offset, door, attributes)) = (self.size, &self.door);
        write!(
            f,
            "< DWL.flat |
               {{ < ENT.hall | D: {hall_width},10000 | An: 1,1 |
                    O: D1@S0 {entrance}; {letter}2@E{} width={door} | {{ COUPLING room {letter}2 }} {in_hall} > }}
               {{ < {kind}.room | D: {},{height} | B: 0 W{wall} | An: hall.E 3000 |
                    O: {letter}1@W{offset} width={door} {attributes}{room_openings} |
                    {{ COUPLING hall {letter}1 }} {in_room} > }}
               {beside} >",
            3000 + offset,
            width + wall,
        )
    }
}

pub(crate) fn plan(text: &str) -> Plan {
    let resolved = planisyn::parse(text).and_then(|document| document.resolve());
    resolved.unwrap_or_else(|errors| panic!("{errors}\nin {text}")).remove(0)
}

pub(crate) fn one_rule(applies_to: &str, requirement: &str) -> Pack {
    let text = format!(
        "name = 't'\n[[rule]]\nid = 'T'\napplies_to = '{applies_to}'\nrequire = '{requirement}'"
    );
    text.parse().unwrap()
}

pub(crate) fn messages(report: &Report) -> Vec<&str> {
    report.findings().iter().map(|finding| finding.diagnostic().message()).collect()
}

/// How the first rule ended.
pub(crate) fn status(report: &Report) -> Status {
    report.outcomes()[0].status()
}

/// The figure that the first finding measured.
pub(crate) fn measured(report: &Report) -> i64 {
    report.findings()[0].diagnostic().measurement().unwrap().measured() as i64
}

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1200), failure_persistence: None, ..Config::default() }
}
