//! Dismatching constraints and constrained literals (sections 2.2 and 2.3).

mod closure;
mod count;
mod difference;
mod emptiness;
mod enumerate;
mod free_variables;
mod literal;
mod normal_form;
#[cfg(test)]
mod tests;

pub use closure::Closure;
pub use difference::{Cover, Visitor};
pub use literal::{ClauseSet, ConstrainedLiteral};
pub use normal_form::{Constraint, Disequation};
