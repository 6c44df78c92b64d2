//! The checker against brute force, and against damaged evidence.

mod formulas;
mod indexes;
mod models;
mod proofs;
pub mod random;

use super::{Flaw, Interpretation, check_proof};
use crate::budget::Budget;
use crate::constraint::ClauseSet;
use crate::evidence::Evidence;

/// Whether `evidence` is a model of `set`, or a refutation of it.
pub fn check(set: &ClauseSet, evidence: &Evidence) -> Result<(), Flaw> {
    let budget = &Budget::unlimited();
    match evidence {
        Evidence::Model(model) => {
            Interpretation::new(&set.signature, &model.literals, budget).unwrap()?.check(set, budget)
        }
        Evidence::Refutation(proof) => check_proof(set, proof, budget),
    }
    .unwrap()
}
