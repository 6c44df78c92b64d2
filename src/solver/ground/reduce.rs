//! Deleting learned ground clauses, under `auto`. A regular run keeps all of U.
//!
//! A clause's glue is the number of levels among its literals when it was learned. Those of least glue stay for
//! good, and of the others the half that has gone unused the longest is deleted.

use super::{ClauseRef, GLUE, GroundClauses, HEADER, USED};
use crate::solver::trail::{Trail, Why};

const KEPT_GLUE: u32 = 2;
const DELETED: u32 = u32::MAX;

impl GroundClauses {
    pub fn mark_learned(&mut self, clause: ClauseRef, glue: u32, now: u32) {
        self.set_header(clause, GLUE, glue);
        self.mark_used(clause, now);
        if glue > KEPT_GLUE {
            self.deletable.push(clause);
        }
    }

    pub(super) fn mark_used(&mut self, clause: ClauseRef, now: u32) {
        self.set_header(clause, USED, now);
    }

    /// The allowance grows without bound, so the search stays complete.
    pub fn is_crowded(&self, conflicts: u32) -> bool {
        self.deletable.len() > 1000 + 12 * conflicts.isqrt() as usize
    }

    /// Gives the work that it took. No clause may be waiting in the queue.
    pub fn reduce(&mut self, trail: &mut Trail, now: u32) -> usize {
        let mut deletable = std::mem::take(&mut self.deletable);
        let staleness = |&clause: &ClauseRef| {
            u64::from(now - self.header(clause, USED) + 100) * u64::from(self.header(clause, GLUE)).pow(2)
        };
        let half = deletable.len() / 2;
        let mut ranked: Vec<(u64, u32)> =
            deletable.iter().map(|clause| (staleness(clause), clause.0)).collect();
        ranked.sort_unstable();
        for &(_, clause) in &ranked[half..] {
            let is_reason = self.literals(ClauseRef(clause))[..2].iter().any(|&lit| {
                trail.is_true(lit)
                    && trail.why(trail.place(lit.atom()).position) == Why::Ground(ClauseRef(clause))
            });
            if !is_reason {
                self.set_header(ClauseRef(clause), GLUE, DELETED);
            }
        }
        deletable.retain(|&clause| self.header(clause, GLUE) != DELETED);
        let Some(first) = ranked.iter().map(|&(_, clause)| clause).min() else { return 0 };
        let work = self.compact(ClauseRef(first), trail, &mut deletable);
        self.deletable = deletable;
        work
    }

    /// Closes the gaps from `first` on. The clauses before it, the input among them, stay where they are.
    fn compact(&mut self, first: ClauseRef, trail: &mut Trail, deletable: &mut [ClauseRef]) -> usize {
        let mut moved = Self { arena: self.arena.split_off(first.0 as usize), ..Self::default() };
        // The old copy of a clause says in its USED word where the new one is.
        for clause in moved.all().collect::<Vec<_>>() {
            let mut target = DELETED;
            if moved.header(clause, GLUE) != DELETED {
                target = self.arena.len() as u32;
                self.arena.extend_from_slice(
                    &moved.arena[clause.0 as usize..][..HEADER + moved.literals(clause).len()],
                );
            }
            moved.set_header(clause, USED, target);
        }
        let target = |clause: u32| {
            clause.checked_sub(first.0).map_or(clause, |old| moved.header(ClauseRef(old), USED))
        };
        let mut work = moved.arena.len() / 8;
        for watches in &mut self.watches {
            work += 1 + watches.len() / 4;
            watches.retain_mut(|watch| {
                let target = target(watch.clause >> 1);
                watch.clause = target << 1 | watch.clause & 1;
                target != DELETED
            });
        }
        let reasons = trail.entries.iter_mut().filter_map(|entry| match &mut entry.why {
            Why::Ground(clause) => Some(clause),
            _ => None,
        });
        reasons.chain(deletable).for_each(|clause| clause.0 = target(clause.0));
        work
    }
}
