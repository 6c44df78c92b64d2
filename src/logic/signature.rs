//! The signature Σ: a finite domain for each sort, and a sort for each argument position.

use std::borrow::Cow;

use super::{Const, Var};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sort(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Predicate(pub u32);

impl Sort {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Predicate {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, Default)]
pub struct Signature {
    /// By sort: its constants, ascending, and never none.
    pub domains: Vec<Vec<Const>>,
    /// By predicate: the sort of each argument.
    pub predicates: Vec<Vec<Sort>>,
}

impl Signature {
    pub fn domain(&self, sort: Sort) -> &[Const] {
        &self.domains[sort.index()]
    }

    pub fn argument_sorts(&self, predicate: Predicate) -> &[Sort] {
        &self.predicates[predicate.index()]
    }

    /// One more than the largest constant's number.
    pub fn constant_count(&self) -> usize {
        self.domains.iter().filter_map(|domain| domain.last()).max().map_or(0, |c| c.index() + 1)
    }

    pub fn add_sort(&mut self, domain: Vec<Const>) -> Sort {
        self.domains.push(domain);
        Sort(self.domains.len() as u32 - 1)
    }

    pub fn add_predicate(&mut self, argument_sorts: Vec<Sort>) -> Predicate {
        self.predicates.push(argument_sorts);
        Predicate(self.predicates.len() as u32 - 1)
    }
}

/// The variables in use, each with the domain that it ranges over.
#[derive(Clone, Debug)]
pub struct Scope<'a> {
    pub signature: &'a Signature,
    pub sorts: Cow<'a, [Sort]>,
}

impl<'a> Scope<'a> {
    pub fn new(signature: &'a Signature, sorts: &'a [Sort]) -> Self {
        Self { signature, sorts: sorts.into() }
    }

    pub fn domain(&self, x: Var) -> &'a [Const] {
        self.signature.domain(self.sorts[x.index()])
    }

    pub fn variables(&self) -> impl Iterator<Item = Var> + use<> {
        (0..self.sorts.len() as u32).map(Var)
    }
}
