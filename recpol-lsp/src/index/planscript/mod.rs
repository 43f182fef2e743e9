//! Reading PlanScript, in which no word is reserved: only its place makes one a name.

mod words;

use self::words::{COMPASS, EDGES, FIGURES};
use super::scanner::Scanner;
use super::token::{Class, QUOTES, Token};
use super::vocabulary::Words::Plain;
use super::{Kind, Lookup, Namespace, Vocabulary, terms};

/// What is between a pair of braces.
struct Block {
    statements: Vocabulary,
    /// How many symbols are open round it.
    depth: usize,
}

pub(super) fn read(scanner: &mut Scanner) {
    let mut blocks: Vec<Block> = Vec::new();
    while let Some(token) = scanner.peek() {
        let depth = scanner.depth();
        if scanner.eat('}') {
            scanner.close_to(blocks.pop().map_or(0, |block| block.depth));
        } else if scanner.eat('{') {
            blocks.push(Block { statements: &[], depth });
        } else if scanner.eat('(') {
            pair(scanner);
        } else if token.class == Class::Word {
            let known = blocks.last().map_or(words::FILE, |block| block.statements);
            match statement(scanner, token, known).filter(|_| scanner.eat('{')) {
                Some(statements) => blocks.push(Block { statements, depth }),
                None => scanner.close_to(depth),
            }
        } else {
            scanner.skip();
        }
    }
}

/// Takes a word of `vocabulary`, and gives it in lower case.
fn keyword(scanner: &mut Scanner, vocabulary: Vocabulary) -> String {
    scanner.keyword(vocabulary).map_or_else(String::new, |word| word.text.to_ascii_lowercase())
}

fn pair(scanner: &mut Scanner) {
    while scanner.peek().is_some() && !scanner.sees(0, "(){}") {
        if scanner.keyword(&[Plain("auto")]).is_none() {
            scanner.skip();
        }
    }
}

/// Gives the statements of its block, if it has one.
fn statement(scanner: &mut Scanner, head: Token, known: Vocabulary) -> Option<Vocabulary> {
    let rooms = Lookup::of(Kind::Room, None);
    // A room and a zone may share a name, and each prefers its own kind.
    let neighbours = match scanner.innermost().map(|symbol| symbol.kind) {
        Some(Kind::Zone) => Lookup::of(Kind::Zone, None).or(Kind::Room),
        Some(Kind::Room) => rooms.or(Kind::Zone),
        _ => rooms,
    };
    match keyword(scanner, known).as_str() {
        "defaults" => return Some(words::DEFAULTS),
        "site" => return Some(words::SITE),
        word @ ("plan" | "room" | "zone" | "courtyard" | "opening") => {
            return declaration(scanner, head, word);
        }
        "units" => _ = scanner.keyword(&[Plain("m cm mm ft in")]),
        "street" => _ = scanner.keyword(&[COMPASS]),
        "hemisphere" => _ = scanner.keyword(&[Plain("north south")]),
        "footprint" => _ = scanner.keyword(&[FIGURES]),
        "wall_thickness" => edge(scanner, rooms, &[COMPASS]),
        "assert" => assertion(scanner, rooms),
        "rect" => rectangle(scanner, neighbours),
        "fill" => {
            scanner.keyword(&[Plain("between")]);
            two_names(scanner, neighbours);
        }
        "attach" => {
            scanner.keyword(&[Plain("north_of south_of east_of west_of")]);
            scanner.reference(neighbours, &[]);
        }
        "align" if keyword(scanner, &[EDGES, Plain("center my")]) == "my" => {
            scanner.keyword(&[EDGES]);
            scanner.keyword(&[Plain("with")]);
            edge(scanner, neighbours, &[EDGES]);
        }
        "extend" => edge_to_edge(scanner, neighbours),
        "between" => two_names(scanner, rooms),
        "on" => wall(scanner, rooms),
        "swing" => _ = scanner.reference(rooms, &[]),
        _ => {}
    }
    None
}

fn declaration(scanner: &mut Scanner, head: Token, word: &str) -> Option<Vocabulary> {
    // What is deeper than a zone's room is past a missing `}`, and is listed beside that room.
    scanner.close_to(2);
    let mut detail = word.to_owned();
    let (kind, statements) = match word {
        "room" => (Kind::Room, words::ROOM),
        "zone" => (Kind::Zone, words::ZONE),
        "courtyard" => (Kind::Courtyard, words::COURTYARD),
        "opening" => {
            detail = keyword(scanner, &[Plain("door window")]);
            (Kind::Opening, if detail == "window" { words::WINDOW } else { words::DOOR })
        }
        _ => {
            let title = scanner.take(Class::Text).map(|it| it.text.trim_matches(QUOTES).trim());
            let symbol = scanner.open(Kind::Dwelling, head.span, head, word, None);
            symbol.label = title.filter(|it| !it.is_empty()).unwrap_or(word).to_owned();
            return Some(words::PLAN);
        }
    };
    let name = scanner.take(Class::Word)?;
    scanner.open(kind, head.span, name, &detail, Some(Namespace { of: kind, owner: None }));
    Some(statements)
}

fn rectangle(scanner: &mut Scanner, neighbours: Lookup) {
    match keyword(scanner, &[Plain("size at center span")]).as_str() {
        "span" => {
            scanner.keyword(&[Plain("x y")]);
            edge_to_edge(scanner, neighbours);
            scanner.keyword(&[Plain("x y")]);
        }
        "at" | "center" if scanner.eat('(') => {
            pair(scanner);
            scanner.eat(')');
            scanner.keyword(&[Plain("size")]);
        }
        _ => {}
    }
}

/// `a and b`.
fn two_names(scanner: &mut Scanner, lookup: Lookup) {
    scanner.reference(lookup, &[]);
    scanner.keyword(&[Plain("and")]);
    scanner.reference(lookup, &[]);
}

/// `a.left`.
fn edge(scanner: &mut Scanner, lookup: Lookup, sides: Vocabulary) {
    scanner.reference(lookup, &[]);
    if scanner.eat('.') {
        scanner.keyword(sides);
    }
}

/// `from a.left to b.right`.
fn edge_to_edge(scanner: &mut Scanner, lookup: Lookup) {
    let leads: [Vocabulary; 2] = [&[Plain("from")], &[Plain("to")]];
    for lead in leads {
        scanner.keyword(lead);
        edge(scanner, lookup, &[EDGES]);
    }
}

/// Takes a name or one of `words`. Where both could be meant, it is the word.
fn word_or_name(scanner: &mut Scanner, words: Vocabulary, lookup: Lookup) {
    let written = scanner.peek().filter(|_| !scanner.sees(1, ".")).map_or("", |it| it.text);
    if terms(words).iter().any(|term| term.word().eq_ignore_ascii_case(written)) {
        scanner.keyword(words);
    } else {
        scanner.reference(lookup, words);
    }
}

/// `a.edge south` or `shared_edge`.
fn wall(scanner: &mut Scanner, rooms: Lookup) {
    word_or_name(scanner, &[Plain("shared_edge")], rooms);
    if scanner.eat('.') {
        scanner.keyword(&[Plain("edge")]);
        scanner.keyword(&[COMPASS]);
    }
}

fn assertion(scanner: &mut Scanner, rooms: Lookup) {
    match keyword(scanner, words::ASSERTIONS).as_str() {
        "no_overlap" => _ = scanner.keyword(&[Plain("rooms")]),
        "inside" => {
            scanner.keyword(&[Plain("footprint")]);
            word_or_name(scanner, &[Plain("all_rooms")], rooms);
        }
        "min_room_area" => _ = scanner.reference(rooms, &[]),
        "orientation" => {
            scanner.reference(rooms, &[]);
            let suns = &[COMPASS, Plain("street morning_sun afternoon_sun good_sun")];
            match keyword(scanner, &[Plain("has_window near away_from garden_view")]).as_str() {
                "has_window" => _ = scanner.keyword(suns),
                "near" | "away_from" => _ = scanner.keyword(&[Plain("street")]),
                _ => {}
            }
        }
        _ => {}
    }
}
