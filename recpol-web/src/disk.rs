//! The one file that was named. Nothing else in this crate reads or writes a file.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

pub(crate) struct Disk {
    path: PathBuf,
    size_limit: u64,
    /// When it was last changed and its size, as of the last reading.
    stamp: Option<(SystemTime, u64)>,
    bytes: Arc<[u8]>,
}

impl Disk {
    pub(crate) fn open(path: &Path, size_limit: u64) -> io::Result<Self> {
        let mut disk = Self { path: path.to_owned(), size_limit, stamp: None, bytes: [].into() };
        disk.read_if_changed(true)?;
        Ok(disk)
    }

    /// What it held when it was last read or written.
    pub(crate) fn bytes(&self) -> &Arc<[u8]> {
        &self.bytes
    }

    /// Says whether it now holds something else. Two quick changes may leave one stamp, so before
    /// anything is written the bytes themselves must be compared, `to_be_sure`.
    pub(crate) fn read_if_changed(&mut self, to_be_sure: bool) -> io::Result<bool> {
        let facts = fs::metadata(&self.path)?;
        if !facts.is_file() {
            return Err(io::Error::other("it is not a plain file"));
        }
        if facts.len() > self.size_limit {
            return Err(io::Error::other(format!("it is over {} MiB", self.size_limit >> 20)));
        }
        let stamp = facts.modified().ok().map(|time| (time, facts.len()));
        if stamp.is_some() && stamp == self.stamp && !to_be_sure {
            return Ok(false);
        }
        let bytes = fs::read(&self.path)?;
        let is_changed = *bytes != *self.bytes;
        (self.stamp, self.bytes) = (stamp, bytes.into());
        Ok(is_changed)
    }

    /// Replaces it in one step, keeping its permissions and any link to it.
    pub(crate) fn write(&mut self, bytes: Vec<u8>) -> io::Result<()> {
        let target = fs::canonicalize(&self.path).or_else(|_| std::path::absolute(&self.path))?;
        let permissions = fs::metadata(&target).ok().map(|facts| facts.permissions());
        if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
            return Err(io::Error::other("it is read-only"));
        }
        let folder = target.parent().unwrap_or(&target);
        let mut draft =
            tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        if let Some(permissions) = permissions {
            draft.as_file().set_permissions(permissions)?;
        }
        draft.write_all(&bytes)?;
        draft.as_file().sync_data()?;
        draft.persist(target)?;
        (self.stamp, self.bytes) = (None, bytes.into());
        Ok(())
    }
}
