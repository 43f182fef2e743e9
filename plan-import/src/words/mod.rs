//! What a name in a file says that a thing is.
//!
//! Letter case, accents, separators and numbering make no difference. The use of a room is told by
//! [`RoomTypes`](planisyn::room_types::RoomTypes), which an import applies itself.

use planisyn::{Leaf, OpeningKind};

/// A word of at least this many letters also counts at the end of a compound, as in German.
const SHORTEST_SUFFIX: usize = 4;

/// Words and phrases in English, German and Spanish. The first row that matches wins, so what is
/// named after something else, such as a bedside table, comes before it. An empty class is a
/// fitting that takes no floor and that no rule looks for.
const WORDS: &[(&str, &str)] = &[
    ("grabrail", "grab bar,grab rail,grabrail,haltegriff,stuetzgriff,stuetzklappgriff"),
    ("", "holder,dispenser,mirror,spiegel,lamp,light,leuchte,lampe,hood,dunstabzug,faucet,tap"),
    ("", "armatur,shower head,screen,curtain,vorhang,towel,hand dryer,drain,picture,halter"),
    ("bedside", "bedside,nightstand,night stand,night table,nachttisch,mesilla"),
    ("bench", "counter,countertop,worktop,benchtop,base cabinet,base unit,arbeitsplatte,encimera"),
    ("bench", "unterschrank,kuechenzeile"),
    ("island", "island,kochinsel,kuecheninsel"),
    ("dishwasher", "dishwasher,dish washer,geschirrspueler,spuelmaschine,lavavajillas"),
    ("washer", "washer,washing machine,waschmaschine,lavadora"),
    ("dryer", "dryer,trockner,secadora"),
    ("fridge", "fridge,refrigerator,freezer,kuehlschrank,gefrierschrank,nevera,frigorifico"),
    ("cooktop", "cooktop,hob,range,stove,cooker,kochfeld,herd"),
    ("oven", "oven,backofen,horno"),
    ("basin", "basin,washbasin,lavatory,vanity,waschbecken,waschtisch,lavabo"),
    ("sink", "sink,spuele,fregadero"),
    ("shower", "shower,dusche,duschwanne,duschtasse,ducha"),
    ("bidet", "bidet,bide"),
    ("urinal", "urinal,pissoir"),
    ("robe", "wardrobe,robe,kleiderschrank,armario"),
    ("pantry", "pantry,larder"),
    ("cupboard", "cabinet,cupboard,dresser,sideboard,drawers,schrank,kommode"),
    ("wc", "wc,toilet,water closet,toilette,klosett,inodoro"),
    ("bath", "bath,bathtub,tub,wanne,banera"),
    ("shelf", "shelf,shelving,shelves,bookcase,regal,estanteria"),
    ("sofa", "sofa,couch,settee"),
    ("desk", "desk,schreibtisch,escritorio"),
    ("table", "table,tisch,mesa"),
    ("chair", "chair,armchair,stool,stuhl,sessel,hocker,silla"),
    ("bed", "bed,bunk,cot,bett,cama"),
    ("tv", "tv,television,fernseher"),
    ("rug", "rug,carpet,teppich,alfombra"),
    ("bench", "kitchen,kueche,cocina"),
];

/// What a name says that an object is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Thing {
    /// A fixture of this PlaniSyn class.
    Fixture(&'static str),
    /// A lamp, a tap, a mirror or the like, which no rule looks for.
    Fitting,
}

/// The fixture or fitting that a name speaks of.
pub fn fixture(name: &str) -> Option<Thing> {
    named(name, WORDS)
        .map(|class| if class.is_empty() { Thing::Fitting } else { Thing::Fixture(class) })
}

/// The class of stair, ramp or lift that a name speaks of.
pub fn climb(name: &str) -> Option<&'static str> {
    named(
        name,
        &[
            ("stair", "stair,staircase,treppe"),
            ("ramp", "ramp,rampe"),
            ("lift", "lift,elevator,aufzug"),
        ],
    )
}

/// Whether a name speaks of a door, a window or an empty doorway.
pub fn opening(name: &str) -> Option<OpeningKind> {
    named(
        name,
        &[
            (OpeningKind::Passage, "doorway,opening"),
            (OpeningKind::Door, "door,tuer,puerta"),
            (OpeningKind::Window, "window,fenster,ventana"),
        ],
    )
}

/// The kind of leaf that the name of a door speaks of, if it is not a single one on hinges.
pub fn leaf(name: &str) -> Option<Leaf> {
    named(
        name,
        &[
            (Leaf::Sliding, "sliding,pocket"),
            (Leaf::Folding, "folding,bifold"),
            (Leaf::Double, "double"),
        ],
    )
}

fn named<T: Copy>(name: &str, table: &[(T, &str)]) -> Option<T> {
    let text = spaced(name);
    let has = |phrase: &str| {
        text.match_indices(phrase).any(|(at, _)| {
            let after = &text[at + phrase.len()..];
            let starts_word = text[..at].ends_with(' ');
            (starts_word || phrase.len() >= SHORTEST_SUFFIX && is_german_head(phrase))
                && (after.starts_with(' ') || after.starts_with("s "))
        })
    };
    table.iter().find(|(_, phrases)| phrases.split(',').any(has)).map(|row| row.0)
}

/// Words that end German compounds. English ones would find a table in "adjustable".
fn is_german_head(word: &str) -> bool {
    const HEADS: &str = "bett tisch schrank stuhl sessel regal wanne dusche herd spuele leuchte \
                         lampe halter armatur spiegel waschbecken sofa trockner kueche";
    HEADS.split(' ').any(|head| head == word)
}

/// Lower-case words without accents, with a space before and after each.
fn spaced(name: &str) -> String {
    let mut text = String::from(" ");
    let mut after_lower_case = false;
    for letter in name.chars() {
        let is_break = !letter.is_alphabetic() || letter.is_uppercase() && after_lower_case;
        if is_break && !text.ends_with(' ') {
            text.push(' ');
        }
        after_lower_case = letter.is_lowercase();
        for lower in letter.to_lowercase().filter(|lower| lower.is_alphabetic()) {
            match lower {
                'ä' => text.push_str("ae"),
                'ö' => text.push_str("oe"),
                'ü' => text.push_str("ue"),
                'á' => text.push('a'),
                'é' => text.push('e'),
                'í' => text.push('i'),
                'ñ' => text.push('n'),
                other => text.push(other),
            }
        }
    }
    text + " "
}

#[cfg(test)]
mod tests {
    use super::{WORDS, named};

    #[test]
    fn names_tell_classes() {
        for (name, class) in [
            ("M_Bed-Standard:Queen", Some("bed")),
            ("Doppelbett 180", Some("bed")),
            ("BedsideTable", Some("bedside")),
            ("Table_Dining_w-Chairs", Some("table")),
            ("Counter Top w Sink Hole", Some("bench")),
            ("Kühlschrank", Some("fridge")),
            ("Hängeschrank", Some("cupboard")),
            ("Toilet Paper Holder", Some("")),
            ("Adjustable bedrock", None),
        ] {
            assert_eq!(named(name, WORDS), class, "{name}");
        }
    }
}
