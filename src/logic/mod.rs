//! Function-free, many-sorted first-order syntax (section 2.1). Symbols are numbers here; `input` keeps
//! their names.

mod clause;
mod signature;
mod term;

pub use clause::{Args, Clause, Literal};
pub use signature::{Predicate, Signature, Sort};
pub use term::{Const, Term, Var};
