use dissections::constraint::{Linear, Store};
use proptest::prelude::*;

const VARIABLES: usize = 5;

/// Bellman-Ford: constraints `high - low >= gap` can be met unless pushing them up never settles.
fn can_be_met(gaps: &[(usize, usize, i32)]) -> bool {
    let mut at = [0; VARIABLES];
    for _ in 0..VARIABLES {
        gaps.iter().for_each(|&(low, high, gap)| at[high] = at[high].max(at[low] + gap));
    }
    gaps.iter().all(|&(low, high, gap)| at[high] - at[low] >= gap)
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn it_accepts_what_can_be_met(gaps in prop::collection::vec((0..VARIABLES, 0..VARIABLES, -3..4), 1..10)) {
        let mut store = Store::new();
        let variables = [(); VARIABLES].map(|()| store.variable());
        let mut kept = Vec::new();
        for (low, high, gap) in gaps {
            kept.push((low, high, gap));
            let accepted = store.require([(variables[high] - variables[low]).at_least(f64::from(gap))]);
            prop_assert_eq!(accepted.is_some(), can_be_met(&kept));
            kept.truncate(kept.len() - usize::from(accepted.is_none()));
        }
        let solution = store.solve().unwrap();
        for (low, high, gap) in kept {
            prop_assert!(solution.value(&(variables[high] - variables[low])) > f64::from(gap) - 1e-6);
        }
    }
}

#[test]
fn a_clone_does_not_see_later_constraints() {
    let mut store = Store::new();
    let x = Linear::from(store.variable());
    let mut other = store.clone();
    assert!(store.require([x.clone().equals(1.0)]).is_some());
    assert!(other.require([x.clone().equals(2.0)]).is_some());
    assert!(store.require([x.equals(2.0)]).is_none());
}

#[test]
fn a_product_is_solved_or_fails() {
    let root_of = |square: f64| {
        let mut store = Store::new();
        let x = Linear::from(store.variable());
        store.require([x.clone().at_least(1.0)]).unwrap();
        store.hold_product(x.clone(), x.clone(), square.into());
        store.solve().map(|solution| solution.value(&x))
    };
    assert!((root_of(2.0).unwrap() - 2f64.sqrt()).abs() < 1e-9);
    assert_eq!([root_of(0.25), root_of(-1.0), root_of(f64::NAN)], [None; 3]);
}

#[test]
fn nonsense_is_refused() {
    let stranger = Linear::from(Store::new().variable());
    let mut store = Store::new();
    assert!(store.require([stranger.clone().equals(1.0)]).is_none());
    assert!(store.require([Linear::from(f64::INFINITY).at_least(0.0)]).is_none());
    store.hold_product(stranger.clone(), stranger, 1.0.into());
    assert!(store.solve().is_none());
}
