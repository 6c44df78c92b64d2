//! The solver's events, in the user's names.

use std::fmt;

use crate::output::Printer;
use crate::solver::{self, Assignment, BackjumpCase, Instances};

/// One rule application. Literals, clauses and conflict sets are in the paper's notation.
///
/// It displays as one line that starts with the rule's name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A constrained literal was deduced.
    #[non_exhaustive]
    Propagate {
        /// What joined the trail.
        literal: String,
        /// Its decision level.
        level: u32,
        /// The clause that implies it.
        reason: String,
    },
    /// A constrained literal was guessed.
    #[non_exhaustive]
    Decide {
        /// What joined the trail.
        literal: String,
        /// The decision level that it opens.
        level: u32,
    },
    /// Instances of a clause are false.
    #[non_exhaustive]
    Conflict {
        /// Those instances.
        conflict: String,
    },
    /// The trail is a model.
    Success,
    /// The empty clause has been derived.
    Failure,
    /// The last literal of the trail has no part in the conflict.
    #[non_exhaustive]
    Skip {
        /// What left the trail.
        literal: String,
    },
    /// The conflict clause was resolved with the reason of the last literal of the trail.
    #[non_exhaustive]
    Resolve {
        /// That literal.
        literal: String,
        /// The new conflict set.
        conflict: String,
    },
    /// Two literals of the conflict clause were merged.
    #[non_exhaustive]
    Factorize {
        /// The new conflict set.
        conflict: String,
    },
    /// A clause was learned, and the trail cut back.
    #[non_exhaustive]
    Backjump {
        /// Which of the rule's three cases applied, from 1.
        case: u8,
        /// The clause.
        learned: String,
        /// The level where the search goes on.
        level: u32,
    },
    /// The trail was cut back to level 0. This is a heuristic, not a rule of the calculus.
    Restart,
}

impl Event {
    pub(super) fn new(printer: &Printer, event: &solver::Event) -> Self {
        let clause = |clause: &crate::logic::Clause| {
            printer.clause(clause, &printer.variable_names(clause.variable_count()))
        };
        let literal = |assignment: &Assignment| printer.constrained(&assignment.literal);
        let set = |Instances { clause, sigma, constraint }: &Instances| {
            let names = printer.variable_names(clause.variable_count());
            let instance = printer.clause(&clause.apply(|x| sigma[x.index()]), &names);
            if constraint.is_top() {
                instance
            } else {
                format!("({instance}; {})", printer.constraint(constraint, &names))
            }
        };
        match event {
            solver::Event::Propagate(assignment) => Self::Propagate {
                literal: literal(assignment),
                level: assignment.level,
                reason: assignment
                    .reason
                    .as_ref()
                    .map(|reason| clause(&reason.instances.clause))
                    .unwrap_or_default(),
            },
            solver::Event::Decide(assignment) => {
                Self::Decide { literal: literal(assignment), level: assignment.level }
            }
            solver::Event::Conflict { conflict, .. } => Self::Conflict { conflict: set(conflict) },
            solver::Event::Success => Self::Success,
            solver::Event::Failure => Self::Failure,
            solver::Event::Skip(assignment) => Self::Skip { literal: literal(assignment) },
            solver::Event::Resolve { with, conflict, .. } => {
                Self::Resolve { literal: literal(with), conflict: set(conflict) }
            }
            solver::Event::Factorize { conflict, .. } => Self::Factorize { conflict: set(conflict) },
            solver::Event::Backjump { case, learned, level, .. } => {
                let case = match case {
                    BackjumpCase::Empty => 1,
                    BackjumpCase::Assertive => 2,
                    BackjumpCase::Blocking => 3,
                };
                Self::Backjump { case, learned: clause(learned), level: *level }
            }
            solver::Event::Restart { .. } => Self::Restart,
        }
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Propagate { literal, level, reason } => {
                write!(f, "Propagate {literal} on level {level}, by {reason}")
            }
            Self::Decide { literal, level } => write!(f, "Decide {literal} on level {level}"),
            Self::Conflict { conflict } => write!(f, "Conflict {conflict}"),
            Self::Success => f.write_str("Success"),
            Self::Failure => f.write_str("Failure"),
            Self::Skip { literal } => write!(f, "Skip {literal}"),
            Self::Resolve { literal, conflict } => write!(f, "Resolve on {literal}, giving {conflict}"),
            Self::Factorize { conflict } => write!(f, "Factorize to {conflict}"),
            Self::Backjump { case, learned, level } => {
                write!(f, "Backjump ({case}) to level {level}, learning {learned}")
            }
            Self::Restart => f.write_str("Restart"),
        }
    }
}
