use super::random::Dice;
use crate::budget::Budget;
use crate::check::cover::Cover;
use crate::constraint::{ConstrainedLiteral, Disequation};
use crate::logic::{Literal, Predicate, Term};

/// A constant where the shape has 0, and else a variable.
fn tuple(dice: &mut Dice, shape: [usize; 4], size: usize) -> [Term; 4] {
    shape.map(|kind| if kind == 0 { Term::constant(dice.below(size) as u32) } else { Term::var(kind as u32) })
}

fn shape(dice: &mut Dice) -> [usize; 4] {
    [(); 4].map(|()| dice.pick(&[0, 0, 1, 2]))
}

/// Hundreds of rows, in a few shapes or many and over few constants or many, reach every kind of index.
#[test]
fn large_covers_answer_as_a_scan_does() {
    for seed in 0..120 {
        let dice = &mut Dice::new(seed);
        let size = dice.pick(&[3, 8, 20, 150]);
        let shapes: Vec<_> = (0..dice.pick(&[1, 3, 40])).map(|_| shape(dice)).collect();
        let row = |_| {
            let shape = dice.pick(&shapes);
            let mut row = ConstrainedLiteral::unconstrained(&Literal::new(
                Predicate(0),
                true,
                tuple(dice, shape, size),
            ));
            let count = if row.literal.is_ground() { 0 } else { dice.pick(&[0, 0, 0, 1, 100]) };
            let exception =
                |_| Disequation::forbidding([(Term::var(0), Term::constant(dice.below(size) as u32))]);
            row.constraint = (0..count).filter_map(exception).collect();
            row
        };
        let mut rows: Vec<_> = (0..400).map(row).collect();
        if seed % 2 == 0 {
            rows.sort();
            rows.dedup_by(|a, b| a.literal == b.literal);
        }
        let cover = Cover::of(&rows, &Budget::unlimited()).unwrap();
        for _ in 0..60 {
            let near = &rows[dice.below(rows.len())].literal.args;
            let point = [0, 1, 2, 3].map(|i| {
                if near[i].is_const() && dice.chance(90) {
                    near[i]
                } else {
                    Term::constant(dice.below(size) as u32)
                }
            });
            let holders: Vec<u32> =
                (0..).zip(&rows).filter(|(_, row)| row.covers(&point)).map(|(i, _)| i).collect();
            assert!(
                cover.holder(&point).map_or(holders.is_empty(), |row| holders.contains(&row)),
                "seed {seed}"
            );

            let query = [0, 1, 2, 3].map(|i| if dice.chance(30) { Term::var(i as u32) } else { point[i] });
            let mut candidates = Vec::new();
            cover.candidates(&query, &mut candidates);
            assert!(holders.iter().all(|row| candidates.contains(row)), "seed {seed}");
            assert!(cover.estimate(&query) >= candidates.len(), "seed {seed}");
        }
    }
}
