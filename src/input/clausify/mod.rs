//! Formulas to clauses.

mod provenance;

pub use provenance::{Clausified, Equality, Lemma, LemmaRule, Premise};

use super::{Failure, Problem};
use crate::budget::Budget;

/// Clauses that have a model just if the axioms and the negated goals have one.
pub fn clausify(_problem: Problem, _budget: &Budget) -> Result<Clausified, Failure> {
    todo!()
}
