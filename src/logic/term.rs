//! A term is a variable or a constant, in one tagged word.

use std::fmt;

/// A variable, numbered within its clause or constrained literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Var(pub u32);

/// A constant, numbered across all sorts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Const(pub u32);

/// Constants sort before variables.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(u32);

const VARIABLE: u32 = 1 << 31;

impl Var {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Const {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Term {
    pub const fn var(index: u32) -> Self {
        Self(index | VARIABLE)
    }

    pub const fn constant(index: u32) -> Self {
        Self(index)
    }

    pub fn is_var(self) -> bool {
        self.0 & VARIABLE != 0
    }

    pub fn is_const(self) -> bool {
        !self.is_var()
    }

    #[inline]
    pub fn as_var(self) -> Option<Var> {
        self.is_var().then_some(Var(self.0 & !VARIABLE))
    }

    #[inline]
    pub fn as_const(self) -> Option<Const> {
        self.is_const().then_some(Const(self.0))
    }

    /// Replaces a variable by its image, and leaves a constant alone.
    #[inline]
    pub fn map(self, image: impl FnOnce(Var) -> Term) -> Term {
        self.as_var().map_or(self, image)
    }
}

impl From<Var> for Term {
    fn from(x: Var) -> Self {
        Self::var(x.0)
    }
}

impl From<Const> for Term {
    fn from(c: Const) -> Self {
        Self::constant(c.0)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_var() {
            Some(x) => write!(f, "x{}", x.0),
            None => write!(f, "c{}", self.0),
        }
    }
}
