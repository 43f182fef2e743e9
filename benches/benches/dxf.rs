//! A real drawing from its file to a verdict, beside ezdxf only loading it. Needs `RECPOL_CORPUS`.

use std::error::Error;
use std::path::Path;
use std::process::Command;

use plan_dxf::{Drawing, Options, plan_import};
use planisyn::rules::Pack;
use recpol_benches::{Target, best, report};

/// As in the command.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const DRAWINGS: [&str; 6] =
    ["swiss-block", "swiss-flats", "us-house", "house-with-garden", "small-house", "german-house"];
const PEER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/peers/ezdxf_load.py");
const PACK: &str = "part-m4-2";
const ROUNDS: usize = 5;

type Outcome<T> = Result<T, Box<dyn Error>>;

fn ezdxf(path: &Path) -> Outcome<f64> {
    let python = std::env::var("RECPOL_PYTHON").unwrap_or_else(|_| "python3".to_owned());
    let output = Command::new(python).arg(PEER).arg(path).arg(ROUNDS.to_string()).output()?;
    Ok(serde_json::from_slice(&output.stdout)?)
}

fn read(path: &Path) -> Outcome<Drawing> {
    Ok(Drawing::read(&std::fs::read(path)?, &Options::default())?)
}

fn import(path: &Path) -> Outcome<plan_import::Import> {
    let options = plan_import::Options::default();
    Ok(read(path)?.to_parts("drawing", &options)?.import(&options)?)
}

fn judge(path: &Path) -> Outcome<planisyn::Report> {
    let options = planisyn::Options::default().with_pack(Pack::builtin(PACK));
    Ok(import(path)?.document().check(&options))
}

fn main() -> Outcome<()> {
    let Some(corpus) = std::env::var_os("RECPOL_CORPUS") else {
        println!("skipped: RECPOL_CORPUS is not set");
        return Ok(());
    };
    let (mut our_total, mut their_total) = (0.0, 0.0);
    for name in DRAWINGS {
        let path = Path::new(&corpus).join(format!("dxf/{name}.dxf"));
        let Ok(theirs) = ezdxf(&path) else {
            println!("skipped: RECPOL_PYTHON has no ezdxf");
            return Ok(());
        };
        assert!(judge(&path)?.rule_reports().next().is_some(), "{name} has no verdict");
        let ours = best(ROUNDS, || judge(&path));
        let (reading, importing) = (best(ROUNDS, || read(&path)), best(ROUNDS, || import(&path)));
        let [a, b, c, d] = [reading, importing, ours, theirs].map(|seconds| seconds * 1e3);
        println!("{name}: read by {a:.1} ms, rooms by {b:.1}, verdict by {c:.1}; ezdxf {d:.1}");
        (our_total, their_total) = (our_total + ours, their_total + theirs);
    }
    report("ezdxf loading over our verdict", their_total / our_total, Target::AtLeast(10.0));
    Ok(())
}
