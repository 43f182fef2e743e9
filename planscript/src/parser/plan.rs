//! The plan block, its openings and its assertions.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{not, opt, value};
use nom::sequence::{preceded, separated_pair};

use super::Reader;
use super::block::{Head, Step};
use super::fault::{WALL, syntax};
use super::keywords::{self, AssertionKind, InOpening, InPlan, OrientationKind};
use super::terms::{Outcome, Rule, blank, failure, keyword, letters, one_of, sign, text};
use super::token::skip_blank;
use crate::OpeningKind;
use crate::tree::{self, Assertion, Document, OpeningDef, Orientation, Thickness};

impl<'a> Reader<'a, '_> {
    pub(super) fn plan(&self, head: Head<'a>, document: &mut Document<'a>) -> Step<'a> {
        let (rest, name) = self.spanned(head, opt(text))?;
        (document.name, document.span) = (name.value, name.span);
        let errors = self.errors();
        let rest = self.block(rest, keywords::PLAN, |word, head| match word {
            InPlan::Footprint => self.set(&mut document.footprint, head, |at| self.any_figure(at)),
            InPlan::Room => self.room(head, None, &mut document.rooms),
            InPlan::Zone => self.zone(head, document),
            InPlan::Courtyard => self.courtyard(head, &mut document.courtyards),
            InPlan::Opening => self.opening(head, &mut document.openings),
            InPlan::WallThickness => self.append(&mut document.thicknesses, head, self.thickness()),
            InPlan::Assert => self.append(&mut document.assertions, head, |at| self.assertion(at)),
        })?;
        if document.footprint.is_none() && self.errors() == errors {
            let hint = "give the building's boundary: `footprint rect (0, 0) (10, 8)`";
            self.report(syntax("this plan has no footprint", hint).at(document.span));
        }
        if !document.zones.is_empty() {
            document.rooms.sort_by_key(|room| room.zone);
        }
        Ok(rest)
    }

    fn opening(&self, head: Head<'a>, openings: &mut Vec<OpeningDef<'a>>) -> Step<'a> {
        let (rest, heading) = self.spanned(head, (one_of(keywords::OPENINGS), self.name()))?;
        let (kind, name) = heading.value;
        let is_door = kind == OpeningKind::Door;
        let (mut between, mut on, mut at) = (None, None, None);
        let (mut width, mut sill, mut swing) = (None, None, None);
        let words = if is_door { keywords::DOOR } else { keywords::WINDOW };
        let rest = self.block(rest, words, |word, head| match word {
            InOpening::Between => self.set(&mut between, head, self.two_names()),
            // `on shared_edge` adds nothing to `between`.
            InOpening::On => match (keyword("shared_edge"), not(sign("."))).parse(head.rest) {
                Ok((rest, _)) => Ok(rest),
                Err(_) => self.set(&mut on, head, |at| self.side_of_room(at)),
            },
            InOpening::At => self.set(&mut at, head, self.position()),
            InOpening::Width => self.set(&mut width, head, self.positive_length()),
            InOpening::SwingOrSill if is_door => self.set(&mut swing, head, self.name()),
            InOpening::SwingOrSill => self.set(&mut sill, head, self.unsigned_length()),
        })?;
        let (span, width, sill) = (heading.span, tree::value(width), tree::value(sill));
        let (on, swing) = (on.map(Box::new), swing.map(Box::new));
        openings.push(OpeningDef { kind, name, span, between, on, at, width, sill, swing });
        Ok(rest)
    }

    /// `room.edge north`
    fn side_of_room(&self, input: &'a str) -> Outcome<'a, tree::EdgeRef<'a>> {
        if (blank, letters, sign(".")).parse(input).is_err() {
            return failure(skip_blank(input), WALL);
        }
        self.edge(preceded(keyword("edge"), one_of(keywords::COMPASS))).parse(input)
    }

    fn thickness(&self) -> impl Rule<'a, Thickness<'a>> {
        (self.edge(one_of(keywords::COMPASS)), self.positive_length())
            .map(|(wall, thickness)| Thickness { wall, thickness })
    }

    fn assertion(&self, input: &'a str) -> Outcome<'a, Assertion<'a>> {
        let (rest, kind) = one_of(keywords::ASSERTIONS).parse(input)?;
        match kind {
            AssertionKind::NoOverlap => value(Assertion::NoOverlap, keyword("rooms")).parse(rest),
            AssertionKind::Inside => {
                let rooms = alt((value(None, keyword("all_rooms")), self.name().map(Some)));
                preceded(keyword("footprint"), rooms).map(Assertion::Inside).parse(rest)
            }
            AssertionKind::MinArea => separated_pair(self.name(), sign(">="), self.area())
                .map(|(room, area)| Assertion::MinArea(room, area))
                .parse(rest),
            AssertionKind::OpeningsOnWalls => Ok((rest, Assertion::OpeningsOnWalls)),
            AssertionKind::RoomsConnected => Ok((rest, Assertion::RoomsConnected)),
            AssertionKind::Orientation => (self.name(), orientation)
                .map(|(room, orientation)| Assertion::Orientation(room, orientation))
                .parse(rest),
        }
    }
}

fn orientation(input: &str) -> Outcome<'_, Orientation> {
    let (rest, kind) = one_of(keywords::ORIENTATIONS).parse(input)?;
    match kind {
        OrientationKind::HasWindow => {
            one_of(keywords::OUTLOOKS).map(Orientation::HasWindow).parse(rest)
        }
        OrientationKind::Near => value(Orientation::NearStreet, keyword("street")).parse(rest),
        OrientationKind::AwayFrom => {
            value(Orientation::AwayFromStreet, keyword("street")).parse(rest)
        }
        OrientationKind::GardenView => Ok((rest, Orientation::GardenView)),
    }
}
