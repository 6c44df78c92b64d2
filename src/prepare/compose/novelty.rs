//! Short paths through huge state spaces, as in planning: best-first search by novelty.
//!
//! Among the states that miss the same number of the goal's arguments, one is *novel* if it is the first to have
//! some value in some position or, less so, some pair of them. Only novel states are kept, which bounds the search
//! by a polynomial, and they are taken in order of novelty and then of distance from the goal.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::moves::{Move, System};
use crate::budget::{Budget, Stop};
use crate::evidence::StepId;
use crate::logic::{Args, Literal, Term};

type Value = (u32, Term);

/// Records the values and pairs that `changed` brings, and gives 1 or 2 if one is new.
fn novelty(
    seen: &mut FxHashSet<(u32, Value, Value)>,
    missing: u32,
    state: &[Term],
    changed: &[usize],
) -> Option<u8> {
    let mut best = None;
    for value in changed.iter().map(|&position| (position as u32, state[position])) {
        for other in (0..).zip(state.iter().copied()) {
            if seen.insert((missing, value.min(other), value.max(other))) {
                best = Some(if other == value { 1 } else { best.unwrap_or(2) });
            }
        }
    }
    best
}

pub fn path(
    system: &mut System,
    start: &Literal,
    goal: &Literal,
    budget: &Budget,
) -> Result<Option<Vec<StepId>>, Stop> {
    let mut by_first_change: FxHashMap<(usize, Term), Vec<usize>> = FxHashMap::default();
    for (index, step) in system.moves.iter().enumerate() {
        let change = step.touches.iter().find(|(_, before, after)| before != after);
        change.into_iter().for_each(|&(position, before, _)| {
            by_first_change.entry((position, before)).or_default().push(index)
        });
    }
    let missing = |state: &[Term]| {
        goal.args.iter().zip(state).filter(|(wanted, had)| wanted.is_const() && wanted != had).count() as u32
    };
    // Each state with its parent and the move from there.
    let mut nodes: Vec<(Args, usize, usize)> = vec![(start.args.clone(), 0, 0)];
    let (mut queue, mut seen) =
        (BinaryHeap::from([Reverse((0, missing(&start.args), 0))]), FxHashSet::default());
    let everywhere: Vec<usize> = (0..start.args.len()).collect();
    while let Some(Reverse((_, distance, mut node))) = queue.pop() {
        if distance == 0 {
            let mut path = Vec::new();
            while node != 0 {
                path.push(system.lemma(nodes[node].2, &nodes[node].0));
                node = nodes[node].1;
            }
            path.reverse();
            return Ok(Some(path));
        }
        let state = nodes[node].0.clone();
        for &index in state
            .iter()
            .enumerate()
            .filter_map(|(position, &c)| by_first_change.get(&(position, c)))
            .flatten()
        {
            budget.spend(1)?;
            let Move { touches, guards, .. } = &system.moves[index];
            if touches.iter().any(|&(position, before, _)| state[position] != before)
                || guards.iter().any(|guard| !guard.values.contains(&state[guard.position]))
            {
                continue;
            }
            let mut next = state.clone();
            touches.iter().for_each(|&(position, _, after)| next[position] = after);
            let changed: Vec<usize> =
                touches.iter().filter(|(_, before, after)| before != after).map(|touch| touch.0).collect();
            let left = missing(&next);
            let changed = if left == distance { &changed } else { &everywhere };
            budget.spend(10 + changed.len() * next.len())?;
            if let Some(novelty) = novelty(&mut seen, left, &next, changed).or((left == 0).then_some(0)) {
                queue.push(Reverse((novelty, left, nodes.len())));
                nodes.push((next, node, index));
            }
        }
    }
    Ok(None)
}
