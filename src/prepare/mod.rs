//! The strategy `auto`.
#![allow(unused_variables)]

use crate::budget::{Budget, Stop};
use crate::constraint::ClauseSet;
use crate::evidence::Evidence;
use crate::solver::Event;

/// Which preparation steps may run.
#[derive(Clone, Copy, Debug)]
pub struct Steps(u8);

impl Steps {
    pub const ALL: Self = Self(u8::MAX);
    /// Each step switched on alone.
    pub fn each_alone() -> impl Iterator<Item = Self> {
        (0..8).map(|i| Self(1 << i))
    }
}

/// Solves `set`, with evidence for `set` itself. Events speak of prepared clauses, so their origins mean nothing
/// outside, and they may hold nullary predicates past the signature.
pub fn auto(
    set: &ClauseSet,
    steps: Steps,
    seed: u64,
    budget: &Budget,
    listener: Option<&mut dyn FnMut(&Event)>,
) -> Result<Evidence, Stop> {
    let mut solver = crate::solver::Solver::new(
        std::rc::Rc::new(set.clone()),
        crate::solver::Tactic::Lifted,
        seed,
        budget,
    )?;
    solver.run(u64::MAX, budget, listener)?;
    solver.finish(budget)
}
