//! Reading PlaniSyn.

mod words;

use recpol::planisyn::{InteractionKind, ModuleType, OpeningKind};
use recpol::syntax::Span;

use self::words::{AXES, BINDINGS, COMPASS, CORNER, CORNERS, FROM, TRANSFORMS, WALL};
use super::scanner::Scanner;
use super::token::{Class, QUOTES, Token};
use super::{Fitting, Kind, Lookup, Namespace, Vocabulary};

/// What starts or ends a part of a declaration.
const BOUNDARIES: &str = "|{}[(<>";

pub(super) fn read(scanner: &mut Scanner) {
    while let Some(token) = scanner.peek() {
        match token.class {
            Class::Word => group(scanner),
            Class::Sign('<') => declaration(scanner, token),
            Class::Sign(sign) => {
                scanner.skip();
                match sign {
                    '>' => scanner.close(),
                    '{' => action(scanner, token),
                    '[' => condition(scanner),
                    '(' => transform(scanner),
                    _ => {}
                }
            }
            _ => scanner.skip(),
        }
    }
}

fn holder(scanner: &mut Scanner) -> Option<Kind> {
    scanner.innermost().map(|symbol| symbol.kind)
}

/// Modules and fixtures share one set of names in each dwelling.
fn in_dwelling(scanner: &Scanner) -> Lookup {
    Lookup::of(Kind::Room, scanner.open_at(0))
}

fn at_group_end(scanner: &Scanner) -> bool {
    scanner.peek().is_none() || scanner.sees(0, BOUNDARIES) || scanner.sees(1, ":")
}

fn declaration(scanner: &mut Scanner, bracket: Token) {
    let written = scanner.rest().get(1).map_or("", |token| token.text);
    // A type tells the depth, which puts right any `>` that is missing before it.
    let (kind, depth) = match written {
        "DWL" => (Kind::Dwelling, 0),
        _ if ModuleType::from_word(written).is_some() => (Kind::Room, 1),
        _ => [(Kind::Dwelling, 0), (Kind::Room, 1), (Kind::Fixture, 2)][scanner.depth().min(2)],
    };
    scanner.close_to(depth);
    scanner.skip();
    let types = words::types(holder(scanner));
    let head = scanner.keyword(types).unwrap_or(bracket);
    let name = scanner.eat('.').then(|| scanner.take(Class::Word)).flatten();
    let of = if kind == Kind::Dwelling { kind } else { Kind::Room };
    let namespace = name.map(|_| Namespace { of, owner: scanner.open_at(0) });
    scanner.open(kind, bracket.span, name.unwrap_or(head), head.text, namespace);
}

fn group(scanner: &mut Scanner) {
    let holder = holder(scanner);
    let key = scanner.keyword(words::parameters(holder)).map_or("", |key| key.text);
    if !scanner.eat(':') {
        return;
    }
    match key {
        "An" => anchor(scanner, holder),
        "O" => openings(scanner),
        "A" => attributes(scanner, words::attributes(holder), None),
        _ => {}
    }
    while !at_group_end(scanner) {
        scanner.skip();
    }
}

/// `name` or `TYPE.name`.
fn reference<'a>(scanner: &mut Scanner<'a>, lookup: Lookup, or: Vocabulary) -> Option<Token<'a>> {
    if scanner.sees(1, ".") && scanner.take(Class::Word).is_some() {
        scanner.skip();
    }
    scanner.reference(lookup, or)
}

fn anchor(scanner: &mut Scanner, holder: Option<Kind>) {
    let Some(first) = scanner.peek() else { return };
    if matches!(first.text, "wall" | "corner") && !scanner.sees(1, ".") {
        scanner.keyword(&[WALL, CORNER]);
        scanner.keyword(if first.text == "wall" { &[COMPASS] } else { &[CORNERS] });
        while scanner.take(Class::Number).is_some() {}
        if !at_group_end(scanner) && scanner.keyword(&[FROM]).is_some() {
            scanner.keyword(&[COMPASS]);
        }
        return;
    }
    let (lookup, places): (_, Vocabulary) = match holder {
        Some(Kind::Dwelling) => (Lookup::of(Kind::Dwelling, None), &[]),
        Some(Kind::Fixture) => (in_dwelling(scanner), &[WALL, CORNER]),
        _ => (in_dwelling(scanner).fitting(Fitting::Rooms), &[]),
    };
    let name = match scanner.sees(3, ".") {
        true => reference(scanner, lookup, &[]),
        false => scanner.reference(lookup, places),
    };
    if name.is_some() && scanner.eat('.') {
        scanner.keyword(&[COMPASS]);
    }
}

fn openings(scanner: &mut Scanner) {
    let namespace = Namespace { of: Kind::Opening, owner: scanner.open_at(1) };
    while !at_group_end(scanner) {
        let is_item = scanner.sees(1, "@");
        let Some(name) = scanner.take_if(|_| true).filter(|it| is_item && it.class == Class::Word)
        else {
            continue;
        };
        let kind = OpeningKind::ALL.iter().find(|kind| name.text.starts_with(kind.word()));
        let noun = kind.map_or("opening", |kind| kind.noun());
        scanner.open(Kind::Opening, name.span, name, noun, Some(namespace));
        scanner.skip();
        // `ensuite.3+400` is on a move of another module, but `W1.5m` is a length.
        let is_whole = |token: &Token| token.text.bytes().all(|byte| byte.is_ascii_digit());
        if scanner.sees(1, ".")
            && scanner.rest().get(2).is_some_and(is_whole)
            && scanner.sees(3, "+-\u{2212}\u{2013}")
        {
            scanner.reference(in_dwelling(scanner).fitting(Fitting::Rooms), &[]);
        } else {
            scanner.take(Class::Word);
        }
        while !at_group_end(scanner) && !scanner.sees(0, ";") && !scanner.sees(1, "@") {
            attribute(scanner, words::attributes(Some(Kind::Opening)), None);
        }
        scanner.close();
    }
}

fn attributes(scanner: &mut Scanner, keys: Vocabulary, joined: Option<[Span; 2]>) {
    while !at_group_end(scanner) {
        attribute(scanner, keys, joined);
    }
}

/// Takes at least one token. `joined` has the two rooms of a `DOOR` or a `PASSAGE`.
fn attribute(scanner: &mut Scanner, keys: Vocabulary, joined: Option<[Span; 2]>) {
    let Some(key) = scanner.keyword(keys) else { return scanner.skip() };
    if !scanner.eat('=') {
        if matches!(key.text, "wall" | "from") {
            scanner.keyword(&[COMPASS]);
        }
        return;
    }
    let values = words::values(key.text, joined.is_some());
    let fitting = match (key.text, joined) {
        ("to", _) => Fitting::Rooms,
        ("swing", Some(rooms)) => Fitting::Either(rooms),
        _ => {
            scanner.keyword(values);
            return;
        }
    };
    let lookup = in_dwelling(scanner).fitting(fitting);
    match scanner.take(Class::Text) {
        Some(Token { text, span, .. }) => {
            let written = text.trim_end_matches(QUOTES);
            let name = written.rsplit(|it| it == '.' || QUOTES.contains(&it)).next();
            let end = span.start() + written.len();
            scanner.note(Span::new(end - name.map_or(0, str::len), end), values, Some(lookup));
        }
        None => _ = reference(scanner, lookup, values),
    }
}

/// Reads from after a `{`, unless that holds a declaration.
fn action(scanner: &mut Scanner, brace: Token) {
    let actions = words::actions(holder(scanner));
    let Some(verb) = scanner.keyword(actions) else { return };
    match (verb.text, InteractionKind::from_word(verb.text)) {
        ("DOOR" | "PASSAGE", _) => joint(scanner, brace, verb),
        ("LEVEL", _) => attributes(scanner, words::OF_LEVEL, None),
        (_, Some(kind)) => {
            let fitting =
                if kind == InteractionKind::Accepts { Fitting::Any } else { Fitting::Rooms };
            reference(scanner, in_dwelling(scanner).fitting(fitting), &[]);
            if kind == InteractionKind::Coupling {
                scanner.reference(Lookup::of(Kind::Opening, scanner.open_at(1)), &[]);
            }
        }
        _ => attributes(scanner, &[], None),
    }
}

fn joint(scanner: &mut Scanner, brace: Token, verb: Token) {
    scanner.open(Kind::Opening, brace.span, verb, &verb.text.to_lowercase(), None);
    let lookup = in_dwelling(scanner).fitting(Fitting::Rooms);
    let rooms = [(); 2].map(|()| {
        let is_key = scanner.sees(1, "=");
        (!is_key).then(|| reference(scanner, lookup, &[])).flatten()
    });
    if let ([Some(first), Some(second)], Some(symbol)) = (rooms, scanner.innermost()) {
        symbol.label = format!("{} to {}", first.text, second.text);
    }
    let joined = rooms.map(|room| room.map_or(Span::default(), |it| it.span));
    attributes(scanner, words::OF_JOINT, Some(joined));
    scanner.eat('}');
    scanner.close();
}

/// Reads from after a `[`, in which `<` and `>` are comparisons.
fn condition(scanner: &mut Scanner) {
    let (holder, is_binding) = (holder(scanner), scanner.sees(1, ":"));
    scanner.keyword(if is_binding { &[BINDINGS] } else { words::conditions(holder, true) });
    while scanner.peek().is_some() && !scanner.sees(0, "][{}|") {
        if scanner.sees(0, ">") && scanner.sees(1, "}") {
            return;
        }
        if is_binding || scanner.keyword(words::conditions(holder, false)).is_none() {
            scanner.skip();
        }
    }
}

fn transform(scanner: &mut Scanner) {
    if scanner.keyword(&[TRANSFORMS]).is_some_and(|it| it.text.eq_ignore_ascii_case("Mirror")) {
        scanner.keyword(&[AXES]);
    }
}
