//! The BIMEyes tables.

use std::path::PathBuf;

use eyes_proofs::{Check, DatabaseError, Model, read_database};
use rusqlite::{Connection, params};
use tempfile::TempDir;

use crate::house::*;

const META: &str = "CREATE TABLE elements_meta
    (id INTEGER PRIMARY KEY, guid TEXT, discipline TEXT, ifc_class TEXT, element_name TEXT, storey TEXT);";
const RTREE: &str =
    "CREATE VIRTUAL TABLE elements_rtree USING rtree(id, minX, maxX, minY, maxY, minZ, maxZ);";
const PLAIN_BOXES: &str = "CREATE TABLE elements_rtree (id, minX, maxX, minY, maxY, minZ, maxZ);";

fn database(sql: &str, model: &Model) -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("model.db");
    let connection = Connection::open(&path).unwrap();
    connection.execute_batch(&format!("BEGIN; {sql}")).unwrap();
    for (id, element) in (100..).zip(model.elements()) {
        let meta = params![id, element.guid(), element.class().name(), element.name()];
        connection
            .execute("INSERT INTO elements_meta VALUES (?, ?, 'ARC', ?, ?, 'Ground')", meta)
            .unwrap();
        if let Some((min, max)) = element.bounds().map(|bounds| (bounds.min(), bounds.max())) {
            let row = params![id, min[0], max[0], min[1], max[1], min[2], max[2]];
            connection
                .execute("INSERT INTO elements_rtree VALUES (?, ?, ?, ?, ?, ?, ?)", row)
                .unwrap();
        }
    }
    connection.execute_batch("COMMIT").unwrap();
    (folder, path)
}

fn through_database(model: &Model) -> Model {
    let (_folder, path) = database(&[META, RTREE].concat(), model);
    let before = std::fs::read(&path).unwrap();
    let read = read_database(&path).unwrap();
    assert_eq!(std::fs::read(&path).unwrap(), before);
    read
}

fn error_of(sql: &str) -> DatabaseError {
    let (_folder, path) = database(sql, &Model::new());
    read_database(path).unwrap_err()
}

#[test]
fn a_database_gives_the_same_shapes_and_verdicts() {
    let read = through_database(&house());
    assert_eq!(read.storeys().len(), 1);
    for (ours, theirs) in house().fingerprints().into_iter().zip(read.fingerprints()) {
        assert!(ours.unwrap().has_shape_of(&theirs.unwrap(), 0.02));
    }
    assert_eq!(Check::new().with_reference(&house()).run(&read).findings(), []);
    violates(&through_database(&house().moving("west", [0.0, 0.0, 50.0])), "P04", &["west"]);
}

#[test]
fn a_row_without_a_box_is_listed() {
    violates(
        &through_database(&house().with(eyes_proofs::Element::new("ghost", "IfcWall"))),
        "M02",
        &["ghost"],
    );
}

#[test]
fn a_plain_table_with_nulls_and_text_is_read() {
    let rows = "
        INSERT INTO elements_meta VALUES (1, 'a', NULL, 'IfcWall', NULL, NULL), (2, 'b', NULL, 'IfcWall', 7, 'Unknown');
        INSERT INTO elements_rtree VALUES (1, 0, '4.5', 0, 0.2, 0, 3), (2, 0, NULL, 0, 1, 0, 'high');";
    let (_folder, path) = database(&[META, PLAIN_BOXES, rows].concat(), &Model::new());
    let model = read_database(path).unwrap();
    assert_eq!(
        (model.elements()[0].bounds().unwrap().max(), model.storeys().len()),
        ([4.5, 0.2, 3.0], 0)
    );
    violates(&model, "P02", &["b"]);
}

#[test]
fn a_wrong_file_gets_its_cause() {
    assert!(matches!(error_of(META), DatabaseError::MissingTable { table: "elements_rtree", .. }));
    let lacking = error_of("CREATE TABLE elements_meta (id, guid);").to_string();
    assert_eq!(lacking, "not a BIMEyes database: table elements_meta has no column ifc_class");

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.db");
    assert!(
        matches!(read_database(&path), Err(DatabaseError::Unreadable { .. })) && !path.exists()
    );
    std::fs::write(&path, "This is a letter, not a database.\n".repeat(9)).unwrap();
    assert!(read_database(&path).unwrap_err().to_string().contains("not a database"));
}

#[test]
fn boxes_rounded_at_map_coordinates_are_skipped_not_blamed() {
    let far = house().edited(|_, element| Some(shifted(element, [500_000.0, 5_400_000.0, 0.0])));
    assert_eq!(run(&far.clone().boxes_only(), "P06").outcomes()[0].skipped(), 0);
    let read = through_database(&far);
    assert_eq!(Check::new().run(&read).findings(), []);
    skips(&read, "P06", "single-precision");
}

#[test]
fn a_view_that_never_ends_is_not_run() {
    let endless = |name: &str| {
        format!(
            "{RTREE} CREATE VIEW {name} AS
             WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n)
             SELECT id, id guid, 'IfcWall' ifc_class, '' element_name, '' storey FROM n;"
        )
    };
    assert!(matches!(error_of(&endless("elements_meta")), DatabaseError::MissingTable { .. }));
    let searchable = "CREATE VIRTUAL TABLE elements_meta
        USING fts5(id, guid, ifc_class, element_name, storey, content=walls, content_rowid=id);";
    assert!(matches!(error_of(&(endless("walls") + searchable)), DatabaseError::Unreadable { .. }));
}

#[test]
fn ids_match_as_numbers_or_text_and_may_not_repeat() {
    let tables = META.replace("INTEGER PRIMARY KEY", "TEXT") + PLAIN_BOXES;
    let wall = "INSERT INTO elements_meta VALUES (7, 'a', NULL, 'IfcWall', NULL, NULL);";
    let place = "INSERT INTO elements_rtree VALUES (7, 0, 4, 0, 1, 0, 3);";
    let (_folder, path) = database(&[&tables, wall, place].concat(), &Model::new());
    assert_eq!(read_database(path).unwrap().elements()[0].bounds().unwrap().max(), [4.0, 1.0, 3.0]);
    for (again, table) in [(wall, "elements_meta"), (place, "elements_rtree")] {
        let error = error_of(&[&tables, wall, place, again].concat());
        assert_eq!(error.to_string(), format!("table {table} has two rows with the id `7`"));
    }
}

#[test]
fn a_file_cut_anywhere_is_an_error() {
    let (_folder, path) = database(&[META, RTREE].concat(), &house());
    let whole = std::fs::read(&path).unwrap();
    for end in (0..whole.len()).rev().step_by(128).chain((0..whole.len()).step_by(4096)) {
        std::fs::write(&path, &whole[..end]).unwrap();
        assert!(read_database(&path).is_err(), "{end} of {} bytes", whole.len());
    }
}

#[test]
fn no_damaged_byte_makes_reading_panic_or_hang() {
    let (_folder, path) = database(&[META, RTREE].concat(), &house());
    let whole = std::fs::read(&path).unwrap();
    let mut refused = 0;
    for at in (0..whole.len()).filter(|&at| whole[at] != 0).step_by(3) {
        let mut damaged = whole.clone();
        damaged[at] ^= 0xC1;
        std::fs::write(&path, damaged).unwrap();
        refused += usize::from(read_database(&path).is_err());
    }
    // SQLite keeps no checksums, so a changed letter or coordinate cannot be noticed.
    assert!(refused > 100, "{refused}");
}

#[test]
fn an_output_is_paired_with_its_reference_by_element_ref() {
    let (_folder, path) =
        database(&[META, RTREE].concat(), &house().moving("west", [2.0, 0.0, 0.0]));
    let reference = through_database(&house());
    let retrace = "ALTER TABLE elements_meta ADD element_ref;
                   UPDATE elements_meta SET element_ref = guid, guid = 'made-' || id;";
    Connection::open(&path).unwrap().execute_batch(retrace).unwrap();
    let output = read_database(path).unwrap();
    for [old, new] in [[&reference, &output], [&output, &reference]] {
        let diff = eyes_proofs::Diff::new(old, new, &Default::default());
        let [change] = diff.changes() else { panic!("{diff}") };
        assert_eq!((change.band(), change.distance()), (eyes_proofs::Band::Shift, Some(2000.0)));
        assert_eq!((change.details().len(), diff.paired(eyes_proofs::PairedBy::GlobalId)), (1, 14));
    }
    assert!(Check::new().only(["P30"]).unwrap().with_reference(&reference).run(&output).is_ok());
}

#[test]
fn a_write_ahead_log_is_read_and_nothing_is_left_behind() {
    let (_folder, path) = database(&[META, RTREE].concat(), &house());
    let writer = Connection::open(&path).unwrap();
    writer.pragma_update(None, "journal_mode", "WAL").unwrap();
    writer.execute("DELETE FROM elements_meta WHERE guid = 'table'", []).unwrap();
    assert_eq!(read_database(&path).unwrap().elements().len(), 13);
    for (suffixes, elements) in [(&[""][..], 14), (&["", "-wal"], 13)] {
        let copy = tempfile::tempdir().unwrap();
        let name = |suffix: &str| copy.path().join(format!("50% #1 é.db{suffix}"));
        for suffix in suffixes {
            std::fs::copy(format!("{}{suffix}", path.display()), name(suffix)).unwrap();
        }
        let contents =
            || suffixes.iter().map(|it| std::fs::read(name(it)).unwrap()).collect::<Vec<_>>();
        let before = contents();
        assert_eq!(read_database(name("")).unwrap().elements().len(), elements);
        assert_eq!(std::fs::read_dir(copy.path()).unwrap().count(), suffixes.len());
        assert!(contents() == before);
    }
}
