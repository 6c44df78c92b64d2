//! The names behind the numbers of `logic`. Index the table with a `Sort`, `Const`, `Predicate`, `Function`,
//! `Var` or `Name`.
//!
//! Two symbols may share a name: TPTP's p/1 and p/2, or the element 1 of two domains.

use std::ops::Index;

use super::{Name, Names, Span};
use crate::logic::{Const, Predicate, Signature, Sort, Term, Var};

/// The name of the one sort of a problem that names none.
pub const DEFAULT_SORT: &str = "$i";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Function(pub u32);

#[derive(Clone, Debug)]
pub struct SortInfo {
    pub name: Name,
    /// Whether a domain is declared: then `constants` are all the elements, and they differ.
    pub closed: bool,
    /// The predicate that stands for `=` on this sort.
    pub equality: Predicate,
    /// Ascending. After clausification there is at least one.
    pub constants: Vec<Const>,
}

#[derive(Clone, Debug)]
pub struct ConstantInfo {
    /// For an application, the function's name. [`Symbols::constant_text`] gives the whole term.
    pub name: Name,
    pub sort: Sort,
    pub kind: ConstantKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ConstantKind {
    Plain,
    /// A TPTP numeral, or a distinct object with its double quotes. No two are equal.
    Value,
    /// A ground term such as f(a). Its arguments are earlier constants.
    Application(Function, Box<[Const]>),
    /// Generated: a Skolem constant, or the element of a sort that has no other.
    Witness,
}

#[derive(Clone, Debug)]
pub struct PredicateInfo {
    pub name: Name,
    pub sorts: Vec<Sort>,
    pub kind: PredicateKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PredicateKind {
    User,
    /// Equality on the sort of its two arguments.
    Equality,
    /// Generated: the name of a subformula.
    Definition,
}

#[derive(Clone, Debug)]
pub struct FunctionInfo {
    pub name: Name,
    pub arguments: Vec<Sort>,
    pub result: Sort,
}

/// In a formula, unlike in a clause, each quantified variable has a number of its own in the whole problem.
#[derive(Clone, Copy, Debug)]
pub struct VariableInfo {
    pub name: Name,
    pub sort: Sort,
    /// Where it is bound, or else first used.
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Symbols {
    pub names: Names,
    pub sorts: Vec<SortInfo>,
    pub constants: Vec<ConstantInfo>,
    pub predicates: Vec<PredicateInfo>,
    pub functions: Vec<FunctionInfo>,
    pub variables: Vec<VariableInfo>,
}

macro_rules! index_by {
    ($($id:ty => $table:ident: $info:ty),*) => {$(
        impl Index<$id> for Symbols {
            type Output = $info;

            fn index(&self, id: $id) -> &$info {
                &self.$table[id.0 as usize]
            }
        }
    )*};
}

index_by!(
    Sort => sorts: SortInfo,
    Const => constants: ConstantInfo,
    Predicate => predicates: PredicateInfo,
    Function => functions: FunctionInfo,
    Var => variables: VariableInfo
);

impl Index<Name> for Symbols {
    type Output = str;

    fn index(&self, name: Name) -> &str {
        &self.names[name]
    }
}

impl Symbols {
    pub fn add_sort(&mut self, name: Name, closed: bool) -> Sort {
        let sort = Sort(self.sorts.len() as u32);
        let sign = self.names.intern("=");
        let equality = self.add_predicate(sign, vec![sort; 2], PredicateKind::Equality);
        self.sorts.push(SortInfo { name, closed, equality, constants: Vec::new() });
        sort
    }

    pub fn add_constant(&mut self, name: Name, sort: Sort, kind: ConstantKind) -> Const {
        let constant = Const(self.constants.len() as u32);
        self.constants.push(ConstantInfo { name, sort, kind });
        self.sorts[sort.index()].constants.push(constant);
        constant
    }

    pub fn add_predicate(&mut self, name: Name, sorts: Vec<Sort>, kind: PredicateKind) -> Predicate {
        self.predicates.push(PredicateInfo { name, sorts, kind });
        Predicate(self.predicates.len() as u32 - 1)
    }

    pub fn add_function(&mut self, name: Name, arguments: Vec<Sort>, result: Sort) -> Function {
        self.functions.push(FunctionInfo { name, arguments, result });
        Function(self.functions.len() as u32 - 1)
    }

    pub fn add_variable(&mut self, name: Name, sort: Sort, span: Span) -> Var {
        self.variables.push(VariableInfo { name, sort, span });
        Var(self.variables.len() as u32 - 1)
    }

    pub fn all_sorts(&self) -> impl Iterator<Item = Sort> + use<> {
        (0..self.sorts.len() as u32).map(Sort)
    }

    pub fn user_predicates(&self) -> impl Iterator<Item = Predicate> + '_ {
        (0..self.predicates.len() as u32).map(Predicate).filter(|&p| self[p].kind == PredicateKind::User)
    }

    pub fn is_equality(&self, predicate: Predicate) -> bool {
        self[predicate].kind == PredicateKind::Equality
    }

    /// The sort of a term of a formula.
    pub fn sort_of(&self, term: Term) -> Sort {
        match term.as_var() {
            Some(x) => self[x].sort,
            None => term.as_const().map_or(Sort(0), |c| self[c].sort),
        }
    }

    pub fn sort_name(&self, sort: Sort) -> &str {
        &self[self[sort].name]
    }

    pub fn predicate_name(&self, predicate: Predicate) -> &str {
        &self[self[predicate].name]
    }

    /// A constant as the user wrote it: `a`, or `f(a,b)`.
    pub fn constant_text(&self, constant: Const) -> String {
        let mut text = String::new();
        self.write_constant(&mut text, constant, ["(", ",", ")"], &|text, c| {
            text.push_str(&self[self[c].name])
        });
        text
    }

    /// Writes a ground term, given how to open, separate and close arguments and how to write a term's head.
    pub fn write_constant(
        &self,
        text: &mut String,
        constant: Const,
        [open, separator, close]: [&str; 3],
        head: &dyn Fn(&mut String, Const),
    ) {
        let mut unfinished: Vec<&[Const]> = Vec::new();
        let mut next = constant;
        loop {
            head(text, next);
            if let ConstantKind::Application(_, arguments) = &self[next].kind {
                text.push_str(open);
                unfinished.push(&arguments[1..]);
                next = arguments[0];
                continue;
            }
            while unfinished.pop_if(|rest| rest.is_empty()).is_some() {
                text.push_str(close);
            }
            let Some(rest) = unfinished.last_mut() else { return };
            text.push_str(separator);
            (next, *rest) = (rest[0], &rest[1..]);
        }
    }

    pub fn signature(&self) -> Signature {
        Signature {
            domains: self.sorts.iter().map(|sort| sort.constants.clone()).collect(),
            predicates: self.predicates.iter().map(|predicate| predicate.sorts.clone()).collect(),
        }
    }
}
