//! The declarations that come before the plan.

use nom::sequence::preceded;
use planisyn::syntax::Span;
use planisyn::world::Side;

use super::Reader;
use super::block::{Head, Step};
use super::fault::syntax;
use super::keywords::{self, InDefaults, InFile, InSite};
use super::terms::{Rule, keyword, one_of, sign};
use super::token::{self, skip_blank};
use crate::geometry::Point;
use crate::tree::{Clause, Document, Spanned, value};
use crate::{Site, Unit};

/// The declarations that leave no trace in the document.
#[derive(Default)]
struct Settings {
    unit: Clause<Unit>,
    origin: Clause<Point>,
    axes: Clause<(Side, Side)>,
    grid: Clause<i64>,
}

impl<'a> Reader<'a, '_> {
    pub(super) fn file(&self) -> Option<Document<'a>> {
        let mut input = skip_blank(self.source);
        if let Some(rest) = input.strip_prefix('{') {
            let message = "this is JSON, and solving a JSON intent is not supported";
            let hint = "write the plan in PlanScript, or have the original solver write it for you";
            self.report(syntax(message, hint).at(self.span(input, rest)));
            return None;
        }
        let (mut document, mut settings) = (Document::default(), Settings::default());
        let mut has_plan = false;
        while !has_plan && !input.is_empty() {
            let mut declaration = |word, head| {
                has_plan = word == InFile::Plan;
                self.declaration(word, head, &mut settings, &mut document)
            };
            input = skip_blank(self.statement(input, keywords::FILE, &mut declaration));
        }
        self.warn_of_idle(&settings);
        if self.errors() == 0 {
            self.check_ending(input, has_plan);
        }
        document.unit = self.unit.get();
        let mut findings = self.findings.borrow_mut();
        findings.unit = document.unit;
        (findings.errors() == 0 && !findings.is_full()).then_some(document)
    }

    fn declaration(
        &self,
        word: InFile,
        head: Head<'a>,
        settings: &mut Settings,
        document: &mut Document<'a>,
    ) -> Step<'a> {
        match word {
            InFile::Units => self.units(head, &mut settings.unit),
            InFile::Origin => self.set(&mut settings.origin, head, self.point()),
            InFile::Axis => self.set(&mut settings.axes, head, (heading("x"), heading("y"))),
            InFile::Grid => self.set(&mut settings.grid, head, self.length()),
            InFile::Defaults => self.defaults(head, document),
            InFile::Site => self.site(head, &mut document.site),
            InFile::Plan => self.plan(head, document),
        }
    }

    fn units(&self, head: Head<'a>, slot: &mut Clause<Unit>) -> Step<'a> {
        let rest = self.set(slot, head, one_of(keywords::UNITS))?;
        let unit = value(*slot).unwrap_or_default();
        if self.unit.replace(unit) != unit && self.has_read_a_length.get() {
            let fault = syntax("`units` comes after lengths that need it", "move it to the top");
            self.report(fault.at(self.span(head.start, rest)));
        }
        Ok(rest)
    }

    fn defaults(&self, head: Head<'a>, document: &mut Document<'a>) -> Step<'a> {
        self.block(head.rest, keywords::DEFAULTS, |word, head| {
            let slot = match word {
                InDefaults::DoorWidth => &mut document.door_width,
                InDefaults::WindowWidth => &mut document.window_width,
            };
            self.set(slot, head, self.positive_length())
        })
    }

    fn site(&self, head: Head<'a>, slot: &mut Clause<Site>) -> Step<'a> {
        let (mut street, mut hemisphere, errors) = (None, None, self.errors());
        let rest = self.block(head.rest, keywords::SITE, |word, head| match word {
            InSite::Street => self.set(&mut street, head, one_of(keywords::COMPASS)),
            InSite::Hemisphere => self.set(&mut hemisphere, head, one_of(keywords::HEMISPHERES)),
        })?;
        let span = self.span(head.start, head.rest);
        if let Some(street) = value(street) {
            let site = Site { street, hemisphere: value(hemisphere).unwrap_or_default() };
            if let Some(earlier) = slot.replace(Spanned { value: site, span }) {
                self.overruled(earlier.span, span);
            }
        } else if self.errors() == errors {
            self.report(syntax("this site has no street", "add `street south`").at(span));
        }
        Ok(rest)
    }

    /// The original compiler reads `origin` and `axis` and then ignores them.
    fn warn_of_idle(&self, settings: &Settings) {
        let mut findings = self.findings.borrow_mut();
        if let Some(origin) = settings.origin.filter(|origin| origin.value != Point::ORIGIN) {
            let hint = "coordinates are taken as they are written";
            findings.no_effect(origin.span, "`origin` does not move the plan", hint);
        }
        if let Some(axes) = settings.axes.filter(|axes| axes.value != (Side::East, Side::North)) {
            let hint = "x always runs east, to the right, and y north, upwards";
            findings.no_effect(axes.span, "`axis` does not turn the plan", hint);
        }
    }

    fn check_ending(&self, rest: &str, has_plan: bool) {
        if let Some((_, token)) = token::first(rest) {
            let hint = "a file has one plan, and it comes last; is there a `}` too many above?";
            let span = self.span(rest, &rest[token.len()..]);
            self.report(syntax("this stands after the end of the plan", hint).at(span));
        } else if !has_plan {
            let hint = "start with `plan { footprint rect (0, 0) (10, 8) }`";
            self.report(syntax("this file has no plan", hint).at(Span::default()));
        }
    }
}

/// `x:right`
fn heading<'a>(axis: &'static str) -> impl Rule<'a, Side> {
    preceded((keyword(axis), sign(":")), one_of(keywords::HEADINGS))
}
