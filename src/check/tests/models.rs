use super::random::{Dice, atom, atoms, holds, true_atoms};
use crate::budget::Budget;
use crate::check::{Flaw, Interpretation};
use crate::constraint::{ClauseSet, ConstrainedLiteral, Constraint, Disequation};
use crate::evidence::{Evidence, Model};
use crate::logic::{Clause, Const, Literal, Predicate, Signature, Sort, Term, Var};
use crate::testing::{cases, instances};

fn check(set: &ClauseSet, model: &[ConstrainedLiteral]) -> Result<(), Flaw> {
    super::check(set, &Evidence::Model(Model { literals: model.to_vec() }))
}

fn empty(signature: &Signature) -> ClauseSet {
    ClauseSet { signature: signature.clone(), ..ClauseSet::default() }
}

#[test]
fn clauses_and_facts_are_judged_as_by_brute_force() {
    let mut verdicts = [0; 2];
    for seed in 0..cases(1200).max(1200) {
        let dice = &mut Dice::new(seed);
        let signature = dice.signature(if seed % 8 == 0 { 6 } else { 3 });
        let model = dice.model(&signature);
        let truth = true_atoms(&signature, &model);
        for _ in 0..8 {
            let clause = dice.clause(&signature);
            let violated: Vec<_> =
                instances(&clause, &signature).into_iter().filter(|c| !holds(&truth, c)).collect();
            match check(&ClauseSet { clauses: vec![clause], ..empty(&signature) }, &model) {
                Err(Flaw::FalseClause { instance, .. }) => {
                    assert!(violated.contains(&instance), "seed {seed}")
                }
                other => assert!(other.is_ok() && violated.is_empty(), "seed {seed}: {other:?}"),
            }
            verdicts[usize::from(violated.is_empty())] += 1;

            let fact = dice.constrained(&signature, 30);
            let mut violated = atoms(&signature, &fact);
            violated.retain(|atom| truth.contains(atom) != fact.literal.positive);
            match check(&ClauseSet { facts: vec![fact], ..empty(&signature) }, &model) {
                Err(Flaw::FalseFact { instance, .. }) => {
                    assert!(violated.contains(&atom(&instance)), "seed {seed}")
                }
                other => assert!(other.is_ok() && violated.is_empty(), "seed {seed}: {other:?}"),
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 2000), "{verdicts:?}");
}

#[test]
fn an_added_literal_is_rejected_just_if_it_overlaps() {
    let mut verdicts = [0; 2];
    for seed in 0..2000 {
        let dice = &mut Dice::new(seed);
        let signature = dice.signature(5);
        let mut model = dice.model(&signature);
        let added = dice.constrained(&signature, 40);
        let new = atoms(&signature, &added);
        let overlaps = model.iter().flat_map(|old| atoms(&signature, old)).any(|atom| new.contains(&atom));
        model.insert(dice.below(model.len() + 1), added);
        match check(&empty(&signature), &model) {
            Err(Flaw::Overlap { literals, atom }) => {
                assert!(literals[0] != literals[1], "seed {seed}");
                assert!(
                    literals.iter().all(|&i| atoms(&signature, &model[i]).contains(&atom)),
                    "seed {seed}"
                );
            }
            other => assert!(other.is_ok() && !overlaps, "seed {seed}: {other:?}"),
        }
        verdicts[usize::from(overlaps)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
}

fn forbidding(pairs: &[(Term, Term)]) -> Constraint {
    pairs.iter().filter_map(|&pair| Disequation::forbidding([pair])).collect()
}

#[test]
fn ill_formed_literals_are_rejected() {
    let signature =
        Signature { domains: vec![vec![Const(0)], vec![Const(1)]], predicates: vec![vec![Sort(0), Sort(1)]] };
    let [x, y, z] = [0, 1, 2].map(Term::var);
    let [a, b, stranger] = [0, 1, 7].map(Term::constant);
    let judge = |predicate, args: &[Term], forbidden: &[(Term, Term)]| {
        let literal = Literal::new(Predicate(predicate), true, args.iter().copied());
        check(&empty(&signature), &[ConstrainedLiteral { literal, constraint: forbidding(forbidden) }])
    };
    assert_eq!(judge(0, &[x, y], &[(x, a)]), Ok(()));
    let flaws = [
        judge(1, &[x, y], &[]),
        judge(0, &[x], &[]),
        judge(0, &[b, a], &[]),
        judge(0, &[a, stranger], &[]),
        judge(0, &[x, x], &[]),
        judge(0, &[y, x], &[]),
        judge(0, &[x, y], &[(z, a)]),
        judge(0, &[x, y], &[(x, b)]),
        judge(0, &[x, y], &[(x, y)]),
    ];
    assert_eq!(flaws.to_vec(), vec![Err(Flaw::IllFormed { literal: 0 }); 9]);
}

/// The paper's experiment has 200³⁰ atoms, so any enumeration would use up the quota.
#[test]
fn a_compact_model_is_checked_without_enumeration() {
    let (p, q, xs) = (Predicate(0), Predicate(1), (0..30).map(Term::var).collect::<Vec<_>>());
    let signature = Signature {
        domains: vec![(0..200).map(Const).collect()],
        predicates: vec![vec![Sort(0); 30], vec![Sort(0); 2]],
    };
    let neighbours: Vec<_> = xs.windows(2).map(|pair| (pair[0], pair[1])).collect();
    let mut literals = vec![Literal::new(p, true, xs.clone())];
    literals.extend(neighbours.iter().map(|&(x, y)| Literal::new(q, true, [x, y])));
    let set = ClauseSet { clauses: vec![Clause::new(literals.clone())], ..empty(&signature) };
    let judge = |extra: &[(Term, Term)]| {
        let model = [
            ConstrainedLiteral::new(&literals[0], &forbidding(&[&neighbours, extra].concat())),
            ConstrainedLiteral::unconstrained(&Literal::new(q, true, [xs[0], xs[0]])),
        ];
        let budget = Budget::unlimited();
        budget
            .within(50_000, || {
                Interpretation::new(&signature, &model, &budget)?.unwrap().check(&set, &budget)
            })
            .unwrap()
    };
    assert_eq!(judge(&[]), Some(Ok(())));
    assert!(matches!(judge(&[(xs[3], xs[20])]), Some(Err(Flaw::FalseClause { .. }))));
}

/// Thirty independent choices come before the literals that cannot both be false.
#[test]
fn unrelated_parts_of_a_clause_are_not_multiplied() {
    let signature =
        Signature { domains: vec![(0..9).map(Const).collect()], predicates: vec![vec![Sort(0)]; 2] };
    let literal = |p, positive, t| Literal::new(Predicate(p), positive, [t]);
    let facts = [(0, 0), (0, 1), (1, 2), (1, 3), (1, 4)];
    let model = facts.map(|(p, c)| ConstrainedLiteral::unconstrained(&literal(p, true, Term::constant(c))));
    let mut literals: Vec<_> = (0..30).map(|x| literal(0, false, Term::var(x))).collect();
    literals.extend([true, false].map(|positive| literal(1, positive, Term::var(30))));
    let set = ClauseSet { clauses: vec![Clause::new(literals)], ..empty(&signature) };
    let budget = Budget::unlimited();
    let verdict = budget
        .within(50_000, || Interpretation::new(&signature, &model, &budget)?.unwrap().check(&set, &budget));
    assert_eq!(verdict, Ok(Some(Ok(()))));
}

/// The clause is true only because the halves of the domain exhaust it, and each of its ten variables has to be split.
#[test]
fn constants_that_are_excluded_together_are_tried_once() {
    let xs: Vec<_> = (0..10).map(Term::var).collect();
    let signature =
        Signature { domains: vec![(0..40).map(Const).collect()], predicates: vec![vec![Sort(0); 10]] };
    let atom = Literal::new(Predicate(0), true, xs.clone());
    let set = ClauseSet { clauses: vec![Clause::new(vec![atom.clone()])], ..empty(&signature) };
    let outside = |x: Term, half: u32| (0..20).map(move |c| (x, Term::constant(20 * half + c)));
    // Row i has its first i arguments in the second half, and the next in the first.
    let row = |i: usize| {
        let pairs = xs.iter().take(i + 1).enumerate().flat_map(|(j, &x)| outside(x, u32::from(j == i)));
        ConstrainedLiteral::new(&atom, &forbidding(&pairs.collect::<Vec<_>>()))
    };
    let model: Vec<_> = (0..=10).map(row).collect();
    let judge = |model| {
        let budget = Budget::unlimited();
        budget.within(1_000_000, || {
            Interpretation::new(&signature, model, &budget)?.unwrap().check(&set, &budget)
        })
    };
    assert_eq!(judge(&model), Ok(Some(Ok(()))));
    assert!(matches!(judge(&model[..10]), Ok(Some(Err(Flaw::FalseClause { .. })))));
}

/// Literals with long lists of excluded constants tile nearly all atoms, so the verdict turns on single classes.
#[test]
fn classes_of_constants_hide_no_counterexample() {
    let signature =
        Signature { domains: vec![(0..5).map(Const).collect()], predicates: vec![vec![Sort(0); 3]; 2] };
    let (xs, mut verdicts) = ([0, 1, 2].map(Term::var), [0; 2]);
    for seed in 0..cases(400).max(400) {
        let dice = &mut Dice::new(seed);
        let mut model = Vec::new();
        for predicate in [0, 1].map(Predicate) {
            let mut tiles = vec![ConstrainedLiteral::unconstrained(&Literal::new(predicate, true, xs))];
            for _ in 0..4 {
                let tile = tiles.swap_remove(dice.below(tiles.len()));
                let (x, y, cut) =
                    (dice.pick(&tile.literal.args), dice.pick(&tile.literal.args), 1 + dice.below(4) as u32);
                let with = |pairs: Vec<(Term, Term)>| {
                    let all = [tile.constraint.disequations(), forbidding(&pairs).disequations()].concat();
                    ConstrainedLiteral::new(&tile.literal, &all.into_iter().collect())
                };
                if x != y && dice.chance(40) {
                    let merged = |z: Var| if Term::from(z) == x { y } else { z.into() };
                    tiles.extend([
                        with(vec![(x, y)]),
                        ConstrainedLiteral::new(&tile.literal.apply(merged), &tile.constraint.apply(merged)),
                    ]);
                } else {
                    tiles.extend(
                        [0..cut, cut..5].map(|range| with(range.map(|c| (x, Term::constant(c))).collect())),
                    );
                }
            }
            model.extend(tiles.into_iter().filter(|_| dice.chance(70)));
        }
        let truth = true_atoms(&signature, &model);
        for _ in 0..10 {
            let mut clause = dice.clause(&signature);
            clause.literals.iter_mut().for_each(|literal| literal.positive |= dice.chance(60));
            let valid = instances(&clause, &signature).iter().all(|instance| holds(&truth, instance));
            let verdict = check(&ClauseSet { clauses: vec![clause], ..empty(&signature) }, &model);
            assert_eq!(verdict.is_ok(), valid, "seed {seed}: {verdict:?}");
            verdicts[usize::from(valid)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 500), "{verdicts:?}");
}
