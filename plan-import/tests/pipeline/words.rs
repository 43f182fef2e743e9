//! Names of rooms and things, in many languages.

use plan_import::words::{self, Thing};
use planisyn::Leaf::{Double, Folding, Sliding};
use planisyn::OpeningKind::{Door, Window};
use planisyn::room_types::RoomTypes;

use crate::support::Sketch;

#[test]
fn names_tell_classes() {
    for (class, names) in [
        ("bed", "M_Bed-Standard:Queen|Doppelbett 180|Lit 140x190|letto matrimoniale|Dubbelsäng"),
        ("bed", "Four poster bed|tweepersoonsbed|Cama de casal"),
        ("bedside", "BedsideTable|Table de chevet|Nachtkastje|Sängbord|mesa de cabeceira"),
        ("table", "Table_Dining_w-Chairs|Table for four|Eettafel|Ruokapöytä|Tavolo"),
        ("bench", "Counter Top w Sink Hole|Plan de travail|Aanrecht|Bänkskåp"),
        ("fridge", "Kühlschrank|Ku\u{308}hlschrank|KUEHLSCHRANK|Réfrigérateur|Kjøleskap"),
        ("cooktop", "Table de cuisson|Inductiekookplaat|Fogão|Spis"),
        ("oven", "Four encastrable|forno"),
        ("dishwasher", "Lave-vaisselle|Máquina de lavar louça"),
        ("cupboard", "Hängeschrank|Placard|Väggskåp"),
        ("wc", "Toalettstol|Wand-WC|Sanita"),
        ("shower", "Receveur de douche|Piatto doccia|Inloopdouche|Dusjkabinett"),
        ("bath", "Baignoire d'angle|Vasca da bagno|Ligbad|Badkar"),
    ] {
        for name in names.split('|') {
            assert_eq!(words::fixture(name), Some(Thing::Fixture(class)), "{name}");
        }
    }
    for name in ["Toilet Paper Holder", "Miroir de lavabo", "Keukenkraan"] {
        assert_eq!(words::fixture(name), Some(Thing::Fitting), "{name}");
    }
    for name in ["Adjustable bedrock", "Split unit", "", "部屋"] {
        assert_eq!(words::fixture(name), None, "{name}");
    }
}

#[test]
fn names_tell_doors_windows_leaves_and_stairs() {
    let doors = "Haustür|Porte-fenêtre|Porta scorrevole|Voordeur|Ytterdörr|Skyvedør|Ulko-ovi";
    assert!(doors.split('|').all(|name| words::opening(name) == Some(Door)));
    let windows = "Dachfenster|Fenêtre|finestra|Raam 2|Janela|Takfönster|vindue|Ikkuna";
    assert!(windows.split('|').all(|name| words::opening(name) == Some(Window)));
    assert_eq!(["Porte-manteau", "Porta TV", "Garnitur"].map(words::opening), [None; 3]);
    assert_eq!(
        ["Schiebetür", "Porte coulissante", "Vouwdeur", "Pardörr", "Deur"].map(words::leaf),
        [Some(Sliding), Some(Sliding), Some(Folding), Some(Double), None]
    );
    assert_eq!(
        ["Wendeltreppe", "Escalier droit", "Spiraltrappa", "Hiss", "P-trap"].map(words::climb),
        [Some("stair"), Some("stair"), Some("stair"), Some("lift"), None]
    );
}

#[test]
fn a_word_of_one_language_is_not_found_in_another() {
    let types = RoomTypes::default();
    for name in ["Salle 2", "Kamer 1", "Rum", "Forum", "Body", "Trapezium", "Marshall", "Sinbad"] {
        assert_eq!(types.classify(name), None, "{name}");
    }
    assert_eq!(types.classify("man cave"), types.classify("Séjour"));
    assert_eq!(types.classify("Arrière-cuisine"), types.classify("Bijkeuken"));
}

#[test]
fn a_home_is_known_in_any_of_the_languages() {
    for names in [
        "Slaapkamer|Hal|Keuken|Badkamer|Woonkamer|Berging",
        "Chambre 1|Dégagement|Cuisine|Salle d’eau|Séjour|Cellier",
        "Camera|Disimpegno|Cucina|Bagno|Soggiorno|Ripostiglio",
        "Quarto|Circulação|Cozinha|Casa de banho|Sala de jantar|Arrumos",
        "Sovrum|Trapphus|Kök|Badrum|Vardagsrum|Förråd",
        "Soverom|Gang|KJØKKEN|Baderom|Stue|Bod",
        "Soveværelse|Trapperum|Koekken|Badeværelse|Alrum|Bryggers",
        "Makuuhuone|Käytävä|Keittiö|Kylpyhuone|Olohuone|Varasto",
    ] {
        for (name, kind) in names.split('|').zip(["BED", "CIR", "KIT", "SAN", "LIV", "SVC"]) {
            let home = Sketch::square().space(name, [0, 0, 3000, 3000]).import();
            assert!(home.rooms()[0].contains(&format!(" {kind} ")), "{name}");
        }
    }
}
