//! Integers of any size in one word, in FLINT's encoding.

mod arithmetic;
mod bits;
mod congruences;
mod content;
mod depot;
mod doubles;
mod guard;
mod number_theory;
mod pool;
mod powers;
mod primes;
mod random;
mod rational;
mod reconstruction;
#[cfg(test)]
mod tests;
mod text;

use std::cmp::Ordering;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ptr::NonNull;

use gmp_mpfr_sys::gmp::{self, mpz_t};

use crate::kernel::word::bit_count;
use crate::runtime::headroom::Pledge;
use crate::runtime::{Rng, memory};

pub use number_theory::Rounding;
pub use pool::trim as trim_integers;
pub use rational::Rational;

/// An integer: the value itself when its magnitude is below 2^62, and otherwise the address of a
/// GMP integer, shifted right by two, under the top bits `01`. A value that can be small always is.
#[derive(Default)]
#[repr(transparent)]
pub struct Int(i64);

impl Int {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);
    /// The largest magnitude that is held in the word itself.
    pub const SMALL_MAX: i64 = (1 << 62) - 1;

    /// The value, if it is held in the word itself.
    #[inline(always)]
    pub fn small(&self) -> Option<i64> {
        (self.0 <= Self::SMALL_MAX).then_some(self.0)
    }

    #[inline(always)]
    fn block(&self) -> *mut mpz_t {
        debug_assert!(self.small().is_none());
        std::ptr::with_exposed_provenance_mut((self.0 as usize) << 2)
    }

    #[inline(always)]
    fn from_block(block: NonNull<mpz_t>) -> Self {
        Self((block.as_ptr().expose_provenance() >> 2 | 1 << 62) as i64)
    }

    /// The integer with this sign and these limbs, least significant first.
    #[inline]
    pub fn from_limbs(negative: bool, mut limbs: &[u64]) -> Self {
        while let [rest @ .., 0] = limbs {
            limbs = rest;
        }
        match *limbs {
            [] => Self::ZERO,
            [limb] if limb <= Self::SMALL_MAX as u64 => {
                Self(if negative { -(limb as i64) } else { limb as i64 })
            }
            _ => {
                let mut block = pool::allocate(limbs.len());
                // SAFETY: the block is new, and has room for the limbs.
                unsafe {
                    let z = block.as_mut();
                    copy_limbs(limbs, z.d.as_ptr());
                    z.size = if negative { -(limbs.len() as i32) } else { limbs.len() as i32 };
                }
                Self::from_block(block)
            }
        }
    }

    /// A magnitude of at least 2^62.
    #[inline]
    fn from_large_magnitude(negative: bool, magnitude: u128) -> Self {
        let mut block = pool::allocate(2);
        let size = 1 + i32::from(magnitude >> 64 != 0);
        // SAFETY: the block is new, and has room for two limbs.
        unsafe {
            let z = block.as_mut();
            z.d.cast().write([magnitude as u64, (magnitude >> 64) as u64]);
            z.size = if negative { -size } else { size };
        }
        Self::from_block(block)
    }

    /// The limbs of the magnitude, least significant first, without leading zeros.
    #[inline]
    pub fn limbs(&self) -> Limbs<'_> {
        match self.small() {
            Some(value) => Limbs::Small([value.unsigned_abs()]),
            // SAFETY: a large integer owns its block.
            None => Limbs::Large(unsafe { limbs_of(self.block()) }),
        }
    }

    /// The value as an input for GMP.
    #[inline]
    pub fn as_mpz(&self) -> MpzRef<'_> {
        let header = match self.small() {
            Some(value) => mpz_t { alloc: 0, size: value.signum() as i32, d: NonNull::dangling() },
            // SAFETY: a large integer owns its block.
            None => unsafe { self.block().read() },
        };
        MpzRef { header, limb: self.0.unsigned_abs(), owner: PhantomData }
    }

    /// # Safety
    /// `z` is an initialised GMP integer.
    pub unsafe fn from_mpz(z: *const mpz_t) -> Self {
        unsafe { Self::from_limbs((*z).size < 0, limbs_of(z)) }
    }

    /// Stores the value in a GMP integer.
    ///
    /// # Safety
    /// `z` is an initialised GMP integer.
    pub unsafe fn store_in_mpz(&self, z: *mut mpz_t) {
        let limbs = self.limbs().len();
        let _room = (unsafe { (*z).alloc } < limbs.max(1) as i32).then(|| guard::allocating(limbs, 1));
        unsafe { gmp::mpz_set(z, self.as_mpz().ptr()) }
    }

    /// The integers that `compute` leaves in new GMP integers, within the `room` of its [`guard`].
    fn from_gmp<const N: usize>(room: Pledge, compute: impl FnOnce([*mut mpz_t; N])) -> [Self; N] {
        let mut results: [Temporary; N] = std::array::from_fn(|_| Temporary::new());
        compute(results.each_mut().map(|z| &raw mut z.0));
        drop(room);
        // SAFETY: the temporaries are initialised.
        results.each_ref().map(|z| unsafe { Self::from_mpz(&z.0) })
    }

    /// A block with room for `limbs` limbs and any value: the present one if that will do.
    ///
    /// # Safety
    /// The caller leaves a large value in the block, or [settles](Self::settle) it.
    #[inline(always)]
    unsafe fn block_for_result(&mut self, limbs: usize) -> *mut mpz_t {
        if self.small().is_some() || (unsafe { (*self.block()).alloc } as usize) < limbs {
            *self = Self::from_block(pool::allocate(limbs.max(1)));
        }
        self.block()
    }

    /// Moves a value that has become small from its block into the word.
    #[inline(always)]
    unsafe fn settle(&mut self) {
        let z = self.block();
        unsafe {
            debug_assert!((*z).d.as_ptr() == z.add(1).cast(), "GMP reallocated a block");
            if let limbs @ ([] | [0..0x4000_0000_0000_0000]) = limbs_of(z) {
                *self = Self::from_limbs((*z).size < 0, limbs);
            }
        }
    }

    /// Lets `compute` write a new value, with room for `limbs` limbs.
    ///
    /// # Safety
    /// `limbs` is so large that GMP does not reallocate, and `compute` does not unwind.
    #[inline(always)]
    unsafe fn overwrite(&mut self, limbs: usize, compute: impl FnOnce(*mut mpz_t)) {
        unsafe {
            compute(self.block_for_result(limbs));
            self.settle();
        }
    }

    /// Lets `compute` change the value in place, with room for `limbs` limbs.
    ///
    /// # Safety
    /// `limbs` is at least the present size, and so large that GMP does not reallocate.
    #[inline]
    unsafe fn update(&mut self, limbs: usize, compute: impl FnOnce(*mut mpz_t)) {
        unsafe {
            if self.small().is_some() || ((*self.block()).alloc as usize) < limbs {
                let block = pool::allocate(limbs.max(1));
                if !self.is_zero() {
                    gmp::mpz_set(block.as_ptr(), self.as_mpz().ptr());
                }
                *self = Self::from_block(block);
            }
            compute(self.block());
            self.settle();
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        self.0 == 1
    }

    /// Whether the value is 1 or -1.
    #[inline]
    pub fn is_unit(&self) -> bool {
        self.0 == 1 || self.0 == -1
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.signum() < 0
    }

    #[inline]
    pub fn is_odd(&self) -> bool {
        self.limbs().first().is_some_and(|low| low & 1 == 1)
    }

    #[inline]
    pub fn signum(&self) -> i32 {
        // SAFETY: a large integer owns its block.
        self.small().map_or_else(|| unsafe { (*self.block()).size.signum() }, |value| value.signum() as i32)
    }

    /// The number of bits in the magnitude; none for zero.
    #[inline]
    pub fn bits(&self) -> u64 {
        match self.limbs() {
            Limbs::Small([magnitude]) => bit_count(magnitude).into(),
            Limbs::Large(limbs) => {
                64 * limbs.len() as u64 - u64::from(limbs[limbs.len() - 1].leading_zeros())
            }
        }
    }

    /// The most bits in any of the magnitudes.
    pub fn max_bits(values: &[Self]) -> u64 {
        let all = values.iter().fold(0, |all, value| all | value.0.unsigned_abs());
        if all <= Self::SMALL_MAX as u64 {
            bit_count(all).into()
        } else {
            values.iter().map(Self::bits).max().unwrap_or(0)
        }
    }

    /// Bit `index` of the magnitude.
    #[inline]
    pub fn bit(&self, index: u64) -> bool {
        self.limbs().get((index / 64) as usize).is_some_and(|limb| limb >> (index % 64) & 1 == 1)
    }

    #[inline]
    pub fn to_i128(&self) -> Option<i128> {
        let magnitude = match *self.limbs() {
            [] => 0,
            [low] => low.into(),
            [low, high] => u128::from(high) << 64 | u128::from(low),
            _ => return None,
        };
        if self.is_negative() { 0i128.checked_sub_unsigned(magnitude) } else { magnitude.try_into().ok() }
    }

    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        self.small().or_else(|| self.to_i128()?.try_into().ok())
    }

    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        self.to_i128()?.try_into().ok()
    }

    /// The value rounded towards zero.
    pub fn to_f64(&self) -> f64 {
        // SAFETY: GMP only reads the operand.
        unsafe { gmp::mpz_get_d(self.as_mpz().ptr()) }
    }

    /// Compares the magnitudes.
    pub fn cmp_abs(&self, other: &Self) -> Ordering {
        let (a, b) = (self.limbs(), other.limbs());
        a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
    }

    /// A uniform integer in `0..2^bits`.
    pub fn random_bits(rng: &mut Rng, bits: u64) -> Self {
        pool::admit(bits.div_ceil(64) as usize);
        let limb = |i: usize| rng.word() >> (64 * (i as u64 + 1)).saturating_sub(bits);
        Self::from_limbs(false, &memory::collect((0..bits.div_ceil(64) as usize).map(limb)))
    }
}

/// # Safety
/// `z` is an initialised GMP integer that stays unchanged for `'a`.
#[inline(always)]
unsafe fn limbs_of<'a>(z: *const mpz_t) -> &'a [u64] {
    unsafe { std::slice::from_raw_parts((*z).d.as_ptr(), (*z).size.unsigned_abs() as usize) }
}

/// Copies a few limbs as two pieces that may overlap, which is over before `memcpy` has begun.
///
/// # Safety
/// `target` has room for the limbs, apart from them.
#[inline(always)]
unsafe fn copy_limbs(limbs: &[u64], target: *mut u64) {
    let copy = |start: usize, len| unsafe {
        target.add(start).copy_from_nonoverlapping(limbs.as_ptr().add(start), len)
    };
    let copy_ends = |len| (copy(0, len), copy(limbs.len() - len, len)).1;
    match limbs.len() {
        1 => copy(0, 1),
        2..=4 => copy_ends(2),
        5..=10 => copy_ends(5),
        len => copy(0, len),
    }
}

/// The limbs of an [`Int`], read as a slice.
pub enum Limbs<'a> {
    Small([u64; 1]),
    Large(&'a [u64]),
}

impl std::ops::Deref for Limbs<'_> {
    type Target = [u64];

    #[inline(always)]
    fn deref(&self) -> &[u64] {
        match self {
            Self::Small(limb) => &limb[..usize::from(limb[0] != 0)],
            Self::Large(limbs) => limbs,
        }
    }
}

/// An [`Int`] in the form of a read-only GMP integer.
pub struct MpzRef<'a> {
    header: mpz_t,
    limb: u64,
    owner: PhantomData<&'a Int>,
}

impl MpzRef<'_> {
    /// The pointer for GMP, valid until this value moves.
    #[inline]
    pub fn ptr(&mut self) -> *const mpz_t {
        if self.header.alloc == 0 {
            self.header.d = NonNull::from(&mut self.limb);
        }
        &self.header
    }
}

/// An integer that GMP allocates.
struct Temporary(mpz_t);

impl Temporary {
    fn new() -> Self {
        let mut z = MaybeUninit::uninit();
        // SAFETY: `mpz_init` initialises it.
        unsafe {
            gmp::mpz_init(z.as_mut_ptr());
            Self(z.assume_init())
        }
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        // SAFETY: it is initialised, and not used again.
        unsafe { gmp::mpz_clear(&mut self.0) }
    }
}

impl Drop for Int {
    #[inline(always)]
    fn drop(&mut self) {
        #[inline(never)]
        fn free(block: *mut mpz_t) {
            // SAFETY: a large integer owns its block.
            unsafe { pool::free(block) }
        }
        if self.small().is_none() {
            free(self.block());
        }
    }
}

impl Clone for Int {
    #[inline(always)]
    fn clone(&self) -> Self {
        #[inline(never)]
        fn copy(large: &Int) -> Int {
            Int::from_limbs(large.is_negative(), &large.limbs())
        }
        self.small().map_or_else(|| copy(self), Self)
    }

    #[inline(always)]
    fn clone_from(&mut self, source: &Self) {
        #[inline(never)]
        fn copy(target: &mut Int, large: &Int) {
            let limbs = large.limbs();
            // SAFETY: both are large, and the target has room for the limbs.
            unsafe {
                let z = target.block_for_result(limbs.len());
                copy_limbs(&limbs, (*z).d.as_ptr());
                (*z).size = (*large.block()).size;
            }
        }
        match source.small() {
            Some(value) => *self = Self(value),
            None => copy(self, source),
        }
    }
}

impl From<i128> for Int {
    #[inline(always)]
    fn from(value: i128) -> Self {
        if (-Self::SMALL_MAX as i128..=Self::SMALL_MAX as i128).contains(&value) {
            Self(value as i64)
        } else {
            Self::from_large_magnitude(value < 0, value.unsigned_abs())
        }
    }
}

impl From<u128> for Int {
    #[inline]
    fn from(value: u128) -> Self {
        if value <= Self::SMALL_MAX as u128 {
            Self(value as i64)
        } else {
            Self::from_large_magnitude(false, value)
        }
    }
}

macro_rules! from_primitive {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Int {
            #[inline(always)]
            fn from(value: $primitive) -> Self {
                Self::from(value as i128)
            }
        }
    )*};
}
from_primitive!(i32, u32, i64, u64, usize);

impl PartialEq for Int {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || (self.0.min(other.0) > Self::SMALL_MAX && self.cmp(other).is_eq())
    }
}

impl Eq for Int {}

impl Ord for Int {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.small(), other.small()) {
            (Some(a), Some(b)) => a.cmp(&b),
            // SAFETY: GMP only reads the operands.
            _ => unsafe { gmp::mpz_cmp(self.as_mpz().ptr(), other.as_mpz().ptr()) }.cmp(&0),
        }
    }
}

impl PartialOrd for Int {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
