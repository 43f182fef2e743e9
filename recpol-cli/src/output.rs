//! The terminal, and files written whole or not at all.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use clap::builder::styling::AnsiColor;
use indicatif::{ProgressBar, ProgressStyle};
use recpol::Diagnostic;
pub(crate) use recpol::shell::{Versioned, count, printable};
use serde::Serialize;

use crate::input::Input;
use crate::language::Language;

/// The forms of a report that has no findings to draw.
#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Listing {
    Human,
    Json,
}

/// Writes to standard output as it is. A reader that has gone away is not an error.
pub(crate) fn print(text: &str) -> Result<()> {
    print_bytes(text.as_bytes()).map(drop)
}

/// As [`print`], and says whether anybody is still reading.
pub(crate) fn print_while_open(text: &str) -> Result<bool> {
    print_bytes(text.as_bytes())
}

pub(crate) fn print_bytes(bytes: &[u8]) -> Result<bool> {
    let mut stdout = io::stdout().lock();
    delivered(stdout.write_all(bytes).and_then(|()| stdout.flush()))
}

/// Writes text with colours, which are dropped unless a terminal wants them.
pub(crate) fn print_styled(text: &str) -> Result<()> {
    if anstream::AutoStream::choice(&io::stdout()) == anstream::ColorChoice::Never {
        // In one write: the stream would make a system call for every styled piece.
        return print(&anstream::adapter::strip_str(text).to_string());
    }
    delivered(anstream::stdout().lock().write_all(text.as_bytes())).map(drop)
}

fn delivered(outcome: io::Result<()>) -> Result<bool> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        outcome => outcome.map(|()| true).context("cannot write to standard output"),
    }
}

pub(crate) fn json(value: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string_pretty(value)? + "\n")
}

/// Writes to standard error. If that fails there is nowhere left to say so.
pub(crate) fn remark(text: &str) {
    let _ = anstream::stderr().lock().write_all(text.as_bytes());
}

/// Shows findings on standard error, for commands whose result is something else.
pub(crate) fn remark_on(name: &str, text: &str, findings: &[Diagnostic]) {
    remark(&recpol::shell::annotated(name, text, findings));
}

pub(crate) fn complain(error: &anyhow::Error) {
    let style = AnsiColor::BrightRed.on_default().bold();
    remark(&format!("{style}error{style:#}: {}\n", printable(&format!("{error:#}"))));
}

/// A line of progress on standard error. It shows only on a terminal, and goes when dropped.
pub(crate) fn progress(message: String) -> ProgressBar {
    let bar = ProgressBar::new_spinner().with_style(ProgressStyle::default_spinner());
    if !bar.is_hidden() {
        bar.set_message(printable(&message));
        bar.enable_steady_tick(Duration::from_millis(120));
    }
    bar
}

/// Replaces a file in one step, keeping its permissions and any link to it.
pub(crate) fn write_file(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || -> Result<()> {
        let existing = fs::metadata(path).ok();
        match &existing {
            // A device or a pipe cannot be replaced, only written to.
            Some(existing) if !existing.is_file() => return Ok(fs::write(path, bytes)?),
            Some(existing) if existing.permissions().readonly() => bail!("it is read-only"),
            _ => {}
        }
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let Some(folder) = target.parent().filter(|folder| folder.is_dir()) else {
            bail!("its folder does not exist");
        };
        // `File::create_new` gives ordinary permissions, where tempfile's own are private.
        let mut draft =
            tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        if let Some(existing) = existing {
            draft.as_file().set_permissions(existing.permissions())?;
        }
        draft.write_all(bytes)?;
        draft.as_file().sync_data()?;
        draft.persist(target)?;
        Ok(())
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// Refuses to write a command's result over what it was made from.
pub(crate) fn ensure_distinct(input: &Path, output: &Path) -> Result<()> {
    if fs::canonicalize(input)
        .is_ok_and(|input| fs::canonicalize(output).is_ok_and(|it| it == input))
    {
        bail!("{} is the input; choose another name for the output", output.display());
    }
    Ok(())
}

/// Refuses to write a report over a plan or a model, as `check -o *.psyn` would.
pub(crate) fn ensure_no_model(output: &Path, inputs: &[Input]) -> Result<()> {
    if Language::of(output).is_some() {
        bail!(
            "{} is the name of a plan or a model; choose another for the output",
            output.display()
        );
    }
    inputs.iter().try_for_each(|input| ensure_distinct(&input.path, output))
}

/// Shows how far the reading of a model has come, until it is dropped.
pub(crate) fn meshing(name: &str) -> impl Fn(usize, usize) + Send + Sync + use<> {
    let (bar, name) = (progress(format!("reading {name}")), printable(name));
    move |done, total| bar.set_message(format!("meshing {name}: {done} of {total}"))
}
