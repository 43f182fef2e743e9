//! `recpol fix`.

mod files;
mod report;

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use plan_repair::{Answer, Costs, Options, Outcome, Trade, can_keep, repair};
use planisyn::Plan;
use planisyn::rules::Verdict;
use recpol::Analysis;
use recpol_syntax::closest;

use crate::analysis::{Remarks, analyse};
use crate::input::OneFile;
use crate::output::Listing;
use crate::settings::{ImportFlags, RulesFlag, Settings, load};
use crate::{Status, interrupt, output};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    file: OneFile,
    #[command(flatten)]
    rules: RulesFlag,
    /// The mended plan as .psyn, or a drawing of the works as .svg, .png or .dxf. It may be given several times
    #[arg(short, long, value_name = "OUT")]
    output: Vec<PathBuf>,
    /// Change a .psyn file in place, touching only the lines concerned
    #[arg(long)]
    write: bool,
    /// Leave something as it is: a room, a fixture, a door such as bath.D1, or a wall such as hall/bath
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    keep: Vec<String>,
    /// Use only these trades
    #[arg(long, value_name = "TRADE", value_delimiter = ',', ignore_case = true, value_parser = trades())]
    only: Vec<Trade>,
    /// Your own costs for the kinds of work
    #[arg(long, value_name = "FILE.toml")]
    costs: Option<PathBuf>,
    /// How many different answers to look for
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..))]
    count: u8,
    /// Which of those answers to write or draw
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..))]
    choose: u8,
    /// How many steps an answer may take; it counts work, so results repeat on any machine [default: 2000]
    #[arg(long, value_name = "STEPS")]
    effort: Option<u32>,
    /// The form of the report
    #[arg(long, value_enum, ignore_case = true, default_value_t = Listing::Human)]
    format: Listing,
    #[command(flatten)]
    import: ImportFlags,
}

fn trades() -> impl TypedValueParser<Value = Trade> {
    PossibleValuesParser::new(Trade::ALL.iter().map(|trade| trade.word())).try_map(|word| {
        Trade::ALL
            .iter()
            .copied()
            .find(|it| it.word().eq_ignore_ascii_case(&word))
            .ok_or("there is no such trade")
    })
}

/// One dwelling, and what its search came to.
struct Mended<'a> {
    plan: &'a Plan,
    outcome: Outcome,
    /// The best that it can come to, given what was lost in reading its file.
    at_best: Verdict,
}

impl Mended<'_> {
    /// The answer of this number, from 1, or else its last.
    fn answer(&self, number: u8) -> &Answer {
        let all = self.outcome.answers();
        &all[usize::from(number).min(all.len()) - 1]
    }

    fn verdict(&self, answer: &Answer) -> Verdict {
        answer.verdict().max(self.at_best)
    }
}

pub(crate) fn run(arguments: &Arguments) -> Result<Status> {
    let input = arguments.file.input()?;
    if !input.language.has_rooms() {
        bail!("{} has no rooms to mend", input.name());
    }
    files::ensure_possible(arguments, &input)?;
    let settings =
        Settings::new(&arguments.rules, &arguments.import, std::slice::from_ref(&input))?;
    let costs = arguments.costs.as_deref().map(|path| load(path, Costs::parse)).transpose()?;
    let analysis = analyse(&input, &settings)?;
    let plans =
        analysis.remark_on_faults().then(|| analysis.unless_refused(analysis.plans())).flatten();
    let Some(plans) = plans.filter(|plans| !plans.is_empty()) else {
        output::remark(&output::printable(&format!(
            "{}: mend its own faults first\n",
            input.name()
        )));
        return Ok(Status::Failed);
    };
    if analysis.judgements().is_empty() && analysis.is_ok() {
        bail!("no rules apply to {}: add --rules, with a pack from `recpol rules`", input.name());
    }
    ensure_known(&arguments.keep, &plans)?;

    let cancel = interrupt::flag();
    let options = Options::default()
        .with_packs(settings.options.packs())
        .with_units(settings.options.units())
        .with_costs(costs.unwrap_or_default())
        .only(if arguments.only.is_empty() { Trade::ALL } else { &arguments.only })
        .with_count(arguments.count.max(arguments.choose).into())
        .with_cancel(&cancel);
    let options = arguments.effort.into_iter().fold(options, Options::with_effort);
    let Some(all) = search(&analysis, &plans, &options, &arguments.keep) else {
        return Ok(Status::Failed);
    };
    output::print(&match arguments.format {
        Listing::Human => output::printable(&report::human(&analysis, &all, arguments.choose)),
        Listing::Json => report::json(&analysis, &all, arguments.choose)?,
    })?;
    if all.iter().any(|it| it.outcome.was_cancelled()) {
        output::remark("cancelled: no file was written\n");
        return Ok(Status::Failed);
    }
    let found = all.iter().map(|it| it.outcome.answers().len()).max().unwrap_or(0);
    if found < arguments.choose.into() {
        bail!(
            "there is no answer {}: the search found {}",
            arguments.choose,
            output::count(found, "answer")
        );
    }
    files::write(arguments, (&input, &analysis, &settings), &all)?;
    Ok(Status::passed_if(all.iter().all(|it| it.answer(arguments.choose).is_mended())))
}

/// A name that is in no dwelling is a slip, and to pass over it would move what was to stay.
fn ensure_known(names: &[String], plans: &[Plan]) -> Result<()> {
    let Some(name) = names.iter().find(|name| !plans.iter().any(|plan| can_keep(plan, name)))
    else {
        return Ok(());
    };
    let rooms = plans.iter().flat_map(Plan::modules).map(|it| it.name());
    match closest(name, rooms.chain(plans.iter().flat_map(Plan::fixtures).map(|it| it.name()))) {
        Some(meant) => bail!("there is no `{name}` to keep; did you mean `{meant}`?"),
        None => bail!(
            "there is no `{name}` to keep: name a room, a fixture, a door as in bath.D1, or a wall as in hall/bath"
        ),
    }
}

fn search<'a>(
    analysis: &Analysis,
    plans: &'a [Plan],
    options: &Options,
    kept: &[String],
) -> Option<Vec<Mended<'a>>> {
    let is_lossy = analysis.losses().next().is_some();
    let at_best = if is_lossy { Verdict::Incomplete } else { Verdict::Passes };
    let bar = output::progress("searching".into());
    let mend = |plan: &'a Plan| {
        let options =
            kept.iter().filter(|name| can_keep(plan, name)).fold(options.clone(), Options::keeping);
        let outcome = repair(plan, &options, |at| {
            let (name, errors) =
                (output::printable(plan.written_name()), output::count(at.errors(), "error"));
            bar.set_message(format!(
                "{name}: {} of {errors} left, {} checks",
                at.left(),
                at.checks()
            ));
        });
        outcome.map(|outcome| Mended { plan, outcome, at_best })
    };
    let all = plans.iter().map(mend).collect();
    drop(bar);
    analysis.unless_refused(all)
}
