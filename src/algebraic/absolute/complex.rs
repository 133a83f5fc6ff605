//! Complex numbers in fixed point, and roots by the iteration of Weierstrass, Durand and Kerner.
//!
//! They only suggest generators, so no error is bounded.

use crate::mpoly::prelude::*;

/// The bits after the point while the roots are still far off.
const SEARCH_BITS: u64 = 96;

/// The real and the imaginary part, each times a power of two.
pub type Complex = [Int; 2];

/// Arithmetic with this many bits after the point.
#[derive(Clone, Copy)]
pub struct Precision(pub u64);

impl Precision {
    pub fn int(self, value: &Int) -> Complex {
        [value << self.0, Int::ZERO]
    }

    pub fn mul(self, [a, b]: &Complex, [c, d]: &Complex) -> Complex {
        let (mut real, mut imaginary) = (a * c, a * d);
        real.sub_mul(b, d);
        imaginary.add_mul(b, c);
        [&real >> self.0, &imaginary >> self.0]
    }

    /// `a / b`, unless `b` is zero.
    pub fn div(self, a: &Complex, [c, d]: &Complex) -> Option<Complex> {
        let norm = Some(c * c + &(d * d)).filter(|norm| !norm.is_zero())?;
        let numerator = Self(0).mul(a, &[c.clone(), -d]);
        Some(numerator.map(|part| (&part << self.0).div_rem(&norm, Rounding::Floor).0))
    }

    /// The values that Horner's rule passes through, from the leading coefficient to that of `f`.
    pub fn horner(self, f: &[Int], x: &Complex) -> impl Iterator<Item = Complex> {
        f.iter().rev().scan(Complex::default(), move |value, coeff| {
            *value = self.mul(value, x);
            value[0] += &(coeff << self.0);
            Some(value.clone())
        })
    }

    pub fn evaluate(self, f: &[Int], x: &Complex) -> Complex {
        self.horner(f, x).last().unwrap_or_default()
    }

    /// The roots of a squarefree polynomial, unless they are slow to appear.
    pub fn roots(self, f: &[Int]) -> Option<Vec<Complex>> {
        let (degree, mut current) = (f.len() - 1, Self(SEARCH_BITS));
        let start = |index: usize| {
            // The offset keeps the points from being symmetric about the real axis.
            let (sine, cosine) = (std::f64::consts::TAU * (index as f64 + 0.3) / degree as f64).sin_cos();
            [cosine, sine].map(|x| &Int::from((x * 1024.0) as i64) << (SEARCH_BITS - 10 + radius_bits(f)))
        };
        let mut roots: Vec<_> = (0..degree).map(start).collect();
        for _ in 0..100 + 10 * degree {
            // Near the roots, each step doubles the bits that are right.
            if current.improve(f, &mut roots)? < current.0 / 2 {
                if current.0 == self.0 {
                    return Some(roots);
                }
                let next = self.0.min(2 * current.0);
                roots.iter_mut().flatten().for_each(|part| *part = &(&*part << next) >> current.0);
                current = Self(next);
            }
        }
        None
    }

    /// Corrects each root once. Returns the bits in the largest correction.
    fn improve(self, f: &[Int], roots: &mut [Complex]) -> Option<u64> {
        let mut largest = 0;
        for i in 0..roots.len() {
            checkpoint();
            let others = roots.iter().enumerate().filter(|&(j, _)| j != i);
            let slope = others.fold(self.int(&f[roots.len()]), |product, (_, other)| {
                self.mul(&product, &[0, 1].map(|part| &roots[i][part] - &other[part]))
            });
            let correction = self.div(&self.evaluate(f, &roots[i]), &slope)?;
            roots[i].iter_mut().zip(&correction).for_each(|(part, step)| *part -= step);
            largest = largest.max(Int::max_bits(&correction));
        }
        Some(largest)
    }
}

/// About the logarithm of the largest root, or zero if that is negative, after Fujiwara.
pub fn radius_bits(f: &[Int]) -> u64 {
    let lead = f[f.len() - 1].bits();
    f.iter().rev().zip(0..).skip(1).map(|(c, k)| c.bits().saturating_sub(lead).div_ceil(k)).max().unwrap_or(0)
}
