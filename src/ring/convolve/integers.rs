//! Products over Z: by the schoolbook method, modulo enough primes, or with the coefficients cut into
//! words, whichever is estimated to be cheapest.

use std::iter::Sum;
use std::ops::{Mul, Range};

use super::{Convolve, schoolbook};
use crate::kernel::convolve::{Buffer, Sequence, Shape};
use crate::kernel::cpu::tuned;
use crate::kernel::crt::Crt;
use crate::kernel::primes::FourierPrime;
use crate::kernel::thresholds;
use crate::kernel::word::bit_count;
use crate::ring::residues::from_twos_complement;
use crate::ring::{Int, Integers, Ring};
use crate::runtime::{StandardModes, memory, threads};

/// An integer of this many bits is held in a word.
const SMALL_BITS: u64 = 62;

impl Convolve for Integers {
    fn convolve_range(&self, a: &[Int], b: &[Int], range: Range<usize>) -> Vec<Int> {
        if range.is_empty() || a.len() * b.len() < thresholds::INT_CONVOLUTION.get() {
            return by_sums(a, b, range);
        }
        let _modes = StandardModes::enter();
        let (shape, bits) = (Shape::new(a.len(), b.len(), range.clone()), [a, b].map(Int::max_bits));
        let whole = primes_cost(&shape, bits);
        if bits[0].max(bits[1]) <= SMALL_BITS {
            return match product_bits(&shape, bits) {
                ..64 if bits[0].max(bits[1]) < 32 && 0.4 * shape.products() <= whole => {
                    by_half_words(a, b, range)
                }
                ..64 if 0.8 * shape.products() <= whole => by_words::<i64>(a, b, range),
                ..128 if 2.0 * shape.products() <= whole => by_words::<i128>(a, b, range),
                _ if 3.5 * shape.products() <= whole => by_sums(a, b, range),
                _ => by_primes(a, b, &shape, bits),
            };
        }
        let cut = Cut::new(a, b, bits, &range);
        match whole.min(cut.cost()) {
            least if shape.products() * gmp_cost(a, b) <= least => schoolbook(self, a, b, range),
            least if least == whole => by_primes(a, b, &shape, bits),
            _ => cut.product(a, b, range),
        }
    }

    fn fast_product_len(&self) -> usize {
        // No method that leans on long products pays here: reciprocals have far larger coefficients.
        usize::MAX >> 8
    }
}

/// Estimated cycles for adding a product of two typical coefficients. GMP takes about `n^1.5` for
/// long ones.
fn gmp_cost(a: &[Int], b: &[Int]) -> f64 {
    let mean = |f: &[Int], of: fn(&Int) -> usize| f.iter().map(of).sum::<usize>() as f64 / f.len() as f64;
    let [x, y] = [a, b].map(|f| mean(f, |c| c.limbs().len()));
    let [dense_x, dense_y] = [a, b].map(|f| mean(f, |c| usize::from(!c.is_zero())));
    let short = x.min(y);
    2.0 + 60.0 * dense_x * dense_y + 1.7 * x.max(y) * short.min(5.0 * short.sqrt()).min(300.0)
}

fn product_bits(shape: &Shape, bits: [u64; 2]) -> u64 {
    bits[0] + bits[1] + u64::from(bit_count(shape.depth() as u64))
}

/// Estimated cycles for [`by_primes`].
fn primes_cost(shape: &Shape, bits: [u64; 2]) -> f64 {
    let primes = (product_bits(shape, bits) / FourierPrime::BITS + 1) as f64;
    if primes > FourierPrime::TABULATED as f64 {
        return f64::INFINITY;
    }
    let each_prime =
        shape.fourier_cost() + 400.0 + 20.0 * primes + (4.0 + 0.3 * primes) * shape.volume() as f64;
    primes * each_prime + 500.0
}

/// The schoolbook method for small factors, whose sums fit a `T`.
fn by_words<T>(a: &[Int], b: &[Int], range: Range<usize>) -> Vec<Int>
where
    T: Copy + From<i64> + Into<Int> + Mul<Output = T> + Sum,
{
    let mut words = memory::with_capacity(a.len() + b.len());
    words.extend(a.iter().chain(b.iter().rev()).map(|c| c.small().unwrap_or_default()));
    let (a, reversed) = words.split_at(a.len());
    let mut product = memory::with_capacity(range.len());
    tuned!(|| {
        for k in range {
            let start = (k + 1).saturating_sub(b.len());
            let pairs = a[start..].iter().zip(&reversed[b.len() - 1 + start - k..]);
            product.push(pairs.map(|(&x, &y)| T::from(x) * T::from(y)).sum::<T>().into());
        }
    });
    product
}

/// The same for factors below 2^31 whose sums fit a word, with a block of the sums in vector registers.
fn by_half_words(a: &[Int], b: &[Int], range: Range<usize>) -> Vec<Int> {
    const BLOCK: usize = 8;
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let word = |c: &Int| c.small().unwrap_or_default() as i32;
    let mut padded = memory::filled(b.len() + 2 * BLOCK, 0);
    padded[BLOCK..].iter_mut().zip(b).for_each(|(entry, c)| *entry = word(c));
    let mut product = memory::with_capacity(range.len());
    tuned!(|| {
        for start in range.clone().step_by(BLOCK) {
            let (first, mut sums) = ((start + 1).saturating_sub(b.len()), [0i64; BLOCK]);
            let windows = padded[..2 * BLOCK + start - first].windows(BLOCK).rev();
            for (x, window) in a[first..].iter().zip(windows) {
                (0..BLOCK).for_each(|k| sums[k] += i64::from(word(x)) * i64::from(window[k]));
            }
            product.extend(sums.iter().take(range.end - start).map(|&sum| Int::from(sum)));
        }
    });
    product
}

fn by_sums(a: &[Int], b: &[Int], range: Range<usize>) -> Vec<Int> {
    memory::collect(range.map(|k| {
        let (start, end) = ((k + 1).saturating_sub(b.len()), a.len().min(k + 1));
        Integers.sum_products(a[start..end].iter().zip(b[k + 1 - end..=k - start].iter().rev()))
    }))
}

/// Converts both factors, or just the one of a square.
fn convert_both<T>(a: &[Int], b: &[Int], convert: impl Fn(&[Int]) -> T) -> Vec<T> {
    if std::ptr::eq(a, b) { vec![convert(a)] } else { vec![convert(a), convert(b)] }
}

fn signed_images(crt: &Crt, factors: &[Vec<i64>], shape: &Shape) -> Vec<Buffer> {
    let (a, b) = (Sequence::Signed(&factors[0]), Sequence::Signed(&factors[factors.len() - 1]));
    crt.moduli().map(|p| p.convolve(a, b, shape)).collect()
}

fn by_primes(a: &[Int], b: &[Int], shape: &Shape, bits: [u64; 2]) -> Vec<Int> {
    let crt = Crt::for_bits(product_bits(shape, bits));
    let images = if bits[0].max(bits[1]) <= SMALL_BITS {
        let words = |f: &[Int]| memory::collect(f.iter().map(|c| c.small().unwrap_or_default()));
        signed_images(&crt, &convert_both(a, b, words), shape)
    } else {
        let mut residues = convert_both(a, b, |f| crt.reduce(f).into_iter());
        let image = |p: &crate::kernel::Modulus| {
            let factors: Vec<_> = residues.iter_mut().flat_map(Iterator::next).collect();
            let [a, b] = [0, factors.len() - 1].map(|i| Sequence::Residues(&factors[i]));
            p.convolve(a, b, shape)
        };
        crt.moduli().map(image).collect()
    };
    crt.combine(&images)
}

/// Kronecker's substitution for coefficients that are polynomials in 2^64, with signed digits.
struct Cut {
    /// The digits that a coefficient of the product takes.
    stride: usize,
    shape: Shape,
}

impl Cut {
    const DIGIT_BITS: [u64; 2] = [63, 63];

    fn new(a: &[Int], b: &[Int], bits: [u64; 2], range: &Range<usize>) -> Self {
        let stride = ((bits[0] + 1) / 64 + (bits[1] + 1) / 64 + 1) as usize;
        let shape = Shape::new(a.len() * stride, b.len() * stride, range.start * stride..range.end * stride);
        Self { stride, shape }
    }

    fn cost(&self) -> f64 {
        primes_cost(&self.shape, Self::DIGIT_BITS)
    }

    fn digits(&self, f: &[Int]) -> Vec<i64> {
        let mut digits = memory::filled(f.len() * self.stride, 0);
        for (c, digits) in f.iter().zip(digits.chunks_exact_mut(self.stride)) {
            let (limbs, sign, mut carry) = (c.limbs(), i128::from(c.signum()), 0);
            for (digit, &limb) in digits.iter_mut().zip(limbs.iter().chain(&[0])) {
                let value = sign * i128::from(limb) + carry;
                *digit = value as i64;
                carry = (value - i128::from(*digit)) >> 64;
            }
        }
        digits
    }

    fn product(&self, a: &[Int], b: &[Int], range: Range<usize>) -> Vec<Int> {
        let crt = Crt::for_bits(product_bits(&self.shape, Self::DIGIT_BITS));
        let images = signed_images(&crt, &convert_both(a, b, |f| self.digits(f)), &self.shape);
        let mut product = memory::filled(range.len(), Int::ZERO);
        threads::for_each(product.iter_mut().enumerate(), |(k, coefficient)| {
            // Each digit of the product is below 2^190, so the carry out of a limb fits two more.
            let (mut limbs, mut carry) = (memory::with_capacity(self.stride + 2), 0i128);
            crt.for_each_signed(&images, k * self.stride..(k + 1) * self.stride, |_, digit| {
                let low = i128::from(digit[0]) + carry;
                limbs.push(low as u64);
                carry = (low >> 64) + (i128::from(digit[2] as i64) << 64 | i128::from(digit[1]));
            });
            limbs.extend([carry as u64, (carry >> 64) as u64]);
            *coefficient = from_twos_complement(&mut limbs);
        });
        product
    }
}

#[test]
fn each_method_agrees_with_the_schoolbook() {
    let mut rng = crate::runtime::Rng::new(15);
    let sizes = [0, 1, 24, 31, 32, 61, 62, 63, 64, 126, 127, 128, 700];
    for round in 0..300 {
        let [a, b] = [(); 2].map(|()| {
            let (bits, len) =
                (sizes[rng.index(sizes.len())], 1 + rng.index(if round < 290 { 12 } else { 200 }));
            let coefficient = |_| match round % 3 {
                0 => Int::ONE - &(&Int::ONE << bits),
                1 => (&Int::ONE << bits) - &Int::ONE,
                _ => Int::random_bits(&mut rng, bits) - &Int::random_bits(&mut rng, bits),
            };
            (0..len).map(coefficient).collect::<Vec<_>>()
        });
        let b = if round % 7 == 0 { &a } else { &b };
        let (full, bits) = (a.len() + b.len() - 1, [&a, b].map(|f| Int::max_bits(f)));
        let range = if round % 2 == 0 { 0..full } else { full / 3..full - full / 4 };
        let expected = schoolbook(&Integers, &a, b, range.clone());
        assert_eq!(by_sums(&a, b, range.clone()), expected);
        assert_eq!(Integers.convolve_range(&a, b, range.clone()), expected);
        assert_eq!(by_primes(&a, b, &Shape::new(a.len(), b.len(), range.clone()), bits), expected);
        assert_eq!(Cut::new(&a, b, bits, &range).product(&a, b, range), expected);
    }
}
