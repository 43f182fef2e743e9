//! Reading the BIMEyes tables from an SQLite file.

mod log;

use std::fmt;
use std::path::Path;

use rusqlite::config::DbConfig;
use rusqlite::types::ValueRef;
use rusqlite::{Connection, Row};
use rustc_hash::{FxHashMap, FxHashSet};

use self::log::{Log, connect};
use crate::{Bounds, Element, Model, Storey};

const META: Table = Table {
    name: "elements_meta",
    columns: &["id", "guid", "ifc_class", "element_name", "storey"],
};
/// An output of the BIM compiler also names the element of the reference that each row came from.
const TRACED_META: Table = Table {
    columns: &["id", "guid", "ifc_class", "element_name", "storey", "element_ref"],
    ..META
};
const BOXES: Table = Table {
    name: "elements_rtree",
    columns: &["id", "minX", "minY", "minZ", "maxX", "maxY", "maxZ"],
};

/// Why a database could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DatabaseError {
    /// The file is missing, damaged or not SQLite.
    #[error("cannot read the database: {cause}")]
    #[non_exhaustive]
    Unreadable {
        /// What is wrong with it.
        cause: String,
    },
    /// One of the two tables is missing. A view will not do.
    #[error("not a BIMEyes database: it has no table {table}")]
    #[non_exhaustive]
    MissingTable {
        /// The table.
        table: &'static str,
    },
    /// A table lacks a column.
    #[error("not a BIMEyes database: table {table} has no column {column}")]
    #[non_exhaustive]
    MissingColumn {
        /// The table.
        table: &'static str,
        /// The column.
        column: &'static str,
    },
    /// Two rows of a table have one id, so it is not known which box is whose.
    #[error("table {table} has two rows with the id `{}`", id.escape_debug())]
    #[non_exhaustive]
    RepeatedId {
        /// The table.
        table: &'static str,
        /// The id.
        id: String,
    },
}

fn unreadable(cause: impl fmt::Display) -> DatabaseError {
    DatabaseError::Unreadable { cause: cause.to_string() }
}

/// Reads `elements_meta` joined to `elements_rtree`, whose boxes are in metres. The file is opened
/// read-only, and no file is made beside it. A row without a box becomes an element without geometry, which M02 lists, and a
/// coordinate that is not a number becomes NaN, which P02 reports.
///
/// # Errors
/// If the file is not a whole SQLite database, lacks a table or a column, or repeats an id.
pub fn read_database(path: impl AsRef<Path>) -> Result<Model, DatabaseError> {
    let connection = open(path.as_ref())?;
    META.expect_in(&connection)?;
    BOXES.expect_in(&connection)?;
    // Joined here, because SQLite's plan for a join, and so its cost, is up to the file's schema.
    let boxes = read_boxes(&connection)?;
    read_elements(&connection, &boxes)
}

fn open(path: &Path) -> Result<Connection, DatabaseError> {
    let path = &path.canonicalize().map_err(unreadable)?;
    let connection = connect(path, Log::of(path).map_err(unreadable)?).map_err(unreadable)?;
    // A view could run for ever, even behind a virtual table.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_VIEW, false).map_err(unreadable)?;
    // SQLite reads the lost part of a last page as zeros.
    let page_size = "SELECT page_size FROM pragma_page_size";
    let page: u32 = connection.query_row(page_size, [], |row| row.get(0)).map_err(unreadable)?;
    match path.metadata().map_err(unreadable)?.len().is_multiple_of(page.into()) {
        true => Ok(connection),
        false => Err(unreadable("it is truncated: its last page is not whole")),
    }
}

struct Table {
    name: &'static str,
    /// The first is the id.
    columns: &'static [&'static str],
}

impl Table {
    fn expect_in(&self, connection: &Connection) -> Result<(), DatabaseError> {
        let table = self.name;
        let sql = "SELECT c.name FROM sqlite_schema t, pragma_table_info(t.name) c
                   WHERE t.type = 'table' AND t.name = ?1 COLLATE NOCASE";
        let names = connection
            .prepare(sql)
            .and_then(|mut query| query.query_map([table], |row| text(row, 0))?.collect());
        let names: Vec<String> = names.map_err(unreadable)?;
        let is_there = |column: &str| names.iter().any(|name| name.eq_ignore_ascii_case(column));
        match self.columns.iter().find(|column| !is_there(column)) {
            _ if names.is_empty() => Err(DatabaseError::MissingTable { table }),
            Some(column) => Err(DatabaseError::MissingColumn { table, column }),
            None => Ok(()),
        }
    }

    /// Offers each row with its id. Refusing a repeated id also ends the scan of a damaged file
    /// whose pages lead to the same rows again and again.
    fn scan(
        &self,
        connection: &Connection,
        mut visit: impl FnMut(Id, &Row<'_>) -> rusqlite::Result<()>,
    ) -> Result<(), DatabaseError> {
        let sql = format!("SELECT {} FROM {}", self.columns.join(", "), self.name);
        let mut query = connection.prepare(&sql).map_err(unreadable)?;
        let mut rows = query.query([]).map_err(unreadable)?;
        let mut seen = FxHashSet::default();
        while let Some(row) = rows.next().map_err(unreadable)? {
            let id = Id::of(row).map_err(unreadable)?;
            if !seen.insert(id.clone()) {
                let id = text(row, 0).map_err(unreadable)?;
                return Err(DatabaseError::RepeatedId { table: self.name, id });
            }
            visit(id, row).map_err(unreadable)?;
        }
        Ok(())
    }
}

/// An id is the same whether its column holds it as a number or as text.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Id {
    Number(i64),
    Text(Box<str>),
}

impl Id {
    fn of(row: &Row<'_>) -> rusqlite::Result<Self> {
        if let ValueRef::Integer(number) = row.get_ref(0)? {
            return Ok(Self::Number(number));
        }
        let text = text(row, 0)?;
        Ok(text.parse().map_or_else(|_| Self::Text(text.into()), Self::Number))
    }
}

fn read_boxes(connection: &Connection) -> Result<FxHashMap<Id, Bounds>, DatabaseError> {
    let mut boxes = FxHashMap::default();
    BOXES.scan(connection, |id, row| {
        boxes.insert(id, Bounds::new(point(row, 1)?, point(row, 4)?));
        Ok(())
    })?;
    Ok(boxes)
}

fn read_elements(
    connection: &Connection,
    boxes: &FxHashMap<Id, Bounds>,
) -> Result<Model, DatabaseError> {
    let mut model = Model::new();
    let mut storeys = FxHashMap::default();
    let is_traced = TRACED_META.expect_in(connection).is_ok();
    (if is_traced { TRACED_META } else { META }).scan(connection, |id, row| {
        let mut element =
            Element::new(&text(row, 1)?, text(row, 2)?.as_str()).with_name(&text(row, 3)?);
        let storey = text(row, 4)?;
        // Extractors write "Unknown" for an element that is on no storey.
        if !storey.is_empty() && !storey.eq_ignore_ascii_case("unknown") {
            let add = |name: &String| model.add_storey(Storey::new(name, None));
            element = element.with_storey(*storeys.entry(storey).or_insert_with_key(add));
        }
        if let Some(original) =
            is_traced.then(|| text(row, 5)).transpose()?.filter(|it| !it.is_empty())
        {
            element = element.with_original_guid(&original);
        }
        if let Some(&bounds) = boxes.get(&id) {
            element = element.with_bounds(bounds);
        }
        model.add(element);
        Ok(())
    })?;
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
