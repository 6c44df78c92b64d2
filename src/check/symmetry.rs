//! Constants that neither a model nor a formula mentions are interchangeable, so a quantifier need try only one.

use crate::constraint::ConstrainedLiteral;
use crate::logic::{Const, Signature, Sort, Term};

pub struct Symmetry<'a> {
    signature: &'a Signature,
    is_mentioned: Vec<bool>,
    /// By sort: the constants that are mentioned, and those that are not.
    classes: Vec<[Vec<Const>; 2]>,
}

/// The terms of a literal and of its constraint.
fn terms_of(constrained: &ConstrainedLiteral) -> impl Iterator<Item = Term> {
    let forbidden = constrained.constraint.disequations().iter().flat_map(|eta| eta.equations());
    constrained.literal.args.iter().copied().chain(forbidden.map(|&(_, t)| t))
}

impl<'a> Symmetry<'a> {
    pub fn new(signature: &'a Signature, model: &[ConstrainedLiteral], others: Vec<Const>) -> Self {
        let mut is_mentioned = vec![false; signature.constant_count()];
        model
            .iter()
            .flat_map(terms_of)
            .filter_map(Term::as_const)
            .chain(others)
            .for_each(|c| is_mentioned[c.index()] = true);
        let classes = (signature.domains.iter())
            .map(|domain| domain.iter().partition::<Vec<Const>, _>(|c| is_mentioned[c.index()]).into())
            .collect();
        Self { signature, is_mentioned, classes }
    }

    /// Elements of `sort` that stand for all, where the constants among `in_use` are told apart too. The most
    /// typical comes first.
    pub fn representatives<'t>(&self, sort: Sort, in_use: impl Iterator<Item = &'t Term>) -> Vec<Const> {
        let [mentioned, spare] = &self.classes[sort.index()];
        let mut special: Vec<Const> = Vec::new();
        if !spare.is_empty() {
            let belongs = |c: &Const| self.signature.domain(sort).binary_search(c).is_ok();
            special.extend(
                in_use.filter_map(|t| t.as_const()).filter(|c| !self.is_mentioned[c.index()] && belongs(c)),
            );
            special.sort_unstable();
            special.dedup();
        }
        let typical = spare.iter().copied().find(|c| special.binary_search(c).is_err());
        typical.into_iter().chain(special).chain(mentioned.iter().copied()).collect()
    }
}
