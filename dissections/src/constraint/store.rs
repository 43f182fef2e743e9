use std::sync::Arc;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::newton::{self, Product};
use super::{Constraint, Linear, Variable};

/// Real variables and what is known of them. Its linear constraints can always be met together.
///
/// A clone shares its contents until one of the two changes, so a search can branch on it freely.
#[derive(Clone, Debug, Default)]
pub struct Store(Arc<Contents>);

#[derive(Clone, Debug, Default)]
struct Contents {
    linear: Vec<Constraint>,
    products: Vec<Product>,
    /// A value for each variable that meets every linear constraint. Where it meets a new one too,
    /// the solver is not needed.
    witness: Vec<f64>,
}

impl Store {
    /// A store with no variables.
    pub fn new() -> Self {
        Self::default()
    }

    /// A new variable, free to take any value.
    pub fn variable(&mut self) -> Variable {
        let witness = &mut Arc::make_mut(&mut self.0).witness;
        witness.push(0.0);
        Variable(witness.len() - 1)
    }

    /// Adds the constraints if they can be met along with those already there, to within 10⁻⁷.
    /// Otherwise gives `None` and changes nothing, as it does for a number that is not finite or a
    /// variable that the store does not have.
    #[must_use]
    pub fn require(&mut self, constraints: impl IntoIterator<Item = Constraint>) -> Option<()> {
        let added: Vec<Constraint> = constraints.into_iter().collect();
        let mut witness = self.0.witness.clone();
        if !added.iter().all(|constraint| constraint.excess.at(&witness).is_finite()) {
            return None;
        }
        if !added.iter().all(|constraint| constraint.holds_at(&witness)) {
            witness = feasible_point(witness.len(), self.0.linear.iter().chain(&added))?;
        }
        let contents = Arc::make_mut(&mut self.0);
        contents.linear.extend(added);
        contents.witness = witness;
        Some(())
    }

    /// Puts `first × second = product` on hold until [`solve`](Self::solve).
    pub fn hold_product(&mut self, first: Linear, second: Linear, product: Linear) {
        Arc::make_mut(&mut self.0).products.push(Product { first, second, product });
    }

    /// Values that meet every constraint; any such values, if there is a choice.
    ///
    /// Products are solved by Newton's method, from a point that meets the linear constraints and
    /// without letting a positive factor reach zero. That finds the one solution of a dissection's
    /// areas. For a system with several roots it tries one, so `None` does not prove that all fail.
    pub fn solve(&self) -> Option<Solution> {
        let Contents { linear, products, witness } = &*self.0;
        if products.is_empty() {
            return Some(Solution(witness.clone()));
        }
        let equations = linear.iter().filter(|constraint| constraint.is_equation);
        let equations = equations.map(|equation| Product::zero(equation.excess.clone()));
        let system: Vec<Product> = equations.chain(products.iter().cloned()).collect();
        let point = newton::solve(&system, witness.clone())?;
        linear.iter().all(|constraint| constraint.holds_at(&point)).then_some(Solution(point))
    }
}

fn feasible_point<'a>(
    variables: usize,
    constraints: impl Iterator<Item = &'a Constraint>,
) -> Option<Vec<f64>> {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let unbounded = (f64::NEG_INFINITY, f64::INFINITY);
    let columns: Vec<_> = (0..variables).map(|_| problem.add_var(0.0, unbounded)).collect();
    for Constraint { excess, is_equation } in constraints {
        let terms = excess.terms.iter().map(|&(variable, factor)| (columns[variable.0], factor));
        let relation = if *is_equation { ComparisonOp::Eq } else { ComparisonOp::Ge };
        problem.add_constraint(terms.collect::<Vec<_>>(), relation, -excess.constant);
    }
    let solution = problem.solve().ok()?.into_solution().ok()?;
    Some(columns.iter().map(|&column| solution.var_value(column)).collect())
}

/// A value for every variable of a [`Store`].
#[derive(Clone, Debug, PartialEq)]
pub struct Solution(Vec<f64>);

impl Solution {
    /// The value of `expression`; not a number if it has a variable that the store did not.
    pub fn value(&self, expression: &Linear) -> f64 {
        expression.at(&self.0)
    }
}
