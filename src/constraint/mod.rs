//! Dismatching constraints and constrained literals (sections 2.2 and 2.3).

mod literal;
mod normal_form;

pub use literal::{ClauseSet, ConstrainedLiteral};
pub use normal_form::{Constraint, Disequation};
