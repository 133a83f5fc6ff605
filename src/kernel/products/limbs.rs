//! Products of magnitudes, by GMP.

use std::mem::MaybeUninit;

use gmp_mpfr_sys::gmp;

/// Adds to a sum in two's complement, or subtracts, the product of two magnitudes that have at most `N`
/// limbs together. The time goes by their limbs, as a carry seldom runs far.
#[inline(always)]
pub fn add_limb_product<const N: usize>(sum: &mut [u64; N], a: &[u64], b: &[u64], negative: bool) {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    assert!(a.len() + b.len() <= N);
    if !b.is_empty() {
        let mut room = MaybeUninit::<[u64; N]>::uninit();
        let (sum, product) = (sum.as_mut_ptr(), room.as_mut_ptr().cast());
        let add = if negative { gmp::mpn_sub } else { gmp::mpn_add };
        // SAFETY: the longer factor is first, neither is empty, and the product has room of its own.
        unsafe {
            gmp::mpn_mul(product, a.as_ptr(), a.len() as _, b.as_ptr(), b.len() as _);
            add(sum, sum, N as _, product, (a.len() + b.len()) as _);
        }
    }
}
