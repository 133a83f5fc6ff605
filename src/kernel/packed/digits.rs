//! Polynomials over a smaller field, with their coefficients side by side in a word.

use super::{Packed, one_lane, reduced_sums};
use crate::kernel::Reciprocal;
use crate::kernel::word::wide_mul;

/// The monic polynomial `x^n - tail`, whose `n` coefficients take `64 / n` bits each.
#[derive(Clone, Debug)]
pub struct DigitModulus {
    pub tail: Vec<u64>,
}

impl DigitModulus {
    #[inline(always)]
    pub fn digit_bits(&self) -> usize {
        64 / self.tail.len()
    }

    #[inline(always)]
    pub fn unpack(&self, element: u64) -> impl Iterator<Item = u64> + use<> {
        let bits = self.digit_bits();
        (0..self.tail.len()).map(move |i| element >> (i * bits) & u64::MAX >> (64 - bits))
    }

    #[inline(always)]
    pub fn pack(&self, digits: impl Iterator<Item = u64>) -> u64 {
        let bits = self.digit_bits();
        digits.enumerate().fold(0, |element, (i, digit)| element | digit << (i * bits))
    }
}

/// From two to four digits. Each has its own vector, so the base's lanes carry over.
#[derive(Clone, Copy)]
pub struct Digits<B: Packed, const N: usize> {
    base: B,
    tail: [B::Vector; N],
    /// How many terms of the tail may be nonzero.
    tail_len: usize,
}

impl<B: Packed, const N: usize> Digits<B, N> {
    const BITS: usize = 64 / N;
    const MASK: u64 = (1 << Self::BITS) - 1;

    #[inline(always)]
    pub fn new(base: B, modulus: &DigitModulus) -> Self {
        debug_assert!(modulus.tail.len() == N);
        let (mut tail, mut tail_len) = ([base.splat(0); N], 0);
        for (i, &term) in modulus.tail[..N].iter().enumerate() {
            (tail[i], tail_len) = (base.splat(term), if term == 0 { tail_len } else { i + 1 });
        }
        Self { base, tail, tail_len }
    }
}

impl<B: Packed, const N: usize> Packed for Digits<B, N> {
    const WIDTH: usize = B::WIDTH;

    type Vector = [B::Vector; N];
    /// The matrix of the multiplication.
    type Multiplier = [[B::Multiplier; N]; N];
    /// The coefficients below `x^N`, and those from there on.
    type Sum = [[B::Sum; N]; 2];

    #[inline(always)]
    fn splat(self, element: u64) -> Self::Vector {
        let mut a = self.tail;
        for (i, digit) in a.iter_mut().enumerate() {
            *digit = self.base.splat(element >> (i * Self::BITS) & Self::MASK);
        }
        a
    }

    #[inline(always)]
    fn load(self, source: &[u64]) -> Self::Vector {
        let (mut a, mut words) = (self.tail, [0; 8]);
        match source.len() {
            len if len >= B::WIDTH => words[..B::WIDTH].copy_from_slice(&source[..B::WIDTH]),
            len => words[..len].copy_from_slice(source),
        }
        for (i, digit) in a.iter_mut().enumerate() {
            let mut digits = words;
            for word in &mut digits[..B::WIDTH] {
                *word = *word >> (i * Self::BITS) & Self::MASK;
            }
            *digit = self.base.load(&digits);
        }
        a
    }

    #[inline(always)]
    fn store(self, target: &mut [u64], a: Self::Vector) {
        let mut words = [0; 8];
        for (i, digit) in a.into_iter().enumerate() {
            let mut digits = [0; 8];
            self.base.store(&mut digits, digit);
            for (word, digit) in words[..B::WIDTH].iter_mut().zip(digits) {
                *word |= digit << (i * Self::BITS);
            }
        }
        match target.len() {
            len if len >= B::WIDTH => target[..B::WIDTH].copy_from_slice(&words[..B::WIDTH]),
            len => target.copy_from_slice(&words[..len]),
        }
    }

    #[inline(always)]
    fn add(self, mut a: Self::Vector, b: Self::Vector) -> Self::Vector {
        for (a, b) in a.iter_mut().zip(b) {
            *a = self.base.add(*a, b);
        }
        a
    }

    #[inline(always)]
    fn sub(self, mut a: Self::Vector, b: Self::Vector) -> Self::Vector {
        for (a, b) in a.iter_mut().zip(b) {
            *a = self.base.sub(*a, b);
        }
        a
    }

    #[inline(always)]
    fn multiplier(self, mut a: Self::Vector) -> Self::Multiplier {
        let base = self.base;
        let mut matrix = [[base.multiplier(base.splat(0)); N]; N];
        for row in &mut matrix {
            for (entry, digit) in row.iter_mut().zip(a) {
                *entry = base.multiplier(digit);
            }
            for i in (0..N).rev() {
                a[i] = if i == 0 { base.splat(0) } else { a[i - 1] };
                if i < self.tail_len {
                    a[i] = base.add(a[i], base.mul_by(self.tail[i], row[N - 1]));
                }
            }
        }
        matrix
    }

    #[inline(always)]
    fn mul_by(self, a: Self::Vector, matrix: Self::Multiplier) -> Self::Vector {
        let mut product = a;
        for (i, digit) in product.iter_mut().enumerate() {
            let mut terms = [(a[0], matrix[0][i]); N];
            for row in 1..N {
                terms[row] = (a[row], matrix[row][i]);
            }
            *digit = self.base.combine(terms);
        }
        product
    }

    #[inline(always)]
    fn combine<const M: usize>(self, terms: [(Self::Vector, Self::Multiplier); M]) -> Self::Vector {
        let mut sum = self.mul_by(terms[0].0, terms[0].1);
        for &(a, b) in &terms[1..] {
            sum = self.add(sum, self.mul_by(a, b));
        }
        sum
    }

    #[inline(always)]
    fn empty_sum(self) -> Self::Sum {
        [[self.base.empty_sum(); N]; 2]
    }

    #[inline(always)]
    fn add_product(self, mut sum: Self::Sum, a: Self::Vector, b: Self::Vector) -> Self::Sum {
        let sums = sum.as_flattened_mut();
        for i in 0..N {
            for j in 0..N {
                sums[i + j] = self.base.add_product(sums[i + j], a[i], b[j]);
            }
        }
        sum
    }

    #[inline(always)]
    fn reduce_sum(self, mut sum: Self::Sum) -> Self::Vector {
        let (sums, mut reduced) = (sum.as_flattened_mut(), self.tail);
        for i in (0..N - 1).rev() {
            let top = self.base.reduce_sum(sums[N + i]);
            for j in 0..N {
                if j < self.tail_len {
                    sums[i + j] = self.base.add_product(sums[i + j], top, self.tail[j]);
                }
            }
        }
        for (digit, &sum) in reduced.iter_mut().zip(&*sums) {
            *digit = self.base.reduce_sum(sum);
        }
        reduced
    }
}

/// Five or more digits modulo a prime, which is then below 2^12. It serves the fields that have no
/// faster form.
#[derive(Clone, Copy)]
pub struct ManyDigits<'a> {
    pub p: u32,
    pub modulus: &'a DigitModulus,
}

impl Packed for ManyDigits<'_> {
    one_lane!();
    reduced_sums!();

    fn add(self, a: u64, b: u64) -> u64 {
        let sums = self.modulus.unpack(a).zip(self.modulus.unpack(b)).map(|(x, y)| x + y);
        self.modulus.pack(sums.map(|sum| sum.min(sum.wrapping_sub(self.p.into()))))
    }

    fn sub(self, a: u64, b: u64) -> u64 {
        let differences = self.modulus.unpack(a).zip(self.modulus.unpack(b)).map(|(x, y)| x.wrapping_sub(y));
        self.modulus.pack(differences.map(|d| d.min(d.wrapping_add(self.p.into()))))
    }

    fn mul(self, a: u64, b: u64) -> u64 {
        let (n, mut sums, mut row) = (self.modulus.tail.len(), [0u32; 64], [0u32; 32]);
        row.iter_mut().zip(self.modulus.unpack(b)).for_each(|(entry, digit)| *entry = digit as u32);
        for (i, x) in self.modulus.unpack(a).enumerate() {
            sums[i..].iter_mut().zip(&row[..n]).for_each(|(sum, y)| *sum += x as u32 * y);
        }
        for i in (0..n - 1).rev() {
            let top = sums[n + i] % self.p;
            sums[i..].iter_mut().zip(&self.modulus.tail).for_each(|(sum, &y)| *sum += top * y as u32);
        }
        self.modulus.pack(sums[..n].iter().map(|sum| (sum % self.p).into()))
    }
}

/// One residue modulo a prime below 2^32, where Barrett's reduction of a word takes two products.
#[derive(Clone, Copy)]
pub struct SmallPrime {
    p: u64,
    /// `floor((2^64 - 1) / p)`.
    reciprocal: u64,
}

impl SmallPrime {
    #[inline(always)]
    pub fn new(modulus: &Reciprocal) -> Self {
        debug_assert!(modulus.n >> 32 == 0);
        let reciprocal = ((1 << 64 | u128::from(modulus.inverse)) >> (64 - modulus.shift)) as u64;
        Self { p: modulus.n, reciprocal }
    }

    #[inline(always)]
    fn reduce(self, x: u64) -> u64 {
        let r = x - (wide_mul(x, self.reciprocal) >> 64) as u64 * self.p;
        r.min(r.wrapping_sub(self.p))
    }
}

impl Packed for SmallPrime {
    one_lane!();

    type Sum = u128;

    #[inline(always)]
    fn add(self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.p))
    }

    #[inline(always)]
    fn sub(self, a: u64, b: u64) -> u64 {
        self.add(a, self.p - b)
    }

    #[inline(always)]
    fn empty_sum(self) -> u128 {
        0
    }

    #[inline(always)]
    fn add_product(self, sum: u128, a: u64, b: u64) -> u128 {
        sum + u128::from(a * b)
    }

    #[inline(always)]
    fn reduce_sum(self, sum: u128) -> u64 {
        match sum >> 64 {
            0 => self.reduce(sum as u64),
            _ => self.reduce(self.reduce((sum >> 32) as u64) << 32 | u64::from(sum as u32)),
        }
    }
}
