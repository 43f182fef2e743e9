use super::*;

fn code(types: &RoomTypes, name: &str) -> String {
    types.classify(name).map_or("none".into(), |kind| kind.to_string())
}

#[test]
fn the_built_in_file_is_sound() {
    assert_eq!(file::read(include_str!("built_in.toml")).err(), None);
}

#[test]
fn names_are_read_in_any_spelling() {
    let cases = [
        ("BED", "bed1|Bedroom 2|masterBedroom|master|Schlafzimmer|Kind 1|Living/Bedroom|Recámara"),
        ("BED", "garden bedroom|GAESTEZIMMER|dormitorio principal|bedrooms|Schlafen"),
        ("SAN", "master_bath|masterbath|Gäste-WC|Gästebad|Badezimmer|baño dormitorio|MENS RR"),
        ("SAN", "water closet|en-suite|cuarto de baño|Duschbad|laundry/WC"),
        ("KIT", "Küche|KUECHE|Kuche|Ku\u{308}che|Wohnküche|Teeküche|Kitchen/Dining|Kochen"),
        ("LIV", "Wohnen|Esszimmer|Buero|OPEN OFFICE|dining hall|Arbeitszimmer|sala de estar"),
        ("ENT", "Entrance hall|Eingangsbereich|Haupteingang|foyer|VEST/ENTRY"),
        ("CIR", "Flur|Stairs|bedroom hall|Treppenhaus|pasillo"),
        ("SVC", "Walk-in Closet|bedroom closet|Abstellraum|Waschküche|STOR.|Tiefgarage"),
        ("EXT", "entry porch|Dachterrasse|garden|Roof"),
        ("none", "Room|main|Marshall|S-1||42|Sinbad|Zimmer 3|部屋"),
    ];
    for (expected, names) in cases {
        for name in names.split('|') {
            assert_eq!(code(&RoomTypes::default(), name), expected, "{name}");
        }
    }
}

#[test]
fn a_name_beats_a_hint_whichever_comes_first() {
    let types = RoomTypes::default();
    assert_eq!(types.classify_any(["guest", "Guest WC"]), Some(ModuleType::Sanitary));
    assert_eq!(types.classify_any(["r1", "Kitchen", "Bath"]), Some(ModuleType::Kitchen));
}

#[test]
fn a_file_extends_and_overrides() {
    let text =
        "version = 1\n[names]\nBED = ['study', 'S-1', 'garage flat']\n[hints]\nliv = ['zen']";
    let types = RoomTypes::from_toml(text).unwrap();
    let codes =
        ["Study 2", "s1", "S-2", "garage_flat", "garage", "study closet", "zen", "zen bath"]
            .map(|name| code(&types, name));
    assert_eq!(codes, ["BED", "BED", "none", "BED", "SVC", "SVC", "LIV", "SAN"]);
    assert_eq!(types.classify_any(["office", "Study"]), Some(ModuleType::Bedroom));
}

#[test]
fn faults_in_a_file_are_located() {
    let cases = [
        ("version = 2", "2"),
        ("[names]\nBEDS = ['x']", "BEDS"),
        ("[names]\nDWL = ['x']", "DWL"),
        ("[name]\nBED = ['x']", "name"),
        ("[names]\nBED = 'x'", "'x'"),
        ("[names]\nBED = ['--']", "'--'"),
        ("[names]\nBED = ['Büro']\nLIV = ['buero']", "'buero'"),
    ];
    for (text, place) in cases {
        let faults = RoomTypes::from_toml(text).unwrap_err();
        assert!(faults[0].is(codes::ROOM_TYPES));
        assert_eq!(&text[faults[0].span().unwrap().range()], place, "{text}");
    }
}
