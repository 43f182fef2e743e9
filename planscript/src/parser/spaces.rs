//! Rooms, zones and courtyards, and their shapes.

use nom::Parser;
use nom::sequence::{preceded, separated_pair};
use planisyn::syntax::Span;
use planisyn::world::{Axis, Side};

use super::Reader;
use super::block::{Head, Step};
use super::fault::syntax;
use super::keywords::{self, Alignment, FigureKind, InCourtyard, InRoom, InZone, RectKind};
use super::terms::{Outcome, Rule, keyword, one_of, pair, text};
use super::token::skip_blank;
use crate::geometry::{Point, Rect};
use crate::tree::{
    Align, CourtyardDef, Document, EdgeRef, Figure, Name, Placement, RoomDef, Shape, ZoneDef, value,
};

impl<'a> Reader<'a, '_> {
    pub(super) fn room(
        &self,
        head: Head<'a>,
        zone: Option<usize>,
        rooms: &mut Vec<RoomDef<'a>>,
    ) -> Step<'a> {
        let (rest, heading) = self.spanned(head, self.name())?;
        let (mut shape, mut label, errors) = (None, None, self.errors());
        let mut placement: Option<Box<Placement<'a>>> = None;
        let rest = self.block(rest, keywords::ROOM, |word, head| match word {
            InRoom::Rect => self.set(&mut shape, head, |at| self.rect(at)),
            InRoom::Polygon => self.set(&mut shape, head, self.polygon().map(Shape::Figure)),
            InRoom::Fill => self.set(&mut shape, head, self.fill()),
            InRoom::Label => self.set(&mut label, head, text),
            _ => self.placing(word, head, placement.get_or_insert_default()),
        })?;
        let (name, span, label) = (heading.value, heading.span, value(label));
        match shape {
            Some(shape) => rooms.push(RoomDef { name, span, label, shape, placement, zone }),
            None => self.shapeless(name, span, errors),
        }
        Ok(rest)
    }

    fn placing(&self, word: InRoom, head: Head<'a>, placement: &mut Placement<'a>) -> Step<'a> {
        match word {
            InRoom::Attach => {
                self.set(&mut placement.attach, head, (one_of(keywords::DIRECTIONS), self.name()))
            }
            InRoom::Align => self.set(&mut placement.align, head, |at| self.align(at)),
            InRoom::Gap => self.set(&mut placement.gap, head, self.length()),
            InRoom::Extend => self.set(&mut placement.extend, head, self.edge_to_edge()),
            InRoom::Width => self.set(&mut placement.width, head, self.positive_length()),
            _ => self.set(&mut placement.height, head, self.positive_length()),
        }
    }

    pub(super) fn zone(&self, head: Head<'a>, document: &mut Document<'a>) -> Step<'a> {
        let (rest, heading) = self.spanned(head, self.name())?;
        let (mut label, mut placement) = (None, Placement::default());
        let index = document.zones.len();
        let rest = self.block(rest, keywords::ZONE, |word, head| match word {
            InZone::Room => self.room(head, Some(index), &mut document.rooms),
            InZone::Label => self.set(&mut label, head, text),
            InZone::Attach => self.placing(InRoom::Attach, head, &mut placement),
            InZone::Align => self.placing(InRoom::Align, head, &mut placement),
            InZone::Gap => self.placing(InRoom::Gap, head, &mut placement),
        })?;
        let (name, span, label) = (heading.value, heading.span, value(label));
        document.zones.push(ZoneDef { name, span, label, placement });
        Ok(rest)
    }

    pub(super) fn courtyard(
        &self,
        head: Head<'a>,
        courtyards: &mut Vec<CourtyardDef<'a>>,
    ) -> Step<'a> {
        let (rest, heading) = self.spanned(head, self.name())?;
        let (mut figure, mut label, errors) = (None, None, self.errors());
        let rest = self.block(rest, keywords::COURTYARD, |word, head| match word {
            InCourtyard::Rect => self.set(&mut figure, head, self.corners()),
            InCourtyard::Polygon => self.set(&mut figure, head, self.polygon()),
            InCourtyard::Label => self.set(&mut label, head, text),
        })?;
        let (name, span, label) = (heading.value, heading.span, value(label));
        match figure {
            Some(figure) => courtyards.push(CourtyardDef { name, span, label, figure }),
            None => self.shapeless(name, span, errors),
        }
        Ok(rest)
    }

    /// Says nothing if the block had an error, since that was probably the shape.
    fn shapeless(&self, name: Name<'_>, span: Span, errors_before: usize) {
        if self.errors() == errors_before {
            let message = format!("`{}` has no shape", name.value);
            let fault = syntax(message, "give it one, such as `rect (0, 0) (4, 3)`");
            self.report(fault.at(span).with_subject(name.value));
        }
    }

    pub(super) fn any_figure(&self, input: &'a str) -> Outcome<'a, Figure> {
        match one_of(keywords::FIGURES).parse(input)? {
            (rest, FigureKind::Rect) => self.corners().parse(rest),
            (rest, FigureKind::Polygon) => self.polygon().parse(rest),
        }
    }

    fn corners(&self) -> impl Rule<'a, Figure> {
        (self.point(), self.point()).map(|(a, b)| Figure::Rect(Rect::between(a, b)))
    }

    fn polygon(&self) -> impl Rule<'a, Figure> {
        self.points().map(Figure::Polygon)
    }

    fn rect(&self, input: &'a str) -> Outcome<'a, Shape<'a>> {
        if !skip_blank(input).starts_with(char::is_alphabetic) {
            return self.corners().map(Shape::Figure).parse(input);
        }
        let sized = || separated_pair(self.point(), keyword("size"), self.size());
        let from = |corner, size| Shape::Figure(Figure::Rect(Rect::between(corner, corner + size)));
        let (rest, kind) = one_of(keywords::RECTS).parse(input)?;
        match kind {
            RectKind::At => sized().map(|(corner, size)| from(corner, size)).parse(rest),
            RectKind::Centre => sized()
                .map(|(centre, size)| from(centre - Point::new(size.x / 2, size.y / 2), size))
                .parse(rest),
            RectKind::Size => pair(|| self.dimension()).map(Shape::Size).parse(rest),
            RectKind::Span => self.span_shape(rest),
        }
    }

    /// `x from a.left to b.right y (7, 9)`
    fn span_shape(&self, input: &'a str) -> Outcome<'a, Shape<'a>> {
        let (rest, (axis, edges)) = (one_of(keywords::AXES), self.edge_to_edge()).parse(input)?;
        let across = keyword(if axis == Axis::X { "y" } else { "x" });
        let (rest, ends) = preceded(across, pair(|| self.length())).parse(rest)?;
        Ok((rest, Shape::Span(axis, Box::new(edges), ends)))
    }

    fn fill(&self) -> impl Rule<'a, Shape<'a>> {
        preceded(keyword("between"), self.two_names()).map(|rooms| Shape::Fill(Box::new(rooms)))
    }

    /// `from a.left to b.right`
    fn edge_to_edge(&self) -> impl Rule<'a, [EdgeRef<'a>; 2]> {
        let after = |word| preceded(keyword(word), self.edge(one_of(keywords::EDGES)));
        (after("from"), after("to")).map(Into::into)
    }

    fn align(&self, input: &'a str) -> Outcome<'a, Align<'a>> {
        let (rest, alignment) = one_of(keywords::ALIGNMENTS).parse(input)?;
        let edge = || one_of(keywords::EDGES);
        match alignment {
            Alignment::Top => Ok((rest, Align::Edge(Side::North))),
            Alignment::Bottom => Ok((rest, Align::Edge(Side::South))),
            Alignment::Left => Ok((rest, Align::Edge(Side::West))),
            Alignment::Right => Ok((rest, Align::Edge(Side::East))),
            Alignment::Centre => Ok((rest, Align::Centre)),
            Alignment::Mine => separated_pair(edge(), keyword("with"), self.edge(edge()))
                .map(|(mine, theirs)| Align::Mine(mine, theirs))
                .parse(rest),
        }
    }
}
