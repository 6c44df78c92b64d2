//! From bytes to clauses: one reader a format, one formula type, one clausifier.

mod clausify;
mod cursor;
mod diagnostic;
mod dimacs;
#[cfg(any(test, feature = "wasm"))]
mod editor;
mod format;
mod formula;
mod include;
mod infix;
mod language;
pub mod limits;
mod names;
mod problem;
mod reading;
mod scope;
mod smtlib;
mod source;
mod symbols;
#[cfg(test)]
mod tests;
mod tptp;
mod wording;

pub use clausify::{Clausified, Equality, Lemma, LemmaRule, Premise, clausify};
pub use diagnostic::{Diagnostic, Failure, Kind, Refusal};
#[cfg(any(test, feature = "wasm"))]
pub use editor::analyse;
#[cfg(any(test, feature = "wasm"))]
pub use format::detect;
pub use format::{Format, format_of};
pub use formula::{Formula, FormulaId, Formulas, Quantifier};
#[cfg(not(target_arch = "wasm32"))]
pub use include::load_from_disk;
pub use include::{Loader, no_includes};
pub use language::lexer::is_plain_name;
pub use names::{Name, Names};
pub use problem::{Problem, Role, Statement, StatementId};
pub use reading::TokenClass;
pub use source::{Source, Span};
pub use symbols::{ConstantKind, DEFAULT_SORT, Function, PredicateKind, Symbols};

use self::reading::{Parsed, Reading, warning};
use crate::budget::Budget;

/// Reads a problem. With no format given, the extension of the source's name decides, or else its content.
pub fn read(
    source: Source,
    format: Option<Format>,
    loader: Loader,
    budget: &Budget,
) -> Result<Problem, Failure> {
    let mut reading = Reading::new(format.unwrap_or_else(|| format_of(&source.name, &source.text)), budget);
    let end = read_into(&mut reading, source, loader);
    if end.is_ok() && reading.errors.is_empty() && reading.problem.statements.is_empty() {
        reading.warn(warning(Span::default(), "the input has no formulas, so anything is a model"));
    }
    reading.finish(end)
}

fn read_into(reading: &mut Reading, source: Source, loader: Loader) -> Parsed<()> {
    match reading.problem.format {
        Format::Nrcl => language::read(reading, source),
        Format::Tptp => tptp::read(reading, source, loader),
        Format::SmtLib => smtlib::read(reading, source),
        Format::Dimacs => dimacs::read(reading, source),
    }
}
