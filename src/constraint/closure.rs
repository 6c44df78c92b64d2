//! Closures (section 3) and conjunction (section 2.3).

use smallvec::SmallVec;

use super::{ConstrainedLiteral, Constraint, Disequation};
use crate::budget::{Budget, Stop};
use crate::logic::{Const, Literal, Scope, Substitution, Term, Unifier, Var, identity};

/// The (σ; π) of (C; σ; π) or (L·σ; π): a set of ground substitutions for the variables of some clause or literal.
///
/// Invariant: σ comes from a [`Unifier`] over those same variables, and π has only variables that σ leaves alone.
/// No operation adds a variable, so one [`Scope`] serves a closure and all its pieces.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Closure {
    pub sigma: Substitution,
    pub constraint: Constraint,
}

impl Closure {
    /// All ground substitutions.
    pub fn full(variables: u32) -> Self {
        Self { sigma: identity(variables), constraint: Constraint::TOP }
    }

    pub fn of(literal: &ConstrainedLiteral) -> Self {
        Self { sigma: identity(literal.literal.variable_count()), constraint: literal.constraint.clone() }
    }

    pub fn apply(&self, literal: &Literal) -> Literal {
        literal.apply(|x| self.sigma[x.index()])
    }

    /// (Lσ; π). π must have no free variable.
    pub fn literal(&self, literal: &Literal) -> ConstrainedLiteral {
        ConstrainedLiteral::new(&self.apply(literal), &self.constraint)
    }

    /// (θ; πθ), for a θ that extends σ.
    pub fn under(&self, theta: &Unifier) -> Self {
        Self { sigma: theta.substitution(), constraint: self.constraint.apply(|x| theta.image(x)) }
    }

    /// The part in which the equations hold, or `None` if its constraint is ⊥.
    pub fn equating(&self, equations: impl IntoIterator<Item = (Term, Term)>) -> Option<Self> {
        let mut theta = Unifier::extending(&self.sigma);
        let unifies = equations.into_iter().all(|(s, t)| theta.unify(s, t));
        (unifies && !self.constraint.is_violated_by(|x| theta.image(x))).then(|| self.under(&theta))
    }

    /// The part in which the equations do not all hold.
    pub fn forbidding(&self, equations: impl IntoIterator<Item = (Term, Term)>) -> Self {
        let image = |t: Term| t.map(|x| self.sigma[x.index()]);
        let eta = Disequation::forbidding(equations.into_iter().map(|(s, t)| (image(s), image(t))));
        Self { sigma: self.sigma.clone(), constraint: self.constraint.and(eta) }
    }

    /// Conjunction: the part in which `other` covers `args`, or `None` if its constraint is ⊥.
    pub fn meet(&self, args: &[Term], other: &ConstrainedLiteral) -> Option<Self> {
        let (mut theta, mut image) = (Unifier::extending(&self.sigma), Substitution::new());
        if !theta.unify_pattern(args, &other.literal.args, &mut image) {
            return None;
        }
        let theirs = other.constraint.apply(|x| theta.resolve(image[x.index()]));
        let constraint = self.constraint.apply(|x| theta.image(x)).and(theirs.disequations().iter().cloned());
        (!constraint.is_bottom()).then(|| Self { sigma: theta.substitution(), constraint })
    }

    /// One of its ground substitutions, or `None` if it is empty.
    pub fn witness(&self, scope: &Scope, budget: &Budget) -> Result<Option<Substitution>, Stop> {
        let solution = self.constraint.solve(scope, budget)?;
        Ok(solution.map(|delta| self.sigma.iter().map(|t| t.map(|x| delta[x.index()])).collect()))
    }

    /// One of its ground substitutions that turns `args` into `instance`.
    pub fn witness_for(
        &self,
        args: &[Term],
        instance: &[Term],
        scope: &Scope,
        budget: &Budget,
    ) -> Result<Option<Substitution>, Stop> {
        let narrowed = self.equating(args.iter().copied().zip(instance.iter().copied()));
        narrowed.map_or(Ok(None), |closure| closure.witness(scope, budget))
    }

    /// The same set with less to read and to search, or `None` if it is empty.
    pub fn simplified(mut self, scope: &Scope, budget: &Budget) -> Result<Option<Self>, Stop> {
        if self.constraint.is_top() {
            return Ok(Some(self));
        }
        budget.spend(4 * self.constraint.disequations().len())?;
        while let Some((x, c)) = self.forced_value(scope) {
            budget.spend(4 * self.constraint.disequations().len())?;
            let Some(narrower) = self.equating([(x.into(), c.into())]) else { return Ok(None) };
            self = narrower;
        }
        self.drop_implied();
        Ok((!self.constraint.is_empty(scope, budget)?).then_some(self))
    }

    /// A variable for which exclusions leave one constant, and that constant.
    fn forced_value(&self, scope: &Scope) -> Option<(Var, Const)> {
        let all = self.constraint.disequations().iter().filter_map(Disequation::as_exclusion);
        let exclusions: SmallVec<[(Var, Const); 16]> = all.collect();
        exclusions.chunk_by(|a, b| a.0 == b.0).find_map(|excluded| {
            let (x, domain) = (excluded[0].0, scope.domain(excluded[0].0));
            (excluded.len() + 1 == domain.len()).then(|| {
                let gap = excluded.iter().zip(domain).position(|(&(_, c), &d)| c != d);
                (x, domain[gap.unwrap_or(excluded.len())])
            })
        })
    }

    /// Drops each disequation that forbids a special case of what a shorter one forbids.
    fn drop_implied(&mut self) {
        /// Beyond this many, only disequations of one equation are tried, as the pairs grow quadratically.
        const FEW: usize = 48;
        let all = self.constraint.disequations();
        let longest = all.iter().map(|eta| eta.equations().len()).max().unwrap_or(0);
        let bound = if all.len() <= FEW { longest } else { longest.min(2) };
        let (single, short): (Vec<_>, Vec<_>) = all
            .iter()
            .filter(|eta| eta.equations().len() < bound)
            .cloned()
            .partition(|eta| eta.equations().len() == 1);
        if single.is_empty() && short.is_empty() {
            return;
        }
        self.constraint.retain(|eta| {
            let equations = eta.equations();
            let is_single = |e: &(Var, Term)| single.binary_search_by(|s| s.equations()[0].cmp(e)).is_ok();
            let is_part = |s: &Disequation| {
                s.equations().len() < equations.len() && s.equations().iter().all(|e| equations.contains(e))
            };
            equations.len() == 1 || !(equations.iter().any(is_single) || short.iter().any(is_part))
        });
    }
}
