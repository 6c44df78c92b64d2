//! Emptiness (section 2.3), which is co-NP-complete.
//!
//! The paper's enumeration misses solutions, so this is a backtracking search. Variables get values in order. A
//! disequation is looked at when its last variable is reached, and then forbids at most one value.

use smallvec::{SmallVec, smallvec};

use super::{Constraint, Disequation};
use crate::budget::{Budget, Stop};
use crate::logic::{Const, Scope, Substitution, Term, Var};

fn last_variable(eta: &Disequation) -> Var {
    eta.equations()[eta.equations().len() - 1].0
}

impl Constraint {
    pub fn is_empty(&self, scope: &Scope, budget: &Budget) -> Result<bool, Stop> {
        if self.is_top() || self.is_bottom() {
            return Ok(self.is_bottom());
        }
        let mut forbidden: SmallVec<[usize; 32]> = smallvec![0; scope.sorts.len()];
        let a_value_is_always_left = self.disequations().iter().map(last_variable).all(|x| {
            forbidden[x.index()] += 1;
            forbidden[x.index()] < scope.domain(x).len()
        });
        Ok(!a_value_is_always_left && self.solve(scope, budget)?.is_none())
    }

    /// A solution, with a constant for every variable of the scope.
    pub fn solve(&self, scope: &Scope, budget: &Budget) -> Result<Option<Substitution>, Stop> {
        if self.is_bottom() {
            return Ok(None);
        }
        let delta = scope.variables().map(|x| scope.domain(x)[0].into()).collect();
        if self.is_top() {
            return Ok(Some(delta));
        }
        budget.spend(8 + 4 * self.disequations().len())?;
        Search::new(self, scope, delta).run(budget)
    }
}

/// One variable of the search.
struct Choice<'a> {
    x: Var,
    /// The disequations whose last variable it is.
    checks: Vec<&'a Disequation>,
    untried: Vec<Const>,
    /// The earlier variables that ruled out some value. On a dead end only they are worth changing.
    culprits: Vec<Var>,
}

struct Search<'a> {
    scope: &'a Scope<'a>,
    mentioned: Vec<Const>,
    choices: Vec<Choice<'a>>,
    delta: Substitution,
}

impl<'a> Search<'a> {
    fn new(constraint: &'a Constraint, scope: &'a Scope, delta: Substitution) -> Self {
        let all = constraint.disequations();
        let mut mentioned: Vec<Const> =
            all.iter().flat_map(|eta| eta.pairs()).filter_map(|(_, t)| t.as_const()).collect();
        mentioned.sort_unstable();
        mentioned.dedup();
        let mut checks: Vec<Option<Vec<&Disequation>>> = vec![None; scope.sorts.len()];
        for eta in all {
            for x in eta.variables() {
                checks[x.index()].get_or_insert_default();
            }
            checks[last_variable(eta).index()].get_or_insert_default().push(eta);
        }
        let choice = |(x, checks): (Var, Option<_>)| {
            Some(Choice { x, checks: checks?, untried: vec![], culprits: vec![] })
        };
        Self { scope, mentioned, choices: scope.variables().zip(checks).filter_map(choice).collect(), delta }
    }

    fn run(mut self, budget: &Budget) -> Result<Option<Substitution>, Stop> {
        let mut depth = 0;
        while depth < self.choices.len() {
            budget.spend(6 + self.choices[depth].checks.len() + self.mentioned.len() / 2)?;
            self.enter(depth);
            while self.choices[depth].untried.is_empty() {
                let mut culprits = std::mem::take(&mut self.choices[depth].culprits);
                culprits.sort_unstable();
                culprits.dedup();
                let Some(latest) = culprits.pop() else { return Ok(None) };
                depth = self.choices.partition_point(|choice| choice.x < latest);
                let earlier = &mut self.choices[depth].culprits;
                culprits.retain(|x| !earlier.contains(x));
                earlier.append(&mut culprits);
            }
            let choice = &mut self.choices[depth];
            self.delta[choice.x.index()] =
                choice.untried.pop().expect("the loop above ended on a value").into();
            depth += 1;
        }
        Ok(Some(self.delta))
    }

    /// Lists the values to try. Constants that are neither mentioned nor taken are interchangeable, so one of them
    /// stands for all. It is tried first, since it violates nothing.
    fn enter(&mut self, depth: usize) {
        let (earlier, later) = self.choices.split_at_mut(depth);
        let (choice, delta) = (&mut later[0], &self.delta);
        let value = |t: Term| t.map(|x| delta[x.index()]);
        let domain = self.scope.domain(choice.x);
        let mut special = self.mentioned.clone();
        special.extend(earlier.iter().filter_map(|other| delta[other.x.index()].as_const()));
        special.sort_unstable();
        special.dedup();
        let fresh = domain.iter().find(|c| special.binary_search(c).is_err());
        special.retain(|c| domain.binary_search(c).is_ok());
        let mut allowed = vec![true; special.len()];
        choice.culprits.clear();
        for eta in &choice.checks {
            let (&(_, t), others) = eta.equations().split_last().expect("the constraint is not ⊥");
            if others.iter().all(|&(y, t)| delta[y.index()] == value(t))
                && let Ok(i) = special.binary_search_by_key(&value(t), |&c| c.into())
                && std::mem::take(&mut allowed[i])
            {
                choice.culprits.extend(eta.variables().filter(|&y| y != choice.x));
            }
        }
        choice.untried.clear();
        choice
            .untried
            .extend(special.iter().zip(allowed).rev().filter_map(|(&c, allowed)| allowed.then_some(c)));
        choice.untried.extend(fresh);
    }
}
