use std::fmt;
use std::iter;
use std::ops::{BitOr, Not, RangeInclusive, Shr};
use std::sync::Arc;

/// The values of a [`Function`] at one argument. Each is computed when it is asked for.
pub struct Values<T>(Box<dyn Iterator<Item = T>>);

impl<T> Iterator for Values<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.next()
    }
}

impl<T> fmt::Debug for Values<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Values").finish_non_exhaustive()
    }
}

/// A function from `A` that has any number of values in `B`: none, one, many or endlessly many.
///
/// A value that is reached in two ways comes out twice. Cloning a function is cheap.
pub struct Function<A, B = A> {
    body: Arc<dyn Fn(A) -> Values<B> + Send + Sync>,
    /// For a function on multisets, the sizes of argument outside which it has no value. They spare
    /// a rewrite closure from trying every sub-multiset.
    pub(super) sizes: RangeInclusive<usize>,
}

impl<A: 'static, B: 'static> Function<A, B> {
    /// The function whose values `body` gives. An `Option` makes a partial function.
    pub fn new<I>(body: impl Fn(A) -> I + Send + Sync + 'static) -> Self
    where
        I: IntoIterator<Item = B>,
        I::IntoIter: 'static,
    {
        let body = move |argument| Values(Box::new(body(argument).into_iter()));
        Self { body: Arc::new(body), sizes: 0..=usize::MAX }
    }

    /// An ordinary function: one value everywhere.
    pub fn map(body: impl Fn(A) -> B + Send + Sync + 'static) -> Self {
        Self::new(move |argument| iter::once(body(argument)))
    }

    /// The function with no value anywhere: the unit of union.
    pub fn undefined() -> Self {
        Self::new(|_| iter::empty())
    }

    /// The values at `argument`.
    pub fn apply(&self, argument: A) -> Values<B> {
        (self.body)(argument)
    }

    pub(super) fn on_sizes(self, sizes: RangeInclusive<usize>) -> Self {
        Self { sizes, ..self }
    }
}

impl<A: 'static> Function<A> {
    /// The function that passes everything: the unit of composition.
    pub fn identity() -> Self {
        Self::map(|argument| argument)
    }

    /// Passes the arguments that meet `test`, and has no value at the others.
    pub fn filter(test: impl Fn(&A) -> bool + Send + Sync + 'static) -> Self {
        Self::new(move |argument| test(&argument).then_some(argument))
    }

    /// Iteration: the argument itself, then each value of this function followed by its own
    /// iteration. The search is depth first, and keeps its path on the heap.
    #[must_use]
    pub fn repeat(self) -> Self
    where
        A: Clone,
    {
        Self::new(move |argument| Iteration {
            step: self.clone(),
            path: vec![Values(Box::new(iter::once(argument)))],
            unexpanded: None,
        })
    }
}

struct Iteration<A> {
    step: Function<A>,
    path: Vec<Values<A>>,
    /// The value last given out. The step is applied to it only if another is asked for.
    unexpanded: Option<A>,
}

impl<A: Clone + 'static> Iterator for Iteration<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        if let Some(value) = self.unexpanded.take() {
            self.path.push(self.step.apply(value));
        }
        loop {
            if let Some(value) = self.path.last_mut()?.next() {
                self.unexpanded = Some(value.clone());
                return Some(value);
            }
            self.path.pop();
        }
    }
}

/// Composition: `f >> g` applies `g` to every value of `f`.
impl<A: 'static, B: 'static, C: 'static> Shr<Function<B, C>> for Function<A, B> {
    type Output = Function<A, C>;

    fn shr(self, then: Function<B, C>) -> Function<A, C> {
        let sizes = self.sizes.clone();
        let composed = move |argument| {
            let then = then.clone();
            self.apply(argument).flat_map(move |value| then.apply(value))
        };
        Function::new(composed).on_sizes(sizes)
    }
}

/// Union: `f | g` has the values of `f` and then those of `g`.
impl<A: Clone + 'static, B: 'static> BitOr for Function<A, B> {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        let least = *self.sizes.start().min(other.sizes.start());
        let most = *self.sizes.end().max(other.sizes.end());
        let united = move |argument: A| {
            let other = other.clone();
            let first = self.apply(argument.clone());
            first.chain(iter::once(argument).flat_map(move |argument| other.apply(argument)))
        };
        Self::new(united).on_sizes(least..=most)
    }
}

/// Failure: `!f` passes the arguments at which `f` has no value.
impl<A: Clone + 'static, B: 'static> Not for Function<A, B> {
    type Output = Function<A>;

    fn not(self) -> Function<A> {
        Function::filter(move |argument: &A| self.apply(argument.clone()).next().is_none())
    }
}

impl<A, B> Clone for Function<A, B> {
    fn clone(&self) -> Self {
        Self { body: Arc::clone(&self.body), sizes: self.sizes.clone() }
    }
}

impl<A, B> fmt::Debug for Function<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Function").finish_non_exhaustive()
    }
}
