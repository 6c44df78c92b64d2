//! The calculus (sections 3, 5 and 8).
#![allow(unused_variables)]

mod event;

pub use event::{Assignment, BackjumpCase, Event, Illegal, Instances, Origin, Reason};

use crate::budget::{Budget, Stop};
use crate::constraint::{ClauseSet, ConstrainedLiteral};
use crate::evidence::Evidence;
use crate::logic::{Clause, Literal};

/// The state (Γ; N; U; k; s). After an `Err(Stop)` it may be read but not advanced.
#[derive(Clone)]
pub struct Solver;

impl Solver {
    /// The initial state of a regular run.
    pub fn regular(set: &ClauseSet, seed: u64, budget: &Budget) -> Result<Self, Stop> {
        todo!()
    }
    /// Applies one rule, or gives `None` after Success or Failure.
    pub fn step(&mut self, budget: &Budget) -> Result<Option<Event>, Stop> {
        todo!()
    }
    /// Whether the next rule is Decide. It changes nothing that the run depends on.
    pub fn must_decide(&mut self, budget: &Budget) -> Result<bool, Stop> {
        todo!()
    }
    /// Up to `limit` undefined, non-empty literals, the solver's favourite first. Some may be blocked.
    pub fn candidates(&self, limit: usize, budget: &Budget) -> Result<Vec<ConstrainedLiteral>, Stop> {
        todo!()
    }
    /// Applies Decide with a literal from outside. An illegal one changes nothing.
    pub fn decide(
        &mut self,
        literal: &ConstrainedLiteral,
        budget: &Budget,
    ) -> Result<Result<Event, Illegal>, Stop> {
        todo!()
    }
    /// The part of `literal` that Γ leaves undefined, as disjoint non-empty literals.
    pub fn undefined_part(
        &self,
        literal: &ConstrainedLiteral,
        budget: &Budget,
    ) -> Result<Vec<ConstrainedLiteral>, Stop> {
        todo!()
    }
    pub fn trail_len(&self) -> usize {
        todo!()
    }
    pub fn assignment(&self, index: usize) -> Assignment {
        todo!()
    }
    /// The index of the assignment that defines a ground literal's atom.
    pub fn defining(&self, literal: &Literal) -> Option<usize> {
        todo!()
    }
    /// The ground instance of its reason that implies a ground literal; `None` if decided or undefined.
    pub fn ground_reason(
        &self,
        literal: &Literal,
        budget: &Budget,
    ) -> Result<Option<(Origin, Clause)>, Stop> {
        todo!()
    }
    /// One ground clause of the conflict set.
    pub fn ground_conflict(&self, budget: &Budget) -> Result<Option<Clause>, Stop> {
        todo!()
    }
    pub fn learned_len(&self) -> usize {
        todo!()
    }
    pub fn learned(&self, index: usize) -> Clause {
        todo!()
    }
    pub fn level(&self) -> u32 {
        todo!()
    }
    pub fn conflict(&self) -> Option<Instances> {
        todo!()
    }
    /// Runs to the end, if it is not there yet.
    pub fn finish(self, budget: &Budget) -> Result<Evidence, Stop> {
        todo!()
    }
}
