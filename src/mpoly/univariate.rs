//! A polynomial seen in one variable, with coefficients in the others.
//!
//! Terms with one exponent of that variable keep their order when it is removed, so nothing is sorted.

use super::Geobucket;
use super::terms::with_monomial;
use crate::mpoly::prelude::*;

impl<R: Ring> PolyRing<R> {
    /// The exponents of `var` that occur, descending, each with its coefficient.
    pub fn to_univariate(&self, a: View<'_, R::Elem>, var: usize) -> Vec<(Int, Poly<R::Elem>)> {
        let layout = self.layout(a);
        let Ranks { exponents, of_term } = Ranks::new(layout, a.exps, var);
        let mut lengths = memory::filled(exponents.len(), 0);
        of_term.iter().for_each(|&rank| lengths[rank] += 1);
        let empty = lengths.iter().map(|&len| Poly::with_capacity(len, layout.words(), a.bits));
        let mut parts = memory::collect(exponents.into_iter().zip(empty));
        with_words!(layout.words(), |words| {
            for ((coeff, monomial), &rank) in a.terms().zip(&of_term) {
                layout.remove_var(parts[rank].1.push_copy(words, coeff.clone(), monomial), var);
            }
        });
        parts.reverse();
        parts
    }

    /// The sum of each coefficient times its power of `var`.
    pub fn join_univariate<'a>(
        &self,
        parts: impl IntoIterator<Item = (Int, View<'a, R::Elem>)>,
        var: usize,
    ) -> Poly<R::Elem> {
        let mut sum = Geobucket::default();
        for (exponent, part) in parts {
            let mut term = part.to_poly();
            self.mul_power_assign(&mut term, var, &exponent);
            sum.add(self, term);
        }
        sum.drain(self)
    }

    /// `a *= var^exponent`.
    pub fn mul_power_assign(&self, a: &mut Poly<R::Elem>, var: usize, exponent: &Int) {
        let layout = self.widen(a, (exponent * &self.order.weights()[var].into()).bits() as usize);
        with_monomial(layout.words(), |power| {
            match exponent.to_u64() {
                Some(exponent) => layout.mul_power(power, var, exponent),
                None => layout.mul_power_int(power, var, exponent),
            };
            self.mul_packed(a, power);
        });
    }

    /// The coefficient of a product of powers of distinct variables, each given as `(var, exponent)`.
    pub fn coefficient(&self, a: View<'_, R::Elem>, powers: &[(usize, u64)]) -> Poly<R::Elem> {
        let layout = self.layout(a);
        let has = |monomial: &[u64], &(var, exponent): &(usize, u64)| match layout.is_narrow() {
            true => layout.exponent(monomial, var) == exponent,
            false => layout.exponent_int(monomial, var) == exponent.into(),
        };
        let Some(&(first, wanted)) = powers.first() else { return a.to_poly() };
        let mut coefficient = Poly::with_capacity(a.len().min(16), layout.words(), a.bits);
        with_words!(layout.words(), |words| {
            for (i, _) in layout.column(a.exps, first).enumerate().filter(|&(_, exponent)| exponent == wanted)
            {
                if powers.iter().all(|power| has(words.at(a.exps, i), power)) {
                    let monomial = coefficient.push_copy(words, a.coeffs[i].clone(), words.at(a.exps, i));
                    powers.iter().for_each(|&(var, exponent)| layout.div_power(monomial, var, exponent));
                }
            }
        });
        coefficient
    }

    /// The coefficient of the highest power of `var`.
    pub fn leading_coefficient(&self, a: View<'_, R::Elem>, var: usize) -> Poly<R::Elem> {
        match self.degree(a, var) {
            u64::MAX => self.to_univariate(a, var).swap_remove(0).1,
            degree => self.coefficient(a, &[(var, degree)]),
        }
    }

    /// Whether no variable occurs but `var`.
    pub fn is_univariate(&self, a: View<'_, R::Elem>, var: usize) -> bool {
        self.used_vars(a).iter().all(|&used| used == var)
    }

    /// The coefficients of a polynomial in `var` alone, the constant first.
    pub fn to_dense(&self, a: View<'_, R::Elem>, var: usize) -> Vec<R::Elem> {
        let mut dense = memory::filled(dense_len(&self.degree_int(a, var)), self.ring.zero());
        for (coeff, exponent) in a.coeffs.iter().zip(self.layout(a).column(a.exps, var)) {
            dense[exponent as usize] = coeff.clone();
        }
        dense
    }

    /// The polynomial in `var` with these coefficients, the constant first.
    pub fn dense_in(&self, coeffs: &[R::Elem], var: usize) -> Poly<R::Elem> {
        let terms = || coeffs.iter().enumerate().rev().filter(|(_, c)| !self.ring.is_zero(c));
        let mut a = Poly::default();
        let Some((degree, lead)) = terms().next() else { return a };
        // The first term sets the width, and packing is linear.
        self.push_powers(&mut a, lead.clone(), &[(var, degree as u64)]);
        if let [top] = a.exps[..] {
            let step = top / degree.max(1) as u64;
            a.reset(terms().count(), 1, a.bits);
            terms().for_each(|(exponent, coeff)| a.push(coeff.clone(), &[exponent as u64 * step]));
        } else {
            terms().skip(1).for_each(|(exponent, coeff)| {
                self.push_powers(&mut a, coeff.clone(), &[(var, exponent as u64)])
            });
        }
        a
    }
}

/// The length of a dense polynomial of this degree. No memory holds one of 2^40 coefficients.
pub(super) fn dense_len(degree: &Int) -> usize {
    match degree.small() {
        Some(degree) if degree < 1 << 40 => (degree + 1) as usize,
        _ => raise(ErrorKind::TooLarge, "the degree is too large for a dense polynomial"),
    }
}

/// The exponents of one variable, numbered.
pub(crate) struct Ranks {
    /// Those that occur, ascending.
    pub exponents: Vec<Int>,
    /// For each term, the index of its exponent.
    pub of_term: Vec<usize>,
}

impl Ranks {
    pub fn new(layout: &Layout, exps: &[u64], var: usize) -> Self {
        let column = || layout.column(exps, var).map(|exponent| exponent as usize);
        let len = column().len();
        let degree = layout.max_exponent(exps, var) as usize;
        // A table by exponent serves while it is not much longer than the polynomial.
        if layout.is_narrow() && degree <= 4 * len + 64 {
            let (mut table, mut exponents) =
                (memory::filled(degree + 1, 0), Vec::with_capacity(len.min(degree + 1)));
            column().for_each(|exponent| table[exponent] = 1);
            for (exponent, slot) in table.iter_mut().enumerate().filter(|(_, slot)| **slot == 1) {
                *slot = exponents.len();
                exponents.push(exponent.into());
            }
            return Self { exponents, of_term: memory::collect(column().map(|exponent| table[exponent])) };
        }
        if layout.is_narrow() {
            return Self::by_sorting(memory::collect(layout.column(exps, var).zip(0..len)));
        }
        Self::by_sorting(memory::collect(
            exps.chunks_exact(layout.words()).map(|m| layout.exponent_int(m, var)).zip(0..len),
        ))
    }

    fn by_sorting<T: Ord + Clone + Into<Int>>(mut terms: Vec<(T, usize)>) -> Self {
        terms.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        let (mut exponents, mut of_term) = (Vec::new(), memory::filled(terms.len(), 0));
        for equal in terms.chunk_by(|a, b| a.0 == b.0) {
            equal.iter().for_each(|&(_, term)| of_term[term] = exponents.len());
            exponents.push(equal[0].0.clone().into());
        }
        Self { exponents, of_term }
    }
}
