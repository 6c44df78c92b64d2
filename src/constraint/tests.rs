//! Each operation equals the set operation on ground atoms.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Closure, ConstrainedLiteral, Constraint, Disequation};
use crate::budget::Budget;
use crate::logic::{Const, Literal, Predicate, Signature, Sort, Term};
use crate::testing::{cases, ground, seed, tuples};

const ARITY: usize = 4;

fn signature(size: u32) -> Signature {
    Signature {
        domains: vec![(0..size).map(Const).collect()],
        predicates: vec![vec![Sort(0); ARITY], vec![Sort(0); 2]],
    }
}

/// Terms before they know the domain: below 4 a variable, and otherwise a constant.
type Raw = (Vec<u32>, Vec<Vec<(u32, u32)>>);

fn raw() -> impl Strategy<Value = Raw> {
    let disequation = prop::collection::vec((0..4u32, 0..8u32), 1..4);
    let constraint = prop_oneof![3 => prop::collection::vec(disequation.clone(), 0..5), 1 => prop::collection::vec(disequation, 5..24)];
    (prop::collection::vec(0..5u32, ARITY), constraint)
}

fn build((args, disequations): &Raw, size: u32) -> ConstrainedLiteral {
    let term = |n: u32| if n < 4 { Term::var(n) } else { Term::constant(n % size) };
    let literal = Literal::new(Predicate(0), true, args.iter().map(|&n| term(n)));
    let side = |n: u32| if n < 4 { literal.args[n as usize] } else { term(n) };
    let constraint = disequations
        .iter()
        .filter_map(|pairs| Disequation::forbidding(pairs.iter().map(|&(s, t)| (side(s), side(t)))));
    ConstrainedLiteral::new(&literal, &constraint.collect())
}

fn disjoint_union(pieces: &[ConstrainedLiteral], signature: &Signature) -> BTreeSet<Literal> {
    let mut union = BTreeSet::new();
    for piece in pieces {
        let atoms = ground(piece, signature);
        assert!(!atoms.is_empty() && union.is_disjoint(&atoms), "{pieces:?}");
        union.extend(atoms);
    }
    union
}

proptest! {
    #![proptest_config(ProptestConfig { cases: cases(1500) as u32, rng_seed: RngSeed::Fixed(seed()), failure_persistence: None, ..Default::default() })]

    #[test]
    fn normal_form_keeps_the_solutions(pairs in prop::collection::vec((0..6u32, 0..6u32), 0..5)) {
        let term = |n: u32| if n < 4 { Term::var(n) } else { Term::constant(n - 4) };
        let pi: Constraint = Disequation::forbidding(pairs.iter().map(|&(s, t)| (term(s), term(t)))).into_iter().collect();
        for delta in tuples(&signature(3), &[Sort(0); 4]) {
            let value = |n: u32| term(n).map(|x| delta[x.index()]);
            prop_assert_eq!(pi.is_violated_by(|x| delta[x.index()]), pairs.iter().all(|&(s, t)| value(s) == value(t)));
        }
    }

    #[test]
    fn covering_emptiness_and_counting(a in raw(), size in 1..5u32) {
        let (signature, budget, a) = (signature(size), Budget::unlimited(), build(&a, size));
        let atoms = ground(&a, &signature);
        for args in tuples(&signature, &[Sort(0); ARITY]) {
            prop_assert_eq!(a.covers(&args), atoms.contains(&Literal::new(Predicate(0), true, args)));
        }
        match a.witness(&signature, &budget).unwrap() {
            Some(witness) => prop_assert!(atoms.contains(&witness)),
            None => prop_assert!(atoms.is_empty()),
        }
        let scope = signature.scope(std::slice::from_ref(&a.literal));
        prop_assert_eq!(a.constraint.is_empty(&scope, &budget).unwrap(), atoms.is_empty());
        prop_assert_eq!(a.count(&signature, &budget).unwrap(), Some(atoms.len() as u128));
        let simplified = Closure::of(&a).simplified(&scope, &budget).unwrap().map(|closure| closure.literal(&a.literal));
        prop_assert_eq!(disjoint_union(simplified.as_slice(), &signature), atoms);
    }

    #[test]
    fn the_trie_agrees_with_substitution(a in raw(), sigma in prop::collection::vec(0..7u32, ARITY)) {
        let pi = build(&a, 4).constraint;
        let sigma: Vec<Term> = sigma.iter().map(|&n| if n < 4 { Term::constant(n) } else { Term::var(n - 4) }).collect();
        let instance = pi.apply(|x| sigma[x.index()]);
        prop_assert_eq!(pi.is_violated_by(|x| sigma[x.index()]), instance.is_bottom());
        prop_assert_eq!(pi.is_settled_by(|x| sigma[x.index()]), instance.is_top());
    }

    #[test]
    fn conjunction_is_intersection(a in raw(), b in raw(), size in 1..5u32) {
        let (signature, a, b) = (signature(size), build(&a, size), build(&b, size));
        let both = a.conjunction(&b).map(|both| ground(&both, &signature)).unwrap_or_default();
        prop_assert_eq!(both, &ground(&a, &signature) & &ground(&b, &signature));
    }

    #[test]
    fn difference_is_disjoint_and_exact(a in raw(), others in prop::collection::vec(raw(), 1..4), size in 1..5u32) {
        let (signature, budget, a) = (signature(size), Budget::unlimited(), build(&a, size));
        let others: Vec<_> = others.iter().map(|other| build(other, size)).collect();
        let pieces = a.difference(&others[0], &signature, &budget).unwrap();
        prop_assert_eq!(disjoint_union(&pieces, &signature), &ground(&a, &signature) - &ground(&others[0], &signature));
        let expected = others.iter().fold(ground(&a, &signature), |left, other| &left - &ground(other, &signature));
        prop_assert_eq!(disjoint_union(&a.outside(&&others[..], &signature, &budget).unwrap(), &signature), expected);
    }

    #[test]
    fn free_variables_are_existential(a in raw(), size in 1..5u32) {
        let (signature, a) = (signature(size), build(&a, size));
        let shorten = |literal: &Literal| Literal::new(Predicate(1), true, literal.args[1..3].iter().copied());
        let scope = signature.scope(std::slice::from_ref(&a.literal));
        let pieces = Closure::of(&a).project(&shorten(&a.literal), &scope, &Budget::unlimited()).unwrap();
        let projected: BTreeSet<Literal> = pieces.iter().flat_map(|piece| ground(piece, &signature)).collect();
        prop_assert_eq!(projected, ground(&a, &signature).iter().map(shorten).collect());
    }
}
