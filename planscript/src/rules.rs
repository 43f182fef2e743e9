//! Holding a plan to a rule pack.

use planisyn::room_types::RoomTypes;
use planisyn::rules::Pack;
use planisyn::syntax::{Diagnostic, Limits};
use planisyn::{syntax, world};

use crate::lower::Wording;
use crate::{Plan, codes, compile_with};

/// How to check.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options<'a> {
    pack: Option<&'a Pack>,
    room_types: RoomTypes,
    lenient: bool,
    limits: Limits,
}

impl<'a> Options<'a> {
    /// Holds the plan to this pack. With none, only the plan's own assertions are checked.
    pub fn with_pack(self, pack: impl Into<Option<&'a Pack>>) -> Self {
        Self { pack: pack.into(), ..self }
    }

    /// Tells the rooms' types by this table in place of the built-in one.
    pub fn with_room_types(self, room_types: RoomTypes) -> Self {
        Self { room_types, ..self }
    }

    /// Turns the plan's own errors into warnings, and applies the pack to the rooms that could be
    /// placed. A syntax error, a limit and a missed rule are still errors.
    pub fn lenient(self, lenient: bool) -> Self {
        Self { lenient, ..self }
    }

    /// Within other limits.
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}

/// What compiling, lowering and a rule pack had to say.
#[derive(Clone, Debug)]
#[must_use]
pub struct Report {
    plan: Option<Plan>,
    findings: Vec<Diagnostic>,
    dwelling: Option<planisyn::Report>,
}

impl Report {
    /// Whether there is no error.
    pub fn is_ok(&self) -> bool {
        !self.findings.iter().any(Diagnostic::is_error)
    }

    /// The plan's own findings, then the lowering's, then the pack's. All point into the source.
    pub fn findings(&self) -> &[Diagnostic] {
        &self.findings
    }

    /// The findings, by value.
    pub fn into_findings(self) -> Vec<Diagnostic> {
        self.findings
    }

    /// The plan, as [`Compilation::plan`](crate::Compilation::plan) gives it.
    pub fn plan(&self) -> Option<&Plan> {
        self.plan.as_ref()
    }

    /// PlaniSyn's report on the lowered plan, with each rule's outcome and its witnesses, in
    /// millimetres from the plan's origin. There the door `front` is called `D_front`.
    /// `None` if no pack was given or it could not be applied.
    pub fn dwelling_report(&self) -> Option<&planisyn::Report> {
        self.dwelling.as_ref()
    }
}

/// Compiles a plan and, given a pack, lowers it and checks the pack's rules.
///
/// ```
/// use planscript::planisyn::rules::Pack;
/// use planscript::{Options, check};
///
/// let source = "plan {
///     footprint rect (0, 0) (2, 4)
///     room entry { rect (0, 0) (2, 4) }
///     opening door front { on entry.edge south width 0.7 }
/// }";
/// assert!(check(source, &Options::default()).is_ok());
///
/// let report = check(source, &Options::default().with_pack(Pack::builtin("livable-housing")));
/// let missed = report.findings().iter().find(|finding| finding.is_error());
/// let place = missed.and_then(|finding| finding.span()).map(|span| &source[span.range()]);
/// assert_eq!(place, Some("opening door front"));
/// ```
pub fn check(source: &str, options: &Options<'_>) -> Report {
    let (plan, mut findings) = compile_with(source, &options.limits).into_parts();
    if options.lenient && plan.is_some() {
        findings = findings.into_iter().map(Diagnostic::softened).collect();
    }
    let mut dwelling = None;
    if let (Some(plan), Some(pack)) = (&plan, options.pack) {
        dwelling = judge(plan, pack, options, &mut findings);
        if dwelling.is_none() {
            let message =
                format!("the rules of `{}` wait until the plan's errors are mended", pack.name());
            findings.push(Diagnostic::note(syntax::codes::NOT_CHECKED, message).at(plan.span));
        }
    }
    Report { plan, findings, dwelling }
}

fn judge(
    plan: &Plan,
    pack: &Pack,
    options: &Options<'_>,
    findings: &mut Vec<Diagnostic>,
) -> Option<planisyn::Report> {
    let stops = |finding: &Diagnostic| {
        is_no_dwelling(finding) || !options.lenient && is_incomplete(finding)
    };
    if findings.iter().any(stops) {
        return None;
    }
    let (dwelling, of_lowering) =
        plan.lower_with(&options.room_types, &options.limits).into_parts();
    let soften = |finding: Diagnostic| if options.lenient { finding.softened() } else { finding };
    findings.extend(of_lowering.into_iter().map(soften));
    let dwelling = dwelling?;
    let report = dwelling.check(
        &planisyn::Options::default()
            .with_pack(pack)
            .lenient(options.lenient)
            .with_limits(options.limits),
    );
    let wording = Wording::new(plan, &dwelling);
    findings.extend(report.findings().iter().map(|finding| wording.reword(finding)));
    Some(report)
}

fn is_no_dwelling(finding: &Diagnostic) -> bool {
    [codes::OVERLAP, codes::COURTYARD_OVERLAP, syntax::codes::LIMIT]
        .into_iter()
        .any(|code| finding.is(code))
}

/// Whether something may be missing from the plan. One that only misses an assertion is whole.
fn is_incomplete(finding: &Diagnostic) -> bool {
    let losses = [
        codes::SELF_CROSSING,
        codes::TOO_FEW_POINTS,
        codes::NO_AREA,
        codes::PLACEMENT,
        world::codes::UNDEFINED_REFERENCE,
        world::codes::DUPLICATE_ENTITY,
        world::codes::CYCLE,
    ];
    losses.into_iter().any(|code| finding.is(code))
}
