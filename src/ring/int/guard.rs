//! What must come before a call of GMP, which cannot be interrupted and ends the process if it is
//! refused memory: a checkpoint, and a pledge of all that it will allocate.
//!
//! Sizes are in limbs. The factors are GMP 6.2's greatest peaks over operands of up to 10^5 limbs, with
//! about a fifth to spare; the tests hold each guard against the peak of the GMP that is linked.

use super::pool;
use crate::runtime::checkpoint;
use crate::runtime::headroom::Pledge;

/// Shorter operands take microseconds.
const LONG: usize = 64;

/// GMP keeps less scratch than this on the stack.
const STACK_LIMBS: usize = 2048;

/// The least blocks and tables of GMP's, whatever the operands.
const SMALL_BLOCKS: usize = 256;

/// Beyond this ratio of lengths, GMP takes the longer operand in pieces.
const LOPSIDED: usize = 10;

/// For a call on `limbs` limbs that writes into our blocks.
#[inline(always)]
fn scratch(limbs: usize, peak: impl FnOnce() -> usize) -> Pledge {
    if limbs < LONG {
        return Pledge::NONE;
    }
    checkpoint();
    Some(peak()).filter(|&peak| peak >= STACK_LIMBS).map_or(Pledge::NONE, |peak| Pledge::of(8 * peak))
}

/// For a call that allocates even for small operands, and at most `factor` times `limbs`.
pub(super) fn allocating(limbs: usize, factor: usize) -> Pledge {
    if limbs >= LONG {
        pool::require_representable(limbs);
        checkpoint();
    }
    Pledge::of(8 * (factor * limbs + SMALL_BLOCKS))
}

fn transforms(a: usize, b: usize) -> usize {
    5 * (a + b).min(LOPSIDED * a.min(b))
}

#[inline(always)]
pub(super) fn product(a: usize, b: usize) -> Pledge {
    scratch(a + b, || transforms(a, b))
}

/// A product that is added to something, and so formed apart.
#[inline(always)]
pub(super) fn added_product(a: usize, b: usize) -> Pledge {
    scratch(a + b, || a + b + transforms(a, b))
}

#[inline(always)]
pub(super) fn division(dividend: usize, divisor: usize) -> Pledge {
    scratch(dividend, || 3 * dividend + 4 * dividend.min(LOPSIDED * divisor))
}

#[inline(always)]
pub(super) fn gcd(a: usize, b: usize) -> Pledge {
    scratch(a + b, || 4 * (a + b) + 3 * (a + b).min(LOPSIDED * a.min(b)))
}

/// A test for a square, or for a residue.
#[inline(always)]
pub(super) fn symbol(limbs: usize) -> Pledge {
    scratch(limbs, || 6 * limbs)
}

/// A table of powers, which grows with the exponent, comes on top of the scratch for one product.
pub(super) fn modular_power(base: usize, exponent_bits: u64, modulus: usize) -> Pledge {
    let table = (exponent_bits as usize / 4 + 2).min(512);
    allocating(modulus, 24 + table + 8 * base.div_ceil(modulus))
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;
    use std::ffi::c_void;

    use gmp_mpfr_sys::gmp;

    use crate::ring::{Int, Rounding};
    use crate::runtime::faults::PLEDGE;
    use crate::runtime::{ErrorKind, Rng, catch};

    thread_local! {
        /// The bytes that GMP holds for this thread, and by how many they have passed the pledge.
        static HELD: Cell<usize> = const { Cell::new(0) };
        static EXCESS: Cell<usize> = const { Cell::new(0) };
    }

    fn take(bytes: usize) {
        HELD.set(HELD.get().wrapping_add(bytes));
        EXCESS.set(EXCESS.get().max(HELD.get().saturating_sub(PLEDGE.get())));
    }

    extern "C" fn allocate(bytes: usize) -> *mut c_void {
        take(bytes);
        unsafe { libc::malloc(bytes) }
    }

    unsafe extern "C" fn reallocate(block: *mut c_void, had: usize, bytes: usize) -> *mut c_void {
        take(bytes);
        HELD.set(HELD.get().wrapping_sub(had));
        unsafe { libc::realloc(block, bytes) }
    }

    unsafe extern "C" fn free(block: *mut c_void, bytes: usize) {
        HELD.set(HELD.get().wrapping_sub(bytes));
        unsafe { libc::free(block) }
    }

    macro_rules! guarded {
        ($limbs:expr; $($call:expr),* $(,)?) => {{ $(
            (PLEDGE.set(0), HELD.set(0), EXCESS.set(0), $call);
            assert_eq!(EXCESS.get(), 0, "{} on {:?} limbs", stringify!($call), $limbs);
        )* }};
    }

    #[test]
    fn every_guard_covers_the_peak_of_gmp() {
        // Other tests may run meanwhile, and these functions take the blocks of the default ones.
        unsafe { gmp::set_memory_functions(Some(allocate), Some(reallocate), Some(free)) };
        let mut rng = Rng::new(1);
        let mut random = |limbs: u64| Int::random_of_bits(&mut rng, 64 * limbs - 3);
        for n in [2, 9, 31, 70, 150, 400, 1100, 2900, 7749, 17434, 58839] {
            let a = random(n);
            for m in [n, n * 6 / 10, n / 3, n / 7, n / 12, n / 100, 1].into_iter().filter(|&m| m > 0) {
                let (b, mut sum) = (random(m), Int::ONE);
                let product = &a * &b;
                guarded!((n, m);
                    &a * &b, sum.add_mul(&a, &b), sum.set_large_products([&a, &b], [&b, &b]),
                    a.div_rem(&b, Rounding::TowardZero), b.div_rem(&a, Rounding::TowardZero), a.modulo(&b),
                    (-&b).modulo(&a), product.div_exact(&a), product.div_exact(&b), product.modulo(&a),
                );
                if n < 10_000 {
                    guarded!((n, m);
                        a.gcd(&b), a.jacobi(&b), b.jacobi(&a), a.extended_gcd(&b), a.inverse_mod(&b), b.inverse_mod(&a),
                        a.pow_mod(&5.into(), &b), b.pow_mod(&300.into(), &a),
                    );
                }
            }
            let (square, text) = (&a * &a, a.to_string());
            guarded!(n;
                a.isqrt(), square.is_square(), a.pow(3), Int::from(3).pow(40 * n), Int::from(12).pow(17 * n),
                a.to_string(), Int::parse(text.as_bytes(), 10), Int::parse(text.as_bytes(), 62),
                Int::factorial(4 * n + 21), Int::binomial(64 * n, 32 * n), Int::binomial(6400 * n, 4 * n),
            );
            if n <= 400 {
                let [odd, even] = [1, 0].map(|low| (&a << 70) + &low.into());
                let exponent = random(if n < 100 { 450 } else { 12 });
                guarded!(n; a.pow_mod(&exponent, &odd), a.pow_mod(&exponent, &even));
            }
        }
        for bits in [127, 521, 4423] {
            let prime = (&Int::ONE << bits) - &Int::ONE;
            guarded!(bits / 64; assert!(prime.is_prime()), assert_eq!((&prime - &Int::ONE).next_prime(), prime));
        }
    }

    #[test]
    fn the_memory_limit_allows_for_scratch_and_no_more_than_is_needed() {
        let a = Int::random_of_bits(&mut Rng::new(2), 1 << 23);
        crate::set_memory_limit(Some(5 << 20));
        assert_eq!(catch(|| &a * &a).unwrap_err().kind, ErrorKind::OutOfMemory);
        assert!(catch(|| &a * &Int::from(u128::MAX)).is_ok());
        assert_eq!(catch(|| Int::from(3).pow_mod(&2.into(), &a)), Ok(9.into()));
        assert!(catch(|| Int::from(-2).pow((1 << 25) + 1)).unwrap() == &-Int::ONE << ((1 << 25) + 1));
    }
}
