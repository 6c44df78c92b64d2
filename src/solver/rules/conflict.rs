//! Conflict.
//!
//! ```text
//! (Γ; N; U; k; ⊤)  ⇒  (Γ; N; U; k; (C; σ; π))
//! ```
//! if ⊥ ≠ C ∈ N ∪ U, and (Cσ; π) is false under Γ and not empty.

use std::rc::Rc;

use crate::budget::{Budget, Stop};
use crate::solver::{Event, FalseClause, Indicator, Solver, Tactic};

impl Solver {
    pub(in crate::solver) fn apply_conflict(
        &mut self,
        false_clause: FalseClause,
        budget: &Budget,
    ) -> Result<(), Stop> {
        budget.count(|stats| stats.conflicts += 1);
        self.conflicts = self.conflicts.saturating_add(1);
        self.order.decay();
        self.report(|solver| {
            let conflict = solver.conflict_set(&false_clause);
            Event::Conflict { origin: solver.origin(conflict.node), conflict: conflict.instances() }
        });
        if self.tactic != Tactic::Regular
            && self.trail.level() > 0
            && self.learn_ground(&false_clause, budget)?
        {
            return Ok(());
        }
        let conflict = self.conflict_set(&false_clause);
        if self.trail.level() == 0 {
            self.refutation = Some(Rc::new(self.refute(&conflict, budget)?));
        }
        self.bump(&conflict);
        self.indicator = Indicator::Resolving(Box::new(conflict));
        Ok(())
    }
}
