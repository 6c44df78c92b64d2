//! Success.
//!
//! ```text
//! (Γ; N; U; k; ⊤)  ⇒  (Γ; N; U; -1; ⊤)
//! ```
//! if I_Γ ⊨ N, where I_Γ makes the undefined atoms false.
//!
//! A regular run gets here when every literal of N is defined and none of its clauses is false, which is enough.
//! `auto` tests the condition itself, and so can stop with most atoms undefined.

use std::ops::ControlFlow;

use crate::budget::{Budget, Stop};
use crate::logic::{Substitution, Term};
use crate::solver::ground::Added;
use crate::solver::lifted::ClauseId;
use crate::solver::trail::Lit;
use crate::solver::{Event, Indicator, Solver, Tactic};

/// How many violated instances of a clause the ground tactic adds at once, beyond the length of the trail.
const BATCH: usize = 100;

impl Solver {
    /// Called when nothing is left to decide. In the ground tactic that says nothing of the lifted clauses: their
    /// violated instances become ground clauses, and the search starts again.
    pub(in crate::solver) fn success(&mut self, budget: &Budget) -> Result<(), Stop> {
        let mut violated = Vec::new();
        if self.tactic == Tactic::Ground {
            for id in self.lifted.ids() {
                violated.extend(
                    self.violations(id, BATCH + self.trail.len(), budget)?
                        .into_iter()
                        .map(|delta| (id, delta)),
                );
            }
        }
        if violated.is_empty() {
            self.succeed();
            return Ok(());
        }
        self.cut_to_level_zero();
        let mut added = Added::default();
        for (id, delta) in violated {
            budget.spend(6 * self.lifted[id].clause.literals.len())?;
            self.add_instance(id, &delta, &mut added);
        }
        Ok(())
    }

    fn succeed(&mut self) {
        self.indicator = Indicator::Succeeded;
        self.report(|_| Event::Success);
    }

    /// Early Success, tried on level 0 whenever that has doubled. Says whether it applied.
    pub(in crate::solver) fn succeed_early(&mut self, budget: &Budget) -> Result<bool, Stop> {
        if self.trail.level() > 0
            || self.success_tried_at.is_some_and(|length| self.trail.len() <= 2 * length)
        {
            return Ok(false);
        }
        self.success_tried_at = Some(self.trail.len());
        let holds =
            |lit: &Lit| if lit.is_positive() { self.trail.is_true(*lit) } else { !self.trail.is_false(*lit) };
        if !self.ground.all().all(|clause| self.ground.literals(clause).iter().any(holds)) {
            return Ok(false);
        }
        for id in self.lifted.ids() {
            if !self.violations(id, 1, budget)?.is_empty() {
                return Ok(false);
            }
        }
        self.succeed();
        Ok(true)
    }

    /// Up to `limit` instances of a clause that are false in I_Γ. Propagate is exhausted, and no clause is false.
    fn violations(&self, id: ClauseId, limit: usize, budget: &Budget) -> Result<Vec<Substitution>, Stop> {
        let (clause, mut violated) = (&self.lifted[id], Vec::new());
        // A Horn clause with a true body has had its head propagated.
        if clause.clause.literals.iter().filter(|literal| literal.positive).count() <= 1 {
            return Ok(violated);
        }
        let scope = clause.scope(&self.set.signature);
        self.trail.false_instances(clause, &self.set.signature, budget, &mut |piece| {
            let mut keep = |delta: &[Term]| {
                violated.push(Substitution::from_slice(delta));
                if violated.len() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            };
            // One witness in any case, since the enumeration may have far to go before it meets one.
            if piece.witness(&scope, budget)?.is_some_and(|delta| keep(&delta).is_continue()) {
                budget.within(100 * limit as u64, || piece.each_instance(&scope, budget, keep))?;
            }
            Ok(if violated.len() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
        })?;
        Ok(violated)
    }
}
