//! The canonical spelling of a condition.

use std::fmt::{self, Display, Formatter};

use super::tree::{Comparison, Figure, Name, Node, Operand, STRETCH_FIT, Suffix, WIDTH};

impl Node {
    /// Higher binds tighter.
    fn binding(&self) -> u8 {
        match self {
            Self::If { .. } => 0,
            Self::Any(_) => 1,
            Self::All(_) => 2,
            Self::Not(_) | Self::Flag(_) | Self::Compare(..) | Self::StretchFit(..) => 3,
        }
    }

    /// Writes `part`, in brackets unless it binds tighter than this node.
    fn write_part(&self, part: &Self, f: &mut Formatter<'_>) -> fmt::Result {
        let is_bare = part.binding() > self.binding()
            || matches!(
                (self, part),
                (Self::Not(_), Self::Not(_) | Self::Flag(_) | Self::Compare(..))
            );
        if is_bare { write!(f, "{part}") } else { write!(f, "({part})") }
    }

    fn write_joined(&self, parts: &[Self], keyword: &str, f: &mut Formatter<'_>) -> fmt::Result {
        for (at, part) in parts.iter().enumerate() {
            f.write_str(if at == 0 { "" } else { keyword })?;
            self.write_part(part, f)?;
        }
        Ok(())
    }
}

impl Display for Node {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Flag(name) => name.fmt(f),
            Self::Compare(name, comparison, Operand::Name(other)) => {
                write!(f, "{name} {comparison} {other}")
            }
            Self::Compare(name, comparison, Operand::Figure(figure)) => {
                write!(f, "{name} {comparison} {figure}")
            }
            Self::StretchFit(class, gap) => write!(f, "{STRETCH_FIT} {class}{WIDTH} {gap}"),
            Self::Not(inner) => {
                f.write_str("NOT ")?;
                self.write_part(inner, f)
            }
            Self::All(parts) => self.write_joined(parts, " AND ", f),
            Self::Any(parts) => self.write_joined(parts, " OR ", f),
            Self::If { condition, then, otherwise } => {
                f.write_str("IF ")?;
                self.write_part(condition, f)?;
                f.write_str(" THEN ")?;
                let Some(otherwise) = otherwise else { return then.fmt(f) };
                // Without brackets an inner `IF` would take the `ELSE` for its own.
                self.write_part(then, f)?;
                write!(f, " ELSE {otherwise}")
            }
        }
    }
}

impl Display for Name {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)?;
        for (at, argument) in self.arguments.iter().enumerate() {
            write!(f, "{}{argument}", if at == 0 { "(" } else { ", " })?;
        }
        f.write_str(if self.arguments.is_empty() { "" } else { ")" })
    }
}

impl Display for Figure {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.suffix {
            None => self.value.fmt(f),
            Some(Suffix::Typed(length)) => length.fmt(f),
            Some(Suffix::SquareFeet(hundredths)) => write!(f, "{} ft2", decimal(hundredths, 2)),
            Some(suffix) => {
                write!(f, "{} {}", decimal(self.value, suffix.decimals()), suffix.word())
            }
        }
    }
}

/// `value` over ten to the power `decimals`, exactly and with no trailing zero.
pub(crate) fn decimal(value: i64, decimals: u32) -> String {
    let (sign, size) = (if value < 0 { "-" } else { "" }, value.unsigned_abs());
    let (whole, fraction) = (size / 10_u64.pow(decimals), size % 10_u64.pow(decimals));
    let text = format!("{sign}{whole}.{fraction:0width$}", width = decimals as usize);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

impl Display for Comparison {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::AtLeast => ">=",
            Self::MoreThan => ">",
            Self::AtMost => "<=",
            Self::LessThan => "<",
            Self::Equal => "=",
            Self::NotEqual => "!=",
        })
    }
}
