//! Recursive descent over a condition.
//!
//! ```text
//! requirement = ["SOFT"] (condition | "StretchFit" class"_width" figure)
//! condition   = "IF" any "THEN" condition ["ELSE" condition] | any
//! any         = all {"OR" all}
//! all         = factor {"AND" factor}
//! factor      = "NOT" factor | "(" condition ")" | name [comparison (figure | name)]
//! name        = word ["(" figure {"," figure} ")"]
//! ```

use std::ops::Range;

use super::lexer::{Kind, Token, token_at};
use super::tree::{Figure, Name, Node, Operand, Requirement, STRETCH_FIT, Suffix, WIDTH};
use crate::Length;
use crate::model::{MINUS, Origin, TICKS_IN_A_MILLIMETRE};
use crate::syntax::{Diagnostic, Limits, Span, codes};

const KEYWORDS: [&str; 7] = ["SOFT", "IF", "THEN", "ELSE", "AND", "OR", "NOT"];
const EXAMPLE: &str = "a condition reads like `D >= 1` or `turning_diameter >= 1500`";
const FIGURES: &str = "write whole millimetres, or add a unit as in `1.2 m`, `32in`, `3ft 6in`, `13.5 m2` or `70 ft2`";
/// What people write after a figure that is no unit here.
const OTHER_UNITS: [&str; 10] =
    ["'", "\"", "feet", "foot", "inch", "inches", "ft2", "ft²", "sq", "sqft"];

type Parsed<T> = Result<T, Diagnostic>;

pub(super) fn parse(text: &str, offset: Option<usize>, limits: &Limits) -> Parsed<Requirement> {
    let next = token_at(text, 0);
    let start = next.range.start;
    let mut parser = Parser { text, offset, next, read_to: start, depth: 0, limits };
    let soft = parser.eat_keyword("SOFT");
    let condition =
        if parser.at_stretch_fit() { parser.stretch_fit() } else { parser.condition() }?;
    if parser.next.kind != Kind::End {
        let fault = parser.expected("a comparison, `AND`, `OR` or the end of the condition");
        if OTHER_UNITS.contains(&parser.next.text) {
            return Err(fault.with_hint(FIGURES));
        }
        return Err(fault.with_suggestion(parser.next.text, KEYWORDS));
    }
    Ok(Requirement { soft, condition, place: parser.place(start..parser.read_to) })
}

struct Parser<'a> {
    text: &'a str,
    offset: Option<usize>,
    next: Token<'a>,
    read_to: usize,
    depth: usize,
    limits: &'a Limits,
}

impl<'a> Parser<'a> {
    fn condition(&mut self) -> Parsed<Node> {
        if !self.eat_keyword("IF") {
            return self.any();
        }
        let condition = Box::new(self.any()?);
        if !self.eat_keyword("THEN") {
            let example = "write it like `IF level_transition THEN handrail >= 1`";
            return Err(self.expected("`THEN`").with_hint(example));
        }
        let then = Box::new(self.nested(Self::condition)?);
        let otherwise = self.eat_keyword("ELSE").then(|| self.nested(Self::condition));
        Ok(Node::If { condition, then, otherwise: otherwise.transpose()?.map(Box::new) })
    }

    /// It is no keyword, so a class of that name can still be counted.
    fn at_stretch_fit(&self) -> bool {
        let after = || token_at(self.text, self.next.range.end);
        self.at_keyword(STRETCH_FIT)
            && after().kind == Kind::Word
            && !KEYWORDS.iter().any(|word| after().text.eq_ignore_ascii_case(word))
    }

    fn stretch_fit(&mut self) -> Parsed<Node> {
        const EXAMPLE: &str =
            "`StretchFit bench_width 1200` keeps 1200 mm clear in front of each bench";
        self.advance();
        let Some(class) = self.next.text.strip_suffix(WIDTH).filter(|it| !it.is_empty()) else {
            return Err(self.expected("a fixture class and `_width`").with_hint(EXAMPLE));
        };
        let range = self.advance().range;
        let class =
            Name { text: class.to_owned(), arguments: Vec::new(), place: self.place(range) };
        if self.next.kind != Kind::Number {
            return Err(self.expected("a length").with_hint(EXAMPLE));
        }
        self.refuse_comma()?;
        Ok(Node::StretchFit(class, self.figure()?))
    }

    fn any(&mut self) -> Parsed<Node> {
        self.joined("OR", Self::all, Node::Any)
    }

    fn all(&mut self) -> Parsed<Node> {
        self.joined("AND", Self::factor, Node::All)
    }

    fn joined(
        &mut self,
        keyword: &str,
        part: fn(&mut Self) -> Parsed<Node>,
        join: fn(Vec<Node>) -> Node,
    ) -> Parsed<Node> {
        let first = part(self)?;
        if !self.at_keyword(keyword) {
            return Ok(first);
        }
        let mut parts = vec![first];
        while self.eat_keyword(keyword) {
            parts.push(part(self)?);
        }
        Ok(join(parts))
    }

    fn factor(&mut self) -> Parsed<Node> {
        if self.eat_keyword("NOT") {
            return Ok(Node::Not(Box::new(self.nested(Self::factor)?)));
        }
        if self.eat(Kind::Open) {
            let inner = self.nested(Self::condition)?;
            return if self.eat(Kind::Close) { Ok(inner) } else { Err(self.expected("`)`")) };
        }
        let name = self.name("a measure")?;
        let Kind::Compare(comparison) = self.next.kind else { return Ok(Node::Flag(name)) };
        self.advance();
        let operand = match self.next.kind {
            Kind::Number => {
                self.refuse_comma()?;
                Operand::Figure(self.figure()?)
            }
            _ => Operand::Name(self.name("a figure")?),
        };
        Ok(Node::Compare(name, comparison, operand))
    }

    fn name(&mut self, wanted: &str) -> Parsed<Name> {
        if self.next.kind != Kind::Word || KEYWORDS.iter().any(|word| self.at_keyword(word)) {
            return Err(self.expected(wanted).with_hint(EXAMPLE));
        }
        let word = self.advance();
        let mut arguments = Vec::new();
        if self.eat(Kind::Open) {
            arguments.push(self.argument()?);
            while self.eat(Kind::Comma) {
                arguments.push(self.argument()?);
            }
            if !self.eat(Kind::Close) {
                return Err(self.expected("`,` or `)`"));
            }
        }
        Ok(Name { text: word.text.to_owned(), arguments, place: self.place(word.range) })
    }

    /// No argument is under 10 mm, so `1,5 m` and `1,065` are each one figure and not two.
    fn argument(&mut self) -> Parsed<Figure> {
        if matches!(self.next.text.as_bytes(), [b'1'..=b'9']) {
            self.refuse_comma()?;
        }
        self.figure()
    }

    /// Fails if the next number runs on past a comma.
    fn refuse_comma(&self) -> Parsed<()> {
        let Range { start, end } = self.next.range;
        let Some(after) = self.text[end..].strip_prefix(',') else { return Ok(()) };
        let rest = after.trim_start_matches(|letter: char| letter.is_ascii_digit());
        if rest.len() == after.len() {
            return Ok(());
        }
        let written = start..self.text.len() - rest.len();
        let message = format!(
            "`{}` has a decimal comma or a thousands separator",
            &self.text[written.clone()]
        );
        Err(Diagnostic::error(codes::SYNTAX, message).at(self.place(written).0).with_hint(FIGURES))
    }

    fn figure(&mut self) -> Parsed<Figure> {
        if self.next.kind != Kind::Number {
            return Err(self.expected("a figure"));
        }
        if let Some(figure) = self.typed_length()? {
            return Ok(figure);
        }
        let number = self.advance();
        let suffix = Suffix::from_word(self.next.text);
        if suffix.is_some() {
            self.advance();
        }
        let place = self.place(number.range.start..self.read_to);
        let Some(value) = scaled(number.text, suffix.map_or(0, Suffix::decimals)) else {
            let message = format!("`{}` is not a whole figure that can be held", number.text);
            return Err(Diagnostic::error(codes::SYNTAX, message).at(place.0).with_hint(FIGURES));
        };
        Ok(Figure::new(value, suffix, place))
    }

    /// A length with a unit, unless it is whole millimetres in `mm` or `m`, which keep their spelling.
    fn typed_length(&mut self) -> Parsed<Option<Figure>> {
        let Range { start, end } = self.next.range;
        let Some((length, bytes)) = Length::leading(&self.text[start..]) else { return Ok(None) };
        let suffix = Suffix::from_word(token_at(self.text, end).text);
        if suffix.is_some_and(|it| scaled(self.next.text, it.decimals()).is_some()) {
            return Ok(None);
        }
        self.next.range.end = start + bytes;
        let place = self.place(self.next.range.clone());
        self.advance();
        let length = length.map_err(|error| error.at(place.0))?;
        let value = length.ticks().div_euclid(TICKS_IN_A_MILLIMETRE);
        Ok(Some(Figure { value, suffix: Some(Suffix::Typed(length)), place }))
    }

    fn nested(&mut self, part: fn(&mut Self) -> Parsed<Node>) -> Parsed<Node> {
        if self.depth >= self.limits.nesting {
            let fault = Limits::exceeded("this condition", "nesting", self.limits.nesting);
            return Err(fault.at(self.place(self.next.range.clone()).0));
        }
        self.depth += 1;
        let node = part(self);
        self.depth -= 1;
        node
    }

    fn advance(&mut self) -> Token<'a> {
        self.read_to = self.next.range.end;
        std::mem::replace(&mut self.next, token_at(self.text, self.read_to))
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.next.kind == kind;
        if found {
            self.advance();
        }
        found
    }

    fn at_keyword(&self, keyword: &str) -> bool {
        self.next.text.eq_ignore_ascii_case(keyword)
    }

    fn eat_keyword(&mut self, keyword: &str) -> bool {
        self.at_keyword(keyword) && self.eat(Kind::Word)
    }

    fn place(&self, range: Range<usize>) -> Origin {
        let shifted =
            |at: usize| Span::new(at.saturating_add(range.start), at.saturating_add(range.end));
        Origin(self.offset.map(shifted))
    }

    fn expected(&self, wanted: &str) -> Diagnostic {
        let message = match self.next.kind {
            Kind::End => format!("expected {wanted}, but the condition ends"),
            _ => format!("expected {wanted}, found `{}`", self.next.text),
        };
        Diagnostic::error(codes::SYNTAX, message).at(self.place(self.next.range.clone()).0)
    }
}

/// `number` times ten to the power `decimals`, if that is whole and fits.
fn scaled(number: &str, decimals: u32) -> Option<i64> {
    let number = number.replace(MINUS, "-");
    let (whole, fraction) = number.split_once('.').unwrap_or((&number, ""));
    let fraction = fraction.trim_end_matches('0');
    let spare = decimals.checked_sub(u32::try_from(fraction.len()).ok()?)?;
    format!("{whole}{fraction}").parse::<i64>().ok()?.checked_mul(10_i64.pow(spare))
}
