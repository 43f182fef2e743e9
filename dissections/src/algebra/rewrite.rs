use std::iter;

use super::Function;

/// A design made of parts in no particular order, with a context that they share.
///
/// The context goes with any sub-multiset that a rule rewrites, and comes back as the rule left it.
/// For parametric designs it is the constraint store.
#[derive(Clone, Debug, Default)]
pub struct Multiset<T, C = ()> {
    parts: Vec<T>,
    context: C,
}

impl<T, C> Multiset<T, C> {
    /// A multiset of `parts` that share `context`.
    pub fn new(parts: Vec<T>, context: C) -> Self {
        Self { parts, context }
    }

    /// The parts. Their order means nothing.
    pub fn parts(&self) -> &[T] {
        &self.parts
    }

    /// What the parts share.
    pub fn context(&self) -> &C {
        &self.context
    }

    /// What the parts share, to change it.
    pub fn context_mut(&mut self) -> &mut C {
        &mut self.context
    }
}

impl<T> FromIterator<T> for Multiset<T> {
    fn from_iter<I: IntoIterator<Item = T>>(parts: I) -> Self {
        Self::new(parts.into_iter().collect(), ())
    }
}

/// A function on multisets of exactly `N` parts. `body` is tried on each order of them, and gives
/// the parts that replace them, or `None` if they do not match.
pub fn pattern<const N: usize, T, C>(
    body: impl Fn([T; N], &mut C) -> Option<Vec<T>> + Send + Sync + 'static,
) -> Function<Multiset<T, C>>
where
    T: Clone + 'static,
    C: Clone + 'static,
{
    let body = std::sync::Arc::new(body);
    let matches = move |design: Multiset<T, C>| {
        let body = body.clone();
        let first = (design.parts.len() == N).then(|| std::array::from_fn(|index| index));
        iter::successors(first, next_order::<N>).filter_map(move |order| {
            let mut context = design.context.clone();
            let parts = body(order.map(|index| design.parts[index].clone()), &mut context)?;
            Some(Multiset::new(parts, context))
        })
    };
    Function::new(matches).on_sizes(N..=N)
}

/// The rewrite closure of `function`: replaces any one sub-multiset by any value of `function` there.
///
/// Equal parts count as different places. A [`pattern`], and any union of patterns or composition
/// that starts with one, is tried only on sub-multisets of its size; any other function on all.
///
/// ```
/// use dissections::algebra::{Multiset, pattern, rule};
///
/// let add = rule(pattern(|[a, b]: [u32; 2], _| (a < b).then(|| vec![a + b])));
/// let sums: Vec<_> = add.apply(Multiset::from_iter([1, 2, 4])).collect();
/// assert_eq!(sums.iter().map(|sum| sum.parts()).collect::<Vec<_>>(), [[4, 3], [2, 5], [1, 6]]);
/// ```
pub fn rule<T, C>(function: Function<Multiset<T, C>>) -> Function<Multiset<T, C>>
where
    T: Clone + 'static,
    C: Clone + 'static,
{
    Function::new(move |design| rewrites(function.clone(), design).flatten())
}

/// Like [`rule`], but rewrites only the first sub-multiset at which `function` has a value, with
/// all its values there. Smaller sub-multisets come first, then those with earlier parts.
pub fn rule1<T, C>(function: Function<Multiset<T, C>>) -> Function<Multiset<T, C>>
where
    T: Clone + 'static,
    C: Clone + 'static,
{
    Function::new(move |design| {
        rewrites(function.clone(), design)
            .filter_map(|mut values| Some(iter::once(values.next()?).chain(values)))
            .take(1)
            .flatten()
    })
}

/// For each sub-multiset, the whole designs that come of rewriting it.
fn rewrites<T, C>(
    function: Function<Multiset<T, C>>,
    design: Multiset<T, C>,
) -> impl Iterator<Item = impl Iterator<Item = Multiset<T, C>>>
where
    T: Clone + 'static,
    C: Clone + 'static,
{
    let count = design.parts.len();
    let sizes = *function.sizes.start()..=count.min(*function.sizes.end());
    sizes.flat_map(move |size| choices(size, count)).map(move |chosen| {
        let inside = chosen.iter().map(|&index| design.parts[index].clone()).collect();
        let others = (0..count).filter(|index| !chosen.contains(index));
        let outside: Vec<T> = others.map(|index| design.parts[index].clone()).collect();
        function.apply(Multiset::new(inside, design.context.clone())).map(move |value| {
            Multiset::new(outside.iter().cloned().chain(value.parts).collect(), value.context)
        })
    })
}

/// Every rising list of `size` indices below `count`, in dictionary order.
fn choices(size: usize, count: usize) -> impl Iterator<Item = Vec<usize>> {
    iter::successors(Some((0..size).collect()), move |last: &Vec<usize>| {
        let moved = (0..size).rfind(|&place| last[place] + size - place < count)?;
        Some(last[..moved].iter().copied().chain(last[moved] + 1..).take(size).collect())
    })
}

/// The permutation after `order` in dictionary order.
fn next_order<const N: usize>(order: &[usize; N]) -> Option<[usize; N]> {
    let mut next = *order;
    let pivot = next.windows(2).rposition(|pair| pair[0] < pair[1])?;
    let successor = next.iter().rposition(|&index| index > order[pivot])?;
    next.swap(pivot, successor);
    next[pivot + 1..].reverse();
    Some(next)
}
