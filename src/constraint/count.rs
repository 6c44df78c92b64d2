//! How many ground literals a constrained literal covers: all, less those that violate ηᵢ and no earlier η.

use rustc_hash::FxHashMap;

use super::{ConstrainedLiteral, Constraint};
use crate::budget::{Budget, Stop};
use crate::logic::{Renaming, Signature, Term, Var};

/// About 20 ms.
const QUOTA: u64 = 2_000_000;

/// The recursion binds a variable on each level.
const MAX_VARIABLES: usize = 512;

impl ConstrainedLiteral {
    /// `None` where counting is costly, or the number does not fit.
    pub fn count(&self, signature: &Signature, budget: &Budget) -> Result<Option<u128>, Stop> {
        let scope = signature.scope(std::slice::from_ref(&self.literal));
        let sizes: Vec<u128> = scope.variables().map(|x| scope.domain(x).len() as u128).collect();
        if sizes.len() > MAX_VARIABLES
            || sizes.iter().try_fold(1u128, |n, &size| n.checked_mul(size)).is_none()
        {
            return Ok(None);
        }
        budget.within(QUOTA, || solutions(&self.constraint, &sizes, &mut FxHashMap::default(), budget))
    }
}

type Memo = FxHashMap<(Constraint, Vec<u128>), u128>;

/// `sizes` has the number of values of each variable, and 1 for those that are bound.
fn solutions(pi: &Constraint, sizes: &[u128], memo: &mut Memo, budget: &Budget) -> Result<u128, Stop> {
    if pi.is_bottom() {
        return Ok(0);
    }
    let mut renaming = Renaming::default();
    let key =
        (pi.apply(|x| renaming.rename(x)), renaming.old.iter().map(|x| sizes[x.index()]).collect::<Vec<_>>());
    let unconstrained: u128 =
        (0..).zip(sizes).filter(|&(x, _)| !renaming.has_met(Var(x))).map(|(_, size)| size).product();
    if let Some(known) = memo.get(&key) {
        return Ok(known * unconstrained);
    }
    let (all, sizes) = (key.0.disequations(), &key.1);
    let mut count: u128 = sizes.iter().product();
    for (i, eta) in all.iter().enumerate() {
        budget.spend(20 + 2 * i)?;
        let induced = |x: Var| eta.equations().iter().find(|e| e.0 == x).map_or(Term::from(x), |e| e.1);
        let mut rest = sizes.clone();
        eta.equations().iter().for_each(|(x, _)| rest[x.index()] = 1);
        count -=
            solutions(&all[..i].iter().filter_map(|eta| eta.apply(induced)).collect(), &rest, memo, budget)?;
    }
    memo.insert(key, count);
    Ok(count * unconstrained)
}
