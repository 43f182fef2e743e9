//! Newton's method for equations between products of linear expressions.

use super::Linear;

const MAX_STEPS: usize = 200;
/// How far an equation may miss, as a share of its terms.
const TOLERANCE: f64 = 1e-11;
/// The most of its value that a positive factor may lose in one step.
const MAX_SHRINK: f64 = 0.5;
/// A pivot this small beside the largest entry of its row is round-off.
const NEGLIGIBLE: f64 = 1e-12;

/// The equation `first × second = product`.
#[derive(Clone, Debug)]
pub(crate) struct Product {
    pub(crate) first: Linear,
    pub(crate) second: Linear,
    pub(crate) product: Linear,
}

impl Product {
    /// The linear equation `expression = 0`.
    pub(crate) fn zero(expression: Linear) -> Self {
        Self { first: Linear::default(), second: Linear::default(), product: expression }
    }

    fn holds_at(&self, point: &[f64]) -> bool {
        let magnitude = |sum: &Linear| {
            let terms = sum.terms.iter().map(|term| (term.1 * point[term.0.0]).abs());
            terms.sum::<f64>() + sum.constant.abs()
        };
        let scale =
            1.0 + magnitude(&self.first) * magnitude(&self.second) + magnitude(&self.product);
        self.miss(point).abs() <= TOLERANCE * scale
    }

    fn miss(&self, point: &[f64]) -> f64 {
        self.product.at(point) - self.first.at(point) * self.second.at(point)
    }

    /// The gradient, followed by the change that is wanted.
    fn linearised(&self, point: &[f64]) -> Vec<f64> {
        let mut row = vec![0.0; point.len() + 1];
        let (first, second) = (self.first.at(point), self.second.at(point));
        for (sum, weight) in [(&self.first, second), (&self.second, first), (&self.product, -1.0)] {
            for &(variable, factor) in &sum.terms {
                row[variable.0] += weight * factor;
            }
        }
        row[point.len()] = self.miss(point);
        row
    }
}

/// A root of `system` reached from `point`, with the positive factors kept positive.
pub(crate) fn solve(system: &[Product], mut point: Vec<f64>) -> Option<Vec<f64>> {
    for _ in 0..MAX_STEPS {
        if !system.iter().all(|equation| equation.miss(&point).is_finite()) {
            return None;
        }
        if system.iter().all(|equation| equation.holds_at(&point)) {
            return Some(point);
        }
        let rows = system.iter().map(|equation| equation.linearised(&point)).collect();
        let step = eliminate(rows, point.len());
        let share = safe_share(system, &point, &step);
        point.iter_mut().zip(step).for_each(|(value, change)| *value += share * change);
    }
    None
}

/// How much of `step` can be taken before a positive factor shrinks too far.
fn safe_share(system: &[Product], point: &[f64], step: &[f64]) -> f64 {
    let factors = system.iter().flat_map(|equation| [&equation.first, &equation.second]);
    factors.fold(1.0, |share: f64, factor| {
        let (value, loss) = (factor.at(point), factor.constant - factor.at(step));
        if value > 0.0 && loss > 0.0 { share.min(MAX_SHRINK * value / loss) } else { share }
    })
}

/// Gauss-Jordan elimination on rows of `unknowns` coefficients and a right-hand side. An unknown that
/// is left open is zero, and a row that adds no rank is ignored, so the caller checks the answer.
pub(crate) fn eliminate(mut rows: Vec<Vec<f64>>, unknowns: usize) -> Vec<f64> {
    let largest = |row: &[f64]| {
        let entries = row[..unknowns].iter().map(|entry| entry.abs()).enumerate();
        entries.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or((0, 0.0))
    };
    let scales: Vec<f64> = rows.iter().map(|row| largest(row).1).collect();
    let mut pivots = Vec::with_capacity(rows.len());
    for (index, scale) in scales.into_iter().enumerate() {
        let (column, size) = largest(&rows[index]);
        if size <= NEGLIGIBLE * scale {
            continue;
        }
        let pivot = std::mem::take(&mut rows[index]);
        for row in rows.iter_mut().filter(|row| !row.is_empty() && row[column] != 0.0) {
            let factor = row[column] / pivot[column];
            row.iter_mut().zip(&pivot).for_each(|(entry, above)| *entry -= factor * above);
            row[column] = 0.0;
        }
        rows[index] = pivot;
        pivots.push((index, column));
    }
    let mut solution = vec![0.0; unknowns];
    for (index, column) in pivots {
        solution[column] = rows[index][unknowns] / rows[index][column];
    }
    solution
}
