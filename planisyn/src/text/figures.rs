//! How outlines, borders and anchors are spelt, in the units that they were typed in.

use std::collections::VecDeque;
use std::fmt::{self, Formatter};

use super::amount::Amount;
use super::token::COMPASS;
use crate::model::{Distance, side_letter};
use crate::world::{Margins, Point, Side};
use crate::{Anchor, Border, Outline, Trail};

/// Writes the lengths of one part.
pub(super) struct Figures<'a, 'b> {
    pub(super) out: &'a mut Formatter<'b>,
    /// Those that were typed and are not written yet, each with its count on the grid.
    typed: VecDeque<(i64, Amount)>,
}

impl<'a, 'b> Figures<'a, 'b> {
    pub(super) fn new(out: &'a mut Formatter<'b>, typed: &[(i64, Amount)]) -> Self {
        Self { out, typed: typed.iter().copied().collect() }
    }

    fn length(&mut self, before: &str, count: i64) -> fmt::Result {
        let typed =
            self.typed.iter().position(|it| it.0 == count).and_then(|at| self.typed.remove(at));
        write!(self.out, "{before}{}", typed.map_or(Amount::Cells(count), |it| it.1))
    }

    fn pair(&mut self, before: &str, Point { x, y }: Point) -> fmt::Result {
        self.length(before, x)?;
        self.length(",", y)
    }

    fn leg(&mut self, before: &str, (side, length): (Side, i64)) -> fmt::Result {
        self.out.write_str(before)?;
        self.length(side_letter(side), length)
    }

    fn moves(&mut self, trail: &Trail) -> fmt::Result {
        trail.moves.iter().try_for_each(|each| {
            self.leg(" ", each.leg)?;
            each.across.into_iter().try_for_each(|leg| self.leg("+", leg))?;
            each.bow.into_iter().try_for_each(|bow| self.length("^", bow))
        })
    }

    /// The first comes after `before`, and each of the others after a `;`.
    fn trails(&mut self, before: &str, trails: &[Trail]) -> fmt::Result {
        trails.iter().enumerate().try_for_each(|(at, trail)| {
            self.pair(if at == 0 { before } else { "; @" }, trail.start)?;
            self.moves(trail)
        })
    }

    pub(super) fn outline(&mut self, outline: &Outline) -> fmt::Result {
        if let &Outline::Rectangle { width, height } = outline {
            return self.pair("D: ", Point::new(width, height));
        }
        self.out.write_str("P:")?;
        let trails = outline.trails();
        let Some((outer, holes)) = trails.split_first() else { return Ok(()) };
        self.moves(outer)?;
        self.trails("; @", holes)
    }

    pub(super) fn border(&mut self, border: &Border) -> fmt::Result {
        match border {
            Border::Inset(margins) => self.margins(*margins),
            Border::Interior(walks) if walks.is_empty() => self.out.write_str("B: "),
            Border::Interior(walks) => {
                self.trails("B: @", &Vec::from_iter(walks.iter().map(Trail::from)))
            }
            Border::Sloping { trails } => self.trails("B: @", trails),
        }
    }

    /// The commonest inset, and then the sides that differ from it.
    fn margins(&mut self, margins: Margins) -> fmt::Result {
        let insets = COMPASS.map(|side| margins.get(side));
        let rank = |&inset: &i64| (insets.iter().filter(|&&other| other == inset).count(), -inset);
        let usual = insets.into_iter().max_by_key(rank).unwrap_or_default();
        self.length("B: ", usual)?;
        let mut others = COMPASS.into_iter().zip(insets).filter(|&(_, inset)| inset != usual);
        others.try_for_each(|leg| self.leg(" ", leg))
    }

    pub(super) fn anchor(&mut self, anchor: &Anchor) -> fmt::Result {
        match anchor {
            Anchor::Point(cell) => match self.typed.make_contiguous() {
                [(_, x), (_, y)] => write!(self.out, "An: {x},{y}"),
                _ => write!(self.out, "An: {cell}"),
            },
            Anchor::Surface(offset) => self.pair("An: @", *offset),
            Anchor::Edge { target, side, offset } => {
                self.length(&format!("An: {target}.{} ", side_letter(*side)), *offset)
            }
            Anchor::Wall(place) => {
                write!(self.out, "An: {}", place.wall)?;
                self.distance(place.distance)
            }
        }
    }

    pub(super) fn distance(&mut self, distance: Option<Distance>) -> fmt::Result {
        let Some(Distance { length, from }) = distance else { return Ok(()) };
        self.length(" ", length)?;
        from.map_or(Ok(()), |side| write!(self.out, " from {}", side_letter(side)))
    }
}
