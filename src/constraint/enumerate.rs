//! The ground substitutions of a closure, one by one. The calculus never asks for them; `auto` does, where they are few.

use std::ops::ControlFlow;

use super::Closure;
use crate::budget::{Budget, Stop};
use crate::logic::{Scope, Substitution, Term, Var};

impl Closure {
    fn unbound(&self, scope: &Scope) -> impl Iterator<Item = Var> {
        scope.variables().filter(|&x| self.sigma[x.index()] == x.into())
    }

    /// How many ground substitutions it has at most.
    pub fn size(&self, scope: &Scope) -> u64 {
        self.unbound(scope).fold(1, |size: u64, x| size.saturating_mul(scope.domain(x).len() as u64))
    }

    /// Visits the ground substitutions until `visit` breaks.
    pub fn each_instance(
        &self,
        scope: &Scope,
        budget: &Budget,
        mut visit: impl FnMut(&[Term]) -> ControlFlow<()>,
    ) -> Result<(), Stop> {
        let mut digits: smallvec::SmallVec<[(Var, usize); 8]> = self.unbound(scope).map(|x| (x, 0)).collect();
        let mut values = self.sigma.clone();
        loop {
            budget.spend(4 + values.len())?;
            digits.iter().for_each(|&(x, digit)| values[x.index()] = scope.domain(x)[digit].into());
            let delta: Substitution = self.sigma.iter().map(|t| t.map(|x| values[x.index()])).collect();
            if !self.constraint.is_violated_by(|x| delta[x.index()]) && visit(&delta).is_break() {
                return Ok(());
            }
            let carried_out = digits.iter_mut().rev().all(|(x, digit)| {
                *digit = (*digit + 1) % scope.domain(*x).len();
                *digit == 0
            });
            if carried_out {
                return Ok(());
            }
        }
    }
}
