//! Free variables (section 8.1): those of π that Lσ lacks. They are existential, and the trail cannot hold them.

use smallvec::SmallVec;

use super::{Closure, ConstrainedLiteral, Constraint, Disequation};
use crate::budget::{Budget, Stop};
use crate::logic::{Literal, Scope, Term, Var};

impl Constraint {
    /// Drops the disequations of each free variable that has more values than they can forbid, since such a
    /// variable can satisfy them all whatever the others are. Gives a free variable that is left, if any.
    pub fn drop_roomy(&mut self, is_free: impl Fn(Var) -> bool, scope: &Scope) -> Option<Var> {
        loop {
            let variables = self.disequations().iter().flat_map(Disequation::variables);
            let mut free: SmallVec<[Var; 8]> = variables.filter(|&x| is_free(x)).collect();
            free.sort_unstable();
            free.dedup();
            let before = self.disequations().len();
            for &x in &free {
                let mut partners: Vec<Term> =
                    self.disequations().iter().filter_map(|eta| partner(eta, x)).collect();
                partners.sort_unstable();
                partners.dedup();
                if partners.len() < scope.domain(x).len() {
                    self.retain(|eta| partner(eta, x).is_none());
                }
            }
            if self.disequations().len() == before {
                return free.first().copied();
            }
        }
    }
}

/// A term that `x` must equal if `eta` is to be violated.
fn partner(eta: &Disequation, x: Var) -> Option<Term> {
    let x = Term::from(x);
    eta.pairs().find_map(|(s, t)| if s == x { Some(t) } else { (t == x).then_some(s) })
}

impl Closure {
    /// elimFV: constrained literals that together cover (L·σ; π). They may overlap, and may be empty.
    ///
    /// The paper tries every constant for every free variable. We do so only where the constraint could exhaust them.
    pub fn project(
        &self,
        literal: &Literal,
        scope: &Scope,
        budget: &Budget,
    ) -> Result<Vec<ConstrainedLiteral>, Stop> {
        let literal = self.apply(literal);
        let (mut pending, mut done) = (vec![self.constraint.clone()], Vec::new());
        let mut seen = rustc_hash::FxHashSet::default();
        while let Some(mut pi) = pending.pop() {
            let cost = 4 + 4 * pi.disequations().len();
            budget.spend(cost)?;
            let Some(x) = pi.drop_roomy(|x| !literal.args.contains(&x.into()), scope) else {
                if pi.is_top() {
                    return Ok(vec![ConstrainedLiteral::unconstrained(&literal)]);
                }
                done.push(ConstrainedLiteral::new(&literal, &pi));
                continue;
            };
            for &c in scope.domain(x).iter().rev() {
                budget.spend(cost)?;
                let instance = pi.apply(|y| if y == x { c.into() } else { y.into() });
                if !instance.is_bottom() && seen.insert(instance.clone()) {
                    pending.push(instance);
                }
            }
        }
        Ok(done)
    }
}
