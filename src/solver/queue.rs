//! The queue PQ of candidates for Propagate (section 8.4). What a candidate already has defined is taken out only
//! when its turn comes.

use std::collections::VecDeque;

use super::ground::ClauseRef;
use super::trail::{Falsified, Lit};
use crate::constraint::ConstrainedLiteral;

#[derive(Clone, Default)]
pub struct Queue {
    /// These come first, being the cheapest.
    pub ground: VecDeque<(Lit, ClauseRef)>,
    pub lifted: VecDeque<Falsified>,
    /// The lifted candidate whose turn it is.
    pub current: Option<Falsified>,
    /// What is left of it, with free variables eliminated.
    pub pieces: Vec<ConstrainedLiteral>,
    /// A piece of it that is known to be undefined and not empty.
    pub ready: Option<ConstrainedLiteral>,
}

impl Queue {
    pub fn push_ground(&mut self, lit: Lit, reason: ClauseRef) {
        self.ground.push_back((lit, reason));
    }

    pub fn is_empty(&self) -> bool {
        self.ground.is_empty() && self.lifted.is_empty() && self.pieces.is_empty()
    }

    pub fn clear(&mut self) {
        self.ground.clear();
        self.lifted.clear();
        self.pieces.clear();
        (self.current, self.ready) = (None, None);
    }
}
