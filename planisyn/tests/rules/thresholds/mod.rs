//! The main rules of the Australian, ADA and Part M packs, each at its threshold and one millimetre the wrong side of it.
//!
//! The figures are written again here, so that a slip in a pack cannot pass.

mod ada;
mod livable;
mod part_m;
mod sda;

use planisyn::rules::Status;

use crate::sketch::{Sketch, large, room};

/// The trials of one pack.
struct Trials {
    pack: &'static str,
    wrong: Vec<String>,
}

impl Trials {
    fn of(pack: &'static str) -> Self {
        Self { pack, wrong: Vec::new() }
    }

    #[track_caller]
    fn either_side(&mut self, id: &str, passing: Sketch, failing: Sketch) {
        let place = std::panic::Location::caller();
        for (sketch, expected) in [(passing, Status::Passed), (failing, Status::Failed)] {
            let report = sketch.report(self.pack);
            let outcome = report.outcome(id).unwrap();
            if outcome.status() != expected {
                let findings = report.findings().iter().map(|finding| finding.diagnostic());
                let found: Vec<_> =
                    findings.filter(|it| it.code() == id).map(|it| it.message()).collect();
                self.wrong.push(format!("{place}: not {expected}: {outcome:?} {found:?}"));
            }
        }
    }

    #[track_caller]
    fn at_least(&mut self, id: &str, figure: i64, sketch: impl Fn(i64) -> Sketch) {
        self.either_side(id, sketch(figure), sketch(figure - 1));
    }

    #[track_caller]
    fn at_most(&mut self, id: &str, figure: i64, sketch: impl Fn(i64) -> Sketch) {
        self.either_side(id, sketch(figure), sketch(figure + 1));
    }

    #[track_caller]
    fn finish(self) {
        assert!(
            self.wrong.is_empty(),
            "{}:
{}",
            self.pack,
            self.wrong.join(
                "
"
            )
        );
    }
}

fn door(width: i64) -> Sketch {
    large("LIV").door(width, "")
}

fn threshold(height: i64) -> Sketch {
    large("LIV").door(1000, &format!("threshold={height}"))
}

fn entry_threshold(height: i64) -> Sketch {
    large("LIV").entrance(&format!("width=950 threshold={height}"))
}

fn ramp([width, length]: [i64; 2], rise: i64) -> Sketch {
    let attributes = format!("front=S; rise={rise}");
    room("LIV", 6000, 12_000).with("ramp.up", [width, length], [3000, 1000], &attributes)
}

/// With a level shower in a corner, so that it counts as the bathroom.
fn with_shower(sketch: Sketch) -> Sketch {
    sketch.with("shower.corner", [300, 300], [0, 0], "threshold=0")
}

fn porch(depth: i64) -> Sketch {
    large("LIV").porch(depth)
}

fn corridor(width: i64) -> Sketch {
    large("LIV").hall(width).entrance("width=700")
}

/// A cupboard of this length that leaves this much of the hall.
fn pinch(width: i64, length: i64) -> Sketch {
    large("LIV").in_hall("cupboard.linen", [2500 - width, length], [0, 1500], "")
}

/// A galley kitchen with this much clear in front of its bench and its cooktop.
fn galley(clear: i64) -> Sketch {
    room("KIT", 6000, clear + 600).with("bench.run", [2000, 600], [2000, clear], "").with(
        "cooktop.hob",
        [600, 600],
        [4000, clear],
        "",
    )
}

/// A bed with its head to the north, and this much clear to its west, east and south.
fn bed(width: i64, [west, east, foot]: [i64; 3]) -> Sketch {
    room("BED", west + width + east, foot + 2100).door_at(0, 700, "").with(
        "bed.bed",
        [width, 2100],
        [west, foot],
        "",
    )
}

/// A room whose free floor is this wide, beside a fixture that runs its length.
fn strip(kind: &'static str, class: &str, width: i64) -> Sketch {
    room(kind, width + 500, 4000).with(&format!("{class}.along"), [500, 4000], [width, 0], "")
}

fn flush(class: &str, size: [i64; 2]) -> Sketch {
    large("LIV").with(&format!("{class}.it"), size, [2000, 2000], "mount=flush")
}

/// A WC against the north wall of a bathroom of this size.
fn wc([width, depth]: [i64; 2]) -> Sketch {
    room("SAN", width, depth).door(800, "leaf=sliding").with(
        "wc.pan",
        [400, 700],
        [250, depth - 700],
        "",
    )
}
