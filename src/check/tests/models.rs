use super::random::{Dice, atom, atoms, holds, true_atoms};
use crate::budget::Budget;
use crate::check::{Flaw, Interpretation};
use crate::constraint::{ClauseSet, ConstrainedLiteral, Constraint, Disequation};
use crate::evidence::{Evidence, Model};
use crate::logic::{Clause, Const, Literal, Predicate, Signature, Sort, Term};
use crate::testing::instances;

fn check(set: &ClauseSet, model: &[ConstrainedLiteral]) -> Result<(), Flaw> {
    super::check(set, &Evidence::Model(Model { literals: model.to_vec() }))
}

fn empty(signature: &Signature) -> ClauseSet {
    ClauseSet { signature: signature.clone(), ..ClauseSet::default() }
}

#[test]
fn clauses_and_facts_are_judged_as_by_brute_force() {
    let mut verdicts = [0; 2];
    for seed in 0..1200 {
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
