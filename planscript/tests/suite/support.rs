//! Text in, values out.

use planscript::syntax::Diagnostic;
use planscript::{Plan, Point, Unit, compile};
use proptest::test_runner::{Config, RngSeed};

pub(crate) const EXAMPLES: [&str; 3] = [
    include_str!("../../../examples/cottage.psc"),
    include_str!("../../../examples/courtyard.psc"),
    include_str!("../../../examples/wedge.psc"),
];

/// `body` as the plan of a large lot.
pub(crate) fn file(body: &str) -> String {
    format!("plan {{\nfootprint rect (-50, -50) (50, 50)\n{body}\n}}")
}

/// The plan of a file that has no error.
pub(crate) fn plan(source: &str) -> Plan {
    compile(source).into_result().unwrap_or_else(|findings| panic!("{findings}\nin {source}"))
}

/// Each finding as its severity, its code and the text that it points at.
pub(crate) fn outline(source: &str, findings: &[Diagnostic]) -> Vec<String> {
    let line = |finding: &Diagnostic| {
        let place = &source[finding.span().unwrap().range()];
        format!("{} {}: {place}", finding.severity(), finding.code())
    };
    findings.iter().map(line).collect()
}

pub(crate) fn findings(source: &str) -> Vec<String> {
    outline(source, compile(source).findings())
}

/// The only finding.
pub(crate) fn finding(source: &str) -> Diagnostic {
    match compile(source).findings() {
        [only] => only.clone(),
        others => panic!("{others:#?}\nin {source}"),
    }
}

pub(crate) fn metres(point: Point) -> [f64; 2] {
    [point.x(), point.y()].map(|along| along.in_unit(Unit::Metre))
}

/// West, south, east and north of a room, in metres.
pub(crate) fn bounds(plan: &Plan, room: &str) -> [f64; 4] {
    let (min, max) = plan.room(room).unwrap().outline().bounds();
    let ([west, south], [east, north]) = (metres(min), metres(max));
    [west, south, east, north]
}

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(21), failure_persistence: None, ..Config::default() }
}
