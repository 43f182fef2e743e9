//! Reading RecPol.

use recpol::syntax::{Plane, Verb};

use super::scanner::Scanner;
use super::token::{Class, Token};
use super::vocabulary::Words::{Listed, Plain};
use super::{Fitting, Kind, Lookup, Namespace, Term, Vocabulary};

const PLANES: [Plane; 3] = [Plane::Shape, Plane::Form, Plane::Instance];

pub(super) fn read(scanner: &mut Scanner) {
    let count = |sign| scanner.rest().iter().filter(|it| it.class == Class::Sign(sign)).count();
    let is_balanced = count('<') == count('>') && count('{') == count('}');
    // The verb of each predicate that is open.
    let mut verbs: Vec<Option<Verb>> = Vec::new();
    while let Some(token) = scanner.peek() {
        match token.class {
            // Where a bracket is missing, a block at the start of a line is taken for a new one.
            Class::Sign('<')
                if verbs.is_empty() || (!is_balanced && scanner.starts_line(token)) =>
            {
                verbs.clear();
                block(scanner, token);
            }
            Class::Sign('>') if verbs.is_empty() => {
                scanner.skip();
                scanner.close_to(0);
            }
            Class::Sign('{') => {
                scanner.skip();
                let known = scanner.innermost().map_or(&[][..], |it| verbs_of(it.kind));
                verbs.push(scanner.keyword(known).and_then(|it| Verb::from_word(it.text)));
            }
            Class::Sign('}') => {
                scanner.skip();
                verbs.pop();
            }
            Class::Sign('[' | '(') => extension(scanner),
            Class::Word => argument(scanner, token, verbs.last().copied().flatten()),
            _ => scanner.skip(),
        }
    }
}

fn plane_at(scanner: &Scanner) -> Option<Plane> {
    let prefix = scanner.peek().filter(|_| scanner.sees(1, "^"))?.text;
    PLANES.into_iter().find(|plane| prefix.chars().eq([plane.prefix()]))
}

/// Takes an id up to its name.
fn prefix(scanner: &mut Scanner) -> Option<Plane> {
    plane_at(scanner).inspect(|_| (0..2).for_each(|_| scanner.skip()))
}

fn block(scanner: &mut Scanner, bracket: Token) {
    scanner.close_to(0);
    scanner.skip();
    if let Some(plane) = prefix(scanner)
        && let Some(name) = scanner.take(Class::Word)
    {
        let kind = Kind::Entity(plane);
        let namespace = Some(Namespace { of: kind, owner: None });
        let symbol = scanner.open(kind, bracket.span, name, &plane.to_string(), namespace);
        symbol.label = format!("{}^{}", plane.prefix(), name.text);
    }
}

fn argument(scanner: &mut Scanner, word: Token, verb: Option<Verb>) {
    if let Some(plane) = prefix(scanner) {
        scanner.reference(Lookup::of(Kind::Entity(plane), None), &[]);
        return;
    }
    scanner.skip();
    if let Some(verb) = verb {
        scanner.note(word.span, words_of(verb), ids_of(verb));
    }
}

/// The core does not read what is in these brackets.
fn extension(scanner: &mut Scanner) {
    let mut depth = 0_usize;
    while scanner.peek().is_some() {
        depth = depth + usize::from(scanner.sees(0, "[(")) - usize::from(scanner.sees(0, "])"));
        scanner.skip();
        if depth == 0 {
            return;
        }
    }
}

fn verbs_of(kind: Kind) -> Vocabulary {
    fn on(plane: Plane) -> Vec<Term> {
        let verbs = Verb::ALL.iter().filter(|verb| verb.planes().contains(&plane));
        verbs.map(|verb| Term::new(verb, format!("As in `{}`.", verb.example()))).collect()
    }
    match kind {
        Kind::Entity(Plane::Shape) => const { &[Listed(|| on(Plane::Shape))] },
        Kind::Entity(Plane::Form) => const { &[Listed(|| on(Plane::Form))] },
        _ => const { &[Listed(|| on(Plane::Instance))] },
    }
}

/// The ids that a verb takes are those of its example.
fn ids_of(verb: Verb) -> Option<Lookup> {
    let is_taken = |plane: &Plane| {
        verb.example().contains(&format!("{}^", plane.prefix()))
            || (verb, *plane) == (Verb::Instantiate, Plane::Instance)
    };
    let mut kinds = PLANES.into_iter().filter(is_taken).map(Kind::Entity);
    let first = Lookup::of(kinds.next()?, None).fitting(Fitting::Prefixed);
    Some(kinds.fold(first, Lookup::or))
}

fn words_of(verb: Verb) -> Vocabulary {
    match verb {
        Verb::ConsOccupancy => &[Plain("Full Partial Empty")],
        Verb::ConsLatchment => &[Plain("Required Allowed Forbidden")],
        Verb::DeclSemIface => &[Plain("EXPORTED PRIVATE")],
        Verb::DeclTransIface => &[
            Plain("ALL_ROTATIONS HALF_TURNS NO_ROTATION"),
            Plain("ALL_REFLECTIONS NO_REFLECTION NO_STRETCH"),
        ],
        Verb::DeclLane => &[Plain("BILATERAL UNILATERAL")],
        Verb::ConsBilateral => &[Plain("OPENING_WIDTH_MIN SHARED_LENGTH_MIN")],
        Verb::DeclVerifIface => &[Plain("NO_CASCADE CASCADE_NEXT CASCADE_ALL")],
        Verb::TransReflect
        | Verb::TransScale
        | Verb::Mirror
        | Verb::Stretch
        | Verb::RangeMirror
        | Verb::RangeStretch => &[Plain("X Y")],
        _ => &[],
    }
}
