//! The nine rules of section 3. Each file opens with its rule.

mod backjump;
mod conflict;
mod decide;
mod factorize;
mod failure;
mod propagate;
mod resolve;
mod skip;
mod success;
