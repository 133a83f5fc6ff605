//! The integer that stands for an element.
//!
//! In Z/n it is the least residue. In an extension it has the coordinates as digits, with the constant
//! most significant, so that elements compare as they do in FLINT.

use crate::kernel::word::bit_count;
use crate::ring::Int;

/// The layout of the digits.
#[derive(Clone, Copy, Debug)]
pub struct Code {
    pub degree: usize,
    pub digit_bits: usize,
}

impl Code {
    pub fn new(p: u64, degree: usize) -> Self {
        Self { degree, digit_bits: bit_count(p - 1).max(1) as usize }
    }

    pub fn bits(self) -> usize {
        self.degree * self.digit_bits
    }

    #[inline(always)]
    fn shift(self, coordinate: usize) -> usize {
        (self.degree - 1 - coordinate) * self.digit_bits
    }

    #[inline(always)]
    fn mask(self) -> u64 {
        u64::MAX >> (64 - self.digit_bits)
    }

    /// A coordinate of a code that fits a word.
    #[inline(always)]
    pub fn digit(self, code: u64, coordinate: usize) -> u64 {
        code >> self.shift(coordinate) & self.mask()
    }

    /// The code, in a word, of all the coordinates in turn.
    #[inline(always)]
    pub fn word(self, coordinates: impl Iterator<Item = u64>) -> u64 {
        coordinates.enumerate().fold(0, |code, (i, digit)| code | digit << self.shift(i))
    }

    /// A coordinate of any code, which is given by its limbs.
    #[inline(always)]
    pub fn long_digit(self, limbs: &[u64], coordinate: usize) -> u64 {
        let limb = |i: usize| u128::from(limbs.get(i).copied().unwrap_or(0));
        let (word, shift) = (self.shift(coordinate) / 64, self.shift(coordinate) % 64);
        ((limb(word + 1) << 64 | limb(word)) >> shift) as u64 & self.mask()
    }

    /// Calls `read` with all the coordinates of any code.
    #[inline]
    pub fn unpack<T>(self, code: &Int, read: impl FnOnce(&[u64]) -> T) -> T {
        let limbs = &*code.limbs();
        with_buffer(self.degree, |coordinates| {
            coordinates
                .iter_mut()
                .enumerate()
                .for_each(|(i, coordinate)| *coordinate = self.long_digit(limbs, i));
            read(coordinates)
        })
    }

    /// The code of some coordinates. Missing ones are zero.
    #[inline]
    pub fn pack(self, coordinates: &[u64]) -> Int {
        self.pack_with(|i| coordinates.get(i).copied().unwrap_or(0))
    }

    /// The same from a function of the index.
    #[inline]
    pub fn pack_with(self, coordinate: impl Fn(usize) -> u64) -> Int {
        if self.bits() <= 64 {
            return self.word((0..self.degree).map(coordinate)).into();
        }
        with_buffer(self.bits() / 64 + 2, |limbs| {
            for (i, coordinate) in (0..self.degree).map(coordinate).enumerate() {
                let (word, shifted) = (self.shift(i) / 64, u128::from(coordinate) << (self.shift(i) % 64));
                limbs[word] |= shifted as u64;
                limbs[word + 1] |= (shifted >> 64) as u64;
            }
            Int::from_limbs(false, limbs)
        })
    }
}

/// Sums of codes of up to 62 bits, without a branch. Every other digit has room for its carry.
#[derive(Clone, Copy, Debug)]
pub struct Adder {
    code: Code,
    p: u64,
    /// A one in each of the digits in even places.
    ones: u64,
}

impl Adder {
    pub fn new(code: Code, p: u64) -> Option<Self> {
        let ones = || (0..code.degree).step_by(2).map(|place| 1 << (place * code.digit_bits)).sum();
        (code.bits() <= 62).then(|| Self { code, p, ones: ones() })
    }

    #[inline(always)]
    pub fn sum(self, a: u64, b: u64, minus: bool) -> u64 {
        let (bits, moduli, mask) = (self.code.digit_bits, self.ones * self.p, self.ones * self.code.mask());
        if self.code.degree == 1 {
            let sum = if minus { a + self.p - b } else { a + b };
            return sum.min(sum.wrapping_sub(self.p));
        }
        let even = |a: u64, b: u64| {
            let sums = (a & mask) + if minus { moduli - (b & mask) } else { b & mask };
            sums - ((sums + (self.ones << bits) - moduli) >> bits & self.ones) * self.p
        };
        even(a, b) | even(a >> bits, b >> bits) << bits
    }
}

/// Lends `len` zeros, from the stack if they are few.
#[inline(always)]
fn with_buffer<T>(len: usize, borrow: impl FnOnce(&mut [u64]) -> T) -> T {
    let (mut stack, mut heap) = ([0; 16], Vec::new());
    borrow(stack.get_mut(..len).unwrap_or_else(|| {
        heap.resize(len, 0);
        &mut heap
    }))
}
