//! Finding and reading files.
//!
//! Failing to reach a file is an `Err`: the command could not run. A file that is reached but is
//! too large or not text is the input's own fault, and comes back as a diagnostic.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use recpol_syntax::{Diagnostic, Limits, decode};
use walkdir::WalkDir;

use crate::language::{self, Language};

/// How every SQLite file starts. Other programs keep other things in `.db` files.
const SQLITE_MARK: &[u8; 16] = b"SQLite format 3\0";

/// One file on the command line.
#[derive(clap::Args)]
pub(crate) struct OneFile {
    /// The file, or `-` for standard input
    file: PathBuf,
    #[command(flatten)]
    language: LanguageFlag,
}

/// Files and folders on the command line.
#[derive(clap::Args)]
pub(crate) struct ManyFiles {
    /// Files and folders, or `-` for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    language: LanguageFlag,
}

#[derive(clap::Args, Clone, Copy)]
pub(crate) struct LanguageFlag {
    /// The language of standard input, or of a file whatever its extension
    #[arg(long, ignore_case = true, value_parser = language::parser())]
    pub(crate) language: Option<Language>,
}

/// Something to read.
#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub(crate) path: PathBuf,
    pub(crate) language: Language,
    pub(crate) found: Found,
}

/// How a file came to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Found {
    ByName,
    InFolder,
    /// A DXF or a Sweet Home 3D file, in a folder that has files of other kinds too. The first
    /// release checked such a folder without looking at these.
    Attached,
}

impl OneFile {
    pub(crate) fn input(&self) -> Result<Input> {
        Input::new(&self.file, self.language.language)
    }
}

impl ManyFiles {
    /// The files named, and those under the folders named that `wanted` accepts, in a fixed order.
    pub(crate) fn inputs(&self, wanted: impl Fn(Language) -> bool) -> Result<Vec<Input>> {
        let mut inputs = Vec::new();
        for path in &self.paths {
            if !path.is_dir() {
                inputs.push(Input::new(path, self.language.language)?);
                continue;
            }
            let found = under(path, &wanted)?;
            if found.is_empty() {
                bail!("there is no file that this command reads in {}", path.display());
            }
            inputs.extend(found);
        }
        Ok(inputs)
    }
}

fn under(folder: &Path, wanted: impl Fn(Language) -> bool) -> Result<Vec<Input>> {
    let is_hidden =
        |entry: &walkdir::DirEntry| entry.file_name().as_encoded_bytes().starts_with(b".");
    let walk = WalkDir::new(folder).sort_by_file_name().into_iter();
    let mut found = Vec::new();
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry)) {
        let entry = entry.with_context(|| format!("cannot list {}", folder.display()))?;
        // Reading a pipe would wait for ever. A broken link is kept, so that it is reported.
        let is_file = entry.file_type().is_file()
            || entry.path_is_symlink()
                && entry.path().metadata().ok().is_none_or(|it| it.is_file());
        let path = entry.into_path();
        let language = Language::of(&path).filter(|&it| wanted(it) && is_file);
        let language = language.filter(|&it| it != Language::Db || is_sqlite(&path));
        found.extend(language.map(|language| Input { path, language, found: Found::InFolder }));
    }
    let is_drawn = |input: &Input| matches!(input.language, Language::Dxf | Language::Sh3d);
    if !found.iter().all(is_drawn) {
        found.iter_mut().filter(|it| is_drawn(it)).for_each(|it| it.found = Found::Attached);
    }
    Ok(found)
}

fn is_sqlite(path: &Path) -> bool {
    let mut start = [0; SQLITE_MARK.len()];
    File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == *SQLITE_MARK
}

impl Input {
    pub(crate) fn new(path: &Path, language: Option<Language>) -> Result<Self> {
        match language.or_else(|| Language::of(path)) {
            _ if path.is_dir() => bail!("{} is a folder, and this needs a file", path.display()),
            Some(language) => Ok(Self { path: path.to_owned(), language, found: Found::ByName }),
            // The reader of drawings says how to export it.
            None if language::extension(path) == "dwg" => Self::new(path, Some(Language::Dxf)),
            None if is_stdin(path) => {
                bail!("say what standard input holds: --language {}", language::names())
            }
            None => {
                path.metadata().with_context(|| cannot_read(path))?;
                bail!(
                    "cannot tell the language of {}: name it {}, or give --language",
                    path.display(),
                    language::extensions(|_| true)
                )
            }
        }
    }

    /// What reports call it.
    pub(crate) fn name(&self) -> String {
        self.path.display().to_string()
    }

    pub(crate) fn text(&self) -> Result<Result<String, Diagnostic>> {
        read_text(&self.path)
    }
}

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

pub(crate) fn cannot_read(path: &Path) -> String {
    format!("cannot read {}", path.display())
}

/// A file's bytes, unless there are more than `limit`. A file's size is known without reading it.
pub(crate) fn read_bytes(path: &Path, limit: u64) -> Result<Result<Vec<u8>, Diagnostic>> {
    let read = || -> io::Result<Option<Vec<u8>>> {
        let (reader, size): (Box<dyn Read>, u64) = if is_stdin(path) {
            (Box::new(io::stdin().lock()), 0)
        } else {
            let file = File::open(path)?;
            let size = file.metadata()?.len();
            (Box::new(file), size)
        };
        if size > limit {
            return Ok(None);
        }
        let mut bytes = Vec::with_capacity(size as usize + 1);
        reader.take(limit + 1).read_to_end(&mut bytes)?;
        Ok((bytes.len() as u64 <= limit).then_some(bytes))
    };
    let too_large = || Limits::exceeded("the file", "size", format_args!("{} MiB", limit >> 20));
    Ok(read().with_context(|| cannot_read(path))?.ok_or_else(too_large))
}

/// A file's text, however it was saved.
pub(crate) fn read_text(path: &Path) -> Result<Result<String, Diagnostic>> {
    Ok(read_text_bytes(path)?.and_then(|bytes| Ok(decode(&bytes)?.into_owned())))
}

pub(crate) fn read_text_bytes(path: &Path) -> Result<Result<Vec<u8>, Diagnostic>> {
    read_bytes(path, Limits::default().text_bytes as u64)
}
