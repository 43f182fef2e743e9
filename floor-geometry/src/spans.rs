//! Stretches of a line.

use smallvec::SmallVec;

use crate::bounds::{greater, lesser};

/// From one distance along a line to a greater one.
pub(crate) type Span = [f64; 2];
pub(crate) type Spans = SmallVec<[Span; 8]>;

pub(crate) const EVERYWHERE: Span = [f64::NEG_INFINITY, f64::INFINITY];

/// What `blocked` leaves of `whole`, in order. Each blocks up to its ends, but not at them.
pub(crate) fn gaps(mut blocked: Spans, [mut from, end]: Span) -> Spans {
    blocked.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
    let mut free = Spans::new();
    for [low, high] in blocked {
        if from <= lesser(low, end) {
            free.push([from, lesser(low, end)]);
        }
        from = greater(from, high);
        if low >= end {
            return free;
        }
    }
    if from <= end {
        free.push([from, end]);
    }
    free
}

/// The part of `span` in which `start + rate * t` is strictly between `low` and `high`.
pub(crate) fn narrowed(span: Span, start: f64, rate: f64, [low, high]: Span) -> Option<Span> {
    if rate == 0.0 {
        return (low < start && start < high).then_some(span);
    }
    let (a, b) = ((low - start) / rate, (high - start) / rate);
    let [from, to] = [greater(span[0], lesser(a, b)), lesser(span[1], greater(a, b))];
    (from < to).then_some([from, to])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_may_be_single_points() {
        let blocked = [[4.0, 6.0], [-1.0, 1.0], [1.0, 2.0], [5.0, 5.5], [12.0, 13.0], [14.0, 15.0]];
        assert_eq!(
            gaps(blocked[..].into(), [0.0, 10.0])[..],
            [[1.0, 1.0], [2.0, 4.0], [6.0, 10.0]]
        );
    }
}
