//! Tidying a file. Only spaces, line breaks, the case of keywords and typographic signs change.

use planisyn::syntax::{Diagnostics, Limits};

use crate::findings::Findings;
use crate::parser::token::{self, Kind, LINE_ENDS, MINUSES};
use crate::parser::{self, Marks};

const INDENT: &str = "  ";

/// Lays a file out with a statement to a line, keeping its comments, order and numbers.
///
/// A block or a list of points that was written on one line stays on one.
///
/// ```
/// let tidy = planscript::format("PLAN{footprint rect(0,0)(4,3) # site\nroom a{rect(0,0)(4,3)}}")?;
/// assert_eq!(
///     tidy,
///     "plan {\n  footprint rect (0, 0) (4, 3) # site\n  room a { rect (0, 0) (4, 3) }\n}\n",
/// );
/// # Ok::<(), planscript::syntax::Diagnostics>(())
/// ```
///
/// # Errors
/// The syntax errors, if there are any.
pub fn format(source: &str) -> Result<String, Diagnostics> {
    format_with(source, &Limits::default())
}

/// Like [`format()`], within other limits.
///
/// # Errors
/// The syntax errors, if there are any.
pub fn format_with(source: &str, limits: &Limits) -> Result<String, Diagnostics> {
    let mut findings = Findings::new(limits);
    let marks = parser::mark(source, limits, &mut findings).ok_or_else(|| findings.finish())?;
    let tokens = tokens(source, &marks);
    let line_end = if source.contains("\r\n") { "\r\n" } else { "\n" };
    let mut page = Page { text: String::with_capacity(source.len()), line_end, open: Vec::new() };
    for (index, token) in tokens.iter().enumerate() {
        page.separate(index.checked_sub(1).map(|before| &tokens[before]), token);
        page.write(token, &tokens[index..]);
    }
    Ok(page.text + line_end)
}

struct Token<'a> {
    kind: Kind,
    text: &'a str,
    /// How many lines ended between the token before and this one.
    breaks: usize,
    starts_statement: bool,
    is_name: bool,
}

impl Token<'_> {
    fn is_comment(&self) -> bool {
        matches!(self.kind, Kind::LineComment | Kind::BlockComment)
    }

    fn opens(&self) -> bool {
        matches!(self.text, "{" | "[")
    }

    fn closes(&self) -> bool {
        matches!(self.text, "}" | "]")
    }
}

fn tokens<'a>(source: &'a str, marks: &Marks) -> Vec<Token<'a>> {
    let mut tokens = Vec::new();
    let mut rest = source;
    while let Some((kind, text)) = token::first(token::skip_spaces(rest)) {
        let at = token::skip_spaces(rest);
        let (spaces, offset) = (&rest[..rest.len() - at.len()], source.len() - at.len());
        tokens.push(Token {
            kind,
            text,
            breaks: spaces.matches(LINE_ENDS).count() - spaces.matches("\r\n").count(),
            starts_statement: marks.statements.binary_search(&offset).is_ok(),
            is_name: marks.names.binary_search(&offset).is_ok(),
        });
        rest = &at[text.len()..];
    }
    tokens
}

/// A brace or bracket that is open.
#[derive(Clone, Copy)]
struct Group {
    is_list: bool,
    on_one_line: bool,
}

struct Page {
    text: String,
    line_end: &'static str,
    open: Vec<Group>,
}

impl Page {
    fn separate(&mut self, before: Option<&Token<'_>>, token: &Token<'_>) {
        let Some(before) = before else { return };
        let group =
            self.open.last().copied().unwrap_or(Group { is_list: false, on_one_line: false });
        let starts_item =
            token.starts_statement || token.closes() || (group.is_list && token.text == "(");
        let wants_line =
            if token.is_comment() { token.breaks > 0 } else { starts_item && !group.on_one_line };
        // A long run of points keeps the lines that it was broken into.
        let is_wrapped = token.breaks > 0 && before.text == ")" && token.text == "(";
        if wants_line || is_wrapped || before.kind == Kind::LineComment {
            let spaced = token.breaks > 1 && !before.opens() && !token.closes();
            self.text.push_str(&self.line_end.repeat(1 + usize::from(spaced)));
            let continues = !wants_line && token.text != "{";
            let depth = self.open.len() + usize::from(continues) - usize::from(token.closes());
            self.text.push_str(&INDENT.repeat(depth));
        } else if has_space_between(before, token) {
            self.text.push(' ');
        }
    }

    /// `ahead` starts with `token`.
    fn write(&mut self, token: &Token<'_>, ahead: &[Token<'_>]) {
        match token.kind {
            Kind::Word if !token.is_name => {
                self.text.push_str(&token.text.replace(MINUSES, "-").to_ascii_lowercase());
            }
            Kind::Text => self.text.extend(["\"", token::unquoted(token.text), "\""]),
            Kind::LineComment => self.text.push_str(token.text.trim_end()),
            _ => self.text.push_str(token.text),
        }
        if token.opens() {
            self.open
                .push(Group { is_list: token.text == "[", on_one_line: is_on_one_line(ahead) });
        } else if token.closes() {
            self.open.pop();
        }
    }
}

/// Whether the group that `tokens` opens is closed on the same line, with no block inside it.
fn is_on_one_line(tokens: &[Token<'_>]) -> bool {
    let closer = if tokens[0].text == "{" { "}" } else { "]" };
    let mut inside = tokens[1..].iter();
    let decisive =
        inside.find(|token| token.breaks > 0 || token.text == "{" || token.text == closer);
    decisive.is_some_and(|token| token.breaks == 0 && token.text == closer)
}

fn has_space_between(before: &Token<'_>, token: &Token<'_>) -> bool {
    let clings_left = matches!(token.text, ")" | "]" | "," | "%" | "." | ":");
    let clings_right = matches!(before.text, "(" | "[" | "." | ":");
    before.is_comment() || token.is_comment() || !(clings_left || clings_right)
}
