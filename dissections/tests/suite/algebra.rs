use dissections::algebra::{Function, Multiset, pattern, rule, rule1};
use proptest::collection::vec;
use proptest::prelude::*;

const DOMAIN: usize = 6;

/// Any function on 0..DOMAIN, as a table of its values.
fn function() -> impl Strategy<Value = Function<usize>> {
    vec(vec(0..DOMAIN, 0..3), DOMAIN)
        .prop_map(|table| Function::new(move |n: usize| table[n].clone()))
}

/// A function whose values are below its argument, so that its iteration ends.
fn descending() -> impl Strategy<Value = Function<usize>> {
    function().prop_map(|f| Function::new(move |n| f.apply(n).filter(move |&value| value < n)))
}

fn table(f: Function<usize>) -> Vec<Vec<usize>> {
    (0..DOMAIN).map(|n| f.apply(n).collect()).collect()
}

fn sorted<T: Ord>(mut rows: Vec<Vec<T>>) -> Vec<Vec<T>> {
    rows.iter_mut().for_each(|row| row.sort());
    rows
}

fn outcomes(f: Function<Multiset<usize>>, parts: &[usize]) -> Vec<Vec<usize>> {
    let values = f.apply(parts.iter().copied().collect()).map(|each| each.parts().to_vec());
    let mut rows = sorted(values.collect());
    rows.sort();
    rows
}

fn on_one_part(f: Function<usize>) -> Function<Multiset<usize>> {
    let each_value = Function::new(move |one: Multiset<usize>| {
        f.apply(one.parts()[0]).map(|value| Multiset::from_iter([value]))
    });
    pattern(|[part]: [usize; 1], _| Some(vec![part])) >> each_value
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn composition_is_a_monoid_with_a_zero(f in function(), g in function(), h in function()) {
        prop_assert_eq!(table((f.clone() >> g.clone()) >> h.clone()), table(f.clone() >> (g >> h)));
        prop_assert_eq!(table(Function::identity() >> f.clone()), table(f.clone()));
        prop_assert_eq!(table(f.clone() >> Function::identity()), table(f.clone()));
        prop_assert_eq!(table(f.clone() >> Function::undefined()), table(Function::undefined()));
        prop_assert_eq!(table(Function::undefined() >> f), table(Function::undefined()));
    }

    #[test]
    fn union_is_a_commutative_monoid(f in function(), g in function(), h in function()) {
        prop_assert_eq!(table((f.clone() | g.clone()) | h.clone()), table(f.clone() | (g.clone() | h)));
        prop_assert_eq!(sorted(table(f.clone() | g.clone())), sorted(table(g | f.clone())));
        prop_assert_eq!(table(f.clone() | Function::undefined()), table(f));
    }

    #[test]
    fn composition_distributes_over_union(f in function(), g in function(), h in function()) {
        let after = (f.clone() >> h.clone()) | (g.clone() >> h.clone());
        prop_assert_eq!(table((f.clone() | g.clone()) >> h.clone()), table(after));
        let before = (h.clone() >> f.clone()) | (h.clone() >> g.clone());
        prop_assert_eq!(sorted(table(h >> (f | g))), sorted(table(before)));
    }

    #[test]
    fn iteration_unrolls_and_denests(f in descending(), g in descending()) {
        let star = f.clone().repeat();
        prop_assert_eq!(table(star.clone()), table(Function::identity() | (f.clone() >> star.clone())));
        let denested = star.clone() >> (g.clone() >> star).repeat();
        prop_assert_eq!(sorted(table((f | g).repeat())), sorted(table(denested)));
    }

    #[test]
    fn failure_is_negation(f in function(), g in function()) {
        prop_assert_eq!(table(!f.clone() >> f.clone()), table(Function::undefined()));
        prop_assert_eq!(table(!f.clone() | !!f.clone()), table(Function::identity()));
        prop_assert_eq!(table(!!f.clone() >> f.clone()), table(f.clone()));
        prop_assert_eq!(table(!(f.clone() | g.clone())), table(!f >> !g));
    }

    #[test]
    fn rule_rewrites_any_part_and_rule1_the_first(f in function(), parts in vec(0..DOMAIN, 0..5)) {
        let at = |index: usize| -> Vec<Vec<usize>> {
            let replaced = |value| [&parts[..index], &[value], &parts[index + 1..]].concat();
            sorted(f.apply(parts[index]).map(replaced).collect())
        };
        let mut any: Vec<_> = (0..parts.len()).flat_map(at).collect();
        let mut first = (0..parts.len()).map(at).find(|all| !all.is_empty()).unwrap_or_default();
        any.sort();
        first.sort();
        prop_assert_eq!(outcomes(rule(on_one_part(f.clone())), &parts), any);
        prop_assert_eq!(outcomes(rule1(on_one_part(f)), &parts), first);
    }

    #[test]
    fn rule_distributes_over_union_and_ignores_order(f in function(), parts in vec(0..DOMAIN, 0..5)) {
        let (f, g) = (on_one_part(f), pattern(|[a, b]: [usize; 2], _| Some(vec![a * 10 + b])));
        let reversed: Vec<usize> = parts.iter().rev().copied().collect();
        let apart = outcomes(rule(f.clone()) | rule(g.clone()), &reversed);
        prop_assert_eq!(outcomes(rule(f | g), &parts), apart);
    }
}

#[test]
fn the_closure_of_a_plain_function_sees_every_sub_multiset() {
    let drop_sixes = Function::new(|some: Multiset<usize>| {
        (some.parts().iter().sum::<usize>() == 6).then(Multiset::default)
    });
    assert_eq!(
        outcomes(rule(drop_sixes), &[1, 2, 3, 4, 6]),
        [vec![1, 2, 3, 4], vec![1, 3, 6], vec![4, 6]]
    );
}

#[test]
fn a_pattern_tries_each_order_of_its_own_size_only() {
    let digits = || pattern(|[a, b, c]: [usize; 3], _| Some(vec![a * 100 + b * 10 + c]));
    assert_eq!(outcomes(digits(), &[1, 2, 3]).concat(), [123, 132, 213, 231, 312, 321]);
    assert!(outcomes(digits(), &[1, 2]).is_empty());
    assert!(outcomes(rule(digits()), &[1, 2]).is_empty());
}

#[test]
fn nothing_is_computed_before_it_is_asked_for() {
    let trap = || Function::map(|_: u64| -> u64 { panic!("evaluated too soon") });
    assert_eq!((Function::identity() | trap()).apply(7).next(), Some(7));
    assert_eq!(trap().repeat().apply(7).next(), Some(7));
    assert_eq!((!(Function::identity() | trap())).apply(7).next(), None);
}

#[test]
fn a_long_iteration_does_not_use_the_stack() {
    assert_eq!(Function::map(|n: u64| n + 1).repeat().apply(0).nth(200_000), Some(200_000));
}
