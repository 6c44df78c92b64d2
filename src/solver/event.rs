//! What the solver shows of itself: an event for each rule application, and the parts of its state.

use crate::constraint::{ConstrainedLiteral, Constraint};
use crate::logic::{Clause, Literal, Term};

/// Where a clause of N ∪ U comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// An index into the clause set's clauses.
    Input(usize),
    /// An index into the clause set's facts.
    Fact(usize),
    /// An index into U, in the order of learning.
    Learned(usize),
}

/// (C; σ; π): the ground instances of Cσ that solve π.
///
/// σ has a term for each variable of C. Its variables are those of C again: each is mapped to itself. Variables of
/// π that Cσ lacks are existential, and numbered after those of C.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instances {
    pub clause: Clause,
    pub sigma: Vec<Term>,
    pub constraint: Constraint,
}

/// Why a literal was deduced: in these instances, all literals but the one at `position` were false.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reason {
    pub origin: Origin,
    pub instances: Instances,
    pub position: usize,
}

/// An element of the trail Γ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    pub literal: ConstrainedLiteral,
    pub level: u32,
    /// `None` for a decision.
    pub reason: Option<Reason>,
}

/// The three condition sets of Backjump.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BackjumpCase {
    /// (1) The empty clause is learned.
    Empty,
    /// (2) An assertive clause is learned.
    Assertive,
    /// (3) A clause is learned that blocks the last decision.
    Blocking,
}

/// One rule application. Each `conflict` is the conflict set after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    Propagate(Assignment),
    Decide(Assignment),
    Conflict {
        origin: Origin,
        conflict: Instances,
    },
    Success,
    Failure,
    /// The assignment left the trail.
    Skip(Assignment),
    /// `literal`, of the conflict clause before, was resolved with the reason of `with`.
    Resolve {
        literal: Literal,
        with: Assignment,
        conflict: Instances,
    },
    /// `literals`, of the conflict clause before, were merged.
    Factorize {
        literals: [Literal; 2],
        conflict: Instances,
    },
    /// `learned` joined U, and the trail was cut to `kept` assignments, the last of them on `level`.
    Backjump {
        case: BackjumpCase,
        learned: Clause,
        level: u32,
        kept: usize,
    },
    /// No rule of the calculus: the trail was cut back to level 0 (section 8.6).
    Restart {
        kept: usize,
    },
}

/// The condition of Decide that a proposed literal fails.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Illegal {
    /// Another rule comes first in a regular run.
    NotNow,
    /// It covers no ground atom.
    Empty,
    /// It covers `atom`, which the assignment at this index of the trail defines.
    Defined { atom: Literal, by: usize },
    /// It would make `instance` false, through the two distinct literals at `positions`.
    Blocked { origin: Origin, instance: Clause, positions: [usize; 2] },
}
