//! What FLINT reads in a fraction, and not in a polynomial: `1.5`, `1e-3`, `inv(x)`, `[x+1]`, `x^2^-1`,
//! and the elementary functions at those of 0 and 1 where their value is too.

use super::{Atom, Fault, Reader, Semantics, in_word};
use crate::mpoly::prelude::*;

pub(super) struct Function {
    name: &'static str,
    /// Its values at zero and at one. The inverse alone has none here.
    values: [Option<u64>; 2],
}

static FUNCTIONS: [Function; 10] = [
    Function { name: "inv", values: [None, None] },
    Function { name: "sqrt", values: [Some(0), Some(1)] },
    Function { name: "rsqrt", values: [None, Some(1)] },
    Function { name: "exp", values: [Some(1), None] },
    Function { name: "log", values: [None, Some(0)] },
    Function { name: "sin", values: [Some(0), None] },
    Function { name: "cos", values: [Some(1), None] },
    Function { name: "tan", values: [Some(0), None] },
    Function { name: "asin", values: [Some(0), None] },
    Function { name: "atan", values: [Some(0), None] },
];

impl Function {
    #[cold]
    pub(super) fn value<S: Semantics>(
        &self,
        semantics: &S,
        argument: Atom<S::Sum>,
    ) -> Result<Atom<S::Sum>, &'static str> {
        if self.name == "inv" {
            return lone_product(semantics, [(argument, Int::from(-1))]).map(Atom::Bracket);
        }
        let point = semantics.zero_or_one(lone_product(semantics, [(argument, Int::ONE)])?);
        let value = point.and_then(|point| self.values[usize::from(point)]);
        value.map(|value| Atom::Number(value.into())).ok_or("the function has no known value here")
    }
}

/// A sum of one product of powers.
#[cold]
pub(super) fn lone_product<S: Semantics, const N: usize>(
    semantics: &S,
    powers: [(Atom<S::Sum>, Int); N],
) -> Result<S::Sum, &'static str> {
    let (mut sum, mut product) = (S::Sum::default(), semantics.one());
    for (base, exponent) in powers {
        semantics.apply(&mut product, false, base, exponent)?;
    }
    semantics.add(&mut sum, &mut product, false);
    Ok(sum)
}

impl Reader<'_> {
    /// Passes the name of a function if one is next, and returns it with the byte that is next then, or
    /// `(` for any opening bracket. A variable of the same name comes first.
    #[inline]
    pub(super) fn function(&mut self, mut next: u8) -> (Option<&'static Function>, u8) {
        let rest = &self.text[self.at..];
        let is_named = |function: &&Function| {
            let len = function.name.len();
            rest.starts_with(function.name.as_bytes())
                && rest.get(len).is_some_and(|&byte| !in_word(byte))
                && self.names.find(rest).is_none_or(|(_, found)| found < len)
        };
        let is_word = rest.get(1).is_some_and(u8::is_ascii_lowercase);
        let function = if is_word { FUNCTIONS.iter().find(is_named) } else { None };
        if let Some(function) = function {
            self.at += function.name.len();
            next = self.peek();
        }
        let opens = next == b'[' && self.names.find(&self.text[self.at..]).is_none();
        (function, if opens { b'(' } else { next })
    }

    /// A number that may have a decimal point and a power of ten.
    #[inline(always)]
    pub(super) fn decimal<S: Semantics>(&mut self, semantics: &S) -> Result<Atom<S::Sum>, Fault> {
        let (start, whole) = (self.at, self.number());
        match self.text.get(self.at) {
            Some(b'.' | b'e' | b'E') => self.rest_of_decimal(semantics, start),
            _ => Ok(Atom::Number(whole)),
        }
    }

    #[cold]
    fn rest_of_decimal<S: Semantics>(&mut self, semantics: &S, start: usize) -> Result<Atom<S::Sum>, Fault> {
        let (text, point) = (self.text, self.at);
        self.at += usize::from(text[point] == b'.');
        let places = text[self.at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        let mut digits = memory::with_capacity(point - start + places);
        digits.extend(text[start..point].iter().chain(&text[self.at..][..places]));
        self.at += places;
        let mut exponent = -Int::from(places);
        match text[self.at..] {
            [b'e' | b'E', b'0'..=b'9', ..] => {
                self.at += 1;
                exponent += &self.number();
            }
            [b'e' | b'E', sign @ (b'+' | b'-'), b'0'..=b'9', ..] => {
                self.at += 2;
                exponent += &if sign == b'-' { -self.number() } else { self.number() };
            }
            // The first release promised this one error.
            [b'/', ref rest @ ..] if self.names.find(rest).is_some() => {
                return Err(Fault(point, "a number with a decimal point needs brackets over a name".into()));
            }
            _ => {}
        }
        let Some(mantissa) = Int::from_digits(&digits).filter(|mantissa| !mantissa.is_zero()) else {
            return Ok(Atom::Number(Int::ZERO));
        };
        let powers = [(Atom::Number(mantissa), Int::ONE), (Atom::Number(10.into()), exponent)];
        lone_product(semantics, powers).map(Atom::Bracket).map_err(|cause| Fault(start, cause.into()))
    }
}
