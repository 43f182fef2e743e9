//! Opening a database without writing anything beside it.

use std::fmt::Write;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use rusqlite::config::DbConfig;
use rusqlite::{Connection, OpenFlags};

/// The state of a database's write-ahead log. To read one, SQLite makes a `-wal` and a `-shm` file
/// and leaves them behind, or fails where it cannot write.
pub(super) enum Log {
    /// The database keeps none, or both files are there already.
    NoTrouble,
    /// Everything is in the database itself.
    Empty,
    /// It holds changes, and was copied without its index.
    Unindexed,
}

impl Log {
    pub(super) fn of(path: &Path) -> std::io::Result<Self> {
        /// Where the header says how the file is to be read, and what it says for a log.
        const READ_VERSION: (usize, u8) = (19, 2);
        let mut header = Vec::new();
        File::open(path)?.take(READ_VERSION.0 as u64 + 1).read_to_end(&mut header)?;
        let size = |suffix: &str| {
            let mut name = path.as_os_str().to_owned();
            name.push(suffix);
            std::fs::metadata(name).map_or(0, |file| file.len())
        };
        Ok(match (size("-wal"), size("-shm")) {
            _ if header.get(READ_VERSION.0) != Some(&READ_VERSION.1) => Self::NoTrouble,
            (0, _) => Self::Empty,
            (_, 0) => Self::Unindexed,
            _ => Self::NoTrouble,
        })
    }
}

pub(super) fn connect(path: &Path, log: Log) -> rusqlite::Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    match log {
        Log::NoTrouble => Connection::open_with_flags(path, flags),
        Log::Empty => {
            let mut uri = String::from("file:");
            for byte in path.as_os_str().as_encoded_bytes() {
                _ = write!(uri, "%{byte:02X}");
            }
            Connection::open_with_flags(uri + "?immutable=1", flags | OpenFlags::SQLITE_OPEN_URI)
        }
        // A sole user keeps the index in memory, and a read-only file can be had only without locks.
        Log::Unindexed => {
            let unlocked = if cfg!(windows) { "win32-none" } else { "unix-none" };
            let connection = Connection::open_with_flags_and_vfs(path, flags, unlocked)?;
            connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true)?;
            connection.pragma_update(None, "locking_mode", "EXCLUSIVE")?;
            Ok(connection)
        }
    }
}
