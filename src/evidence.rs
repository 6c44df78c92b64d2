//! What the solver hands to the checker: a model or a refutation of a clause set.

use crate::constraint::ConstrainedLiteral;
use crate::logic::{Clause, Predicate, Term};

#[derive(Clone, Debug)]
pub enum Evidence {
    Model(Model),
    Refutation(Proof),
}

/// Pairwise disjoint constrained literals. An atom that none covers is false.
#[derive(Clone, Debug, Default)]
pub struct Model {
    pub literals: Vec<ConstrainedLiteral>,
}

/// Each step uses earlier ones only, and the last is the empty clause.
#[derive(Clone, Debug, Default)]
pub struct Proof {
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StepId(pub u32);

impl StepId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug)]
pub struct Step {
    pub clause: Clause,
    pub inference: Inference,
}

#[derive(Clone, Debug)]
pub enum Inference {
    /// The clause with this index in the clause set.
    Input(usize),
    /// A ground unit clause that the fact with this index covers.
    Fact(usize),
    /// Resolution, factoring and instantiation, in one rule that needs no unification to check.
    ///
    /// Treat all variables as constants and assume every literal of the conclusion false. Then each premise's
    /// instance in turn has at most one literal that is not false, which becomes true, and the last has none.
    /// `terms` holds the premises' substitutions end to end, one term for each variable of each premise. It may
    /// use variables that the conclusion lacks.
    Chain { premises: Vec<StepId>, terms: Vec<Term> },
    /// Defines a new nullary predicate s, numbered past the signature, as ∀C. The clause is ¬s ∨ C, in that order.
    Define(Predicate),
    /// Replaces parts of the premise by the names that `Define` steps gave them. No part shares a variable with
    /// another or with the rest of the premise. The clause is that rest, which is ground, and the names.
    Split { premise: StepId, parts: Vec<Part> },
}

/// The body C of a definition, as it stands in a clause.
#[derive(Clone, Debug)]
pub struct Part {
    pub definition: StepId,
    /// For each variable of C, the premise's variable in its place. No two are the same.
    pub renaming: Vec<Term>,
}
