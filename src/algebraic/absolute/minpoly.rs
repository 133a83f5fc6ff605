//! A small minimal polynomial, by an affine change of the generator.
//!
//! The generator is moved to trace zero and scaled to an algebraic integer, and then divided by every
//! integer that can be found without factoring. A prime that divides the degree may divide it after a
//! shift, too. So a quadratic field gets its usual polynomial, but for large square factors.

use crate::kernel::primes::small_factors;
use crate::kernel::word;
use crate::mpoly::prelude::*;
use crate::upoly::integer;

/// Divisors below this are found by trial, in some microseconds.
const TRIAL_LIMIT: u64 = 1 << 11;

/// The primitive polynomial of a generator `y`, where the original one is `(scale y + shift) / divisor`.
#[derive(Clone)]
pub struct Minpoly {
    pub poly: Vec<Int>,
    scale: Int,
    shift: Int,
    divisor: Int,
}

impl Minpoly {
    pub fn new(poly: &[Int]) -> Self {
        Self { poly: integer::primitive_part(poly), scale: Int::ONE, shift: Int::ZERO, divisor: Int::ONE }
    }

    fn degree(&self) -> usize {
        self.poly.len() - 1
    }

    /// The square of the length, with a penalty for a generator that is not integral.
    pub fn size(&self) -> Int {
        let lead = &self.poly[self.degree()];
        let length = Integers.dot(&self.poly, &self.poly);
        if lead.is_one() { length } else { &(length * &lead.pow(2)) << 4 }
    }

    /// The same for the `w` with `y = (scale w + shift) / divisor`.
    fn changed(&self, scale: &Int, shift: &Int, divisor: &Int) -> Self {
        Self {
            poly: integer::primitive_part(&substitute(&self.poly, scale, shift, divisor)),
            scale: &self.scale * scale,
            shift: &self.scale * shift + &(&self.shift * divisor),
            divisor: &self.divisor * divisor,
        }
    }

    /// The smallest of this polynomial and those that the changes give.
    pub fn simplified(self) -> Self {
        let (one, zero, degree) = (&Int::ONE, &Int::ZERO, Int::from(self.degree()));
        let [.., second, lead] = &self.poly[..] else { return self };
        let common = degree.gcd(second);
        let divisor = lead * &degree.div_exact(&common);
        let mut centred = self.changed(one, &-second.div_exact(&common), &divisor).without_divisors();
        let (primes, rest) = small_factors(self.degree() as u64, self.degree() as u64);
        for prime in primes.iter().map(|power| power.0).chain((rest > 1).then_some(rest)) {
            while let Some(smaller) = centred.divided_after_shift(prime) {
                centred = smaller;
            }
        }
        let twice_trace = -(&centred.poly[self.degree() - 1] << 1);
        let mean = (twice_trace + &degree).div_rem(&(&degree << 1), Rounding::Floor).0;
        let choices = [centred.changed(one, &mean, one), self.changed(one, zero, lead).without_divisors()];
        choices.into_iter().fold(self, |best, other| if other.size() < best.size() { other } else { best })
    }

    /// Whether an integral generator stays integral over `divisor`.
    fn is_divisible(&self, divisor: &Int) -> bool {
        let mut power = Int::ONE;
        self.poly.iter().rev().skip(1).all(|coeff| {
            power *= divisor;
            coeff.checked_div(&power).is_some()
        })
    }

    /// An integral generator over the greatest divisor that trial, GCDs and roots can find.
    fn without_divisors(mut self) -> Self {
        let (mut rest, mut pending) = (Int::content(&self.poly[..self.degree()]), Vec::new());
        for trial in std::iter::once(2).chain((3..TRIAL_LIMIT).step_by(2)) {
            if rest.bits() <= 1 {
                break;
            }
            if rest.modulo_word(trial) == 0 {
                pending.push(trial.into());
                rest = without_powers(rest, &trial.into());
            }
        }
        pending.extend((rest.bits() > 1).then_some(rest));
        while let Some(divisor) = pending.pop() {
            checkpoint();
            let mut power = Int::ONE;
            while self.is_divisible(&(&power * &divisor)) {
                power *= &divisor;
            }
            if !power.is_one() {
                self = self.changed(&power, &Int::ZERO, &Int::ONE);
            }
            if divisor > TRIAL_LIMIT.into() {
                pending.extend(self.split(&divisor));
            }
        }
        self
    }

    /// Proper divisors of an integer that the coefficients suggest.
    fn split(&self, n: &Int) -> Vec<Int> {
        let coeffs = || self.poly.iter().rev().zip(0..).skip(1).filter(|(coeff, _)| !coeff.is_zero());
        let mut shared = coeffs().map(|(coeff, _)| without_powers(coeff.clone(), n).gcd(n));
        if let Some(divisor) = shared.find(|divisor| !divisor.is_one()) {
            return vec![n.div_exact(&divisor), divisor];
        }
        let stride = coeffs().fold(0, |stride, (_, index)| word::gcd(stride, index));
        Vec::from_iter((2..=stride).filter(|&k| stride.is_multiple_of(k)).find_map(|k| exact_root(n, k)))
    }

    /// The generator less some integer and over `prime`, if that is integral.
    fn divided_after_shift(&self, prime: u64) -> Option<Self> {
        let (scale, power) = (Int::from(prime), Int::from(prime).pow(self.degree() as u64));
        let has_norm =
            |shift: &Int| upoly::evaluate(&Integers, &self.poly, shift).checked_div(&power).is_some();
        let mut changes =
            (0..prime).map(Int::from).filter(has_norm).map(|b| self.changed(&scale, &b, &Int::ONE));
        changes.find(|changed| changed.poly[self.degree()].is_one())
    }

    /// `y` as a quotient of polynomials, from the original generator as one.
    pub fn of_quotient<R: Ring>(&self, ring: &R, u: &[R::Elem], v: &[R::Elem]) -> [Vec<R::Elem>; 2] {
        let times = |poly, factor| upoly::scale(ring, poly, &ring.int(factor));
        [upoly::sub(ring, &times(u, &self.divisor), &times(v, &self.shift)), times(v, &self.scale)]
    }

    /// Polynomials of one length in the original generator, in terms of this one and up to one constant.
    pub fn rewrite<'a>(&self, elements: impl Iterator<Item = &'a [Int]>) -> Vec<Vec<Int>> {
        let rewritten = elements.map(|element| substitute(element, &self.scale, &self.shift, &self.divisor));
        without_content(rewritten.collect())
    }

    /// Reduced elements over the first of them, without denominators, unless that has no inverse.
    pub fn monic_associate(&self, elements: &[Vec<Int>]) -> Option<Vec<Vec<Int>>> {
        let inverse = match &elements[0][..] {
            [] => return None,
            [_] => vec![Int::ONE],
            first => {
                let (resultant, inverse, _) = integer::extended_resultant(first, &self.poly);
                (!resultant.is_zero()).then(|| integer::primitive_part(&inverse))?
            }
        };
        let reduce = |element: &Vec<Int>| {
            checkpoint();
            let (_, remainder, scalings) =
                integer::pseudo_div_rem(&upoly::mul(&Integers, element, &inverse), &self.poly);
            (remainder, scalings)
        };
        let reduced: Vec<_> = elements.iter().map(reduce).collect();
        let (lead, most) = (&self.poly[self.degree()], reduced.iter().map(|pair| pair.1).max()?);
        let scaled =
            reduced.iter().map(|(r, scalings)| upoly::scale(&Integers, r, &lead.pow(most - scalings)));
        Some(without_content(scaled.collect()))
    }
}

/// `f((scale y + shift) / divisor)`, times `divisor` to one less than the length of `f`.
fn substitute(f: &[Int], scale: &Int, shift: &Int, divisor: &Int) -> Vec<Int> {
    fn times_powers<'a>(coeffs: impl Iterator<Item = &'a mut Int>, base: &Int) {
        let mut power = Int::ONE;
        for coeff in coeffs {
            *coeff *= &power;
            power *= base;
        }
    }
    checkpoint();
    let mut f = f.to_vec();
    times_powers(f.iter_mut().rev(), divisor);
    upoly::normalise(&Integers, &mut f);
    if !shift.is_zero() {
        f = upoly::taylor_shift(&Integers, &f, shift);
    }
    times_powers(f.iter_mut(), scale);
    f
}

/// The elements over their common content, signed so that the first leads with a positive coefficient.
fn without_content(mut elements: Vec<Vec<Int>>) -> Vec<Vec<Int>> {
    let content = Int::content(elements.iter().flatten());
    let content = if elements[0].last().is_some_and(Int::is_negative) { -content } else { content };
    elements.iter_mut().flatten().for_each(|coeff| *coeff = coeff.div_exact(&content));
    elements
}

fn without_powers(mut n: Int, base: &Int) -> Int {
    while let Some(quotient) = n.checked_div(base) {
        checkpoint();
        n = quotient;
    }
    n
}

/// The `k`-th root of a positive integer, if it has one, by Newton's iteration from above.
fn exact_root(n: &Int, k: u64) -> Option<Int> {
    let mut root = &Int::ONE << n.bits().div_ceil(k);
    loop {
        let quotient = n.div_rem(&root.pow(k - 1), Rounding::Floor).0;
        if quotient >= root {
            return (root.pow(k) == *n).then_some(root);
        }
        root = (&root * &(k - 1).into() + &quotient).div_rem(&k.into(), Rounding::Floor).0;
    }
}
