//! Products.

mod johnson;
mod merge;
#[cfg(test)]
pub(super) mod tests;

pub(super) use merge::Merge;

use super::{Poly, PolyRing, View};
use crate::monomial::Layout;
use crate::ring::Coefficients;

impl<R: Coefficients> PolyRing<R> {
    /// `a b`.
    pub fn mul(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.mul_johnson(a, b)
    }

    /// Calls `multiply` on nonzero factors, the shorter first, at a width that holds their product.
    #[inline]
    fn with_factors<T: From<Poly<R::Elem>>>(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        multiply: impl FnOnce(View<'_, R::Elem>, View<'_, R::Elem>) -> T,
    ) -> T {
        let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if a.is_empty() {
            return self.constant(self.ring.zero()).into();
        }
        let bits = a.bits.max(b.bits);
        let (mut a, mut b) = (self.aligned(a, bits), self.aligned(b, bits));
        let narrow;
        if product_overflows(self.order.layout(bits), a.view().exps, b.view().exps) {
            narrow = (a, b);
            let bits = self.order.round_bits(bits + 1);
            (a, b) = (self.aligned(narrow.0.view(), bits), self.aligned(narrow.1.view(), bits));
        }
        multiply(a.view(), b.view())
    }
}

/// Whether some product of a monomial of `a` and one of `b` is too large for the layout.
#[inline]
fn product_overflows(layout: &Layout, a: &[u64], b: &[u64]) -> bool {
    // The bitwise or of the fields bounds them, and most often settles it.
    let all = |exps: &[u64]| exps.iter().fold(0, |all, word| all | word);
    if layout.is_narrow() && (all(a) + all(b)) & layout.guard_mask()[0] == 0 {
        return false;
    }
    let mut greatest = layout.field_bounds(a).1;
    layout.mul_assign(&mut greatest, &layout.field_bounds(b).1);
    layout.overflows(&greatest)
}
