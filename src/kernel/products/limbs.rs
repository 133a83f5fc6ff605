//! Products of magnitudes, by GMP.

use gmp_mpfr_sys::gmp;

/// Writes the product of two magnitudes over zeros, which are as many as their limbs at least.
#[inline(always)]
pub fn limb_product(product: &mut [u64], a: &[u64], b: &[u64]) {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    assert!(a.len() + b.len() <= product.len());
    if !b.is_empty() {
        // SAFETY: the longer factor is first, neither is empty, and the product has room of its own.
        unsafe { gmp::mpn_mul(product.as_mut_ptr(), a.as_ptr(), a.len() as _, b.as_ptr(), b.len() as _) };
    }
}
