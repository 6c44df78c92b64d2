//! Remembers the states of a long join, so that none is explored twice.
//!
//! A learned clause may have many variables that matter only to literals already joined. Without this, the rest of
//! the join is repeated for each of their values, and yields the same candidates exponentially often.

use rustc_hash::FxHashSet;

use crate::constraint::Constraint;
use crate::logic::{Literal, Term, Unifier};

/// Most joins are over long before so many states, and pay nothing. Tests reach the memo on small problems.
const PATIENCE: usize = if cfg!(test) { 8 } else { 500 };

/// So do short clauses, which cannot repeat much.
const MIN_LITERALS: usize = 5;

/// Then it starts afresh, to bound the memory.
const MAX_STATES: usize = 200_000;

#[derive(Clone, Default)]
pub struct Memo {
    visits: usize,
    seen: FxHashSet<(Vec<Term>, Constraint)>,
}

impl Memo {
    pub fn reset(&mut self) {
        if std::mem::take(&mut self.visits) > PATIENCE {
            self.seen = FxHashSet::default();
        }
    }

    /// Counts a state, and says whether it is worth looking up.
    #[inline]
    pub fn is_due(&mut self, literals: usize) -> bool {
        self.visits += usize::from(literals >= MIN_LITERALS);
        self.visits > PATIENCE
    }

    /// Records a state, and says whether it is new. `roles` has a number for each literal that still matters, and
    /// `level` is that of the latest assignment used.
    pub fn is_new(
        &mut self,
        literals: &[Literal],
        roles: &[u32],
        level: u32,
        theta: &Unifier,
        constraint: Constraint,
    ) -> bool {
        let mut state = vec![Term::constant(level)];
        for (literal, &role) in literals.iter().zip(roles) {
            state.push(Term::constant(role));
            state.extend(literal.args.iter().filter(|_| role != 0).map(|&t| theta.resolve(t)));
        }
        if self.seen.len() == MAX_STATES {
            self.seen.clear();
        }
        self.seen.insert((state, constraint))
    }
}
