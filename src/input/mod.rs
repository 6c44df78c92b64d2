//! From bytes to clauses: one reader a format, one formula type, one clausifier.

mod clausify;
mod diagnostic;
mod formula;
mod include;
pub mod limits;
mod names;
mod problem;
mod source;
mod symbols;

pub use clausify::{Clausified, Equality, Lemma, LemmaRule, Premise, clausify};
pub use diagnostic::{Diagnostic, Failure, Fix, Kind, Refusal};
pub use formula::{Formula, FormulaId, Formulas, Quantifier};
#[cfg(not(target_arch = "wasm32"))]
pub use include::load_from_disk;
pub use include::{Loader, no_includes};
pub use names::{Name, Names};
pub use problem::{Problem, Role, Statement, StatementId};
pub use source::{Source, Span};
pub use symbols::{ConstantKind, DEFAULT_SORT, Function, PredicateKind, Symbols};

use crate::budget::Budget;

/// A language that problems are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The problem language, `.nrcl`.
    Nrcl,
    /// TPTP `cnf`, `fof` and `tff`.
    Tptp,
    /// An SMT-LIB 2 script.
    SmtLib,
    /// DIMACS CNF.
    Dimacs,
}

/// Reads a problem. With no format given, the extension of the source's name decides, or else its content.
pub fn read(
    _source: Source,
    _format: Option<Format>,
    _loader: Loader,
    _budget: &Budget,
) -> Result<Problem, Failure> {
    todo!()
}
