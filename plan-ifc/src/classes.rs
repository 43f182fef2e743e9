//! Tells a fixture's class from its IFC class and its names.

use eyes_proofs::Element;

use crate::Product;
use crate::loose::parts::FURNITURE;

/// A word of at least this many letters also counts at the end of a compound, as in German.
const SHORTEST_SUFFIX: usize = 4;

/// `PredefinedType` of sanitary terminals, appliances and furniture, with the class that it means.
/// An export writes the first that a class has.
pub(crate) const PREDEFINED: &[(&str, &str, &str)] = &[
    ("wc", "IfcSanitaryTerminal", "TOILETPAN"),
    ("wc", "IfcSanitaryTerminal", "WCSEAT"),
    ("basin", "IfcSanitaryTerminal", "WASHHANDBASIN"),
    ("shower", "IfcSanitaryTerminal", "SHOWER"),
    ("bath", "IfcSanitaryTerminal", "BATH"),
    ("bidet", "IfcSanitaryTerminal", "BIDET"),
    ("sink", "IfcSanitaryTerminal", "SINK"),
    ("urinal", "IfcSanitaryTerminal", "URINAL"),
    ("cooktop", "IfcElectricAppliance", "ELECTRICCOOKER"),
    ("fridge", "IfcElectricAppliance", "REFRIGERATOR"),
    ("fridge", "IfcElectricAppliance", "FRIDGE_FREEZER"),
    ("fridge", "IfcElectricAppliance", "FREEZER"),
    ("dishwasher", "IfcElectricAppliance", "DISHWASHER"),
    ("washer", "IfcElectricAppliance", "WASHINGMACHINE"),
    ("dryer", "IfcElectricAppliance", "TUMBLEDRYER"),
    ("bed", "IfcFurniture", "BED"),
    ("chair", "IfcFurniture", "CHAIR"),
    ("table", "IfcFurniture", "TABLE"),
    ("desk", "IfcFurniture", "DESK"),
    ("sofa", "IfcFurniture", "SOFA"),
    ("shelf", "IfcFurniture", "SHELF"),
];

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

/// The class of an element that is a fixture. Stairs, ramps and lifts are not told here.
pub(crate) fn of(element: &Element, product: &Product) -> Option<&'static str> {
    let class = element.specific_class();
    if class.is_a("IfcColumn") {
        return Some("column");
    }
    let is_any = |classes: &[&str]| classes.iter().any(|name| class.is_a(name));
    let is_furniture = class.is_a("IfcFurnishingElement");
    let is_untyped = ["IfcFlowTerminal", "IfcBuildingElementProxy"].contains(&class.name());
    if !is_furniture && !is_untyped && !is_any(&["IfcSanitaryTerminal", "IfcElectricAppliance"]) {
        return None;
    }
    let kind = element.predefined_type();
    let predefined = PREDEFINED.iter().find(|row| kind == Some(row.2)).map(|row| row.0);
    let names = [Some(element.name()), product.type_name(), product.object_type()];
    // Exporters give every basin, and often every fitting, whatever type its family happens to have.
    match names.into_iter().flatten().find_map(named) {
        Some("") if !is_furniture => None,
        Some("") => Some(FURNITURE),
        Some(named) => Some(named),
        None => predefined.or(is_furniture.then_some(FURNITURE)),
    }
}

fn named(name: &str) -> Option<&'static str> {
    let text = spaced(name);
    let has = |phrase: &str| {
        text.match_indices(phrase).any(|(at, _)| {
            let after = &text[at + phrase.len()..];
            let starts_word = text[..at].ends_with(' ');
            (starts_word || phrase.len() >= SHORTEST_SUFFIX && is_german_head(phrase))
                && (after.starts_with(' ') || after.starts_with("s "))
        })
    };
    WORDS.iter().find(|(_, phrases)| phrases.split(',').any(has)).map(|row| row.0)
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
    use super::named;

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
            assert_eq!(named(name), class, "{name}");
        }
    }
}
