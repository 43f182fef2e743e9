//! `recpol generate`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;
use std::time::Duration;

use anyhow::{Context, Result};
use plan_draw::{Drawing, Thumbnail};
use plan_generate::{Brief, Layout, Options, generate};
use planisyn::rules::Pack;

use crate::input::read_text;
use crate::settings::load_pack;
use crate::{Status, interrupt, output};

const SHEET: &str = "layouts.svg";

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The brief
    #[arg(value_name = "BRIEF.toml")]
    brief: PathBuf,
    /// The folder for the .psyn files and their contact sheet
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// How many layouts
    #[arg(long, value_name = "K", default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    count: u16,
    /// Stop after this long, with whatever has been found
    #[arg(long, value_name = "SECONDS", default_value = "20", value_parser = seconds)]
    time_limit: Duration,
    /// How far to look for better layouts; it counts work, so results repeat on any machine
    #[arg(long)]
    effort: Option<u32>,
    /// A rule pack, in place of the brief's
    #[arg(long, value_name = "PACK")]
    rules: Option<PathBuf>,
}

fn seconds(text: &str) -> Result<Duration> {
    Ok(Duration::try_from_secs_f64(text.trim_end_matches('s').parse()?)?)
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let (name, read) = (arguments.brief.display().to_string(), read_text(&arguments.brief)?);
    let text = read.as_deref().unwrap_or_default();
    let failed = |errors: &[_]| {
        output::remark_on(&name, text, errors);
        Ok(Status::Failed)
    };
    let brief = match read.clone().map_err(Into::into).and_then(|text| Brief::parse(&text)) {
        Ok(brief) => brief,
        Err(errors) => return failed(&errors),
    };
    let pack = pack(arguments, &brief)?;
    let options =
        Options::default().with_count(arguments.count.into()).with_time_limit(arguments.time_limit);
    let options = arguments.effort.into_iter().fold(options, Options::with_effort);
    let cancel = interrupt::flag();
    let options = options.with_pack(pack.as_ref()).with_cancel(&cancel);

    let bar = output::progress("searching".into());
    let outcome = generate(&brief, &options, |at| {
        bar.set_message(format!(
            "{} dissections, {} tried, {} pass",
            at.dissections(),
            at.tried(),
            at.found()
        ));
    });
    drop(bar);
    match outcome {
        Ok(outcome) => {
            output::remark_on(&name, text, outcome.notes());
            write(outcome.layouts(), &arguments.output, brief.name())?;
            Ok(Status::passed_if(!cancel.load(Ordering::Relaxed)))
        }
        Err(errors) => failed(&errors),
    }
}

/// The pack from the command line, or the brief's own file, which is found beside the brief.
fn pack(arguments: &Arguments, brief: &Brief) -> Result<Option<Pack>> {
    let own = brief.rules().filter(|name| name.to_ascii_lowercase().ends_with(".toml"));
    let own = own.map(|name| arguments.brief.with_file_name("").join(name));
    arguments.rules.clone().or(own).as_deref().map(load_pack).transpose()
}

fn write(layouts: &[Layout], folder: &Path, title: &str) -> Result<()> {
    std::fs::create_dir_all(folder).with_context(|| format!("cannot make {}", folder.display()))?;
    let digits = layouts.len().to_string().len();
    let (mut listing, mut panels) = (String::new(), Vec::new());
    for (layout, rank) in layouts.iter().zip(1..) {
        let (name, score) = (
            format!("layout-{rank:0digits$}.psyn"),
            format!("score {:.2}", layout.score().total()),
        );
        output::write_file(&folder.join(&name), layout.to_text().as_bytes())?;
        listing += &format!("{}  {score}\n", folder.join(&name).display());
        panels.push((layout.dwelling().resolve()?, name, score));
    }
    let thumbnails: Vec<_> = panels
        .iter()
        .map(|(plan, name, score)| Thumbnail::new(plan, name).with_caption(score))
        .collect();
    let sheet =
        Drawing::contact_sheet(&thumbnails, &plan_draw::Options::default().with_title(title))?;
    output::write_file(&folder.join(SHEET), sheet.to_svg().as_bytes())?;
    output::print(&format!("{listing}{}\n", folder.join(SHEET).display()))?;
    mention_leftovers(folder, &panels.iter().map(|(_, name, _)| name.as_str()).collect());
    Ok(())
}

/// An earlier run's layouts may have been edited since, so they are pointed out and not removed.
fn mention_leftovers(folder: &Path, written: &HashSet<&str>) {
    let names = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.file_name());
    let is_leftover = |name: &str| {
        name.starts_with("layout-") && name.ends_with(".psyn") && !written.contains(name)
    };
    let count = names.filter(|name| name.to_str().is_some_and(is_leftover)).count();
    if count > 0 {
        let (folder, layouts) = (folder.display(), output::count(count, "layout"));
        output::remark(&output::printable(&format!(
            "note: {folder} also holds {layouts} from an earlier run\n"
        )));
    }
}
