//! Constrained literals (section 2.2).

use super::{Closure, Constraint, Cover};
use crate::budget::{Budget, Stop};
use crate::logic::{Clause, Literal, Renaming, Signature, Term};

/// (L; π) stands for the ground instances of L that solve π.
///
/// Invariant: the variables of L are numbered from 0 by first occurrence, and π has no others.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ConstrainedLiteral {
    pub literal: Literal,
    pub constraint: Constraint,
}

impl ConstrainedLiteral {
    /// Numbers the variables as the invariant asks. `constraint` has only variables of `literal`.
    pub fn new(literal: &Literal, constraint: &Constraint) -> Self {
        let mut renaming = Renaming::default();
        let literal = literal.apply(|x| renaming.rename(x));
        Self { literal, constraint: constraint.apply(|x| renaming.rename(x)) }
    }

    /// (L; ⊤).
    pub fn unconstrained(literal: &Literal) -> Self {
        Self::new(literal, &Constraint::TOP)
    }

    /// Whether it covers the atom of its predicate with these ground arguments, with either sign.
    pub fn covers(&self, args: &[Term]) -> bool {
        self.literal.matching(args).is_some_and(|sigma| !self.constraint.is_violated_by(|x| sigma[x.index()]))
    }

    /// One ground literal that it covers, or `None` if it is empty.
    pub fn witness(&self, signature: &Signature, budget: &Budget) -> Result<Option<Literal>, Stop> {
        let solution =
            self.constraint.solve(&signature.scope(std::slice::from_ref(&self.literal)), budget)?;
        Ok(solution.map(|delta| self.literal.apply(|x| delta[x.index()])))
    }

    /// The literals of `self` whose atoms `other` covers; `None` or an empty literal if there are none.
    pub fn conjunction(&self, other: &Self) -> Option<Self> {
        if self.literal.predicate != other.literal.predicate {
            return None;
        }
        Some(Closure::of(self).meet(&self.literal.args, other)?.literal(&self.literal))
    }

    /// The literals of `self` whose atoms `other` does not cover, in disjoint, non-empty pieces.
    pub fn difference(
        &self,
        other: &Self,
        signature: &Signature,
        budget: &Budget,
    ) -> Result<Vec<Self>, Stop> {
        if self.literal.predicate != other.literal.predicate {
            return Ok(self.witness(signature, budget)?.map(|_| self.clone()).into_iter().collect());
        }
        self.outside(&std::slice::from_ref(other), signature, budget)
    }

    /// The literals of `self` whose atoms `cover` does not cover, in disjoint, non-empty pieces.
    pub fn outside(
        &self,
        cover: &dyn Cover,
        signature: &Signature,
        budget: &Budget,
    ) -> Result<Vec<Self>, Stop> {
        let scope = signature.scope(std::slice::from_ref(&self.literal));
        let pieces = Closure::of(self).minus(&self.literal.args, cover, &scope, budget)?;
        Ok(pieces.iter().map(|piece| piece.literal(&self.literal)).collect())
    }

    /// One piece of [`Self::outside`]. The others lie within what is added to `rest`.
    pub fn first_outside(
        &self,
        cover: &dyn Cover,
        rest: &mut Vec<Self>,
        signature: &Signature,
        budget: &Budget,
    ) -> Result<Option<Self>, Stop> {
        let (scope, mut pending) =
            (signature.scope(std::slice::from_ref(&self.literal)), vec![Closure::of(self)]);
        let first = Closure::next_piece(&mut pending, &self.literal.args, cover, &scope, budget)?;
        rest.extend(pending.iter().map(|piece| piece.literal(&self.literal)));
        Ok(first.map(|piece| piece.literal(&self.literal)))
    }
}

/// The clause set N over its signature: all that the solver knows of a problem.
#[derive(Clone, Debug, Default)]
pub struct ClauseSet {
    pub signature: Signature,
    pub clauses: Vec<Clause>,
    /// Unit clauses with a constraint, such as `¬(x = y); x ≠ y` over a declared domain.
    pub facts: Vec<ConstrainedLiteral>,
}

impl ClauseSet {
    /// The number of literals in its clauses.
    pub fn size(&self) -> usize {
        self.clauses.iter().map(|clause| clause.literals.len()).sum()
    }
}
