//! The paper's definitions, spelled out on ground instances: sound states (section 4), regular ones (section 5)
//! and redundancy (section 6). It sees the solver only as a user does.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::constraint::{ClauseSet, ConstrainedLiteral};
use crate::logic::{Clause, Literal, Sort, Term};
use crate::solver::{Assignment, BackjumpCase, Event, Instances, Origin, Solver};
use crate::testing::{Numbering, ground, ground_set, instances, satisfiable, solves, tuples};

type Ground = Vec<i32>;

pub struct Oracle<'a> {
    set: &'a ClauseSet,
    numbering: Numbering,
    /// gnd(N), and then gnd(U).
    clauses: Vec<Ground>,
    inputs: usize,
    learned: Vec<Clause>,
    trail: Vec<Assignment>,
    /// For each true literal, the index of its assignment.
    true_at: FxHashMap<i32, usize>,
    /// The same at the last Conflict: it induces the ordering.
    at_conflict: FxHashMap<i32, usize>,
    conflict: Vec<Ground>,
}

impl<'a> Oracle<'a> {
    pub fn new(set: &'a ClauseSet) -> Self {
        let mut numbering = Numbering::default();
        let clauses = numbering.clauses(&ground_set(set));
        let (true_at, at_conflict) = Default::default();
        Self {
            set,
            numbering,
            inputs: clauses.len(),
            clauses,
            learned: vec![],
            trail: vec![],
            true_at,
            at_conflict,
            conflict: vec![],
        }
    }

    fn false_before(&self, literal: i32, length: usize) -> bool {
        self.true_at.get(&-literal).is_some_and(|&index| index < length)
    }

    fn has_false_clause(&self, length: usize) -> bool {
        self.clauses.iter().any(|clause| clause.iter().all(|&literal| self.false_before(literal, length)))
    }

    fn can_propagate(&self, length: usize) -> bool {
        self.clauses.iter().any(|clause| {
            let mut open = clause.iter().filter(|&&literal| !self.false_before(literal, length));
            matches!((open.next(), open.next()), (Some(&literal), None) if !self.false_before(-literal, length))
        })
    }

    fn literals(&mut self, literal: &ConstrainedLiteral) -> BTreeSet<i32> {
        ground(literal, &self.set.signature).iter().map(|literal| self.numbering.literal(literal)).collect()
    }

    pub fn is_undefined(&mut self, literal: &ConstrainedLiteral) -> bool {
        self.literals(literal)
            .iter()
            .all(|literal| !self.true_at.contains_key(literal) && !self.true_at.contains_key(&-literal))
    }

    /// Whether some clause blocks `decision` under the first `length` assignments.
    pub fn is_blocked(&mut self, decision: &ConstrainedLiteral, length: usize) -> bool {
        let covered = self.literals(decision);
        self.clauses.iter().any(|clause| {
            let falsified: BTreeSet<i32> =
                clause.iter().copied().filter(|literal| covered.contains(&-literal)).collect();
            falsified.len() > 1
                && clause
                    .iter()
                    .all(|&literal| falsified.contains(&literal) || self.false_before(literal, length))
        })
    }

    /// gnd(Cσ; π). A variable that only π has may be of any sort, as the event does not say which.
    fn ground_instances(&mut self, instances: &Instances) -> Vec<Ground> {
        let signature = &self.set.signature;
        let clause = instances.clause.instance(&instances.sigma);
        let sorts = signature.variable_sorts(&instances.clause.literals);
        let free = instances
            .constraint
            .disequations()
            .iter()
            .flat_map(|eta| eta.variables())
            .map(|x| x.index() + 1)
            .max();
        let extra = free.unwrap_or(0).saturating_sub(sorts.len());
        assert!(extra == 0 || signature.domains.len() == 1, "see `sorts_are_clear`");
        let all = tuples(signature, &[sorts, vec![Sort(0); extra]].concat());
        let solutions = all.iter().filter(|delta: &&Vec<Term>| solves(delta, &instances.constraint));
        let distinct: BTreeSet<Vec<Literal>> =
            solutions.map(|delta| clause.instance(delta).literals).collect();
        self.numbering.clauses(&distinct.into_iter().map(Clause::new).collect::<Vec<_>>())
    }

    /// Whether the conflict set can be grounded from what the event says, and in reasonable time.
    fn sorts_are_clear(&self, instances: &Instances) -> bool {
        let own = instances.clause.variable_count();
        let all = instances
            .constraint
            .disequations()
            .iter()
            .flat_map(|eta| eta.variables())
            .map(|x| x.0 + 1)
            .fold(own, u32::max);
        all <= 7 && (all == own || self.set.signature.domains.len() == 1)
    }

    fn follows(&self, premises: &[Ground], clause: &Ground) -> bool {
        !satisfiable(
            &premises.iter().cloned().chain(clause.iter().map(|literal| vec![-literal])).collect::<Vec<_>>(),
        )
    }

    fn clause(&self, origin: Origin) -> Clause {
        match origin {
            Origin::Input(index) => self.set.clauses[index].clone(),
            Origin::Fact(index) => Clause::new(vec![self.set.facts[index].literal.clone()]),
            Origin::Learned(index) => self.learned[index].clone(),
        }
    }

    fn level(&self) -> u32 {
        self.trail.last().map_or(0, |assignment| assignment.level)
    }

    fn push(&mut self, assignment: &Assignment) {
        let (length, covered) = (self.trail.len(), self.literals(&assignment.literal));
        assert!(!covered.is_empty() && self.is_undefined(&assignment.literal));
        assert!(!self.has_false_clause(length), "Conflict comes first");
        assert_eq!(assignment.level, self.level() + u32::from(assignment.reason.is_none()));
        if let Some(reason) = &assignment.reason {
            assert_eq!(reason.instances.clause, self.clause(reason.origin));
            let mut implied = BTreeSet::new();
            for mut instance in self.ground_instances(&reason.instances) {
                implied.insert(instance.remove(reason.position));
                assert!(instance.iter().all(|&literal| self.false_before(literal, length)));
            }
            assert_eq!(implied, covered);
        } else {
            assert!(!self.can_propagate(length), "Propagate comes first");
            assert!(!self.is_blocked(&assignment.literal, length));
        }
        self.true_at.extend(covered.into_iter().map(|literal| (literal, length)));
        self.trail.push(assignment.clone());
    }

    fn cut(&mut self, length: usize) {
        self.trail.truncate(length);
        self.true_at.retain(|_, index| *index < length);
    }

    fn top_level_literals(&self, clause: &Ground) -> usize {
        clause.iter().filter(|&literal| self.trail[self.true_at[&-literal]].level == self.level()).count()
    }

    fn is_assertive(&self) -> bool {
        self.level() > 0 && self.conflict.iter().any(|clause| self.top_level_literals(clause) == 1)
    }

    fn set_conflict(&mut self, conflict: &Instances, solver: &Solver) {
        self.conflict = match self.sorts_are_clear(conflict) {
            true => self.ground_instances(conflict),
            false => self
                .numbering
                .clauses(solver.ground_conflict(&crate::budget::Budget::unlimited()).unwrap().as_slice()),
        };
        assert!(!self.conflict.is_empty());
        assert!(self.follows(&self.clauses[..self.inputs], &self.conflict[0]));
    }

    /// The clause ordering that the trail at the conflict induces: multisets compare as their sorted sequences.
    fn rank(&self, clause: &Ground) -> (Vec<usize>, Vec<(usize, i32, bool)>) {
        let definition = |literal: i32| {
            [literal, -literal]
                .iter()
                .find_map(|key| self.at_conflict.get(key).copied())
                .unwrap_or(usize::MAX)
        };
        let mut literals: Vec<_> =
            clause.iter().map(|&literal| (definition(literal), literal.abs(), literal < 0)).collect();
        literals.sort_unstable_by(|a, b| b.cmp(a));
        (literals.iter().map(|literal| literal.0).collect(), literals)
    }

    fn is_redundant(&self, clause: &Ground) -> bool {
        let rank = self.rank(clause);
        let smaller: Vec<Ground> =
            self.clauses.iter().filter(|other| self.rank(other) <= rank).cloned().collect();
        self.follows(&smaller, clause)
    }

    fn backjump(&mut self, case: BackjumpCase, learned: &Clause, kept: usize) {
        match case {
            BackjumpCase::Empty => {
                assert!(self.level() == 0 && learned.literals.is_empty() && self.conflict == [Ground::new()])
            }
            BackjumpCase::Assertive => assert!(self.is_assertive()),
            BackjumpCase::Blocking => {
                assert!(!self.is_assertive() && self.trail.last().unwrap().reason.is_none());
                let last = |clause: &Ground| {
                    clause
                        .iter()
                        .copied()
                        .filter(|l| self.true_at[&-l] == self.trail.len() - 1)
                        .collect::<Vec<_>>()
                };
                assert!(
                    self.conflict
                        .iter()
                        .map(last)
                        .all(|last| last.len() == last.iter().collect::<BTreeSet<_>>().len())
                );
            }
        }
        assert!(!self.is_redundant(&self.conflict[0]), "{learned:?} is redundant");
        let new = self.numbering.clauses(&instances(learned, &self.set.signature));
        assert!(
            new.iter()
                .step_by(1 + new.len() / 8)
                .all(|clause| self.follows(&self.clauses[..self.inputs], clause))
        );
        self.clauses.extend(new);
        self.learned.push(learned.clone());
        self.cut(kept);
        if case != BackjumpCase::Empty {
            assert!(!self.has_false_clause(kept));
            let decisions = (0..kept).filter(|&index| self.trail[index].reason.is_none());
            assert!(decisions.into_iter().all(|index| !self.can_propagate(index)), "the state is regular");
        }
    }

    /// Checks that `event` is a step of a regular run, and that it led to the state of `solver`.
    pub fn observe(&mut self, event: &Event, solver: &Solver) {
        if matches!(event, Event::Skip(_) | Event::Resolve { .. } | Event::Factorize { .. }) {
            assert!(!self.is_assertive(), "Backjump comes first");
        }
        match event {
            Event::Propagate(assignment) | Event::Decide(assignment) => self.push(assignment),
            Event::Conflict { origin, conflict } => {
                assert_eq!(conflict.clause, self.clause(*origin));
                self.at_conflict = self.true_at.clone();
                self.set_conflict(conflict, solver);
            }
            Event::Skip(assignment) => {
                assert!(assignment.reason.is_some() && self.trail.last() == Some(assignment));
                self.cut(self.trail.len() - 1);
            }
            Event::Resolve { conflict, .. } | Event::Factorize { conflict, .. } => {
                self.set_conflict(conflict, solver)
            }
            Event::Backjump { case, learned, kept, .. } => self.backjump(*case, learned, *kept),
            Event::Restart { kept } => self.cut(*kept),
            Event::Success => {
                let holds = |&literal: &i32| self.true_at.contains_key(&literal.abs()) == (literal > 0);
                assert!(self.clauses.iter().all(|clause| clause.iter().any(holds)));
            }
            Event::Failure => assert!(self.clauses.iter().any(Vec::is_empty)),
        }
        if solver.conflict().is_some() {
            assert!(
                self.conflict.iter().flatten().all(|&literal| self.false_before(literal, self.trail.len()))
            );
        }
        assert_eq!(
            (solver.trail_len(), solver.level(), solver.learned_len()),
            (self.trail.len(), self.level(), self.learned.len())
        );
    }
}
