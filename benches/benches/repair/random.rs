//! A plain random search over the same edits, as a peer.

#[path = "../../../plan-repair/tests/suite/chance.rs"]
mod chance;

use std::error::Error;

use plan_repair::planisyn::rules::Pack;
use plan_repair::planisyn::{self, Plan};
use plan_repair::{Costs, Edit, Editor, Options, repair};

use chance::{Dice, Menu, spoilt};

const FLAT: &str = include_str!("../../../plan-repair/tests/plans/flat.psyn");
const PACK: &str = include_str!("../../../plan-repair/tests/plans/pack.toml");
const TYPICAL: &str = include_str!("../../../examples/typical.psyn");
const SPOILT_FLATS: u64 = 20;
/// It is stopped at this many times our checks, so a ratio may be too low but is never too high.
const PATIENCE: u64 = 50;

/// The checks that it takes to pass at no more than `cost`. Each step adds or replaces a random
/// edit, and is kept unless it makes more errors. A set that is unsound or too dear is not counted.
fn checks(plan: &Plan, pack: Option<&Pack>, cost: u64, most: u64, dice: &mut Dice) -> u64 {
    let (menu, options) = (Menu::of(plan), planisyn::Options::default().with_pack(pack));
    let editor = Editor::new(plan).unwrap();
    let (mut kept, mut fewest, mut checks) = (Vec::<Edit>::new(), usize::MAX, 0);
    while fewest > 0 && checks < most {
        let Some(new) = menu.draw(dice, true) else { continue };
        let mut edits = kept.clone();
        let dropped = dice.below(2 * edits.len());
        if dropped < edits.len() {
            edits.remove(dropped);
        }
        edits.push(new);
        let is_cheap = edits.iter().map(|it| it.cost(plan, &Costs::default())).sum::<u64>() <= cost;
        if let Some(dwelling) =
            is_cheap.then(|| editor.apply(&edits).ok()?.to_dwelling().ok()).flatten()
        {
            checks += 1;
            let errors =
                dwelling.check(&options).findings().iter().filter(|it| it.is_error()).count();
            if errors <= fewest {
                (kept, fewest) = (edits, errors);
            }
        }
    }
    checks
}

fn ratio(plans: &[Plan], pack: Option<&Pack>) -> Result<f64, Box<dyn Error>> {
    let (mut ours, mut theirs, mut dice) = (0, 0, Dice(0));
    for plan in plans {
        let outcome = repair(plan, &Options::default().with_pack(pack), |_| {})?;
        ours += outcome.checks();
        theirs += checks(plan, pack, outcome.best().cost(), PATIENCE * outcome.checks(), &mut dice);
    }
    Ok(theirs as f64 / ours as f64)
}

/// Its checks over ours, for each set of plans.
pub(crate) fn ratios() -> Result<[(&'static str, f64); 2], Box<dyn Error>> {
    let (sound, pack) = (planisyn::parse(FLAT)?.resolve()?.remove(0), PACK.parse()?);
    let flats =
        Vec::from_iter((0..SPOILT_FLATS).map(|seed| spoilt(&sound, &pack, &mut Dice(seed)).0));
    let typical = planisyn::parse(TYPICAL)?.resolve()?;
    Ok([("spoilt flats", ratio(&flats, Some(&pack))?), ("typical house", ratio(&typical, None)?)])
}
