//! Propagate.
//!
//! ```text
//! (Γ; N; U; k; ⊤)  ⇒  (Γ, (L·σ; π)^(C ∨ L); N; U; k; ⊤)
//! ```
//! if C ∨ L ∈ N ∪ U, (Cσ; π) is false under Γ, and (Lσ; π) is undefined in Γ and not empty.
//!
//! The queue holds candidates that meet the first two conditions. This is PROP (section 8.4), which sees to the others.

use crate::budget::{Budget, Stop};
use crate::constraint::{ConstrainedLiteral, Constraint};
use crate::solver::trail::Why;
use crate::solver::{Event, Solver};

impl Solver {
    /// Says whether the rule applied.
    pub(in crate::solver) fn propagate(&mut self, budget: &Budget) -> Result<bool, Stop> {
        if !self.can_propagate(budget)? {
            return Ok(false);
        }
        if let Some(literal) = self.queue.ready.take() {
            let reason = if self.queue.pieces.is_empty() {
                self.queue.current.take()
            } else {
                self.queue.current.clone()
            };
            let why = self.trail.because(reason.expect("a piece belongs to the current candidate"));
            budget.spend(self.trail.push(literal, why))?;
        } else if let Some((lit, clause)) = self.queue.ground.pop_front() {
            self.trail.push_ground(lit, Why::Ground(clause));
        }
        budget.count(|stats| stats.propagations += 1);
        self.report(|solver| Event::Propagate(solver.assignment(solver.trail.len() - 1)));
        Ok(true)
    }

    /// Drops what is defined from the front of the queue, until something is not.
    pub(in crate::solver) fn can_propagate(&mut self, budget: &Budget) -> Result<bool, Stop> {
        let (queue, signature) = (&mut self.queue, &self.set.signature);
        while let Some(&(lit, _)) = queue.ground.front() {
            if !self.trail.has_value(lit.atom()) {
                return Ok(true);
            }
            queue.ground.pop_front();
        }
        while queue.ready.is_none() {
            budget.spend(6)?;
            if let Some(piece) = queue.pieces.pop() {
                let defined = self.trail.defined(piece.literal.predicate);
                queue.ready = piece.first_outside(&defined, &mut queue.pieces, signature, budget)?;
                continue;
            }
            let Some(candidate) = queue.lifted.pop_front() else { return Ok(false) };
            let clause = &self.lifted[candidate.clause];
            let implied = &clause.clause.literals[candidate.open()];
            let literal = candidate.closure.apply(implied);
            if !literal.is_ground() || !candidate.closure.constraint.is_top() {
                queue.pieces = candidate.closure.project(implied, &clause.scope(signature), budget)?;
            } else if self.trail.definition(literal.predicate, &literal.args).is_none() {
                queue.ready = Some(ConstrainedLiteral { literal, constraint: Constraint::TOP });
            }
            queue.current = Some(candidate);
        }
        Ok(true)
    }

    /// Applies the rule until it no longer applies or a clause is false.
    pub(in crate::solver) fn exhaust_propagation(&mut self, budget: &Budget) -> Result<(), Stop> {
        while self.false_clause.is_none() && (self.propagate(budget)? || self.joined < self.trail.len()) {
            self.add_consequences(budget)?;
        }
        Ok(())
    }
}
