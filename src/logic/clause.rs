//! Literals and clauses.

use std::fmt;

use smallvec::SmallVec;

use super::{Predicate, Scope, Signature, Sort, Term, Var};

pub type Args = SmallVec<[Term; 4]>;

#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    pub predicate: Predicate,
    pub positive: bool,
    pub args: Args,
}

/// A small vector clones term by term unless it is told that terms are plain words.
impl Clone for Literal {
    fn clone(&self) -> Self {
        Self { args: Args::from_slice(&self.args), ..*self }
    }
}

impl Literal {
    pub fn new(predicate: Predicate, positive: bool, args: impl IntoIterator<Item = Term>) -> Self {
        Self { predicate, positive, args: args.into_iter().collect() }
    }

    pub fn complement(&self) -> Self {
        Self { positive: !self.positive, ..self.clone() }
    }

    #[inline]
    pub fn is_ground(&self) -> bool {
        self.args.iter().all(|t| t.is_const())
    }

    /// With repetitions, from left to right.
    pub fn variables(&self) -> impl Iterator<Item = Var> + '_ {
        self.args.iter().filter_map(|t| t.as_var())
    }

    /// One more than the largest variable's number.
    pub fn variable_count(&self) -> u32 {
        self.variables().map(|x| x.0 + 1).max().unwrap_or(0)
    }

    /// Lσ.
    pub fn apply(&self, mut sigma: impl FnMut(Var) -> Term) -> Self {
        // Copying and then changing is much faster than collecting into a small vector.
        let mut args = Args::from_slice(&self.args);
        args.iter_mut().for_each(|t| *t = t.map(&mut sigma));
        Self { args, ..*self }
    }
}

/// A disjunction. Its variables are universal, and numbered from 0 without gaps.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Clause {
    pub literals: Vec<Literal>,
}

impl Clause {
    pub fn new(literals: Vec<Literal>) -> Self {
        Self { literals }
    }

    #[inline]
    pub fn is_ground(&self) -> bool {
        self.literals.iter().all(Literal::is_ground)
    }

    pub fn variable_count(&self) -> u32 {
        self.literals.iter().map(Literal::variable_count).max().unwrap_or(0)
    }

    /// Cσ.
    pub fn apply(&self, mut sigma: impl FnMut(Var) -> Term) -> Self {
        Self::new(self.literals.iter().map(|literal| literal.apply(&mut sigma)).collect())
    }
}

impl Signature {
    /// The sort of each variable of `literals`, which is that of the positions where it stands.
    pub fn variable_sorts(&self, literals: &[Literal]) -> Vec<Sort> {
        let count = literals.iter().map(Literal::variable_count).max().unwrap_or(0);
        let mut sorts = vec![Sort(0); count as usize];
        for literal in literals {
            for (term, &sort) in literal.args.iter().zip(self.argument_sorts(literal.predicate)) {
                if let Some(x) = term.as_var() {
                    sorts[x.index()] = sort;
                }
            }
        }
        sorts
    }

    pub fn scope(&self, literals: &[Literal]) -> Scope<'_> {
        Scope { signature: self, sorts: self.variable_sorts(literals).into() }
    }
}

impl fmt::Debug for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}P{}{:?}", if self.positive { "" } else { "¬" }, self.predicate.0, self.args)
    }
}

impl fmt::Debug for Clause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.literals.fmt(f)
    }
}
