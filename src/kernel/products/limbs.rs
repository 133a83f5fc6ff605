//! Products of magnitudes, by GMP.

use gmp_mpfr_sys::gmp;

/// The product of two magnitudes that have at most `N` limbs together.
#[inline(always)]
pub fn limb_product<const N: usize>(a: &[u64], b: &[u64]) -> [u64; N] {
    let ((a, b), mut product) = (if a.len() >= b.len() { (a, b) } else { (b, a) }, [0; N]);
    assert!(a.len() + b.len() <= N);
    if !b.is_empty() {
        // SAFETY: the longer factor is first, neither is empty, and the product has room of its own.
        unsafe { gmp::mpn_mul(product.as_mut_ptr(), a.as_ptr(), a.len() as _, b.as_ptr(), b.len() as _) };
    }
    product
}
