//! The checker against brute force, and against damaged evidence.

mod formulas;
mod indexes;
mod models;
mod proofs;
pub mod random;
