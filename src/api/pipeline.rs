//! From clauses to a checked result. A [`Solved`] can be made in no other way than through the checker.

use std::sync::Arc;

use super::Strategy;
use super::model::UserModel;
use crate::budget::{Budget, Stop};
use crate::check::{Flaw, check_proof};
use crate::evidence::{Evidence, Proof};
use crate::input::{Clausified, Failure, Refusal, StatementId};
use crate::output::{premises_used, statements_among};
use crate::prepare::{Steps, auto};
use crate::solver::{Event, Solver};

/// Why there is no answer.
#[derive(Clone, Debug)]
pub enum Error {
    Refused(Refusal),
    Stopped(Stop),
    /// The checker rejected the evidence.
    Internal(String),
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        Self::Stopped(stop)
    }
}

impl From<Flaw> for Error {
    fn from(flaw: Flaw) -> Self {
        Self::Internal(flaw.to_string())
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Refused(refusal) => Self::Refused(refusal),
            Failure::Stopped(stop) => Self::Stopped(stop),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Verdict {
    Model(UserModel),
    Refutation(Proof),
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solved {
    pub clausified: Arc<Clausified>,
    pub verdict: Verdict,
}

/// Evidence for the clause set, not yet checked.
pub fn search(
    clausified: &Clausified,
    strategy: Strategy,
    seed: u64,
    budget: &Budget,
    listener: Option<&mut dyn FnMut(&Event)>,
) -> Result<Evidence, Stop> {
    if strategy == Strategy::Auto {
        return auto(&clausified.set, Steps::ALL, seed, budget, listener);
    }
    let mut solver = Solver::regular(&clausified.set, seed, budget)?;
    if let Some(listener) = listener {
        while let Some(event) = solver.step(budget)? {
            listener(&event);
        }
    }
    solver.finish(budget)
}

impl Solved {
    /// Searches and checks.
    pub fn new(
        clausified: Arc<Clausified>,
        strategy: Strategy,
        seed: u64,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let evidence = search(&clausified, strategy, seed, budget, None)?;
        Self::check(clausified, evidence, strategy == Strategy::Auto, budget)
    }

    /// Checks evidence for `clausified.set`. A model is merged first if `merging`.
    pub fn check(
        clausified: Arc<Clausified>,
        evidence: Evidence,
        merging: bool,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let verdict = match evidence {
            Evidence::Model(model) => Verdict::Model(UserModel::new(&clausified, model, merging, budget)?),
            Evidence::Refutation(proof) => {
                check_proof(&clausified.set, &proof, budget)??;
                Verdict::Refutation(proof)
            }
        };
        Ok(Self { clausified, verdict })
    }

    /// The statements that a refutation uses, in the order of the input.
    pub fn core(&self) -> Option<Vec<StatementId>> {
        let Verdict::Refutation(proof) = &self.verdict else { return None };
        Some(statements_among(&self.clausified.ancestors(premises_used(&self.clausified, proof))))
    }
}
