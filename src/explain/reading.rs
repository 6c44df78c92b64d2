//! A constrained literal in words: "P holds for every x and y that differ".

use super::marked::{Marked, counted, listed, math};
use crate::constraint::{ConstrainedLiteral, Disequation};
use crate::logic::{Const, Signature, Term, Var};
use crate::output::Printer;

/// More elements or exceptions than this are counted and not named.
const MOST_NAMED: usize = 5;

pub fn reading(printer: &Printer, signature: &Signature, constrained: &ConstrainedLiteral) -> Marked {
    let ConstrainedLiteral { literal, constraint } = constrained;
    let head = format!(
        "{} {}",
        math(printer.predicate(literal.predicate)),
        if literal.positive { "holds" } else { "fails" }
    );
    if literal.args.is_empty() {
        return head;
    }
    let names = printer.variable_names(literal.variable_count());
    let term = |t: Term| math(printer.term(t, &names));
    let (exclusions, others): (Vec<&Disequation>, Vec<&Disequation>) =
        constraint.disequations().iter().partition(|eta| eta.as_exclusion().is_some());

    let (mut phrases, mut met, mut continues) = (Vec::new(), 0, false);
    for (&t, &sort) in literal.args.iter().zip(signature.argument_sorts(literal.predicate)) {
        let Some(x) = t.as_var().filter(|x| x.0 == met) else {
            phrases.push(if t.is_var() { format!("{} again", term(t)) } else { term(t) });
            continues = false;
            continue;
        };
        met += 1;
        let excluded: Vec<Const> = exclusions
            .iter()
            .filter_map(|eta| eta.as_exclusion())
            .filter(|&(y, _)| y == x)
            .map(|(_, c)| c)
            .collect();
        let range = range(printer, signature.domain(sort), &excluded);
        // "every x and y" shares one "every".
        let every = if continues && range.is_empty() { "" } else { "every " };
        continues = range.is_empty();
        phrases.push(format!("{every}{}{range}", term(t)));
    }

    let is_inequality = |eta: &&Disequation| matches!(eta.equations(), [(_, t)] if t.is_var());
    let all_differ =
        others.iter().all(is_inequality) && others.len() == names.len() * names.len().saturating_sub(1) / 2;
    let tail = if others.is_empty() {
        String::new()
    } else if all_differ && exclusions.is_empty() && names.len() == literal.args.len() {
        if names.len() == 2 { " that differ" } else { " that all differ" }.to_owned()
    } else {
        let equation = |&(x, t): &(Var, Term)| match t.is_var() {
            true => format!("{} equals {}", term(t), term(x.into())),
            false => format!("{} is {}", term(x.into()), term(t)),
        };
        let case =
            |eta: &&Disequation| listed(&eta.equations().iter().map(equation).collect::<Vec<_>>(), "and");
        let mut cases: Vec<Marked> = others.iter().take(MOST_NAMED).map(case).collect();
        if others.len() > MOST_NAMED {
            cases.push(format!("in {}", counted((others.len() - MOST_NAMED) as u128, "further case")));
        }
        format!(", except where {}", cases.join(", or "))
    };
    // Where a phrase ends in a list of its own, a comma keeps the next argument out of it.
    let last = phrases.len() - 1;
    if last > 0 && phrases[last - 1].contains(" or ") {
        phrases[last - 1].push(',');
    }
    format!("{head} for {}{tail}", listed(&phrases, "and"))
}

/// What a variable ranges over, by what it excludes or by what is left, whichever is less. `excluded` ascends.
fn range(printer: &Printer, domain: &[Const], excluded: &[Const]) -> Marked {
    let named = |elements: &mut dyn Iterator<Item = &Const>| {
        listed(&elements.map(|&c| math(printer.constant(c))).collect::<Vec<_>>(), "or")
    };
    let left = domain.len().saturating_sub(excluded.len());
    if excluded.is_empty() {
        String::new()
    } else if left < excluded.len() && (1..=MOST_NAMED).contains(&left) {
        format!(" that is {}", named(&mut domain.iter().filter(|c| excluded.binary_search(c).is_err())))
    } else if excluded.len() <= MOST_NAMED {
        format!(" other than {}", named(&mut excluded.iter()))
    } else {
        format!(" but {}", counted(excluded.len() as u128, "listed element"))
    }
}
