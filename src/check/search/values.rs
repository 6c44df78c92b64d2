//! Giving values to the variables that no goal binds.
//!
//! Two values are the same to a variable if swapping them, in it and in every variable that a goal may compare it
//! with, changes the truth of no open goal. One value of each such class is enough.

use std::ops::Range;

use super::{Context, SHORTEST_LIST, Search, variable_bit};
use crate::budget::{Budget, Stop};
use crate::check::cover::Cover;
use crate::check::syntax::is_element;
use crate::logic::{Const, Var};

impl Search<'_> {
    /// The variable that was last split comes first, as it is likely to be stuck again.
    pub(super) fn free_variables(&self) -> impl Iterator<Item = Var> {
        let count = self.bindings.len();
        let first = self.last_split.min(count);
        (first..count)
            .chain(0..first)
            .map(|i| Var(i as u32))
            .filter(|&x| self.bindings[x.index()] == x.into())
    }

    /// Gives each free variable a value that keeps every goal. If one has none, it undoes all and names that one.
    pub(super) fn ground_greedily(
        &mut self,
        goals: &Range<usize>,
        context: &Context,
    ) -> Result<Option<Var>, Stop> {
        let trail = self.trail.len();
        self.survey(goals, context)?;
        'variables: for x in self.free_variables().collect::<Vec<Var>>() {
            let values = self.representatives(x, goals, context)?;
            self.trail.push(x);
            for c in values {
                self.bindings[x.index()] = c.into();
                if self.keeps(goals.clone(), x, context.budget)? {
                    continue 'variables;
                }
            }
            self.unbind(trail);
            self.last_split = x.index();
            return Ok(Some(x));
        }
        Ok(None)
    }

    fn keeps(&mut self, goals: Range<usize>, x: Var, budget: &Budget) -> Result<bool, Stop> {
        for i in goals {
            let goal = self.goals[i];
            if goal.watched & variable_bit(x) != 0 {
                self.load(goal.span);
                budget.spend(goal.cover.query_cost() + self.args.len() / 4)?;
                if goal.cover.holder(&self.args).is_some() != goal.inside {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// Of the options from `first` on, which are rows of `cover` to repair a goal, it drops those that only give a
    /// variable one more value of some class. It gives up where that would cost more than trying them.
    pub(super) fn thin_out(
        &mut self,
        first: usize,
        goal: usize,
        cover: &Cover,
        goals: &Range<usize>,
        context: &Context,
    ) -> Result<(), Stop> {
        let mut places: Vec<u32> =
            self.options[first..].iter().filter_map(|&row| Some(cover.listed(row)?.0)).collect();
        places.sort_unstable();
        for list in places.chunk_by(|a, b| a == b).filter(|list| list.len() >= SHORTEST_LIST) {
            let Some(x) = self.value(self.terms[(self.goals[goal].span.0 + list[0]) as usize]).as_var()
            else {
                continue;
            };
            self.survey(goals, context)?;
            let quota = 32 * (list.len() * goals.len()) as u64;
            if let Some(mut kept) =
                context.budget.within(quota, || self.representatives(x, goals, context))?
            {
                kept.sort_unstable();
                let mut rows = self.options.split_off(first);
                rows.retain(|&row| {
                    cover.listed(row).is_none_or(|(at, c)| at != list[0] || kept.binary_search(&c).is_ok())
                });
                self.options.extend(rows);
            }
        }
        Ok(())
    }

    fn survey(&self, goals: &Range<usize>, context: &Context) -> Result<(), Stop> {
        let partition = &mut *context.partition.borrow_mut();
        self.goals[goals.clone()].iter().try_for_each(|goal| {
            goal.cover.survey((goal.span.1 - goal.span.0) as usize, partition, context.budget)
        })
    }

    /// A value from each class, once the goals are surveyed. The most typical comes first.
    pub(super) fn representatives(
        &mut self,
        x: Var,
        goals: &Range<usize>,
        context: &Context,
    ) -> Result<Vec<Const>, Stop> {
        let (partition, budget) = (&mut *context.partition.borrow_mut(), context.budget);
        partition.reset();
        let (mut compared, mut done) = (vec![x], 0);
        while let Some(&y) = compared.get(done) {
            done += 1;
            for i in goals.clone() {
                let goal = self.goals[i];
                if goal.watched & variable_bit(y) == 0 {
                    continue;
                }
                self.load(goal.span);
                let places = || self.args.iter().zip(goal.cover.positions());
                let mut linked = false;
                for (_, position) in places().filter(|&(&t, _)| t == y.into()) {
                    budget.spend(1 + (self.args.len() + position.classes.len()) / 4)?;
                    partition.refine(&position.classes);
                    linked |= position.linked;
                }
                for (t, _) in places().filter(|(_, position)| linked && position.linked) {
                    partition.refine(t.as_const().map(|c| (0, c)).as_slice());
                    compared.extend(t.as_var().filter(|z| !compared.contains(z)));
                }
            }
        }
        let sort = self.sorts[x.index()];
        let mut classes = partition.classes();
        budget.spend(4 + goals.len() / 4 + classes.len())?;
        classes.retain(|&(_, c)| is_element(context.signature, c, sort));
        classes.dedup_by_key(|&mut (class, _)| class);
        let typical = context.signature.domain(sort).iter().copied().find(|&c| partition.is_untouched(c));
        Ok(typical.into_iter().chain(classes.into_iter().map(|(_, c)| c)).collect())
    }
}
