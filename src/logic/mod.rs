//! Function-free, many-sorted first-order syntax (section 2.1). Symbols are numbers here; `input` keeps
//! their names.

mod clause;
mod signature;
mod term;
mod unify;

pub use clause::{Args, Clause, Literal};
pub use signature::{Predicate, Scope, Signature, Sort};
pub use term::{Const, Term, Var};
pub use unify::{Renaming, Substitution, Unifier, identity};
