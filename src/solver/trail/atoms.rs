//! Ground atoms as numbers. An atom gets its number when it is first needed; the problem is never enumerated.

use std::hash::Hasher;
use std::ops::Not;

use hashbrown::HashTable;
use rustc_hash::FxHasher;

use crate::logic::{Literal, Predicate, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Atom(pub u32);

/// A ground literal: twice its atom, and one more if it is negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lit(pub u32);

impl Atom {
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn with_sign(self, positive: bool) -> Lit {
        Lit(2 * self.0 + u32::from(!positive))
    }
}

impl Lit {
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn atom(self) -> Atom {
        Atom(self.0 / 2)
    }

    pub fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }
}

impl Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Default)]
pub struct Atoms {
    /// By atom: its predicate, and where its arguments end in `terms`.
    heads: Vec<(Predicate, u32)>,
    terms: Vec<Term>,
    /// Keeps each hash, so that growing the table reads no arguments.
    table: HashTable<(u32, Atom)>,
}

fn hash(predicate: Predicate, args: &[Term]) -> u32 {
    let mut hasher = FxHasher::default();
    std::hash::Hash::hash(&predicate, &mut hasher);
    args.iter().for_each(|t| std::hash::Hash::hash(t, &mut hasher));
    hasher.finish() as u32
}

/// The table reads the low bits of a hash and the high bits of a machine word.
fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Atoms {
    pub fn predicate(&self, atom: Atom) -> Predicate {
        self.heads[atom.index()].0
    }

    pub fn args(&self, atom: Atom) -> &[Term] {
        let start = atom.index().checked_sub(1).map_or(0, |previous| self.heads[previous].1);
        &self.terms[start as usize..self.heads[atom.index()].1 as usize]
    }

    pub fn literal(&self, lit: Lit) -> Literal {
        Literal {
            predicate: self.predicate(lit.atom()),
            positive: lit.is_positive(),
            args: self.args(lit.atom()).into(),
        }
    }

    pub fn find(&self, predicate: Predicate, args: &[Term]) -> Option<Atom> {
        let hash = hash(predicate, args);
        let same = |&(other, atom): &(u32, Atom)| {
            other == hash && self.predicate(atom) == predicate && self.args(atom) == args
        };
        self.table.find(spread(hash), same).map(|&(_, atom)| atom)
    }

    /// Numbers an atom that has no number yet.
    pub fn add(&mut self, predicate: Predicate, args: &[Term]) -> Atom {
        let (atom, hash) = (Atom(self.heads.len() as u32), hash(predicate, args));
        self.terms.extend_from_slice(args);
        self.heads.push((predicate, self.terms.len() as u32));
        self.table.insert_unique(spread(hash), (hash, atom), |&(hash, _)| spread(hash));
        atom
    }
}
