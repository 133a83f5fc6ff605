//! Products, behind a dispatcher that estimates each method's time.
//!
//! | method | for |
//! | --- | --- |
//! | `tiny` | one term, or few products in few words |
//! | `line` | terms that fill one line of monomials |
//! | `johnson` | few products, and fields beyond a word |
//! | `array` | terms that crowd together in their last variables |
//! | `sorted` | scattered terms |
//! | `dense` | terms that fill a box or a simplex |
//!
//! The times count operations at rough costs for a recent x86-64 core. They decide no result.

mod array;
mod bounds;
mod dense;
pub(super) mod estimate;
mod johnson;
mod line;
mod merge;
pub(super) mod pieces;
pub(super) mod radix;
mod sorted;
#[cfg(test)]
pub(super) mod tests;
mod tiny;
pub(super) mod windows;

pub(super) use bounds::Bounds;
pub(super) use dense::{Embedding, kronecker_cost};
pub(super) use merge::Merge;

use super::{Poly, PolyRing, View};
use crate::monomial::Layout;
use crate::ring::Coefficients;
use crate::ring::accumulate::{Profile, Sizes};
use radix::Digits;

/// Fewer products than this do not repay the microsecond or two that a plan takes.
const PLANNED_PRODUCTS: usize = 96;
/// Up to this many products, the result gets room for all of them without an estimate.
const UNESTIMATED_PRODUCTS: f64 = 30_000.0;
/// In a shorter time than this, a second look at the dense methods would cost more than a needless plan.
const UNPLANNED_NANOSECONDS: f64 = 50_000.0;
/// The time for a product on the heap, in nanoseconds, when many are equal.
pub(super) const HEAP_NANOSECONDS: f64 = 12.0;
/// Tables number their factors in 32 bits, and the dividend's terms come on top.
pub(super) const MAX_PLANNED_TERMS: usize = 1 << 30;

impl<R: Coefficients> PolyRing<R> {
    /// `a b`.
    #[inline]
    pub fn mul(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.mul_reusing(Poly::default(), a, b)
    }

    /// The same, given the storage of a polynomial that is not needed any more. A product with one term
    /// takes it over, as allocating would be much of its time. Any other frees it first.
    pub fn mul_reusing(
        &self,
        mut storage: Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Poly<R::Elem> {
        if a.len().min(b.len()) > 1 {
            storage = Poly::default();
        }
        self.with_factors(a, b, |a, b| {
            if a.len() == 1 {
                return self.term_product(storage, a, b);
            }
            self.line_product(a, b).unwrap_or_else(|| match a.len().saturating_mul(b.len()) {
                products if tiny::is_rankable(products, self.layout(a).words(), a.bits) => {
                    self.ranked_product(a, b)
                }
                ..PLANNED_PRODUCTS => self.heap_product(a, b),
                _ => self.factors(a, b).map_or_else(|| self.heap_product(a, b), |factors| factors.product()),
            })
        })
    }

    /// `a b`, by arrays, unless they would be too large or too empty.
    pub fn mul_array(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        self.with_factors(a, b, |a, b| {
            let factors = self.factors(a, b)?;
            let digits = factors.digits().ordered();
            Some(factors.array_product(factors.plan_array(&digits, patience(factors.sorted_cost()))?))
        })
    }

    /// `a b`, by sorting pieces of it, unless the fields pass a word.
    pub fn mul_sorted(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        self.with_factors(a, b, |a, b| {
            self.factors(a, b).map(|factors| factors.sorted_product(&factors.digits().ordered()))
        })
    }

    /// `a b`, by dense arithmetic, unless the terms are too sparse for that.
    pub fn mul_dense(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        self.with_factors(a, b, |a, b| {
            let factors = self.factors(a, b)?;
            factors.dense_product(&factors.digits(), patience(factors.sorted_cost()))
        })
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

    /// The facts about two nonzero factors whose product fits their width, if a plan can use them.
    pub(super) fn factors<'a>(
        &'a self,
        a: View<'a, R::Elem>,
        b: View<'a, R::Elem>,
    ) -> Option<Factors<'a, R>> {
        let (ring, layout) = (&self.ring, self.layout(a));
        (layout.is_narrow() && a.len().max(b.len()) <= MAX_PLANNED_TERMS).then_some(())?;
        let bounds = [Bounds::of(layout, a.exps), Bounds::of(layout, b.exps)];
        let (result_bounds, sizes) =
            (bounds[0].times(&bounds[1]), estimate::product_sizes(ring, a.coeffs, b.coeffs));
        let profile = ring.sums(&sizes).profile();
        Some(Factors { polys: self, layout, a, b, bounds, result_bounds, sizes, profile })
    }
}

/// The time that a method may take when it is asked for by name, given that of a general one.
pub(super) fn patience(nanoseconds: f64) -> f64 {
    3e6 + 50.0 * nanoseconds
}

/// Two factors, and what the methods need to know about them.
pub(super) struct Factors<'a, R: Coefficients> {
    polys: &'a PolyRing<R>,
    layout: &'a Layout,
    a: View<'a, R::Elem>,
    b: View<'a, R::Elem>,
    bounds: [Bounds; 2],
    pub result_bounds: Bounds,
    pub sizes: Sizes,
    pub profile: Profile,
}

impl<'a, R: Coefficients> Factors<'a, R> {
    fn product(&self) -> Poly<R::Elem> {
        let all = self.digits();
        // A dense method that beats the bare products needs no plan to compare with.
        let bare = 0.5 * self.products() * self.profile.nanoseconds;
        if let Some(product) =
            (bare > UNPLANNED_NANOSECONDS).then(|| self.dense_product(&all, bare)).flatten()
        {
            return product.trimmed();
        }
        let digits = all.ordered();
        let plan = self.plan_array(&digits, self.sorted_cost());
        let cost = plan.as_ref().map_or(self.sorted_cost(), |plan| plan.cost);
        let product = self.dense_product(&all, cost).unwrap_or_else(|| match plan {
            Some(plan) => self.array_product(plan),
            None => self.sorted_product(&digits),
        });
        product.trimmed()
    }

    fn digits(&self) -> Digits<'a> {
        Digits::new(&self.polys.order, self.layout, &self.result_bounds, &[self.a.exps, self.b.exps])
    }

    fn operands(&self) -> [(View<'a, R::Elem>, &Bounds); 2] {
        [(self.a, &self.bounds[0]), (self.b, &self.bounds[1])]
    }

    /// The number of products of terms.
    pub fn products(&self) -> f64 {
        self.a.len() as f64 * self.b.len() as f64
    }

    fn is_square(&self) -> bool {
        std::ptr::eq(self.a.coeffs, self.b.coeffs) && self.a.exps == self.b.exps
    }

    /// Zero, most often with room for the product: growing would copy it, or break up its huge pages.
    fn empty_result(&self) -> Poly<R::Elem> {
        let mut terms = self.products();
        if terms > UNESTIMATED_PRODUCTS {
            // A sample costs a search for each row, so this keeps to a few percent of the work.
            let samples = (self.b.len() / 256).clamp(2, 64);
            terms =
                terms.min(1.5 * estimate::distinct_products(self.layout, self.a.exps, self.b.exps, samples));
        }
        Poly::with_capacity(terms as usize, self.layout.words(), self.a.bits)
    }
}

/// Whether some product of a monomial of `a` and one of `b` is too large for the layout.
#[inline]
pub(super) fn product_overflows(layout: &Layout, a: &[u64], b: &[u64]) -> bool {
    // The bitwise or of the fields bounds them, and most often settles it.
    let all = |exps: &[u64]| exps.iter().fold(0, |all, word| all | word);
    if layout.is_narrow() && (all(a) + all(b)) & layout.guard_mask()[0] == 0 {
        return false;
    }
    let mut greatest = layout.field_bounds(a).1;
    layout.mul_assign(&mut greatest, &layout.field_bounds(b).1);
    layout.overflows(&greatest)
}
