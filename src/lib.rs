//! A model-building solver for function-free first-order logic.
#![allow(dead_code, unused_imports)]

mod budget;
mod check;
mod constraint;
mod evidence;
mod input;
mod logic;
mod prepare;
mod solver;
