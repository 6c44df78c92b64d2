//! Backjump.
//!
//! ```text
//! (Γ₁, Γ₂; N; U; k; (C; σ; π))  ⇒  (Γ₁; N; U ∪ {C}; k′; ⊤)
//! ```
//! where k′ is the level of Γ₁, and one of these holds:
//! 1. k = 0 and C = ⊥.
//! 2. k > 0, (Cσ; π) is assertive, and C has no false instance under Γ₁.
//! 3. k > 0, Γ₂ ends with the top-level decision, (Cσ; π) is not assertive, Factorize does not apply, and C has no
//!    false instance under Γ₁.
//!
//! All of C is learned, not only the instances in conflict. For the state to be regular, no instance may be false
//! under Γ₁, and none may be able to propagate below a decision that stays (section 8.7).

use std::ops::ControlFlow;

use crate::budget::{Budget, Stop};
use crate::constraint::Constraint;
use crate::logic::Clause;
use crate::solver::conflict_set::ConflictSet;
use crate::solver::lifted::{Implies, Join, LiftedClause, Scratch};
use crate::solver::trail::OPEN;
use crate::solver::{BackjumpCase, Event, Solver, Tactic};

impl Solver {
    /// Case 1 or 2, if one applies.
    ///
    /// On level 0 resolution can only end in ⊥, and the refutation is already made. So the steps are taken only for
    /// a listener to a regular run.
    pub(in crate::solver) fn learns(&self, conflict: &ConflictSet) -> Option<BackjumpCase> {
        let Some(below) = self.trail.level().checked_sub(1) else {
            let shown = self.is_heard() && self.tactic == Tactic::Regular;
            return (conflict.by.is_empty() || !shown).then_some(BackjumpCase::Empty);
        };
        let top_level = self.trail.end_of_level(below) as u32;
        (conflict.by.iter().filter(|&&by| by >= top_level).count() == 1).then_some(BackjumpCase::Assertive)
    }

    pub(in crate::solver) fn backjump(
        &mut self,
        conflict: &ConflictSet,
        case: BackjumpCase,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let (node, learned) = match case {
            BackjumpCase::Empty => {
                (self.log.add_lifted(Clause::default(), Vec::new(), Vec::new()), Clause::default())
            }
            _ => (conflict.node, conflict.clause.clone()),
        };
        let kept = if case == BackjumpCase::Empty {
            self.trail.len()
        } else {
            self.backjump_length(conflict, case, budget)?
        };
        let level_zero = self.trail.end_of_level(0);
        // With an instance false on level 0, only the empty trail is regular. `auto` goes straight to the conflict.
        let kept = if self.tactic == Tactic::Regular { kept } else { kept.max(level_zero) };
        self.cut(kept);
        self.learned.push(node);
        budget.count(|stats| stats.learned += 1);
        let lifted = self.add_clause(node, &learned);
        if kept < level_zero {
            self.queue_units(budget)?;
        } else if let Some(id) = lifted {
            self.join_whole(id, budget)?;
        }
        self.report(|solver| Event::Backjump { case, learned, level: solver.trail.level(), kept });
        Ok(())
    }

    /// The length of Γ₁: the longest that suits every instance of C.
    fn backjump_length(
        &self,
        conflict: &ConflictSet,
        case: BackjumpCase,
        budget: &Budget,
    ) -> Result<usize, Stop> {
        let (trail, below) = (&self.trail, self.trail.level() - 1);
        let level_of = |by: &[u32], end: usize| {
            by.iter().filter(|&&by| (by as usize) < end).max().map_or(0, |&by| trail.level_at(by))
        };
        let level = if case == BackjumpCase::Assertive {
            level_of(&conflict.by, trail.end_of_level(below))
        } else {
            below
        };
        let mut kept = trail.end_of_level(level);
        if conflict.clause.is_ground() {
            return Ok(kept);
        }
        let clause =
            LiftedClause::new(conflict.node, conflict.clause.clone(), Constraint::TOP, &self.set.signature);
        let scope = clause.scope(&self.set.signature);
        let mut scratch = Scratch::default();
        let mut join = Join::new(trail, &[], Implies::AnyOne, &mut scratch);
        (join.limit, join.horizon) = (kept as u32, trail.end_of_level(0) as u32);
        let _ = join.run(&clause, None, budget, &mut |mut found| {
            let level = level_of(found.by(), OPEN as usize);
            let (length, matters) = match found.open() {
                None => {
                    let length = level.checked_sub(1).map_or(0, |below| trail.end_of_level(below));
                    (length, length < kept && !found.closure().constraint.is_empty(&scope, budget)?)
                }
                Some(open) => {
                    let (length, implied) = (trail.end_of_level(level), &clause.clause.literals[open]);
                    let defined = trail.defined(implied.predicate).before(length);
                    (
                        length,
                        length < kept && found.closure().escapes(&implied.args, &defined, &scope, budget)?,
                    )
                }
            };
            if matters {
                kept = length;
                found.narrow(kept);
            }
            Ok(ControlFlow::Continue(()))
        })?;
        Ok(kept)
    }
}
