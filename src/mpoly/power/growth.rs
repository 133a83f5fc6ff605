//! How the powers of a polynomial grow, and what each method would pay for them.
//!
//! If the exponents span `d` dimensions, the `k`-th power has the terms of a simplex of side `k` in
//! them unless some cancel. It has no more than its box or its simplex holds, or than there are
//! ways to choose `k` terms.

use crate::kernel::word::gcd;
use crate::mpoly::mul::kronecker_cost;
use crate::mpoly::prelude::*;
use crate::ring::accumulate::Sizes;

/// A power that needs more bytes than this is refused without asking the system.
const MAX_BYTES: f64 = (1u64 << 40) as f64;
/// From this size on, the system is asked for the memory before any work is done.
const PROBED_BYTES: f64 = (1u64 << 28) as f64;
/// With fewer terms, a method that pays for those that vanish still takes only a millisecond or so.
const MANY_TERMS: f64 = 65536.0;
/// Ranks are taken modulo this prime. One that comes out too low only misleads an estimate.
const RANK_PRIME: u64 = (1 << 50) - 27;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    Multinomial,
    Fps,
    Repeated,
    Binary,
}

/// The facts about a polynomial of several terms that decide the size of its powers.
pub struct Growth<'a, R: Coefficients> {
    polys: &'a PolyRing<R>,
    a: View<'a, R::Elem>,
    /// The span, in strides, of each of some variables that determine the others.
    spans: Vec<f64>,
    /// The span of the sum of those variables.
    total_span: f64,
    /// The bits that a coefficient gains with each factor.
    bits: f64,
}

pub fn refuse() -> ! {
    raise(ErrorKind::TooLarge, "the power would not fit in memory")
}

/// The ways to choose `k` things of `kinds + 1` kinds.
pub fn choices(k: f64, kinds: usize) -> f64 {
    (1..=kinds).fold(1.0, |ways, i| ways * (k + i as f64) / i as f64)
}

impl<'a, R: Coefficients> Growth<'a, R> {
    pub fn new(polys: &'a PolyRing<R>, a: View<'a, R::Elem>) -> Self {
        let (layout, mut sums) = (polys.layout(a), memory::filled(a.len(), 0.0));
        let span = |var| {
            let (least, greatest) =
                layout.column(a.exps, var).fold((u64::MAX, 0), |(low, high), e| (low.min(e), high.max(e)));
            let stride = layout.column(a.exps, var).fold(0, |stride, e| gcd(stride, e - least)).max(1);
            sums.iter_mut()
                .zip(layout.column(a.exps, var))
                .for_each(|(sum, e)| *sum += ((e - least) / stride) as f64);
            ((greatest - least) / stride) as f64
        };
        let mut spans: Vec<f64> = independent_vars(polys, a).into_iter().map(span).collect();
        if spans.is_empty() {
            // The exponents differ only beyond their low words, or by multiples of the prime.
            spans.push(f64::MAX.sqrt());
            sums[0] = spans[0];
        }
        let bits = match polys.ring.growth_bits(a.coeffs) {
            0 => 0.0,
            bits => bits as f64 - 1.0 + 0.5 * (a.len() as f64).log2(),
        };
        Self { polys, a, spans, total_span: sums.into_iter().fold(0.0, f64::max), bits }
    }

    /// Raises an error if a product of powers with these exponents plainly cannot fit.
    pub fn admit(&self, exponents: &[u64]) {
        let terms: f64 = match *exponents {
            [k] => choices(k as f64, self.spans.len()),
            _ => exponents.iter().map(|&k| k as f64 + 1.0).product(),
        };
        let bytes = terms * (8.0 * (1 + self.a.words()) as f64 + self.bits * exponents[0] as f64 / 16.0);
        if bytes < PROBED_BYTES || self.has_composite_modulus() {
            return;
        }
        if bytes > MAX_BYTES {
            refuse();
        }
        drop(std::hint::black_box(memory::with_capacity::<u8>(bytes as usize)));
    }

    /// Then nearly all the terms may cancel.
    fn has_composite_modulus(&self) -> bool {
        let n = self.polys.ring.characteristic();
        !n.is_zero() && !n.is_prime()
    }

    /// Whether a power is planned to be large, and may not be.
    pub fn may_collapse(&self, exponent: u64) -> bool {
        self.terms(exponent as f64) > MANY_TERMS && self.has_composite_modulus()
    }

    /// The entries in the box of the `k`-th power.
    fn volume(&self, k: f64) -> f64 {
        self.spans.iter().map(|span| k * span + 1.0).product()
    }

    /// About the most terms in the `k`-th power.
    pub fn terms(&self, k: f64) -> f64 {
        choices(k, self.a.len() - 1).min(self.volume(k)).min(choices(k * self.total_span, self.spans.len()))
    }

    /// The methods for a power, the fastest first. The times, in nanoseconds, are rough.
    pub fn methods(&self, exponent: u64) -> Vec<Method> {
        let (ring, k, len) = (&self.polys.ring, exponent as f64, self.a.len() as f64);
        let (terms, bits) = (self.terms(k), (self.bits * k) as u64);
        let sizes = |factors: [u64; 2]| Sizes {
            factors,
            typical: factors[0] + factors[1],
            terms: self.a.len(),
            subtracted: 0,
        };
        let (lopsided, even) = (sizes([bits, self.bits as u64]), sizes([bits / 2; 2]));
        let placing = if self.volume(k) < 300.0 * terms { 0.5 } else { 9.0 };
        let product = |sizes| placing + ring.sums(sizes).profile().nanoseconds;
        let output = 10.0 + bits as f64 / 30.0;

        let earlier = self.terms(k - 1.0) * (k / (self.spans.len() + 1) as f64).max(1.0);
        let repeated = earlier * (len * product(&lopsided) + output) + 1500.0 * k;
        let dense = ring.image_count(&even, None).map_or(f64::INFINITY, |primes| {
            kronecker_cost(self.volume(k).min(4.0 * choices(k * self.total_span, self.spans.len())), primes)
        });
        let square = dense.min(0.5 * self.terms((k / 2.0).floor()).powi(2) * product(&even));
        let odd = (exponent % 2) as f64 * terms * (len * product(&lopsided) + output);
        let binary = 1.3 * (square + terms * output) + odd + 3000.0 * k.log2();
        let division = if bits == 0 { 100.0 } else { 40.0 + 3.0 * output };
        let fps = terms * ((len - 1.0) * (if bits > 62 { 40.0 + output } else { 20.0 }) + division);

        let mut costs = vec![(repeated, Method::Repeated), (binary, Method::Binary), (fps, Method::Fps)];
        if self.a.len() > 2 && self.spans.len() + 1 == self.a.len() {
            costs.push((0.0, Method::Multinomial));
        }
        costs.sort_by(|x, y| x.0.total_cmp(&y.0));
        costs.into_iter().map(|(_, method)| method).collect()
    }
}

/// Variables whose exponents determine all the others, by Gaussian elimination on the differences
/// between the monomials.
fn independent_vars<R: Coefficients>(polys: &PolyRing<R>, a: View<'_, R::Elem>) -> Vec<usize> {
    let (field, layout, vars) = (Zn::new(RANK_PRIME), polys.layout(a), polys.used_vars(a));
    let exponent = |term: usize, var: usize| {
        field.modulus().reduce(layout.exponent(layout.words().at(a.exps, term), var))
    };
    let mut basis: Vec<(usize, Vec<u64>)> = Vec::new();
    for term in 1..a.len() {
        if basis.len() == vars.len() {
            break;
        }
        checkpoint();
        let mut row: Vec<u64> =
            vars.iter().map(|&var| field.sub(&exponent(term, var), &exponent(0, var))).collect();
        for (pivot, known) in &basis {
            let factor = field.neg(&row[*pivot]);
            if factor != 0 {
                field.scale(&mut row, &known[*pivot]);
                field.add_scaled(&mut row, known, &factor);
            }
        }
        basis.extend(row.iter().position(|&x| x != 0).map(|pivot| (pivot, row)));
    }
    basis.into_iter().map(|(pivot, _)| vars[pivot]).collect()
}
