//! Finds the patterns that generalise a tuple, or unify with it.
//!
//! Many patterns of one shape, such as the ground ones, go into a hash table. The rest go into a sieve of bit
//! sets, which tests 64 of them in one step whatever their shapes.

use std::cell::OnceCell;
use std::hash::Hasher;

use hashbrown::HashTable;
use rustc_hash::{FxHashMap, FxHasher};
use smallvec::SmallVec;

use super::cover::{Equation, Patterns};
use crate::budget::{Budget, Stop};
use crate::logic::Term;

/// With fewer rows than one word of the sieve, a table is no faster.
const SMALLEST_TABLE: usize = 65;

#[derive(Default)]
pub struct Index {
    tables: Vec<Table>,
    sieve: Sieve,
}

impl Index {
    pub fn new(patterns: &Patterns, budget: &Budget) -> Result<Self, Stop> {
        let all = 0..patterns.len() as u32;
        if patterns.len() < SMALLEST_TABLE {
            return Ok(Self { tables: Vec::new(), sieve: Sieve::new(patterns, all.collect(), budget)? });
        }
        let shape =
            |row: u32| patterns.get(row).iter().map(|&(at, t)| (at, t.max(Term::constant(u32::MAX >> 1))));
        let mut numbers: FxHashMap<Vec<Equation>, usize> = FxHashMap::default();
        let mut groups: Vec<Vec<u32>> = Vec::new();
        let mut group = 0;
        for row in all {
            budget.spend(1)?;
            if row == 0 || !shape(row).eq(shape(row - 1)) {
                group = *numbers.entry(shape(row).collect()).or_insert(groups.len());
                groups.resize_with(numbers.len(), Vec::new);
            }
            groups[group].push(row);
        }
        let (mut tables, mut rest) = (Vec::new(), Vec::new());
        for rows in groups {
            if rows.len() >= SMALLEST_TABLE && constants(patterns, rows[0]).next().is_some() {
                tables.push(Table::new(patterns, rows, budget)?);
            } else {
                rest.extend(rows);
            }
        }
        Ok(Self { tables, sieve: Sieve::new(patterns, rest, budget)? })
    }

    /// The first row that generalises `args` and is `wanted`.
    #[inline]
    pub fn generalisation(
        &self,
        patterns: &Patterns,
        args: &[Term],
        wanted: impl Fn(u32) -> bool,
    ) -> Option<u32> {
        let fits = |&row: &u32| patterns.generalises(row, args) && wanted(row);
        for table in &self.tables {
            if let Some(&row) = table.key(args).and_then(|key| table.by_key.find(key, fits)) {
                return Some(row);
            }
        }
        self.sieve.find(args, true, fits)
    }

    pub fn estimate(&self, patterns: &Patterns, args: &[Term]) -> usize {
        let mut count = 0;
        for table in &self.tables {
            count += match table.key(args) {
                Some(key) => {
                    table.by_key.iter_hash(key).filter(|&&row| patterns.may_unify(row, args)).count()
                }
                None => table.shortest_list(patterns, args).len(),
            };
        }
        if self.sieve.columns.is_empty() {
            return count + self.sieve.rows.iter().filter(|&&row| patterns.may_unify(row, args)).count();
        }
        count + self.sieve.sift(args, false).map(|word| word.count_ones() as usize).sum::<usize>()
    }

    pub fn candidates(&self, patterns: &Patterns, args: &[Term], rows: &mut Vec<u32>) -> usize {
        let mut seen = 0;
        let mut offer = |&row: &u32| {
            seen += 1;
            if patterns.may_unify(row, args) {
                rows.push(row);
            }
        };
        for table in &self.tables {
            match table.key(args) {
                Some(key) => table.by_key.iter_hash(key).for_each(&mut offer),
                None => table.shortest_list(patterns, args).iter().for_each(&mut offer),
            }
        }
        self.sieve.find(args, false, |row| {
            offer(row);
            false
        });
        seen
    }

    pub fn query_cost(&self) -> usize {
        1 + self.tables.len() + self.sieve.rows.len() / 64 + self.sieve.columns.len() / 2
    }
}

fn constants(patterns: &Patterns, row: u32) -> impl Iterator<Item = Equation> {
    patterns.get(row).iter().copied().filter(|(_, t)| t.is_const())
}

/// `None` if one of `terms` is a variable.
#[inline]
fn hash(terms: impl Iterator<Item = Term>) -> Option<u64> {
    let mut hasher = FxHasher::default();
    for t in terms {
        hasher.write_u32(t.as_const()?.0);
    }
    Some(hasher.finish())
}

/// Rows that have their constants at the same positions.
struct Table {
    rows: Vec<u32>,
    by_key: HashTable<u32>,
    /// Each of those positions, with the rows by their constant there once a join has asked for them.
    columns: Vec<(u32, OnceCell<RowsByConstant>)>,
}

type RowsByConstant = FxHashMap<Term, Vec<u32>>;

impl Table {
    fn new(patterns: &Patterns, rows: Vec<u32>, budget: &Budget) -> Result<Self, Stop> {
        let key = |&row: &u32| hash(constants(patterns, row).map(|(_, c)| c)).unwrap_or_default();
        let mut by_key = HashTable::with_capacity(rows.len());
        for row in &rows {
            budget.spend(2)?;
            by_key.insert_unique(key(row), *row, key);
        }
        let columns = constants(patterns, rows[0]).map(|(at, _)| (at, OnceCell::new())).collect();
        Ok(Self { rows, by_key, columns })
    }

    #[inline]
    fn key(&self, args: &[Term]) -> Option<u64> {
        hash(self.columns.iter().map(|(at, _)| args[*at as usize]))
    }

    /// The rows that agree with `args` in its most selective position.
    fn shortest_list(&self, patterns: &Patterns, args: &[Term]) -> &[u32] {
        let mut shortest = &self.rows[..];
        for (column, (at, lists)) in self.columns.iter().enumerate() {
            if args[*at as usize].is_const() {
                let lists = lists.get_or_init(|| self.rows_by_constant(patterns, column));
                let list = lists.get(&args[*at as usize]).map_or(&[][..], Vec::as_slice);
                if list.len() < shortest.len() {
                    shortest = list;
                }
            }
        }
        shortest
    }

    fn rows_by_constant(&self, patterns: &Patterns, column: usize) -> RowsByConstant {
        let mut lists = RowsByConstant::default();
        for &row in &self.rows {
            if let Some((_, c)) = constants(patterns, row).nth(column) {
                lists.entry(c).or_default().push(row);
            }
        }
        lists
    }
}

/// Rows of any shape, and bit sets over them.
#[derive(Default)]
struct Sieve {
    rows: Vec<u32>,
    /// The positions where some row has a constant; none if it is quicker to try each row.
    columns: Vec<u32>,
    /// The sets, end to end. The first are, for each column, the rows with no constant there.
    words: Vec<u64>,
    /// For a position and a constant: where the set of the rows that allow it starts.
    starts: FxHashMap<Equation, usize>,
}

impl Sieve {
    fn new(patterns: &Patterns, rows: Vec<u32>, budget: &Budget) -> Result<Self, Stop> {
        let sieve = Self { rows, ..Self::default() };
        if sieve.rows.len() <= 6 {
            return Ok(sieve);
        }
        let mut columns: Vec<u32> = Vec::new();
        for (at, _) in sieve.rows.iter().flat_map(|&row| constants(patterns, row)) {
            if let Err(place) = columns.binary_search(&at) {
                columns.insert(place, at);
            }
        }
        if sieve.rows.len() <= 2 * columns.len() {
            return Ok(sieve);
        }
        let width = sieve.rows.len().div_ceil(64);
        let column = |at: u32| columns.partition_point(|&other| other < at) * width;
        let cells =
            || (0..).zip(&sieve.rows).flat_map(|(i, &row)| constants(patterns, row).map(move |e| (i, e)));
        let mut words = vec![u64::MAX; columns.len() * width];
        for (i, (at, _)) in cells() {
            words[column(at) + i / 64] &= !(1 << (i % 64));
        }
        let mut starts = FxHashMap::default();
        for (i, (at, c)) in cells() {
            let start = *starts.entry((at, c)).or_insert(words.len());
            if start == words.len() {
                budget.spend(width)?;
                words.extend_from_within(column(at)..column(at) + width);
            }
            words[start + i / 64] |= 1 << (i % 64);
        }
        Ok(Self { rows: sieve.rows, columns, words, starts })
    }

    /// The set of rows whose constants agree with those of `args`, and meet no variable if `generalising`.
    #[inline]
    fn sift(&self, args: &[Term], generalising: bool) -> impl Iterator<Item = u64> {
        let width = self.rows.len().div_ceil(64);
        let mut sets: SmallVec<[usize; 32]> = SmallVec::new();
        for (column, &at) in self.columns.iter().enumerate() {
            let t = args[at as usize];
            if t.is_const() {
                sets.push(self.starts.get(&(at, t)).map_or(column * width, |&start| start));
            } else if generalising {
                sets.push(column * width);
            }
        }
        (0..width).map(move |i| {
            let present = u64::MAX >> ((i + 1) * 64).saturating_sub(self.rows.len());
            sets.iter().fold(present, |word, start| word & self.words[start + i])
        })
    }

    #[inline]
    fn find(&self, args: &[Term], generalising: bool, mut wanted: impl FnMut(&u32) -> bool) -> Option<u32> {
        if self.columns.is_empty() {
            return self.rows.iter().copied().find(wanted);
        }
        for (i, mut word) in self.sift(args, generalising).enumerate() {
            while word != 0 {
                let row = self.rows[i * 64 + word.trailing_zeros() as usize];
                if wanted(&row) {
                    return Some(row);
                }
                word &= word - 1;
            }
        }
        None
    }
}
