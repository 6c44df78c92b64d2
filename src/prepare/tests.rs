use fastrand::Rng;

use super::{Steps, auto};
use crate::budget::Budget;
use crate::testing::{OnPanic, assert_right, cases, random_set, seed};

#[test]
fn every_step_agrees_with_brute_force_and_finds_its_way_back() {
    for case in seed()..seed() + cases(3000) {
        let mut random = Rng::with_seed(case);
        let mut set = random_set(&mut random);
        // Sparse sets have more to eliminate, and more sorts to tell apart.
        if case % 2 == 0 {
            set.clauses.truncate(random.usize(2..7));
        }
        let _context = OnPanic(case, &set);
        for steps in Steps::each_alone().chain([Steps::ALL]) {
            assert_right(&set, &auto(&set, steps, case % 3, &Budget::unlimited(), None).unwrap());
        }
    }
}
