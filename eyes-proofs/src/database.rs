//! Reading the BIMEyes tables from an SQLite file.

use std::path::Path;

use rusqlite::types::ValueRef;
use rusqlite::{Connection, OpenFlags, Row};
use rustc_hash::FxHashMap;

use crate::{Bounds, Element, Model, Storey};

const TABLES: [(&str, &[&str]); 2] = [
    ("elements_meta", &["id", "guid", "ifc_class", "element_name", "storey"]),
    ("elements_rtree", &["id", "minX", "maxX", "minY", "maxY", "minZ", "maxZ"]),
];

/// A left join, so that an element without a box is listed, not dropped.
const ELEMENTS: &str = "
    SELECT m.guid, m.ifc_class, m.element_name, m.storey,
           r.id, r.minX, r.minY, r.minZ, r.maxX, r.maxY, r.maxZ
    FROM elements_meta m LEFT JOIN elements_rtree r ON r.id = m.id
    ORDER BY m.id";

/// Why a database could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DatabaseError {
    /// The file is missing, damaged or not SQLite.
    #[error("cannot read the database: {0}")]
    Unreadable(String),
    /// One of the two tables is missing.
    #[error("not a BIMEyes database: it has no table {0}")]
    MissingTable(&'static str),
    /// A table lacks a column.
    #[error("not a BIMEyes database: table {table} has no column {column}")]
    MissingColumn {
        /// The table.
        table: &'static str,
        /// The column.
        column: &'static str,
    },
}

fn unreadable(error: rusqlite::Error) -> DatabaseError {
    DatabaseError::Unreadable(error.to_string())
}

/// Reads `elements_meta` joined to `elements_rtree`, whose boxes are in metres. The file is opened
/// read-only. A coordinate that is not a number becomes NaN, which P02 reports.
pub fn read_database(path: impl AsRef<Path>) -> Result<Model, DatabaseError> {
    let connection =
        Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY).map_err(unreadable)?;
    for (table, columns) in TABLES {
        expect_table(&connection, table, columns)?;
    }
    read_elements(&connection).map_err(unreadable)
}

fn expect_table(
    connection: &Connection,
    table: &'static str,
    columns: &[&'static str],
) -> Result<(), DatabaseError> {
    // A view could run for ever, so only a table will do.
    let sql = "SELECT c.name FROM sqlite_schema t, pragma_table_info(t.name) c
               WHERE t.type = 'table' AND t.name = ?1 COLLATE NOCASE";
    let names = connection
        .prepare(sql)
        .and_then(|mut query| query.query_map([table], |row| row.get(0))?.collect());
    let names: Vec<String> = names.map_err(unreadable)?;
    match columns.iter().find(|column| !names.iter().any(|name| name.eq_ignore_ascii_case(column)))
    {
        _ if names.is_empty() => Err(DatabaseError::MissingTable(table)),
        Some(column) => Err(DatabaseError::MissingColumn { table, column }),
        None => Ok(()),
    }
}

fn read_elements(connection: &Connection) -> rusqlite::Result<Model> {
    let mut model = Model::new();
    let mut storeys = FxHashMap::default();
    let mut query = connection.prepare(ELEMENTS)?;
    let mut rows = query.query([])?;
    while let Some(row) = rows.next()? {
        let mut element =
            Element::new(&text(row, 0)?, text(row, 1)?.as_str()).with_name(&text(row, 2)?);
        let storey = text(row, 3)?;
        // Extractors write "Unknown" for an element that is on no storey.
        if !storey.is_empty() && !storey.eq_ignore_ascii_case("unknown") {
            let add = |name: &String| model.add_storey(Storey::new(name, None));
            element = element.with_storey(*storeys.entry(storey).or_insert_with_key(add));
        }
        if row.get_ref(4)? != ValueRef::Null {
            element = element.with_bounds(Bounds::new(point(row, 5)?, point(row, 8)?));
        }
        model.add(element);
    }
    Ok(model)
}

fn text(row: &Row<'_>, column: usize) -> rusqlite::Result<String> {
    Ok(match row.get_ref(column)? {
        ValueRef::Null => String::new(),
        ValueRef::Integer(number) => number.to_string(),
        ValueRef::Real(number) => number.to_string(),
        ValueRef::Text(bytes) | ValueRef::Blob(bytes) => {
            String::from_utf8_lossy(bytes).into_owned()
        }
    })
}

fn point(row: &Row<'_>, first_column: usize) -> rusqlite::Result<[f64; 3]> {
    let at = |axis: usize| number(row, first_column + axis);
    Ok([at(0)?, at(1)?, at(2)?])
}

fn number(row: &Row<'_>, column: usize) -> rusqlite::Result<f64> {
    Ok(match row.get_ref(column)? {
        ValueRef::Integer(number) => number as f64,
        ValueRef::Real(number) => number,
        _ => text(row, column)?.trim().parse().unwrap_or(f64::NAN),
    })
}
