//! Simplifies a formula by its own unit conjuncts: beside ∀x ∀y R(x, y), every atom of R is true. That can remove
//! what ties an existential variable to a universal one.

use super::nnf::{Junction, Nnf, Shape};
use super::rewrite::{Memo, Outcome};
use crate::input::reading::Parsed;
use crate::input::{FormulaId, Quantifier};
use crate::logic::Term;

/// The search for units looks at no more subformulas than this, as each literal is compared with each unit.
const REACH: usize = 200;

/// An equivalent formula.
pub fn simplify_by_units(nnf: &mut Nnf, formula: FormulaId) -> Parsed<FormulaId> {
    let (mut pending, mut units) = (vec![formula], Vec::new());
    for _ in 0..REACH {
        let Some(id) = pending.pop() else { break };
        match nnf.shape(id) {
            Shape::Literal(..) => units.push(id),
            Shape::Junction(Junction::And, _) | Shape::Quantified(Quantifier::Forall, ..) => {
                pending.extend(nnf.parts(id))
            }
            _ => {}
        }
    }
    Memo::default().run(nnf, (formula, 0), &mut |nnf, memo, (id, _)| {
        let value = units.iter().find_map(|&unit| match (nnf.shape(unit), nnf.shape(id)) {
            (Shape::Literal(known, p, pattern), Shape::Literal(sign, q, args))
                if p == q && is_instance(args, pattern) =>
            {
                Some(known == sign)
            }
            _ => None,
        });
        match value.filter(|_| !units.contains(&id)) {
            Some(value) => Some(Outcome::Done(FormulaId::truth(value))),
            None => memo.descend(nnf, id, 0),
        }
    })
}

fn is_instance(args: &[Term], pattern: &[Term]) -> bool {
    let image =
        |&term: &Term| term.map(|_| args[pattern.iter().position(|&other| other == term).unwrap_or(0)]);
    pattern.iter().map(image).eq(args.iter().copied())
}
