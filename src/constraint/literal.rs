//! Constrained literals (section 2.2).

use super::Constraint;
use crate::logic::{Clause, Literal, Signature};

/// (L; π) stands for the ground instances of L that solve π.
///
/// Invariant: the variables of L are numbered from 0 by first occurrence, and π has no others.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ConstrainedLiteral {
    pub literal: Literal,
    pub constraint: Constraint,
}

/// The clause set N over its signature: all that the solver knows of a problem.
#[derive(Clone, Debug, Default)]
pub struct ClauseSet {
    pub signature: Signature,
    pub clauses: Vec<Clause>,
    /// Unit clauses with a constraint, such as `¬(x = y); x ≠ y` over a declared domain.
    pub facts: Vec<ConstrainedLiteral>,
}
