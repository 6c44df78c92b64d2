mod clauses;
mod diagnostics;
mod editor;
mod export;
mod limits;
mod meaning;
mod mutations;
mod oracle;
mod properties;
mod random;
mod snippets;
mod text;

use super::{Clausified, Failure, Format, Problem, Refusal, Source, clausify, no_includes, read};
use crate::budget::Budget;
use crate::output::{Printer, TEXT};

fn read_as(text: &str, format: Option<Format>) -> Result<Problem, Failure> {
    read(Source::new("problem", text), format, &no_includes, &Budget::unlimited())
}

fn problem(text: &str) -> Problem {
    read_as(text, None).unwrap_or_else(|failure| panic!("{text}\n{failure:#?}"))
}

fn try_clausify(text: &str) -> Result<Clausified, Failure> {
    clausify(read_as(text, None)?, &Budget::unlimited())
}

fn refusal(text: &str) -> Refusal {
    match try_clausify(text) {
        Err(Failure::Refused(refusal)) => refusal,
        _ => panic!("not refused: {text:.200}"),
    }
}

fn clausified(text: &str) -> Clausified {
    try_clausify(text).unwrap_or_else(|failure| match failure {
        Failure::Refused(refusal) => panic!("{text:.200}\n{:#?}", refusal.diagnostics),
        Failure::Stopped(stop) => panic!("{stop:?}"),
    })
}

/// The clauses and then the facts, in the paper's notation.
fn clauses(text: &str) -> Vec<String> {
    let clausified = clausified(text);
    let printer = Printer::new(&clausified.problem.symbols, TEXT);
    let clauses = clausified.set.clauses.iter().enumerate();
    let clauses = clauses.map(|(index, clause)| printer.clause(clause, &clausified.variable_names(index)));
    clauses.chain(clausified.set.facts.iter().map(|fact| printer.constrained(fact))).collect()
}

fn status(text: &str) -> crate::Status {
    crate::Solver::new().solve(text).status()
}
