//! The signature Σ: a finite domain for each sort, and a sort for each argument position.

use super::Const;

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

    pub fn add_sort(&mut self, domain: Vec<Const>) -> Sort {
        self.domains.push(domain);
        Sort(self.domains.len() as u32 - 1)
    }

    pub fn add_predicate(&mut self, argument_sorts: Vec<Sort>) -> Predicate {
        self.predicates.push(argument_sorts);
        Predicate(self.predicates.len() as u32 - 1)
    }
}
