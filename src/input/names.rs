//! Interned strings, so that reading allocates nothing for a token.

use std::hash::Hasher;
use std::ops::Index;

use hashbrown::HashTable;
use rustc_hash::FxHasher;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(u32);

impl Name {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, Default)]
pub struct Names {
    text: String,
    /// By name: where it starts and ends in `text`.
    ranges: Vec<(u32, u32)>,
    table: HashTable<Name>,
}

fn hash(bytes: &[u8]) -> u64 {
    let mut hasher = FxHasher::default();
    hasher.write(bytes);
    hasher.finish()
}

fn bytes<'a>(text: &'a str, ranges: &[(u32, u32)], name: Name) -> &'a [u8] {
    let (start, end) = ranges[name.index()];
    &text.as_bytes()[start as usize..end as usize]
}

impl Names {
    #[inline]
    pub fn find(&self, text: &str) -> Option<Name> {
        // Names are short, and a call of memcmp would cost more than this loop.
        let same =
            |known: &[u8]| known.len() == text.len() && known.iter().zip(text.bytes()).all(|(&a, b)| a == b);
        self.table.find(hash(text.as_bytes()), |&name| same(bytes(&self.text, &self.ranges, name))).copied()
    }

    #[inline]
    pub fn intern(&mut self, text: &str) -> Name {
        self.find(text).unwrap_or_else(|| self.add(text))
    }

    /// Adds a name that no table leads to, for one that is only ever printed.
    pub fn add_unlisted(&mut self, text: &str) -> Name {
        let start = self.text.len() as u32;
        self.text.push_str(text);
        self.ranges.push((start, self.text.len() as u32));
        Name(self.ranges.len() as u32 - 1)
    }

    fn add(&mut self, text: &str) -> Name {
        let name = self.add_unlisted(text);
        self.table
            .insert_unique(hash(text.as_bytes()), name, |&old| hash(bytes(&self.text, &self.ranges, old)));
        name
    }

    /// A new name: `stem` and the first number past `counter` that the input does not use with it.
    pub fn fresh(&mut self, stem: &str, counter: &mut u32) -> Name {
        loop {
            *counter += 1;
            let text = format!("{stem}{counter}");
            if self.find(&text).is_none() {
                return self.add(&text);
            }
        }
    }
}

impl Index<Name> for Names {
    type Output = str;

    fn index(&self, name: Name) -> &str {
        let (start, end) = self.ranges[name.index()];
        &self.text[start as usize..end as usize]
    }
}
