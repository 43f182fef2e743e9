//! Text to a world. Each block is parsed, read and dropped before the next.

use recpol_syntax::{BrokenBlock, blocks};

use super::{Evaluation, Evaluator};
use crate::Options;
use crate::read::Reader;

/// A guess at the length of a block, from which to make room for their names.
const BLOCK_BYTES: usize = 80;

/// A long text may be all comments, so the guess is trusted only this far.
const MOST_EXPECTED: usize = 1 << 17;

/// Parses and evaluates RecPol.
///
/// ```
/// use recpol_world::{Options, evaluate};
///
/// let source = "< s^Good | { MakeShape 1,1 : 2,2 } >  < s^Bad | { MakeShape 0,0 : 2,2 } >";
/// assert!(evaluate(source, &Options::default()).world().is_none());
///
/// let lenient = evaluate(source, &Options::default().lenient(true));
/// assert_eq!(lenient.findings()[0].code(), "ERR_ZERO_COORDINATE");
/// assert_eq!(lenient.world().map(|world| world.entities().count()), Some(1));
/// ```
pub fn evaluate(source: &str, options: &Options) -> Evaluation {
    let mut evaluator = Evaluator::fresh(options, (source.len() / BLOCK_BYTES).min(MOST_EXPECTED));
    let mut reader = Reader::new(&options.limits);
    let mut blocks = blocks(source, &options.limits);
    while let Some(block) = &blocks.next() {
        let block = match block {
            Ok(block) => block,
            Err(broken) if options.lenient => {
                evaluator.findings.extend_from_slice(broken.errors());
                if let Some(id) = broken.id() {
                    evaluator.claim_broken(&id.into(), id.span());
                }
                continue;
            }
            // Syntax is the first pass, so its errors are all that a strict run reports.
            Err(first) => {
                let mut errors = first.errors().to_vec();
                errors.extend(blocks.filter_map(Result::err).flat_map(BrokenBlock::into_errors));
                return Evaluation::failed(errors);
            }
        };
        match reader.definition(block) {
            Ok(definition) => evaluator.define(definition),
            Err(errors) => {
                let id = block.id().into();
                errors.into_iter().for_each(|error| evaluator.report(error, &id));
                if reader.is_past_limit() {
                    return evaluator.stop();
                }
                evaluator.claim_broken(&id, block.span());
            }
        }
    }
    evaluator.finish()
}
