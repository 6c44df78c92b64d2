//! The independent checker. It takes only data types from the rest of the crate, and has its own unification,
//! indexes and reasoning about emptiness, so that a fault of the search cannot hide itself.

mod classes;
mod cover;
mod formula;
mod index;
mod model;
mod proof;
mod search;
mod sieve;
mod symmetry;
mod syntax;
mod table;
#[cfg(test)]
pub mod tests;

pub use formula::{Evaluation, Evaluator};
pub use model::Interpretation;
pub use proof::check_proof;
pub use syntax::check_syntax;

use crate::budget::Stop;
use crate::logic::{Clause, Literal};

/// What is wrong with a piece of evidence. Numbers are indexes into it, or into the clause set.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Flaw {
    #[error("literal {literal} of the model is ill formed")]
    IllFormed { literal: usize },
    #[error("literals {} and {} of the model both cover {atom:?}", literals[0], literals[1])]
    Overlap { literals: [usize; 2], atom: Literal },
    #[error("the model falsifies the instance {instance:?} of clause {clause}")]
    FalseClause { clause: usize, instance: Clause },
    #[error("the model falsifies the instance {instance:?} of fact {fact}")]
    FalseFact { fact: usize, instance: Literal },
    #[error("step {step} of the proof is wrong: {fault}")]
    WrongStep { step: usize, fault: &'static str },
    #[error("the proof does not end in the empty clause")]
    NoEmptyClause,
}

/// The outer error is a limit, and the inner one a flaw.
pub type Checked<T> = Result<Result<T, Flaw>, Stop>;
