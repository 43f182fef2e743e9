//! PlaniSyn, through the functor, the rule packs, formatting and the canonical form.

#![no_main]

mod common;

use planisyn::rules::Pack;
use planisyn::syntax::decode;
use planisyn::{Options, check, format, parse};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    let pack = Pack::builtins().nth(bytes.len() % 16);
    let report = check(&text, &Options::default().with_pack(pack).lenient(true));
    common::well_placed(report.findings(), &text);
    common::round_trips(&text, format, |text| parse(text)?.canonical());
});
