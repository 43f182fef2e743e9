//! How long `fix` takes on the corpus's flats, and how many checks it saves on a random search.
//! The first needs `RECPOL_CORPUS`.

mod random;

use std::error::Error;
use std::path::Path;

use plan_ifc::import;
use plan_repair::{Options, repair};
use planisyn::rules::Pack;
use recpol_benches::{Target, median, peak_memory_mb, report, time};

type Outcome = Result<(), Box<dyn Error>>;

fn flats(corpus: &Path) -> Outcome {
    let options = Options::default().with_pack(Pack::builtin("part-m4-2"));
    let (mut times, mut mended) = (Vec::new(), 0);
    for entry in corpus.join("flats/ifc").read_dir()? {
        let imported = import::read(&std::fs::read(entry?.path())?, &import::Options::default())?;
        let (plans, mut outcomes) = (imported.document().resolve()?, Vec::new());
        let seconds = time(|| outcomes.extend(plans.iter().map(|it| repair(it, &options, |_| {}))));
        let outcomes = outcomes.into_iter().collect::<Result<Vec<_>, _>>()?;
        if outcomes.iter().any(|it| it.errors() > 0) {
            times.push(seconds);
            mended += u32::from(outcomes.iter().all(|it| it.best().is_mended()));
        }
    }
    let (failing, worst) = (times.len() as f64, times.iter().copied().fold(0.0, f64::max));
    let share = 100.0 * f64::from(mended) / failing;
    report(&format!("per cent of {failing} failing flats mended"), share, Target::AtLeast(70.0));
    report("median seconds a flat", median(times), Target::AtMost(1.0));
    report("most seconds a flat", worst, Target::AtMost(10.0));
    report("peak megabytes", peak_memory_mb().unwrap_or(f64::NAN), Target::AtMost(500.0));
    Ok(())
}

fn main() -> Outcome {
    match std::env::var_os("RECPOL_CORPUS") {
        Some(corpus) => flats(corpus.as_ref())?,
        None => println!("RECPOL_CORPUS is not set, so no flats are mended"),
    }
    for (name, ratio) in random::ratios()? {
        report(
            &format!("{name}: times fewer checks than a random search"),
            ratio,
            Target::AtLeast(20.0),
        );
    }
    Ok(())
}
